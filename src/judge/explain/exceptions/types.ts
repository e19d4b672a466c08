// Values of the wrong type, recognised by Python's own message.
import { type Message, msg } from "../../../base/message.ts";
import type { Advice, Rules } from "../rule.ts";
import { type ExceptionFacts, onLine, originOf, quotedLine, when } from "./facts.ts";

const TEXT_AND_NUMBER =
  /'str' and '(int|float)'|'(int|float)' and 'str'|concatenate str \(not "(int|float)"\)|real number, not str|'str' object cannot be interpreted as an integer/;

const CALCULATES_WITH_TEXT = new RegExp(
  `${TEXT_AND_NUMBER.source}|^unsupported operand|non-int of|formatting`,
);

/** Names the variable of the failed expression that holds text. */
function whichIsText({ scope }: ExceptionFacts): Message | undefined {
  const text = scope.expressions
    .flatMap(({ kind, operands }) => (["operator", "call", "method"].includes(kind) ? operands : []))
    .find(({ type, source, shown }) => type === "str" && source !== shown);
  return text && msg("type/is-text", { operand: text.source, value: text.shown ?? "" });
}

/** A number was typed, and the line that read it left it as text. */
function typedNumber(facts: ExceptionFacts): Advice {
  for (const operand of facts.scope.expressions.flatMap(({ operands }) => operands)) {
    const origin = /^'-?\d+(\.\d+)?'$/.test(operand.shown ?? "") ? originOf(facts, operand) : undefined;
    if (origin?.value?.startsWith("input(")) {
      const text = { operand: operand.source, value: operand.shown ?? "", line: quotedLine(origin.place) };
      return { suggestion: msg("type/typed-number", text), place: origin.place };
    }
  }
  return undefined;
}

export const TYPE_RULES: Rules<ExceptionFacts> = {
  "type/typed-number": when("TypeError", CALCULATES_WITH_TEXT, typedNumber),
  "type/caret-for-power": when("TypeError", /for \^=?: '.*float|ufunc 'bitwise_xor'/),
  "type/text-and-number": when("TypeError", TEXT_AND_NUMBER, (facts) => [
    msg("type/text-and-number"),
    whichIsText(facts),
    msg("type/convert-or-format"),
  ]),
  "type/both-text": when("TypeError", /^unsupported operand type\(s\) for [-/]: 'str' and 'str'/),
  "type/text-multiplied": when("TypeError", /can't multiply sequence by non-int/, (facts) => [
    msg("type/text-multiplied"),
    whichIsText(facts),
    msg("type/convert-first"),
  ]),
  "type/number-for-text": when(
    "TypeError",
    /expected str instance, (int|float|numpy)|^write\(\) argument must be str, not (int|float|numpy)/,
  ),
  "type/write-like-print": when("TypeError", /write\(\) takes exactly one argument \([2-9]/),
  "type/append-several": when("TypeError", /append\(\) takes exactly one argument \([2-9]/),
  "type/math-on-array": when(
    "TypeError",
    /real number, not (Series|list)|cannot convert the series|arrays can be converted to Python scalars/,
    onLine(/\bmath\.\w+\(/),
  ),
  "type/float-for-int": when(
    "TypeError",
    /'float' object cannot be interpreted as an integer|indices must be integers.*not (numpy\.)?float/,
  ),
  "type/unchangeable": when(
    "TypeError",
    /^'(str|tuple)' object (does not|doesn't) support item/,
    (_, [, type]) => msg("type/unchangeable", { type }),
  ),
  "type/list-as-key": when("TypeError", /unhashable type: 'list'/),
  "type/not-json": when("TypeError", /is not JSON serializable/),
};
