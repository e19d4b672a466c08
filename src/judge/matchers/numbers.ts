// The `numbers` matcher.
import { msg } from "../../base/message.ts";
import { contrast } from "../compare/contrast.ts";
import { type Numeric, sameNumber, type Tolerance } from "../compare/equal.ts";
import { itemsDiffer } from "../compare/items.ts";
import { unpaired } from "../compare/unordered.ts";
import { explainDifference } from "../explain/difference.ts";
import { quotedValue } from "../python.ts";
import { numbersIn } from "../read/numbers-in-text.ts";
import { firstFew, nth } from "../wording.ts";
import { type Mismatch, mismatchOf, type Subject } from "./mismatch.ts";
import { onText } from "./text.ts";

const MOST_SHOWN = 8;

const named = (numbers: Numeric[]) => ({
  count: numbers.length,
  numbers: firstFew(numbers, quotedValue, MOST_SHOWN),
});

function sequenceDiffers(
  subject: Subject,
  found: Numeric[],
  expected: Numeric[],
  tolerance: Tolerance,
): Mismatch | undefined {
  const at = found.findIndex((number, index) => !sameNumber(number, expected[index] ?? number, tolerance));
  if (at < 0 && found.length === expected.length) return undefined;
  const gist = found.length > 0 ? named(found).numbers : msg("noun/no-number");
  const inCount = mismatchOf(
    subject,
    msg("noun/text-with-numbers", named(found)),
    msg("noun/numbers", named(expected)),
    gist,
  );
  if (at < 0) return inCount;
  const [number, wanted] = contrast(found[at] as Numeric, expected[at] as Numeric, tolerance);
  if (found.length === expected.length) {
    const position = found.length > 1 ? nth(at) : undefined;
    return mismatchOf(subject, msg("noun/text-with-number", { position, number }), wanted, gist);
  }
  const unseen = msg("mismatch/number", { position: nth(at), number, expected: wanted });
  return { ...inCount, details: at >= MOST_SHOWN ? [unseen] : [] };
}

/** A test of whether a number is among `expected`. Only its two neighbours in size can be near enough. */
function amongTest(expected: Numeric[], tolerance: Tolerance): (number: Numeric) => boolean {
  const sorted = expected.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  return (number) => {
    let low = 0;
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((sorted[middle] as Numeric) < number) low = middle + 1;
      else high = middle;
    }
    return sorted.slice(Math.max(0, low - 1), low + 1).some((each) => sameNumber(number, each, tolerance));
  };
}

export const matchNumbers = onText<Numeric[]>((subject, text, expected, { tolerance, unordered }) => {
  const isExpected = unordered
    ? amongTest(expected, tolerance)
    : (number: Numeric, index: number) =>
        index < expected.length && sameNumber(number, expected[index] as Numeric, tolerance);
  const holds = (found: Numeric[]) =>
    found.length === expected.length &&
    (unordered ? unpaired(found, expected, tolerance).missing.length === 0 : found.every(isExpected));
  const readings = [numbersIn(text, isExpected)];
  // With every comma as a decimal sign, a wrong `3,6` is reported as 3.6, and not as two numbers.
  if (/\d,\d/.test(text))
    readings.push(
      numbersIn(text, isExpected, isExpected),
      numbersIn(text, undefined, () => true),
    );
  if (readings.some(holds)) return undefined;
  const found = readings.find(({ length }) => length === expected.length) ?? (readings[0] as Numeric[]);
  const numbers = { ...subject, value: found, returned: undefined, isTable: false };
  if (unordered) return itemsDiffer(numbers, expected, tolerance, "number");
  const mismatch = sequenceDiffers(subject, found, expected, tolerance);
  return (
    mismatch && {
      ...mismatch,
      ...(found.length === expected.length && explainDifference(numbers, expected, { tolerance })),
    }
  );
});
