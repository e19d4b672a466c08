import { checksOf } from "../report/score.ts";
import { type Grade, statusOf } from "./final-grade.ts";

/** A grade without its reports and texts, so that a whole cohort's fit in memory. */
export interface Standing
  extends Omit<Grade, "report" | "unredacted" | "exhibits" | "answers" | "code" | "shown"> {
  status: ReturnType<typeof statusOf>;
  score?: number;
  /** On some check, the checker's own code failed inside the student's process. */
  hasCheckerFailed: boolean;
}

export function standingOf(grade: Grade): Standing {
  const { report, unredacted = report, exhibits, answers, code, shown, ...facts } = grade;
  const hasCheckerFailed = (unredacted ? checksOf(unredacted) : []).some(
    ({ feedback }) => feedback?.cause === "checker",
  );
  return { ...facts, hasCheckerFailed, status: statusOf(grade), score: report?.score };
}
