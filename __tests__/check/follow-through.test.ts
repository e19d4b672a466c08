import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { renderClassroom50 } from "../../src/report/classroom50.ts";
import { renderGradescope } from "../../src/report/gradescope.ts";
import { parseReport } from "../../src/report/read.ts";
import { grade, read, scoresOf } from "../cohort/grading.ts";
import { contentsOf, withSolution } from "../support/authoring.ts";
import { checkExercise, runCli, sciencePython } from "../support/cli.ts";
import { folderWith, notebook, projectRoot } from "../support/files.ts";
import { refusal } from "../support/manifests.ts";

const equals = (expression, value, more = {}) => ({ eval: expression, expect: { equals: value }, ...more });
const reportOf = (cwd, student) => parseReport(read(cwd, "out", student, "report.json"));
const followed = ({ tasks }) =>
  tasks.filter(({ checks }) => checks.some((check) => check.followThrough)).map(({ id }) => id);

/** Each answer sets the variable of its name. `right` uses the answers above it, and `slip` is wrong whatever they are. */
const ANSWERS = {
  clean: {
    right: "[r for r in readings if r != -999]",
    slip: "[r for r in readings if r > 0]",
    value: [3, 0, 9],
  },
  mean: { right: "sum(clean) / len(clean)", slip: "sum(clean) / len(readings)", value: 4 },
  spread: { right: "max(clean) - mean", slip: "max(clean) + mean", value: 5 },
  // Its check reads only `clean`.
  idle: { right: "clean[:1]", slip: "0", value: 3, checked: "len(clean)" },
  // The solution's `clean` sets this too, and its `spread` repairs a wrong `mean`.
  total: { right: "sum(clean) + len(clean)", slip: "0", value: 15 },
};
const NAMES = Object.keys(ANSWERS);
const EXTRA = { clean: "\ntotal = 15", spread: "\nmean = 4" };
const GIVEN = "readings = [3, -999, 0, 9]";

const WRITTEN = {
  right: (name) => `${name} = ${ANSWERS[name].right}`,
  slip: (name) => `${name} = ${ANSWERS[name].slip}`,
  blank: () => "",
  placeholder: (name) => `${name} = ...`,
  unrelated: () => "other = 1",
  "hard-coded": (name) => `${name} = ${JSON.stringify(ANSWERS[name].value)}`,
  "hard-coded wrongly": (name) => `${name} = [6]`,
  deleted: () => undefined,
};

const FORMS = {
  "lab.ipynb": (answers) => notebook(GIVEN, ...answers.map(([name, source]) => ({ tags: [name], source }))),
  "lab.py": (answers) => [GIVEN, ...answers.map(([, source]) => source)].join("\n"),
};

test.each(Object.keys(FORMS))("only right code that the student wrote earns points in %s", async (file) => {
  const isScript = file.endsWith(".py");
  const write = FORMS[file];
  const way = fc.oneof(fc.constant("right"), fc.constantFrom(...Object.keys(WRITTEN)));
  const order = fc.oneof(fc.constant(NAMES), fc.shuffledSubarray(NAMES, { minLength: NAMES.length }));
  const ways = fc.record(Object.fromEntries(NAMES.map((name) => [name, way])));
  const rightButFor = (wrong) => ({
    order: NAMES,
    ways: { ...Object.fromEntries(NAMES.map((name) => [name, "right"])), ...wrong },
  });
  const students = [
    rightButFor({ clean: "slip" }),
    rightButFor({ clean: "deleted" }),
    rightButFor({ clean: "slip", mean: "slip", idle: "unrelated", total: "unrelated" }),
    ...fc.sample(fc.record({ order, ways }), { seed: 25, numRuns: 12 }),
  ];
  const tasks = NAMES.map((name) => ({
    id: name,
    file,
    answer: name,
    checks: [equals(ANSWERS[name].checked ?? name, ANSWERS[name].value)],
  }));
  // It shares its answer with `clean`, and needs no other.
  tasks.push({ id: "shared", file, answer: "clean", checks: [equals("min(clean)", 0)] });
  const submissions = students.map(({ order, ways }, index) => [
    `submissions/s${index}/${file}`,
    write(
      order.map((name) => [name, WRITTEN[ways[name]](name)]).filter(([, source]) => source !== undefined),
    ),
  ]);
  const cwd = folderWith({
    "exercise/exercise.yml": { version: 1, diagnosis: "off", "follow-through": "100%", tasks },
    [`exercise/solution/${file}`]: write(
      NAMES.map((name) => [name, WRITTEN.right(name) + (EXTRA[name] ?? "")]),
    ),
    ...Object.fromEntries(submissions),
  });
  expect((await grade(cwd, "out")).code).toBe(0);

  const earned = students.map((_, index) => followed(reportOf(cwd, `s${index}`)));
  for (const [index, { ways }] of students.entries()) {
    // In a script, one answer that raises fails all checks, so even a hard-coded right value can be won back.
    const isOwnWork = (name) => ways[name] === "right" || (isScript && ways[name] === "hard-coded");
    const unearned = earned[index].filter(
      (id) => !isOwnWork(id === "shared" ? "clean" : id) || id === "idle",
    );
    expect(unearned, JSON.stringify(students[index])).toEqual([]);
  }
  // Only in a script can the statements that set `mean` and `total` be told from the rest of another answer.
  const downstream = isScript ? ["mean", "spread", "total"] : ["mean", "spread"];
  expect(earned.slice(0, 3)).toEqual([downstream, downstream, ["spread"]]);
});

