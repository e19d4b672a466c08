// What do the sampler, the supervisor and confinement cost? `node bench/overhead.ts [--rounds 15] [--python EXE]`
// runs code that times itself, in turns as a check and in a bare interpreter. It needs a quiet machine.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { sciencePython } from "../__tests__/support/cli.ts";
import { check } from "../src/check/check.ts";
import { median } from "./statistics.ts";
import { printTable } from "./tables.ts";

const { values: flags } = parseArgs({
  options: {
    rounds: { type: "string", default: "15" },
    python: { type: "string", default: sciencePython },
  },
});
const WORKLOADS = ["loops", "calls"];
const MOST_PERCENT = 5;

type Timing = [wall: number, cpu: number];

const folder = mkdtempSync(join(tmpdir(), "overhead-"));
const script = join(folder, "workloads.py");
const tasks = WORKLOADS.map((id) => ({
  id,
  file: "workloads.py",
  checks: [{ eval: `timed("${id}")`, expect: { schema: { type: "array" } } }],
}));
copyFileSync(join(import.meta.dirname, "workloads.py"), script);
writeFileSync(join(folder, "exercise.json"), JSON.stringify({ version: 1, tasks }));

const bare = (name: string): Timing => JSON.parse(execFileSync(flags.python, [script, name]).toString());

async function checked(name: string): Promise<Timing> {
  let timing: unknown;
  const { report } = await check({
    folder,
    python: flags.python,
    install: false,
    taskIds: [name],
    onObservation: (_, { returned }) => {
      timing = returned?.view;
    },
  });
  if (!report.tasks[0]?.checks[0]?.usage?.hotLines.length) throw new Error(`${name} was not sampled.`);
  return timing as Timing;
}

const rows = [];
try {
  for (const workload of WORKLOADS) {
    const pairs: [Timing, Timing][] = [];
    for (let round = 0; round < Number(flags.rounds); round++)
      pairs.push([bare(workload), await checked(workload)]);
    // Neighbours in time share the machine's mood, so the ratios vary less than the timings.
    const added = (clock: 0 | 1): number =>
      Number((100 * (median(pairs.map(([alone, watched]) => watched[clock] / alone[clock])) - 1)).toFixed(1));
    const bareMs = Math.round(1000 * median(pairs.map(([[wall]]) => wall)));
    rows.push({ workload, "bare ms": bareMs, "wall % added": added(0), "CPU % added": added(1) });
  }
} finally {
  rmSync(folder, { recursive: true });
}
printTable(rows);
process.exitCode = rows.every((row) => row["wall % added"] <= MOST_PERCENT) ? 0 : 1;
