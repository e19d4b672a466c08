// Explains a failed assertion of any test, by holding its operands against each other as an `eval` check does.
import { unlessItThrows } from "../../base/errors.ts";
import { type Gap, msg, type Sentences } from "../../base/message.ts";
import { brief, code, shorten } from "../../base/prose.ts";
import { decodeValue, isObject, type Value } from "../../base/value.ts";
import type { CheckBase } from "../../manifest/checks.ts";
import type { Matchers } from "../../manifest/expect/expected.ts";
import type { Observation, ReturnedValue, Step } from "../../run/observation.ts";
import type { AssertedOperand, Assertion } from "../../run/protocol/tests-schema.ts";
import { inBracketsOf } from "../compare/brackets.ts";
import { differences } from "../compare/difference.ts";
import { explainResult } from "../explain/result.ts";
import { type Failure, wrong } from "../failures/failure.ts";
import { mismatchOf, type ValueOrigin } from "../matchers/mismatch.ts";
import { isClass, quotedValue, subscripts } from "../python.ts";
import { originOfValue } from "../subjects/value.ts";
import type { Context } from "../verdict.ts";
import { lineAsEvalCheck } from "./asserts-line.ts";
import { unmetExpectations } from "./expectations.ts";

const EXACTLY = { relative: 0, absolute: 0 };

/** Where an assertion stands. `name` is the test's, or the statement itself. */
export interface TestSetting extends Pick<Observation, "callee"> {
  name: string;
  check: CheckBase;
  step: Step;
  context: Context;
}

/** Only a forged reply has a view that cannot be decoded. */
function decoded({ value }: AssertedOperand): ReturnedValue {
  return { ...value, view: unlessItThrows(() => decodeValue(structuredClone(value.view))) };
}

const originOf = ({ code, isPrinted }: AssertedOperand, { check, name }: TestSetting): ValueOrigin =>
  isPrinted
    ? { actor: brief(name), how: "printed" }
    : originOfValue(lineAsEvalCheck(check, code), brief(code));

