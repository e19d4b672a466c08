// The recording of one `given` check: its inputs, and what the solution did with each.

import { brief, code, counted, formatCount, listedUpTo } from "../../base/prose.ts";
import type { Value } from "../../base/value.ts";
import { judge } from "../../judge/judge.ts";
import type { EvalCheck, GivenCheck } from "../../manifest/checks.ts";
import { quoted } from "../../manifest/errors.ts";
import type { RecordedMatcher } from "../../manifest/expect/pending.ts";
import { hasInputs } from "../../manifest/kinds/given.ts";
import type { Check, Manifest } from "../../manifest/manifest.ts";
import {
  callOf,
  callsOf,
  type Example,
  examplesOf,
  fieldOf,
  type Input,
  isExamples,
} from "../../manifest/recorded/examples.ts";
import { recordingKey } from "../../manifest/recorded/recordings.ts";
import { observationsOfInputs } from "../../run/kinds/given.ts";
import type { Observation } from "../../run/observation.ts";
import {
  formatJson,
  nothingToRecord,
  type Refusal,
  ranToItsEnd,
  type Taken,
  takeValue,
} from "../recorded-file.ts";
import type { TrialOptions, TrialResult } from "../trial.ts";
import { drawInputs } from "./draw.ts";

/** Fewer different inputs than this, where more were asked for, is worth a remark. */
const FEW_INPUTS = 10;

export function describeInput({ call, given = {} }: Input): string {
  const values = Object.entries(given).map(([name, literal]) => brief(`${name} = ${literal}`));
  return values.length > 0 ? `${brief(call)} with ${listedUpTo(values, 4)}` : brief(call);
}

/** These show an error in the solution itself, whatever the input. */
const NEVER_EXPECTED = ["NameError", "ImportError"];

/** The exception that the input will expect, if a check can ask for it. */
async function expectedException(call: EvalCheck, { observation }: TrialResult, file?: string) {
  const { type: raises, bases = [] } = observation.step?.raised ?? {};
  if (raises === undefined || call.expect.raises !== undefined) return undefined;
  if (NEVER_EXPECTED.some((name) => bases.includes(name))) return undefined;
  const context = { file, paths: [], packages: {}, installed: true, expressions: [] };
  const { outcome } = await judge({ ...call, expect: { raises } }, observation, context);
  return outcome === "passed" ? raises : undefined;
}

export async function takeExample(
  check: Pick<GivenCheck, "recordedOutputs">,
  { call, given }: Input,
  plain: EvalCheck,
  result: TrialResult,
  file?: string,
): Promise<Example | string> {
  const example: Example = { call, ...(given && { given }) };
  const raises = await expectedException(plain, result, file);
  if (raises !== undefined) return { ...example, raises };
  const about = given ? ` The input was ${describeInput(example)}.` : "";
  if (!ranToItsEnd(result)) return nothingToRecord(result) + about;
  for (const matcher of check.recordedOutputs) {
    const taken = await takeValue(plain, matcher, result, file);
    if ("refusal" in taken) return taken.refusal + about;
    example[fieldOf(matcher.output)] = taken.value;
  }
  return example;
}

/**
 * The largest input that returned, to stand for the check when its matchers are examined. It does not count as
 * recorded, since one empty result among many is no weakness.
 */
export function sampleOf(check: GivenCheck, seen: Observation): [Check, Observation] {
  const observations = observationsOfInputs(seen);
  const index = observations.findLastIndex((each) => each?.returned);
  const [call, observation] = [callsOf(check)[index], observations[index]];
  if (!call?.expect.value || !observation) return [check, {}];
  return [
    { ...call, expect: { type: call.expect.type, value: { ...call.expect.value, isRecorded: false } } },
    observation,
  ];
}

export function summaryOf(check: GivenCheck): string {
  const { examples } = examplesOf(check);
  return `${counted(examples.length, "input")}, the smallest ${describeInput(examples[0] ?? { call: "" })}`;
}

