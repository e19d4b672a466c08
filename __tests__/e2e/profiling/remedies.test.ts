import { expect, test } from "vitest";
import { checkNamed } from "./profiled.ts";

const WORK = `import io
import numpy as np, pandas as pd
a, grid, df = np.ones(5000), np.ones((20, 20)), pd.DataFrame({"t": np.ones(50)})
file = io.StringIO("1.5\\n" * 5000)

def fib(k):
    if k < 2:
        return k
    return fib(k - 1) + fib(k - 2)
def hanoi(k):
    if k:
        hanoi(k - 1)
        hanoi(k - 1)
memo = {0: 0}
def rod(k):
    if k not in memo:
        memo[k] = 0
        for cut in range(k):
            memo[k] = max(memo[k], 1 + rod(cut))
    return memo[k]
def halves(items):
    if len(items) < 2:
        return 1
    return halves(items[::2]) + halves(items[1::2])

def copied():
    out = np.zeros(grid.shape)
    for i in range(20):
        for j in range(20):
            out[i, j] = grid[i][j]
def column(): return [t * 2 for t in df["t"]]
def applied(): return df.t.apply(lambda t: t * 2)
def labelled():
    for i in df.index:
        df.loc[i, "f"] = df.loc[i, "t"] * 2
def recurrence():
    for i in range(1, 50):
        df.loc[i, "t"] = df.loc[i - 1, "t"] * 2
def vectorized(): return np.vectorize(lambda v: v * 2)(a)
def summed(items): return sum(items)
@np.vectorize
def doubled(v):
    return v * 2
def decorated(): return doubled(a)
def countdown(k):
    while k:
        k -= 1
    return k
def beside(): return countdown(99) / sum(a)
def removed(items):
    for item in reversed(range(len(items))):
        items.remove(item)
def listed(counts):
    for key in range(1000):
        found = -key in list(counts.keys())

def streamed(): return sum(float(line) for line in file.readlines())
def indexed(): return file.readlines()[-1]
`;

const steps = { steps: 20 };
const speedup = { speedup: { over: "0", "at-least": 2 } };
const memory = { memory: "20KiB" };
const CASES: [expression: string, budget: object, remedy?: string][] = [
  ["fib(12)", steps, "`fib` calculates the same results again"],
  ["hanoi(8)", steps],
  ["rod(30)", steps],
  ["halves([1] * 256)", steps],
  ["copied()", steps, "the array `grid` one item"],
  ["column()", steps, "`df` one row at a time"],
  ["applied()", steps, "`df` one row at a time"],
  ["labelled()", steps, "`df` one row at a time"],
  ["recurrence()", steps],
  ["vectorized()", steps, "`np.vectorize`"],
  ["decorated()", steps, "`np.vectorize`"],
  ["beside()", steps],
  ["summed(a)", speedup, "`a.sum()`"],
  ["summed([1] * 50000)", speedup],
  ["removed(list(range(1000)))", speedup, "Build a new list"],
  ["listed(dict.fromkeys(range(1000)))", speedup, "Use `in` on the dictionary itself"],
  ["streamed()", memory, "Loop over the open file"],
  ["indexed()", memory],
];

test("a habit gets its remedy, and what only looks like it gets none", async () => {
  const { named, outcomes } = await checkNamed(
    WORK,
    Object.fromEntries(CASES.map(([expression, budget]) => [expression, { eval: expression, budget }])),
  );
  expect(outcomes).toEqual(CASES.map(() => "over-budget"));
  for (const [expression, , remedy] of CASES)
    expect
      .soft(named[expression]?.feedback?.suggestion, expression)
      .toEqual(remedy && expect.stringContaining(remedy));
  expect(named["fib(12)"]?.feedback?.place?.source).toBe("return fib(k - 1) + fib(k - 2)");
});
