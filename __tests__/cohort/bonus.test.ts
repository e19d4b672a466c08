import { beforeAll, expect, test } from "vitest";
import { starterFinding } from "../../src/authoring/verify-finding.ts";
import { isUnbeatable } from "../../src/cohort/earlier-commits.ts";
import { fillExport } from "../../src/cohort/lms/fill.ts";
import { renderClassroom50 } from "../../src/report/classroom50.ts";
import { renderComment } from "../../src/report/comment.ts";
import { renderGradescope } from "../../src/report/gradescope.ts";
import { renderJunit } from "../../src/report/junit.ts";
import { parseReport } from "../../src/report/read.ts";
import { percentOf, reachesPassMark } from "../../src/report/score.ts";
import { decodeResult, publish } from "../action/publishing.ts";
import { classroom50Variables } from "../report/samples.ts";
import { checkExercise } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";
import { GitHub } from "../support/github.ts";
import { load, refusal } from "../support/manifests.ts";
import { grade, read, rowsOf } from "./grading.ts";

const manifest = `version: 1
tasks:
  - id: first
    file: a.py
    stop-at-failure: true
    checks:
      - { eval: extra, bonus: true, points: 2, expect: { equals: 1 } }
      - { eval: a, points: 9, expect: { equals: 1 } }
  - { id: second, file: a.py, needs: [first], checks: [{ eval: b, expect: { equals: 1 } }] }
  - { id: hard, file: a.py, bonus: true, checks: [{ eval: extra, hidden: true, expect: { equals: 1 } }] }
  - { id: harder, file: a.py, bonus: true, needs: [hard], checks: [{ eval: a, expect: { equals: 1 } }] }
`;
const work = {
  all: "a = b = extra = 1",
  plain: "a = b = 1",
  patchy: "a = extra = 1\nb = 0",
  praised: "a = b = 1\nextra = 0",
  late: "a = b = extra = 1",
};
const cwd = folderWith({
  "exercise/exercise.yml": manifest,
  ...Object.fromEntries(Object.entries(work).map(([name, text]) => [`submissions/${name}/a.py`, text])),
  "roster.csv": "student,submitted\nall,\nplain,\npatchy,\npraised,\nlate,2027-03-02T01:00Z\nabsent,\n",
  "marks.csv":
    "student,task,check,points,comment\npraised,second,Bonus,1.5,Well spotted\nabsent,first,bonus,1,\n",
});
const reportOf = (student) => parseReport(read(cwd, "out", student, "report.json"));

beforeAll(async () => {
  const late = ["--due", "2027-03-01T12:00Z", "--late-penalty", "10%"];
  const graded = await grade(cwd, "out", "--roster", "roster.csv", "--marks", "marks.csv", ...late);
  expect(graded).toMatchObject({ code: 0 });
}, 120_000);

test("a bonus counts in the score, and not in the maximum", () => {
  const scores = Object.values(rowsOf(cwd, "out")).map(
    (row) => `${row.student} ${row.score}/${row.max_score}`,
  );
  expect(scores.sort()).toEqual([
    "absent 1/10",
    "all 14/10",
    "late 12.6/10",
    "patchy 13/10",
    "plain 10/10",
    "praised 11.5/10",
  ]);
  expect(renderComment(reportOf("praised"))).toMatch(/second: Bonus.*1.5 points extra.*Well spotted/s);
  expect(read(cwd, "out", "index.html")).toContain("<span>100+</span>");
});

test("percent stops at 100, and a pass mark of 100 takes every check but a bonus", () => {
  const standing = (report) => [percentOf(report), reachesPassMark(report, 99), reachesPassMark(report, 100)];
  expect(["all", "plain", "patchy"].map(reportOf).map(standing)).toEqual([
    [100, true, true],
    [100, true, true],
    [100, true, false],
  ]);
});

test("a missed bonus is shown as no failure", async () => {
  const { code, comment, stdout, report } = await checkExercise({
    "exercise.yml": manifest,
    "a.py": work.praised,
  });
  expect(code).toBe(0);
  expect(comment + stdout).not.toMatch(/✗|What to fix|Fix this first/);
  expect(comment).toMatch(
    /✓ 10\/10 points.*All 2 checks passed.*includes none of it.*Bonus.*0\/2 bonus.*expected/s,
  );
  expect(renderJunit(report)).toMatch(/failures="0" errors="0".*<skipped type="bonus"/s);
  expect(JSON.parse(renderGradescope(report)).tests[0]).toMatchObject({
    name: "first: extra (bonus, not earned)",
    status: "passed",
    score: 0,
    max_score: 0,
  });
  Object.assign(report.tasks[0].checks[0], { score: 1, followThrough: true });
  expect(JSON.parse(renderGradescope(report)).tests[0].name).toBe("first: extra (bonus)");
});

test("the Action passes without the bonus, and says why a bonus does not make it pass", async () => {
  const step = { github: await GitHub.start(), inputs: { comment: false } };
  const [missed, patchy] = await Promise.all(
    ["plain", "patchy"].map((name) => publish(reportOf(name), step)),
  );
  expect(missed).toMatchObject({ code: 0, outputs: { score: "10", "max-score": "10", percent: "100" } });
  expect(missed.commands.filter(({ name }) => name === "error" || name === "warning")).toEqual([]);
  expect(decodeResult(missed).tests.map(({ status }) => status)).toEqual(Array(5).fill("pass"));
  expect(patchy).toMatchObject({ code: 1, outputs: { score: "13", "max-score": "10", percent: "100" } });
  expect(patchy.commands.at(-1).message).toContain("bonus points do not replace that");
});

test("Classroom 50 and Moodle get no more than the maximum, and Canvas does", () => {
  for (const student of ["all", "plain", "patchy"]) {
    const result = JSON.parse(renderClassroom50(reportOf(student), classroom50Variables));
    expect(result).toMatchObject({ score: 10, "max-score": 10 });
    expect(result.tests.filter(({ passed }) => !passed)).toHaveLength(student === "patchy" ? 1 : 0);
  }
  const fill = (platform, text) =>
    fillExport({ platform, path: "export.csv", text }, { maxScore: 10, roster: ["Ann"] }, [
      { student: "Ann", status: "graded", score: 12 },
    ]);
  const moodle = fill("moodle", "Identifier,Full name,Grade,Maximum grade\nParticipant 1,Ann,,20.00");
  expect(moodle.text).toContain("Ann,20,20.00");
  expect(moodle.summary.join()).toContain("Lowered to 20, since a higher grade would be ignored: `Ann` (24)");
  expect(fill("canvas", "Student,ID,Section,Lab (1)\nPoints Possible,,,20\nAnn,7,A,").text).toContain(
    "Ann,7,A,24",
  );
});

test("a commit without the bonus may be beaten by an earlier one", () => {
  const isBest = (student) => isUnbeatable({ version: { report: reportOf(student) } }, "2027");
  expect(["all", "plain", "patchy"].map(isBest)).toEqual([true, false, false]);
});

test("a starter has full marks for no work whether or not it earns the bonus", async () => {
  const exercise = await load({ "exercise.yml": manifest });
  const levelOf = (student) => starterFinding(exercise, { unredacted: reportOf(student) }).level;
  expect(["all", "plain", "patchy"].map(levelOf)).toEqual(["failure", "failure", "warning"]);
});

test("a bonus that could cost other points is refused", async () => {
  const text = manifest.replace("needs: [first]", "needs: [hard]").replace("hidden: true", "bonus: false");
  expect(await refusal({ "exercise.yml": text })).toMatch(
    /:9: `hard` is a bonus.*:10: This whole task is a bonus/s,
  );
});
