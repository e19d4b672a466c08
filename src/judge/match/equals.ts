// The `equals` matcher. A mismatch is told in order: type, shape or columns, first differing element.
import { code, counted, formatCount, type Prose } from "../../base/prose.ts";
import type { Value } from "../../base/value.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import { kindOf, lastName, quoted, repr } from "../python.ts";
import { brief, capitalised, someOf } from "../wording.ts";
import { contrast, firstDifference } from "./contrast.ts";
import { columnsOf, type Difference, differences } from "./difference.ts";
import { sameValue, type Tolerance } from "./equal.ts";
import type { Mismatch, Subject } from "./mismatch.ts";
import { structureDiffers } from "./structure.ts";
import { textDiff, withoutSpace } from "./text-diff.ts";
import { unpaired } from "./unordered.ts";

const SHORT = 60;
const isShort = (text: string): boolean => text.length <= SHORT && !/[\n…]/.test(text);

/** Python's own `repr` where that shows the contents, as it does for tuples and sets. */
function shownOf({ value, returned }: Subject): string {
  return returned && /^[([{]/.test(returned.shown) && isShort(returned.shown) ? returned.shown : repr(value);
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
  if (actual === "" && subject.text !== undefined) found = "nothing";
  if (returned && typeof actual === "object" && actual !== null) {
    const isOpaque = !Array.isArray(actual) && !returned.shown.startsWith("{");
    found = `${nounOf(subject)}, ${brief(isOpaque ? returned.shown.replace(/ at 0x\w+/g, "") : shownOf(subject))}`;
  }
  return { message: `${lead} ${found}; expected ${wanted}.`, blocks, symptom: `${verb} ${found}` };
}

function sentenceOn({ path, actual, expected }: Difference, subject: Subject, tolerance: Tolerance): Prose {
  const clause =
    structureDiffers(actual, expected) ?? `is ${contrast(actual, expected, tolerance).join("; expected ")}`;
  return `${capitalised(subject.nameOf(path))} ${clause}.`;
}

/** Where two lists of different length part ways. */
function partingOf(subject: Subject, expected: Value, tolerance: Tolerance): Prose[] {
  const actual = subject.value;
  if (!Array.isArray(actual) || !Array.isArray(expected) || actual.length === expected.length) return [];
  if (
    actual.length === 0 ||
    (expected.length > 0 && kindOf(actual[0] ?? null) !== kindOf(expected[0] ?? null))
  )
    return [];
  const common = Math.min(actual.length, expected.length);
  const [first] = differences(actual.slice(0, common), expected.slice(0, common), tolerance).first;
  if (first) return [sentenceOn(first, subject, tolerance)];
  const [word, longer] = common < expected.length ? ["missing", expected] : ["extra", actual];
  return [`The first ${word} one is ${quoted(longer[common] ?? null)}.`];
}

async function partsDiffer(subject: Subject, expected: Value, tolerance: Tolerance): Promise<Mismatch> {
  const { lead, verb, value: actual } = subject;
  const [shown, wanted] = [shownOf(subject), repr(expected)];
  const bothShown = isShort(shown) && isShort(wanted) && !subject.isTable;
  const opening = `${lead} ${code(shown)}; expected ${code(wanted)}.`;
  const structure = structureDiffers(actual, expected, subject);
  if (structure) {
    const symptom = `${verb} ${nounOf(subject)} that ${structure.split(";")[0]}`;
    if (bothShown) return { message: `${opening} It ${structure}.`, symptom };
    const details = partingOf(subject, expected, tolerance);
    return { message: `${lead} ${nounOf(subject)} that ${structure}.`, details, symptom };
  }
  const { first, count, compared } = differences(actual, expected, tolerance);
  const difference = first[0] as Difference;
  const sentence = sentenceOn(difference, subject, tolerance);
  const extent = `${formatCount(count)} of ${counted(compared, "value")} ${count === 1 ? "differs" : "differ"}`;
  return {
    message: `${bothShown ? opening : `${lead} ${nounOf(subject)} in which ${extent}.`} ${sentence}`,
    details: bothShown && count > 1 ? [`${extent}.`] : [],
    blocks: await diffOf(difference),
    symptom: bothShown
      ? `${verb} ${code(shown)}`
      : `${subject.nameOf(difference.path)} is ${quoted(difference.actual)}`,
  };
}

function itemsDiffer(
  subject: Subject,
  actual: Value[],
  expected: Value[],
  tolerance: Tolerance,
): Mismatch | undefined {
  const { missing, extra } = unpaired(actual, expected, tolerance);
  if (missing.length + extra.length === 0) return undefined;
  const noun = subject.isTable ? "row" : subject.text === undefined ? "item" : "line";
  const named = (items: Value[]) => someOf(items, (item) => quoted(item, 160), 3);
  const sentences = [
    ...(missing.length > 0 ? [`Missing: ${named(missing)}.`] : []),
    ...(extra.length > 0 ? [`Not expected, or there too often: ${named(extra)}.`] : []),
  ];
  const fault =
    actual.length === expected.length
      ? `${counted(actual.length, noun)}, but not the expected ones`
      : `${counted(actual.length, noun)}; expected ${formatCount(expected.length)}`;
  // Items that are cut short could look alike, so a lone pair is also compared part by part.
  const isPair = missing.length === 1 && extra.length === 1 && !isShort(repr(missing[0] ?? null));
  const [difference] = isPair ? differences(extra[0] ?? null, missing[0] ?? null, tolerance).first : [];
  const path = [actual.indexOf(extra[0] ?? null), ...(difference?.path ?? [])];
  return {
    message: `${subject.lead} ${fault} (in any order). ${sentences.join(" ")}`,
    details: difference && [sentenceOn({ ...difference, path }, subject, tolerance)],
    symptom: sentences.join(" "),
  };
}

export async function matchEquals(
  subject: Subject,
  expected: Value,
  { tolerance, unordered }: Matchers,
): Promise<Mismatch | undefined> {
  const actual = subject.value;
  if (sameValue(actual, expected, tolerance)) return undefined;
  if (unordered && Array.isArray(actual) && Array.isArray(expected)) {
    const columns = [actual, expected].map((table) => columnsOf(table)?.sort().join("\0"));
    const hasOtherColumns = subject.isTable && !columns.includes(undefined) && columns[0] !== columns[1];
    if (!hasOtherColumns) return itemsDiffer(subject, actual, expected, tolerance);
  }
  const areContainers = kindOf(actual) === kindOf(expected) && typeof actual === "object";
  return (areContainers ? partsDiffer : wholeDiffers)(subject, expected, tolerance);
}
