// The recording of one `given` check.
import type { Value } from "../../base/value.ts";
import type { EvalCheck, GivenCheck } from "../../manifest/checks.ts";
import type { RecordedMatcher } from "../../manifest/expect/pending.ts";
import { hasInputs } from "../../manifest/kinds/given.ts";
import type { Check, Manifest } from "../../manifest/manifest.ts";
import { callOf, type Example, type Input, isExamples } from "../../manifest/recorded/examples.ts";
import { recordingKey } from "../../manifest/recorded/recordings.ts";
import type { Refusal, Taken } from "../recorded-file.ts";
import type { TrialOptions, TrialResult } from "../trial.ts";
import { drawInputs } from "./draw.ts";
import { takeExample } from "./examples.ts";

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
