// Says how two unequal values differ: in type, else in shape or columns, else in their first differing item.
import { brief, code, counted, formatCount, type Prose } from "../../base/prose.ts";
import { isObject, notesOf, type Value } from "../../base/value.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import type { Mismatch, Subject } from "../matchers/mismatch.ts";
import { isClass, kindOf, lastName, quotedValue, repr } from "../python.ts";
import { contrast, firstDifference } from "./contrast.ts";
import { columnsOf, type Difference, differences } from "./difference.ts";
import type { Tolerance } from "./equal.ts";
import { itemsDiffer } from "./items.ts";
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

export function nounOf({ value, returned, isTable, noun }: Subject): Prose {
  if (noun) return noun;
  const type = lastName(returned?.types[0] ?? "");
  if (type === "ndarray") return "an array";
  if (/^(list|tuple|set|range|generator|DataFrame|Series)$/.test(type)) return `a ${type}`;
  if (typeof value === "string") return "text";
  if (type && type !== "dict" && typeof value === "object") return `an object of class ${brief(type)}`;
  return isTable ? "a table" : `a ${kindOf(value)}`;
}

async function diffOf({ actual, expected }: Omit<Difference, "path">): Promise<Mismatch["blocks"]> {
  if (typeof actual !== "string" || typeof expected !== "string" || !actual || !expected) return undefined;
  const isPlain = isShort(actual) && isShort(expected) && withoutSpace(actual) !== withoutSpace(expected);
  return isPlain ? undefined : [await textDiff(actual, expected)];
}

async function wholeDiffers(subject: Subject, expected: Value, tolerance: Tolerance): Promise<Mismatch> {
  const { lead, verb, value: actual, returned } = subject;
  let [found, wanted] = contrast(actual, expected, tolerance, returned?.shown);
  const blocks = await diffOf({ actual, expected });
  if (blocks && `${actual}${expected}`.includes("\n")) {
    const line = firstDifference((actual as string).split("\n"), (expected as string).split("\n")) + 1;
    const message = `${lead} text that differs from the expected text, first in line ${formatCount(line)}.`;
    return { message, blocks, symptom: `${verb} ${found}` };
  }
  if (isClass(returned?.types ?? [], "timedelta")) found = `a duration of ${found} seconds`;
  if (actual === "" && subject.text !== undefined) found = "nothing";
  if (returned && typeof actual === "object" && actual !== null) {
    // Of a library's object, `shown` holds only the name of its class.
    const isBareName = /^<\w+>$/.test(returned.shown) && Object.keys(actual).length > 0;
    const isOpaque = !Array.isArray(actual) && !returned.shown.startsWith("{") && !isBareName;
    found = `${nounOf(subject)}, ${brief(isOpaque ? returned.shown.replace(/ at 0x\w+/g, "") : shownOf(subject))}`;
  }
  return { message: `${lead} ${found}; expected ${wanted}.`, blocks, symptom: `${verb} ${found}` };
}

/** The first difference between two lists of different length. */
function firstListDifference(subject: Subject, expected: Value, tolerance: Tolerance): Prose[] {
  const actual = subject.value;
  if (!Array.isArray(actual) || !Array.isArray(expected) || actual.length === expected.length) return [];
  if (
    actual.length === 0 ||
    (expected.length > 0 && kindOf(actual[0] ?? null) !== kindOf(expected[0] ?? null))
  )
    return [];
  const common = Math.min(actual.length, expected.length);
  const [first] = differences(actual.slice(0, common), expected.slice(0, common), tolerance).first;
  if (first) return Array.isArray(first.actual) ? [] : [sentenceOn(first, subject, tolerance)];
  const [word, longer] = common < expected.length ? ["missing", expected] : ["extra", actual];
  return [`The first ${word} one is ${quotedValue(longer[common] ?? null)}.`];
}

async function partsDiffer(subject: Subject, expected: Value, tolerance: Tolerance): Promise<Mismatch> {
  const { lead, verb, value: actual } = subject;
  const [shown, wanted] = [shownOf(subject), repr(expected, undefined, subject.hasTypedKeys)];
  const bothShown = isShort(shown) && isShort(wanted) && !subject.isTable;
  const opening = `${lead} ${code(shown)}; expected ${code(wanted)}.`;
  const structure = structureDiffers(actual, expected, subject);
  if (structure) {
    const symptom = `${verb} ${nounOf(subject)} that ${structure.split(";")[0]}`;
    if (bothShown) return { message: `${opening} It ${structure}.`, symptom };
    const details = firstListDifference(subject, expected, tolerance);
    return { message: `${lead} ${nounOf(subject)} that ${structure}.`, details, symptom };
  }
  const { first, count, compared } = differences(actual, expected, tolerance);
  const difference = first[0] as Difference;
  const sentence = sentenceOn(difference, subject, tolerance);
  // A part of another size or kind stands for any number of values.
  const isCountable =
    compared > 1 && (difference.expected === null || typeof difference.expected !== "object");
  const extent = `${formatCount(count)} of ${counted(compared, "value")} ${count === 1 ? "differs" : "differ"}`;
  const clause = isCountable ? `in which ${extent}` : "that differs from the expected one";
  const summary = bothShown ? opening : `${lead} ${nounOf(subject)} ${clause}.`;
  return {
    message: `${summary} ${sentence}`,
    details: bothShown && count > 1 ? [`${extent}.`] : [],
    blocks: await diffOf(difference),
    symptom: bothShown
      ? `${verb} ${code(shown)}`
      : `${subject.nameOf(difference.path)} is ${quotedValue(difference.actual)}`,
  };
}

/** `undefined` if only the order differs, and that does not count. */
export async function describeUnequal(
  subject: Subject,
  expected: Value,
  { tolerance, unordered }: Matchers,
): Promise<Mismatch | undefined> {
  const actual = subject.value;
  if (unordered && Array.isArray(actual) && Array.isArray(expected)) {
    const columns = [actual, expected].map((table) => columnsOf(table)?.sort().join("\0"));
    const hasOtherColumns = subject.isTable && !columns.includes(undefined) && columns[0] !== columns[1];
    const noun = subject.isTable ? "row" : subject.text === undefined ? "item" : "line";
    if (!hasOtherColumns) return itemsDiffer(subject, expected, tolerance, noun);
  }
  const areContainers = kindOf(actual) === kindOf(expected) && typeof actual === "object";
  return (areContainers ? partsDiffer : wholeDiffers)(subject, expected, tolerance);
}