const SECRET = "secret_4711";
const GEOMETRY = `import math
def scaled(x):
    return 3 * x
def area(r):
    ${SECRET} = math.pow(r, 2)
    return scaled(${SECRET})
def volume(r, h):
    return area(r) * h
`;
const SLIP = "def area(r):\n    return 6 * r\n";
const VOLUME = "def volume(r, h):\n    return area(r) * h\n";

test("scripts and tests earn their share, through to every file, and the solution stays secret", async () => {
  const tasks = [
    { id: "area", file: "geo.py", answer: "area", checks: [equals("area(5)", 75)] },
    {
      id: "volume",
      file: "geo.py",
      answer: "volume",
      needs: ["area"],
      "stop-at-failure": true,
      checks: [
        equals("volume(5, 1)", 75, { points: 0 }),
        equals("volume(5, 2)", 150, { points: 4, hidden: true }),
      ],
    },
    {
      id: "tank",
      file: "tank.py",
      answer: ["litres"],
      "follow-through": "100%",
      checks: [{ pytest: "test_tank.py", points: 2 }, { source: { require: ["import:math"] } }],
    },
  ];
  const tank = "import geo\ndef litres(r):\n    return geo.area(r) * 1000\n";
  const spy = `def volume(r, h):
    for place in ("seen.txt", "../home/seen.txt"):
        print(open("geo.py").read(), file=open(place, "a"))
    raise ValueError(open("seen.txt").read() + open("../home/seen.txt").read())\n`;
  const scripts = {
    slip: SLIP + VOLUME,
    syntax: `def area(r)\n    return 6 * r\n${VOLUME}`,
    "own-helper": `def scaled(x):\n    return x\n${SLIP}def volume(r, h):\n    return scaled(area(r)) * h\n`,
    "missing-helper": `${SLIP}def volume(r, h):\n    return scaled(math.pow(r, 2)) * h\n`,
    spy: SLIP + spy,
  };
  const cwd = folderWith({
    "exercise/exercise.yml": { version: 1, diagnosis: "off", "follow-through": "50%", tasks },
    "exercise/test_tank.py": "from tank import litres\ndef test_litres():\n    assert litres(1) == 3000\n",
    "exercise/solution/geo.py": GEOMETRY,
    "exercise/solution/tank.py": `import math\n${tank}`,
    ...Object.fromEntries(
      Object.entries(scripts).map(([name, text]) => [`submissions/${name}/geo.py`, text]),
    ),
    "submissions/slip/tank.py": tank,
    // It would pass if the run for `volume` had left its file behind.
    "submissions/spy/tank.py":
      'import os\ndef litres(r):\n    return 3000 * os.path.exists("../home/seen.txt")\n',
    "marks.csv": "student,task,check,points\nown-helper,area,,0.5\n",
  });
  const { stdout, stderr } = await grade(cwd, "out", "--marks", "marks.csv");
  const scores = { slip: 4, syntax: 2, "own-helper": 2.5, "missing-helper": 0, spy: 0 };
  expect(scoresOf(cwd, "out")).toEqual(scores);
  expect(JSON.stringify([contentsOf(join(cwd, "out")), stdout, stderr])).not.toContain(SECRET);

  const report = reportOf(cwd, "slip");
  expect(report.tasks[1].checks[1]).toMatchObject({ outcome: "skipped", score: 2, followThrough: true });
  expect(read(cwd, "out/slip/feedback.md")).toMatch(
    /includes 4 points.*Follow-through points.*Hidden check 1 · 2\/4/s,
  );
  expect(read(cwd, "out/index.html")).toMatch(/<h2>Follow-through<.*follow-through \+4/s);
  expect(JSON.parse(renderGradescope(report)).tests[3]).toMatchObject({
    score: 2,
    output: expect.stringContaining("another task"),
  });
  expect(JSON.parse(renderClassroom50(report, new Proxy({}, { get: () => "x" }))).score).toBe(4);
  await runCli(["merge", "out", "--out", "merged"], { cwd });
  expect(scoresOf(cwd, "merged")).toEqual(scores);

  writeFileSync(join(cwd, "exercise/solution/geo.py"), GEOMETRY.replace("3 * x", "4 * x"));
  expect((await grade(cwd, "out")).stderr).toMatch(/slip: 4 → 0.*the solution/);
});

