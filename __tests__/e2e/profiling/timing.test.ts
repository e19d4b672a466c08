// The margins here are so wide that no load on the machine can change an outcome.
import { beforeAll, describe, expect, test } from "vitest";
import { profileBlocks } from "../../../src/report/document/performance.ts";
import { curveHtml } from "../../../src/report/html/curve.ts";
import { checkNamed, told } from "./profiled.ts";

const WORK = `import functools, math, os, time

def with_set(data): return len(set(data))
def with_list(data):
    seen = []
    for x in data:
        if x not in seen:
            seen.append(x)
    return len(seen)
def rows_with_list(rows):
    seen = []
    for row in rows:
        if row not in seen:
            seen.append(row)
    return len(seen)
def drain(data):
    while data:
        data.pop(0)
def counts(data): return {x: data.count(x) for x in data}
def running_sums(data): return [sum(data[:i]) for i in range(len(data))]
def factorial(k): return math.prod(range(1, k + 1))
def pairs(data):
    for a in data:
        for b in data:
            yield a + b
def contains(data, x): return x in data
def fib(k): return k if k < 2 else fib(k - 1) + fib(k - 2)
def fib_by_loop(k):
    a, b = 0, 1
    for _ in range(k):
        a, b = b, a + b
    return a
def depth(k): return k and 1 + depth(k - 1)
def chatty(k):
    for _ in range(k): print("x" * 99)

def formula(k): return k * (k - 1) // 2
@functools.cache
def cached(k):
    total = 0
    for i in range(k):
        total += i
    return total
def sleeps(k): time.sleep(0.1)
def in_child(k):
    if not os.fork():
        cached(k)
        os._exit(0)
    os.wait()
def max(*_): time.sleep(0.5)
`;

const growth = (expression: string, atMost: string, sizes: number[], setup = "data = list(range(n))") => ({
  setup,
  eval: expression,
  budget: { growth: { sizes, "at-most": atMost } },
});
const speedup = (expression: string, over = "plain(50000)") => ({
  setup: "def plain(k): return max([i for i in range(k)])",
  eval: expression,
  budget: { speedup: { over, "at-least": 20 } },
});

const checks = {
  linear: growth("with_set(data)", "n", [500, 2000, 8000]),
  constant: growth("contains(data, -1)", "1", [500, 2000, 8000], "data = set(range(n))"),
  hugeIntegers: growth("fib_by_loop(n) % 7", "n", [4000, 8000, 16000, 32000], ""),
  hugeResult: growth("factorial(n) % 7", "n", [1000, 2000, 4000], ""),
  chatty: { ...growth("chatty(n)", "n", [10, 100, 1000], ""), limits: { output: "2KiB" } },
  membership: growth("with_list(data)", "n log n", [250, 500, 1000, 2000]),
  unhashable: growth("rows_with_list(data)", "n", [250, 500, 1000], "data = [[i] for i in range(n)]"),
  front: growth("drain(data)", "n", [100, 200, 400]),
  counting: growth("counts(data)", "n", [250, 500, 1000]),
  tinySizes: growth("running_sums(data)", "n", [2, 4, 8]),
  oneSearch: growth("contains(data, -1)", "log n", [1000, 2000, 4000]),
  lazyPairs: growth("pairs(data)", "n", [20, 40, 80]),
  exponential: growth("fib(n)", "n^2", [20, 60, 200], ""),
  failsLater: growth("depth(n)", "n", [100, 400, 1600], ""),
  fast: speedup("formula(50000)"),
  cached: speedup("cached(50000)"),
  sleeps: speedup("sleeps(50000)"),
  inChild: speedup("in_child(50000)"),
  brokenBaseline: speedup("formula(50000)", "plain(1 / 0)"),
};

