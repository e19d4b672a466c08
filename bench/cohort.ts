// Do shards and resuming give one gradebook, and how does `grade` scale with the number of students?
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Argument, program } from "commander";
import { startCli } from "../__tests__/support/cli.ts";
import { folderWith, removeFolders } from "../__tests__/support/files.ts";
import { formatBytes, formatSeconds } from "../src/base/prose.ts";
import { run } from "./command.ts";
import { parseCount } from "./count.ts";
import { generateCohort } from "./generated-cohort.ts";
import { cli, grade, scoresIn } from "./graders/ours.ts";
import { table } from "./tables.ts";

const gradebook = (cwd: string, out: string): string => join(cwd, out, "grades.csv");

async function succeed(cwd: string, args: string[]): Promise<string> {
  const { stdout } = await run({ argv: cli(...args), cwd });
  return stdout.split("\n")[0] ?? "";
}

async function equality(size: number): Promise<void> {
  const cwd = folderWith();
  const due = generateCohort(cwd, size);
  console.log(`One run: ${await succeed(cwd, grade("whole"))}`);
  assert.deepEqual(scoresIn(gradebook(cwd, "whole")), due);

  const shards = [1, 2, 3, 4];
  for (const index of shards) await succeed(cwd, [...grade(`shard-${index}`), "--shard", `${index}/4`]);
  console.log(
    `Shards: ${await succeed(cwd, ["merge", ...shards.map((index) => `shard-${index}`), "--out", "merged"])}`,
  );

  const { child, finished } = startCli(grade("resumed"), { cwd });
  const out = join(cwd, "resumed");
  const watch = setInterval(
    () => existsSync(out) && readdirSync(out).length > size / 2 && child.kill("SIGKILL"),
    20,
  );
  assert.equal((await finished).code, null);
  clearInterval(watch);
  console.log(`Killed and resumed: ${await succeed(cwd, grade("resumed"))}`);

  const text = (name: string): string => readFileSync(gradebook(cwd, name), "utf8");
  for (const other of ["merged", "resumed"]) assert.equal(text(other), text("whole"));
  console.log(`The three gradebooks are equal, byte for byte, and hold the ${size} due scores.\n`);
}

async function scaling(sizes: number[]): Promise<void> {
  const body = [];
  for (const size of sizes) {
    const cwd = folderWith();
    const due = generateCohort(cwd, size);
    const command = { argv: cli(...grade("out")), cwd };
    const { seconds, peaks } = await run(command, 50);
    assert(peaks);
    assert.deepEqual(scoresIn(gradebook(cwd, "out")), due);
    const again = await run(command);
    const times = [seconds, seconds / size, again.seconds].map(formatSeconds);
    const page = statSync(join(cwd, "out", "index.html")).size;
    body.push([size, ...times, ...[peaks.own, peaks.worker, page].map(formatBytes)]);
  }
  const times = ["Time", "Per student", "Unchanged run"];
  console.log(table(["Students", ...times, "Node's peak", "A worker's peak", "index.html"], body));
}

await program
  .name("npm run bench -- cohort")
  .addArgument(new Argument("[PART]", "what to measure (default: both)").choices(["equality", "scaling"]))
  .option("--students <N>", "the size of the smallest cohort", parseCount, 300)
  .action(async (part: string | undefined, { students }: { students: number }) => {
    if (part !== "scaling") await equality(students);
    if (part !== "equality") await scaling([1, 10 / 3, 10].map((factor) => Math.round(factor * students)));
  })
  .parseAsync()
  .finally(removeFolders);
