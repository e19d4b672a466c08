import { groupsBy } from "../base/groups.ts";
import { isCausedBy } from "../judge/failures/cause.ts";
import { placeKey } from "../judge/failures/failure.ts";
import type { Outcome } from "../judge/feedback.ts";
import type { TestReport, WordedFeedback } from "./feedback-schema.ts";
import type { CheckReport, Report, TaskReport } from "./report-schema.ts";
import { hasPassed, shownName, total } from "./score.ts";

/** Reports of 1.1.0 and earlier, which are all in English, mark such a test only by its symptom. */
const didNotRun = (test: WordedFeedback): boolean =>
  isCausedBy(test, "not-run") || test.symptom === "did not run";

/** A check that did not pass, or one test of it. */
export interface FailedCheck {
  task: TaskReport;
  check: CheckReport;
  test?: string;
  feedback?: WordedFeedback;
  /** The points that it costs. */
  lost: number;
}

/** The failures that one fix would repair. Only the first is explained. */
export type Problem = [FailedCheck, ...FailedCheck[]];

export function failuresOf(task: TaskReport, check: CheckReport): FailedCheck[] {
  if (hasPassed(check)) return [];
  const whole = { task, check, feedback: check.feedback, lost: check.maxScore - check.score };
  const failing = check.tests?.filter((test) => !test.passed) ?? [];
  const missed = ({ weight = 1, score = 0 }: TestReport) => Math.max(weight - score, 0);
  const share = whole.lost / (total(failing.map(missed)) || 1);
  // What stopped the test run is reported once, in place of the tests that it kept from running.
  const wasStopped = check.outcome !== "wrong";
  const tests = failing
    .filter(({ feedback }) => feedback && !(wasStopped && didNotRun(feedback)))
    .map((test) => ({
      task,
      check,
      test: shownName(test),
      feedback: test.feedback,
      lost: share * missed(test),
    }));
  if (!wasStopped && tests.length > 0 && tests.length === failing.length) return tests;
  return [{ ...whole, lost: Math.max(whole.lost - total(tests.map(({ lost }) => lost)), 0) }, ...tests];
}

const STOPPED: Outcome[] = ["error", "timeout", "memory", "output-limit", "crashed"];

function failedCells(report: Report): WordedFeedback[] {
  return report.files.flatMap(({ file, cells = [] }) =>
    cells.flatMap(({ cell, feedback }) => (feedback ? [{ place: { file, cell }, ...feedback }] : [])),
  );
}

/** What hides other mistakes comes first, then what can be explained, then the rest. */
const ORDER = ["syntax", "loading", "stopped", "answer", "unexplained", "skipped"] as const;

function urgency({ check, feedback }: FailedCheck, cellCauses: Set<string>): (typeof ORDER)[number] {
  if (check.outcome === "skipped") return "skipped";
  if (!feedback) return "unexplained";
  const { cause, frames = [] } = feedback;
  if (isCausedBy(feedback, "syntax")) return "syntax";
  // A part not yet begun must not push aside the one that the student is working on.
  if (isCausedBy(feedback, "stub")) return "answer";
  const atImport = check.kind !== "run" && frames[0]?.function === "<module>";
  if (atImport || isCausedBy(feedback, "file", "import", "cell") || cellCauses.has(cause)) return "loading";
  if (isCausedBy(feedback, "missing")) return "answer";
  // A missing `return` makes the function's callers raise, and must not come after them.
  if (isCausedBy(feedback, "no-return")) return "stopped";
  return STOPPED.includes(check.outcome) || frames.length > 0 ? "stopped" : "answer";
}

/** The same advice on the same line, or on an error after the same setup, is one fix even where the values differ. */
function adviceOf({ task, check, feedback }: FailedCheck): string | undefined {
  const { suggestion, place } = feedback ?? {};
  const subject = place?.line
    ? placeKey(place)
    : check.outcome === "error" && check.setup && `${task.id}:${check.setup}`;
  return suggestion && subject ? JSON.stringify([suggestion, subject, check.outcome]) : undefined;
}

/** Within a task, a failure whose faulty line is known is the best one to start with. */
function diagnosedFirst(failures: FailedCheck[]): FailedCheck[] {
  const certainty = ({ feedback }: FailedCheck) =>
    feedback?.diagnosis && feedback.cause.startsWith("line:")
      ? 2 - Number(feedback.cause.startsWith("line:lead:"))
      : 0;
  return failures.toSorted((one, other) => certainty(other) - certainty(one));
}

const isFollower = ({ feedback }: FailedCheck): number => Number(feedback?.follows !== undefined);

/** One problem per cause, in the order in which to fix them. Bonus checks come only with `ofBonus`, and then alone. */
export function problemsOf(report: Report, { ofBonus = false } = {}): Problem[] {
  const cellCauses = new Set(failedCells(report).map((feedback) => feedback.cause));
  const all = report.tasks.flatMap((task) =>
    diagnosedFirst(
      task.checks.flatMap((check) => (Boolean(check.bonus) === ofBonus ? failuresOf(task, check) : [])),
    ),
  );
  // A check that follows through has nothing of its own to fix.
  const own = all.filter(({ check }) => !check.followThrough);
  const failures = (own.length > 0 || ofBonus ? own : all)
    .map((failure) => ({ failure, rank: ORDER.indexOf(urgency(failure, cellCauses)) }))
    .sort((one, other) => isFollower(one.failure) - isFollower(other.failure) || one.rank - other.rank);
  const problems = new Map<unknown, Problem>();
  for (const { failure, rank } of failures) {
    // Failures without an explanation share one entry, skipped ones another.
    const cause = (failure.check.outcome === "skipped" ? undefined : failure.feedback?.cause) ?? rank;
    const advice = adviceOf(failure) ?? cause;
    const source = failure.feedback?.follows && problems.get(failure.feedback.follows.cause);
    const known = source ?? problems.get(cause) ?? problems.get(advice);
    known?.push(failure);
    const problem: Problem = known ?? [failure];
    for (const key of [cause, advice]) if (!problems.has(key)) problems.set(key, problem);
  }
  return [...new Set(problems.values())];
}

/** The notebook cells that failed for a reason that no problem reports, one per cause. */
export function unreportedCells(report: Report, problems: Problem[]): WordedFeedback[] {
  const missedBonus = problemsOf(report, { ofBonus: true });
  const reported = new Set([...problems, ...missedBonus].flat().map(({ feedback }) => feedback?.cause));
  const others = failedCells(report).filter(({ cause }) => !reported.has(cause));
  return groupsBy(others, ({ cause }) => cause).map(([first]) => first);
}
