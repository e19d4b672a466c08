import { expect, test } from "vitest";
import { gives } from "../judge/cases.ts";
import { checkExercise } from "../support/cli.ts";
import { manifestFor } from "../support/files.ts";

const HELPER = "level = 1\ndef read(): return level\ndef write(to):\n    global level\n    level = to\n";

const LAB = `import functools, itertools, math, random, time
import fractions, numpy as np, pandas as pd
from helper import read, write
count, seen, table = 0, [], {"a": [0]}
numbers, array, frame = iter(range(9)), np.array([3, 1]), pd.DataFrame({"a": [1], "b": [[0]]})
def double(x): return 2 * math.floor(x)
def rebinds():
    global count
    count += 1
    return count
def appends(): return seen.append(1) or len(seen)
def nested(): return table["a"].append(1) or len(table["a"]) - 1
def default(kept=[]): return kept.append(1) or len(kept)
def attribute():
    attribute.calls = getattr(attribute, "calls", 0) + 1
    return attribute.calls
def counter():
    n = 0
    def step():
        nonlocal n
        n += 1
        return n
    return step
closure = counter()
class Fish:
    born = 0
    def __init__(self):
        type(self).born += 1
        self.age = 0
    def grow(self):
        self.age += 1
        return self.age
pet = Fish()
class Counted:
    def __new__(cls): return appends()
def rounds(): math.tau = 1
@functools.cache
def cached(): return []
def slow(): return sum(1 for _ in range(2_000_000))
def talks(): print("hello")
`;

const FILES = { "lab.py": LAB, "helper.py": HELPER };

/** Each gives 1 on the loaded state, and would give another value the second time. */
const CHANGING = [
  "rebinds()",
  "appends()",
  "nested()",
  "default()",
  "attribute()",
  "closure()",
  "Fish().born - 1",
  "pet.grow()",
  "Counted()",
  "next(numbers) + 1",
  "cached().append(1) or len(cached())",
  "(array[1], array.sort())[0]",
  "len(frame.pop('a'))",
  "len(frame['b'][0]) + (frame['b'][0].append(1) or 0)",
];

test.for([{}, { EXERCISE_CHECKER_NO_FORK: "1" }])("no check sees what another changed: %j", async (env) => {
  const changing = env.EXERCISE_CHECKER_NO_FORK ? CHANGING.slice(0, 2) : CHANGING;
  // A task of its own for each, since sharing is given up where it does not pay.
  const tasks = changing.map((expression, id) => ({
    id,
    file: "lab.py",
    limits: { time: 30 + id },
    checks: [gives("double(1)", 2), gives(expression, 1), gives(`(${expression})`, 1), gives("double(2)", 4)],
  }));
  const { checks } = await checkExercise({ ...FILES, "exercise.yml": { version: 1, tasks } }, [], {
    env,
  });
  expect(checks.filter(({ outcome }) => outcome !== "passed").map(({ name }) => name)).toEqual([]);
});

test("no check sees what another put into a library or another module", async () => {
  const pairs = [
    ["write(2)", "read()"],
    ["rounds()", "int(math.tau > 6)"],
    ["import math; math.floor = lambda x: 0", "double(1) - 1"],
    ["fractions.Fraction.__abs__ = None", "int(abs(fractions.Fraction(1)))"],
  ];
  const tasks = pairs.map(([setup, later], id) => ({
    id,
    file: "lab.py",
    limits: { time: 30 + id },
    checks: [{ ...gives("1", 1), setup }, gives(later, 1), gives("double(2)", 4)],
  }));
  const ticking = {
    id: "ticking",
    file: "lab.py",
    "before-load": "import math, itertools\nticks = itertools.count(1)\nmath.erf = lambda: next(ticks)",
    checks: ["math.erf()", "(math.erf())", "+math.erf()"].map((expression) => gives(expression, 1)),
  };
  const manifest = { version: 1, tasks: [...tasks, ticking] };
  const { checks } = await checkExercise({ ...FILES, "exercise.yml": manifest });
  expect(checks.filter(({ outcome }) => outcome !== "passed").map(({ name }) => name)).toEqual([]);
});

test("checks in a shared fork keep their own outcomes, output and limits", async () => {
  const checks = [
    gives("double(1)", 2),
    gives("double(2)", 5),
    gives("double('a')", 2),
    { eval: "talks()", expect: { stdout: "hello" } },
    { eval: "double(1)", expect: { stdout: "hello" } },
    gives("slow()", 2_000_000),
    { ...gives("sum(1 for _ in itertools.count())", 0), limits: { time: "300ms" } },
    { ...gives("double(x)", 6), setup: "x = 3" },
    gives("x", 3),
  ];
  const result = await checkExercise({ ...FILES, "exercise.yml": manifestFor("lab.py", checks) });
  expect(result.outcomes.join(" ")).toBe("passed wrong error passed wrong passed timeout passed missing");
  expect(result.checks[2].feedback.place.source).toContain("def double");
  // The checks of one fork report one peak.
  expect(result.checks[0].usage.peakMemory).toBe(result.checks[1].usage.peakMemory);
});
