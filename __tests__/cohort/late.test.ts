import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseReport } from "../../src/report/read.ts";
import { folderWith, writeFiles } from "../support/files.ts";
import { grade, read, rowsOf, smallExercise, worth } from "./grading.ts";
import { repositoriesIn } from "./repositories.ts";

test("a repository gets what its best commit earns after the penalty", async () => {
  const tasks = [
    { id: "code", file: "work.py", checks: [{ eval: "x", points: 6, expect: { equals: 1 } }] },
    { id: "essay", checks: [{ manual: { file: "essay.md" }, points: 4 }] },
  ];
  const [starter, done] = [
    { "work.py": "x = 0", "essay.md": "Write here." },
    { "work.py": "x = 1", "essay.md": "Because." },
  ];
  const cwd = folderWith({
    "exercise/exercise.yml": { version: 1, diagnosis: "off", tasks },
    "exercise/work.py": starter["work.py"],
    "exercise/essay.md": starter["essay.md"],
    "submissions/mailed/work.py": done["work.py"],
    "submissions/mailed/essay.docx": done["essay.md"],
    "roster.csv": "student,due,submitted\nabsent\nexcused,2027-03-05T12:00Z\nmailed,,2027-03-03T12:00Z",
  });
  const { commit, git } = repositoriesIn(cwd);
  commit("idle", "01", starter);
  for (const student of ["excused", "late"]) {
    commit(student, "01", starter);
    commit(student, "04", done);
  }
  const inTime = commit("tidier", "02", done);
  commit("tidier", "03", { "work.py": "x = 1  # done" });
  commit("excused", "09", { "exercise.yml": "# An update" }, "teacher");
  const firstDraft = commit("writer", "01", { "work.py": done["work.py"] });
  commit("writer", "03", done);
  // The instructor's own commits, of which one is merged with the student's work on its second side.
  commit("idle", "09", { "FEEDBACK.md": "Please start" });
  git("late", ["checkout", "-b", "stale", "HEAD~"]);
  commit("late", "09", { "FEEDBACK.md": "Well done" });
  git("late", ["merge", "main", "-m", "Merge"], "2027-03-09T13:00Z");
  commit("unlucky", "01", done);
  commit("unlucky", "02", { "work.py": "x = " });
  commit("fork", "01", done);
  commit("fork", "01", starter);
  git(".", ["clone", "fork", "fork2"]);
  commit("fork", "02", { "HINT.md": "Start with x" });

  // Solutions that were written before the due date, and pulled after it.
  commit("pulled", "01", { ...starter, "HINT.md": "Pull later" }, "teacher");
  git("pulled", ["checkout", "-b", "solutions"]);
  commit("pulled", "02", done, "teacher");
  git(".", ["clone", "pulled", "pulled2"]);
  git("pulled", ["checkout", "main"]);
  git("pulled", ["merge", "--no-ff", "solutions", "-m", "Merge"], "2027-03-09T13:00Z");
  // The template's starter is worded otherwise than today's.
  commit("reworded", "01", { ...done, "HINT.md": "Old" }, "teacher");
  commit("reworded", "01", { ...starter, "work.py": "x = 0  # Change this." }, "teacher");
  git(".", ["clone", "reworded", "reworded2"]);
  commit("reworded", "02", { "work.py": "x = 2" });
  commit("partial", "01", { "work.py": "x = 3" });
  const lost = git("partial", ["rev-parse", "HEAD:work.py"]);
  commit("partial", "02", { "work.py": "x = 4" });
  rmSync(join(cwd, "submissions/partial/.git/objects", lost.slice(0, 2), lost.slice(2)));

  const run = async (marks, ...more) => {
    writeFiles(cwd, { "marks.csv": `student,task,points\n${marks.join("\n")}` });
    const { stdout, stderr } = await grade(
      cwd,
      "out",
      "--roster",
      "roster.csv",
      "--marks",
      "marks.csv",
      ...more,
    );
    const rows = rowsOf(cwd, "out");
    const grades = Object.values(rows).map(
      (row) => `${row.student} ${row.score} ${row.status} ${row.handed_in}`,
    );
    return { stdout, stderr, rows, grades };
  };
  const due = ["--due", "2027-03-02T12:00Z", "--late-penalty", "10%"];
  const first = await run(
    ["excused", "late", "tidier", "unlucky", "writer"].map((student) => `${student},essay,4`),
    ...due,
  );
  expect(first.grades).toEqual([
    "absent 0 absent absent",
    "excused 10 graded on time",
    "fork 0 unmarked empty",
    "fork2 0 unmarked empty",
    "idle 0 unmarked empty",
    "late 8 graded late",
    "mailed 5.4 unmarked late",
    "partial 0 unmarked on time",
    "pulled 1.2 unmarked late",
    "pulled2 6 unmarked on time",
    "reworded 0 unmarked on time",
    "reworded2 0 unmarked on time",
    "tidier 10 graded on time",
    "unlucky 10 graded on time",
    "writer 9 graded late",
  ]);
  expect(read(cwd, "out/index.html")).toContain("On the roster, but no submission was found.");
  expect(read(cwd, "out/marking.html")).toContain("Found: <code>essay.docx</code>. Look in the submission.");
  expect(first.rows.unlucky.note).toContain("is newer, but would earn less");
  expect(first.rows.partial.note).toContain("1 earlier commit could not be read");
  expect(first.stderr).toMatch(/another student has too \(1\): pulled2\n/);
  expect(first.rows.tidier.commit).toBe(inTime);
  expect(parseReport(read(cwd, "out/late/report.json"))).toMatchObject({
    score: 8,
    late: { days: 2, penalty: 2 },
  });

  expect(read(cwd, "out/tidier/feedback.md")).toContain("came late, and would earn no more");
  expect(read(cwd, "out/excused/feedback.md")).not.toContain("came late");

  // A poor late essay costs nothing, and new points for the late commit never reach the starter in time.
  const second = await run(["writer,essay,0.5", "writer,code,5", "late,code,5", "absent,essay,3"], ...due);
  expect(second.stdout).toContain("Graded 0 students; 14 had not changed.");
  expect(second.rows).toMatchObject({
    writer: { score: "5", commit: firstDraft, status: "graded" },
    late: { score: "4" },
    absent: { score: "3", status: "absent" },
  });

  const { grades, rows } = await run([], "--before", "2027-03-02T12:00Z");
  expect(rows.unlucky.score).toBe("0");
  const toldOfBetter = Object.values(rows).filter(({ note }) => /earlier commit `\w+` more: 6/.test(note));
  expect(toldOfBetter.map(({ student }) => student)).toEqual(["unlucky"]);
  expect(grades.filter((line) => !line.startsWith("fork")).slice(0, 5)).toEqual([
    "absent 0 absent absent",
    "excused 6 unmarked on time",
    "idle 0 unmarked empty",
    "late 0 unmarked late",
    "mailed 0 unmarked late",
  ]);
});

