// Shows two unequal scalars briefly, but never so briefly that they look alike.
import { type Gap, msg } from "../../base/message.ts";
import { code } from "../../base/prose.ts";
import type { Value } from "../../base/value.ts";
import { numberRepr, repr, textRepr, valueKindOf } from "../python.ts";
import { allowance, isNumeric, type Numeric, sameNumber, type Tolerance } from "./equal.ts";

const ROOM = 70;
const LEAD_IN = 25;

export function firstDifference(actual: ArrayLike<string>, expected: ArrayLike<string>): number {
  let index = 0;
  while (index < actual.length && actual[index] === expected[index]) index++;
  return index;
}

/** The part of a long text around `at`. */
export function around(text: string, at: number, room = ROOM): string {
  if (text.length <= room) return text;
  const start = Math.max(0, at - LEAD_IN);
  const part = text.slice(start, start + room).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");
  return `${start > 0 ? "…" : ""}${part}${start + room < text.length ? "…" : ""}`;
}

function excerpts(actual: string, expected: string): [string, string] {
  const at = firstDifference(actual, expected);
  return [around(actual, at), around(expected, at)];
}

/** A number of up to ten digits stays whole, so that the student knows it again. */
function rounded(number: Numeric, digits = 6): Numeric {
  if (typeof number === "bigint" || Number(number.toPrecision(10)) === number) return number;
  return Number(number.toPrecision(digits));
}

function contrastNumbers(actual: Numeric, expected: Numeric, tolerance: Tolerance): [string, string] {
  const gap = Math.abs(Number(actual) - Number(expected));
  const keepsGap = (number: Numeric, digits: number): boolean =>
    !(Math.abs(Number(rounded(number, digits)) - Number(number)) > gap / 10);
  const suffices = (digits: number): boolean =>
    keepsGap(actual, digits) &&
    keepsGap(expected, digits) &&
    !sameNumber(rounded(actual, digits), rounded(expected, digits), tolerance);
  let digits = 6;
  while (digits < 17 && !suffices(digits)) digits++;
  return excerpts(numberRepr(rounded(actual, digits)), numberRepr(rounded(expected, digits)));
}

/** `shown` is Python's own `repr` of `actual`, which knows a tuple from a list and `3.0` from `3`. */
export function contrast(actual: Value, expected: Value, tolerance: Tolerance, shown?: string): [Gap, Gap] {
  if (isNumeric(actual) && isNumeric(expected)) {
    const [found, wanted] = contrastNumbers(actual, expected, tolerance);
    const allowed = allowance(Number(expected), tolerance);
    const isNear = tolerance && allowed > 0 && Math.abs(Number(actual) - Number(expected)) < 100 * allowed;
    const [value, margin] = [code(wanted), numberRepr(Number(allowed.toPrecision(3)))];
    return [
      code(shown === `${found}.0` ? shown : found),
      isNear ? msg("noun/give-or-take", { value, margin }) : value,
    ];
  }
  if (typeof actual === "string" && typeof expected === "string") {
    const [found, wanted] = excerpts(actual, expected);
    return [code(textRepr(found)), code(textRepr(wanted))];
  }
  const isPlain = (value: Value): boolean =>
    value === null || typeof value === "boolean" || Number.isNaN(value);
  const withKind = (value: Value): Gap => {
    const written = repr(isNumeric(value) ? rounded(value) : value);
    const text = code(written);
    // A set or a tuple is compared as a list, but must not be called one.
    const hasOtherBrackets = Array.isArray(value) && !written.startsWith("[");
    return isPlain(value) || isPlain(actual) || hasOtherBrackets
      ? text
      : msg("noun/the-kind", { kind: valueKindOf(value), value: text });
  };
  return [withKind(actual), withKind(expected)];
}
