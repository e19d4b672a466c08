// Work that NumPy and pandas do too quickly for the clock to show its growth.
import { beforeAll, expect, test } from "vitest";
import type { CheckReport } from "../../../src/report/report-schema.ts";
import { checkNamed, told } from "./profiled.ts";

const WORK = `import numpy as np, pandas as pd

def scores(a): return [(v - a.mean()) / a.std() for v in a]
def running(a):
    out = np.zeros(len(a))
    for i in np.arange(len(a)):
        out[i] = a[:i + 1].mean()
def changing(a):
    for i in range(len(a)):
        a[i] = np.max(a)
def roots(a):
    columns = {"t": a}
    return [np.sqrt(columns["t"])[i] for i in range(len(a))]
def lagged(a): return [np.dot(a[:len(a) - k], a[k:]) for k in range(len(a))]
def spoiled(a):
    for i in range(len(a)):
        ordered = np.sort(a)
        ordered[i] = 0
def drawn(a): return [np.maximum(a, np.random.rand()) for _ in range(len(a))]
def filtered(a):
    df = pd.DataFrame({"id": a // 2})
    for k in df["id"].unique():
        rows = df[df["id"] == k]
def searched(a): return [v for v in a if v in a]
def deleted(a):
    while len(a):
        a = np.delete(a, 0)
def sliced(a):
    items = list(a)
    while items:
        items = items[1:]
def broadcast(a):
    doubled = a * 2
    return (doubled[:, None] * np.arange(8 * len(a))).sum()

def branch(a): return [a.max() if v == 0 else 0 for v in a]
def remembered(a):
    most = None
    for v in a:
        most = most or a.max()
def guarded(a):
    for v in a:
        if v == 0: a.max()
def selected(a): return [a.max() for v in a if v == 0]
def head(a):
    for v in a * 2: pass
def source(a): return sum(v for v in a - 1) / a.sum()
def beside(a):
    return [v for v in
        a] / a.sum()
def no_pass(a):
    for _ in a:
        [a.sum() for v in ()]
def identity(a): return [a is None for v in a]
def view(a): return [a[i:] for i in range(len(a))]
def label(a):
    series = pd.Series(a)
    return [v in series for v in range(len(a))]
def window(a):
    for i in range(len(a)):
        part = a[max(0, i - 200):i + 1]
        part.mean()
def bins(a): return [(a // 10 == k).sum() for k in range(min(len(a) // 10, 40))]
def wide(a): return (a[:, None] * np.ones(500)).sum()
`;

const REMEDIES = {
  scores: /^`a.(mean|std)\(\)` goes through all the items.*once, before the loop/,
  running: /all of `a\[:i \+ 1\]` every time. Carry a running result/,
  changing: /all of `a` every time. Carry a running result/,
  roots: /gives the same result each time/,
  lagged: /Carry a running result/,
  spoiled: /Carry a running result/,
  drawn: /Carry a running result/,
  filtered: /`groupby` or `merge`/,
  searched: /in a `set`/,
  deleted: /Select the items to keep/,
  sliced: /A slice of the list `items` is a copy/,
  broadcast: /a table of every pair/,
};
const SOUND =
  "branch remembered guarded selected head source beside no_pass identity view label window bins wide".split(
    " ",
  );

let named: Record<string, CheckReport>;
beforeAll(async () => {
  const budget = { growth: { sizes: [100, 200, 400], "at-most": "n" } };
  const checks = [...Object.keys(REMEDIES), ...SOUND].map((name) => [
    name,
    { setup: "a = np.arange(n)", eval: `${name}(a)`, budget },
  ]);
  ({ named } = await checkNamed(WORK, Object.fromEntries(checks)));
});
const check = (name: string) => named[name] as CheckReport;

test.each(Object.entries(REMEDIES))("is caught, with a remedy that fits: %s", (name, remedy) => {
  expect(told(check(name))).toContain("grows like `n^2`");
  expect(check(name).feedback?.suggestion).toMatch(remedy);
});

test("the feedback gives the count that decided, and its line", () => {
  expect(told(check("changing"))).toContain("the items gone through went from 10,000 to 160,000");
  expect(check("filtered").feedback?.place?.source).toBe('rows = df[df["id"] == k]');
  expect(told(check("broadcast"))).toMatch(/the memory filled went from \d+ KiB to [\d.]+ MiB/);
  expect(check("broadcast").feedback?.place?.source).toContain("doubled[:, None]");
});

test.each(SOUND)("work that is not repeated, or is bounded, passes: %s", (name) =>
  expect(check(name).outcome, told(check(name))).toBe("passed"),
);
