import { expect, test } from "vitest";
import { checkNamed } from "./profiled.ts";

const WORK = `import numpy as np
def filling(a):
    for i in range(len(a)):
        part = a[max(0, i - 380):i + 1]
        part.mean()
def full(a):
    for i in range(len(a) - 90):
        total = 0
        for j in range(i, i + 90):
            total += j
def half(a):
    for i in range(len(a)):
        for j in range(i, i + len(a) // 2):
            pass
def everything_before(a):
    for i in range(len(a)):
        part = a[max(0, i - len(a)):i + 1]
        part.mean()
`;

test("a window as wide as the largest size is linear, and one that widens with n is not", async () => {
  const budget = { growth: { sizes: [100, 200, 400], "at-most": "n" } };
  const checks = ["filling", "full", "half", "everything_before"].map((name) => [
    name,
    { setup: "a = np.arange(n)", eval: `${name}(a)`, budget },
  ]);
  const { outcomes } = await checkNamed(WORK, Object.fromEntries(checks));
  expect(outcomes).toEqual(["passed", "passed", "over-budget", "over-budget"]);
});
