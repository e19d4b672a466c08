// What the way in which two values differ says about the mistake.
import { nearMiss } from "../../base/near-miss.ts";
import { code } from "../../base/prose.ts";
import { isObject, type Value } from "../../base/value.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import { columnsOf, type Difference, differences, shapeOf } from "../compare/difference.ts";
import { isNumeric, sameValue, type Tolerance } from "../compare/equal.ts";
import { withoutSpace } from "../compare/text-diff.ts";
import { unpaired } from "../compare/unordered.ts";
import type { Explanation } from "../failures/failure.ts";
import type { Subject } from "../matchers/mismatch.ts";
import { quotedValue } from "../python.ts";
import { parseNumber } from "../read/number.ts";
import { explainWith, type Rule as RuleFor, type Rules } from "./rule.ts";
import { explainScale } from "./scale.ts";

interface Evidence extends Subject {
  expected: Value;
  tolerance: Tolerance;
  /** The first wrong parts; at least one. */
  wrong: Difference[];
}

type Rule = RuleFor<Evidence>;

const MOST_EXAMINED = 1000;
/** Sorting more than this only for a hint would be felt. */
const MOST_REORDERED = 100_000;

const spells = (words: Value, number: Value): boolean =>
  typeof words === "string" &&
  isNumeric(number) &&
  sameValue(parseNumber(words.trim()), number, { relative: 0.01, absolute: 0 });

const numberAsText: Rule = ({ wrong }) =>
  wrong.every(({ actual, expected }) => spells(actual, expected)) &&
  "The digits are there, but as text. Convert text with `float()` or `int()`, and do not format a number that is a result.";

const textAsNumber: Rule = ({ wrong, text }) =>
  text === undefined &&
  wrong.every(({ actual, expected }) => spells(expected, actual)) &&
  "Text is expected here. `str()` or an f-string turns a number into text.";

const constantAsText: Rule = ({ wrong, text }) =>
  text === undefined &&
  wrong.every(
    ({ actual, expected }) =>
      (typeof expected === "boolean" || expected === null) &&
      typeof actual === "string" &&
      actual.toLowerCase() === String(expected ?? "none"),
  ) &&
  `Write ${quotedValue(wrong[0]?.expected ?? null)} without quotation marks; with them it is text.`;

