// Takes a `given` check through all of its inputs, and picks the failure to show.
import { judge } from "../judge/judge.ts";
import { withEarlierCall, withTally } from "../judge/kinds/given.ts";
import type { Context, Verdict } from "../judge/verdict.ts";
import type { EvalCheck, GivenCheck } from "../manifest/checks.ts";
import { callsOf, examplesOf, withExamples } from "../manifest/recorded/examples.ts";
import { observationsOfInputs } from "../run/kinds/given.ts";
import type { Observation } from "../run/observation.ts";
import type { Rerun } from "../run/run.ts";

export interface Judged {
  observation: Observation;
  verdict: Verdict;
  /** The one call that the feedback is about, for a check that makes many. `observation` is of that call. */
  failingCall?: EvalCheck;
}

/** What a check's first run showed, and what it takes to judge it and to run it again. */
export interface FirstRun {
  seen: Observation;
  rerun: Rerun;
  context: Context;
}

interface Observed {
  index: number;
  call: EvalCheck;
  observation: Observation;
  /** Other inputs ran in its process, and may have caused its failure. */
  isShared: boolean;
}

const hasPassed = ({ outcome }: Verdict): boolean => outcome === "passed";

/** Ends with the first input that is stopped, since each further one might cost a whole time limit. */
export async function* observeInputs(check: GivenCheck, { seen, rerun }: FirstRun): AsyncGenerator<Observed> {
  let fork = observationsOfInputs(seen);
  let start = 0;
  for (const [index, call] of callsOf(check).entries()) {
    if (fork.length > 0 && index - start === fork.length) {
      const rest = withExamples(check, examplesOf(check).examples.slice(index));
      [fork, start] = [observationsOfInputs(await rerun.observe(rest)), index];
    }
    const inFork = fork[index - start];
    const observation = inFork ?? (await rerun.observe(call));
    yield { index, call, observation, isShared: inFork !== undefined };
    if (!observation.step || observation.step.stop) return;
  }
}

/** One earlier input that is enough to make this one fail. */
async function findEarlierCall(check: GivenCheck, { index, call }: Observed, { rerun, context }: FirstRun) {
  const { examples } = examplesOf(check);
  for (const earlier of new Set([index - 1, 0])) {
    const pair = examples.filter((_, position) => position === earlier || position === index);
    const [, observation] = observationsOfInputs(await rerun.observe(withExamples(check, pair)));
    const verdict = observation && (await judge(call, observation, context));
    if (observation && verdict && !hasPassed(verdict))
      return { observation, verdict, earlier: callsOf(check)[earlier] };
  }
}

export async function givenVerdict(check: GivenCheck, run: FirstRun): Promise<Judged> {
  const { seen, rerun, context } = run;
  const total = callsOf(check).length;
  if (!seen.step || total === 0) return { observation: seen, verdict: await judge(check, seen, context) };
  const tally = { failed: 0, tried: 0, total };
  let first: Observed | undefined;
  let smallestFailure: (Observed & { verdict: Verdict }) | undefined;
  for await (const observed of observeInputs(check, run)) {
    const verdict = await judge(observed.call, observed.observation, context);
    first ??= observed;
    tally.tried++;
    if (hasPassed(verdict)) continue;
    smallestFailure ??= { ...observed, verdict };
    tally.failed++;
  }
  if (!smallestFailure)
    return { observation: first?.observation ?? seen, verdict: { outcome: "passed", credit: 1 } };

  const { call, isShared } = smallestFailure;
  const needsConfirming = isShared && !smallestFailure.observation.step?.stop;
  const observation = needsConfirming ? await rerun.observe(call) : smallestFailure.observation;
  const verdict = needsConfirming ? await judge(call, observation, context) : smallestFailure.verdict;
  if (verdict.feedback) {
    const isAboutInput = observation.step?.stop?.reason !== "deadline";
    const feedback = isAboutInput ? withTally(verdict.feedback, call, tally) : verdict.feedback;
    return { observation, verdict: { ...verdict, feedback }, failingCall: call };
  }
  const pair = await findEarlierCall(check, smallestFailure, run);
  const shown = pair ?? smallestFailure;
  const feedback = shown.verdict.feedback && withEarlierCall(shown.verdict.feedback, call, pair?.earlier);
  return { observation: shown.observation, verdict: { ...shown.verdict, feedback } };
}
