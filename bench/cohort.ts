// node bench/cohort.ts [equality|scaling], on Linux, after `npm run bundle`.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { runCli, startCli } from "../__tests__/support/cli.ts";
import { folderWith, removeFolders } from "../__tests__/support/files.ts";
import { formatBytes, formatSeconds } from "../src/base/prose.ts";
import { generateCohort } from "./generated-cohort.ts";

const GRADE = ["grade", "submissions", "--manifest", "exercise/exercise.yml", "--out"];

const gradebook = (cwd: string, out: string): string => readFileSync(join(cwd, out, "grades.csv"), "utf8");

function requireScores(csv: string, due: Record<string, number>): void {
  const rows: Record<string, string>[] = parse(csv, { bom: true, columns: true });
  assert.deepEqual(
    Object.fromEntries(rows.map(({ student, score }) => [student, score && Number(score)])),
    due,
  );
}

async function succeed(cwd: string, args: string[]): Promise<string> {
  const { code, stdout, stderr } = await runCli(args, { cwd });
  assert.equal(code, 0, stderr);
  return stdout.split("\n")[0] ?? "";
}

async function equality(size: number): Promise<void> {
  const cwd = folderWith();
  const due = generateCohort(cwd, size);
  console.log(`One run: ${await succeed(cwd, [...GRADE, "whole"])}`);
  requireScores(gradebook(cwd, "whole"), due);

  const shards = [1, 2, 3, 4];
  for (const index of shards) await succeed(cwd, [...GRADE, `shard-${index}`, "--shard", `${index}/4`]);
  console.log(
    `Shards: ${await succeed(cwd, ["merge", ...shards.map((index) => `shard-${index}`), "--out", "merged"])}`,
  );

  const { child, finished } = startCli([...GRADE, "resumed"], { cwd });
  const out = join(cwd, "resumed");
  const watch = setInterval(
    () => existsSync(out) && readdirSync(out).length > size / 2 && child.kill("SIGKILL"),
    20,
  );
  assert.equal((await finished).code, null);
  clearInterval(watch);
  console.log(`Killed and resumed: ${await succeed(cwd, [...GRADE, "resumed"])}`);

  for (const other of ["merged", "resumed"]) assert.equal(gradebook(cwd, other), gradebook(cwd, "whole"));
  console.log(`The three gradebooks are equal, byte for byte, and hold the ${size} due scores.\n`);
}

function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    // The process has just ended.
    return "";
  }
}

const peakOf = (pid: unknown): number =>
  1024 * Number(/VmHWM:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0);

async function measure(cwd: string): Promise<{ seconds: number; node: number; worker: number }> {
  const started = performance.now();
  const { child, finished } = startCli([...GRADE, "out"], { cwd });
  const peaks = { node: 0, worker: 0 };
  const watch = setInterval(() => {
    const workers = readProc(`${child.pid}/task/${child.pid}/children`).split(" ").filter(Boolean);
    const pythons = workers.filter((pid) => readProc(`${pid}/comm`).startsWith("python"));
    peaks.node = Math.max(peaks.node, peakOf(child.pid));
    peaks.worker = Math.max(peaks.worker, ...pythons.map(peakOf));
  }, 50);
  const { code, stderr } = await finished;
  clearInterval(watch);
  assert.equal(code, 0, stderr);
  return { seconds: (performance.now() - started) / 1000, ...peaks };
}

async function scaling(sizes: number[]): Promise<void> {
  console.log(
    "| Students | Time | Per student | Node's peak | A worker's peak | Unchanged run | index.html |",
  );
  console.log("|--:|--:|--:|--:|--:|--:|--:|");
  for (const size of sizes) {
    const cwd = folderWith();
    const due = generateCohort(cwd, size);
    const { seconds, node, worker } = await measure(cwd);
    requireScores(gradebook(cwd, "out"), due);
    const again = await measure(cwd);
    const times = [seconds, seconds / size].map(formatSeconds);
    const page = formatBytes(statSync(join(cwd, "out", "index.html")).size);
    console.log(
      `| ${[size, ...times, formatBytes(node), formatBytes(worker), formatSeconds(again.seconds), page].join(" | ")} |`,
    );
  }
}

try {
  if (process.argv[2] !== "scaling") await equality(300);
  if (process.argv[2] !== "equality") await scaling([300, 1000, 3000]);
} finally {
  removeFolders();
}
