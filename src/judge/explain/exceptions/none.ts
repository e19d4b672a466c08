// A value that is `None` where something else is needed.
import { type Message, msg } from "../../../base/message.ts";
import type { Operand } from "../../../run/protocol/exception-schema.ts";
import { isClass } from "../../python.ts";
import { givesNone } from "../result.ts";
import type { Advice, Rule, Rules } from "../rule.ts";
import { type ExceptionFacts, earlierChanges, originNote, quotedLine } from "./facts.ts";

const metNone = ({ bases, message }: ExceptionFacts): boolean =>
  isClass(bases, "TypeError")
    ? /\bNoneType\b/.test(message)
    : isClass(bases, "AttributeError") && message.startsWith("'NoneType' object");

const operandsOf = ({ scope }: ExceptionFacts): Operand[] =>
  scope.expressions.flatMap(({ operands }) => operands);

const ifNone =
  (advice: (operand: Operand, facts: ExceptionFacts) => Advice): Rule<ExceptionFacts> =>
  (facts) =>
    metNone(facts) &&
    operandsOf(facts)
      .filter(({ type }) => type === "NoneType")
      .map((operand) => advice(operand, facts))
      .find(Boolean);

const CALL = /^([^( ]*\w)\(.*\)$/;

/** `.get()` and a search with `re` give `None` by design. */
function returnedNone(call: string): Message {
  if (/\.get$/.test(call)) return msg("none/from-get");
  return /\.(search|match|fullmatch)$/.test(call) ? msg("none/from-search") : msg("none/from-function");
}

/** No line of the student's has touched it, and it is not the result of an inner call. */
const isFromCheck = ({ source }: Operand, facts: ExceptionFacts): boolean =>
  facts.frames.length === 1 &&
  !/\(.*\w\(/.test(facts.call) &&
  facts.scope.parameters.includes(source) &&
  earlierChanges(facts, source).length === 0;

function whereNoneIsFrom(operand: Operand, facts: ExceptionFacts): Message {
  // An attribute such as `node.next` is often `None` by design.
  if (operand.source.includes(".")) return msg("none/part");
  return msg(isFromCheck(operand, facts) ? "none/parameter" : "none/find-source");
}

export const NONE_RULES: Rules<ExceptionFacts> = {
  "none/in-place-call": ifNone(({ noneFrom }) => noneFrom && givesNone(noneFrom)),
  "none/assigned-in-place-call": ifNone(({ source }, facts) => {
    const change = earlierChanges(facts, source).find(({ noneFrom }) => noneFrom);
    return (
      change?.noneFrom && {
        suggestion: [
          msg("none/assigned-in-place-call", { source, line: quotedLine(change.place) }),
          givesNone(change.noneFrom),
        ],
        place: change.place,
      }
    );
  }),
  "none/assigned-result": ifNone(({ source }, facts) => {
    const changes = earlierChanges(facts, source, "assigns");
    const calls = changes.filter(({ value = "" }) => CALL.test(value));
    const [{ place, value = "" } = {}] = calls;
    const isOnlySource = calls.length === 1 && changes.every((each) => each.value && each.value !== "None");
    return (
      place &&
      isOnlySource &&
      (changes.length > 1 || !facts.scope.parameters.includes(source) || value.includes(source)) && [
        msg("none/assigned-result", { source, value, line: place.line ?? 0 }),
        returnedNone(CALL.exec(value)?.[1] ?? ""),
      ]
    );
  }),
  "none/passed-in": (facts) =>
    metNone(facts) &&
    /(?<![=!]= *|\bis +|\bnot +)\bNone\b/.test(facts.call) &&
    !operandsOf(facts).some(({ source }) =>
      earlierChanges(facts, source).some(({ value }) => value === "None"),
    ),
  "none/variable": ifNone(
    (operand, facts) =>
      operand.source !== "None" && [
        msg("none/variable", { operand: operand.source }),
        originNote(facts, operand) ?? whereNoneIsFrom(operand, facts),
      ],
  ),
  "none/call-result": (facts) => {
    const unknown = operandsOf(facts).filter(({ type }) => !type);
    const [only, ...others] = new Set(
      unknown.map(({ source }) => source).filter((source) => CALL.test(source)),
    );
    return (
      metNone(facts) &&
      facts.origin === "student" &&
      only &&
      others.length === 0 &&
      unknown.every(({ source }) => source === only) && [
        msg("none/call-result", { call: only }),
        returnedNone(CALL.exec(only)?.[1] ?? ""),
      ]
    );
  },
  "none/general": (facts) => metNone(facts),
};
