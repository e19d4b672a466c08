import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sciencePython } from "../../support/cli.ts";
import { projectRoot } from "../../support/files.ts";

/** For each source, its edits as `[kind, line, edited source]`. */
function editsOf(maker: string, sources: string[]): [string, number, string][][] {
  const script = `import json, sys
from probe.diagnosis import edits
print(json.dumps([[(e.kind, e.line, e.source) for e in edits.${maker}(s)] for s in json.load(sys.stdin)]))`;
  const cwd = join(projectRoot, "src");
  return JSON.parse(
    execFileSync(sciencePython, ["-Bc", script], { cwd, input: JSON.stringify(sources) }).toString(),
  );
}

const REPAIRS = [
  ["comparison", 1, "é = 'ü' if a < b else 0", "é = 'ü' if a <= b else 0"],
  ["operator", 2, "y = (a  # a + b\n - b)", "y = (a  # a + b\n + b)"],
  ["brackets", 1, "y = k * r**2 / 3", "y = k * r**(2 / 3)"],
  ["brackets", 1, "y = (k * top) - age", "y = (k * (top - age))"],
  ["brackets", 1, "y = len(a - 1)", "y = (len(a) - 1)"],
  ["result-dropped", 2, "n = ask()\nask()", "n = ask()\nn = ask()"],
  ["comparison", 1, "y = k is not d", "y = k not in d"],
  ["argument", 1, "y = t.split(' ')", "y = t.split()"],
  ["off-by-one", 1, "y = range(n)", "y = range(1, n + 1)"],
  ["argument", 1, "y = t.mean()", "y = t.mean(axis=0)"],
  ["function", 1, "y = np.mean(t)", "y = np.nanmean(t)"],
  ["variable", 2, "def f(a, b):\n    return f'{a:.1f}'", "def f(a, b):\n    return f'{b:.1f}'"],
  ["none-stored", 1, "a = a.append(1)", "a.append(1)"],
  ["result-dropped", 1, "s.upper()", "s = s.upper()"],
  ["item-for-list", 1, "a += x", "a += [x]"],
  ["overwritten", 1, "a = b\nb = a + b", "a, b = b, (a + b)"],
  ["missing-return", 2, "def f(a):\n\tb = a\n\tpass", "def f(a):\n\tb = a\n\treturn b\n\tpass"],
  ["dedent", 5, "for x in a:\n  if x:\n    f()\n  else:\n    g()", "for x in a:\n  if x:\n    f()\ng()"],
  ["indent", 3, "for x in a:\r\n  f()\r\ng()", "for x in a:\n  f()\n  g()"],
  ["keyword", 2, "for x in a:\n  break", "for x in a:\n  continue"],
  ["move-before-loop", 2, "for x in a:\n  n = 0\n  n += x", "n = 0\nfor x in a:\n  n += x"],
] as const;

test("each kind of edit gives the repaired source, and names its line", () => {
  const found = editsOf(
    "edits_of",
    REPAIRS.map(([, , wrong]) => wrong),
  );
  for (const [index, [kind, line, , right]] of REPAIRS.entries())
    expect(found[index]).toContainEqual([kind, line, right]);
});

test("mutants differ from each other, and leave docstrings, annotations and broken code alone", () => {
  const source = 'def f(n: Literal[1]):\n    """Adds 1 + 1."""\n    return n + 1 if n else None\n';
  const [mutants, broken] = editsOf("mutants_of", [source, "def f(:"]);
  const sources = mutants.map(([, , text]) => text);
  expect(new Set(mutants.map(([, line]) => line))).toEqual(new Set([3]));
  expect(new Set([source, ...sources]).size).toBe(sources.length + 1);
  expect(broken).toEqual([]);
});
