// Are budgets fair on a busy machine? `node bench/stability.ts [--runs 20] [--only TEXT] [--python EXE]`
// checks solutions of known cost again and again, while one spinning process per core competes with them.
import { spawn } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { sciencePython } from "../__tests__/support/cli.ts";
import { check } from "../src/check/check.ts";
import type { CheckReport } from "../src/report/report-schema.ts";
import { type Case, cases } from "./stability-cases.ts";
import { printTable } from "./tables.ts";

const { values: flags } = parseArgs({
  options: {
    runs: { type: "string", default: "20" },
    only: { type: "string", default: "" },
    python: { type: "string", default: sciencePython },
  },
});

/** Writes all over 16 MiB, so that it takes cache from its neighbours as well as time. */
const SPINNER = `const cells = new Int32Array(1 << 22), parent = process.ppid;
for (let at = 1; process.ppid === parent; ) for (let i = 0; i < 1e7; i++) cells[at = (at * 5 + 1) & 0x3fffff]++;`;

function exerciseOf(chosen: Case[]): string {
  const folder = mkdtempSync(join(tmpdir(), "stability-"));
  const checks = chosen.map(({ isWithin, ...written }) => ({ ...written, expect: { type: "object" } }));
  const manifest = { version: 1, tasks: [{ id: "all", file: "algorithms.py", checks }] };
  copyFileSync(join(import.meta.dirname, "algorithms.py"), join(folder, "algorithms.py"));
  writeFileSync(join(folder, "exercise.json"), JSON.stringify(manifest));
  return folder;
}

/** Every step count that a run reported, by size. */
function stepsOf({ profile }: CheckReport): [string, number][] {
  const counts = [{ n: 0, steps: profile?.steps }, ...(profile?.growth?.points ?? [])];
  return counts.flatMap(({ n, steps }) => (steps === undefined ? [] : [[String(n), steps]]));
}

function rowOf({ eval: expression, budget, isWithin }: Case, results: CheckReport[]) {
  const counts = results.flatMap(stepsOf);
  const first = new Map(counts);
  const wrong = results.filter(({ outcome }) => outcome !== (isWithin ? "passed" : "over-budget"));
  for (const { feedback, profile } of wrong)
    console.error(
      expression,
      feedback?.message ?? "passed",
      JSON.stringify(profile?.growth ?? profile?.speedup),
    );
  return {
    expression,
    budget: budget.growth?.["at-most"] ?? `${budget.speedup?.["at-least"]} times faster`,
    isWithin,
    right: results.length - wrong.length,
    sameSteps: counts.length > 0 && counts.every(([n, steps]) => first.get(n) === steps),
  };
}

const chosen = cases.filter((one) => one.eval.includes(flags.only));
const runs = Number(flags.runs);
const folder = exerciseOf(chosen);
const spinners = Array.from({ length: availableParallelism() }, () =>
  spawn(process.execPath, ["-e", SPINNER], { stdio: "ignore" }),
);
const began = performance.now();
const results: CheckReport[][] = [];
let started = 0;

async function runInTurn(): Promise<void> {
  while (started++ < runs) {
    const { report } = await check({ folder, python: flags.python, install: false });
    results.push(report.tasks.flatMap(({ checks }) => checks));
    console.error(`Run ${results.length} of ${runs}: Python ${report.python.version}, ${report.seconds} s`);
  }
}

try {
  await Promise.all(spinners.map(runInTurn));
} finally {
  for (const spinner of spinners) spinner.kill();
  rmSync(folder, { recursive: true });
}

const rows = chosen.map((one, index) =>
  rowOf(
    one,
    results.flatMap((checks) => checks[index] ?? []),
  ),
);
const tally = (isWithin: boolean) => {
  const part = rows.filter((row) => row.isWithin === isWithin);
  return { right: part.reduce((sum, row) => sum + row.right, 0), all: part.length * runs };
};
const [within, over] = [tally(true), tally(false)];
const sameSteps = rows.every((row) => row.sameSteps);
printTable(rows);
console.log(`Within budget and passed: ${within.right} of ${within.all}`);
console.log(`Over budget and caught: ${over.right} of ${over.all}`);
console.log(`Steps the same in every run: ${sameSteps ? "yes" : "no"}`);
console.log(
  `Took ${Math.round((performance.now() - began) / 1000)} s beside ${spinners.length} spinning processes.`,
);
process.exitCode = within.right === within.all && over.right >= 0.99 * over.all && sameSteps ? 0 : 1;
