import { judge } from "../judge/judge.ts";
import type { Context, Verdict } from "../judge/verdict.ts";
import type { Check } from "../manifest/manifest.ts";
import type { Observation } from "../run/observation.ts";

/** Judges a check, and has it measured if that is of use: for a budget, only once its result is right. */
export async function measuredVerdict(
  check: Check,
  seen: Observation,
  measure: () => Promise<Observation>,
  context: Context,
): Promise<{ observation: Observation; verdict: Verdict }> {
  const verdict = await judge(check, seen, context);
  if (check.kind !== "eval" || !check.profile) return { observation: seen, verdict };
  if (!check.budget) {
    const ranToItsEnd = seen.returned !== undefined && !seen.step?.stop;
    return { observation: ranToItsEnd ? await measure() : seen, verdict };
  }
  // With nothing measured yet, this is the outcome of a right result.
  if (verdict.outcome !== "over-budget") return { observation: seen, verdict };
  const observation = await measure();
  return { observation, verdict: await judge(check, observation, context) };
}
