// What a run changed in the grades that the last finished run gave, and why.
import { brief, code, counted, listed, listedUpTo, type Prose } from "../base/prose.ts";
import { present } from "../report/document/document.ts";
import type { Report } from "../report/report-schema.ts";
import { formatPoints, samePoints } from "../report/score.ts";
import { changedConditions } from "./conditions.ts";
import { deadlinesOf } from "./deadline.ts";
import { type Grade, Grader } from "./final-grade.ts";
import type { Run } from "./records.ts";
import type { LastFinishedRun } from "./results.ts";
import { formerStudents, studentsOf, submissionOf } from "./roster.ts";
import { BYTE_ORDER_MARK, csvLine } from "./sheets/csv-line.ts";

export interface GradeChange {
  student: string;
  /** Absent where there was, or is, no score. */
  before?: number;
  after?: number;
  reason: Prose;
}

const MOST_CHECKS = 4;

const isSame = (one?: number, other?: number): boolean =>
  one === undefined || other === undefined ? one === other : samePoints(one, other);

const pointsText = (points?: number): string => (points === undefined ? "none" : formatPoints(points));

/** The points of each check, or of each mark, under a name for the instructor. */
function itemsOf({ tasks }: Report, kind: "checks" | "marks"): Map<string, number | undefined> {
  const items = new Map<string, number | undefined>();
  for (const { id, checks, manual = [], adjustment, score } of tasks) {
    for (const [at, { name, score }] of (kind === "checks" ? checks : manual).entries()) {
      const label = name === id ? brief(id, 40) : `${brief(name, 40)} in ${brief(id, 40)}`;
      items.set(items.has(label) ? `${label}, number ${at + 1},` : label, score);
    }
    if (kind === "marks" && adjustment !== undefined) items.set(`the task ${brief(id, 40)}`, score);
  }
  return items;
}

function movedItems(before: Report, after: Report, kind: "checks" | "marks"): string[] {
  const [old, own] = [itemsOf(before, kind), itemsOf(after, kind)];
  return [...new Set([...own.keys(), ...old.keys()])]
    .filter(
      (label) =>
        !isSame(old.get(label) ?? 0, own.get(label) ?? 0) ||
        (kind === "marks" && old.has(label) !== own.has(label)),
    )
    .map((label) => `${label} from ${pointsText(old.get(label))} to ${pointsText(own.get(label))}`);
}

function lateness({ late }: Report): string {
  return late ? `${counted(late.days, "day")} late at a cost of ${formatPoints(late.penalty)}` : "not late";
}

export class ChangeFinder {
  readonly #earlier: LastFinishedRun;
  readonly #run: Run;
  readonly #grader: Grader;
  readonly #earlierGrader: Grader;
  readonly #scores: Map<string, number | null>;

  constructor(earlier: LastFinishedRun, run: Run) {
    this.#earlier = earlier;
    this.#run = run;
    this.#grader = new Grader(run);
    this.#earlierGrader = new Grader(earlier.run);
    this.#scores = new Map(earlier.run.scores);
  }

  /** A student may have been known by their folder's name, before the roster linked it to them. */
  #earlierGrade(student: string): Grade | undefined {
    const { run, resultOf } = this.#earlier;
    const result = resultOf(student) ?? resultOf(submissionOf(this.#grader.enrolmentOf(student)));
    if (!result) return undefined;
    const { due } = this.#earlierGrader.enrolmentOf(result.student);
    // Up to format 2, a student's own due date held even where it was earlier than `--due`.
    const grader =
      run.format < 3 && due
        ? new Grader({ ...run, conditions: { ...run.conditions, due } })
        : this.#earlierGrader;
    return grader.gradeOf(result);
  }

  #scoreOf({ student, report }: Grade): number | undefined {
    return this.#scores.has(student) ? (this.#scores.get(student) ?? undefined) : report?.score;
  }

