import { code } from "../base/prose.ts";
import { gapInEnglish } from "../report/messages/words.ts";
import { failuresOf, problemsOf } from "../report/problems.ts";
import type { CheckReport } from "../report/report-schema.ts";
import { hasPassed } from "../report/score.ts";
import { type Grade, statusOf } from "./final-grade.ts";
import { addToGroup, byMistake, bySymptom, exceptionOf, firstProblems, type Groups } from "./page/groups.ts";
import type { Result } from "./records.ts";

export interface CheckTally extends Pick<CheckReport, "name" | "hidden" | "bonus"> {
  task: string;
  passed: number;
  /** The rows of the students who earned follow-through points on it. */
  followed: number[];
  groups: Groups;
}

const GRADE_FLAGS = ["absent", "late", "empty", "unmarked"] as const;
export type GradeFlag = (typeof GRADE_FLAGS)[number];

/** What the gradebook says under `status` and `handed_in`, unless all is as it should be. */
export const flagsOf = (grade: Grade): GradeFlag[] =>
  GRADE_FLAGS.filter((flag) => flag === statusOf(grade) || flag === grade.handedIn);

/** What the instructor wants to know of a cohort, gathered one result at a time. */
export class Tally {
  /** Those of the gradebook: absent students have one, and those with a fault have none. */
  readonly scores: number[] = [];
  /** Of the students who handed something in. Pass rates are shares of these. */
  readonly checkedScores: number[] = [];
  /** The rows of the students of whom the gradebook says so. */
  readonly flagged: Record<GradeFlag, number[]> = { absent: [], late: [], empty: [], unmarked: [] };
  readonly checks: CheckTally[] = [];
  /** A student is in one group for each task that they failed. */
  readonly mistakes: Groups = new Map();
  /** By class, over all checks. */
  readonly exceptions: Groups = new Map();
  readonly faults: (Pick<Result, "student" | "note"> & { row: number })[] = [];
  readonly doubted: Pick<Result, "student" | "note">[] = [];
  /** What confinement could not stop. */
  readonly gaps = new Set<string>();

  get students(): number {
    return this.scores.length + this.faults.length;
  }

  add(grade: Grade): void {
    const { student, note, isDoubted, report: handedOut, unredacted: report = handedOut } = grade;
    const row = this.students;
    if (!report) {
      this.faults.push({ student, note, row });
      return;
    }
    this.scores.push(report.score);
    for (const flag of flagsOf(grade)) this.flagged[flag].push(row);
    if (grade.handedIn === "absent") return;
    this.checkedScores.push(report.score);
    if (isDoubted) this.doubted.push({ student, note });
    for (const gap of report.confinement.gaps) this.gaps.add(gapInEnglish(gap));
    const checks = report.tasks.flatMap((task) => task.checks.map((check) => ({ task, check })));
    for (const [index, { task, check }] of checks.entries()) {
      const { name, hidden, bonus } = check;
      const tally: CheckTally = this.checks[index] ?? {
        task: task.title ?? task.id,
        name,
        hidden,
        bonus,
        passed: 0,
        followed: [],
        groups: new Map(),
      };
      this.checks[index] = tally;
      if (hasPassed(check)) tally.passed++;
      if (check.followThrough) tally.followed.push(row);
      for (const failure of failuresOf(task, check)) {
        addToGroup(tally.groups, row, failure, bySymptom(failure));
        const exception = exceptionOf(failure);
        if (exception && !bonus) addToGroup(this.exceptions, row, failure, { symptom: code(exception) });
      }
    }
    for (const failure of firstProblems(problemsOf(report)))
      addToGroup(this.mistakes, row, failure, byMistake(failure));
  }
}
