import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readNeeds } from "../../../src/environment/requirements/requirements.ts";
import { renderClassroom50 } from "../../../src/report/classroom50.ts";
import { renderGradescope } from "../../../src/report/gradescope.ts";
import { parseReport } from "../../../src/report/read.ts";
import { withSolution } from "../../support/authoring.ts";
import { checkExercise, runCli, sciencePython, start } from "../../support/cli.ts";
import { folderWith, notebook, projectRoot, writeFiles } from "../../support/files.ts";
import { load, refusal, withChecks } from "../../support/manifests.ts";

const ruff = (more = {}) => ({ lint: { tool: "ruff", select: ["F"], each: 1, ...more }, points: 10 });
const mypy = (more = {}) => ({ lint: { tool: "mypy", each: 1, ...more }, points: 10 });
const tasksWith = (...tasks) => ({
  version: 1,
  tasks: tasks.map((task, index) => ({ id: `t${index}`, ...task })),
});
const foundIn = ({ feedback }) =>
  (feedback?.findings ?? []).map(({ place: { file, cell, line }, rule }) =>
    [file, cell, line, rule].filter(Boolean).join(" "),
  );
const check = (files) => runCli(["check", folderWith(files), "--python", sciencePython, "--no-install"]);

test("the manual's example gives the score and the words that it says", async () => {
  const page = readFileSync(join(projectRoot, "docs/lint.md"), "utf8");
  const [tasks, settings, answer] = [...page.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, text]) => text);
  const { report, checks } = await checkExercise({
    "exercise.yml": { version: 1, tasks: parse(tasks) },
    "mypy.ini": settings,
    "mean.py": answer,
  });
  expect(checks.map(({ score }) => score)).toEqual([5, 0.5, 0]);
  const { message, details, suggestion } = checks[1].feedback;
  expect([message, ...details, suggestion]).toEqual(
    [...page.matchAll(/^> (?:- )?(\w.*)/gm)].map(([, text]) => text),
  );
  expect(parseReport(JSON.stringify(report)).score).toBe(5.5);
  expect(JSON.parse(renderGradescope(report)).tests[1]).toMatchObject({ score: 0.5, max_score: 2 });
  const variables = new Proxy({}, { get: () => "x" });
  expect(JSON.parse(renderClassroom50(report, variables))).toMatchObject({ score: 5, "max-score": 8 });
});

test("nothing of the student's changes what the tools find, unless comments are allowed", async () => {
  const impostor = "raise SystemExit(0)\n";
  const checks = [
    ruff({ select: ["F", "I"] }),
    ruff({ select: ["F", "I"], "allow-ignore": true }),
    mypy(),
    mypy({ "allow-ignore": true }),
    ruff({ select: undefined, config: "pyproject.toml" }),
  ];
  const instructors = folderWith({
    "exercise.yml": tasksWith({ file: "lab.py", env: { PYTHONPATH: ".", MYPYPATH: "stubs" }, checks }),
    "pyproject.toml": '[tool.ruff]\nfix = true\nlint.select = ["F401"]\n',
  });
  const result = await checkExercise(
    {
      "lab.py": `# ruff: noqa
# isort: skip_file
import sys  # ruff: ignore[F401]
from typing import no_type_check as unchecked
from helper import half
"""
# mypy: ignore-errors
"""
a: str = half(2)  #type:ignore
@ unchecked
def f() -> int:
    return ""
`,
      "helper.py": "def half(n: int) -> float:\n    return 'not counted'\n",
      "helper.pyi": "def half(n: int) -> str: ...\n",
      "lab.pyi": "",
      "builtins.py": "",
      "ruff.toml": "[lint]\nselect = []\n",
      "pyproject.toml": "[tool.ruff]\nlint.select = []\n[tool.mypy]\nignore_errors = true\n",
      "mypy.ini": "[mypy]\nignore_errors = True\nplugins = ruff.py\n",
      "setup.cfg": "[mypy]\nignore_errors = True\n",
      ".gitignore": "*.py\n",
      "ruff.py": impostor,
      "runpy.py": impostor,
      "mypy/__init__.py": impostor,
    },
    ["--manifest", join(instructors, "exercise.yml")],
  );
  expect(result.checks.map(foundIn)).toEqual([
    ["lab.py 3 I001", "lab.py 3 F401"],
    [],
    ["lab.py 9 assignment", "lab.py 12 return-value"],
    [],
    ["lab.py 3 F401"],
  ]);
  expect(result.checks.map(({ score }) => score)).toEqual([8, 10, 8, 10, 9]);
});

