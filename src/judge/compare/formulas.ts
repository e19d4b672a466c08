// Tests two formulas at many points. Nothing is simplified, and no Python runs.
import { unlessItThrows } from "../../base/errors.ts";
import { type Formula, parseFormula, partsOfFormula } from "../../manifest/expect/formula.ts";
import type { StoredFormula } from "../../manifest/expect/library-forms.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import { withinSeconds } from "../matchers/time-limit.ts";
import { type Ball, exactly, modulus, overlap } from "./ball.ts";
import { evaluator, FORMULA_CONSTANTS, USABLE_ERROR } from "./formula-value.ts";

const MOST_SECONDS = 5;
/** A shorter text cannot take long, and a watchdog costs more than its test. */
const SHORT_TEXT = 2000;
const LEAST_USABLE_POINTS = 4;
const MOST_LITERALS = 12;
/** A small term shows only where the others are smaller still. */
const POWERS = [0, 0, 0, 1, 2, ...Array.from({ length: 16 }, (_, index) => 3 * (index + 1))];
const SIGNS = ["+", "-", "mixed", "mixed, and some of size 1"];
/** Without these, formulas that agree for all real numbers are equal. */
const SEES_IMAGINARY_PART = /^(Abs|abs|re|im|conjugate|arg|sign)$/;

/** The same numbers in every run, so that a verdict never changes. */
function seededRandom(): () => number {
  let state = 20_240_229;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** Sizes from `size / spread` to `size * spread`. */
interface SampleRange {
  size: number;
  spread: number;
}

const about = (size: number): SampleRange => ({ size, spread: 5 });

/** The numbers in a formula say where its behaviour may change, as in `Abs(x - 5000)` or a narrow peak. */
function rangesFor(parts: Formula[]): SampleRange[] {
  const literals = new Set(parts.flatMap((part) => ("literal" in part ? [Number(part.literal)] : [])));
  const telling = [...literals].filter((number) => number > 5 || (number > 0 && number < 0.2));
  return [
    ...POWERS.flatMap((power) => [10 ** power, 10 ** -power]).map(about),
    ...telling
      .slice(0, MOST_LITERALS)
      .flatMap((size) => [
        ...[size, 1 / size, size ** -0.5].map(about),
        { size, spread: 1.03 },
        { size, spread: 1 + 1 / Math.max(size, 1000) },
      ]),
  ];
}

function sampleOfKind(kind: string, size: number, isNegative: boolean, imaginary: number): Ball {
  if (kind === "positive" || kind === "negative") return exactly(kind === "positive" ? size : -size);
  const signed = (number: number) => (isNegative && kind !== "natural" ? -number : number);
  if (kind === "integer" || kind === "natural") return exactly(signed(Math.ceil(3 * size)));
  return exactly(signed(size), kind === "complex" ? imaginary * size : 0);
}

function agreeEverywhere(
  formulas: [Formula, Formula],
  kinds: Map<string, string>,
  tolerance: Matchers["tolerance"],
  usualKind: string,
  computesFactorials: boolean,
): boolean {
  const parts = formulas.toReversed().flatMap(partsOfFormula);
  const needsComplex = parts.some((part) => "call" in part && SEES_IMAGINARY_PART.test(part.call));
  const random = seededRandom();
  let usablePoints = 0;
  for (const range of rangesFor(parts)) {
    for (const signs of SIGNS) {
      const point = new Map([...FORMULA_CONSTANTS].filter(([name]) => !kinds.has(name)));
      const sample = (name: string): Ball => {
        const { size: middle, spread } = signs.endsWith("1") && random() < 0.5 ? about(1) : range;
        const size = middle * spread ** (2 * random() - 1);
        const isNegative = signs.length > 1 ? random() < 0.5 : signs === "-";
        const imaginary = needsComplex && signs === "mixed" ? 4 * random() - 2 : 0;
        const kind = kinds.get(name) ?? "complex";
        return sampleOfKind(kind === "complex" ? usualKind : kind, size, isNegative, imaginary);
      };
      const symbolValue = (name: string) =>
        point.get(name) ?? (point.set(name, sample(name)).get(name) as Ball);
      const [found, wanted] = formulas.map(evaluator(symbolValue, random, computesFactorials)) as [
        Ball,
        Ball,
      ];
      const [size, error] = [modulus(wanted), found.radius + wanted.radius];
      if (!Number.isFinite(error)) continue;
      const allowed = Math.max(tolerance?.absolute ?? 0, (tolerance?.relative ?? 0) * size);
      if (!overlap(found, wanted, allowed)) return false;
      // Only the formula `0` is zero without an error.
      if (error <= USABLE_ERROR * (size === 0 && wanted.radius === 0 ? 1 : size)) usablePoints++;
    }
  }
  return usablePoints >= LEAST_USABLE_POINTS;
}

/** `usualKind` is that of a symbol about which nothing is declared. Throws `TooSlow`. */
export function sameFormula(
  text: string,
  { $formula, symbols = {} }: StoredFormula,
  tolerance?: Matchers["tolerance"],
  usualKind = "complex",
): boolean {
  if (text === $formula) return true;
  const test = () => {
    const parsed = (each: string) => parseFormula(each, Object.keys(symbols));
    const kinds = new Map(Object.entries(symbols));
    const formulas: [Formula, Formula] = [parsed(text), parsed($formula)];
    return [false, true].some((factorials) =>
      agreeEverywhere(formulas, kinds, tolerance, usualKind, factorials),
    );
  };
  const timed = text.length + $formula.length < SHORT_TEXT ? test : () => withinSeconds(MOST_SECONDS, test);
  return unlessItThrows(timed, SyntaxError) ?? false;
}
