// Finds the checks that a wrong answer would pass, by what they expect and by what the solution gave.
import { brief, counted, type Prose } from "../base/prose.ts";
import { isObject, notesOf, type Value } from "../base/value.ts";
import { isNumeric, type Numeric, sameNumber, type Tolerance } from "../judge/compare/equal.ts";
import { storedRows } from "../judge/compare/labels.ts";
import { whyOpaque } from "../judge/compare/recordable.ts";
import { match } from "../judge/matchers/matchers.ts";
import type { Subject } from "../judge/matchers/mismatch.ts";
import { isClass, quotedValue } from "../judge/python.ts";
import { subjectOf } from "../judge/subjects/subject.ts";
import type { Output } from "../manifest/expect/expected.ts";
import type { Check, FileMatchers, Manifest } from "../manifest/manifest.ts";
import type { Observation } from "../run/observation.ts";
import { labelOf } from "./known-mistakes.ts";
import { type VerifyFinding, warningAbout } from "./verify-finding.ts";

/** One set of matchers, and what the solution gave for it. */
interface Expectation {
  check: Check;
  output: Output;
  matchers: FileMatchers;
  solution: Subject;
}

type Weakness = (expectation: Expectation) => Prose | undefined | Promise<Prose | undefined>;

/** The items of a longer list are taken as one quantity, so that rounding noise among them is no finding. */
const LONGEST_TUPLE = 3;

const largest = (numbers: Numeric[]): number =>
  numbers.reduce((most: number, number) => Math.max(most, Math.abs(Number(number)) || 0), 0);

/** The size of the largest number in each field or column of a value. */
function sizesByField(value: Value, field = "", sizes = new Map<string, number>()): Map<string, number> {
  if (isNumeric(value)) sizes.set(field, largest([sizes.get(field) ?? 0, value]));
  else if (isObject(value))
    for (const [key, item] of Object.entries(value)) sizesByField(item, `${field}.${key}`, sizes);
  else if (Array.isArray(value)) {
    const isTuple = value.length <= LONGEST_TUPLE;
    for (const [index, item] of value.entries())
      sizesByField(item, isTuple ? `${field}.${index}` : field, sizes);
  }
  return sizes;
}

function sizeTakenForZero(expected: Value, tolerance: Tolerance): number | undefined {
  const sizes = [...sizesByField(expected).values()];
  // A tolerance that the author chose may be meant to cover the smaller fields.
  const candidates = tolerance ? [largest(sizes)] : sizes;
  return candidates.find((size) => size > 0 && sameNumber(0, size, tolerance));
}

const zeroPasses: Weakness = ({ check, matchers: { equals = null, numbers = [], tolerance } }) => {
  if (check.seal) return undefined;
  const size = sizeTakenForZero(equals, tolerance) ?? sizeTakenForZero(numbers, tolerance);
  if (size === undefined) return undefined;
  const number = quotedValue(Number(size.toPrecision(3)));
  return tolerance
    ? `0 would pass for a number of size ${number}. Make \`tolerance\` smaller, or \`relative\` only.`
    : `0 would pass for a number of size ${number}, since the default tolerance is 1e-12. Add \`tolerance: { relative: 1e-6 }\`, unless the number is only a rounding error.`;
};

const isEmpty = (value: Value): boolean =>
  value === null || value === "" || (typeof value === "object" && Object.keys(value).length === 0);

const recordedNothing: Weakness = ({ matchers: { isRecorded, equals }, solution }) => {
  if (!isRecorded || equals === undefined || solution.returned?.opaqueClass) return undefined;
  if (!isEmpty(equals) && equals !== 0 && !Number.isNaN(equals)) return undefined;
  return `The recorded value is ${quotedValue(equals)}, which code that does nothing may give too. Choose another input, or write the value out if it is meant.`;
};

/** The values that unfinished code gives, with their classes. */
const PLACEHOLDERS: [Value, string][] = [
  [null, "NoneType"],
  [[], "list"],
  [{}, "dict"],
  ["", "str"],
];

function placeholdersFor({ check, output, solution }: Expectation): Value[] {
  if (output.kind === "plots") return [];
  if (output.kind === "file" && solution.isTable) return [[]];
  const { type } = check.expect;
  const fits = (name: string) =>
    output.kind !== "value" || type === undefined || isClass([name, "object"], type);
  const others = PLACEHOLDERS.filter(([, name]) => fits(name)).map(([value]) => value);
  // The solution's own class can be empty too, whatever `type` asks for.
  return Array.isArray(solution.value) ? [...others, []] : others;
}

