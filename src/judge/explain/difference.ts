// What the way in which two values differ says about the mistake.
import { nearMiss } from "../../base/near-miss.ts";
import type { Prose } from "../../base/prose.ts";
import { isObject, type Value } from "../../base/value.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import type { Explanation } from "../failure.ts";
import { columnsOf, differences, eachPair, shapeOf } from "../match/difference.ts";
import { isNumeric, sameValue, type Tolerance } from "../match/equal.ts";
import type { Subject } from "../match/mismatch.ts";
import { withoutSpace } from "../match/text-diff.ts";
import { unpaired } from "../match/unordered.ts";
import { quoted } from "../python.ts";
import { parseNumber } from "../read/number.ts";
import { explainScale } from "./scale.ts";

type Rule = (
  actual: Value,
  expected: Value,
  tolerance: Tolerance,
  subject: Subject,
) => Prose | false | undefined;

/** Sorting more than this only for a hint would be felt. */
const MOST_REORDERED = 100_000;

function allWrongParts(
  actual: Value,
  expected: Value,
  tolerance: Tolerance,
  holds: (part: Value, other: Value) => boolean,
): boolean {
  let all = true;
  eachPair(actual, expected, (part, other) => {
    all &&= sameValue(part, other, tolerance) || holds(part, other);
  });
  return all;
}

const numberAsText: Rule = (actual, expected, tolerance, { text }) => {
  const spells = (words: Value, number: Value) =>
    typeof words === "string" &&
    isNumeric(number) &&
    sameValue(parseNumber(words.trim()), number, tolerance ?? { relative: 1e-3, absolute: 0 });
  if (allWrongParts(actual, expected, tolerance, spells))
    return "The digits are there, but as text. Convert text with `float()` or `int()`, and do not format a number that is a result.";
  return (
    text === undefined &&
    allWrongParts(actual, expected, tolerance, (part, other) => spells(other, part)) &&
    "Text is expected here. `str()` or an f-string turns a number into text."
  );
};

const booleanAsText: Rule = (actual, expected) =>
  typeof expected === "boolean" &&
  typeof actual === "string" &&
  actual.toLowerCase() === String(expected) &&
  `Write ${quoted(expected)} without quotation marks; with them it is text.`;

const spreadingNan: Rule = (actual, expected, tolerance, { isTable, returned }) => {
  if (!allWrongParts(actual, expected, tolerance, (part, other) => Number.isNaN(part) && isNumeric(other)))
    return false;
  if (isTable || !returned)
    return "A number is missing (`nan`). One `nan` in the data makes every sum or mean that includes it `nan` too.";
  return "One `nan` in the data makes a whole sum or mean `nan`. If values are missing, use `np.nanmean`, `np.nansum` and the like, which leave them out.";
};

const transposed: Rule = (actual, expected, tolerance) => {
  const [[rows, columns], [wantedRows, wantedColumns]] = [shapeOf(actual), shapeOf(expected)];
  if (!rows || !columns || rows !== wantedColumns || columns !== wantedRows) return false;
  const [grid, wanted] = [actual as Value[][], expected as Value[][]];
  return (
    grid.every((row, i) => row.every((cell, j) => sameValue(cell, wanted[j]?.[i], tolerance))) &&
    "Rows and columns are swapped. Swap the two indexes, or transpose the array with `.T`."
  );
};

const otherNesting: Rule = (actual, expected, tolerance) => {
  if (!Array.isArray(actual)) return false;
  if (actual.length === 1 && sameValue(actual[0], expected, tolerance))
    return "The right value is there, but inside a list or array of one item. `[0]` takes it out.";
  const flat = (list: unknown[]) => list.flat(4) as Value[];
  return (
    Array.isArray(expected) &&
    sameValue(flat(actual), flat(expected), tolerance) &&
    "The items and their order are right; only the shape differs. For an array, `reshape` changes that."
  );
};

const otherOrder: Rule = (actual, expected, tolerance, { returned }) => {
  if (!Array.isArray(actual) || !Array.isArray(expected) || actual.length !== expected.length) return false;
  if (returned?.types.some((type) => type.endsWith("set"))) return false;
  if (sameValue(actual.toReversed(), expected, tolerance))
    return "The items are right, but in reverse order.";
  return (
    actual.length <= MOST_REORDERED &&
    unpaired(actual, expected, tolerance).missing.length === 0 &&
    "The items are right, but in the wrong order."
  );
};

const otherNames: Rule = (actual, expected, _, { isTable, returned }) => {
  const namesOf = (value: Value) => (isObject(value) ? Object.keys(value) : columnsOf(value));
  const [names, wanted] = [namesOf(actual), namesOf(expected)];
  if (!names || !wanted) return false;
  const absentFrom = (others: Set<string>) => (name: string) => !others.has(name);
  const [extra, missing] = [
    names.filter(absentFrom(new Set(wanted))),
    wanted.filter(absentFrom(new Set(names))),
  ];
  if (isTable && !returned && extra.includes(""))
    return "The column without a name is probably the DataFrame's index. `index=False` leaves it out.";
  if (
    isTable &&
    !returned &&
    missing.length === wanted.length &&
    extra.some((name) => parseNumber(name) !== undefined)
  )
    return "The first row holds numbers, where the names of the columns are expected.";
  for (const name of missing.slice(0, 20)) {
    const near = nearMiss(name, extra.slice(0, 1000));
    if (near !== undefined)
      return `Rename ${quoted(near)} to ${quoted(name)}; the spelling must match exactly.`;
  }
  return false;
};

const nearlyTheText: Rule = (actual, expected, tolerance) => {
  const alike = (simplify: (text: string) => string) =>
    allWrongParts(
      actual,
      expected,
      tolerance,
      (part, other) =>
        typeof part === "string" && typeof other === "string" && simplify(part) === simplify(other),
    );
  if (alike(withoutSpace)) return "Only the spaces or line breaks differ.";
  if (alike((text) => text.toLowerCase())) return "Only upper and lower case differ.";
  if (!alike((text) => text.normalize("NFKC"))) return false;
  const [{ actual: found = "", expected: wanted = "" } = {}] = differences(actual, expected, tolerance).first;
  const points = (text: Value) =>
    Array.from(
      String(text),
      (sign) => `U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`,
    );
  const [yours, theirs] = [points(found), points(wanted)];
  const at = yours.findIndex((point, index) => point !== theirs[index]);
  return `The texts look alike but use different characters: ${yours[at]} where ${theirs[at]} is expected. Copy the character from the task.`;
};

const RULES = [
  numberAsText,
  booleanAsText,
  spreadingNan,
  transposed,
  otherNesting,
  otherOrder,
  otherNames,
  nearlyTheText,
];

/** A `cause` from here names only the relation; it is shared once the function is known too. */
export function explainDifference(
  subject: Subject,
  expected: Value,
  { tolerance, unordered }: Matchers,
): Explanation {
  if (sameValue(subject.value, expected, tolerance)) return {};
  for (const rule of unordered ? [otherNames] : RULES) {
    const suggestion = rule(subject.value, expected, tolerance, subject);
    if (suggestion) return { suggestion };
  }
  const scale = unordered ? undefined : explainScale(subject.value, expected, tolerance);
  return scale ? { suggestion: scale.suggestion, cause: scale.relation } : {};
}
