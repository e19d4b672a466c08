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
  const tests = check.tests?.filter((test) => !test.passed) ?? [];
  if (tests.length === 0) return [whole];
  return tests.map(({ name, feedback = check.feedback }) => {
    return { ...whole, test: name, feedback, lost: whole.lost / tests.length };
  });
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
  const stopped = STOPPED.includes(check.outcome);
  if (stopped && /\b(Syntax|Indentation|Tab)Error\b/.test(`${feedback.cause} ${feedback.symptom}`)) return 0;
  const atImport = stopped && check.kind === "eval" && feedback.frames?.[0]?.function === "<module>";
  if (atImport || cellCauses.has(feedback.cause)) return 1;
  return stopped ? 2 : 3;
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
