import { describe, expect, test } from "vitest";
import { testCases } from "../cases.ts";

const plotting = `
import matplotlib.pyplot as plt
def draw(): plt.plot([1, 2], [5, 8])
`;
const testFile = `
import pytest
from a import double
def test_right(): assert double(1) == 2
def test_wrong(): assert double(-1) == -2
def test_raises(): double(None)
@pytest.mark.skip("later")
def test_skipped(): pass
`;

describe("plots, source rules and tests", () => {
  const axes = (properties) => ({ plots: { schema: { items: { properties } } } });
  const report = testCases(
    {
      "plot.py": plotting,
      "a.py": "def double(x): return abs(2 * x)\ndef total(xs):\n    for x in xs: pass",
      "test_a.py": testFile,
      "test_absent.py": "from a import triple\ndef test_it(): pass",
    },
    {
      "plot.py": [
        [
          { eval: "draw()", expect: axes({ series: { items: { properties: { y: { const: [5, 8] } } } } }) },
          "passed",
        ],
        [
          {
            eval: "draw()",
            expect: axes({ series: { items: { properties: { y: { items: { maximum: 6 } } } } } }),
          },
          "wrong",
          "`y[1]` of the 1st series in the 1st plot is `8`",
        ],
        [
          { eval: "draw()", expect: axes({ ylabel: { type: "string", minLength: 1 } }) },
          "wrong",
          "`ylabel` of the 1st plot",
        ],
        [{ eval: "None", expect: axes({}) }, "wrong", "drew no plot"],
        [{ eval: "None", expect: { plots: { schema: { maxItems: 0 } } } }, "passed"],
      ],
      "a.py": [
        [
          { source: { in: "total", forbid: ["loop"], require: ["call:sum"] } },
          "wrong",
          "must not use a `for` or `while` loop. It does in line 3.",
          "must call `sum`",
        ],
        [{ source: { in: "double", forbid: ["loop"], require: ["call:abs"] } }, "passed"],
        [{ source: { in: "totals", forbid: ["loop"] } }, "missing", "has `total`"],
        [
          { name: "tests", pytest: "test_a.py", points: 4 },
          "wrong",
          "1 of 4 tests",
          "2 failed and 1 skipped",
        ],
        [{ pytest: "test_b.py" }, "missing", "There is no file `test_b.py`"],
        [{ pytest: "test_absent.py" }, "missing", "does not define `triple`"],
      ],
    },
  );

  test("each test is explained on its own", () => {
    const { score, tests } = report("tests");
    expect(score).toBe(1);
    expect(tests.map(({ feedback }) => feedback?.message)).toEqual([
      undefined,
      expect.stringContaining("-2"),
      expect.stringContaining("TypeError"),
      expect.stringContaining("later"),
    ]);
  });
});
