import { expect, test } from "vitest";
import { checkExercise } from "../../support/cli.ts";
import { manifestFor } from "../../support/files.ts";

const lab = `import numpy as np, pandas as pd
LIMIT = 3
def density(hectopascals, kelvin): return hectopascals / (287.05 * kelvin)
def kelvin(celsius): return np.asarray(celsius) * 1.0
def rain(): return pd.DataFrame({"mm": [1.5, 2.0]})
def pair(): return (1, 2)
def show(x): print("Total:", x)
def squares(n): return [k * k for k in range(n)]
numbers = iter([1, 2])
class Once:
    def __init__(self): self.answers = [True]
    def __bool__(self): return self.answers.pop()
class Point:
    reads = 0
    def __init__(self, x): self.x = x
    def moved(self): return Point(self.x + 1)
    @property
    def size(self): Point.reads += 1
`;
const imports = `import math, unittest, pytest, numpy as np, pandas as pd
from numpy.testing import *
from lab import *
case = unittest.TestCase()
`;

const SAME_AS_EVAL = [
  "assert density(1020, 298) == 1.1924120508",
  "assert density(1020, 298) == pytest.approx(1.19241, abs=1e-4)",
  "assert 1.19241 == pytest.approx(density(1020, 298), rel=1e-4)",
  "assert abs(1.19241 - density(1020, 298)) < 1e-4",
  "assert math.isclose(density(1020, 298), 1.19241, rel_tol=1e-4)",
  "case.assertAlmostEqual(1.19241, density(1020, 298), places=4)",
  "assert_allclose(desired=density(1020, 298), actual=1.19241, rtol=1e-4)",
];

/** A statement, and what its feedback must say. */
const OTHERS = {
  "assert_array_almost_equal(kelvin([0, 10]), [273.15, 283.15], err_msg='Mind the unit')":
    /The test says: Mind the unit\..*off by 273\.15/,
  "assert np.allclose(kelvin([0, 10]), 0)": /`result\[1\]` is `10`; expected `0`/,
  "assert [density(1, 1), 2] == [pytest.approx(0, abs=0.01), 3]": /`result\[1\]` is `2`; expected `3`/,
  "pd.testing.assert_frame_equal(rain(), pd.DataFrame({'mm': [15.0, 20.0]}))": /10 times too small/,
  "pd.testing.assert_frame_equal(rain(), pd.DataFrame({'mm': [1.5, 2]}, [7, 8]))": /index are different/,
  "case.assertCountEqual(squares(3), [4, 1, 1])": /Missing: `1`/,
  "case.assertTrue(pair()[0] > 1, 'Too few')": /expected more than `1`\. The test says: Too few/,
  "assert pair() == [1, 2]": /of type `tuple`; expected `\[1, 2\]`, of type `list`/,
  "assert (kelvin(1) > 0) is True": /of type `numpy\.bool/,
  "assert Point(1).moved() == Point(3)": /returned `Point\(x=2\)`; expected `Point\(x=3\)`/,
  "assert show(2) == 2": /prints, but does not return/,
  "assert numbers == [1, 2]": /`numbers` is `<list_iterator>`/,
  "assert abs(density(1, 1) - 3) < math.nan": /expected `3`/,
  "assert set(pair()) <= {1}": /expected all of its items to be in `\{1\}`/,
  "assert len(pair()) == {1, 2}": /; expected `\{1, 2\}`/,
  "assert set(pair()) > {1, 2}": /expected something other than `\{1, 2\}`/,
  "assert squares(0) == [(1, 2)]": /expected `\[\(1, 2\)\]`/,
  "assert (Once() or 1) and not (Once() or 1) and 1 or squares(0)": /is `\[\]`; expected it to be true/,
  "assert squares(9)[1:] == squares(8)":
    /should be equal\. At `\[0\]`, the first has `1` and the second has `0`/,
  "assert len(pair()) > squares(3)[2]": /The first should be more than the second/,
};

test("every kind of assertion is explained as an `eval` check is, under `asserts` and `pytest`", async () => {
  const statements = [...SAME_AS_EVAL, ...Object.keys(OTHERS)];
  const tests = `${imports}${statements.map((line, index) => `def test_${index}(): ${line}\n`).join("")}
def test_printed(capsys):
    show(3)
    seen = capsys.readouterr()
    assert seen.out == "total: 3\\n"
@pytest.fixture
def point(): return Point(1)
def test_fixture(point): assert point.x == LIMIT
def test_nothing_was_used_up(): assert (list(numbers), Point.reads) == ([1, 2], 0)
`;
  const { checks } = await checkExercise({
    "lab.py": `${lab}import pytest, unittest`,
    "test_lab.py": tests,
    "exercise.yml": manifestFor(
      "lab.py",
      [
        { eval: "density(1020, 298)", expect: { equals: 1.19241, tolerance: { relative: 1e-4 } } },
        { pytest: "test_lab.py" },
        ...statements.map((asserts) => ({ setup: imports.replace("from lab import *", ""), asserts })),
      ],
      { diagnosis: "off" },
    ),
  });
  const [underEval, underPytest, ...underAsserts] = checks;
  expect(underEval.feedback.suggestion).toContain("100 times too small");
  const said = ({ feedback: { message, suggestion, blocks = [] } }) =>
    [message, suggestion, ...blocks.map(({ text }) => text)].join(" ");
  for (const results of [underPytest.tests, underAsserts]) {
    for (const index of SAME_AS_EVAL.keys())
      expect(results[index].feedback).toMatchObject({
        message: expect.stringContaining(`failed. ${underEval.feedback.message}`),
        suggestion: underEval.feedback.suggestion,
      });
    const others = results.slice(SAME_AS_EVAL.length, statements.length).map(said);
    expect(others).toEqual(Object.values(OTHERS).map((pattern) => expect.stringMatching(pattern)));
    expect(others.slice(-2).join()).not.toContain("expected");
  }
  const [printed, fixture, last] = underPytest.tests.slice(statements.length);
  expect(said(printed)).toContain("Only upper and lower case differ");
  expect(fixture.feedback.message).toContain("`point.x` is `1`. `LIMIT` is `3`. The two should be equal.");
  expect(last.passed).toBe(true);
});
