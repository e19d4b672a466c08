import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { manifestDigest } from "../../src/check/digests.ts";
import { Grader } from "../../src/cohort/final-grade.ts";
import { Results } from "../../src/cohort/results.ts";
import { teamsOf } from "../../src/cohort/roster.ts";
import { loadExercise } from "../../src/manifest/load.ts";
import { folderWith, notebook, writeFiles } from "../support/files.ts";
import { grade, read, rowsOf, scoresOf } from "./grading.ts";
import { repositoriesIn } from "./repositories.ts";

const exercise = (tolerance) => ({
  "exercise/exercise.yml": {
    version: 1,
    diagnosis: "off",
    tasks: [
      { id: "code", file: "work.py", checks: [{ eval: "x", points: 6, expect: { equals: 1, tolerance } }] },
      { id: "essay", checks: [{ manual: {}, points: 4 }] },
    ],
  },
});

test("a group shares its grade, a member has a mark of their own, and a regrade says what it changed", async () => {
  const roster = (due) =>
    `student,github,login,group,repository,due\nann,octo-a,u1,red,,\nbo,octo-b,u2,red,,${due}\ncy,octo-c,u3,,course/other,\ndi,octo-d,u4,,,`;
  const cwd = folderWith({
    ...exercise(0.001),
    "roster.csv": roster(""),
    "marks.csv": "student,task,points,comment\nred,essay,4,Clear\ncy,essay,4,\ndi,essay,4,",
    "export.csv": "Student,ID,SIS Login ID,Section,Lab (1)\nA,1,u1,S,\nB,2,u2,S,",
  });
  const { commit, git } = repositoriesIn(cwd);
  commit("py-lab-red", "02", { "work.py": "x = 1" });
  git("py-lab-red", ["remote", "add", "origin", "https://x:secret@github.com/course/py-lab-red.git"]);
  commit("py-lab-octo-c", "01", { "work.py": "x = 1.01" });
  commit("py-lab-octo-d", "01", { "work.py": "x = 1" });
  const sheets = ["--roster", "roster.csv", "--marks", "marks.csv", "--canvas", "export.csv"];
  const run = () => grade(cwd, "out", ...sheets, "--due", "2027-03-01T12:00Z", "--late-penalty", "10%");
  await grade(cwd, "out", "--due", "2027-03-01T12:00Z");
  await run();
  expect(read(cwd, "out/changes.csv")).toContain("cy,0,4,Marks: `essay` from none to 4.");
  expect(readdirSync(join(cwd, "out")).filter((name) => !name.includes("."))).toEqual([
    "ann",
    "bo",
    "cy",
    "di",
  ]);
  expect(scoresOf(cwd, "out")).toEqual({ ann: 9, bo: 9, cy: 4, di: 10 });
  expect(rowsOf(cwd, "out").bo).toMatchObject({ group: "red", submission: "py-lab-red" });

  writeFiles(cwd, {
    ...exercise(0.1),
    "roster.csv": roster("2027-03-03T12:00Z"),
    "marks.csv": `${read(cwd, "marks.csv")}\nbo,essay,1,You wrote little`,
    // What an interrupted run leaves behind must not hide the grades that were given.
    "out/results.jsonl": `${read(cwd, "out/results.jsonl")}${read(cwd, "out/results.jsonl").split("\n")[0].replace('"finished":true', '"finished":false')}\n{"student":"cy"}\n`,
  });
  const { stderr } = await run();
  const moved = "The due date moved from 2027-03-01T12:00:00Z to 2027-03-03T12:00:00Z.";
  const excused = "The work was 1 day late at a cost of 1, and is not late.";
  expect(parse(read(cwd, "out/changes.csv"), { bom: true })).toEqual([
    ["student", "before", "after", "reason"],
    ["ann", "9", "10", `${moved} ${excused}`],
    ["bo", "9", "7", `${moved} Marks: \`essay\` from 4 to 1. ${excused}`],
    [
      "cy",
      "4",
      "10",
      "There is a change in the manifest or a file of its expectations. Checks: `x` in `code` from 0 to 6.",
    ],
  ]);
  expect(stderr).toContain("3 grades changed since the last run, and 1 fell:\n  bo: 9 → 7.");
  expect(read(cwd, "out/canvas.csv")).toContain("A,1,u1,S,10\nB,2,u2,S,7");
  expect(read(cwd, "out/bo/feedback.md")).toMatch(/Clear.*You wrote little/s);
  expect(read(cwd, "out/ann/feedback.md")).not.toContain("You wrote little");

  const results = await Results.open(join(cwd, "out/results.jsonl"), "r");
  const shared = new Grader(results.run).sharedGradeOf(results.get("bo"));
  results.close();
  expect(shared.report.tasks[1].manual).toMatchObject([{ score: 4, comment: "Clear" }]);
  expect(teamsOf({ ...results.run, shard: { index: 1, count: 2 } })).toEqual([["ann", "bo"], ["di"]]);
  const red = { host: "github.com", name: "course/py-lab-red" };
  expect(results.run.repositories).toEqual([
    { student: "ann", ...red },
    { student: "bo", ...red },
    { student: "cy", name: "course/other" },
  ]);

  expect((await run()).stderr).toContain("No earlier grade changed.");
  expect(existsSync(join(cwd, "out/changes.csv"))).toBe(false);
});

test("a change in any file that the manifest names has the students graded again", async () => {
  const against = { right: ["good"], wrong: ["bad"] };
  const tasks = [
    { id: "tests", checks: [{ pytest: { path: "test_own.py", against } }] },
    { id: "lab", file: "lab.ipynb", checks: [{ lint: { tool: "ruff", config: "style.toml" } }] },
  ];
  const folder = folderWith({
    "exercise.yml": { version: 1, originals: { "lab.ipynb": "source.ipynb" }, tasks },
    "good/a.py": "a = 1",
    "bad/a.py": "a = 1",
    "style.toml": "",
    "source.ipynb": notebook("a = 1"),
  });
  const digests = new Set();
  for (const change of [
    {},
    { "bad/__pycache__/a.pyc": "no change" },
    { "bad/a.py": "a = 2" },
    { "style.toml": "line-length = 60" },
    { "source.ipynb": notebook("a = 2") },
  ]) {
    writeFiles(folder, change);
    digests.add(manifestDigest(await loadExercise({ folder })));
  }
  expect(digests.size).toBe(4);
});
