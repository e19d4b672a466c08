// Calls that do not fit, functions that are not called, and values that are.
import { code } from "../../../base/prose.ts";
import { isClass, lastName } from "../../python.ts";
import { givesNone } from "../result.ts";
import type { Advice, Rules } from "../rule.ts";
import {
  at,
  type Evidence,
  earlierChanges,
  isNumber,
  kindWords,
  quotedLine,
  variablesOn,
  when,
} from "./evidence.ts";

const TABLE_METHODS = /^(rank|count|mean|median|min|max|sum|std|var|diff|mode|sample|corr|shift|product)$/;
const DOES_NOT_FIT =
  /\(\) (missing \d+ required|takes .* positional|got an unexpected keyword|got multiple values)/;
const FUNCTION = /['"](method|function|builtin_function_or_method)['"]|to (method|function)\.__format__/;

function columnAsMethod(evidence: Evidence): Advice {
  for (const [, table = "", column] of evidence.line.matchAll(/\b(\w+)\.(\w+)\b(?!\()/g)) {
    const { value = "" } = variablesOn(evidence).find(({ name }) => name === table) ?? {};
    const isColumn = value.startsWith("<DataFrame") && value.includes(`'${column}'`);
    if (isColumn && TABLE_METHODS.test(column ?? ""))
      return `${code(`${table}.${column}`)} is a method of every DataFrame. For your column, write ${code(`${table}["${column}"]`)}.`;
  }
  return undefined;
}

const usesFunctionAsValue = ({ bases, message, name }: Evidence): boolean =>
  FUNCTION.test(message) &&
  (isClass(bases, "TypeError") || (isClass(bases, "AttributeError") && !name?.startsWith("__")));

function assignedWithoutCall(evidence: Evidence): Advice {
  for (const { kind, operands } of evidence.scope.expressions)
    for (const { source, type } of operands.slice(kind === "call" ? 1 : 0)) {
      const changes = type === "function" ? earlierChanges(evidence, source) : [];
      const { place, value } = changes.find((change) => /(^|\.)[a-z_]\w*$/.test(change.value ?? "")) ?? {};
      if (place && value)
        return {
          suggestion: `${code(source)} is a function here, because ${quotedLine(place)}, does not call it. ${/\.(sort|reverse)$/.test(value) ? givesNone(lastName(value)) : `To get its result, write ${code(`${value}()`)}.`}`,
          place,
        };
    }
  return undefined;
}

export const CALL_RULES: Rules<Evidence> = {
  "call/def-does-not-fit": when(
    "TypeError",
    DOES_NOT_FIT,
    ({ origin }) =>
      origin === "check" &&
      "The parameters in your `def` line do not fit this call. Compare their number, order and names with the task.",
  ),
  "call/arguments-do-not-fit": when(
    "TypeError",
    DOES_NOT_FIT,
    "This call does not fit the function's parameters. Compare their number, order and names with its `def` line.",
  ),
  "call/column-is-method": when("TypeError", /'method'/, columnAsMethod),
  "call/assigned-without-call": (evidence) => usesFunctionAsValue(evidence) && assignedWithoutCall(evidence),
  "call/square-brackets": when(
    "TypeError",
    /^'(method|function|builtin_function_or_method)' object is not subscriptable/,
    at(
      ["index"],
      ({ first, second }) =>
        first.type === "function" &&
        `${code(first.source)} is a function, and round brackets call it: ${code(`${first.source}(${second.source})`)}. Square brackets pick an item.`,
    ),
  ),
  "call/not-called": (evidence) =>
    usesFunctionAsValue(evidence) &&
    "A function or method is used here without being called. Put round brackets after its name, as in `values.mean()`.",
  "call/round-brackets": when(
    "TypeError",
    /^'(list|dict|tuple|str|numpy\.ndarray|DataFrame|Series)' object is not callable/,
    at(
      ["call"],
      ({ first, second, operands }) =>
        operands.length === 2 &&
        (first.length ?? first.shape) !== undefined &&
        `${code(first.source)} is ${kindWords(first)}, and round brackets call a function. To pick an item, use square brackets: ${code(`${first.source}[${second.source}]`)}.`,
    ),
  ),
  "call/number": when(
    "TypeError",
    /^'(int|float|numpy\.\w+\d)' object is not callable/,
    at(
      ["call"],
      ({ first }) =>
        isNumber(first) &&
        `${code(first.source)} is ${kindWords(first)} here, and brackets after it try to call it. To multiply, write \`*\`. If you mean a function of that name, rename the variable.`,
    ),
  ),
  "call/general": when(
    "TypeError",
    /^'(int|float|str|list|dict|tuple|numpy\.\w+|DataFrame|Series)' object is not callable/,
    "Round brackets call a function, and the value before them is not one. An attribute such as `.shape` needs no brackets, an item needs square ones, and a product needs `*`.",
  ),
  "call/endless-recursion": when(
    "RecursionError",
    /recursion/,
    "The function keeps calling itself. It needs a case that returns without another call, and every call must get closer to that case.",
  ),
};