test("a notebook's findings are on their cells, and its magics are none", async () => {
  const lab = notebook(
    "# Text",
    "%matplotlib inline\nimport math\nimport json\nimport os\n!pip install \\\n  nothing",
    "%%bash\nls -l $HOME",
    "pip install nothing",
    "%%time\nfiles = !ls\nfor file in files:\n    !echo {file}\ndisplay(files)\ncount: int = 'many'",
    "%timeit -n 3 math.sqrt(2)\n%time text = json.dumps(1)\nmath.sqrt?\nprint(text, absent)",
    { source: "print 1", tags: ["raises-exception"] },
    "%%capture shown\nprint(1)",
    "import sys\n!{sys.executable} -V\nimport asyncio\nimport otter\nawait asyncio.sleep(otter)\nshown",
  );
  lab.cells[0].cell_type = "markdown";
  const { checks } = await checkExercise({
    "exercise.yml": tasksWith(
      { file: "my lab.ipynb", checks: [ruff({ select: ["F", "E", "W", "B"] }), mypy()] },
      { file: "runs.ipynb", checks: [ruff()] },
    ),
    "my lab.ipynb": lab,
    "runs.ipynb": notebook("%run helper.py", "print(from_helper)"),
  });
  expect(checks.map(foundIn)).toEqual([
    ["my lab.ipynb 2 4 F401", "my lab.ipynb 6 4 F821"],
    ["my lab.ipynb 5 6 assignment", "my lab.ipynb 6 4 name-defined"],
    [],
  ]);
  expect(checks[0].feedback.details[0]).toMatch(/^In cell 2 line 4: `os` is imported but never used/);
});

test("folders hold the student's own code, under whatever names", async () => {
  const wrong = "import os\nx: int = ''\n";
  const limits = { time: "10ms", memory: "16MiB" };
  const { checks } = await checkExercise({
    "exercise.yml": {
      ...tasksWith({ limits, checks: [ruff({ paths: ["."], each: 3 }), mypy({ paths: ["."] })] }),
      protected: ["given.py"],
    },
    "given.py": wrong,
    ".old/lab.py": wrong,
    "one/abc.py": wrong,
    "two/abc.py": Buffer.from(`# coding: latin-1\r\n${wrong}# é\r\n`, "latin1"),
    "-my-package/__init__.py": "",
    "-my-package/part.py": `from . import other\n${wrong}`,
    "-my-package/other.py": "",
  });
  expect(foundIn(checks[1])).toEqual([
    "-my-package/part.py 3 assignment",
    "one/abc.py 2 assignment",
    "two/abc.py 3 assignment",
  ]);
  expect(checks[0].feedback.details[1]).toContain("`one/abc.py` line 1 and `two/abc.py` line 2: `os`");
  expect(checks.map(({ score }) => score)).toEqual([0, 7]);
});

