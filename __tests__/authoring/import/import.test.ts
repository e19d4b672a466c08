import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitInstalls } from "../../../src/authoring/import/command-line.ts";
import { ownerOfTestFile } from "../../../src/authoring/import/test-owner.ts";
import { loadExercise } from "../../../src/manifest/load.ts";
import { contentsOf } from "../../support/authoring.ts";
import { checkExercise, runCli } from "../../support/cli.ts";
import { folderWith } from "../../support/files.ts";
import { OFFLINE } from "../../support/graders.ts";

const JSON_PATH = ".github/classroom/autograding.json";

test("autograding.json keeps its points and verdicts", async () => {
  const greet = { run: "python3 greet.py", input: "Ada" };
  const cases = [
    [true, { ...greet, output: "Name? Hello, Ada\r\n", comparison: "exact" }],
    [false, { ...greet, output: "Hello, Ada", comparison: "exact" }],
    [true, { ...greet, output: " Hello " }],
    [false, { ...greet, output: "hello", comparison: "included" }],
    [true, { ...greet, output: "^Name.*Ada$", comparison: "regex" }],
    [false, { ...greet, output: "^Hello", comparison: "regex" }],
    [false, { run: "echo done; exit 1", output: "done" }],
    [
      true,
      {
        setup: "echo noise; echo 42 > made.txt; cd /",
        run: "cat made.txt",
        output: "42",
        comparison: "exact",
      },
    ],
    [false, { setup: "false", run: "true" }],
    [true, { setup: "sudo -H pip3 install pytest numpy", run: "pytest -v test_a.py -k good", output: "" }],
    [false, { setup: "sudo apt-get install -y graphviz", run: "python3 -m pytest test_a.py" }],
    [true, { setup: "./install.sh", run: "pytest test_skips.py" }],
    [true, { run: "pytest assignment.py" }],
  ];
  const tests = cases.map(([, fields], index) => ({
    name: "Case",
    points: 2 ** index,
    timeout: 0.5,
    ...fields,
  }));
  const folder = folderWith({
    [JSON_PATH]: {
      tests: [...tests, { name: "Odd", run: "true", output: "(", comparison: "regex", points: 3 }],
    },
    "greet.py": 'print()\nprint("Hello,", input("Name? "))',
    "test_a.py": "def test_good(): pass\ndef test_bad(): assert False",
    "test_skips.py": "import pytest\ndef test_good(): pass\ndef test_later(): pytest.skip()",
    "install.sh": "#!/bin/sh\nset -e\n# (for plots)\npip install matplotlib\n",
    "assignment.py": "def test_own(): pass",
  });
  const { stdout } = await runCli(["import", folder, "--no-trial"]);
  for (const note of [
    "`sudo apt-get install -y graphviz` is not carried over",
    "Odd is left out, with its 3 points",
  ]) {
    expect(stdout).toContain(note);
    expect(contentsOf(folder)["exercise.yml"]).toContain(note);
  }
  const manifest = await loadExercise({ folder });
  expect(manifest).toMatchObject({
    python: { requirements: ["pytest", "numpy", "matplotlib"] },
    protected: ["test_a.py", "test_skips.py"],
  });
  expect(manifest.tasks[0].checks[0].limits.time).toBe(30);
  expect(manifest.tasks.at(-1).file).toBe("assignment.py");
  const { checks } = await checkExercise(folder);
  expect(checks.map(({ score, maxScore }) => [score, maxScore])).toEqual(
    cases.map(([passes], index) => [passes ? 2 ** index : 0, 2 ** index]),
  );
  expect(await runCli(["import", folder])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("already has"),
  });
});

test("classroom.yml's three graders, and its other steps", async () => {
  const grader = (kind) => `uses: classroom-resources/autograding-${kind}-grader@v1`;
  const path = ".github/workflows/classroom.yml";
  const folder = folderWith({
    "requirements.txt": "numpy",
    "sum_test.py": "",
    [path]: `jobs:
  grade:
    steps:
      - uses: actions/checkout@v4
      - { uses: actions/setup-python@v5, with: { python-version: 3.10 } }
      - uses: actions/setup-java@v4
      - run: |
          python -m pip install --upgrade pip
          if [ -f requirements.txt ]; then pip install -r requirements.txt; fi
          make data
      - { id: a, ${grader("command")}, with: { test-name: Runs, command: python3.10 a.py, max-score: 5 } }
      - id: b
        ${grader("io")}
        with: { test-name: Adds, command: python a.py, input: 2, expected-output: 4.0, comparison-method: contains, timeout: 2, max-score: 3 }
      - { id: c, name: Tests, ${grader("python")}, with: { max-score: 10 } }
      - { id: d, ${grader("command")}, with: { test-name: Extra, command: "true", max-score: 1 } }
      - { uses: classroom-resources/autograding-grading-reporter@v1, with: { runners: "a,b,c" } }
`,
  });
  const { stdout } = await runCli(["import", join(folder, path), "--no-trial"]);
  for (const note of ["actions/setup-java@v4", "`make data`", "Extra: the reporter"])
    expect(stdout).toContain(note);
  const manifest = await loadExercise({ folder });
  expect(manifest).toMatchObject({
    python: { version: "3.10", requirements: ["-r requirements.txt"] },
    protected: ["sum_test.py"],
  });
  expect(manifest.tasks.flatMap((task) => task.checks)).toMatchObject([
    { name: "Runs", points: 5, line: "python a.py", limits: { time: 600 } },
    { name: "Adds", points: 3, stdin: "2", expect: { stdout: { contains: ["4.0"] } }, limits: { time: 120 } },
    { name: "Tests", points: 10, target: ".", partial: true },
    { name: "Extra", points: 0 },
  ]);
});

