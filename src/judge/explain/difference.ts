// What the way in which two values differ says about the mistake.
import { msg } from "../../base/message.ts";
import { nearMiss } from "../../base/near-miss.ts";
import { isObject, type Value } from "../../base/value.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import { columnsOf, type Difference, differences, shapeOf } from "../compare/difference.ts";
import { isNumeric, sameValue, type Tolerance } from "../compare/equal.ts";
import { libraryContrast } from "../compare/library-contrast.ts";
import { withoutSpace } from "../compare/text-diff.ts";
import { unpaired } from "../compare/unordered.ts";
import type { Explanation } from "../failures/failure.ts";
import type { Subject } from "../matchers/mismatch.ts";
import { quotedValue } from "../python.ts";
import { parseNumber } from "../read/number.ts";
import { explainLookAlike, lookAlikeAmong } from "./look-alike.ts";
import { explainWith, type Rule, type Rules } from "./rule.ts";
import { explainScale } from "./scale.ts";

interface WrongValue extends Subject {
  expected: Value;
  tolerance: Tolerance;
  /** The first wrong parts; at least one. */
  wrong: Difference[];
}

const MOST_EXAMINED = 1000;
/** Sorting more than this only for a hint would be felt. */
const MOST_REORDERED = 100_000;

const spells = (words: Value, number: Value): boolean =>
  typeof words === "string" &&
  isNumeric(number) &&
  sameValue(parseNumber(words.trim()), number, { relative: 0.01, absolute: 0 });

const otherNames: Rule<WrongValue> = ({ value, expected, isTable, returned }) => {
  const namesOf = (part: Value) => (isObject(part) ? Object.keys(part) : columnsOf(part));
  const [names, wanted] = [namesOf(value), namesOf(expected)];
  if (!names || !wanted) return false;
  const absentFrom = (others: Set<string>) => (name: string) => !others.has(name);
  const [extra, missing] = [
    names.filter(absentFrom(new Set(wanted))),
    wanted.filter(absentFrom(new Set(names))),
  ];
  const isFile = isTable && !returned;
  if (isFile && extra.includes("")) return msg("difference/index-column");
  if (isFile && missing.length === wanted.length && extra.some((name) => parseNumber(name) !== undefined))
    return msg("difference/no-header");
  const float = extra
    .slice(0, 20)
    .find((name) => /^-?\d+\.0$/.test(name) && missing.includes(name.slice(0, -2)));
  if (float) return msg("difference/float-key", { float });
  for (const name of missing.filter((name) => !/^\W?\d/.test(name)).slice(0, 20)) {
    const others = extra.slice(0, MOST_EXAMINED);
    const { near = nearMiss(name, others), difference } = lookAlikeAmong(name, others) ?? {};
    if (near !== undefined)
      return [
        msg("difference/other-names", { near: quotedValue(near), name: quotedValue(name) }),
        difference,
      ];
  }
  return false;
};

const KEY_RULES: Rules<WrongValue> = { "difference/other-names": otherNames };

