// The `equals` matcher.
import { msg } from "../../base/message.ts";
import { code } from "../../base/prose.ts";
import { isObject, notesOf, type Value, withNotes } from "../../base/value.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import { inBracketsOf } from "../compare/brackets.ts";
import { aligned, sameValue } from "../compare/equal.ts";
import { withKeysOf } from "../compare/keys.ts";
import { labelledRows, mappingOf, storedRows } from "../compare/labels.ts";
import { asFloat32, withOneMissingValue } from "../compare/library-rules.ts";
import { amountIn, asQuantity, isLibraryPair } from "../compare/library-values.ts";
import { describeUnequal, nounOf } from "../compare/unequal.ts";
import { unpaired } from "../compare/unordered.ts";
import { explainDifference } from "../explain/difference.ts";
import { keyRepr } from "../python.ts";
import { tidyText } from "../read/text.ts";
import { firstFew } from "../wording.ts";
import { type Matcher, type Mismatch, mismatchOf, type Subject } from "./mismatch.ts";
import { sortingDiffers } from "./sorted-by.ts";

/** Expected text is compared with the text of output or of a file, however that could be parsed. */
function asText(subject: Subject, equals: Value, { unordered, schema, trim }: Matchers): [Subject, Value] {
  const { text } = subject;
  if (text === undefined || typeof equals !== "string") return [subject, equals];
  if (typeof subject.value === "string" && (schema || subject.value !== text))
    return [{ ...subject, text: undefined }, equals];
  const prepared = (words: string) => (unordered ? words.split("\n") : words);
  return [
    { ...subject, value: prepared(text), isTable: false },
    prepared(tidyText(trim ? equals.trimStart() : equals)),
  ];
}

/** The numbers of a quantity, or stored rows: a mapping, or pairs of label and value where labels repeat. */
function withoutOrder(actual: Value, expected: Value): [Value, Value] {
  const quantity = isLibraryPair(actual, expected) ? asQuantity(expected) : undefined;
  const amounts = quantity && amountIn(actual, quantity.unit);
  if (quantity && Array.isArray(amounts)) return [amounts, quantity.value];
  const stored = storedRows(expected);
  if (!stored) return [actual, expected];
  const repeats = new Set(stored.map(([label]) => label)).size < stored.length;
  const rows = repeats ? labelledRows(actual) : undefined;
  return rows ? [rows, stored] : [actual, mappingOf(stored)];
}

function holdsAsFloat32(actual: Value, expected: Value, { tolerance, unordered }: Matchers): boolean {
  const [found, wanted] = asFloat32(actual, expected);
  if (!unordered || !Array.isArray(found) || !Array.isArray(wanted))
    return sameValue(found, wanted, tolerance);
  return found.length === wanted.length && unpaired(found, wanted, tolerance).missing.length === 0;
}

/** Every object without public attributes is viewed as `{}`, so being equal shows nothing. */
function noEvidence(subject: Subject): Mismatch | undefined {
  const { returned, value } = subject;
  if (!returned?.opaqueClass) return undefined;
  const isWhole = isObject(value) && Object.keys(value).length === 0;
  const object = msg("noun/object", { type: returned.opaqueClass });
  const thing = isWhole ? object : msg("noun/holder", { thing: object });
  const found = msg("noun/incomparable", { thing, reason: msg("reason/no-attributes") });
  return { ...mismatchOf(subject, found, undefined, thing), suggestion: msg("mismatch/opaque-advice") };
}

/** Against stored rows: a list that has no labels, or right rows in another order. */
function rowsDiffer(subject: Subject, expected: Value, { tolerance }: Matchers): Mismatch | undefined {
  const { value } = subject;
  const [stored, notes] = [storedRows(expected), notesOf(value)];
  if (!stored) return undefined;
  const thing = nounOf(subject);
  if (Array.isArray(value) && !notes?.labels)
    return mismatchOf(subject, msg("noun/unlabelled", { thing }), msg("noun/labelled"));
  if (!sameValue(value, mappingOf(stored), tolerance)) return undefined;
  const order = firstFew(stored, ([label]) => code(keyRepr(label, 40, notes?.hasTypedKeys)));
  const { message, symptom } = mismatchOf(
    subject,
    msg("noun/reordered", { thing }),
    undefined,
    msg("noun/reordered-rows"),
  );
  return { message: [message, msg("mismatch/order", { order })], symptom };
}

/** So that the column `2020` is not reported as lacking where `2020.0` is expected. */
function withColumnsOf(actual: Value, expected: Value): Value {
  const first = Array.isArray(expected) ? expected[0] : undefined;
  if (!Array.isArray(actual) || !isObject(first) || !notesOf(actual[0])?.hasTypedKeys) return actual;
  return withNotes(
    actual.map((row) => (isObject(row) ? withKeysOf(row, first) : row)),
    notesOf(actual),
  );
}

async function differs(subject: Subject, equals: Value, matchers: Matchers): Promise<Mismatch | undefined> {
  const { tolerance, unordered } = matchers;
  const { returned } = subject;
  if (sameValue(subject.value, equals, tolerance)) return undefined;
  const values = withOneMissingValue(subject.value, equals);
  const [actual, expected] = unordered ? withoutOrder(...values) : values;
  if (expected !== equals && sameValue(actual, expected, tolerance)) return undefined;
  if (returned?.hasFloat32 && holdsAsFloat32(actual, expected, matchers)) return undefined;
  const inRows = rowsDiffer({ ...subject, value: actual }, expected, matchers);
  if (inRows) return inRows;
  const [found, wanted] = aligned(withColumnsOf(actual, expected), expected, tolerance).map((side) =>
    inBracketsOf(returned?.shown, side),
  ) as [Value, Value];
  const compared = { ...subject, value: found };
  const mismatch = await describeUnequal(compared, wanted, matchers);
  // A whole formula or quantity has no order, and its fields are not the student's keys.
  const explained = isLibraryPair(found, wanted) ? { ...matchers, unordered: false } : matchers;
  return mismatch && { ...mismatch, ...explainDifference(compared, wanted, explained) };
}

async function differsApartFromTies(
  subject: Subject,
  equals: Value,
  matchers: Matchers,
): Promise<Mismatch | undefined> {
  // Row by row, the message could blame a tie that stands elsewhere.
  const unordered = Array.isArray(subject.value) && typeof subject.value[0] === "object";
  return (
    (await differs(subject, equals, { ...matchers, unordered })) ??
    (unordered ? sortingDiffers(subject, equals, matchers) : undefined)
  );
}

/** The view sorts a set by the text of its formulas, and equal formulas can have different texts. */
const isSetOfFormulas = ({ returned }: Subject): boolean =>
  Boolean(returned?.formulas && returned.types.some((type) => /^(set|frozenset|FiniteSet)$/.test(type)));

export const matchEquals: Matcher<Value> = async (subject, equals, matchers) =>
  (await (matchers.sortedBy ? differsApartFromTies : differs)(
    ...asText(subject, equals, matchers),
    isSetOfFormulas(subject) ? { ...matchers, unordered: true } : matchers,
  )) ??
  // `record` refuses such objects now, but a stored recording keeps its meaning.
  (matchers.isRecorded ? undefined : noEvidence(subject));