describe("growth and speed-up budgets", () => {
  let named: Awaited<ReturnType<typeof checkNamed<keyof typeof checks>>>["named"];
  beforeAll(async () => {
    ({ named } = await checkNamed(WORK, checks));
  });

  test.each(["linear", "constant", "hugeIntegers", "hugeResult", "chatty", "fast"] as const)(
    "passes: %s",
    (name) => expect(named[name].outcome, told(named[name])).toBe("passed"),
  );

  test("the profile holds the curve and the factor", () => {
    expect(named.linear.profile?.growth?.points.slice(0, 3)).toEqual(
      [500, 2000, 8000].map((n) => ({ n, steps: 1, seconds: expect.any(Number) })),
    );
    expect(named.fast.profile?.speedup?.factor).toBeGreaterThan(20);
  });

  test("work hidden in C is seen, with its line and a remedy", () => {
    expect(told(named.membership)).toMatch(
      /grows like `n\^\d`; the budget allows `n log n`.*CPU time went from.*At n = [\d,]+, `if x/,
    );
    expect(named.counting.feedback?.suggestion).toContain("`dict`");
    expect(named.membership.feedback).toMatchObject({
      place: { source: "if x not in seen:" },
      suggestion: expect.stringContaining("`set`"),
    });
  });

  test("a quadratic term that the given sizes hide is followed to larger ones", () => {
    expect(named.front.outcome).toBe("over-budget");
    expect(named.front.feedback?.suggestion).toContain("deque");
    expect(named.tinySizes.outcome).toBe("over-budget");
  });

  test.each(["unhashable", "oneSearch"] as const)("no set is advised where it would not help: %s", (name) => {
    expect(named[name].outcome).toBe("over-budget");
    expect(named[name].feedback?.suggestion).toBeUndefined();
  });

  test("steps decide where they show the growth", () => {
    expect(told(named.lazyPairs)).toContain("From n = 20 to n = 80, the lines run went from 841 to 12,961");
  });

  test("sizes that would never finish are not waited for", () => {
    expect(named.exponential.outcome).toBe("over-budget");
    expect(named.exponential.profile?.growth?.points.map(({ n }) => n)).not.toContain(200);
  });

  test("an exception at a larger size is told with that size", () => {
    expect(named.failsLater.outcome).toBe("error");
    expect(told(named.failsLater)).toMatch(/n = 1,600, raised `RecursionError/);
  });

  test.each(["cached", "sleeps", "inChild"] as const)("slow code cannot look fast: %s", (name) =>
    expect(told(named[name])).toMatch(/times the speed of `plain\(50000\)`; the budget asks for 20 times/),
  );

  test("a baseline that fails is not told as the student's mistake", () => {
    expect(named.brokenBaseline.outcome).toBe("error");
    expect(named.brokenBaseline.feedback?.suggestion).toContain("instructor");
  });
});

test("copying onto a result is counted, where the clock would not see it", async () => {
  const work = `import numpy as np, pandas as pd
def array(data):
    out = np.array([])
    for x in data:
        out = np.append(out, x)
def table(data):
    out = row = pd.DataFrame({"a": [0]})
    for x in data:
        out = pd.concat([out, row])
def enlarged(data):
    out = pd.DataFrame(columns=["a"])
    for x in data:
        out.loc[len(out)] = [x]
def front(data):
    out = []
    for x in data:
        out = [x] + out
def window(data):
    last = np.zeros(30)
    for x in data:
        last = np.append(last, x)
        last = last[1:]
def doubling(data):
    out = np.zeros(99)
    for i in data:
        if i == len(out):
            out = np.concatenate([out, out])
def rarely(data):
    out = np.array(data)
    for i in data:
        if i == 0: out = np.append(out, i)
`;
  const linear = (name: string) => growth(`${name}(data)`, "n", [100, 200, 400]);
  const [copying, sound] = [
    ["array", "table", "front", "enlarged"],
    ["window", "doubling", "rarely"],
  ];
  const { checks, outcomes } = await checkNamed(
    work,
    Object.fromEntries([...copying, ...sound].map((name) => [name, linear(name)])),
  );
  expect(outcomes).toEqual([...copying.map(() => "over-budget"), ...sound.map(() => "passed")]);
  expect(told(checks[0])).toContain("From n = 100 to n = 400, the items copied went from 4,950 to 79,800");
  const curve = checks[0].profile.growth;
  expect(curve.points.at(-1).copies).toBe(79_800);
  expect(curveHtml(curve)).toMatch(/<g class="copies">.*items copied/s);
  expect(JSON.stringify(profileBlocks(checks[0].profile))).toMatch(/Items copied.*79,800/);
  expect(JSON.stringify(profileBlocks(checks[6].profile))).not.toContain("Items copied");
  expect(checks[1].feedback).toMatchObject({
    place: { source: "out = pd.concat([out, row])" },
    suggestion: expect.stringContaining("join them once"),
  });
});

test("without fork, every measurement loads the file again", async () => {
  const { outcomes } = await checkNamed(
    WORK,
    {
      steps: { eval: "cached(100)", budget: { steps: 10 } },
      memory: { eval: "formula(9)", budget: { memory: "9KiB" } },
    },
    { env: { EXERCISE_CHECKER_NO_FORK: "1" } },
  );
  expect(outcomes).toEqual(["over-budget", "passed"]);
});