/** What the instructor should know about a check's inputs. `extreme` counts those with unusual floats. */
export function remarksOn(check: GivenCheck, extreme = 0): string[] {
  const { examples, alone } = examplesOf(check);
  const raising = examples.filter(({ raises }) => raises !== undefined);
  const share = (count: number) => `${formatCount(count)} of ${counted(examples.length, "input")}`;
  const remarks: string[] = [];
  if (raising[0]) {
    const classes = listedUpTo([...new Set(raising.map(({ raises = "" }) => quoted(raises)))], 3);
    remarks.push(
      `The solution raises ${classes} on ${share(raising.length)}, such as ${describeInput(raising[0])}. ` +
        "Students must then raise the same. If the task does not ask for that, narrow the strategy.",
    );
  }
  const results = examples.map(({ call, given, rounding, ...result }) => formatJson(result));
  if (
    check.recordedOutputs.length > 0 &&
    raising.length === 0 &&
    results.length > 1 &&
    new Set(results).size === 1
  )
    remarks.push(
      "Every input has the same result, so code that ignores its input would pass. Widen the strategy, or check another output.",
    );
  if (extreme > 0) {
    remarks.push(
      `${share(extreme)} hold \`nan\`, infinity or a huge float, on which right answers can disagree. ` +
        `Give bounds, as in ${code("floats(0, 100)")}.`,
    );
  }
  if (examples.length < Math.min(check.examples, FEW_INPUTS))
    remarks.push(`The strategies gave only ${counted(examples.length, "different input")}.`);
  if (alone)
    remarks.push(
      "The solution's results depend on earlier calls, so each input runs alone, which is slower.",
    );
  return remarks;
}

export interface Plan {
  matcher: RecordedMatcher;
  check: GivenCheck;
  /** Each input is recorded as a check of its own, so that no result depends on another. */
  calls: Map<EvalCheck, Input>;
  /** How many of the inputs that were drawn now hold unusual floats. */
  extreme: number;
}

/** A check that is unchanged keeps its inputs, whichever release of Hypothesis is installed by now. */
export async function planInputs(
  open: RecordedMatcher[],
  manifest: Manifest,
  earlier: Map<string, Value>,
  options: TrialOptions,
): Promise<{ plans: Map<Check, Plan>; refusals: Refusal[] }> {
  const refusals: Refusal[] = [];
  const plans = new Map<Check, Plan>();
  const add = (matcher: RecordedMatcher, check: GivenCheck, inputs: Input[], extreme = 0) => {
    const calls = new Map(inputs.map((input) => [callOf(check, input), input]));
    plans.set(check, { matcher, check, calls, extreme });
  };
  const undrawn: [RecordedMatcher, GivenCheck][] = [];
  for (const matcher of open) {
    const { check } = matcher;
    if (!hasInputs(check)) continue;
    const stored = earlier.get(recordingKey(matcher, manifest.seed));
    if (isExamples(stored, check)) add(matcher, check, stored.examples);
    else undrawn.push([matcher, check]);
  }
  const checks = undrawn.map(([, check]) => check);
  const draws = await drawInputs(checks, manifest, options);
  for (const [index, [matcher, check]] of undrawn.entries()) {
    const drawn = draws[index] ?? { error: "No input was drawn." };
    if ("inputs" in drawn) add(matcher, check, drawn.inputs, drawn.extreme);
    else {
      const entry = matcher.entry.child(drawn.name ?? "") ?? matcher.entry;
      refusals.push({ check, entry, message: drawn.error });
    }
  }
  return { plans, refusals };
}

export async function takeExamples(
  { matcher, check, calls }: Plan,
  results: Map<Check, TrialResult>,
): Promise<Taken> {
  const { file } = matcher.task;
  const examples: Example[] = [];
  for (const [call, input] of calls) {
    const example = await takeExample(check, input, call, results.get(call) as TrialResult, file);
    if (typeof example === "string") return { refusal: example };
    examples.push(example);
  }
  return { value: { examples } };
}