  /** What is different in this run, of the things that can have moved these points. */
  #causes(before: Grade, after: Grade, moved: { checks: boolean; penalty: boolean }): Prose[] {
    const [old, own] = [this.#earlier.run.conditions, this.#run.conditions];
    const oldDue = deadlinesOf(this.#earlierGrader.enrolmentOf(before.student), old).due;
    const { due } = deadlinesOf(this.#grader.enrolmentOf(after.student), own);
    const [oldCommit, commit] = [before, after].map((each) => each.commit && code(each.commit.slice(0, 7)));
    const hasOtherCommit = Boolean(oldCommit && commit && oldCommit !== commit);
    const hasOtherFiles = before.answersDigest !== undefined && before.answersDigest !== after.answersDigest;
    const changed = changedConditions(own, { ...old, due: own.due, latePenalty: own.latePenalty });
    return present(
      due !== oldDue &&
        (moved.penalty || hasOtherCommit) &&
        `The due date moved from ${oldDue ?? "none"} to ${due ?? "none"}.`,
      moved.penalty &&
        own.latePenalty !== old.latePenalty &&
        `--late-penalty went from ${old.latePenalty ?? 0}% to ${own.latePenalty ?? 0}%.`,
      moved.penalty &&
        !hasOtherCommit &&
        before.submitted !== after.submitted &&
        `The work is dated ${after.submitted ?? "by nothing"}.`,
      hasOtherCommit && `Commit ${commit} counts, in place of ${oldCommit}.`,
      moved.checks &&
        !hasOtherCommit &&
        (hasOtherFiles || changed.length === 0) &&
        "Other files were graded.",
      moved.checks && changed.length > 0 && `There is a change in ${listed(changed)}.`,
    );
  }

  #reason(before: Grade, after: Grade): Prose {
    if (!after.report) return `It could not be graded this time. ${after.note ?? ""}`.trim();
    if (!before.report) return "It could not be graded the last time.";
    if ((before.handedIn === "absent") !== (after.handedIn === "absent"))
      return after.handedIn === "absent"
        ? "The submission is gone."
        : "A submission was found for a student who was absent.";
    const checks = movedItems(before.report, after.report, "checks");
    const marks = movedItems(before.report, after.report, "marks");
    const penalty = lateness(before.report) !== lateness(after.report);
    const causes = this.#causes(before, after, { checks: checks.length > 0, penalty });
    return present(
      causes.length > 0 || marks.length > 0 ? causes : "This release of the checker counts by other rules.",
      checks.length > 0 && `Checks: ${listedUpTo(checks, MOST_CHECKS)}.`,
      marks.length > 0 && `Marks: ${listedUpTo(marks, MOST_CHECKS)}.`,
      penalty && `The work was ${lateness(before.report)}, and is ${lateness(after.report)}.`,
    ).join(" ");
  }

  /** Nothing for a new student, or for a score that stays. */
  changeOf(grade: Grade): GradeChange | undefined {
    const earlier = this.#earlierGrade(grade.student);
    const [before, after] = [earlier && this.#scoreOf(earlier), grade.report?.score];
    if (!earlier || isSame(before, after)) return undefined;
    return { student: grade.student, before, after, reason: this.#reason(earlier, grade) };
  }

  /** Those who had a grade, and have no row any more. */
  departed(): GradeChange[] {
    const { run, resultOf } = this.#earlier;
    const own = new Set(studentsOf(run));
    return formerStudents(run, this.#run).gone.flatMap((student) => {
      const grade = own.has(student) && resultOf(student) && this.#earlierGrade(student);
      const reason = "The student is neither among the submissions nor on the roster.";
      return grade ? { student, before: this.#scoreOf(grade), reason } : [];
    });
  }
}

export function* changesCsv(changes: GradeChange[]): Generator<string> {
  yield BYTE_ORDER_MARK + csvLine(["student", "before", "after", "reason"]);
  for (const { student, before, after, reason } of changes) yield csvLine([student, before, after, reason]);
}
