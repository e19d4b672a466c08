// A value that is `None` where something else is needed.
import { code } from "../../../base/prose.ts";
import type { Operand } from "../../../run/protocol/exception-schema.ts";
import { isClass } from "../../python.ts";
import { givesNone } from "../result.ts";
import type { Advice, Rule, Rules } from "../rule.ts";
import { type Evidence, earlierChanges, originWords, quotedLine } from "./evidence.ts";

const metNone = ({ bases, message }: Evidence): boolean =>
  isClass(bases, "TypeError")
    ? /\bNoneType\b/.test(message)
    : isClass(bases, "AttributeError") && message.startsWith("'NoneType' object");

const operandsOf = ({ scope }: Evidence): Operand[] => scope.expressions.flatMap(({ operands }) => operands);

const ifNone =
  (advice: (operand: Operand, evidence: Evidence) => Advice): Rule<Evidence> =>
  (evidence) =>
    metNone(evidence) &&
    operandsOf(evidence)
      .filter(({ type }) => type === "NoneType")
      .map((operand) => advice(operand, evidence))
      .find(Boolean);

const CALL = /^([^( ]*\w)\(.*\)$/;
const NEEDS_RETURN = "A function gives `None` when it ends without a `return` that has a value.";

/** `.get()` and a search with `re` give `None` by design. */
function returnedNone(call: string): string {
  if (/\.get$/.test(call)) return "`.get()` gives `None` for a key that is not there.";
  return /\.(search|match|fullmatch)$/.test(call)
    ? "A pattern that does not match gives `None`."
    : NEEDS_RETURN;
}

export const NONE_RULES: Rules<Evidence> = {
  "none/in-place-call": ifNone(({ noneFrom }) => noneFrom && givesNone(noneFrom)),
  "none/assigned-in-place-call": ifNone(({ source }, evidence) => {
    const change = earlierChanges(evidence, source).find(({ noneFrom }) => noneFrom);
    return (
      change?.noneFrom && {
        suggestion: `${code(source)} is \`None\` because of ${quotedLine(change.place)}. ${givesNone(change.noneFrom)}`,
        place: change.place,
      }
    );
  }),
  "none/assigned-result": ifNone(({ source }, evidence) => {
    const changes = earlierChanges(evidence, source, "assigns");
    const calls = changes.filter(({ value = "" }) => CALL.test(value));
    const [{ place, value = "" } = {}] = calls;
    const isOnlySource = calls.length === 1 && changes.every((each) => each.value && each.value !== "None");
    return (
      place &&
      isOnlySource &&
      (changes.length > 1 || !evidence.scope.parameters.includes(source) || value.includes(source)) &&
      `${code(source)} is \`None\`, which is what ${code(value)} returned on line ${place.line}. ${returnedNone(CALL.exec(value)?.[1] ?? "")}`
    );
  }),
  "none/passed-in": (evidence) =>
    metNone(evidence) &&
    /\bNone\b/.test(evidence.call) &&
    "A value here is `None`, which this check passes in. See what the task says about that case.",
  "none/variable": ifNone(
    (operand, evidence) =>
      operand.source !== "None" &&
      `${code(operand.source)} is \`None\` here.${originWords(evidence, operand) || " Find out where it gets that value; a function without `return` is a common source."}`,
  ),
  "none/call-result": (evidence) => {
    const unknown = operandsOf(evidence).filter(({ type }) => !type);
    const [only, ...others] = new Set(
      unknown.map(({ source }) => source).filter((source) => CALL.test(source)),
    );
    return (
      metNone(evidence) &&
      evidence.origin === "student" &&
      only &&
      others.length === 0 &&
      unknown.every(({ source }) => source === only) &&
      `${code(only)} returned \`None\`. ${returnedNone(CALL.exec(only)?.[1] ?? "")}`
    );
  },
  "none/general": (evidence) =>
    metNone(evidence) &&
    "A value here is `None`. A function without `return` gives that, and so do methods such as `.sort()` and `.append()`.",
};