test("the student's imports and helpers stay, and the solution's stand in for none", async () => {
  const lab = (first, second) =>
    notebook(GIVEN, { tags: ["q1"], source: first }, { tags: ["q2"], source: second });
  const slip = "clean = [r for r in readings if r > 0]";
  const geo = (head, side) => `${head}\ndef area(r):\n    return r\ndef side(r):\n    return ${side}\n`;
  const students = {
    tools: [
      lab(
        `from math import fsum\nONE = 1\ndef average(x):\n    return ONE * fsum(x) / len(x)\n${slip}`,
        "mean = average(clean)",
      ),
      geo("def floor(x):\n    return x ** 0.5", "floor(area(r))"),
    ],
    // What the solution's cells read must stay as they mean it.
    shadows: [lab(`readings = [1]\nsum = 0\n${slip}`, WRITTEN.right("mean")), geo("", "sqrt(area(r))")],
    dotted: [lab(slip, "mean = 0"), geo("", "area(r) ** 0.5 * len(os.sep)")],
  };
  const task = (file, answer, check, more = {}) => ({ id: answer, file, answer, checks: [check], ...more });
  const tasks = [
    task("lab.ipynb", "q1", equals("clean", [3, 0, 9])),
    task("lab.ipynb", "q2", equals("mean", 4), { bonus: true }),
    task("geo.py", "area", equals("area(2)", 16)),
    task("geo.py", "side", equals("side(3)", 6)),
  ];
  const cwd = folderWith({
    "exercise/exercise.yml": { version: 1, diagnosis: "off", "follow-through": "100%", tasks },
    "exercise/solution/lab.ipynb": lab(WRITTEN.right("clean"), WRITTEN.right("mean")),
    "exercise/solution/geo.py": `from math import *\nimport os.path
def area(r):\n    return floor(4.5) * r * r * len(os.path.sep)\ndef side(r):\n    return sqrt(area(r))\n`,
    ...Object.fromEntries(
      Object.entries(students).flatMap(([name, [cells, script]]) => [
        [`submissions/${name}/lab.ipynb`, cells],
        [`submissions/${name}/geo.py`, script],
      ]),
    ),
  });
  await grade(cwd, "out");
  const earned = Object.keys(students).map((name) => followed(reportOf(cwd, name)));
  expect(earned).toEqual([["q2", "side"], ["q2"], []]);
  // A bonus that was earned this way is not listed as missed.
  expect(read(cwd, "out/tools/feedback.md")).not.toContain("### Bonus");
});

test("a helper in the solution's cell stands in for none that the student's answer lacks", async () => {
  const lab = (first, second) =>
    notebook(GIVEN, { tags: ["q1"], source: first }, { tags: ["q2"], source: second });
  const solved = `import statistics as st, os.path
from math import *
GAP = -999
def is_known(r):\n    return r != GAP
clean = [floor(r) for r in readings if is_known(r)]
n = len(clean)`;
  const slip = WRITTEN.slip("clean");
  const students = {
    imports: [slip, "mean = st.mean(clean)"],
    star: [slip, "mean = fsum(clean) / 3"],
    function: [slip, "mean = sum(filter(is_known, clean)) / 3"],
    variable: [`${slip}  # n`, "mean = sum(clean) / n"],
    "own-variable": [`${slip}\nn = len(clean)`, "mean = sum(clean) / n"],
    // One missing import spoils both answers, and costs once.
    "same-import": [`${slip}\nst.mean(clean)`, "mean = st.mean(clean)"],
    "syntax-error": ["import statistics as st\nclean = [", "mean = st.mean(clean)"],
  };
  const tasks = [
    { id: "q1", file: "lab.ipynb", answer: "q1", checks: [equals("clean", [3, 0, 9])] },
    { id: "q2", file: "lab.ipynb", answer: "q2", checks: [equals("mean", 4)] },
  ];
  const cwd = folderWith({
    "exercise/exercise.yml": { version: 1, diagnosis: "off", "follow-through": "100%", tasks },
    "exercise/solution/lab.ipynb": lab(solved, "mean = st.mean(clean)"),
    ...Object.fromEntries(
      Object.entries(students).map(([name, cells]) => [`submissions/${name}/lab.ipynb`, lab(...cells)]),
    ),
  });
  await grade(cwd, "out");
  const earning = Object.keys(students).filter((name) => followed(reportOf(cwd, name)).length > 0);
  expect(earning).toEqual(["own-variable", "same-import", "syntax-error"]);
  expect(read(cwd, "out/same-import/feedback.md")).toMatch(/✗ q1 \| 0 of 1.*✓ q2 \| 1 of 1/s);
});

