// Wrong numbers that all differ from the right ones in one simple way.
import { msg } from "../../base/message.ts";
import type { Differences } from "../compare/difference.ts";
import { isNumeric, sameNumber, type Tolerance } from "../compare/equal.ts";
import type { Explanation } from "../failures/failure.ts";
import { explainWith, type Rules } from "./rule.ts";

const ZERO_CELSIUS = 273.15;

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

const mayBeRounded = ({ found, places }: WrongNumbers): boolean => found !== 0 && places < 8;

/** The `cause` names the relation. */
export const SCALE_RULES: Rules<WrongNumbers> = {
  "scale/sign": ({ found, isSingle, throughout, fits }) =>
    // -1 for 1 is far more often a position that is off, or a "not found".
    !(isSingle && Math.abs(found) === 1) &&
    throughout((part, right) => fits(-part, right)) && {
      cause: "sign",
      suggestion: msg("scale/sign"),
    },
  "scale/percent": ({ isSingle, wanted, throughout, fits }) =>
    isSingle &&
    wanted > 0 &&
    wanted < 1 &&
    throughout((part, right) => fits(part / 100, right)) && {
      cause: "1e2",
      suggestion: msg("scale/percent"),
    },
  "scale/power-of-ten": ({ found, wanted, isSingle, throughout, fits }) => {
    const power = Math.round(Math.log10(found / wanted));
    // Such as 4 for 40, which small whole numbers often are by chance.
    const isChance =
      isSingle && Math.abs(power) === 1 && found * wanted < 1000 && [found, wanted].every(Number.isInteger);
    return (
      Number.isFinite(power) &&
      power !== 0 &&
      !isChance &&
      throughout((part, right) => fits(part / 10 ** power, right)) && {
        cause: `1e${power}`,
        suggestion: msg("scale/power-of-ten", {
          isSingle,
          isSmall: power < 0,
          isHuge: Math.abs(power) > 9,
          power: Math.abs(power),
          factor: 10 ** Math.abs(power),
        }),
      }
    );
  },
  "scale/kelvin": (numbers) => {
    const shift = Math.sign(numbers.found - numbers.wanted) * ZERO_CELSIUS;
    return (
      numbers.throughout((part, right) => Math.abs(part - shift - right) < 1e-4) && {
        cause: `${shift}`,
        suggestion: msg("scale/kelvin", { isSingle: numbers.isSingle }),
      }
    );
  },
  "scale/rounded": (numbers) =>
    mayBeRounded(numbers) &&
    // A single digit, as in 0.5 for 0.47, often fits by chance.
    numbers.places > (numbers.isSingle && Math.abs(numbers.found) < 1 ? 1 : 0) &&
    numbers.throughout((part, right) => part === Number(right.toFixed(numbers.places))) && {
      cause: "rounded",
      suggestion: msg("scale/rounded", { isSingle: numbers.isSingle }),
    },
  "scale/truncated": (numbers) =>
    mayBeRounded(numbers) &&
    numbers.throughout((part, right) => part === Math.trunc(right) || part === Math.floor(right)) && {
      cause: "truncated",
      suggestion: msg("scale/truncated"),
    },
};

/** Parts that are right, such as a column of years, do not count. */
export function explainScale(
  { first, count, compared }: Differences,
  tolerance: Tolerance,
): Explanation | undefined {
  if (!first.every(({ actual, expected }) => isNumeric(actual) && isNumeric(expected))) return undefined;
  const [found, wanted] = [Number(first[0]?.actual), Number(first[0]?.expected)];
  // Another order of the same operations can change the last digits of a float.
  if (Math.abs(found - wanted) <= Math.abs(wanted) * 1e-13 || !Number.isFinite(found - wanted))
    return undefined;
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
