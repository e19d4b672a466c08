import { expect, test } from "vitest";
import { loadExercise } from "../../../src/manifest/load.ts";
import { contentsOf } from "../../support/authoring.ts";
import { runCli, sciencePython } from "../../support/cli.ts";
import { folderWith } from "../../support/files.ts";
import { answer, block, code, imported, notebookOf, raw, testCell, text } from "../../support/graders.ts";

const SOLVED = "def area(w, h):\n    return w * h\n";
const STUB = 'def area(w, h):\n    """Of a rectangle."""\n    ...\n';
const HELPER = "def sides():\n    return 2, 3\ndef hook():\n    pass\n";

const okNotebook = (cells, ...examples) => {
  const suites = [{ cases: examples.map((each) => ({ code: `>>> ${each}\nTrue` })) }];
  return notebookOf(
    cells.map((each) => code(each)),
    { otter: { tests: { q1: { name: "q1", points: 4, suites } } } },
  );
};

async function layoutOf({ folder, stderr }) {
  expect(stderr).toBe("");
  const files = Object.keys(contentsOf(folder)).filter((file) => file !== "exercise.yml");
  return { files, protected: (await loadExercise({ folder })).protected };
}

test.each([
  [SOLVED, "solution/lab.py"],
  [STUB, "lab.py"],
])("the module that the tests call is the student's, and its helper is not: %j", async (module, place) => {
  const cells = ["from lab import *\nimport util", "out = area(*util.sides())", "grader.check('q1')"];
  const result = await imported({
    "lab.ipynb": okNotebook(cells, "area(1, 5) == 5", "out == 6"),
    "lab.py": module,
    "util.py": HELPER,
  });
  expect(await layoutOf(result)).toEqual({ files: ["lab.ipynb", place, "util.py"], protected: ["util.py"] });
  expect(contentsOf(result.folder)["lab.ipynb"]).toContain("out = area");
});

test("a module that only a given one imports is the student's too, if it is left empty", async () => {
  const files = {
    "lab.ipynb": okNotebook(["import harness"], "harness.run() == 6"),
    "harness.py": "import lab, util\ndef run():\n    util.hook()\n    return lab.area(*util.sides())\n",
    "lab.py": STUB,
    "util.py": `${HELPER}def more():\n    return 1\n`,
  };
  const result = await imported(files, ".", ["--no-trial", "--protect", "harness.py"]);
  expect(await layoutOf(result)).toEqual({
    files: ["harness.py", "lab.ipynb", "lab.py", "util.py"],
    protected: ["harness.py", "util.py"],
  });
});

test("a solved module behind a solved one is not handed out unasked, unless no point needs it", async () => {
  const files = {
    "lab.ipynb": okNotebook(["import harness"], "harness.run() == 6"),
    "harness.py": "import lab, util\ndef run():\n    util.sides()\n    return lab.area(2, 3)\n",
    "lab.py": SOLVED,
    "util.py": HELPER,
  };
  const { code, stderr } = await imported(files, ".", []);
  expect([code, stderr.match(/who writes \S+/g)]).toEqual([2, ["who writes `lab.py`:"]]);
  const settled = await imported(files, ".", [
    "--no-trial",
    "--student-file",
    "lab.py",
    "--protect",
    "harness.py",
  ]);
  expect((await layoutOf(settled)).protected).toEqual(["harness.py", "util.py"]);
});

test("a module that earns most points for an untouched notebook is the student's", async () => {
  const files = {
    "lab.ipynb": okNotebook(["import lab", "name = ..."], "lab.area(1, 5) == 5"),
    "lab.py": SOLVED,
  };
  const result = await imported(files, ".", []);
  expect(await layoutOf(result)).toEqual({ files: ["lab.ipynb", "solution/lab.py"], protected: [] });
  expect(result.stdout).toMatch(/✓ solution: 4\/4\n +✓ starter: 0\/4\nNext/);
});

test("a module that may be either is refused, and each flag settles it", async () => {
  const files = {
    "lab.ipynb": okNotebook(["import lab", "out = lab.area(2, 3)"], "out == 6"),
    "lab.py": SOLVED,
  };
  const [refused, students, given, misspelt] = await Promise.all(
    [[], ["--student-file", "lab.py"], ["--protect", "./lab.py"], ["--protect", "lap.py"]].map((flags) =>
      imported(files, ".", ["--no-trial", ...flags]),
    ),
  );
  expect(refused).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/who writes `lab.py`.*\n.*--student-file lab.py.*\n.*--protect lab.py/),
  });
  expect((await layoutOf(students)).files).toContain("solution/lab.py");
  expect((await layoutOf(given)).protected).toEqual(["lab.py"]);
  expect(misspelt).toMatchObject({ code: 2, stderr: expect.stringContaining("has no `lap.py`") });
});

