import { mkdirSync, readdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli, startCli } from "../support/cli.ts";
import { folderWith, manifestFor, notebook, writeFiles } from "../support/files.ts";
import { grade, gradeArguments, read, rowsOf, scoresOf, smallExercise, worth } from "./grading.ts";

test("odd names and layouts get their rows, and a fault is no zero", async () => {
  const names = ["=1+1", "a;@b", 'café "x", y', "<img src=x onerror=alert(1)>", "$&", "9", "10", "__proto__"];
  const cwd = folderWith({
    ...smallExercise,
    ...Object.fromEntries(names.map((name) => [`submissions/${name}/work.py`, worth[2]])),
    "submissions/zipped/repository-main/work.py": worth[1],
    "submissions/zipped/__MACOSX/x": "",
    "submissions/course/exercise/work.py": worth[1],
    "submissions/course/other/work.py": worth[2],
    "submissions/linked/README.md": "",
    "submissions/index.html/work.py": worth[2],
    "submissions/late.zip": "",
    "submissions/.git/HEAD": "",
  });
  symlinkSync("../9", join(cwd, "submissions/linked/exercise"));
  symlinkSync("nowhere", join(cwd, "submissions/dangling"));
  const { code, stderr } = await grade(cwd, "submissions/out");
  expect(code).toBe(3);
  expect(stderr).toMatch(
    /Passing over 1 file.*late.zip.*2 students could not be graded.*dangling: .*broken link/s,
  );
  expect(scoresOf(cwd, "submissions/out")).toEqual({
    ...Object.fromEntries(["'=1+1", "a;'@b", ...names.slice(2)].map((name) => [name, 2])),
    ...{ zipped: 1, course: 1, linked: 0, dangling: "fault", "index.html": "fault" },
  });
  const rows = rowsOf(cwd, "submissions/out");
  expect(rows.zipped.note).toBe("Graded the folder `repository-main`.");
  expect(rows.dangling).toMatchObject({ score: "", a: "", max_score: "2" });
  expect(read(cwd, "submissions/out/grades.csv")).toMatch(/\n9,.*\r\n10,/);
  expect(read(cwd, "submissions/out/index.html")).not.toContain("<img src=x");
  expect(readdirSync(join(cwd, "submissions/out/dangling"))).toEqual(["feedback.html", "feedback.md"]);

  await grade(cwd, "submissions/out", "--path", "other");
  expect(scoresOf(cwd, "submissions/out")).toMatchObject({ course: 2, 9: 0 });
  expect(read(cwd, "submissions/out/9/feedback.md")).toContain("has no folder `other`");
});

test("an answer is found wherever it lies alone, and one that may have been missed is named", async () => {
  const files = {
    "portal/Submission attachment(s)/work.py": worth[2],
    "portal/timestamp.txt": "",
    "renamed/work (1).py": worth[2],
    "packed/work.zip": "",
    "copy/work.py": worth[0],
    "copy/final/work.py": worth[2],
    "twice/one/work.py": worth[1],
    "twice/two/work.py": worth[2],
    "example/examples/work.py": worth[2],
    "example/README.md": "",
    "right/work.py": worth[2],
    "right/work_old.py": worth[0],
    "plain/work.py": worth[1],
    "plain/test_work.py": "",
    "plain/helper.py": "",
    "plain/.ipynb_checkpoints/work.py": "",
  };
  const cwd = folderWith({ ...smallExercise, "exercise/examples/work.py": "", "exercise/README.md": "" });
  writeFiles(join(cwd, "submissions"), files);
  const { code, stderr } = await grade(cwd, "out");
  expect(code).toBe(0);
  expect(stderr).toMatch(/3 students lost points, and may.*\n {2}copy: Not graded/);
  const rows = Object.values(rowsOf(cwd, "out")).map(({ student, score, note }) => [student, score, note]);
  expect(rows).toEqual([
    ["copy", "0", "Not graded: `final/work.py`."],
    ["example", "0", ""],
    ["packed", "0", "Not found: `work.py`. Found: `work.zip`."],
    ["plain", "1", ""],
    ["portal", "2", "Graded the folder `Submission attachment(s)`."],
    ["renamed", "2", "Graded `work (1).py` as `work.py`."],
    ["right", "2", ""],
    ["twice", "0", "Not found: `work.py`. Found: `one/work.py` and `two/work.py`."],
  ]);
});

test("an exercise whose tasks name no file is found by its solution's files", async () => {
  const cwd = folderWith({
    "exercise/exercise.yml": {
      version: 1,
      tasks: [{ id: "a", checks: [{ command: "python lib/work.py" }] }],
    },
    "exercise/solution/lib/work.py": "",
    "submissions/one/repository-main/lib/work.py": "",
  });
  await grade(cwd, "out");
  expect(rowsOf(cwd, "out").one).toMatchObject({ score: "1", note: "Graded the folder `repository-main`." });
});

