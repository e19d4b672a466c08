// Generated floats find results that are zero but for rounding, such as the mean of 0.1, 0.2 and -0.3.
// Two right formulas then differ by far more than a relative tolerance allows.
import { isObject, type Value } from "../../base/value.ts";
import type { Matchers } from "../manifest.ts";

type Tolerance = Matchers["tolerance"];

/** The share of a usual result that counts as rounding. */
const NOISE = 1e-12;
const DEFAULT_RELATIVE = 1e-9;

function numbersIn(value: Value | undefined): (number | bigint)[] {
  if (typeof value === "number" || typeof value === "bigint") return [value];
  return Array.isArray(value) || isObject(value) ? Object.values(value).flatMap(numbersIn) : [];
}

/** The median of each result's smallest number, so that a large field does not make a small one free. */
function usualSize(results: (number | bigint)[][]): number {
  const sizes = results
    .map((numbers) =>
      numbers.reduce<number>((least, x) => Math.min(least, Math.abs(Number(x)) || least), Infinity),
    )
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return sizes[Math.floor(sizes.length / 2)] ?? 0;
}

/** The tolerance for each of one check's results. An `absolute` from the manifest always holds. */
export function roundingTolerances(values: (Value | undefined)[], written: Tolerance): Tolerance[] {
  const results = values.map(numbersIn);
  const isFraction = (x: number | bigint) => typeof x === "number" && Number.isFinite(x) && x % 1 !== 0;
  if (written?.absolute !== undefined || !results.some((numbers) => numbers.some(isFraction)))
    return values.map(() => written);
  const absolute = NOISE * usualSize(results);
  const relative = written?.relative ?? DEFAULT_RELATIVE;
  // The judge allows `NOISE` by default, and at an exact zero. Any tolerance makes large integers inexact.
  const needsIt = (x: number | bigint) =>
    Math.max(Math.abs(Number(x)) * relative, x === 0 || !written ? NOISE : 0) < absolute;
  return results.map((numbers) =>
    numbers.some(needsIt) && numbers.every((x) => typeof x === "number") ? { relative, absolute } : written,
  );
}