test("work that a rebase or a squash dated anew is named, with the date that it had", async () => {
  const cwd = folderWith(smallExercise);
  const { commit, git } = repositoriesIn(cwd);
  for (const student of ["late", "rebased", "squashed"]) commit(student, "01", { "work.py": worth[0] });
  commit("late", "09", { "work.py": `${worth[2]} # late` });
  commit("rebased", "02", { "work.py": worth[2] });
  git("rebased", ["commit", "--amend", "--no-edit", "--date=2027-03-02T12:00Z"], "2027-03-09T12:00Z");
  git("squashed", ["checkout", "-b", "work"]);
  commit("squashed", "02", { "work.py": worth[2] });
  git("squashed", ["checkout", "main"]);
  commit("squashed", "09", { "work.py": worth[2] });

  const { stderr } = await grade(cwd, "out", "--due", "2027-03-05", "--late-penalty", "10%");
  expect(stderr).toMatch(/first written.*\(1\): rebased\n/);
  expect(rowsOf(cwd, "out")).toMatchObject({
    late: { score: "1.2", note: "4 days late." },
    rebased: { score: "1.2", note: expect.stringContaining("was written at 2027-03-02T12:00:00Z") },
    squashed: { score: "1.2", note: expect.stringContaining("was in time, but on another branch") },
  });
  await grade(cwd, "out", "--before", "2027-03-05");
  expect(rowsOf(cwd, "out").rebased.note).toContain("was written at 2027-03-02T12:00:00Z");
});
