// Values of the wrong type, recognised by Python's own message.
import { code } from "../../../base/prose.ts";
import type { Rules } from "../rule.ts";
import { at, type Evidence, onLine, when } from "./evidence.ts";

const TEXT_AND_NUMBER =
  /'str' and '(int|float)'|'(int|float)' and 'str'|concatenate str \(not "(int|float)"\)|real number, not str|'str' object cannot be interpreted as an integer/;

/** " `age` is the text `'7'`." for the variable of the failed expression that holds text. */
const whichIsText = at(["operator", "call", "method"], ({ operands }) => {
  const text = operands.find(({ type, source, shown }) => type === "str" && source !== shown);
  return text && ` ${code(text.source)} is the text ${code(text.shown ?? "")}.`;
});

export const TYPE_RULES: Rules<Evidence> = {
  "type/caret-for-power": when(
    "TypeError",
    /for \^=?: '.*float|ufunc 'bitwise_xor'/,
    "In Python, a power is written `**`, not `^`.",
  ),
  "type/text-and-number": when(
    "TypeError",
    TEXT_AND_NUMBER,
    (evidence) =>
      `Text and a number are mixed here.${whichIsText(evidence) ?? ""} To calculate with text, convert it with \`float()\` or \`int()\`. To put a number into text, use an f-string.`,
  ),
  "type/both-text": when(
    "TypeError",
    /^unsupported operand type\(s\) for [-/]: 'str' and 'str'/,
    "Both values are still text. Convert them to numbers or dates before you calculate with them.",
  ),
  "type/text-multiplied": when(
    "TypeError",
    /can't multiply sequence by non-int/,
    (evidence) =>
      `Text and lists can be multiplied only by a whole number, which repeats them.${whichIsText(evidence) ?? ""} To calculate, convert text with \`float()\`, and a list with \`np.array()\`.`,
  ),
  "type/number-for-text": when(
    "TypeError",
    /expected str instance, (int|float|numpy)|^write\(\) argument must be str, not (int|float|numpy)/,
    "`join` and `write` take only text. Turn each number into text first, with `str()` or an f-string.",
  ),
  "type/write-like-print": when(
    "TypeError",
    /write\(\) takes exactly one argument \([2-9]/,
    "Unlike `print`, `write` takes a single text. Join the parts with `+` or an f-string.",
  ),
  "type/append-several": when(
    "TypeError",
    /append\(\) takes exactly one argument \([2-9]/,
    "`append` adds one item. To add a pair as one item, give it brackets of its own: `append((a, b))`.",
  ),
  "type/math-on-array": when(
    "TypeError",
    /real number, not (Series|list)|cannot convert the series|arrays can be converted to Python scalars/,
    onLine(
      /\bmath\.\w+\(/,
      "The functions of `math` take one number. For a whole array or column, use NumPy's, such as `np.sqrt`.",
    ),
  ),
  "type/float-for-int": when(
    "TypeError",
    /'float' object cannot be interpreted as an integer|indices must be integers.*not (numpy\.)?float/,
    "A whole number is needed here. `/` always gives a float; `//` or `int()` gives a whole number.",
  ),
  "type/unchangeable": when(
    "TypeError",
    /^'(str|tuple)' object (does not|doesn't) support item/,
    (_, [, type]) =>
      `${type === "str" ? "Text" : "A tuple"} cannot be changed in place. Build a new one instead.`,
  ),
  "type/list-as-key": when(
    "TypeError",
    /unhashable type: 'list'/,
    "A list cannot be a dictionary's key or an item of a set. A tuple can.",
  ),
  "type/not-json": when(
    "TypeError",
    /is not JSON serializable/,
    "JSON takes only plain Python values. Convert with `float()`, `int()`, `str()` or `.tolist()` first.",
  ),
};
