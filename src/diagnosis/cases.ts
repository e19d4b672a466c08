// Chooses the failures to diagnose, and the cases that are the evidence for each.
import { isCausedBy } from "../judge/failures/cause.ts";
import type { Context, Verdict } from "../judge/verdict.ts";
import { kindOf } from "../manifest/kinds/table.ts";
import type { Check, Task } from "../manifest/manifest.ts";
import { runnerOf } from "../run/kinds/table.ts";
import type { Observation } from "../run/observation.ts";
import type { Bench } from "../run/run.ts";
import type { Case } from "./replay.ts";

/** A visible check with its verdict. */
export interface Graded {
  task: Task;
  check: Check;
  verdict: Verdict;
  observation: Observation;
  /** The one call that the feedback is about, for a check that makes many. */
  failingCall?: Check;
  /** A check that the report shows as skipped is only evidence. */
  isShown: boolean;
}

/** The requests that run the student's code within the probe's own process. */
const REPEATABLE = ["eval", "script", "cell", "look", "asserts", "doctest"];
const MOST_CASES = 30;
/** A check that took longer is too slow to repeat. */
const MOST_SECONDS = 5;

/** Code that is absent, unwritten or unreadable has nothing to trace. */
export function needsDiagnosis({ check, verdict, observation, isShown }: Graded): boolean {
  const { outcome, feedback } = verdict;
  return (
    isShown &&
    runnerOf(check).runsCode &&
    ["wrong", "error", "timeout"].includes(outcome) &&
    observation.step !== undefined &&
    observation.step.stop?.reason !== "deadline" &&
    !isCausedBy(feedback, "syntax", "stub", "missing", "call")
  );
}

/** The first ones, which are the smallest, and some from all over the list. */
function sample<Item>(items: Item[], most: number): Item[] {
  const stride = Math.ceil(items.length / Math.max(most / 2, 1));
  return items.filter((_, index) => index < most / 2 || index % stride === 0).slice(0, most);
}

/** For each of a task's checks, its cases: the failing call first, if that is known. */
export function casesOf(checks: Graded[], bench: Bench, context: Context): Map<Graded, Case[]> {
  const cases = new Map<Graded, Case[]>();
  for (const graded of checks.slice(0, MOST_CASES)) {
    const { task, check, failingCall, observation, verdict } = graded;
    const scheduled = bench.scheduled.get(check);
    const isSlow = verdict.outcome !== "timeout" && (observation.step?.usage.seconds ?? 0) > MOST_SECONDS;
    if (!scheduled || !observation.step || isSlow) continue;
    const calls = sample(kindOf(check).calls?.(check) ?? [], Math.ceil(MOST_CASES / checks.length));
    const others = calls.filter(
      ({ name, setup }) => name !== failingCall?.name || setup !== failingCall.setup,
    );
    const isEveryInput = failingCall !== undefined;
    const own = (isEveryInput ? [failingCall, ...others] : [check])
      .map((each) => ({ ...scheduled.job, check: each }))
      .filter((job) => runnerOf(job.check).isSingleStep(job.check) || !kindOf(job.check).calls)
      .filter((job) => REPEATABLE.includes(runnerOf(job.check).request(job, bench).op));
    const { loadOptions } = scheduled;
    if (own.length > 0)
      cases.set(
        graded,
        own.map((job) => ({ job, loadOptions, context: { ...context, file: task.file } })),
      );
  }
  return cases;
}
