// Wrong numbers that all differ from the right ones in one simple way.
import { formatCount } from "../../base/prose.ts";
import type { Differences } from "../compare/difference.ts";
import { isNumeric, sameNumber, type Tolerance } from "../compare/equal.ts";
import type { Explanation } from "../failures/failure.ts";
import { explainWith, type Rules } from "./rule.ts";

const ZERO_CELSIUS = 273.15;

function factorWords(power: number): string {
  const size = Math.abs(power) <= 9 ? formatCount(10 ** Math.abs(power)) : `10^${Math.abs(power)}`;
  return `${size} times too ${power < 0 ? "small" : "large"}`;
}

const decimalsOf = (number: number): number => /\.(\d+)$/.exec(String(number))?.[1]?.length ?? 0;

interface WrongNumbers {
  /** The first wrong number, and the one expected in its place. */
  found: number;
  wanted: number;
  isSingle: boolean;
  /** The most decimals that any of them has. */
  places: number;
  throughout(holds: (found: number, wanted: number) => boolean): boolean;
  fits(corrected: number, wanted: number): boolean;
}

const these = ({ isSingle }: WrongNumbers): string => (isSingle ? "That is" : "The wrong numbers are all");

const mayBeRounded = ({ found, places }: WrongNumbers): boolean => found !== 0 && places < 8;

/** The `cause` names the relation. */
export const SCALE_RULES: Rules<WrongNumbers> = {
  "scale/sign": ({ found, isSingle, throughout, fits }) =>
    // -1 for 1 is far more often a position that is off, or a "not found".
    !(isSingle && Math.abs(found) === 1) &&
    throughout((part, right) => fits(-part, right)) && {
      cause: "sign",
      suggestion: "Only the sign is wrong. Look for a subtraction the wrong way round, or a lost minus.",
    },
  "scale/percent": ({ isSingle, wanted, throughout, fits }) =>
    isSingle &&
    wanted > 0 &&
    wanted < 1 &&
    throughout((part, right) => fits(part / 100, right)) && {
      cause: "1e2",
      suggestion:
        "That is 100 times too large. Check the unit: a percentage is 100 times the fraction, for example.",
    },
  "scale/power-of-ten": (numbers) => {
    const { found, wanted, isSingle, throughout, fits } = numbers;
    const power = Math.round(Math.log10(found / wanted));
    const isOneForTen = isSingle && found * wanted === 10 && Number.isInteger(found);
    return (
      Number.isFinite(power) &&
      power !== 0 &&
      !isOneForTen &&
      throughout((part, right) => fits(part / 10 ** power, right)) && {
        cause: `1e${power}`,
        suggestion: `${these(numbers)} ${factorWords(power)}, which often means a unit was not converted.`,
      }
    );
  },
  "scale/kelvin": (numbers) => {
    const shift = Math.sign(numbers.found - numbers.wanted) * ZERO_CELSIUS;
    return (
      numbers.throughout((part, right) => Math.abs(part - shift - right) < 1e-4) && {
        cause: `${shift}`,
        suggestion: `${these(numbers)} off by 273.15, the difference between kelvin and degrees Celsius.`,
      }
    );
  },
  "scale/rounded": (numbers) =>
    mayBeRounded(numbers) &&
    numbers.places > 0 &&
    numbers.throughout((part, right) => part === Number(right.toFixed(numbers.places))) && {
      cause: "rounded",
      suggestion: `${these(numbers)} right but rounded. Keep all the digits; round only where the task asks for it.`,
    },
  "scale/truncated": (numbers) =>
    mayBeRounded(numbers) &&
    numbers.throughout((part, right) => part === Math.trunc(right) || part === Math.floor(right)) && {
      cause: "truncated",
      suggestion: "The part after the decimal point is lost. `//` and `int()` drop it; `/` keeps it.",
    },
};

/** Parts that are right, such as a column of years, do not count. */
export function explainScale(
  { first, count, compared }: Differences,
  tolerance: Tolerance,
): Explanation | undefined {
  if (!first.every(({ actual, expected }) => isNumeric(actual) && isNumeric(expected))) return undefined;
  const [found, wanted] = [Number(first[0]?.actual), Number(first[0]?.expected)];
  // Integers that differ only beyond the precision of a float.
  if (found === wanted || !Number.isFinite(found - wanted)) return undefined;
  // One wrong whole number among many fits some relation too easily.
  if (count === 1 && compared > 4 && Number.isInteger(wanted)) return undefined;
  return explainWith(SCALE_RULES, {
    found,
    wanted,
    isSingle: count === 1,
    places: Math.max(...first.map(({ actual }) => decimalsOf(Number(actual)))),
    throughout: (holds) => first.every(({ actual, expected }) => holds(Number(actual), Number(expected))),
    // A wide tolerance would let a coincidence pass for a cause.
    fits: (corrected, right) =>
      Math.abs(corrected - right) <=
      Math.abs(right) * (sameNumber(corrected, right, tolerance) ? 0.01 : 1e-6),
  });
}
