import type { Feedback, Outcome } from "../judge/feedback-schema.ts";
import type { CheckReport, Report, TaskReport } from "./report-schema.ts";
import { hasPassed } from "./score.ts";

/** A check that did not pass, or one test of it. */
export interface Failure {
  task: TaskReport;
  check: CheckReport;
  test?: string;
  feedback?: Feedback;
  /** The points that it costs. */
  lost: number;
}

/** The failures that one fix would mend. The first speaks for all. */
export type Problem = [Failure, ...Failure[]];

export function failuresOf(task: TaskReport, check: CheckReport): Failure[] {
  if (hasPassed(check)) return [];
  const whole = { task, check, feedback: check.feedback, lost: check.maxScore - check.score };
  const failing = check.tests?.filter((test) => !test.passed) ?? [];
  const share = whole.lost / Math.max(failing.length, 1);
  // What stopped the test run is told once, in place of the tests that it kept from running.
  const wasStopped = check.outcome !== "wrong";
  const tests = failing
    .filter(({ feedback }) => feedback && !(wasStopped && feedback.symptom === "did not run"))
    .map(({ name, feedback }) => ({ task, check, test: name, feedback, lost: share }));
  if (!wasStopped && tests.length > 0 && tests.length === failing.length) return tests;
  return [{ ...whole, lost: Math.max(whole.lost - share * tests.length, 0) }, ...tests];
}

const STOPPED: Outcome[] = ["error", "timeout", "memory", "output-limit", "crashed"];

function failedCells(report: Report): Feedback[] {
  return report.files.flatMap(({ file, cells = [] }) =>
    cells.flatMap(({ cell, feedback }) => (feedback ? [{ place: { file, cell }, ...feedback }] : [])),
  );
}

/** Lower comes first: what hides other mistakes, then what can be explained, then the rest. */
function urgency({ check, feedback }: Failure, cellCauses: Set<string>): number {
  if (check.outcome === "skipped") return 5;
  if (!feedback) return 4;
  const { cause, frames = [] } = feedback;
  if (cause.startsWith("syntax:")) return 0;
  // A part not yet begun must not push aside the one that the student is working on.
  if (cause.startsWith("stub:")) return 3;
  const atImport = check.kind !== "run" && frames[0]?.function === "<module>";
  if (atImport || /^(file|import|cell):/.test(cause) || cellCauses.has(cause)) return 1;
  return STOPPED.includes(check.outcome) || frames.length > 0 ? 2 : 3;
}

/** One problem per cause, in the order in which to fix them. */
export function problemsOf(report: Report): Problem[] {
  const cellCauses = new Set(failedCells(report).map((feedback) => feedback.cause));
  const failures = report.tasks
    .flatMap((task) => task.checks.flatMap((check) => failuresOf(task, check)))
    .map((failure) => ({ failure, rank: urgency(failure, cellCauses) }))
    .sort((one, other) => one.rank - other.rank);
  const problems = new Map<unknown, Problem>();
  for (const { failure, rank } of failures) {
    // Failures without an explanation share one entry, skipped ones another.
    const cause = failure.feedback?.cause ?? rank;
    if (!problems.get(cause)?.push(failure)) problems.set(cause, [failure]);
  }
  return [...problems.values()];
}

/** The notebook cells that failed for a reason that no problem tells, one per cause. */
export function untoldCells(report: Report, problems: Problem[]): Feedback[] {
  const told = new Set(problems.map(([first]) => first.feedback?.cause));
  return failedCells(report).filter(({ cause }) => !told.has(cause) && told.add(cause));
}
