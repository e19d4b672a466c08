import { checksOf } from "../report/score.ts";
import { type Grade, statusOf } from "./final-grade.ts";

/** A grade without its reports, so that a whole cohort's fit in memory. */
export interface Standing
  extends Pick<
    Grade,
    | "student"
    | "note"
    | "handedIn"
    | "isUndated"
    | "hasMarks"
    | "hasChanged"
    | "hasLaterWork"
    | "isFromEarlierCommit"
    | "betterCommit"
  > {
  status: ReturnType<typeof statusOf>;
  score?: number;
  /** On some check, the checker's own code failed inside the student's process. */
  hasCheckerFailed: boolean;
}

export function standingOf(grade: Grade): Standing {
  const { student, note, handedIn, isUndated, hasMarks, hasChanged, report, unredacted = report } = grade;
  const hasCheckerFailed = (unredacted ? checksOf(unredacted) : []).some(
    ({ feedback }) => feedback?.cause === "checker",
  );
  return {
    student,
    note,
    handedIn,
    isUndated,
    hasMarks,
    hasChanged,
    hasLaterWork: grade.hasLaterWork,
    isFromEarlierCommit: grade.isFromEarlierCommit,
    betterCommit: grade.betterCommit,
    hasCheckerFailed,
    status: statusOf(grade),
    score: report?.score,
  };
}
