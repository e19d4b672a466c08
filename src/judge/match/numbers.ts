// The `numbers` matcher, which reads numbers as people print them.
import { counted, formatCount } from "../../base/prose.ts";
import { quoted } from "../python.ts";
import { parseNumber } from "../read/number.ts";
import { ordinal, someOf } from "../wording.ts";
import { contrast } from "./contrast.ts";
import { type Numeric, sameNumber, type Tolerance } from "./equal.ts";
import type { Mismatch, Subject } from "./mismatch.ts";

// Scripts written without spaces put numbers right after a word, so only these letters bind digits.
const LETTER = String.raw`[\p{sc=Latin}\p{sc=Greek}µ]`;
// A dash after a word or a number is a hyphen: `2024-03-02`, `5-10`, `day-1`.
const SIGN = String.raw`(?<!${LETTER}|[\d)\]%°]|(?<!\d)-)[-−][$€£]?`;
const TOKEN = new RegExp(
  [
    String.raw`(?<=\d)[Tx](?=\d)`,
    String.raw`(?<special>(?:${SIGN})?(?:nan|NaN|inf|Inf|Infinity)(?!${LETTER}|\w))`,
    // A word takes its digits along: `m3`, `CO2`, `PM2.5`, `s^-1`.
    String.raw`${LETTER}(?:${LETTER}|_|\d+(?:\.\d+)*)*(?:(?:\^|\*\*)-?\d+)?`,
    String.raw`(?<dotted>\d+(?:\.\d+){2,})`,
    String.raw`(?<grouped>(?:${SIGN})?(?<!\d,)[1-9]\d{0,2}(?:[,_]\d{3})+(?!,?\d)(?:\.\d+)?)`,
    String.raw`(?<plain>(?:${SIGN})?(?:\d+(?:\.\d+|\.(?=[eE][-+]\d))?|(?<!${LETTER}|[\d.])\.\d+)(?:[eE][-+]?\d+)?)`,
  ].join("|"),
  "gu",
);

const read = (token: string): Numeric =>
  parseNumber(token.replace("−", "-").replace(/[,_$€£]/g, "")) as Numeric;

/**
 * `1,234` may be one number or two, and `nan` may be a word. What is expected at that place
 * decides, since the student could have meant either.
 */
export function numbersIn(text: string, expected: readonly Numeric[] = [], tolerance?: Tolerance): Numeric[] {
  const found: Numeric[] = [];
  const wantsSpecial = expected.some((number) => typeof number === "number" && !Number.isFinite(number));
  const comesNext = (number: Numeric): boolean => {
    const next = expected[found.length];
    return next !== undefined && sameNumber(number, next, tolerance);
  };
  for (const { groups = {} } of text.matchAll(TOKEN)) {
    const { special, dotted, grouped, plain } = groups;
    if (plain) found.push(read(plain));
    else if (special && wantsSpecial) found.push(read(special));
    else if (dotted) for (const part of dotted.split(".")) found.push(read(part));
    else if (grouped) {
      const parts = grouped.split(",").map(read);
      const isList = !comesNext(read(grouped)) && comesNext(parts[0] as Numeric);
      for (const number of isList ? parts : [read(grouped)]) found.push(number);
    }
  }
  return found;
}

export function matchNumbers(
  { lead, verb }: Subject,
  text: string,
  expected: Numeric[],
  tolerance: Tolerance,
): Mismatch | undefined {
  const found = numbersIn(text, expected, tolerance);
  const at = found.findIndex((number, index) => {
    const wanted = expected[index];
    return wanted !== undefined && !sameNumber(number, wanted, tolerance);
  });
  if (at < 0 && found.length === expected.length) return undefined;
  const all = (numbers: Numeric[]) => (numbers.length > 0 ? someOf(numbers, quoted, 8) : "no number");
  const [number, wanted] = at < 0 ? [] : contrast(found[at] as Numeric, expected[at] as Numeric, tolerance);
  const difference = `${ordinal(at)} number is ${number}; expected ${wanted}.`;
  const symptom = `${verb} ${all(found)}`;
  if (found.length === expected.length) {
    const message =
      found.length === 1
        ? `${lead} the number ${number}; expected ${wanted}.`
        : `${lead} text whose ${difference}`;
    return { message, symptom };
  }
  if (found.length === 0) return { message: `${lead} no number; expected ${all(expected)}.`, symptom };
  return {
    message: `${lead} ${counted(found.length, "number")}, ${all(found)}; expected ${formatCount(expected.length)}${expected.length > 0 ? `: ${all(expected)}` : ""}.`,
    details: at >= 8 ? [`The ${difference}`] : [],
    symptom,
  };
}
