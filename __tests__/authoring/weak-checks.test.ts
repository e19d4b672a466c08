import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withSolution } from "../support/authoring.ts";
import { checkExercise } from "../support/cli.ts";
import { folderWith, manifestFor } from "../support/files.ts";

const RECORDED = { equals: { $recorded: true } };
const recorded = (expression, more = {}) => ({ eval: expression, expect: { ...RECORDED, ...more } });
const fits = (expression, schema) => ({ eval: expression, expect: { schema } });
const exercise = (solution, checks, starter = "") =>
  folderWith({
    "exercise.yml": manifestFor("lab.py", checks),
    "solution/lab.py": solution,
    "lab.py": starter,
  });
const recordingsIn = (folder) => join(folder, "exercise.recorded.json");

const CLASSES = `
class Temp:
    def __init__(self): self._c = 1
class Account:
    def __init__(self): self.name, self._balance = "a", 5
class Shown:
    def __init__(self): self._c = 5
    c = property(lambda self: self._c)
`;

test("labels are recorded, with their order where that is not pandas' own", async () => {
  const lab = (series) => `import pandas as pd\ns = pd.Series(${series})`;
  const expressions = [
    "s",
    "{'in': [s.to_frame('mm')]}",
    "s.sort_values()",
    "s.set_axis(['x', 'x'])",
    "s.set_axis([7, 9])",
  ];
  const folder = exercise(
    lab("{'A': 5, 'B': 3}"),
    expressions.map((each) => recorded(each)),
    lab("{'B': 5, 'A': 3}"),
  );
  expect((await withSolution("record", folder)).code).toBe(0);
  const file = JSON.parse(readFileSync(recordingsIn(folder), "utf8"));
  expect(file.recordings.map(({ value }) => value)).toEqual([
    { A: 5, B: 3 },
    { in: [{ A: { mm: 5 }, B: { mm: 3 } }] },
    {
      $rows: [
        ["B", 3],
        ["A", 5],
      ],
    },
    {
      $rows: [
        ["x", 5],
        ["x", 3],
      ],
    },
    [5, 3],
  ]);
  const outcomes = async () => (await checkExercise(folder)).checks.map(({ outcome }) => outcome);
  expect(await outcomes()).toEqual(["wrong", "wrong", "wrong", "passed", "passed"]);

  // As 1.0.0 stored it.
  file.recordings[0].value = [5, 3];
  writeFileSync(recordingsIn(folder), JSON.stringify(file));
  expect((await outcomes())[0]).toBe("passed");
  const { stdout } = await withSolution("verify", folder);
  expect(stdout.match(/.*Recording again is stricter/g)).toEqual([expect.stringMatching(/\/s: /)]);
});

test("an object without public attributes is not recorded", async () => {
  const { code, stderr } = await withSolution("record", exercise(CLASSES, [recorded("[Temp()]")]));
  expect(code).toBe(2);
  expect(stderr).toMatch(/`Temp` has no public attributes.*Make `eval` end in/);
});

test("verify names each check that a wrong answer would pass, and no other", async () => {
  const weak = [
    [recorded("4e-19"), "tolerance: { relative"],
    [recorded("{'nm': 500, 'energy': 4e-19}"), "0 would pass"],
    [{ eval: "0.003", expect: { equals: 0.003, tolerance: 0.01 } }, "Make `tolerance` smaller"],
    [recorded("None"), "The recorded value is `None`"],
    [recorded("Account()"), "`Account._balance`"],
    [fits("[{'a': 1}]", { items: { required: ["a"] } }), "minItems"],
    [fits("{'a': 2}", { properties: { a: { type: "number" } } }), "`{}` would pass"],
    [fits("{'a': 3}", { anyOf: [{ required: ["a"] }, { type: "string" }] }), "`None` would pass"],
  ];
  const sound = [
    recorded("5e-19", { tolerance: { relative: 1e-6 } }),
    recorded("[0, 1, 1e-16, -1]"),
    recorded("Shown()"),
    fits("{'a': 5}", { anyOf: [{ required: ["a"] }] }),
    { eval: "[]", expect: { equals: [] } },
    fits("[{'a': 4}]", { minItems: 1, items: { required: ["a"] } }),
  ];
  const folder = exercise(CLASSES, [...weak.map(([check]) => check), ...sound]);
  await withSolution("record", folder);
  const { stdout } = await withSolution("verify", folder);
  expect(stdout).toContain(`a wrong answer could pass ${weak.length} checks`);
  for (const [check, advice] of weak)
    expect(stdout.split("\n").find((line) => line.includes(`/${check.eval}: `))).toContain(advice);
});
