import { msg } from "../base/message.ts";
import type { TestReport } from "../report/feedback-schema.ts";
import { worded } from "../report/messages/feedback.ts";
import { named } from "../report/messages/words.ts";
import type { CheckReport, Report } from "../report/report-schema.ts";

const OF_HIDDEN_TEST = {
  message: msg("hidden/test-failed"),
  cause: "hidden test",
  symptom: msg("symptom/hidden-test"),
};

function withTestsRedacted(check: CheckReport): CheckReport {
  if (!check.tests) return check;
  const hidden = check.tests
    .filter((test) => test.hidden)
    .map(({ passed, weight, score }, index): TestReport => {
      const feedback = passed ? undefined : worded(OF_HIDDEN_TEST);
      const name = named(msg("hidden/test", { number: index + 1 }));
      return { ...name, passed, hidden: true, weight, score, feedback };
    });
  return { ...check, tests: [...check.tests.filter((test) => !test.hidden), ...hidden] };
}

/** The report for the student: of a hidden check or test, only its outcome and points. */
export function redacted(report: Report): Report {
  let count = 0;
  // Built from what may be shown, so that a field added later stays hidden.
  const redactedCheck = (check: CheckReport): CheckReport => {
    const { outcome, score, maxScore, bonus, followThrough, followThroughPoints } = check;
    const name = named(msg("hidden/check", { number: ++count }));
    return { ...name, outcome, score, maxScore, followThrough, followThroughPoints, bonus, hidden: true };
  };
  const tasks = report.tasks.map((task) => ({
    ...task,
    checks: task.checks.map((check) => (check.hidden ? redactedCheck(check) : withTestsRedacted(check))),
  }));
  return { ...report, tasks };
}
