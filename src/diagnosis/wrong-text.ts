// Finds the first wrong line of a text, and tells what kind of difference it has.
import { distance } from "fastest-levenshtein";
import type { Feedback } from "../judge/feedback.ts";
import { isSameLine } from "../judge/places.ts";
import { tidyText } from "../judge/read/text.ts";
import type { Trace } from "../run/protocol/diagnosis-schema.ts";

type Printed = Trace["prints"][number];
type Placed = Printed & { start: number; end: number };

/** `found` is absent where the text ends too early, or has no line like `wanted`. `wanted` is absent past its end. */
export interface WrongLine {
  found?: string;
  wanted?: string;
  /** `wanted` may stand anywhere in a line. */
  isPart: boolean;
  /** The `print` that wrote the wrong part of `found`. */
  print?: Printed;
  /** If a whole line is missing: the `print` that wrote the one after the gap. */
  next?: Printed;
  /** How many numbers the output has too many, or if negative too few. `print` then wrote one beside them. */
  surplusNumbers?: number;
  /** `found` is only a number, and the check leaves the words around it free. */
  isNumber?: boolean;
}

export const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;
const TOKEN = new RegExp(`\\p{L}+|${NUMBER.source}`, "gu");
/** Student code chooses the size of its output. */
export const MOST = { lines: 200, characters: 400, tokens: 40 };

export const numbersIn = (text: string): string[] => text.match(NUMBER) ?? [];
export const wordsIn = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];
export const tokensIn = (text: string): string[] => [...wordsIn(text), ...numbersIn(text)];
const withoutNumbers = (text: string): string => text.replace(NUMBER, "0");

/** Looser than a typo in a name, since a student who misspells a word often does so in several places. */
const areAlike = (one: string, other: string): boolean =>
  one === other ||
  isSameNumber(one, other) ||
  (/^\p{L}{4}/u.test(one) && 3 * distance(one, other) <= Math.max(one.length, other.length));

/** `2.5` or `2.499` for `2.50`. A whole number is near too many others. */
const isSameNumber = (wanted: string, found: string): boolean =>
  [wanted, found].every((each) => each.includes(".")) &&
  (Number(wanted) === Number(found) || (found.length > wanted.length && isRounded(wanted, found)));

/** The items of `one` that are left when each item of `other` has taken one away. */
export function surplus(one: string[], other: string[]): string[] {
  const left = [...one];
  for (const item of other) if (left.includes(item)) left.splice(left.indexOf(item), 1);
  return left;
}

function linesOf(value: unknown): string[] | undefined {
  const isPlain = (item: unknown) => typeof item === "string" || typeof item === "number";
  const items = Array.isArray(value) ? value.slice(0, MOST.lines) : [value];
  if (!items.every(isPlain)) return undefined;
  const text = tidyText(items.join("\n").slice(0, MOST.lines * MOST.characters));
  return text ? text.split("\n", MOST.lines).map((line) => line.slice(0, MOST.characters)) : [];
}

const squeezed = (text: string): string => text.replace(/\s/g, "");

/** The prints that wrote the `lines`, such as one turn of a dialogue. `start` and `end` count all but spaces. */
function printsOf({ prints }: Trace, lines: string[]): Placed[] {
  const [all, own] = [squeezed(prints.map(({ text }) => text).join("")), squeezed(lines.join(""))];
  // The trace keeps only the first prints, and a test may look at only some of the output.
  const first = all.includes(own) ? all.lastIndexOf(own) : all.indexOf(squeezed(lines[0] ?? ""));
  if (first < 0 || !own) return [];
  let end = -first;
  return prints.flatMap((print) => {
    const start = end;
    end += squeezed(print.text).length;
    return (start === end ? start >= 0 : end > 0) && start < own.length ? { ...print, start, end } : [];
  });
}