const schemaTakesNothing: Weakness = async (expectation) => {
  const { matchers, solution } = expectation;
  if (!matchers.schema || matchers.equals !== undefined || isEmpty(solution.value)) return undefined;
  for (const value of placeholdersFor(expectation)) {
    if (await match({ ...solution, value, text: undefined }, matchers)) continue;
    if (Array.isArray(value))
      return `An empty ${solution.isTable ? "table" : "list"} would pass the schema. Add \`minItems: 1\`.`;
    const keyword = value === null ? "type" : value === "" ? "minLength" : "required";
    return `${quotedValue(value)} would pass the schema. Rule it out with \`${keyword}\`.`;
  }
  return undefined;
};

/** The notes of each Series or DataFrame in `value` that `stored` holds as a plain list. */
function* storedWithoutLabels(
  value: Value | undefined,
  stored: Value | undefined,
): Generator<ReturnType<typeof notesOf>> {
  if (typeof value !== "object" || typeof stored !== "object" || !value || !stored || storedRows(stored))
    return;
  if (Array.isArray(stored) && stored.length > 0 && notesOf(value)?.labels) yield notesOf(value);
  for (const [key, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    if (typeof item === "object") yield* storedWithoutLabels(item, (stored as Record<string, Value>)[key]);
  }
}

const labelsNotRecorded: Weakness = ({ matchers: { isRecorded, equals }, solution }) => {
  const unlabelled = isRecorded ? [...storedWithoutLabels(solution.value, equals)] : [];
  if (unlabelled.some((notes) => notes?.needsLabels))
    return "The recording has no row labels, so right values under wrong labels would pass. Recording again is stricter: run `exercise-checker record`.";
  if (unlabelled.some((notes) => notes?.isNamed))
    return "Row labels that are whole numbers are not recorded. If they count, add `.to_dict()` to the Series in `eval`.";
  return undefined;
};

const privateDataNotRecorded: Weakness = ({ matchers, solution: { returned } }) => {
  if (!matchers.isRecorded) return undefined;
  if (returned?.opaqueClass)
    return `${whyOpaque(returned.opaqueClass)} Then record again, which is stricter.`;
  return (
    returned?.privateAttribute &&
    `The recording leaves out the private ${brief(returned.privateAttribute)}. If it counts, make \`eval\` call a method that shows it.`
  );
};

const WEAKNESSES = [
  zeroPasses,
  recordedNothing,
  schemaTakesNothing,
  labelsNotRecorded,
  privateDataNotRecorded,
];

function outputsOf({ expect }: Check): (readonly [Output, FileMatchers | undefined])[] {
  const kinds = ["value", "message", "stdout", "stderr", "plots"] as const;
  return [
    ...kinds.map((kind) => [{ kind }, expect[kind]] as const),
    ...Object.entries(expect.files ?? {}).map(([path, each]) => [{ kind: "file", path }, each] as const),
  ];
}

async function* weaknessesOf(check: Check, observation: Observation, file?: string): AsyncGenerator<Prose> {
  for (const [output, matchers] of outputsOf(check)) {
    if (!matchers) continue;
    const solution = await subjectOf(check, output, matchers, observation, file);
    if ("outcome" in solution) continue;
    const where = output.kind === "value" ? "" : `, ${output.kind === "file" ? output.path : output.kind}`;
    for (const weakness of WEAKNESSES) {
      const found = await weakness({ check, output, matchers, solution });
      if (found) yield `${where}: ${found}`;
    }
  }
}

/** `seen` holds what the solution did in each check. */
export async function weakChecks(
  manifest: Manifest,
  seen: Map<Check, Observation>,
): Promise<VerifyFinding[]> {
  const details: string[] = [];
  const weak = new Set<Check>();
  for (const task of manifest.tasks) {
    for (const check of task.checks) {
      for await (const weakness of weaknessesOf(check, seen.get(check) ?? {}, task.file)) {
        weak.add(check);
        details.push(labelOf(task, check) + weakness);
      }
    }
  }
  return warningAbout(details, `a wrong answer could pass ${counted(weak.size, "check")}`);
}
