// Runs the solution twice: once to take the values to record, and once to see that it passes with them.

import { msg } from "../base/message.ts";
import type { Value } from "../base/value.ts";
import { stopFailure } from "../judge/failures/stop.ts";
import { DEPENDS_ON_ORDER } from "../judge/kinds/given.ts";
import type { RecordedMatcher } from "../manifest/expect/pending.ts";
import { hasInputs } from "../manifest/kinds/given.ts";
import { type Check, type Manifest, SOLUTION } from "../manifest/manifest.ts";
import { examplesOf } from "../manifest/recorded/examples.ts";
import { inWords } from "../report/messages/words.ts";
import type { Observation } from "../run/observation.ts";
import { measureRounding } from "./given/measure-rounding.ts";
import { describeInput, type Plan, planInputs, takeExamples } from "./given/recording.ts";
import { type Refusal, takeValue } from "./recorded-file.ts";
import {
  prepareTrials,
  type Trial,
  type TrialOptions,
  type TrialResult,
  whySolutionFailed,
  withChecks,
} from "./trial.ts";

/** Each generated input runs in a process of its own here, which the deadline for students does not allow for. */
const LEAST_DEADLINE = 3600;

/** Ends a run at a generated input that passes a limit, since many more may do the same. */
class InputStopped extends Error {
  readonly check: Check;

  constructor(check: Check, message: string) {
    super(`In the solution, ${message} Narrow the strategy, or raise the check's \`limits\`.`);
    this.check = check;
  }
}

function endAtStop(plans: Plan[]): (check: Check, observation: Observation) => void {
  const inputs = new Map(
    plans.flatMap(({ check, calls }) => [...calls].map(([call, input]) => [call as Check, { check, input }])),
  );
  return (call, { step }) => {
    const found = inputs.get(call);
    if (!found || !step?.stop) return;
    const actor = msg("noun/as-it-is", { text: describeInput(found.input) });
    throw new InputStopped(found.check, inWords(stopFailure(actor, step.stop, step).message));
  };
}

const without = (open: RecordedMatcher[], refusals: Refusal[]): RecordedMatcher[] =>
  open.filter((matcher) => !refusals.some(({ check }) => check === matcher.check));

async function firstRun(
  open: RecordedMatcher[],
  plans: Map<Check, Plan>,
  whole: Manifest,
  trial: Trial,
): Promise<Refusal[]> {
  if (open.length === 0) return [];
  const wanted = new Set(open.map(({ check }) => check));
  const manifest = withChecks(whole, (check) =>
    wanted.has(check) ? [...(plans.get(check)?.calls.keys() ?? [check])] : [],
  );
  let results: Map<Check, TrialResult>;
  try {
    ({ results } = await trial(SOLUTION, { manifest, onObservation: endAtStop([...plans.values()]) }));
  } catch (error) {
    if (!(error instanceof InputStopped)) throw error;
    const stopped = open.filter(({ check }) => check === error.check);
    const refusals = stopped.map((matcher) => ({ ...matcher, message: error.message }));
    return [...refusals, ...(await firstRun(without(open, refusals), plans, whole, trial))];
  }
  const refusals: Refusal[] = [];
  for (const matcher of open) {
    const { check, task, matchers } = matcher;
    const plan = plans.get(check);
    const taken = plan
      ? await takeExamples(plan, results)
      : await takeValue(check, matcher, results.get(check) as TrialResult, task.file);
    if ("refusal" in taken) refusals.push({ ...matcher, message: taken.refusal });
    else matchers.equals = taken.value;
  }
  return refusals;
}

function whyNotRepeated(check: Check, result: TrialResult): string {
  if (hasInputs(check) && check.recordedOutputs.length === 0)
    return `The solution fails this check ${whySolutionFailed(result)} Fix it, or narrow the strategy.`;
  return (
    `Run again, the solution fails this check ${whySolutionFailed(result)} ` +
    "Make it give the same value each time, and meet the check's other expectations."
  );
}

async function secondRun(open: RecordedMatcher[], whole: Manifest, trial: Trial): Promise<Refusal[]> {
  if (open.length === 0) return [];
  const wanted = new Set(open.map(({ check }) => check));
  const manifest = withChecks(whole, (check) => (wanted.has(check) ? [check] : []));
  const { results } = await trial(SOLUTION, { manifest });
  const refusals: Refusal[] = [];
  const toRunAlone: RecordedMatcher[] = [];
  for (const matcher of open) {
    const { check } = matcher;
    const result = results.get(check) as TrialResult;
    const { outcome, feedback } = result.report;
    if (outcome === "passed" || outcome === "over-budget") continue;
    if (hasInputs(check) && feedback?.rule === DEPENDS_ON_ORDER) {
      check.recording.equals = { alone: true, examples: examplesOf(check).examples };
      toRunAlone.push(matcher);
    } else refusals.push({ ...matcher, message: whyNotRepeated(check, result) });
  }
  return [...refusals, ...(await secondRun(toRunAlone, whole, trial))];
}

/** Gives each of `open` its value, or says why it has none. `earlier` holds the stored values by key. */
export async function takeValues(
  open: RecordedMatcher[],
  manifest: Manifest,
  earlier: Map<string, Value>,
  options: TrialOptions,
) {
  const { plans, refusals } = await planInputs(open, manifest, earlier, options);
  const trial = await prepareTrials(manifest, options);
  const unhurried = { ...manifest, deadline: Math.max(manifest.deadline, LEAST_DEADLINE) };
  refusals.push(...(await firstRun(without(open, refusals), plans, unhurried, trial)));
  for (const plan of plans.values()) await measureRounding(plan, unhurried, trial);
  refusals.push(...(await secondRun(without(open, refusals), manifest, trial)));
  return { plans: [...plans.values()], refusals };
}
