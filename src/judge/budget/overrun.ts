// By how much a measurement exceeded its budget.

import { type Message, msg } from "../../base/message.ts";
import { formatBytes, type Quoted } from "../../base/prose.ts";
import type { Budget, GrowthClass } from "../../manifest/checks.ts";
import type { Curve, Figure, Measurements, Race } from "../../run/measure/measurements.ts";
import { measuredClass } from "../../run/measure/profile.ts";
import { bestCaseFactor, factorOf } from "../../run/measure/race.ts";
import { type Axis, axisOverBudget, CLASSES, trendOf } from "../../run/measure/trend.ts";
import type { Explanation } from "../failures/failure.ts";
import { growthNoun } from "../wording.ts";
import {
  busiestLine,
  largestAllocation,
  lineWithMostItems,
  mostFillingLine,
  recursingLine,
  slowestLine,
} from "./blame.ts";

export interface Overrun extends Explanation {
  /** Only the first overrun of a check names what ran. */
  describe(actor?: Quoted): Message;
  symptom: Message;
}

const amountOf = (unit: Axis | "exactBytes", { amount, isCutShort }: Figure): Message =>
  msg("noun/measured-amount", { unit, amount, isCutShort });

export function stepsOverrun(steps: Figure, allowed: number, { lines }: Measurements): Overrun | undefined {
  const { amount, isCutShort = false } = steps;
  if (amount + Number(isCutShort) <= allowed) return undefined;
  return {
    ...(recursingLine(lines) ?? busiestLine(lines)),
    describe: (actor) => msg("budget/steps", { actor, amount, isCutShort, allowed }),
    symptom: msg("budget/steps-symptom"),
  };
}

export function memoryOverrun(peak: Figure, allowed: number, found: Measurements): Overrun | undefined {
  if (peak.amount <= allowed) return undefined;
  const unit = formatBytes(peak.amount) === formatBytes(allowed) ? "exactBytes" : "bytes";
  return {
    ...largestAllocation(found.allocations, peak.amount),
    describe: (actor) =>
      msg("budget/memory", {
        actor,
        peak: amountOf(unit, peak),
        allowed: amountOf(unit, { amount: allowed }),
      }),
    symptom: msg("budget/memory-symptom"),
  };
}

export function speedupOverrun(
  race: Race,
  { over, atLeast }: NonNullable<Budget["speedup"]>,
  { lines }: Measurements,
): Overrun | undefined {
  const { student, baseline } = race;
  if (bestCaseFactor(race) >= atLeast) return undefined;
  const blamed = recursingLine(lines) ?? slowestLine(lines);
  const factor = Number(factorOf(race).toPrecision(2));
  const [own, theirs] = [amountOf("seconds", student), amountOf("seconds", baseline)];
  return {
    ...blamed,
    describe: (actor) =>
      msg("budget/speedup", { actor, isCutShort: student.isCutShort, factor, over, atLeast }),
    details: [msg("budget/speedup-times", { own, over, theirs }), ...(blamed.details ?? [])],
    symptom: msg("budget/speedup-symptom"),
  };
}

function growingLine({ traced }: Curve, axis: Axis): Explanation {
  const recursing = recursingLine(traced?.lines);
  if (recursing) return recursing;
  if (axis === "steps") return { ...busiestLine(traced?.lines), suggestion: undefined };
  if (axis === "bytes") return mostFillingLine(traced?.allocations);
  if (axis === "seconds") return slowestLine(traced?.lines, traced?.n);
  return lineWithMostItems(axis === "copies" ? "copied" : "scanned", traced?.lines);
}

function growthFigures(curve: Curve, axis: Axis, allowed: GrowthClass): Message[] {
  const { top } = trendOf(curve.points, axis, allowed);
  const [from, to] = [top[0], top.at(-1)];
  if (!from || !to) return [];
  const { at } = CLASSES[allowed];
  return [
    msg("budget/growth-figures", {
      axis,
      allowed,
      from: from.n,
      to: to.n,
      first: amountOf(axis, { amount: from.cost }),
      last: amountOf(axis, { amount: to.cost, isCutShort: to.isCutShort }),
      expected: amountOf(axis, { amount: (from.cost * at(to.n)) / at(from.n) }),
    }),
  ];
}

export function growthOverrun(curve: Curve, allowed: GrowthClass): Overrun | undefined {
  const axis = axisOverBudget(curve, allowed);
  if (axis) {
    const measured = measuredClass(curve, allowed);
    const blamed = growingLine(curve, axis);
    return {
      ...blamed,
      describe: (actor) => msg("budget/growth", { actor, measured: growthNoun(measured), allowed }),
      details: [...growthFigures(curve, axis, allowed), ...(blamed.details ?? [])],
      symptom: msg("budget/growth-symptom", { measured: growthNoun(measured) }),
    };
  }
  const unfinished = curve.points.find(({ seconds }) => seconds.isCutShort);
  if (curve.isComplete || curve.failure || !unfinished) return undefined;
  const { n, seconds } = unfinished;
  return {
    describe: (actor) => msg("budget/unfinished", { actor, time: seconds.amount, n, allowed }),
    symptom: msg("budget/unfinished-symptom"),
  };
}
