import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { runCli, sciencePython } from "../../support/cli.ts";
import { folderWith, notebook } from "../../support/files.ts";
import { checkNamed } from "./profiled.ts";

const CELLS = [
  "import numpy as np\nimport statistics",
  `def fib(k):
    return k if k < 2 else fib(k - 1) + fib(k - 2)
def odd(k):
    for i in range(k):
        yield 2 * i + 1`,
  `
def analyse(k):
    grid = np.ones((512, 512))
    spread = statistics.pstdev(range(k))
    return fib(12) + sum([i for i in odd(5)])`,
];

const READ_WITH_PSTATS = `import json, pstats, sys
stats = pstats.Stats(sys.argv[1], stream=sys.stderr).sort_stats("cumulative")
stats.print_stats().print_callers().print_callees()
print(json.dumps({key[2]: [*key[:2], *row[:2], sorted(by[2] for by in row[4])] for key, row in stats.stats.items()}))`;

describe("a deep profile", () => {
  const out = join(folderWith(), "profiles");
  const checks = {
    right: { eval: "analyse(40000)", profile: true },
    wrong: { eval: "fib(3)", profile: true, expect: { equals: 0 } },
    raises: { eval: "fib(None)", profile: true },
    hidden: { eval: "fib(4)", profile: true, hidden: true },
    plain: { eval: "fib(5)" },
  };
  let run: Awaited<ReturnType<typeof checkNamed<keyof typeof checks>>>;
  beforeAll(async () => {
    run = await checkNamed(notebook(...CELLS), checks, { args: ["--profile-out", out] });
  });

  test("counts the calls of the student's functions, and of no others", () => {
    const functions = run.named.right.profile?.functions ?? [];
    expect(Object.fromEntries(functions.map(({ name, calls }) => [name, calls]))).toEqual({
      analyse: 1,
      fib: 465,
      odd: 1,
    });
    const own = functions.reduce((sum, { ownSeconds }) => sum + ownSeconds, 0);
    expect((functions[0]?.seconds ?? 0) / own).toBeCloseTo(1, 2);
  });

  test("charges library time to the calling line, by cell and line", () => {
    const { lines = [], bytecode } = run.named.right.profile ?? {};
    expect(lines[0]).toMatchObject({
      cell: 3,
      line: 4,
      source: "spread = statistics.pstdev(range(k))",
      hits: 1,
    });
    expect(lines).toContainEqual(expect.objectContaining({ cell: 2, line: 2, hits: 465 }));
    expect(bytecode?.listing).toMatch(/\(pstdev\b.*STORE_FAST +\(spread\)$/s);
  });

  test("finds the lines that allocate", () => {
    const { peakAllocated, allocations = [] } = run.named.right.profile ?? {};
    expect(allocations[0]?.source).toBe("grid = np.ones((512, 512))");
    expect((allocations[0]?.bytes ?? 0) / 2 ** 21).toBeCloseTo(1, 1);
    expect(peakAllocated).toBeGreaterThan(2 ** 21);
  });

  test("is taken whenever the expression ran to its end, and shown unless the check is hidden", () => {
    expect(run.outcomes).toEqual(["passed", "wrong", "error", "passed", "passed"]);
    expect(run.checks.map(({ profile }) => profile !== undefined)).toEqual([true, true, false, false, false]);
    expect(readdirSync(out)).toEqual(["task-1.prof", "task-2.prof"]);
  });

  test("is saved as a file that pstats reads", () => {
    const read = execFileSync(sciencePython, ["-c", READ_WITH_PSTATS, join(out, "task-1.prof")], {
      stdio: "pipe",
    });
    expect(JSON.parse(read.toString())).toEqual({
      "<check>": ["~", 0, 1, 1, []],
      analyse: ["work.ipynb, cell 3", 2, 1, 1, ["<check>"]],
      fib: ["work.ipynb, cell 2", 1, 1, 465, ["analyse", "fib"]],
      odd: ["work.ipynb, cell 2", 3, 1, 1, ["analyse"]],
    });
  });
});

test("a profile that runs out of time is left out with a note, and changes no verdict", async () => {
  const { named, outcomes } = await checkNamed(
    "import sys, time\ndef slow_if_traced():\n    if sys.gettrace(): time.sleep(60)",
    { traced: { eval: "slow_if_traced()", profile: true }, next: { eval: "slow_if_traced()" } },
    { top: { limits: { time: "3s" }, deadline: "5s" } },
  );
  expect(outcomes).toEqual(["passed", "passed"]);
  expect(named.traced.profile).toBeUndefined();
  expect(named.traced.notes?.[0]).toContain("left out, because tracing the call took too long");
});

test("a folder that profiles cannot go to is refused before the run", async () => {
  const folder = folderWith({ taken: "" });
  const { code, stderr } = await runCli(["check", folder, "--profile-out", join(folder, "taken")]);
  expect(code).toBe(2);
  expect(stderr).toContain("--profile-out cannot write");
});