test("a second run regrades only what changed", async () => {
  const manifest = { ...smallExercise["exercise/exercise.yml"], protected: ["data"] };
  const cwd = folderWith({
    "exercise/exercise.yml": manifest,
    "exercise/data/value": "1",
    "submissions/one/work.py": "a = b = int(open('data/value').read())",
    "submissions/two/work.py": worth[0],
  });
  const run = async (files, ...more) => {
    writeFiles(cwd, files);
    return (await grade(cwd, "out", ...more)).stdout.split("\n")[0];
  };
  expect(await run({})).toBe("Graded 2 students.");
  const written = statSync(join(cwd, "out/one/report.json")).mtimeMs;
  rmSync(join(cwd, "out/two"), { recursive: true });
  const harmless = {
    "exercise/README.md": "",
    "submissions/one/data/value": "0",
    "submissions/two/work.py": worth[0],
  };
  expect(await run({ ...harmless, "submissions/one/.git/HEAD": "" })).toBe(
    "Graded 0 students; 2 had not changed.",
  );
  expect(read(cwd, "out/two/feedback.md")).toContain("0/2");
  expect(await run({ "submissions/two/work.py": worth[1] })).toBe("Graded 1 student; 1 had not changed.");
  expect(statSync(join(cwd, "out/one/report.json")).mtimeMs).toBe(written);
  expect(scoresOf(cwd, "out")).toEqual({ one: 2, two: 1 });

  expect(await run({ "exercise/data/value": "0" })).toBe("Graded 2 students.");
  expect(scoresOf(cwd, "out")).toEqual({ one: 0, two: 1 });
  expect(await run({ "exercise/exercise.yml": { ...manifest, seed: 1 } })).toBe("Graded 2 students.");
  const installing = gradeArguments("out").filter((argument) => argument !== "--no-install");
  const { stdout } = await runCli(installing, { cwd, env: { EXERCISE_CHECKER_CACHE: folderWith() } });
  expect(stdout).toContain("Graded 2 students.");
});

test("earlier grades are neither overwritten by others nor left looking final", async () => {
  const cwd = folderWith({
    ...smallExercise,
    "other/exercise.yml": manifestFor("work.py", [{ run: {} }]),
    "submissions/one/work.py": worth[2],
    "submissions/two/work.py": worth[2],
    "late/three/work.py": worth[2],
    "mine/grades.csv": "mine",
  });
  await grade(cwd, "out");
  const refusals = await Promise.all([
    grade(cwd, "out", "--manifest", "other"),
    runCli(gradeArguments("out").with(1, "late"), { cwd }),
    grade(cwd, "mine"),
  ]);
  refusals.push(await runCli(["merge", "out", "--out", "submissions"], { cwd }));
  expect(refusals).toMatchObject(
    ["another exercise", "other students", "holds grades.csv", "holds one and two"].map((cause) => ({
      code: 2,
      stderr: expect.stringContaining(cause),
    })),
  );
  expect(read(cwd, "mine/grades.csv")).toBe("mine");
  expect(scoresOf(cwd, "out")).toEqual({ one: 2, two: 2 });

  writeFiles(cwd, {
    "submissions/one/work.py": worth[0],
    "submissions/two/work.py": "import time; time.sleep(99)",
  });
  const { child, finished } = startCli(gradeArguments("out", "--jobs", "1"), { cwd });
  await expect.poll(() => read(cwd, "out/one/feedback.md"), { timeout: 60_000 }).toContain("0/2 points");
  child.kill("SIGINT");
  await finished;
  expect(readdirSync(join(cwd, "out"))).toEqual(["one", "results.jsonl", "two"]);
});

test("students who share a warm worker share nothing else", async () => {
  const cwd = folderWith();
  const peek = (path) =>
    `try: seen.append(open(${JSON.stringify(join(cwd, path))}).read())\nexcept OSError: pass`;
  const checks = [
    { eval: "float(np.pi)", expect: { equals: Math.PI } },
    { eval: "seen", expect: { equals: [] } },
  ];
  writeFiles(cwd, {
    "exercise/exercise.yml": { version: 1, tasks: [{ id: "score", file: "work.ipynb", checks }] },
    "submissions/first/work.ipynb": notebook("import numpy as np", "np.pi = 3; seen = []; open('left', 'w')"),
    "submissions/second/work.ipynb": notebook(
      "import glob, numpy as np\nseen = glob.glob('left')",
      ...["submissions/first/work.ipynb", "out/results.jsonl", "exercise/exercise.yml"].map(peek),
    ),
  });
  await grade(cwd, "out", "--jobs", "1");
  const { confinement } = JSON.parse(read(cwd, "out/second/report.json"));
  expect(scoresOf(cwd, "out")).toEqual({ first: 1, second: confinement.level === "full" ? 2 : 1 });
  expect(rowsOf(cwd, "out").first["task score"]).toBe("1");
});

test.each([
  [["--shard", "5/4"], "--shard 5/4 is not a shard"],
  [["--jobs", "0"], "a whole number from 1"],
  [["--before", "2027-02-30"], "is not a time"],
  [["--path", "../other"], "leads out of the submissions"],
  [["--out", "submissions/one/out"], "would write among the submissions"],
  [["--manifest", "typo/exercise.yml"], "typo/exercise.yml"],
  [["--out", "foreign"], "was not written by exercise-checker"],
  [["--out", "submissions/one"], "is a student's folder"],
])("refuses %j", async (more, message) => {
  const cwd = folderWith({
    ...smallExercise,
    "typo/exercise.yml": manifestFor("work.py", [{ eval: "a +", expect: { equals: 1 } }]),
    "foreign/results.jsonl": '{"a": 1}\n',
    "submissions/one/work.py": "",
  });
  mkdirSync(join(cwd, "submissions/two"));
  expect(await grade(cwd, "out", ...more)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
