// What do 100 generated inputs cost beside 10 plain checks? `node bench/given.ts [--rounds 15] [--python EXE]`
// checks one right submission against each manifest in turns. It needs a quiet machine.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { sciencePython } from "../__tests__/support/cli.ts";
import { folderWith, manifestFor, removeFolders } from "../__tests__/support/files.ts";
import { record } from "../src/authoring/record.ts";
import { check } from "../src/check/check.ts";
import { WorkerPool } from "../src/run/process/worker-pool.ts";
import { median } from "./statistics.ts";
import { printTable } from "./tables.ts";

const { values: flags } = parseArgs({
  options: {
    rounds: { type: "string", default: "15" },
    python: { type: "string", default: sciencePython },
  },
});
const options = { python: flags.python, install: false };
const PROGRAM = "def top_k(items, k):\n    return sorted(items, reverse=True)[:k]\n";
const expect = { equals: { $recorded: true } };
const CHECKS = {
  "10 plain checks": Array.from({ length: 10 }, (_, k) => ({
    eval: `top_k([4, ${k}, 2, 9], ${k % 5})`,
    expect,
  })),
  "100 inputs": [
    {
      given: { items: "lists(integers(1, 9), max_size=7)", k: "integers(0, len(items))" },
      eval: "top_k(items, k)",
      expect,
    },
  ],
};

async function milliseconds(folder: string, pool?: WorkerPool): Promise<number> {
  const began = performance.now();
  const { report } = await check({ ...options, folder, manifestPath: join(folder, "exercise.yml"), pool });
  if (report.score !== report.maxScore) throw new Error("The right submission did not pass.");
  return performance.now() - began;
}

const pool = new WorkerPool();
try {
  const contestants = [];
  for (const [name, checks] of Object.entries(CHECKS)) {
    const files = {
      "exercise.yml": manifestFor("lab.py", checks),
      "lab.py": PROGRAM,
      "solution/lab.py": PROGRAM,
    };
    const folder = folderWith(files);
    await record(folder, options);
    await milliseconds(folder, pool);
    contestants.push({ name, folder, cold: [] as number[], warm: [] as number[] });
  }
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const { folder, cold, warm } of contestants) {
      cold.push(await milliseconds(folder));
      warm.push(await milliseconds(folder, pool));
    }
  }
  const STARTS = { cold: "a new Python, as in `check`", warm: "a running Python, as in `grade`" };
  const rows = [];
  for (const start of ["cold", "warm"] as const) {
    const [plain = 0, given = 0] = contestants.map((each) => median(each[start]));
    rows.push({
      start: STARTS[start],
      "10 plain checks, ms": Number(plain.toFixed(1)),
      "100 inputs, ms": Number(given.toFixed(1)),
      ratio: Number((given / plain).toFixed(2)),
    });
  }
  printTable(rows);
  process.exitCode = rows.every(({ ratio }) => ratio <= 1) ? 0 : 1;
} finally {
  await pool.close();
  removeFolders();
}
