// Values of the right type that a conversion or a calculation cannot use.
import { code } from "../../../base/prose.ts";
import { shapeRepr } from "../../python.ts";
import type { Rules } from "../rule.ts";
import { whyEmpty } from "./collections.ts";
import { at, type Evidence, when } from "./evidence.ts";

const DIVISION = /^(\/\/?|%)=?$/;
const isZero = (shown = ""): boolean => /^-?0(\.0)?$/.test(shown);

const knownShapes = at(["operator"], ({ first, second }) => {
  const [one, other] = [first, second].map(
    ({ source, shape }) => shape && `${code(source)} has shape ${code(shapeRepr(shape))}`,
  );
  return one && other && `${one}, and ${other}.`;
});

export const VALUE_RULES: Rules<Evidence> = {
  "convert/decimal-comma": when(
    "ValueError",
    /could not convert string to float: '-?\d+,\d+\s*'/,
    'This number has a decimal comma. Replace it with a point first, or give pandas `decimal=","`.',
  ),
  "convert/decimal-to-int": when(
    "ValueError",
    /invalid literal for int\(\) with base 10: '-?\d+\.\d*/,
    "This text holds a decimal number. Convert it with `float()`.",
  ),
  "convert/not-a-number": when(
    "ValueError",
    /could not convert string|invalid literal for int/,
    ({ line }) =>
      `This text is not a number. ${
        /\binput\(/.test(line)
          ? "It is what was typed at `input()`; see what the task says about such an answer."
          : "If it comes from a file, look for a header line, an empty field or the wrong separator."
      }`,
  ),
  "array/truth-value": when(
    "ValueError",
    /truth value of an? .* is ambiguous/,
    "`if`, `and` and `or` need one truth value, and here there are many. Combine conditions as `(a > 0) & (b > 0)`, or use `.any()` or `.all()`.",
  ),
  "array/shapes": when(
    "ValueError",
    /could not be broadcast|could not broadcast|shapes .* not aligned|mismatch in its core dimension|must have same first dimension/,
    (evidence) =>
      `The shapes of the arrays do not fit together. ${knownShapes(evidence) ?? "Print `.shape` of each, and check the axis."}`,
  ),
  "math/domain": when(
    "ValueError",
    /math domain error|expected a (nonnegative|positive) input/,
    "A root or logarithm got a number that it is not defined for, such as a negative one.",
  ),
  "zero/empty-length": when(
    "ZeroDivisionError",
    /./,
    at(["operator"], ({ name, second }, evidence) => {
      const source = /^len\((.*)\)$/.exec(second.source)?.[1];
      return (
        DIVISION.test(name) &&
        source &&
        isZero(second.shown) &&
        whyEmpty({ source }, "this line divides by 0", evidence)
      );
    }),
  ),
  "zero/divisor": when(
    "ZeroDivisionError",
    /./,
    at(
      ["operator"],
      ({ name, second: { source, shown = "" } }) =>
        DIVISION.test(name) &&
        isZero(shown) &&
        source !== shown &&
        `${code(source)} is ${code(shown)} here. Find out where that comes from, or handle that case before dividing.`,
    ),
  ),
  "zero/general": when(
    "ZeroDivisionError",
    /./,
    "The divisor is zero here. Find out where that comes from, or handle that case before dividing.",
  ),
};
