import fc from "fast-check";
import { expect, test } from "vitest";
import { betterThanLatest, isUnbeatable, sortCommits } from "../../src/cohort/earlier-commits.ts";
import { Grader } from "../../src/cohort/final-grade.ts";

const timeOf = (hours) => new Date(Date.UTC(2027, 2, 1, hours)).toISOString().replace(".000", "");
const tasks = [
  { id: "code", checks: [{ name: "x", position: 1, points: 4 }] },
  { id: "essay", manual: [{ name: "why", position: 1, points: 2 }] },
];
/** As written by hand: it names no version of the answer. */
const plainMarks = [{ student: "ann", task: "essay", position: 1, points: 1.5 }];

function triedCommit({ hours, score, essay, program }, at) {
  const code = { id: "code", score, maxScore: 4, checks: [{ score, maxScore: 4 }] };
  const marked = { id: "essay", score: 0, maxScore: 0, checks: [], manual: [{ position: 1, maxScore: 2 }] };
  const version = {
    commit: `c${at}`,
    submitted: timeOf(hours),
    report: { score, maxScore: 4, tasks: [code, marked], notes: [] },
    answers: [{ digest: essay || "blank", isBlank: !essay }],
    code: [{ file: "", digest: `${program}${score}` }],
    answersDigest: `${program}${score} ${essay}`,
    isEmpty: !score && !essay,
  };
  return { version, manifestDigest: "" };
}

/** `commits` start with the oldest. Times are hours from the start of March. */
function gradeOf(commits, { due, extension = due, latePenalty }, marks) {
  const own = timeOf(Math.max(due, extension));
  const all = commits.map(triedCommit).reverse();
  const end = all.findIndex((each) => isUnbeatable(each, own));
  const { contenders, outscored } = sortCommits(end < 0 ? all : all.slice(0, end + 1), own);
  const [newest, ...earlier] = contenders;
  const enrolled = [{ student: "ann", due: timeOf(extension) }];
  const grader = new Grader({ tasks, marks, enrolled, conditions: { due: timeOf(due), latePenalty } });
  return grader.gradeOf({ student: "ann", ...newest, earlier, outscored });
}

const scoreOf = (commits, rule, marks = plainMarks) => gradeOf(commits, rule, marks).report.score;

/** As saved by the marking page: each is for the work that was shown under `rule`. */
function marksOnPage(commits, rule, { essay, code }) {
  const { shown } = gradeOf(commits, rule, []);
  const mark = (task, points, [{ digest }]) =>
    points === null ? [] : [{ student: "ann", task, position: 1, points, answer: digest }];
  return [...mark("essay", essay, shown.answers), ...mark("code", code, shown.code)];
}

const hours = fc.nat(200);
const program = fc.constantFrom("a", "b");
const historyOf = (essay) =>
  fc
    .array(fc.record({ hours, score: fc.nat(4), essay, program }), { minLength: 1, maxLength: 6 })
    .map((commits) => commits.toSorted((one, other) => one.hours - other.hours));
const histories = historyOf(fc.constantFrom("", "draft", "text"));
const rules = fc.record({ due: hours, extension: hours, latePenalty: fc.constantFrom(0, 10, 50) });
const givenPoints = fc.record({ essay: fc.option(fc.nat(2)), code: fc.option(fc.nat(4), { freq: 2 }) });
const seeded = { seed: 1, numRuns: 500 };

test("the grade is the most that any commit earns after its penalty", () => {
  fc.assert(
    fc.property(historyOf(fc.constant("text")), rules, (commits, { due, extension, latePenalty }) => {
      const earned = commits.map(({ hours, score }) => {
        const days = Math.max(Math.ceil((hours - Math.max(due, extension)) / 24), 0);
        return (score + 1.5) * Math.max(1 - (days * latePenalty) / 100, 0);
      });
      expect(scoreOf(commits, { due, extension, latePenalty })).toBeCloseTo(Math.max(...earned));
    }),
    seeded,
  );
});

test("a commit that changes no answer never lowers a grade", () => {
  fc.assert(
    fc.property(histories, rules, givenPoints, fc.nat(), hours, (commits, rule, points, pick, wait) => {
      const at = pick % commits.length;
      const hours = Math.min(commits[at].hours + wait, commits[at + 1]?.hours ?? Infinity);
      const longer = commits.toSpliced(at + 1, 0, { ...commits[at], hours });
      for (const marks of [plainMarks, marksOnPage(commits, rule, points)])
        expect(scoreOf(longer, rule, marks)).toBeGreaterThanOrEqual(scoreOf(commits, rule, marks));
    }),
    seeded,
  );
});

test("a later due date or extension never lowers a grade, whichever answers were marked before it", () => {
  const moved = fc.constantFrom("due", "extension");
  fc.assert(
    fc.property(histories, rules, givenPoints, moved, hours, (commits, rule, points, key, more) => {
      const later = { ...rule, [key]: rule[key] + more };
      const marks = marksOnPage(commits, rule, points);
      expect(scoreOf(commits, later, marks)).toBeGreaterThanOrEqual(scoreOf(commits, rule, marks));
    }),
    seeded,
  );
});

test("a mark keeps its points when a later due date shows another answer, which then waits for a mark", () => {
  const commits = [
    { hours: 1, score: 4, essay: "draft" },
    { hours: 50, score: 4, essay: "text" },
  ];
  const marks = marksOnPage(commits, { due: 2, latePenalty: 10 }, { essay: 1.5, code: null });
  expect(gradeOf(commits, { due: 60, latePenalty: 10 }, marks)).toMatchObject({
    commit: "c0",
    report: { score: 5.5 },
    shown: { commit: "c1" },
    hasChanged: true,
  });
});

test("where a later --before lowers the points of a student's work, a commit that keeps them is named", () => {
  fc.assert(
    fc.property(historyOf(fc.constant("text")), (commits) => {
      const most = Math.max(...commits.map(({ score }) => score));
      const better = betterThanLatest(commits.map(triedCommit).reverse());
      expect(better?.score).toBe(commits.at(-1).score < most ? most : undefined);
    }),
    seeded,
  );
});
