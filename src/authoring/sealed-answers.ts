// What `release` writes in place of a sealed answer, and what `release` and `verify` refuse or warn of.
import { UsageError } from "../base/errors.ts";
import type { Value } from "../base/value.ts";
import { isNumeric } from "../judge/compare/equal.ts";
import { toSignificant } from "../judge/compare/seal.ts";
import { withValueSealed } from "../judge/matchers/sealed.ts";
import { numbersIn } from "../judge/read/numbers-in-text.ts";
import { quoted } from "../manifest/errors.ts";
import { hasInputs } from "../manifest/kinds/given.ts";
import { partsOfValue } from "../manifest/kinds/sealed.ts";
import { usesExpression } from "../manifest/kinds/sealed-reading.ts";
import { pythonOf } from "../manifest/kinds/table.ts";
import type { Check, Manifest, Task } from "../manifest/manifest.ts";
import { callsOf } from "../manifest/recorded/examples.ts";
import { sha256Of } from "../manifest/settings/pins.ts";

/** The salt is the same in every release, so that an update changes nothing. It differs between questions with one answer. */
export function releasedHash({ title }: Manifest, task: Task, check: Check): string | undefined {
  const salt = sha256Of(
    JSON.stringify([title, task.id, check.name, check.expression, check.setup, check.after]),
  );
  return withValueSealed(check, salt.slice(0, 16)).seal?.hash;
}

const sealedValueOf = ({ seal, expect }: Check): Value | undefined => seal && expect.value?.equals;

const rounded = (number: number, digits: number): number => Number(toSignificant(number, digits));

/** The ways in which a file may spell the answer: a float with each number of digits that passes. */
export function spellingsOfSealed(check: Check): string[] {
  const [value, digits] = [sealedValueOf(check), check.seal?.digits];
  if (value === undefined) return [];
  if (typeof value === "number" && Number.isFinite(value) && digits) {
    const shorter = Array.from({ length: 12 - digits }, (_, more) => rounded(value, digits + more));
    return [...new Set([value, ...shorter].map(String))];
  }
  if (typeof value === "boolean") return [value ? "True" : "False"];
  if (!Array.isArray(value)) return typeof value === "object" ? [] : [String(value)];
  return [`[${value.join(", ")}]`, `(${value.join(", ")})`];
}

/** One or two characters, such as `b` or `3`, stand in any text. */
const SHORTEST_TELLING = 3;

/** A number of three significant digits or more is no coincidence, as `100` or `0.5` may be. */
export const isTellingNumber = (text: string): boolean =>
  /^-?[\d.]+(e[-+]\d+)?$/.test(text) && /^[^e]*[1-9]\d+[1-9]/.test(text.replace(".", ""));

/** Backslashes go, since a regex writes `0\.427`. */
const unescaped = (text: string): string => text.replace(/\\([a-z]?)/gi, (_, letter) => (letter ? " " : ""));

const wordsIn = (text: string): string[] =>
  unescaped(text)
    .toLowerCase()
    .match(/[\p{L}\p{N}_]+(?:\.\d+)?/gu) ?? [];

/** The answer as `text` spells it, if it does. Any number that would pass counts, also as `0,427` or `4.27e-01`. */
function answerIn(text: string, check: Check): string | undefined {
  const [words, value, digits] = [wordsIn(text), sealedValueOf(check), check.seal?.digits];
  if (typeof value === "boolean") return undefined;
  const compared = (number: number) => Math.abs(digits ? rounded(number, digits) : number);
  const passes = (number: number) =>
    typeof value === "number" && Number.isFinite(number + value) && compared(number) === compared(value);
  const numbers = [undefined, () => true].flatMap((takesComma) =>
    numbersIn(unescaped(text), undefined, takesComma),
  );
  const spellings = spellingsOfSealed(check).map((each) => wordsIn(each).join(" "));
  return [
    ...[...numbers, ...words].map(Number).filter(passes).map(Math.abs).map(String),
    ...spellings.filter((each) => ` ${words.join(" ")} `.includes(` ${each} `)),
  ].find(({ length }) => length >= SHORTEST_TELLING);
}

/** Every text and number in a part of a check. */
function textIn(part: unknown): string {
  if (typeof part === "object" && part !== null) return Object.values(part).map(textIn).join(" ");
  return ["string", "number", "bigint"].includes(typeof part) ? String(part) : "";
}

/** A longer result, such as a table, may hold the answer among many other values. */
const MOST_WORDS_AROUND = 10;

