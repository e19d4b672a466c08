import { integerValue } from "../../base/value.ts";

/** Longer runs of digits are read as floats, since parsing a bigint takes more than linear time. */
const INTEGER = /^[-+]?\d{1,20000}$/;
const FLOAT = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** Reads a number as Python's `int` or `float` would. */
export function parseNumber(text: string): number | bigint | undefined {
  if (text.length > 8 && INTEGER.test(text)) return integerValue(BigInt(text));
  if (FLOAT.test(text)) return Number(text);
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return /^[-+]?nan$/i.test(text) ? Number.NaN : undefined;
}