test("nbgrader's settings say what is cut, what is handed out and what students write", async () => {
  const result = await imported(
    {
      "nbgrader_config.py": `c = get_config()
c.ClearSolutions.begin_solution_delimeter = "BSOL"
c.ClearSolutions.end_solution_delimeter = "ESOL"
c.ClearHiddenTests.begin_test_delimeter = "BTEST"
c.ClearHiddenTests.end_test_delimeter = "ETEST"
c.Autograde.exclude_overwriting = {"ps1": ["shapes.py", "out/mine.txt"], "ps2": ["util.py"]}
c.CourseDirectory.ignore.append("*.key")
c.IncludeHeaderFooter.header = "source/header.ipynb"
c.Execute.timeout = 2 * 60`,
      "source/header.ipynb": notebookOf([text("Welcome")]),
      "source/ps1/ps.ipynb": notebookOf([
        code("from shapes import area"),
        answer("x", "kept = 1\n# BSOL\nx = 'SECRET'\n# ESOL"),
        testCell("t", 2, "assert area(1, 1)\n# BTEST\nassert x == 'SECRET'\n# ETEST"),
      ]),
      "source/ps1/shapes.py": SOLVED,
      "release/ps1/shapes.py": STUB,
      "source/ps1/util.py": HELPER,
      "source/ps1/answers.key": "SECRET",
      "source/ps1/out/given.txt": "",
      "source/ps1/written.py": "SECRET = 1",
      "source/ps1/more.ipynb": notebookOf([
        answer("w", "%%writefile written.py\n# BSOL\nSECRET = 1\n# ESOL"),
      ]),
    },
    "source/ps1",
  );
  expect(await layoutOf(result)).toEqual({
    files: [
      "out/given.txt",
      "shapes.py",
      "solution/more.ipynb",
      "solution/ps.ipynb",
      "solution/shapes.py",
      "util.py",
    ],
    protected: ["out/given.txt", "util.py"],
  });
  const written = contentsOf(result.folder);
  expect(written["shapes.py"]).toBe(STUB);
  expect(written["solution/ps.ipynb"]).toMatch(/Welcome.*kept.*BEGIN SOLUTION.*BEGIN HIDDEN TESTS/s);
  expect((await loadExercise(result)).tasks[0].checks).toMatchObject([
    { hidden: false, limits: { time: 120 } },
    { hidden: true },
  ]);
});

test("otter's settings give files to students and scale the points, and a result left by a run stays back", async () => {
  const source = notebookOf([
    raw("# ASSIGNMENT CONFIG\nstudent_files: [shapes.py]\ngenerate: { points_possible: 10 }"),
    text("## Ignore the units"),
    ...block(
      "QUESTION\nname: q1",
      ...block(
        "SOLUTION",
        code("import pathlib, shapes\npathlib.Path('a.txt').write_text(str(shapes.area(2, 3))) # SOLUTION"),
      ),
      ...block("TESTS", code("open('a.txt').read() == '6'", {}, "True")),
    ),
  ]);
  const result = await imported({ "hw.ipynb": source, "shapes.py": SOLVED, "a.txt": "6" }, ".", []);
  expect(await layoutOf(result)).toEqual({
    files: ["solution/hw.ipynb", "solution/shapes.py"],
    protected: [],
  });
  expect(result.stdout).toMatch(/✓ solution: 10\/10\n +✓ starter: 0\/10/);
  expect(contentsOf(result.folder)["solution/hw.ipynb"]).toContain("Ignore the units");
});

test.each([
  [
    /which both it and the notebook define/,
    { "lab.ipynb": okNotebook(["from lab import *", SOLVED], "area(1, 5) == 5") },
  ],
  [
    /count twice.*a.ipynb or .*b.ipynb/,
    { "a.ipynb": okNotebook([], "x == 2"), "b.ipynb": okNotebook([], "x == 2") },
  ],
])("a source that has its work twice is refused: %s", async (told, files) => {
  expect(await imported({ ...files, "lab.py": SOLVED })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(told),
  });
});

test("a package that is only guessed from an import is not installed unseen", async () => {
  const source = folderWith({ "lab.ipynb": okNotebook(["import course_tools", "x = ..."], "x == 2") });
  const { stdout } = await runCli(["import", source, "--out", folderWith(), "--python", sciencePython]);
  expect(stdout).toContain("See first that you want `course_tools` installed");
});

test("a helper with markers left in it is not cut unasked, and loses them under --protect", async () => {
  const files = {
    "lab.ipynb": okNotebook(["import util", "x = ..."], "x == 2"),
    "util.py": "def load():\n    ### BEGIN SOLUTION\n    return 2\n    ### END SOLUTION\n",
  };
  expect((await imported(files)).stderr).toContain("it has marked answers, but");
  const { folder } = await imported(files, ".", ["--no-trial", "--protect", "util.py"]);
  expect(contentsOf(folder)["util.py"]).toBe("def load():\n    return 2\n");
});