/** Where it is only `possible`, the answer may stand there as one of the options, or as an input. */
type Giveaway = "certain" | "possible" | undefined;

function giveawayInProse(text = "", sealed: Check): Giveaway {
  const answer = answerIn(text, sealed);
  if (!answer) return undefined;
  return isTellingNumber(answer) ? "certain" : "possible";
}

/** A public check of the same file may expect the answer: from the same names, or from the whole program. */
function giveawayInExpected(open: Check, sealed: Check): Giveaway {
  const { expression = "" } = sealed;
  if (hasInputs(open))
    return callsOf(open).some((call) => usesExpression(call.expression, expression)) ? "certain" : undefined;
  const python = wordsIn(textIn(pythonOf(open).map(({ source }) => source)));
  const isOfProgram = python.length === 0 || open.expect.stdout !== undefined;
  const sharesName = wordsIn(expression).some((word) => !/^\d/.test(word) && python.includes(word));
  const expected = textIn([
    open.expect,
    open.kind === "asserts" && open.statements,
    open.kind === "doctest" && open.examples.map((example) => example.expected),
    open.kind === "dialogue" && open.sees.map(({ matchers }) => matchers),
  ]);
  const answer = (isOfProgram || sharesName) && answerIn(expected, sealed);
  if (!answer) return undefined;
  const words = wordsIn(expected);
  const standsOut =
    typeof sealedValueOf(sealed) === "number"
      ? isTellingNumber(answer)
      : isOfProgram || words.join(" ") === answer;
  return standsOut && words.length <= MOST_WORDS_AROUND ? "certain" : "possible";
}

function giveawaysOf(sealed: Check, task: Task, { tasks }: Manifest) {
  const places: [Check, what: string, Giveaway][] = [
    [sealed, "the `title` of this check's task", giveawayInProse(task.title, sealed)],
  ];
  const code = [...pythonOf(sealed), { key: "before-load", source: task.beforeLoad?.source ?? "" }];
  for (const { key, source } of code)
    if (answerIn(source, sealed)) places.push([sealed, `this check's ${quoted(key)}`, "possible"]);
  for (const check of tasks.flatMap(({ file, checks }) => (file === task.file ? checks : []))) {
    if (check.hidden) continue;
    const isNamed = !check.expression || !check.name.startsWith(check.expression);
    for (const key of isNamed ? (["name", "hint"] as const) : (["hint"] as const)) {
      const giveaway = giveawayInProse(check[key], sealed);
      if (giveaway === "certain" || task.checks.includes(check))
        places.push([check, `this check's ${quoted(key)}`, giveaway]);
    }
    if (!check.seal) places.push([check, "what this check expects", giveawayInExpected(check, sealed)]);
  }
  return places.flatMap(([{ origin }, what, giveaway]) => {
    const text = `${origin}: students can read ${what}, which holds the answer that is sealed at ${sealed.origin}.`;
    return giveaway ? { text, isCertain: giveaway === "certain" } : [];
  });
}

/** A student who gives one digit more than is asked for must not be rounded the wrong way. */
function nearEdge(check: Check): string | undefined {
  const [value = null, digits] = [sealedValueOf(check), check.seal?.digits];
  if (!digits) return undefined;
  const number = partsOfValue(value)
    .filter(isNumeric)
    .map(Number)
    .filter(Number.isFinite)
    .find((each) => new RegExp(`^-?\\d{${digits}}5e`).test(toSignificant(each, digits + 1)));
  if (number === undefined) return undefined;
  return `${check.origin}: ${number} is about halfway between two numbers of ${digits} digits, so a right answer may be rounded the other way. Choose other \`digits\`.`;
}

/** Throws if the manifest surely shows a sealed answer. */
export function sealedAnswerWarnings(manifest: Manifest): string[] {
  const sealed = manifest.tasks.flatMap((task) =>
    task.checks.flatMap((check) => (check.seal ? { task, check } : [])),
  );
  const giveaways = sealed.flatMap(({ task, check }) => giveawaysOf(check, task, manifest));
  const certain = giveaways.filter(({ isCertain }) => isCertain).map(({ text }) => text);
  if (certain.length > 0)
    throw new UsageError([...certain, "Take the answer out, or hide that check."].join("\n"));
  return [...giveaways.map(({ text }) => text), ...sealed.flatMap(({ check }) => nearEdge(check) ?? [])];
}
