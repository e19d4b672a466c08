import { describe, expect, test } from "vitest";
import { checkExercise } from "../../support/cli.ts";
import { refusal, withChecks } from "../../support/manifests.ts";
import { gives, prints, testCases } from "../cases.ts";

const rowsWith = (...required) => ({ items: { required } });
const fits = (expression, schema) => ({ eval: expression, expect: { schema } });
const csv = (text, matchers) => ({
  eval: `Path("a.csv").write_text(${JSON.stringify(text)})`,
  expect: { files: { "a.csv": matchers } },
});
const sheet = (schema) => ({
  eval: "table[:0].to_excel('a.xlsx', index=False)",
  expect: { files: { "a.xlsx": { schema } } },
});
const draws = (statements, properties) => ({
  eval: `exec(${JSON.stringify(statements)})`,
  expect: { plots: { schema: { items: { properties } } } },
});
const seriesWith = (field, ...values) => ({
  series: {
    minItems: values.length,
    prefixItems: values.map((value) => ({ properties: { [field]: { const: value } } })),
  },
});
const conditional = `{ "if": { "properties": { "a": { "const": null } } }, "then": { "required": ["why"] } }`;

describe("answers on either side of the line", () => {
  const report = testCases(
    {
      "lab.py": `
from pathlib import Path
import matplotlib.pyplot as plt, numpy as np, pandas as pd
table = pd.DataFrame({"a": [1.5], "b": pd.Categorical(["x"])})
`,
      "prime.py":
        "def test_prime(k): return k == 2\ndef test_mine(): pass\nclass TestMine:\n    def test_it(self): pass",
      "test_right.py": "from prime import *\ndef test_two(): assert test_prime(2)",
      "test_wrong.py": "from prime import *\ndef test_three(): assert test_prime(3)",
      "timing.py": "def timed(function):\n    def wrapper(): return function()\n    return wrapper",
      "test_timed.py": "from timing import timed\n@timed\ndef test_one(): assert False\ndef test_two(): pass",
      "test_theirs.py": "from prime import test_mine",
    },
    {
      "lab.py": [
        [csv("a,b\n", { schema: rowsWith("a") }), "passed"],
        [csv("a,b\n", { schema: rowsWith("a", "c") }), "wrong", "no rows, and lacks the column `'c'`"],
        [csv("1,2\n", { schema: rowsWith("a", "b") }), "wrong", "columns `'a'` and `'b'`"],
        [csv("a,b\n", { schema: { items: JSON.parse(conditional) } }), "passed"],
        [
          csv("a,b\n", {
            schema: { items: { anyOf: [{ required: ["c"] }, { properties: { a: { type: "number" } } }] } },
          }),
          "passed",
        ],
        [sheet(rowsWith("a")), "passed"],
        [sheet(rowsWith("c")), "wrong"],
        [fits("table[:0]", rowsWith("a")), "passed"],
        [fits("pd.DataFrame()", rowsWith("a")), "wrong", "lacks the column"],
        [fits("[]", rowsWith("a")), "passed"],
        [fits("[(1, 2)]", rowsWith("a")), "wrong", "must be a dictionary"],
        [fits("[None]", { items: { type: ["object", "null"], required: ["a"] } }), "passed"],
        [fits("[1, {'a': 1}]", { prefixItems: [{ type: "number" }], ...rowsWith("a") }), "passed"],

        [
          csv("id,land\n007,NA\n12,\n", {
            equals: [
              { id: "007", land: "NA" },
              { id: "12", land: "" },
            ],
          }),
          "passed",
        ],
        [csv("007,007\n", { equals: [["007", 7]], header: false }), "passed"],
        [csv("x\n7,007\n", { equals: [["x"], [7, "007"]], header: false }), "passed"],
        [csv("id\n7\n", { equals: [{ id: "007" }] }), "wrong"],

        [gives("table.dtypes", ["float64", "category"]), "passed"],
        [gives("table.a.dtype", "int64"), "wrong"],
        [
          prints("[np.float64(1.5), np.int64(2), np.str_('a'), np.True_]", { equals: [1.5, 2, "a", true] }),
          "passed",
        ],
        [
          prints("np.array([[1., -2.5], [1e-5, 4]])", {
            equals: [
              [1, -2.5],
              [1e-5, 4],
            ],
          }),
          "passed",
        ],
        [prints("np.arange(3.)", { equals: [0, 1, 2] }), "passed"],
        [prints("np.array([1, 2])", { equals: [12] }), "wrong"],
        [prints("'5 m s-1, 340 W m-2'", { numbers: [5, 340] }), "passed"],
        [prints("'1m-4m, 2 h-3 h, 5 W m-2 m-1'", { numbers: [1, 4, 2, 3, 5] }), "passed"],
        [prints("'day-1: 5 m-10 m, 2 kg-3.5 kg'", { numbers: [1, 5, 10, 2, 3.5] }), "passed"],

        [draws("plt.plot([1, 2]); plt.xlabel(' ')", { xlabel: { minLength: 1 } }), "wrong"],
        [draws("plt.plot([1, 2]); plt.title('Rain ')", { title: { const: "Rain" } }), "passed"],
        [draws("plt.plot([1, 2], '-o', lw=0)", seriesWith("kind", "scatter")), "passed"],
        [
          draws("plt.plot([1, 2]); plt.scatter(1, 2); plt.legend(['a', 'b'])", seriesWith("label", "a", "b")),
          "passed",
        ],
        [
          draws(
            "lines = plt.plot([[1, 2]] * 2); plt.legend(lines[::-1], 'ab')",
            seriesWith("label", "b", "a"),
          ),
          "passed",
        ],

        [{ source: { forbid: ["import:np"] } }, "wrong"],
      ],
      "prime.py": [
        [{ pytest: "test_right.py" }, "passed"],
        [{ pytest: "test_wrong.py", name: "padded" }, "wrong", "0 of 1 test"],
        [{ pytest: "test_theirs.py" }, "passed"],
      ],
      "timing.py": [[{ pytest: "test_timed.py" }, "wrong", "1 of 2 tests"]],
    },
  );

  test("a student's own tests earn no share of the instructor's", () => {
    expect(report("padded").score).toBe(0);
  });
});

test("tests imported from a protected module count, and those from the student's do not", async () => {
  const { checks } = await checkExercise({
    "exercise.yml": {
      version: 1,
      protected: ["given"],
      tasks: [{ id: "a", checks: [{ pytest: "test_a.py" }] }],
    },
    "given/rules.py": "def test_given(): assert False",
    "lab.py": "def test_mine(): pass",
    "test_a.py": "from given.rules import *\nfrom lab import *\ndef test_own(): pass",
  });
  expect(checks[0].score).toBe(0.5);
});

test.each([
  ["plots: { schema: { items: { properties: { x_label: { const: t } } } } }", "Did you mean `xlabel`?"],
  ["type: np.array", "Python calls it `ndarray`"],
])("`%s` is refused", async (expectation, words) => {
  const manifest = withChecks(`- { eval: x, expect: { ${expectation} } }`);
  expect(await refusal({ "exercise.yml": manifest })).toContain(words);
});
