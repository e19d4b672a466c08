import { msg } from "../../base/message.ts";
import type { Quoted } from "../../base/prose.ts";
import type { Check } from "../../manifest/manifest.ts";
import { isFigure, type MeasurementFailure, type Measurements } from "../../run/measure/measurements.ts";
import type { Failure } from "../failures/failure.ts";
import { stepFailure } from "../failures/stop.ts";
import type { Context } from "../verdict.ts";
import { actorOf } from "../wording.ts";
import { growthOverrun, memoryOverrun, type Overrun, speedupOverrun, stepsOverrun } from "./overrun.ts";

/** A budget that could not be measured is never a pass. */
function measurementFailure(actor: Quoted, failed: MeasurementFailure = {}, context: Context): Failure {
  const { step, blindSpot, inSetup, isBaseline, n } = failed;
  const part = inSetup ? "setup" : isBaseline ? "baseline" : "check";
  const doer =
    n === undefined
      ? msg("noun/measured-again", { part, actor })
      : msg("noun/measured-at-size", { part, actor, n });
  const failure = stepFailure(doer, step, context);
  if (failure && isBaseline && !failure.place)
    return { ...failure, suggestion: msg("budget/baseline-failed") };
  if (failure) return failure;
  return {
    outcome: "over-budget",
    message: msg("budget/not-measured", { actor, blindSpot }),
    suggestion: blindSpot && msg(`budget/without-${blindSpot}`),
    symptom: msg("budget/not-measured-symptom"),
  };
}

/** For a check whose result is right. Each budget passes only on a whole measurement within it. */
export function budgetFailure(check: Check, found: Measurements = {}, context: Context): Failure | undefined {
  if (!check.budget) return undefined;
  const { budget } = check;
  const overruns: Overrun[] = [];
  const gaps: (MeasurementFailure | undefined)[] = [];
  const enter = (overrun: Overrun | undefined, isWhole: boolean, failure?: MeasurementFailure): void => {
    if (overrun) overruns.push(overrun);
    else if (!isWhole) gaps.push(failure);
  };

  const { growth: curve, speedup: race } = found;
  if (budget.growth)
    enter(curve && growthOverrun(curve, budget.growth.atMost), curve?.isComplete === true, curve?.failure);
  for (const key of ["steps", "memory"] as const) {
    const [allowed, reading] = [budget[key], found[key]];
    const overrunOf = key === "steps" ? stepsOverrun : memoryOverrun;
    if (allowed === undefined) continue;
    if (isFigure(reading)) enter(overrunOf(reading, allowed, found), !reading.isCutShort);
    else gaps.push(reading);
  }
  if (budget.speedup) {
    if (race && "student" in race)
      enter(speedupOverrun(race, budget.speedup, found), !race.student.isCutShort);
    else gaps.push(race);
  }

  const actor = actorOf(check);
  const [first, ...others] = overruns;
  if (!first) return gaps.length > 0 ? measurementFailure(actor, gaps[0], context) : undefined;
  // Two budgets can blame the same line, and so have the same remedy.
  const remedies = new Map(
    overruns.flatMap(({ suggestion }) => (suggestion ? [[JSON.stringify(suggestion), suggestion]] : [])),
  );
  return {
    outcome: "over-budget",
    message: first.describe(actor),
    details: [
      ...(first.details ?? []),
      ...others.flatMap(({ describe, details = [] }) => [describe(), ...details]),
    ],
    suggestion: remedies.size > 0 ? [...remedies.values()] : undefined,
    place: first.place,
    symptom: first.symptom,
  };
}
