import { beforeAll, describe, expect, test } from "vitest";
import { checkNamed, told } from "./profiled.ts";

const WORK = `import functools, multiprocessing, sys, threading, tracemalloc
from collections.abc import Sequence
from dataclasses import dataclass
import numpy as np

def loop(k):
    total = 0
    for i in range(k):
        total += i
    return total
def endless_lines(k):
    while k: k -= 1
@functools.cache
def cached(k): return loop(k)
def lazy(k):
    for i in range(k):
        yield [i] * 100
def lazy_parts(k): return {"rows": [lazy(k)]}
class Computed(Sequence):
    def __len__(self): return 2
    def __getitem__(self, index): return loop((1000, 1000)[index])
async def awaited(k): return loop(k)
def in_thread(k):
    thread = threading.Thread(target=loop, args=(k,))
    thread.start()
    thread.join()
def in_process(k):
    with multiprocessing.Pool(1) as pool: return pool.apply(loop, (k,))
def untraced(k):
    tracer = sys.gettrace()
    sys.settrace(None)
    loop(k)
    sys.settrace(tracer)
def as_text(k): return eval("sum(i for i in range(k))", {"k": k})
def fails_if_traced():
    assert not sys.gettrace()
@dataclass
class Point:
    x: int

def throwaway(k):
    squares = [i * i for i in range(k)]
    return sum(squares)
def used_twice(k):
    squares = [i * i for i in range(k)]
    return sum(squares) / len(squares)
def generated(k): return sum(i * i for i in range(k))
def array(k): return float(np.ones(k).sum())
def imports_late():
    import decimal, xml.dom.minidom
def forgets(k):
    throwaway(k)
    tracemalloc.stop()
    tracemalloc.start()

def over_array(values):
    total = 0
    for i in range(len(values)):
        total += values[i] ** 2
    return total
def recurrence(values):
    for i in range(1, len(values)):
        values[i] = values[i - 1] / 2 + 1
`;

const steps = (expression: string, most = 100, rest = {}) => ({
  eval: expression,
  budget: { steps: most },
  ...rest,
});
const memory = (expression: string, rest = {}) => ({
  eval: expression,
  budget: { memory: "100KiB" },
  ...rest,
});

const checks = {
  exact: steps("loop(10)", 23),
  oneOver: steps("loop(10)", 22),
  wrong: steps("loop(10)", 23, { expect: { equals: 0 } }),
  endless: steps("endless_lines(2100000)", 100, { limits: { time: "20s" } }),
  inSetup: steps("loop(1)", 5, { setup: "loop(1000)" }),
  dataclass: steps("Point(1).x + loop(1)", 5),
  cached: steps("cached(1000)"),
  lazy: steps("lazy(1000)"),
  lazyParts: steps("lazy_parts(1000)"),
  computed: steps("Computed()"),
  awaited: steps("awaited(1000)"),
  thread: steps("in_thread(1000)"),
  text: steps("as_text(1000)"),
  process: steps("in_process(1000)"),
  untraced: steps("untraced(1000)"),
  raisesLater: steps("fails_if_traced()"),
  throwaway: memory("throwaway(10000)"),
  usedTwice: memory("used_twice(10000)"),
  generated: memory("generated(10000)"),
  streamed: memory("lazy(1000)"),
  input: memory("len(data)", { setup: "data = list(range(50000))" }),
  oneAppend: memory("data.append(0)", { setup: "data = list(range(50000))" }),
  importsLate: memory("imports_late()"),
  array: memory("array(131072)"),
  forgets: memory("forgets(10000)"),
  overArray: steps("over_array(np.ones(100))"),
  overList: steps("over_array([1] * 100)"),
  recurrence: steps("recurrence(np.ones(100))"),
  both: { eval: "throwaway(10000)", budget: { steps: 10, memory: "1KiB" } },
};

describe("step and memory budgets", () => {
  let named: Awaited<ReturnType<typeof checkNamed<keyof typeof checks>>>["named"];
  beforeAll(async () => {
    ({ named } = await checkNamed(WORK, checks));
  });

  test("a step budget is exact, and a failure names the figures and the line", () => {
    expect(named.exact).toMatchObject({ outcome: "passed", profile: { steps: 23 } });
    expect(named.oneOver).toMatchObject({ outcome: "over-budget", score: 0 });
    expect(told(named.oneOver)).toContain("ran 23 lines of your code; the budget allows 22");
    expect(named.oneOver.feedback?.place).toMatchObject({ line: 9, source: "total += i" });
  });

  test("a wrong result is not measured", () => {
    expect(named.wrong.outcome).toBe("wrong");
    expect(named.wrong.profile).toBeUndefined();
  });

  test("counting stops far beyond the budget, and says so", () => {
    expect(told(named.endless)).toContain("more than 2,000,000 lines");
  });

  test.each([
    "inSetup",
    "dataclass",

    "generated",
    "streamed",
    "input",
    "oneAppend",
    "importsLate",
  ] as const)("only the call's own work is charged: %s", (name) =>
    expect(named[name].outcome, told(named[name])).toBe("passed"),
  );

  test.each(["cached", "lazy", "lazyParts", "computed", "awaited", "thread", "text"] as const)(
    "work cannot be put out of sight: %s",
    (name) => expect(told(named[name])).toMatch(/ran \d,\d{3} lines/),
  );

  test("what could not be measured does not pass", () => {
    expect(told(named.process)).toContain("other processes");
    expect(told(named.untraced)).toContain("switches off");
    expect(told(named.forgets)).toContain("switches off");
    expect(named.raisesLater.outcome).toBe("error");
  });

  test("memory is the peak, NumPy's included", () => {
    expect(told(named.array)).toMatch(/held 1(\.0\d)? MiB of memory at its peak; the budget allows 100 KiB/);
    expect(named.throwaway.feedback?.place?.source).toBe("squares = [i * i for i in range(k)]");
  });

  test("a remedy is given only where the pattern is plain", () => {
    expect(named.throwaway.feedback?.suggestion).toContain("generator");
    expect(named.overArray.feedback?.suggestion).toContain("array `values`");
    for (const check of [named.usedTwice, named.array, named.overList, named.recurrence, named.oneOver]) {
      expect(check.outcome).toBe("over-budget");
      expect(check.feedback?.suggestion).toBeUndefined();
    }
  });

  test("every budget that was exceeded is told", () => {
    expect(told(named.both)).toMatch(/the budget allows 10\..*the budget allows 1 KiB\./);
  });
});