/** Python tells `(1, 2)` from `[1, 2]`, and a view does not. */
function haveOtherBrackets(...values: ReturnedValue[]): boolean {
  const [first = "", second = ""] = values.map(({ shown }) => /^[([{]*/.exec(shown)?.[0]);
  return (
    values.every(({ view }) => Array.isArray(view)) && !first.startsWith(second) && !second.startsWith(first)
  );
}

/** `undefined` where the difference is not in the views, as with an array's `dtype`. */
async function asUnderEval(
  actual: AssertedOperand,
  expected: AssertedOperand,
  { tolerance, isUnordered }: Assertion,
  { name, check, callee, step, context }: TestSetting,
): Promise<Failure | undefined> {
  const [returned, wanted] = [decoded(actual), decoded(expected)];
  if (returned.view === undefined || wanted.view === undefined) return undefined;
  if (!tolerance && !isUnordered && haveOtherBrackets(returned, wanted)) return undefined;
  // `Point(x=1)` must not be asked for as a dictionary.
  if (isObject(wanted.view) && /^\w+\([^…]*\)$/.test(wanted.shown)) return undefined;
  const unordered = isUnordered || [returned, wanted].every(({ types }) => isClass(types, "set"));
  const matchers: Matchers = {
    equals: inBracketsOf(wanted.shown, wanted.view),
    tolerance: tolerance ?? EXACTLY,
    unordered,
  };
  const stdout = actual.isPrinted && typeof returned.view === "string" ? returned.view : undefined;
  const evalCheck =
    stdout === undefined
      ? lineAsEvalCheck(check, actual.code, { value: matchers })
      : lineAsEvalCheck(check, name, { stdout: matchers });
  const observation = { returned, callee, step: { ...step, stdout: stdout ?? step.stdout } };
  const advice = { value: () => explainResult(evalCheck, observation, context.file) };
  return (await unmetExpectations(evalCheck, observation, context, advice))[0];
}

/** NumPy calls its own truth value `bool` too. */
const typeOf = ({ value: { types } }: AssertedOperand): string =>
  `${types.includes("generic") ? "numpy." : ""}${types[0]}`;

function asShown(
  actual: AssertedOperand,
  other: AssertedOperand | undefined,
  { claim = "true", wantedType }: Assertion,
  setting: TestSetting,
): Failure {
  const { shown } = actual.value;
  const looksAlike = shown === other?.value.shown || /^[([{]/.test(shown);
  const isOtherType = claim === "equal" && other && looksAlike && typeOf(actual) !== typeOf(other);
  const withType = (operand: AssertedOperand): Gap => {
    const value = brief(operand.value.shown);
    return wantedType || isOtherType ? msg("noun/of-type", { value, type: typeOf(operand) }) : value;
  };
  const expected = wantedType
    ? msg("noun/type", { type: wantedType })
    : msg("noun/claimed", { claim, other: withType(other ?? actual) });
  const { check, callee, step, context } = setting;
  const observation = { returned: decoded(actual), callee, step };
  const [text, part] = [actual.value.view, other?.value.view];
  const isText = claim === "contains" && typeof text === "string" && typeof part === "string";
  return {
    outcome: "wrong",
    compared: isText
      ? { output: { kind: actual.isPrinted ? "stdout" : "value" }, actual: text, parts: [part] }
      : undefined,
    ...mismatchOf(originOf(actual, setting), withType(actual), expected),
    ...explainResult(lineAsEvalCheck(check, actual.code), observation, context.file),
  };
}

/** Both sides may be the student's, so neither is called the expected one, and no advice leans on that. */
function withoutSides(
  operands: AssertedOperand[],
  { claim = "equal", tolerance }: Assertion,
  setting: TestSetting,
) {
  const [first, second] = operands.map((each) =>
    mismatchOf(originOf(each, setting), brief(each.value.shown)),
  );
  const views = operands.map((each) => decoded(each).view);
  const [left, right] = views as [Value, Value];
  const [at] = views.includes(undefined) ? [] : differences(left, right, tolerance ?? EXACTLY).first;
  const where = at?.path.length
    ? msg("assertion/differ-at", {
        path: code(subscripts(at.path)),
        first: quotedValue(at.actual),
        second: quotedValue(at.expected),
      })
    : undefined;
  const need = msg("assertion/needs", { claim: tolerance ? "close" : claim });
  return wrong([first?.message, second?.message, need, where], first?.symptom ?? need);
}

/** The texts of pytest and unittest on an exception that a test waited for. */
function ofAwaitedException(text: string): Sentences | undefined {
  const [, ofPytest, ofUnittest] =
    /^(?:DID NOT RAISE (?:<class ')?([\w.]+)|(\w+) not raised\b)/.exec(text) ?? [];
  const raises = ofPytest ?? ofUnittest;
  if (raises) return msg("assertion/not-raised", { raises });
  const [, pattern, found] = /^Regex pattern did not match\.\n.*?[Rr]egex: (.*)\n.*?: (.*)/.exec(text) ?? [];
  return pattern && found ? msg("assertion/other-message", { pattern, found }) : undefined;
}

const reported = (text: string): NonNullable<Failure["blocks"]> =>
  text ? [{ title: msg("assertion/reported"), language: "text", text: shorten(text, 1500) }] : [];

const testSays = (text = ""): Sentences | undefined =>
  text
    ? msg("assertion/says", { text: shorten(text.replace(/\n\s*/g, " "), 600).replace(/[.:]$/, "") })
    : undefined;

/** The message follows a sentence that names the test. Without operands, the symptom is `otherwise`. */
export async function assertionFailure(
  assertion: Assertion,
  setting: TestSetting,
  otherwise: Sentences,
): Promise<Failure> {
  const { text, says, claim, knowsSides, operands = [], parts = [] } = assertion;
  const [actual, other] = operands;
  if (!actual) {
    const [headline, ...rest] = (says || text).split("\n");
    const awaited = ofAwaitedException(text);
    if (awaited) return wrong(awaited, otherwise);
    return { ...wrong([testSays(headline)], otherwise), blocks: reported(rest.join("\n")) };
  }
  const compared =
    other && knowsSides && claim === "equal" && (await asUnderEval(actual, other, assertion, setting));
  const failure = compared || {
    ...(other && !knowsSides
      ? withoutSides(operands, assertion, setting)
      : asShown(actual, other, assertion, setting)),
    // NumPy and pandas also compare what no view holds.
    blocks: reported(operands.some(({ value }) => value.shape) ? text : ""),
  };
  const values = parts
    .slice(0, 4)
    .map((part) => mismatchOf(originOf(part, setting), brief(part.value.shown)).message);
  return {
    ...failure,
    message: [failure.message, testSays(says)],
    details: [...(failure.details ?? []), ...values],
  };
}