/** The `print` that wrote this column of a line, with only its text in that line. */
function printAt(prints: Placed[], lines: string[], position: number, column: number): Printed | undefined {
  const [line = "", before] = [lines[position], squeezed(lines.slice(0, position).join("")).length];
  // A wrong space belongs to the text before it.
  const at = before + Math.max(0, squeezed(line.slice(0, column)).length - Number(!line[column]?.trim()));
  const writesEmptyLine = ({ start, end, text }: Placed) =>
    (start === before && /^ *\n/.test(text)) || (start < before && before <= end && /\n *\n/.test(text));
  const print = prints.find(line.trim() ? ({ end }) => end > at : writesEmptyLine);
  const text = print?.text.split("\n").find((each) => each.trim() && line.includes(each.trim()));
  return print && { ...print, text: text ?? print.text };
}

export const isRepeated = (prints: Printed[], { place }: Printed): boolean =>
  prints.filter((each) => isSameLine(each.place, place)).length > 1;

/** The numbers of the output, each with the `print` that wrote it. */
const printedNumbers = (prints: Placed[], lines: string[]) =>
  lines
    .flatMap((found, position) => [...found.matchAll(NUMBER)].map((match) => ({ found, position, match })))
    .slice(0, MOST.lines)
    .map(({ found, position, match }) => ({
      found,
      number: match[0],
      print: printAt(prints, lines, position, match.index),
    }));

/** For a check that expects these numbers, whatever words stand around them. */
function wrongNumber(prints: Placed[], lines: string[], wanted: string[]): WrongLine | undefined {
  const numbers = printedNumbers(prints, lines);
  const isWrong = ({ number }: { number: string }, at: number) =>
    Number(number) !== Number(wanted[at]) && !isRounded(number, wanted[at]);
  const wrong = numbers.find(isWrong) ?? numbers.at(-1);
  const surplusNumbers = numbers.length - wanted.length;
  return wrong && { found: wrong.number, isPart: true, print: wrong.print, surplusNumbers, isNumber: true };
}

/** For a number that is nowhere in the output: the nearest that the code calculated, if possible outside a loop. */
function nearestNumber(
  prints: Placed[],
  lines: string[],
  wanted: string,
  right: string[],
): WrongLine | undefined {
  const [target = 0] = numbersIn(wanted).map(Number);
  const isAlone = numbersIn(lines.join("\n")).length === 1 && lines.length === 1;
  const candidates = printedNumbers(prints, lines).flatMap(({ number, print }) => {
    if (right.some((part) => showsValue(part, number))) return [];
    // A fixed number is more often a part of a menu or heading, unless it is the whole answer.
    if (!print || (print.values !== undefined && print.parts.length === 0 && !isAlone)) return [];
    const gap = Math.abs(Number(number) - target) / (Math.abs(Number(number)) + Math.abs(target) || 1);
    return { found: number, print, rank: gap + Number(isRepeated(prints, print)) };
  });
  const [{ found, print } = { found: "" }] = candidates.reverse().sort((one, other) => one.rank - other.rank);
  return print && { found, wanted, isPart: true, print, isNumber: true };
}

/** Without the words before and after those that the wanted part begins and ends with. */
function cropped(line: string, wanted: string): { found: string; column: number } {
  const [own, tokens] = [[...line.matchAll(TOKEN)], wanted.toLowerCase().match(TOKEN) ?? []];
  const isLike =
    (token = "") =>
    ([each]: RegExpMatchArray) =>
      areAlike(token, each.toLowerCase());
  // A sign at an edge, such as a bracket, belongs to the part.
  const first = /^[\p{L}\d]/u.test(wanted) ? own.find(isLike(tokens[0])) : undefined;
  const last = /[\p{L}\d]$/u.test(wanted) ? own.findLast(isLike(tokens.at(-1))) : undefined;
  const found = line.slice(first?.index, last && last.index + last[0].length) || line;
  const start = first ?? own.find((each) => tokens.some((token) => isLike(token)(each)));
  return { found, column: start?.index ?? 0 };
}