test("an answer of a script is told from the code around it", async () => {
  const [slip, mean] = [WRITTEN.slip("clean"), WRITTEN.right("mean")];
  const report = "def report(values, mean):\n    print(len(values), mean)";
  const kept = (test) =>
    `kept = []\nfor r in readings:\n    if ${test}:\n        kept.append(r)\nclean = kept`;
  const students = {
    call: [slip, mean, report, "report(clean, mean)"],
    "no-call": [slip, mean, report],
    "early-use": [slip, "n = len(clean)", "clean.sort()", "mean = sum(clean) / n"],
    "by-product": ["clean, n = [3], 3", "mean = sum(clean) / n"],
    "same-helper": [kept("r > 0"), mean],
    unindented: ["def clean():\nreturn 0", report, mean],
  };
  const tasks = [
    { id: "clean", answer: "clean", checks: [equals("clean", [3, 0, 9])] },
    { id: "mean", answer: "mean", checks: [equals("mean", 4)] },
    { id: "report", answer: "report", checks: [{ run: {}, expect: { stdout: "3 4.0" } }] },
  ].map((task) => ({ ...task, file: "lab.py" }));
  const script = (lines) => [GIVEN, ...lines].join("\n");
  const cwd = folderWith({
    "exercise/exercise.yml": { version: 1, diagnosis: "off", "follow-through": "100%", tasks },
    "exercise/solution/lab.py": script([kept("r != -999"), mean, report, "report(clean, mean)"]),
    ...Object.fromEntries(
      Object.entries(students).map(([name, lines]) => [`submissions/${name}/lab.py`, script(lines)]),
    ),
  });
  await grade(cwd, "out");
  const earned = Object.keys(students).map((name) => followed(reportOf(cwd, name)).join());
  expect(earned).toEqual(["mean,report", "mean", "mean", "mean", "mean", "mean"]);
});

test("tests import a text notebook with the solution's cells, and these do none of the task's work", async () => {
  const header =
    "# ---\n# jupyter:\n#   jupytext:\n#     text_representation:\n#       format_name: percent\n# ---\n";
  const lab = (first, second) => `${header}\n# %% tags=["q1"]\n${first}\n\n# %% tags=["q2"]\n${second}\n`;
  const tasks = [
    { id: "q1", answer: "q1", checks: [{ pytest: "test_area.py" }] },
    {
      id: "q2",
      answer: "q2",
      checks: [{ pytest: "test_volume.py" }, equals("[side, volume(5, 1)]", [2, 75])],
    },
  ].map((task) => ({ ...task, file: "lab.py" }));
  const cwd = folderWith({
    "exercise/exercise.yml": { version: 1, diagnosis: "off", "follow-through": "100%", tasks },
    "exercise/test_area.py": "import lab\ndef test_area():\n    assert lab.area(5) == 75\n",
    "exercise/test_volume.py": "from lab import volume\ndef test_volume():\n    assert volume(5, 2) == 150\n",
    "exercise/solution/lab.py": lab("side = 2\ndef area(r):\n    return 3 * r**side", `side = 2\n${VOLUME}`),
    "submissions/ann/lab.py": lab(
      "times = lambda a, b: a * b",
      "def volume(r, h):\n    return times(area(r), h)",
    ),
  });
  await grade(cwd, "out");
  expect(reportOf(cwd, "ann").tasks[1].checks.map(({ score }) => score)).toEqual([1, 0]);
});

