// What does the diagnosis add to a check? `node bench/diagnosis.ts [--rounds 3] [--only REGEX] [--python EXE]` runs
// the CLI on faulty programs, in turns with and without `--no-diagnosis`. It needs Linux and a quiet machine.

import { cpSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { runCli, sciencePython } from "../__tests__/support/cli.ts";
import { folderWith, projectRoot, removeFolders } from "../__tests__/support/files.ts";
import { childrenCpuSeconds } from "./command.ts";
import { PROGRAMS } from "./diagnosis-programs.ts";
import { median } from "./statistics.ts";
import { printTable } from "./tables.ts";

const { values: flags } = parseArgs({
  options: {
    rounds: { type: "string", default: "3" },
    only: { type: "string", default: "" },
    python: { type: "string", default: sciencePython },
  },
});
const TARGET_SECONDS = { median: 0.3, most: 3 };

/** The course's solution with one of its known mistakes. */
function withMistake(mistake: string): string {
  const [exercise, folder] = [join(mistake, "..", ".."), folderWith()];
  for (const layer of [exercise, join(exercise, "solution"), mistake])
    cpSync(layer, folder, { recursive: true });
  for (const name of ["solution", "mistakes"]) rmSync(join(folder, name), { recursive: true });
  return folder;
}

type Seconds = { wall: number; cpu: number };

async function timed(folder: string, ...args: string[]): Promise<Seconds> {
  const [wall, cpu] = [performance.now(), childrenCpuSeconds()];
  const { code, stderr } = await runCli(["check", folder, "--python", flags.python, "--no-install", ...args]);
  if (code !== 0 && code !== 1) throw new Error(`Exit code ${code}: ${stderr}`);
  return { wall: (performance.now() - wall) / 1000, cpu: childrenCpuSeconds() - cpu };
}

const course = join(projectRoot, "exercises");
const submissions = [
  ...Object.entries(PROGRAMS).map(([name, files]) => ({ name, make: () => folderWith(files) })),
  ...readdirSync(course, { recursive: true, encoding: "utf8" })
    .filter((path) => /^[^/]+\/mistakes\/[^/]+$/.test(path))
    .sort()
    .map((path) => ({ name: `course/${basename(path)}`, make: () => withMistake(join(course, path)) })),
].filter(({ name }) => new RegExp(flags.only).test(name));

const rows = [];
try {
  for (const { name, make } of submissions) {
    const folder = make();
    const pairs: [plain: Seconds, diagnosed: Seconds][] = [];
    for (let round = 0; round < Number(flags.rounds); round++)
      pairs.push([await timed(folder, "--no-diagnosis"), await timed(folder)]);
    const added = (clock: "wall" | "cpu") =>
      Number(median(pairs.map(([plain, diagnosed]) => diagnosed[clock] - plain[clock])).toFixed(2));
    rows.push({ name, "wall s added": added("wall"), "CPU s added": added("cpu") });
  }
} finally {
  removeFolders();
}
printTable(rows);
const failing = rows.filter(({ name }) => name !== "passing");
const summaries = (["wall s added", "CPU s added"] as const).map((column) => {
  const seconds = failing.map((row) => row[column]);
  return { column, median: Number(median(seconds).toFixed(2)), most: Math.max(...seconds) };
});
printTable(summaries);
const [wall] = summaries;
process.exitCode = wall && wall.median <= TARGET_SECONDS.median && wall.most <= TARGET_SECONDS.most ? 0 : 1;
