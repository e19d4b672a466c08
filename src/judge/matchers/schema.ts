// The `schema` matcher.
import type { ErrorObject } from "ajv";
import { type Message, msg } from "../../base/message.ts";
import { isObject, pointerSteps, type Value, type ValueObject } from "../../base/value.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import { nounOf } from "../compare/unequal.ts";
import { quotedValue } from "../python.ts";
import { firstFew } from "../wording.ts";
import { type Mismatch, mismatchOf, type Subject } from "./mismatch.ts";
import { withinSeconds } from "./time-limit.ts";
import { type Violation, violationMessage } from "./violations.ts";

const MOST_SECONDS = 5;
const MOST_SHOWN = 5;
/** Each violation takes some 300 bytes, so in a value with more parts only the first is looked for. */
const MOST_PARTS_FOR_ALL_ERRORS = 100_000;

function partsIn(value: Value): number {
  if (typeof value !== "object" || value === null) return 1;
  const parts = Array.isArray(value) ? value : Object.values(value);
  return parts.reduce((sum: number, part) => sum + partsIn(part), 1);
}

/** An infinity becomes the largest float, so that it is a number and breaks every bound. */
function plainJson(value: Value): unknown {
  if (Array.isArray(value)) return value.map(plainJson);
  if (isObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plainJson(item)]));
  if (typeof value !== "number" && typeof value !== "bigint") return value;
  return Number.isNaN(value) ? null : Math.max(-Number.MAX_VALUE, Math.min(Number(value), Number.MAX_VALUE));
}

const isBelow = (inner: ErrorObject, outer: ErrorObject): boolean =>
  inner.instancePath === outer.instancePath || inner.instancePath.startsWith(`${outer.instancePath}/`);

/** ajv lists the failures of each alternative just before the keyword that tried them. */
function folded(errors: ErrorObject[]): Violation[] {
  const kept: Violation[] = [];
  for (const error of errors) {
    if (error.keyword === "if" || error.propertyName !== undefined) continue;
    const isChoice = error.keyword === "anyOf" || error.keyword === "oneOf";
    if (!isChoice && error.keyword !== "contains") {
      kept.push(error);
      continue;
    }
    const isAttempt = (other: Violation) =>
      isBelow(other, error) &&
      other.parentSchema !== error.parentSchema &&
      (other.schemaPath.startsWith(error.schemaPath) ||
        !other.schemaPath.startsWith(error.schemaPath.replace(/\w+$/, "")) ||
        /^#\/(\$defs|definitions)\//.test(other.schemaPath));
    const attempts = kept.splice(kept.findLastIndex((other) => !isAttempt(other)) + 1);
    const isOtherKind = (other: Violation) =>
      other.instancePath === error.instancePath && /^(type|const|enum)$/.test(other.keyword);
    const otherKinds = attempts.filter(isOtherKind);
    const closer = attempts.filter((other) => !isOtherKind(other));
    if (!isChoice || error.params.passingSchemas) kept.push(error);
    else if (closer.length === 0) kept.push({ ...error, alternatives: otherKinds });
    // When all alternatives but one are for another kind of value, that one was meant.
    else if (otherKinds.length >= (error.schema as unknown[]).length - 1)
      for (const other of closer) kept.push(other);
    else kept.push(error);
  }
  return kept;
}

function sentenceOn(violation: Violation, subject: Subject): Message {
  const path: (string | number)[] = [];
  let part = subject.value;
  for (const key of pointerSteps(violation.instancePath)) {
    path.push(Array.isArray(part) ? Number(key) : key);
    part = (part as ValueObject)[key] ?? null;
  }
  return violationMessage(violation, subject.nameOf(path), part);
}

type Validate = NonNullable<Matchers["schema"]>;

/** A rule on each row holds where there is none, but the header must still name the columns that it asks for. */
function headerMismatch(subject: Subject, validate: Validate): Mismatch | undefined {
  const { value, columns } = subject;
  if (!columns || !Array.isArray(value) || value.length > 0) return undefined;
  const row = Object.fromEntries(columns.map((name) => [name, null]));
  // Under a condition or a choice, what is required depends on cells that are not there.
  const errors = withinSeconds(MOST_SECONDS, () => validate([row]));
  const onRows = errors.filter(({ instancePath }) => /^(\/0)?$/.test(instancePath));
  if (onRows.some(({ keyword }) => /^(if|anyOf|oneOf)$/.test(keyword))) return undefined;
  const absent = errors.flatMap(({ keyword, params }) =>
    keyword === "required" ? params.missingProperty : [],
  );
  if (absent.length === 0) return undefined;
  const names = firstFew(absent, quotedValue);
  const lack = {
    columns: msg("noun/names", { kind: "column", isExtra: false, count: absent.length, names }),
  };
  const { message } = mismatchOf(subject, msg("noun/without-rows", { thing: nounOf(subject), ...lack }));
  return { message, symptom: msg("symptom/without-rows", lack) };
}

export function matchSchema(subject: Subject, validate: Validate): Mismatch | undefined {
  const json = plainJson(subject.value);
  const firstOnly = partsIn(subject.value) > MOST_PARTS_FOR_ALL_ERRORS;
  const errors = withinSeconds(MOST_SECONDS, () =>
    validate(json, { firstOnly, hasDates: subject.returned?.hasDates }),
  );
  if (errors.length === 0) return headerMismatch(subject, validate);
  const violations = folded(errors);
  const sentences = violations.slice(0, MOST_SHOWN).map((violation) => sentenceOn(violation, subject));
  const distinct = new Map(sentences.map((sentence) => [JSON.stringify(sentence), sentence]));
  const [sentence, ...details] = [...distinct.values()];
  if (violations.length > MOST_SHOWN && !firstOnly)
    details.push(msg("schema/count", { count: violations.length }));
  const isScalar = typeof subject.value !== "object" || subject.value === null;
  const thing = isScalar ? msg("noun/kind", { kind: "value" }) : nounOf(subject);
  const { message, symptom } = mismatchOf(subject, msg("noun/wrong-form", { thing }));
  return {
    message: [message, sentence],
    details,
    symptom: sentence ? msg("symptom/sentence", { sentence }) : symptom,
  };
}