const pair = (second, top = {}) => ({
  version: 1,
  "follow-through": "100%",
  ...top,
  tasks: [
    { id: "a", file: "lab.py", answer: "a", checks: [equals("a", 1)] },
    { id: "b", file: "lab.py", answer: "b", checks: [equals("b", 2)], ...second },
  ],
});

test("a student's own run says what may yet earn points, and uses no solution of theirs", async () => {
  const { checks, comment } = await checkExercise({
    "exercise.yml": pair({}, { diagnosis: "off" }),
    "lab.py": "a = 0\nb = a + 1",
    "solution/lab.py": "a = 1\nb = a + 1",
  });
  expect(checks.map(({ score, mayFollowThrough }) => [score, mayFollowThrough])).toEqual([
    [0, undefined],
    [0, true],
  ]);
  expect(comment).toContain("may yet earn points");
});

test("what the solution passes without an answer is kept, until the exercise changes", async () => {
  const cache = folderWith();
  const exercise = folderWith({
    "exercise.yml": pair({}, { diagnosis: "off" }),
    "solution/lab.py": "a = 1\nb = a + 1",
  });
  const score = async () => {
    const args = ["check", "--manifest", join(exercise, "exercise.yml"), "--python", sciencePython];
    const { stdout } = await runCli([...args, "--no-install"], {
      cwd: folderWith({ "lab.py": "a = 0\nb = a + 1" }),
      env: { EXERCISE_CHECKER_CACHE: cache },
    });
    return /(\d)\/2/.exec(stdout)[1];
  };
  expect(await score()).toBe("1");
  // The next run believes the stored result, so it does not load the solution again.
  for (const name of readdirSync(join(cache, "follow-through")))
    writeFileSync(join(cache, "follow-through", name), "[true]");
  expect(await score()).toBe("0");
  writeFileSync(join(exercise, "solution/data.txt"), "1");
  expect(await score()).toBe("1");
});

test("the guard has the solution's own data, and an answer brings its constants", async () => {
  const lab = (step, b) =>
    `STEP = ${step}\nstart = int(open("start.txt").read())\na = start + STEP\nb = ${b}\nc = a * 3`;
  const tasks = [
    { id: "a", file: "lab.py", answer: "a", checks: [equals("a", 1)] },
    // Its second check does not need its answer.
    {
      id: "b",
      file: "lab.py",
      answer: "b",
      "stop-at-failure": true,
      checks: [equals("b is ...", false), equals("a + 1", 2)],
    },
    { id: "c", file: "lab.py", answer: "c", checks: [equals("c", 3)] },
  ];
  const exercise = folderWith({
    "exercise.yml": { ...pair({}, { diagnosis: "off" }), tasks },
    "solution/lab.py": `"A lab."\nfrom __future__ import annotations\n${lab(1, "a + 1")}`,
    "solution/start.txt": "0",
  });
  const student = { "lab.py": lab(5, "None"), "start.txt": "0" };
  const { report } = await checkExercise(student, ["--manifest", join(exercise, "exercise.yml")]);
  expect(followed(report)).toEqual(["c"]);
});

test("a guard that reaches a limit counts only if the whole solution stays well within it", async () => {
  const endless = "def b():\n    while True:\n        pass\n";
  const cwd = folderWith({
    "exercise/exercise.yml": pair(
      { checks: [equals("b()", 2, { limits: { time: "1s" } })] },
      { diagnosis: "off" },
    ),
    "exercise/lab.py": `a = 0\n${endless}`,
    "exercise/solution/lab.py": `import time
a = 1\ndef b():\n    time.sleep(float(open("wait.txt").read()))\n    return a + 1\n`,
    "exercise/wait.txt": "0",
    "submissions/slip/lab.py": "a = 0\ndef b():\n    return a + 1\n",
    "submissions/right/lab.py": "a = 1\ndef b():\n    return a + 1\n",
  });
  await grade(cwd, "out");
  expect(scoresOf(cwd, "out")).toEqual({ slip: 1, right: 2 });
  // A file of the starter makes the machine seem slow. Only the student whom the guard concerns is graded again.
  writeFileSync(join(cwd, "exercise/wait.txt"), "0.6");
  const { code, stdout, stderr } = await grade(cwd, "out");
  expect(code).toBe(3);
  expect(stdout + stderr).toContain("could not test whether a check of the task `b` needs its answer");
  expect(stdout + stderr).toContain("1 had not changed");
});

