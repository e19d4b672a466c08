import type { Check } from "../../manifest/manifest.ts";
import { isFigure, type MeasurementFailure, type Measurements } from "../../run/measure/measurements.ts";
import type { Failure } from "../failures/failure.ts";
import type { Context } from "../verdict.ts";
import { actorOf, capitalised } from "../wording.ts";
import { growthOverrun } from "./growth.ts";
import { measurementFailure } from "./measurement-failure.ts";
import { memoryOverrun, type Overrun, speedupOverrun, stepsOverrun } from "./overrun.ts";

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
  for (const [key, overrunOf] of [
    ["steps", stepsOverrun],
    ["memory", memoryOverrun],
  ] as const) {
    const [allowed, reading] = [budget[key], found[key]];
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
  const further = others.flatMap(({ clause, details = [] }) => [`${capitalised(clause)}.`, ...details]);
  const suggestions = new Set(overruns.flatMap(({ suggestion }) => suggestion ?? []));
  return {
    outcome: "over-budget",
    message: `${actor} gives the right result, but ${first.clause}.`,
    details: [...new Set([...(first.details ?? []), ...further])],
    suggestion: [...suggestions].join(" "),
    place: first.place,
    symptom: first.symptom,
  };
}
