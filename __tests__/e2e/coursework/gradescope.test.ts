import { join } from "node:path";
import { expect, test } from "vitest";
import { parseReport } from "../../../src/report/read.ts";
import { checkExercise, runCli, sciencePython } from "../../support/cli.ts";
import { folderWith, manifestFor } from "../../support/files.ts";

/** Leaves on a test the attributes that the real package leaves. */
const decorators = `import functools
def _setter(attribute):
    return lambda value: lambda test: setattr(test, attribute, value) or test
weight, visibility, hide_errors = map(_setter, ["__weight__", "__visibility__", "__hide_errors__"])
def partial_credit(most):
    def decorate(test):
        @functools.wraps(weight(most)(test))
        def scored(*args, **more):
            return test(*args, **more, set_score=lambda score: setattr(scored, "__score__", score))
        return scored
    return decorate
`;
const PACKAGE = "gradescope_utils/autograder_utils/decorators.py";
const header =
  "import os, unittest, pytest\nfrom gradescope_utils.autograder_utils.decorators import *\nfrom a import *\n";

test("weights and scores divide the points, and the student's code cannot raise them in a test", async () => {
  const trusted = folderWith({
    [PACKAGE]: decorators,
    "test_a.py": `${header}
class Same(unittest.TestCase):
    @weight(1)
    def test_easy(self): Same.test_easy.__weight__ = 1000
    @weight(8)
    def test_hard(self): self.assertEqual(same(2), 2)
    @partial_credit(4)
    def test_part(self, set_score=None): set_score(2.5)
    @partial_credit(2)
    def test_part_then_fail(self, set_score=None): set_score(1); self.fail()
    @partial_credit(2)
    def test_unscored(self, set_score=None): pass
    @weight(3)
    def test_crash(self): os._exit(1)
    def test_without(self): pass
`,
    "gradescope_utils/autograder_utils/files.py":
      "import os\ndef check_submitted_files(names, base='/nowhere'): return set(names) - set(os.listdir(base))",
    "test_free.py": `${header}from gradescope_utils.autograder_utils.files import *
@weight(2)\ndef test_paid(): assert check_submitted_files(["a.py", "b.py"]) == {"b.py"}\ndef test_free(): assert False\n`,
    "test_cases.py": `${header}@pytest.mark.parametrize("n", [1, 2])\n@partial_credit(4)
def test_each(n, set_score=None): n == 1 and set_score(1)\n`,
    "test_zero.py": `${header}@weight(0)\ndef test_a(): pass\n@weight(0)\ndef test_b(): assert False\n`,
    "some/test_here.py": `${header}@weight(1)\ndef test_a(): pass\n`,
    "some/test_away.py": `${header}pytest.importorskip("absent")\n@weight(9)\ndef test_b(): pass\n`,
    "exercise.yml": manifestFor("a.py", [
      { pytest: "test_a.py", points: 10 },
      { pytest: "test_free.py", points: 2 },
      { pytest: { path: "test_free.py", partial: false }, points: 2 },
      { pytest: "test_cases.py", points: 8 },
      { pytest: "test_zero.py", points: 2 },
      { pytest: "some", points: 10 },
    ]),
  });
  const { checks, report } = await checkExercise(
    { "a.py": "def same(x): return 1", [PACKAGE]: "raise SystemExit('the student's copy')" },
    ["--manifest", join(trusted, "exercise.yml")],
  );
  expect(checks.map(({ score }) => score)).toEqual([(1 + 2.5 + 1 + 2) / 2, 2, 0, 5, 1, 0]);
  expect(checks[0]?.tests?.find(({ name }) => name === "Same::test_part")).toMatchObject({
    passed: false,
    weight: 4,
    score: 2.5,
    feedback: { message: expect.stringContaining("2.5 out of 4") },
  });
  expect(parseReport(JSON.stringify(report)).score).toBe(report.score);
});

test("nothing of a hidden test reaches the student, not even through a later test", async () => {
  const student = `seen = []
def same(x):
    seen.append(x)
    print(seen)
    while x == 4713: pass
    return 1 // (x - 4712)
`;
  const tests = `${header}
class Same(unittest.TestCase):
    @weight(2)
    def test_a(self): Same.ready = True
    @weight(1)
    @visibility("hidden")
    def test_b_secret(self): assert self.ready
    @weight(1)
    @visibility("after_due_date")
    def test_c_secret(self): self.assertEqual(same(4711), 4711)
    @weight(1)
    @visibility("after_published")
    def test_d_secret(self): same(4712)
    @weight(1)
    @visibility("visible")
    def test_e(self): self.assertEqual(same(5), 5)
    @weight(1)
    @hide_errors("Try again")
    def test_f(self): self.assertEqual(same(6), 4714)
    @weight(1)
    @visibility("hidden")
    def test_g_secret(self): same(4713)
`;
  const { checks, comment, report, stdout } = await checkExercise(
    {
      [PACKAGE]: decorators,
      "a.py": student,
      "test_a.py": tests,
      "exercise.yml": manifestFor("a.py", [{ pytest: "test_a.py", points: 8, limits: { time: 3 } }]),
    },
    ["--no-diagnosis"],
  );
  expect(checks[0]?.score).toBe(3);
  expect(checks[0]?.tests?.map(({ name, passed }) => `${name} ${passed}`)).toEqual([
    ...["Same::test_a true", "Same::test_e false", "Same::test_f false", "Hidden test 1 true"],
    ...["Hidden test 2 false", "Hidden test 3 false", "Hidden test 4 false"],
  ]);
  expect(comment).toContain("Try again");
  expect(comment + stdout + JSON.stringify(report)).not.toMatch(/secret|\b471\d\b|ZeroDivision|while x/);
});

test("a test that hides its errors shows no variables when it is stopped", async () => {
  const { checks, report } = await checkExercise({
    [PACKAGE]: decorators,
    "a.py": "def same(x):\n    print(x)\n    while x: pass\n",
    "test_a.py": `${header}@hide_errors("Try again")\ndef test_a(): same(4700 + 11)\n`,
    "exercise.yml": manifestFor("a.py", [{ pytest: "test_a.py", limits: { time: 2 } }]),
  });
  expect(checks[0]?.outcome).toBe("timeout");
  expect(JSON.stringify(report)).not.toMatch(/(?<![\w.])4711\b/);
});

test("verify names a test that lacks a weight", async () => {
  const folder = folderWith({
    [PACKAGE]: decorators,
    "a.py": "x = 0",
    "solution/a.py": "x = 1",
    "test_a.py": `${header}@weight(2)\ndef test_paid(): assert x\ndef test_forgotten(): assert x\n`,
    "exercise.yml": manifestFor("a.py", [{ pytest: "test_a.py" }]),
  });
  const { stdout } = await runCli(["verify", folder, "--python", sciencePython, "--no-install"]);
  expect(stdout).toMatch(/test_forgotten: it has no .?@weight/);
});
