// Wrong numbers that all stand in one simple relation to the right ones.
import { formatCount, type Prose } from "../../base/prose.ts";
import type { Value } from "../../base/value.ts";
import { differences, eachPair } from "../match/difference.ts";
import { isNumeric, sameNumber, sameValue, type Tolerance } from "../match/equal.ts";

/** `relation` is the same for the same mistake in another call. */
export interface Relation {
  suggestion: Prose;
  relation: string;
}

const ZERO_CELSIUS = 273.15;

function factorWords(power: number): string {
  const size = Math.abs(power) <= 9 ? formatCount(10 ** Math.abs(power)) : `10^${Math.abs(power)}`;
  return `${size} times too ${power < 0 ? "small" : "large"}`;
}

const decimalsOf = (number: number): number => /\.(\d+)$/.exec(String(number))?.[1]?.length ?? 0;

export function explainScale(actual: Value, expected: Value, tolerance: Tolerance): Relation | undefined {
  const { first, compared } = differences(actual, expected, tolerance);
  if (!isNumeric(first[0]?.actual) || !isNumeric(first[0].expected)) return undefined;
  const [found, wanted] = [Number(first[0].actual), Number(first[0].expected)];
  if (!Number.isFinite(found - wanted)) return undefined;

  /** Whether `holds` for every wrong part. Parts that are right, such as a column of years, do not count. */
  function throughout(holds: (found: number, wanted: number) => boolean): boolean {
    let [wrong, related] = [0, 0];
    eachPair(actual, expected, (part, other) => {
      if (sameValue(part, other, tolerance)) return;
      wrong++;
      if (isNumeric(part) && isNumeric(other) && holds(Number(part), Number(other))) related++;
    });
    // One wrong number among many fits some relation too easily.
    return related === wrong && (wrong > 1 || compared <= 4 || !Number.isInteger(wanted));
  }
  // A wide tolerance would let a coincidence pass for a cause.
  const fits = (mended: number, right: number): boolean =>
    Math.abs(mended - right) <= Math.abs(right) * (sameNumber(mended, right, tolerance) ? 0.01 : 1e-6);

  const these = compared === 1 ? "That is" : "The wrong numbers are";
  if (throughout((part, other) => fits(-part, other)))
    return {
      relation: "sign",
      suggestion: "Only the sign is wrong. Look for a subtraction the wrong way round, or a lost minus.",
    };
  const power = Math.round(Math.log10(found / wanted));
  const isSmallCount = found * wanted === 10 && Number.isInteger(found) && compared === 1;
  if (
    Number.isFinite(power) &&
    power !== 0 &&
    !isSmallCount &&
    throughout((part, other) => fits(part / 10 ** power, other))
  )
    return {
      relation: `1e${power}`,
      suggestion: `${these} ${factorWords(power)}, which often means a unit was not converted.`,
    };
  const shift = Math.sign(found - wanted) * ZERO_CELSIUS;
  if (throughout((part, other) => Math.abs(part - shift - other) < 1e-4))
    return {
      relation: `${shift}`,
      suggestion: `${these} off by 273.15, the difference between kelvin and degrees Celsius.`,
    };
  const places = decimalsOf(found);
  if (found !== 0 && places < 8 && decimalsOf(wanted) > places) {
    if (places > 0 && throughout((part, other) => part === Number(other.toFixed(places))))
      return {
        relation: "rounded",
        suggestion: `${these} right but rounded. Keep all the digits; round only where the task asks for it.`,
      };
    if (throughout((part, other) => part === Math.trunc(other) || part === Math.floor(other)))
      return {
        relation: "truncated",
        suggestion: "The part after the decimal point is lost. `//` and `int()` drop it; `/` keeps it.",
      };
  }
  return undefined;
}
