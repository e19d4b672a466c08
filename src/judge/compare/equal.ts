import { isObject, type Value } from "../../base/value.ts";
import type { Matchers } from "../../manifest/manifest.ts";

export type Tolerance = Matchers["tolerance"];
export type Numeric = number | bigint;

const DEFAULT_TOLERANCE = { relative: 1e-9, absolute: 1e-12 };

export function isNumeric(value: Value | undefined): value is Numeric {
  return typeof value === "number" || typeof value === "bigint";
}

/** How far from `expected` a number may lie. */
export function allowance(expected: number, tolerance: Tolerance = DEFAULT_TOLERANCE): number {
  // A floor under a relative tolerance would let 0 pass for a photon's energy; only 0 itself needs one.
  const { absolute = expected === 0 ? DEFAULT_TOLERANCE.absolute : 0 } = tolerance;
  return Math.max(absolute, tolerance.relative * Math.abs(expected));
}

const magnitude = (integer: bigint): bigint => (integer < 0n ? -integer : integer);

function closeIntegers(actual: bigint, expected: bigint, tolerance: NonNullable<Tolerance>): boolean {
  const gap = magnitude(actual - expected);
  // In integers throughout, since either number may be too large for a float.
  const relative = BigInt(Math.round(tolerance.relative * 2 ** 100));
  return (
    gap <= (tolerance.absolute ?? 0) || gap << 100n <= (relative + (relative >> 50n)) * magnitude(expected)
  );
}

export function sameNumber(actual: Numeric, expected: Numeric, tolerance?: Tolerance): boolean {
  if (actual === expected) return true;
  if (typeof actual === "bigint" && typeof expected === "bigint")
    return tolerance !== undefined && closeIntegers(actual, expected, tolerance);
  const found = Number(actual);
  const wanted = Number(expected);
  const gap = Math.abs(found - wanted);
  if (!Number.isFinite(gap)) return Number.isNaN(found) && Number.isNaN(wanted);
  const allowed = allowance(wanted, tolerance);
  // In binary, 1.1 - 1.0 is a little more than 0.1.
  const slack = allowed > 0 ? 2 * Number.EPSILON * Math.max(Math.abs(found), Math.abs(wanted)) : 0;
  return gap <= allowed + slack;
}

export function sameValue(
  actual: Value | undefined,
  expected: Value | undefined,
  tolerance?: Tolerance,
): boolean {
  if (isNumeric(expected)) return isNumeric(actual) && sameNumber(actual, expected, tolerance);
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual) || actual.length !== expected.length) return false;
    for (let index = 0; index < expected.length; index++) {
      if (!sameValue(actual[index], expected[index], tolerance)) return false;
    }
    return true;
  }
  if (!isObject(expected)) return actual === expected;
  if (!isObject(actual)) return false;
  const keys = Object.keys(expected);
  return (
    keys.length === Object.keys(actual).length &&
    keys.every((key) => Object.hasOwn(actual, key) && sameValue(actual[key], expected[key], tolerance))
  );
}
