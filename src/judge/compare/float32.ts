// The view shows a float32 as it prints, which is exact for neither 1/3 nor 2**30.
import { EXACT_FROM, isObject, notesOf, type Value, withNotes } from "../../base/value.ts";

function mapNumbers(value: Value, change: (number: number) => number): Value {
  if (typeof value === "number") return change(value);
  if (Array.isArray(value))
    return withNotes(
      value.map((item) => mapNumbers(item, change)),
      notesOf(value),
    );
  if (!isObject(value)) return value;
  const fields = Object.entries(value).map(([key, item]) => [key, mapNumbers(item, change)]);
  return withNotes(Object.fromEntries(fields), notesOf(value));
}

/** A number that is too small or too large for a float32 stays, so that 0 and infinity do not pass for it. */
function rounded(number: number): number {
  const single = Math.fround(number);
  return single === 0 || !Number.isFinite(single) ? number : single;
}

/** Both values at the precision of a float32. Expected integers stay exact. */
export function asFloat32(actual: Value, expected: Value): [Value, Value] {
  const isInteger = (number: number) => Number.isInteger(number) && Math.abs(number) < EXACT_FROM;
  return [
    mapNumbers(actual, rounded),
    mapNumbers(expected, (number) => (isInteger(number) ? number : rounded(number))),
  ];
}
