// Wrong numbers that all stand in one simple relation to the right ones.
import { formatCount } from "../../base/prose.ts";
import type { Differences } from "../compare/difference.ts";
import { isNumeric, sameNumber, type Tolerance } from "../compare/equal.ts";
import type { Explanation } from "../failures/failure.ts";

const ZERO_CELSIUS = 273.15;

function factorWords(power: number): string {
  const size = Math.abs(power) <= 9 ? formatCount(10 ** Math.abs(power)) : `10^${Math.abs(power)}`;
  return `${size} times too ${power < 0 ? "small" : "large"}`;
}

const decimalsOf = (number: number): number => /\.(\d+)$/.exec(String(number))?.[1]?.length ?? 0;

/** Parts that are right, such as a column of years, do not count. The `cause` names the relation. */
export function explainScale({ first, count, compared }: Differences, tolerance: Tolerance): Explanation {
  if (!first.every(({ actual, expected }) => isNumeric(actual) && isNumeric(expected))) return {};
  const [found, wanted] = [Number(first[0]?.actual), Number(first[0]?.expected)];
  // Integers that differ only beyond the precision of a float.
  if (found === wanted) return {};
  // One wrong whole number among many fits some relation too easily.
  if (!Number.isFinite(found - wanted) || (count === 1 && compared > 4 && Number.isInteger(wanted)))
    return {};
  const throughout = (holds: (part: number, right: number) => boolean): boolean =>
    first.every(({ actual, expected }) => holds(Number(actual), Number(expected)));
  // A wide tolerance would let a coincidence pass for a cause.
  const fits = (mended: number, right: number): boolean =>
    Math.abs(mended - right) <= Math.abs(right) * (sameNumber(mended, right, tolerance) ? 0.01 : 1e-6);

  const these = count === 1 ? "That is" : "The wrong numbers are all";
  if (throughout((part, right) => fits(-part, right)))
    return {
      cause: "sign",
      suggestion: "Only the sign is wrong. Look for a subtraction the wrong way round, or a lost minus.",
    };
  const power = Math.round(Math.log10(found / wanted));
  const isOneForTen = count === 1 && found * wanted === 10 && Number.isInteger(found);
  if (
    Number.isFinite(power) &&
    power !== 0 &&
    !isOneForTen &&
    throughout((part, right) => fits(part / 10 ** power, right))
  )
    return {
      cause: `1e${power}`,
      suggestion: `${these} ${factorWords(power)}, which often means a unit was not converted.`,
    };
  const shift = Math.sign(found - wanted) * ZERO_CELSIUS;
  if (throughout((part, right) => Math.abs(part - shift - right) < 1e-4))
    return {
      cause: `${shift}`,
      suggestion: `${these} off by 273.15, the difference between kelvin and degrees Celsius.`,
    };
  const places = Math.max(...first.map(({ actual }) => decimalsOf(Number(actual))));
  if (found === 0 || places >= 8) return {};
  if (places > 0 && throughout((part, right) => part === Number(right.toFixed(places))))
    return {
      cause: "rounded",
      suggestion: `${these} right but rounded. Keep all the digits; round only where the task asks for it.`,
    };
  if (throughout((part, right) => part === Math.trunc(right) || part === Math.floor(right)))
    return {
      cause: "truncated",
      suggestion: "The part after the decimal point is lost. `//` and `int()` drop it; `/` keeps it.",
    };
  return {};
}