/** What is in `right` was asked for too, so it is no attempt at `wanted`. */
function likeliestLine(prints: Placed[], lines: string[], wanted: string, right: string[]): WrongLine {
  const tokens = tokensIn(wanted).slice(0, MOST.tokens);
  const signsIn = (text: string) => withoutNumbers(text).match(/[^\s\p{L}\d]/gu) ?? [];
  const likeness = lines.map((line) => {
    const own = tokensIn(line).slice(0, MOST.tokens);
    const lacking = surplus(tokens, own);
    const shared =
      tokens.length -
      lacking.length +
      lacking.filter((token) => own.some((each) => areAlike(token, each))).length / 2;
    const hasNumbers = numbersIn(wanted).length > 0 && surplus(numbersIn(wanted), own).length === 0;
    return shared > 0 && !right.includes(line.trim()) && (2 * shared >= tokens.length || hasNumbers)
      ? shared - surplus(signsIn(wanted), signsIn(line)).length / 2
      : -Infinity;
  });
  const best = Math.max(...likeness);
  const position = likeness.lastIndexOf(best);
  const isNumber = wordsIn(wanted).length === 0 && tokens.length > 0;
  if (best === -Infinity)
    return (isNumber && nearestNumber(prints, lines, wanted, right)) || { wanted, isPart: true };
  const { found, column } = cropped(lines[position] ?? "", wanted);
  return { found, wanted, isPart: true, print: printAt(prints, lines, position, column) };
}

function firstWrongLine(
  prints: Placed[],
  lines: string[],
  wantedLines: string[],
  isTolerant: boolean,
): WrongLine | undefined {
  const simplified = (line?: string) => (isTolerant && line ? withoutNumbers(line) : line);
  const longer = lines.length > wantedLines.length ? lines : wantedLines;
  const position = longer.findIndex((_, at) => simplified(lines[at]) !== simplified(wantedLines[at]));
  if (position < 0) return undefined;
  let [found, wanted] = [lines[position], wantedLines[position]];
  // A whole line is missing, or is too many.
  if (found && (wantedLines.includes(found, position) || wanted === "")) found = undefined;
  else if (wanted && (lines.includes(wanted, position) || found === "")) wanted = undefined;
  if (found === undefined)
    return { wanted, isPart: false, next: lines[position] ? printAt(prints, lines, position, 0) : undefined };
  const column = `${found}\n`.split("").findIndex((letter, at) => letter !== wanted?.[at]);
  return { found, wanted, isPart: false, print: printAt(prints, lines, position, column) };
}

type WrongOutput = (WrongLine & { prints: Printed[] }) | undefined;

/** Many rules ask about the one failure that a trace is of. */
const wrongLines = new WeakMap<Trace, WrongOutput>();

/** For a check that expects a text, lines of text, a part of a text, or its numbers. */
export function wrongLineOf(trace: Trace, feedback: Feedback): WrongOutput {
  if (!wrongLines.has(trace)) wrongLines.set(trace, findWrongLine(trace, feedback));
  return wrongLines.get(trace);
}

function findWrongLine(trace: Trace, { compared }: Feedback): WrongOutput {
  if (!compared || !["stdout", "sees", "value"].includes(compared.output.kind)) return undefined;
  const { output, actual, expected, parts = [], numbers, tolerance } = compared;
  const isText = [actual].flat().every((item) => typeof item === "string");
  const lines = output.kind !== "value" || isText ? linesOf(actual) : undefined;
  if (!lines) return undefined;
  const [prints, text, wantedLines] = [printsOf(trace, lines), lines.join("\n"), linesOf(expected)];
  const part = parts.map((each) => linesOf(each) ?? []).find((each) => !text.includes(each.join("\n")));
  const absent = part?.find((line) => !text.includes(line));
  const right = parts.flatMap((each) => linesOf(each) ?? []).filter((line) => text.includes(line));
  let wrong: WrongLine | undefined;
  if (absent) wrong = likeliestLine(prints, lines, absent, right);
  else if (part) wrong = { wanted: part.find((line) => !lines.includes(line)), isPart: false };
  else if (wantedLines)
    wrong = firstWrongLine(prints, lines, wantedLines, Boolean(tolerance?.relative || tolerance?.absolute));
  else if (numbers) wrong = wrongNumber(prints, lines, numbers.map(String));
  // A pattern does not say which line is wrong, unless there is only one.
  else if (output.kind !== "value" && lines.length === 1 && prints.length === 1)
    wrong = { found: text, isPart: true, print: prints[0] };
  return wrong && { ...wrong, prints };
}

