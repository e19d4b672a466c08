import type { CheckReport, Report } from "../report/report-schema.ts";

/** The report for the student: of a hidden check, only its outcome and points. */
export function redacted(report: Report): Report {
  let count = 0;
  // Built from what may be shown, so that a field added later stays hidden.
  const redactedCheck = ({ outcome, score, maxScore }: CheckReport): CheckReport => ({
    name: `Hidden check ${++count}`,
    outcome,
    score,
    maxScore,
    hidden: true,
  });
  const tasks = report.tasks.map((task) => ({
    ...task,
    checks: task.checks.map((check) => (check.hidden ? redactedCheck(check) : check)),
  }));
  return { ...report, tasks };
}