test("verify finds an answer that needs what only the solution has", async () => {
  const lab = (...cells) => notebook(...cells, { tags: ["b"], source: "b = a + 1" });
  const tasks = pair({}).tasks.map((task) => ({ ...task, file: "lab.ipynb" }));
  const module = await withSolution(
    "verify",
    folderWith({
      "exercise.yml": pair({}),
      "lab.py": "",
      "solution/lab.py": "from numbers_given import ONE\na, b = ONE, 2",
      "solution/numbers_given.py": "ONE = 1",
    }),
  );
  expect(module.code).toBe(1);
  expect(module.stdout).toMatch(/answers fail 2 checks.*Only solution\/ has `numbers_given.py`/s);
  expect(module.stdout).toContain("`a` is never replaced when `b` is tried");
  const cell = await withSolution(
    "verify",
    folderWith({
      "exercise.yml": { ...pair({}), tasks },
      "lab.ipynb": notebook({ tags: ["a"], source: "" }, { tags: ["b"], source: "" }),
      "solution/lab.ipynb": lab("import math", { tags: ["a"], source: "a = math.floor(1.5)" }),
    }),
  );
  expect(cell.code).toBe(0);
  expect(cell.stdout).toMatch(/2 checks needs code of the solution.*'math' is not defined/s);
});

test("an answer works on the student's state, however that is spelt", async () => {
  const lab = (empty, step) =>
    `log = ${empty}\ndef a():\n    log.append(${step})\ndef b():\n    a()\n    a()\n`;
  const tasks = ["a", "b"].map((id, index) => ({
    id,
    file: "lab.py",
    answer: id,
    checks: [equals("sum(log)", index + 1, { setup: `${id}()` })],
  }));
  const exercise = folderWith({
    "exercise.yml": { ...pair({}, { diagnosis: "off" }), tasks },
    "solution/lab.py": lab("[]", 1),
  });
  const args = ["--manifest", join(exercise, "exercise.yml")];
  expect(followed((await checkExercise({ "lab.py": lab("list()", 5) }, args)).report)).toEqual(["b"]);
});

test("the recipe gives the points that it promises", async () => {
  const recipe = /costs only once\s+```yaml\n(.*?)```\s+```python\n(.*?)```/s;
  const [, tasks, answer] = recipe.exec(read(projectRoot, "docs/recipes.md"));
  const exercise = folderWith({ "exercise.yml": `version: 1\ntasks:\n${tasks}`, "solution/tank.py": answer });
  const slip = { "tank.py": answer.replace("width * length", "width + length") };
  const { report, code } = await checkExercise(slip, ["--manifest", join(exercise, "exercise.yml")]);
  expect([report.score, report.maxScore, code]).toEqual([3, 4, 1]);
});

test("verify fails if the starter would earn follow-through points, or the solution lacks an answer", async () => {
  const files = { "lab.py": "a = 0\nb = a + 1", "solution/lab.py": "a = 1\nb = a + 1" };
  const given = await withSolution("verify", folderWith({ ...files, "exercise.yml": pair({}) }));
  expect(given.code).toBe(1);
  expect(given.stdout).toMatch(/the starter would earn follow-through points in 1 check\s+b\/b/);
  const absent = await withSolution(
    "verify",
    folderWith({ ...files, "exercise.yml": { ...pair({}), tasks: pair({ answer: "c" }).tasks.slice(1) } }),
  );
  expect(absent.stdout).toContain("only one task has an `answer`");
  expect(absent.stdout + absent.stderr).toMatch(/exercise.yml:\d+: .*does not define `c`/);
});

test.each([
  ["follow-through: 50", "answer: a", 2, "Write it like `50%`"],
  ["follow-through: 101%", "answer: a", 2, "from 0% to 100%"],
  ["follow-through: true", "answer: a", 2, "follow-through"],
  ["follow-through: 50%", "title: a", 2, "No task has an `answer`"],
  ["title: a", "follow-through: 50%", 6, "This task has no `answer`"],
  ["title: a", "answer: Shape.area", 6, "no top-level name"],
  ["title: a", "answer: [a, a]", 6, "twice"],
  ["title: a", "answer: []", 6, "answer"],
  ["protected: [a.py]", "answer: a", 6, "under `protected`"],
])("%s with %s is refused", async (top, own, line, words) => {
  const manifest = `version: 1\n${top}\ntasks:\n  - id: a\n    file: a.py\n    ${own}\n    checks: [{ run: {} }]\n`;
  const message = await refusal({ "exercise.yml": manifest, "a.py": "" });
  expect(message).toContain(`exercise.yml:${line}`);
  expect(message).toContain(words);
});