test("no code, or code that cannot be read, earns nothing", async () => {
  const files = {
    "blank.py": '"""To do."""\n# later\npass\n',
    "broken.py": "def f(:\n",
    "stray.py": "return 1\n",
    "blank.ipynb": notebook("%matplotlib inline", "# later"),
    "broken.ipynb": notebook("x = 1", "%time x\nif x"),
    "package/__init__.py": "",
  };
  const paths = [...Object.keys(files).slice(0, -1), "package", "absent.py", "absent"];
  const checks = [...paths.map((path) => ruff({ paths: ["sound.py", path] })), mypy({ paths: ["sound.py"] })];
  const result = await checkExercise({
    ...files,
    "sound.py": "import broken\nprint(broken)\n",
    "exercise.yml": tasksWith({ checks }),
  });
  expect(result.report.score).toBe(0);
  expect(result.checks.map(({ feedback }) => feedback.message)).toEqual(
    [
      /^`blank.py` .* no Python code/,
      /line 1 of `broken.py`/,
      /'return' outside function/,
      /^`blank.ipynb` .* no Python code/,
      /line 2 of cell 2/,
      /^`package` .* no Python code/,
      /no file `absent.py`/,
      /^`absent` .* no Python code/,
      /^mypy could not check your code/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

describe("settings", () => {
  test.each([
    ["{ tool: pylint }", "ruff"],
    ["{ select: [F] }", "`tool`"],
    ["{ tool: mypy, select: [F] }", "`select` takes Ruff's rules"],
    ["{ tool: ruff, select: ['F,E'] }", "not a rule's code"],
    ["{ tool: ruff, select: [] }", "`select`"],
    ["{ tool: ruff, each: 0 }", "0.01"],
    ["{ tool: ruff, each: 1 }, points: 0", "no points for `each`"],
    ["{ tool: ruff, config: absent.toml }", "does not exist"],
    ["{ tool: ruff, config: mypy.ini }", ".toml"],
    ["{ tool: ruff, paths: ['*.py'] }", "no patterns"],
    ["{ tool: ruff, paths: [notes.txt] }", "neither a .py file"],
    ["{ tool: ruff, paths: [../a.py] }", "outside"],
    ["{ tool: ruff }, stdin: x", "would be ignored"],
    ["{ tool: ruff }", "no code to read", "notes.txt"],
  ])("%s is refused with its line", async (lint, reason, file = "a.py") => {
    const message = await refusal({
      "exercise.yml": withChecks(`- { lint: ${lint} }`, file),
      "mypy.ini": "",
    });
    expect(message).toContain("exercise.yml:6");
    expect(message).toContain(reason);
  });

  test.each([
    ["tool: ruff\n    select:\n      - F\n      - Q9", /exercise.yml:10: Ruff .*`Q9`/],
    ["tool: ruff\n    select: [E2]", /exercise.yml:8: Ruff .*preview/],
    ["tool: mypy\n    config: mypy.ini", /exercise.yml:8: mypy .*strct/],
    ["tool: mypy\n    config: plugin.ini", /exercise.yml:8: mypy .* plugin.ini:2: Can't find plugin/],
  ])("that the tool refuses are the instructor's error: %j", async (lint, message) => {
    const files = {
      "a.py": "x = 1\n",
      "mypy.ini": "[mypy]\nstrct = True\n",
      "plugin.ini": "[mypy]\nplugins = a.py\n",
    };
    const { code, stderr } = await check({ ...files, "exercise.yml": withChecks(`- lint:\n    ${lint}`) });
    expect(stderr).toMatch(message);
    expect(code).toBe(2);
  });

  test("only the tool that is used is installed", async () => {
    const manifest = await load({ "exercise.yml": withChecks("- lint: { tool: mypy }") });
    expect((await readNeeds(manifest)).requirements.map(({ text }) => text)).toEqual(["mypy"]);
  });
});

test("a tool that fails is a fault, and no grade", async () => {
  const python = join(folderWith(), "bin", "python");
  await start(sciencePython, ["-m", "venv", "--without-pip", join(python, "../..")]).finished;
  const where = await start(python, ["-c", "import site; print(site.getsitepackages()[0])"]).finished;
  writeFiles(where.stdout.trim(), {
    "ruff-1.dist-info/METADATA": "Name: ruff\nVersion: 1\n",
    "ruff.py": "raise OSError('a damaged installation')",
  });
  const folder = folderWith({ "exercise.yml": withChecks("- lint: { tool: ruff }"), "a.py": "x = 1\n" });
  const { code, stderr } = await runCli(["check", folder, "--python", python, "--no-install"]);
  expect(stderr).toMatch(/Ruff failed, so there is no score.*a damaged installation/s);
  expect(code).toBe(3);
});

test("`verify` warns of a starter that earns points, and of a command that runs a linter", async () => {
  const commands = ["true || python -m ruff check .", "true || X=1 flake8 lab.py", "echo ruff black.py"];
  const checks = [{ eval: "x", expect: { equals: 2 } }, ruff(), ...commands.map((command) => ({ command }))];
  const { stdout } = await withSolution(
    "verify",
    folderWith({
      "exercise.yml": tasksWith({ file: "lab.py", checks }),
      "lab.py": "import math\nx = ...\n",
      "solution/lab.py": "x = 2\n",
    }),
  );
  expect(stdout).toContain("the starter earns `lint` points");
  expect([...stdout.matchAll(/exercise.yml:\d+: `(.*)`/g)].map(([, line]) => line)).toEqual(
    commands.slice(0, 2),
  );
});
