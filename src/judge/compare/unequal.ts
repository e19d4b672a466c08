// Says how two unequal values differ: in type, else in shape or columns, else in their first differing item.
import { type Message, msg } from "../../base/message.ts";
import { brief, code } from "../../base/prose.ts";
import { isObject, notesOf, type Value } from "../../base/value.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import { type Mismatch, mismatchOf, type Subject } from "../matchers/mismatch.ts";
import { isClass, lastName, quotedValue, repr, valueKindOf } from "../python.ts";
import { contrast, firstDifference } from "./contrast.ts";
import { columnsOf, type Difference, differences } from "./difference.ts";
import type { Tolerance } from "./equal.ts";
import { itemsDiffer } from "./items.ts";
import { libraryContrast } from "./library-contrast.ts";
import { markedTable } from "./marked-table.ts";
import { sentenceOn, structureDiffers } from "./structure.ts";
import { textDiff, withoutSpace } from "./text-diff.ts";

const SHORT = 60;
const isShort = (text: string): boolean => text.length <= SHORT && !/[\n…]/.test(text);

/** Python's own `repr` where that shows the contents, as it does for tuples, sets and arrays. */
function shownOf({ value, returned, hasTypedKeys }: Subject): string {
  // The `repr` of a Series has no labels.
  if (isObject(value) && notesOf(value)?.labels) return `Series(${repr(value)})`;
  return returned &&
    /^\w*[([{]/.test(returned.shown) &&
    isShort(returned.shown) &&
    !/[ ([{]<\w+>[,:)\]}]/.test(returned.shown)
    ? returned.shown
    : repr(value, undefined, hasTypedKeys);
}

export function nounOf({ value, returned, isTable, how }: Subject): Message {
  if (how === "drew") return msg("noun/kind", { kind: "figure" });
  const type = lastName(returned?.types[0] ?? "");
  if (/^(ndarray|list|tuple|set|range|generator|DataFrame|Series)$/.test(type))
    return msg("noun/kind", { kind: type });
  if (type && type !== "dict" && typeof value === "object") return msg("noun/object", { type });
  return msg("noun/kind", { kind: isTable && typeof value !== "string" ? "table" : valueKindOf(value) });
}

async function diffOf({ actual, expected }: Omit<Difference, "path">): Promise<Mismatch["blocks"]> {
  if (typeof actual !== "string" || typeof expected !== "string" || !actual || !expected) return undefined;
  const isPlain = isShort(actual) && isShort(expected) && withoutSpace(actual) !== withoutSpace(expected);
  return isPlain ? undefined : [await textDiff(actual, expected)];
}

async function wholeDiffers(subject: Subject, expected: Value, tolerance: Tolerance): Promise<Mismatch> {
  const { value: actual, returned } = subject;
  let [found, wanted] = contrast(actual, expected, tolerance, returned?.shown);
  if (typeof actual === "string" && typeof expected !== "string" && returned?.formulas)
    return mismatchOf(subject, msg("noun/formula", { formula: brief(actual) }), wanted);
  const blocks = await diffOf({ actual, expected });
  if (blocks && `${actual}${expected}`.includes("\n")) {
    const line = firstDifference((actual as string).split("\n"), (expected as string).split("\n")) + 1;
    return { ...mismatchOf(subject, msg("noun/other-text", { line }), undefined, found), blocks };
  }
  if (isClass(returned?.types ?? [], "timedelta")) found = msg("noun/duration", { seconds: found });
  if (actual === "" && subject.text !== undefined) found = msg("noun/nothing");
  if (returned && typeof actual === "object" && actual !== null) {
    // Of a library's object, `shown` holds only the name of its class.
    const isBareName = /^<\w+>$/.test(returned.shown) && Object.keys(actual).length > 0;
    const isOpaque = !Array.isArray(actual) && !returned.shown.startsWith("{") && !isBareName;
    const value = brief(isOpaque ? returned.shown.replace(/ at 0x\w+/g, "") : shownOf(subject));
    found = msg("noun/kind-and-value", { thing: nounOf(subject), value });
  }
  return { ...mismatchOf(subject, found, wanted), blocks };
}

/** The first difference between two lists of different length. */
function firstListDifference(subject: Subject, expected: Value, tolerance: Tolerance): Message[] {
  const actual = subject.value;
  if (!Array.isArray(actual) || !Array.isArray(expected) || actual.length === expected.length) return [];
  if (
    actual.length === 0 ||
    (expected.length > 0 && valueKindOf(actual[0] ?? null) !== valueKindOf(expected[0] ?? null))
  )
    return [];
  const common = Math.min(actual.length, expected.length);
  const [first] = differences(actual.slice(0, common), expected.slice(0, common), tolerance).first;
  if (first) return Array.isArray(first.actual) ? [] : [sentenceOn(first, subject, tolerance)];
  const isShorter = common < expected.length;
  const value = quotedValue((isShorter ? expected : actual)[common] ?? null);
  return [msg(isShorter ? "mismatch/first-missing" : "mismatch/first-extra", { value })];
}

async function partsDiffer(subject: Subject, expected: Value, tolerance: Tolerance): Promise<Mismatch> {
  const [shown, wanted] = [shownOf(subject), repr(expected, undefined, subject.hasTypedKeys)];
  const bothShown = isShort(shown) && isShort(wanted) && !subject.isTable;
  const [both, thing] = [mismatchOf(subject, code(shown), code(wanted)), nounOf(subject)];
  const structure = structureDiffers(subject.value, expected, subject);
  if (structure) {
    const mismatch = mismatchOf(subject, structure.found(thing), structure.expected);
    if (bothShown) return { ...mismatch, message: [both.message, structure.sentence(msg("noun/it"))] };
    return { ...mismatch, details: firstListDifference(subject, expected, tolerance) };
  }
  const { first, count, compared: total } = differences(subject.value, expected, tolerance);
  const difference = first[0] as Difference;
  const [sentence, blocks] = [sentenceOn(difference, subject, tolerance), await diffOf(difference)];
  if (bothShown) {
    const details = count > 1 ? [msg("mismatch/extent", { count, total })] : [];
    return { ...both, message: [both.message, sentence], details, blocks };
  }
  // A part of another size or kind stands for any number of values.
  const isCountable = total > 1 && (difference.expected === null || typeof difference.expected !== "object");
  const found = isCountable
    ? msg("noun/other-values", { thing, count, total })
    : msg("noun/other-value", { thing });
  const table = markedTable(subject.value, expected, tolerance);
  const part = subject.nameOf(difference.path);
  const symptom = msg("symptom/part", { part, found: quotedValue(difference.actual) });
  return { message: [mismatchOf(subject, found).message, sentence], blocks, table, symptom };
}

/** `undefined` if only the order differs, and that does not count. */
export async function describeUnequal(
  subject: Subject,
  expected: Value,
  { tolerance, unordered, sortedBy }: Matchers,
): Promise<Mismatch | undefined> {
  const actual = subject.value;
  const library = libraryContrast(actual, expected, tolerance);
  if (library) return mismatchOf(subject, library.found, library.expected);
  if (unordered && Array.isArray(actual) && Array.isArray(expected)) {
    const columns = [actual, expected].map((table) => columnsOf(table)?.sort().join("\0"));
    const hasOtherColumns = subject.isTable && !columns.includes(undefined) && columns[0] !== columns[1];
    const noun = subject.isTable ? "row" : subject.text === undefined ? "item" : "line";
    if (!hasOtherColumns) return itemsDiffer(subject, expected, tolerance, noun, !sortedBy);
  }
  const areContainers = valueKindOf(actual) === valueKindOf(expected) && typeof actual === "object";
  return (areContainers ? partsDiffer : wholeDiffers)(subject, expected, tolerance);
}
