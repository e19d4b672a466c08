import fc from "fast-check";
import { expect, test } from "vitest";
import { budgetFailure } from "../../../src/judge/budget/budget.ts";
import type { Budget, EvalCheck, GrowthClass } from "../../../src/manifest/checks.ts";
import { axisOverBudget, CLASSES, trendOf } from "../../../src/run/measure/trend.ts";

const SIZES = [1000, 2000, 4000, 8000, 16000];
const classes = fc.constantFrom(...(Object.keys(CLASSES) as GrowthClass[]));
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const noise = fc.array(between(1, 1.2), { minLength: 5, maxLength: 5 });

function curveOf(secondsAt: (n: number, index: number) => number) {
  return { points: SIZES.map((n, index) => ({ n, seconds: { amount: secondsAt(n, index) } })) };
}

test("no single jump in cost, however large, fails a solution of the allowed class", () => {
  const jump = fc.record({ from: fc.constantFrom(...SIZES), factor: between(1, 50) });
  fc.assert(
    fc.property(classes, between(1e-9, 1e-3), jump, noise, (allowed, unit, { from, factor }, factors) => {
      const curve = curveOf(
        (n, i) => unit * CLASSES[allowed].at(n) * (n < from ? 1 : factor) * (factors[i] ?? 1),
      );
      expect(axisOverBudget(curve, allowed)).toBeUndefined();
    }),
  );
});

test("a whole power of n too much is caught through noise", () => {
  fc.assert(
    fc.property(classes, between(0.001, 1), noise, (allowed, first, factors) => {
      const curve = curveOf((n, i) => first * (n / 1000) ** (CLASSES[allowed].power + 1) * (factors[i] ?? 1));
      expect(axisOverBudget(curve, allowed)).toBe("seconds");
    }),
  );
});

test("one size that was timed far too long does not hide quadratic growth", () => {
  for (const spoiled of SIZES.slice(1)) {
    const curve = curveOf((n) => 1e-7 * n ** 2 * (n === spoiled ? 1.7 : 1));
    expect(axisOverBudget(curve, "n log n")).toBe("seconds");
  }
});

test("a large hash table that slows down over three doublings is not failed, but a quadratic call is", () => {
  const large = (...nanosecondsEach: number[]) => ({
    points: nanosecondsEach.map((each, index) => {
      const n = 25_000 * 2 ** index;
      return { n, seconds: { amount: 1e-9 * each * n } };
    }),
  });
  expect(axisOverBudget(large(127, 130, 175, 350, 640), "n")).toBeUndefined();
  expect(axisOverBudget(large(40, 80, 160, 320, 640), "n")).toBe("seconds");
  const narrow = large(127, 130, 175, 350, 640).points.slice(2);
  expect(trendOf(narrow, "seconds", "n").needsSmaller).toBe(true);
});

test("a fixed buffer does not hide a quadratic table, and a set's leaps are not one", () => {
  const weighed = (bytesAt: (n: number) => number) => ({
    points: [1000, 2000, 4000].map((n) => ({
      n,
      seconds: { amount: 1e-6 * n },
      bytes: { amount: bytesAt(n) },
    })),
  });
  const [table, set] = [weighed((n) => 140_000 + n * n), weighed((n) => (n < 1229 ? 1 : 4) * 2 ** 20)];
  expect(axisOverBudget(table, "n log n")).toBe("bytes");
  expect(axisOverBudget(set, "n")).toBeUndefined();
});

test.each<Budget>([
  { steps: 10 },
  { memory: 10 },
  { speedup: { over: "g()", atLeast: 2 } },
  { growth: { sizes: SIZES, atMost: "n" } },
])("no evidence, or only a lower bound, is never a pass: %j", (budget) => {
  const check = { kind: "eval", expression: "f()", budget } as EvalCheck;
  const context = { paths: [], packages: {}, installed: false, expressions: [] };
  const bound = { amount: 1, isCutShort: true };
  const partial = {
    steps: bound,
    memory: bound,
    speedup: { student: bound, baseline: { amount: 9 } },
    growth: { ...curveOf((n) => n), isComplete: false },
  };
  for (const found of [undefined, partial])
    expect(budgetFailure(check, found, context)?.outcome).toBe("over-budget");
});
