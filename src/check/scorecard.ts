import { msg } from "../base/message.ts";
import type { Feedback } from "../judge/feedback.ts";
import type { Verdict } from "../judge/verdict.ts";
import type { Check, Task } from "../manifest/manifest.ts";
import { canHoldUp } from "../manifest/settings/bonus.ts";
import type { WordedFeedback } from "../report/feedback-schema.ts";
import { worded, wordedNotes } from "../report/messages/feedback.ts";
import { translated } from "../report/messages/words.ts";
import type { CheckReport, TaskReport } from "../report/report-schema.ts";
import { type Points, sumOfPoints, tidyPoints } from "../report/score.ts";
import type { Observation } from "../run/observation.ts";

export function totalOf(parts: (Points & { bonus?: boolean })[]): Points {
  const { score, maxScore } = sumOfPoints(parts);
  return { score: tidyPoints(score), maxScore: tidyPoints(maxScore) };
}

const headOf = (check: Check, outcome: CheckReport["outcome"], credit: number): CheckReport => ({
  name: check.name,
  title: translated(check.title),
  kind: check.kind,
  outcome,
  score: tidyPoints(check.points * credit),
  maxScore: tidyPoints(check.points),
  bonus: check.bonus || undefined,
  hidden: check.hidden || undefined,
  sealed: check.seal && true,
});

const notReached = (check: Check): CheckReport => ({
  ...headOf(check, "skipped", 0),
  feedback: worded({
    message: msg("skipped/not-reached"),
    cause: "earlier check",
    symptom: msg("symptom/not-reached"),
  }),
});

function enterTestFeedback(report: CheckReport, name: string, feedback: WordedFeedback): void {
  const { tests = [], feedback: whole, outcome } = report;
  const test = tests.find((each) => each.name === name);
  if (!test || !whole) return;
  const hasSameCause = test.feedback?.cause === whole.cause;
  const { place, cause, rule, suggestion = whole.suggestion, diagnosis, fix, trace } = feedback;
  test.feedback = feedback;
  // The summary of a test run has the place of its first failure.
  if (outcome === "wrong" && test === tests.find(({ passed, hidden }) => !passed && !hidden))
    whole.place = place;
  // What stopped a run is told by the check, and the test that it stopped is listed under it.
  if (outcome !== "wrong" && hasSameCause && !whole.trace)
    Object.assign(whole, { place, cause, rule, suggestion, diagnosis, fix, trace });
}

/** Collects verdicts as they come, and applies `needs`. */
export class Scorecard {
  readonly #checks = new Map<Check, CheckReport>();
  /** For each task that cannot pass, the one to fix: itself, or a failed one that it needs. */
  readonly #blame = new Map<string, string>();
  readonly #tasks: Task[];

  /** `tasks` come after those they need. */
  constructor(tasks: Task[]) {
    this.#tasks = tasks;
  }

  enter(
    task: Task,
    check: Check,
    { step, profile }: Observation,
    { outcome, credit, feedback, tests }: Verdict,
    failingCall?: Check,
  ): void {
    const hasFailed = outcome !== "passed";
    this.#checks.set(check, {
      ...headOf(check, outcome, credit),
      hint: hasFailed ? check.hint : undefined,
      setup: hasFailed ? (failingCall ?? check).setup : undefined,
      feedback: feedback && worded(feedback),
      tests: tests?.map((test) => ({ ...test, feedback: test.feedback && worded(test.feedback) })),
      usage: step?.usage,
      profile,
      notes: wordedNotes(step?.notes),
    });
    if (!hasFailed || !canHoldUp(task, check) || this.#blame.has(task.id)) return;
    this.#blame.set(task.id, task.id);
    for (const other of this.#tasks) {
      const need = this.unmetNeed(other);
      if (need !== undefined) this.#blame.set(other.id, need);
    }
  }

  /** Replaces a check's feedback, and nothing else. */
  explain(check: Check, feedback: Feedback): void {
    const single = check.kind === "pytest" ? check.single : undefined;
    const report = this.#checks.get(single?.whole ?? check);
    if (report && single) enterTestFeedback(report, single.name, worded(feedback));
    else if (report) report.feedback = worded(feedback);
  }

  /** A task that this one needs, perhaps through others, and that failed without being skipped itself. */
  unmetNeed(task: Task): string | undefined {
    return task.needs.map((id) => this.#blame.get(id)).find((id) => id !== undefined);
  }

  /** The checks whose verdicts count. With `stop-at-failure`, those after the first failure do not. */
  reached(task: Task): Set<Check> {
    const { checks, stopsAtFailure } = task;
    const failed = stopsAtFailure
      ? checks.findIndex((each) => canHoldUp(task, each) && this.#checks.get(each)?.outcome !== "passed")
      : -1;
    return new Set(failed < 0 ? checks : checks.slice(0, failed + 1));
  }

  reportOn(task: Task): TaskReport {
    const need = this.unmetNeed(task);
    const reached = this.reached(task);
    const checks = task.checks.map((check) => {
      if (!need && !reached.has(check)) return notReached(check);
      return (!need && this.#checks.get(check)) || this.#skipped(check, need);
    });
    const manual = task.manual.map(({ name, position, points, bonus }) => ({
      name,
      position,
      maxScore: tidyPoints(points),
      bonus,
    }));
    const { id, title, file } = task;
    return { id, title, file, ...totalOf(checks), checks, manual: manual.length > 0 ? manual : undefined };
  }

  #skipped(check: Check, need = ""): CheckReport {
    const task = this.#tasks.find(({ id }) => id === need)?.title ?? need;
    const [message, symptom] = [msg("skipped/needs", { task }), msg("symptom/needs", { task })];
    return { ...headOf(check, "skipped", 0), feedback: worded({ message, cause: `needs ${need}`, symptom }) };
  }
}