/** A `print` that wrote the missing line with other numbers, as in another pass of its loop. */
export const printOfSameShape = (prints: Printed[], wanted: string): Printed | undefined =>
  prints.find(({ text }) => /\d/.test(text) && withoutNumbers(text.trim()) === withoutNumbers(wanted.trim()));

/** The same number with more or fewer digits. */
function isRounded(one: string, other = ""): boolean {
  const [few = 0, many = 0] = [one, other]
    .map((each) => each.split(".")[1]?.length ?? 0)
    .sort((a, b) => a - b);
  return few !== many && Math.abs(Number(one) - Number(other)) <= 0.5 * 10 ** -few;
}

/** `value` is any difference that the code which writes the text is not known to be at fault for. */
export function kindOfDifference({
  found = "",
  wanted = "",
  isPart,
}: WrongLine): "words" | "separators" | "digits" | "value" {
  const [numbers, wantedNumbers] = [numbersIn(found), numbersIn(wanted)];
  // A part may begin after a minus sign.
  if (isPart && /^\d/.test(wanted)) numbers.push(...numbers.map((number) => number.replace(/^-/, "")));
  const [words, wantedWords] = [wordsIn(found), wordsIn(wanted)];
  const hasNumbers =
    surplus(wantedNumbers, numbers).length === 0 && (isPart || numbers.length === wantedNumbers.length);
  const [shape, wantedShape] = [withoutNumbers(found), withoutNumbers(wanted)];
  if (isPart ? shape.includes(wantedShape) : shape === wantedShape) {
    const others = surplus(wantedNumbers, numbers);
    const areRounded = others.every((number) => numbers.some((each) => isRounded(number, each)));
    return others.length > 0 && areRounded ? "digits" : "value";
  }
  const shared = wantedWords.filter((word) => words.some((each) => areAlike(word, each))).length;
  // A part was looked for in the whole output, so a few common words may be those of another line.
  const isSimilar =
    shared > (isPart ? wantedWords.length / 2 : 0) || (hasNumbers && wantedNumbers.length > 0);
  const [joined, wantedJoined] = [words.join(" "), wantedWords.join(" ")];
  if (!(isPart ? joined.includes(wantedJoined) : joined === wantedJoined))
    return isSimilar ? "words" : "value";
  // A row of stars that is too short was counted wrongly.
  const withoutRows = (text: string) => text.replace(/(\S)\1+/g, "$1");
  const isCounted = withoutRows(found) === withoutRows(wanted);
  return hasNumbers && isSimilar && !isCounted ? "separators" : "value";
}

/** Whether the text has this value of a variable as a whole: `5` is not in `-5` or `15`. */
export function showsValue(text: string, shown: string): boolean {
  const value = shown.replace(/^'|'$/g, "");
  return numbersIn(value)[0] === value
    ? numbersIn(text).includes(value)
    : value !== "" && text.includes(value);
}

/** Whether the line only lacks words. They may be those of a computed text, unless its right numbers are there. */
export const mayLackValue = ({ found = "", wanted = "" }: WrongLine): boolean =>
  surplus(wordsIn(found), wordsIn(wanted)).length === 0 &&
  surplus(wordsIn(wanted), wordsIn(found)).length > 0 &&
  (numbersIn(found).length === 0 || surplus(numbersIn(found), numbersIn(wanted)).length > 0);