export const DIFFERENCE_RULES: Rules<WrongValue> = {
  "difference/number-as-text": ({ wrong }) => wrong.every(({ actual, expected }) => spells(actual, expected)),
  "difference/text-as-number": ({ wrong, text }) =>
    text === undefined && wrong.every(({ actual, expected }) => spells(expected, actual)),
  "difference/constant-as-text": ({ wrong, text }) =>
    text === undefined &&
    wrong.every(
      ({ actual, expected }) =>
        (typeof expected === "boolean" || expected === null) &&
        typeof actual === "string" &&
        actual.toLowerCase() === String(expected ?? "none"),
    ) &&
    msg("difference/constant-as-text", { value: quotedValue(wrong[0]?.expected ?? null) }),
  "difference/no-f-string": ({ wrong: [{ actual, expected } = {}] }) => {
    if (typeof actual !== "string" || typeof expected !== "string" || expected.includes("{")) return false;
    const field = /\{[a-z_][\w.:()/*]{0,60}\}/i.exec(actual)?.[0];
    return field && msg("difference/no-f-string", { field });
  },
  "difference/slash-n": ({ wrong: [{ actual, expected } = {}] }) =>
    typeof actual === "string" &&
    typeof expected === "string" &&
    actual.includes("/n") &&
    withoutSpace(actual.replaceAll("/n", "")) === withoutSpace(expected),
  "difference/json-twice": ({ value, expected, text }) =>
    typeof expected === "object" && typeof value === "string" && value !== text && /^"[[{]/.test(text ?? ""),
  "difference/nan": ({ wrong, isTable }) => {
    if (!wrong.every(({ actual, expected }) => Number.isNaN(actual) && isNumeric(expected))) return false;
    return isTable ? msg("difference/nan-in-table") : true;
  },
  "difference/transposed": ({ value, expected, tolerance }) => {
    const [[rows, columns], [wantedRows, wantedColumns]] = [shapeOf(value), shapeOf(expected)];
    if (!rows || !columns || rows !== wantedColumns || columns !== wantedRows) return false;
    const [grid, wanted] = [value as Value[][], expected as Value[][]];
    return grid.every((row, i) => row.every((cell, j) => sameValue(cell, wanted[j]?.[i], tolerance)));
  },
  "difference/decimal-comma": ({ value, expected, tolerance, returned }) =>
    returned?.types[0] === "tuple" &&
    isNumeric(expected) &&
    Array.isArray(value) &&
    value.length === 2 &&
    sameValue(parseNumber(value.join(".")), expected, tolerance) &&
    msg("difference/decimal-comma", { number: value.join(".") }),
  "difference/wrapped": ({ value, expected, tolerance, returned }) => {
    if (!Array.isArray(value) || value.length !== 1 || !sameValue(value[0], expected, tolerance))
      return false;
    // `[0]` does not work on a set.
    if (returned?.types.some((type) => /^(frozen)?set$/.test(type))) return false;
    return returned?.types.includes("Series") ? msg("difference/wrapped-in-series") : true;
  },
  "difference/nesting": ({ value, expected, tolerance, wrong }) => {
    if (!Array.isArray(value) || !Array.isArray(expected)) return false;
    if (!wrong.every((part) => Array.isArray(part.actual) || Array.isArray(part.expected))) return false;
    const flat = (list: unknown[]) => list.flat(4) as Value[];
    return sameValue(flat(value), flat(expected), tolerance);
  },
  "difference/order": ({ value, expected, tolerance, wrong }) => {
    if (!Array.isArray(value) || !Array.isArray(expected)) return false;
    if (value.length !== expected.length || wrong.length < 2) return false;
    if (value.every((item, index) => sameValue(item, expected.at(-1 - index), tolerance)))
      return msg("difference/reversed");
    return value.length <= MOST_REORDERED && unpaired(value, expected, tolerance).missing.length === 0;
  },
  ...KEY_RULES,
  "difference/similar-text": ({ wrong }) => {
    const pairs = wrong.map(
      ({ actual, expected }) =>
        typeof actual === "string" && typeof expected === "string" && explainLookAlike(actual, expected),
    );
    if (pairs.every(Boolean)) return [pairs[0], msg("look-alike/copy")];
    const alike = (simplify: (text: string) => string) =>
      wrong.every(
        ({ actual, expected }) =>
          typeof actual === "string" &&
          typeof expected === "string" &&
          simplify(actual) === simplify(expected),
      );
    if (alike(withoutSpace)) return msg("difference/spacing");
    return alike((text) => text.toLowerCase()) && msg("difference/case");
  },
};

/** A `cause` from here names only a relation; it is shared once the function is known too. */
export function explainDifference(
  subject: Subject,
  expected: Value,
  { tolerance, unordered }: Matchers,
): Explanation {
  const found = differences(subject.value, expected, tolerance, MOST_EXAMINED);
  const evidence = { ...subject, expected, tolerance, wrong: found.first };
  const [first] = found.first;
  const library = first && libraryContrast(first.actual, first.expected, tolerance);
  if (library && !unordered)
    return library.advice ? { suggestion: library.advice, rule: library.advice.id } : {};
  if (unordered) return explainWith(KEY_RULES, evidence) ?? {};
  return explainWith(DIFFERENCE_RULES, evidence) ?? explainScale(found, tolerance) ?? {};
}
