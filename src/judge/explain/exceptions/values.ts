// Values of the right type that a conversion or a calculation cannot use.
import { type Message, msg } from "../../../base/message.ts";
import { shapeRepr } from "../../python.ts";
import type { Rules } from "../rule.ts";
import { whyEmpty } from "./collections.ts";
import { at, type ExceptionFacts, when } from "./facts.ts";

const DIVISION = /^(\/\/?|%)=?$/;
const isZero = (shown = ""): boolean => /^-?0(\.0)?$/.test(shown);

function compareShapes({ scope }: ExceptionFacts): Message {
  for (const {
    kind,
    operands: [first, second],
  } of scope.expressions)
    if (kind === "operator" && first?.shape && second?.shape)
      return msg("array/known-shapes", {
        operand: first.source,
        shape: shapeRepr(first.shape),
        other: second.source,
        otherShape: shapeRepr(second.shape),
      });
  return msg("array/print-shapes");
}

const READS_FILE = /\b(read\w*|load\w*|astype|lines?|rows?|fields?)\b/;

export const VALUE_RULES: Rules<ExceptionFacts> = {
  "convert/decimal-comma": when("ValueError", /could not convert string to float: '-?\d+,\d+\s*'/),
  "convert/decimal-to-int": when("ValueError", /invalid literal for int\(\) with base 10: '-?\d+\.\d*/),
  "convert/not-a-number": when(
    "ValueError",
    /could not convert string|invalid literal for int/,
    ({ line, hadInput }) =>
      msg("convert/not-a-number", {
        source: /\binput\(/.test(line) ? "typed" : !hadInput && READS_FILE.test(line) ? "file" : "other",
      }),
  ),
  "array/truth-value": when("ValueError", /truth value of an? (?!empty).* is ambiguous/),
  "array/shapes": when(
    "ValueError",
    /could not be broadcast|could not broadcast|shapes .* not aligned|mismatch in its core dimension|must have same first dimension/,
    (facts) => [msg("array/shapes"), compareShapes(facts)],
  ),
  "math/domain": when(
    "ValueError",
    /math domain error|^expected (a (nonnegative|positive|finite) input|a number (in range|between) |argument value )/,
  ),
  "zero/empty-length": when(
    "ZeroDivisionError",
    /./,
    at(["operator"], ({ name, second }, facts) => {
      const source = /^len\((.*)\)$/.exec(second.source)?.[1];
      return (
        DIVISION.test(name) &&
        source &&
        isZero(second.shown) &&
        whyEmpty({ source }, msg("zero/empty-length", { source }), facts)
      );
    }),
  ),
  "zero/divisor": when(
    "ZeroDivisionError",
    /./,
    at(
      ["operator"],
      ({ name, second: { source, shown = "" } }) =>
        DIVISION.test(name) && isZero(shown) && source !== shown && msg("zero/divisor", { source, shown }),
    ),
  ),
  "zero/general": when("ZeroDivisionError", /./),
};