test.each([
  [{}, "has no Classroom tests"],
  [
    { [JSON_PATH]: '{"tests": [\n{"run": "true", "points": "ten"}]}' },
    "autograding.json:2: `points` must be a number",
  ],
])("%j is refused", async (files, cause) => {
  expect(await runCli(["import", folderWith(files)])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(cause),
  });
});

test("installs are taken out of a line, and every other command stays or is listed", () => {
  const commands = fc.constantFrom(
    {
      text: "sudo -H pip3 install -q 'numpy>=2' pandas>=2 >/dev/null",
      requirements: ["numpy>=2", "pandas>=2"],
    },
    { text: "python -m pip install -U pip" },
    { text: "pip install --index-url x y", impossible: true },
    { text: "npm ci", impossible: true },
    { text: "echo 'a; pip install b && c' 2>&1", stays: true },
    { text: 'python a.py "(1)" | head', stays: true },
  );
  fc.assert(
    fc.property(fc.array(commands), fc.constantFrom(" && ", "; ", "\n"), (line, joint) => {
      const texts = (key) => line.filter((command) => command[key]).map(({ text }) => text);
      expect(splitInstalls(line.map(({ text }) => text).join(joint))).toEqual({
        requirements: line.flatMap(({ requirements = [] }) => requirements),
        impossible: texts("impossible"),
        rest: texts("stays").join(joint),
      });
    }),
  );
});

const OWN_TESTS = "def area(w, h):\n    return w * h\ndef test_area():\n    assert area(2, 3) == 6\n";

test.each([
  ["grades.py", "print(int(input()) > 5)", "student"],
  ["grade_calculator.py", "def mean(marks):\n    return sum(marks) / 2", "student"],
  ["contest.py", OWN_TESTS, "student"],
  ["main.py", "import lab\nprint(lab.area(1, 2))", "student"],
  ["test_it.py", OWN_TESTS.replace("return w * h", "pass"), "student"],
  ["check_lab.py", "from lab import area\ndef test_area():\n    assert area(2, 3) == 6", "instructor"],
  [
    "test.py",
    "import absent\ndef run():\n    return absent.x\ndef test_x():\n    assert run()",
    "instructor",
  ],
  ["autograder.py", "import subprocess\nsubprocess.run(['python', 'lab.py'], check=True)", "instructor"],
  ["test_it.py", OWN_TESTS, { doubt: expect.stringContaining("its own `area`") }],
  ["check.py", `import lab\n${OWN_TESTS}`, { doubt: expect.stringContaining("other code") }],
])("%s with %j belongs to %j", (file, text, owner) => {
  expect(ownerOfTestFile(folderWith({ [file]: text, "lab.py": "" }), file)).toEqual(owner);
});

test("a file that may be either is refused until a flag says whose it is, and points for no work are shown", async () => {
  const folder = folderWith({
    [JSON_PATH]: { tests: [{ name: "Runs", run: "python test_it.py" }] },
    "test_it.py": OWN_TESTS,
  });
  expect(await runCli(["import", folder])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--student-file test_it.py.*\n.*--protect test_it.py/),
  });
  const { stdout } = await runCli(["import", folder, "--student-file", "test_it.py", ...OFFLINE]);
  expect(stdout).toContain("✗ blank files: 1/1, full marks for no work");
  expect((await loadExercise({ folder })).protected).toEqual([]);
});

test("a test that uses one function of the students' gets it as its `answer`, and no other test gets one", async () => {
  const targets = {
    "test_geo.py::test_area": "area",
    "test_geo.py::TestTank::test_volume": "volume",
    "test_geo.py::test_both": undefined,
    "test_geo.py::test_module": undefined,
    "test_geo.py": undefined,
    "test_star.py::test_area": "area",
    "test_star.py::test_unwritten": undefined,
  };
  const folder = folderWith({
    [JSON_PATH]: { tests: Object.keys(targets).map((name) => ({ name, run: `pytest ${name}` })) },
    "geo.py": "def area(r):\n    pass\ndef volume(r, h):\n    pass\n",
    "test_geo.py": `import geo as g
from geo import area
def test_area():\n    assert area(1) == 3
def test_both():\n    assert g.volume(1, 1) == area(1)
def test_module():\n    assert getattr(g, "volume")(1, 1) == area(1)
class TestTank:\n    def test_volume(self):\n        assert g.volume(1, 2) == 6
    def test_other(self):\n        assert area(2) == 12\n`,
    "test_star.py": `from geo import *
def test_area():\n    r = 1\n    assert abs(area(r)) == 3
def test_unwritten():\n    assert side(area(1)) == 1\n`,
  });
  expect(await runCli(["import", folder, "--no-trial"])).toMatchObject({ code: 0 });
  const { tasks } = await loadExercise({ folder });
  expect(tasks.map(({ answer }) => answer[0]?.name)).toEqual(Object.values(targets));
  expect(tasks[0].file).toBe("geo.py");
});