const unfilledText: Rule = ({ wrong: [{ actual, expected } = {}] }) => {
  if (typeof actual !== "string" || typeof expected !== "string" || expected.includes("{")) return false;
  const field = /\{[a-z_][\w.:()/*]{0,60}\}/i.exec(actual)?.[0];
  return field && `${code(field)} was not filled in. Put an \`f\` in front of the opening quotation mark.`;
};

const slashForBackslash: Rule = ({ wrong: [{ actual, expected } = {}] }) =>
  typeof actual === "string" &&
  typeof expected === "string" &&
  actual.includes("/n") &&
  withoutSpace(actual.replaceAll("/n", "")) === withoutSpace(expected) &&
  "A line break is written `\\n`, with a backslash, not `/n`.";

const encodedTwice: Rule = ({ value, expected, text }) =>
  typeof expected === "object" &&
  typeof value === "string" &&
  value !== text &&
  /^"[[{]/.test(text ?? "") &&
  "This was turned into JSON twice. Use `json.dump` or `json.dumps` on the value itself, not one after the other.";

const spreadingNan: Rule = ({ wrong, isTable }) => {
  if (!wrong.every(({ actual, expected }) => Number.isNaN(actual) && isNumeric(expected))) return false;
  if (isTable)
    return "A cell is empty or `nan`. If it is calculated, mind that one `nan` makes a whole sum or mean `nan`.";
  return "One `nan` in the data makes a whole sum or mean `nan`. If values are missing, use `np.nanmean`, `np.nansum` and the like, which leave them out.";
};

const transposed: Rule = ({ value, expected, tolerance }) => {
  const [[rows, columns], [wantedRows, wantedColumns]] = [shapeOf(value), shapeOf(expected)];
  if (!rows || !columns || rows !== wantedColumns || columns !== wantedRows) return false;
  const [grid, wanted] = [value as Value[][], expected as Value[][]];
  return (
    grid.every((row, i) => row.every((cell, j) => sameValue(cell, wanted[j]?.[i], tolerance))) &&
    "Rows and columns are swapped. Swap the two indexes, or transpose the array with `.T`."
  );
};

const decimalComma: Rule = ({ value, expected, tolerance, returned }) =>
  returned?.types[0] === "tuple" &&
  isNumeric(expected) &&
  Array.isArray(value) &&
  value.length === 2 &&
  sameValue(parseNumber(value.join(".")), expected, tolerance) &&
  `A comma makes two numbers of it. Python writes decimals with a point: \`${value.join(".")}\`.`;

const wrappedItem: Rule = ({ value, expected, tolerance, returned }) => {
  if (!Array.isArray(value) || value.length !== 1 || !sameValue(value[0], expected, tolerance)) return false;
  return returned?.types.includes("Series")
    ? "The right value is there, but inside a Series of one item. `.iloc[0]` takes it out."
    : "The right value is there, but inside a list or array of one item. `[0]` takes it out.";
};

const otherNesting: Rule = ({ value, expected, tolerance, wrong }) => {
  if (!Array.isArray(value)) return false;
  if (
    !Array.isArray(expected) ||
    !wrong.every((part) => Array.isArray(part.actual) || Array.isArray(part.expected))
  )
    return false;
  const flat = (list: unknown[]) => list.flat(4) as Value[];
  return (
    sameValue(flat(value), flat(expected), tolerance) &&
    "The items and their order are right; only the way they are grouped differs."
  );
};

const otherOrder: Rule = ({ value, expected, tolerance, wrong }) => {
  if (
    !Array.isArray(value) ||
    !Array.isArray(expected) ||
    value.length !== expected.length ||
    wrong.length < 2
  )
    return false;
  if (value.every((item, index) => sameValue(item, expected.at(-1 - index), tolerance)))
    return "The items are right, but in reverse order.";
  return (
    value.length <= MOST_REORDERED &&
    unpaired(value, expected, tolerance).missing.length === 0 &&
    "The items are right, but in the wrong order."
  );
};

const otherNames: Rule = ({ value, expected, isTable, returned }) => {
  const namesOf = (part: Value) => (isObject(part) ? Object.keys(part) : columnsOf(part));
  const [names, wanted] = [namesOf(value), namesOf(expected)];
  if (!names || !wanted) return false;
  const absentFrom = (others: Set<string>) => (name: string) => !others.has(name);
  const [extra, missing] = [
    names.filter(absentFrom(new Set(wanted))),
    wanted.filter(absentFrom(new Set(names))),
  ];
  const isFile = isTable && !returned;
  if (isFile && extra.includes(""))
    return "The column without a name is probably the DataFrame's index. `index=False` leaves it out.";
  if (isFile && missing.length === wanted.length && extra.some((name) => parseNumber(name) !== undefined))
    return "The first row holds numbers, where the names of the columns are expected.";
  const float = extra
    .slice(0, 20)
    .find((name) => /^-?\d+\.0$/.test(name) && missing.includes(name.slice(0, -2)));
  if (float) return `\`${float}\` is a float, and the whole number is expected. Convert it with \`int()\`.`;
  for (const name of missing.filter((name) => !/^\W?\d/.test(name)).slice(0, 20)) {
    const near = nearMiss(name, extra.slice(0, MOST_EXAMINED));
    if (near !== undefined)
      return `Rename ${quotedValue(near)} to ${quotedValue(name)}; the spelling must match exactly.`;
  }
  return false;
};

const nearlyTheText: Rule = ({ wrong }) => {
  const alike = (simplify: (text: string) => string) =>
    wrong.every(
      ({ actual, expected }) =>
        typeof actual === "string" && typeof expected === "string" && simplify(actual) === simplify(expected),
    );
  if (alike(withoutSpace)) return "Only the spaces or line breaks differ.";
  if (alike((text) => text.toLowerCase())) return "Only upper and lower case differ.";
  return (
    alike((text) => text.normalize("NFKC")) &&
    "The texts look alike, but a symbol or an accented letter is another character. Copy it from the task."
  );
};

const KEY_RULES: Rules<Evidence> = { "difference/other-names": otherNames };

export const DIFFERENCE_RULES: Rules<Evidence> = {
  "difference/number-as-text": numberAsText,
  "difference/text-as-number": textAsNumber,
  "difference/constant-as-text": constantAsText,
  "difference/no-f-string": unfilledText,
  "difference/slash-n": slashForBackslash,
  "difference/json-twice": encodedTwice,
  "difference/nan": spreadingNan,
  "difference/transposed": transposed,
  "difference/decimal-comma": decimalComma,
  "difference/wrapped": wrappedItem,
  "difference/nesting": otherNesting,
  "difference/order": otherOrder,
  ...KEY_RULES,
  "difference/similar-text": nearlyTheText,
};

/** A `cause` from here names only a relation; it is shared once the function is known too. */
export function explainDifference(
  subject: Subject,
  expected: Value,
  { tolerance, unordered }: Matchers,
): Explanation {
  const found = differences(subject.value, expected, tolerance, MOST_EXAMINED);
  const evidence = { ...subject, expected, tolerance, wrong: found.first };
  if (unordered) return explainWith(KEY_RULES, evidence) ?? {};
  return explainWith(DIFFERENCE_RULES, evidence) ?? explainScale(found, tolerance) ?? {};
}
