// Calls that do not fit, and values of the wrong type.
import { code, type Prose } from "../../base/prose.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";
import { lastName } from "../python.ts";
import { lineOf, onLine, type Rule, variablesOn } from "./rule.ts";

const TABLE_METHODS = /^(rank|count|mean|median|min|max|sum|std|var|diff|mode|sample|corr|shift|product)$/;

function missingSelf([, name = "", takes, given]: string[], raised: Raised): Prose | undefined {
  const isMethod = name.includes(".") && !name.includes("<locals>.", name.lastIndexOf(".") - 8);
  if (!isMethod || Number(given) !== Number(takes) + 1) return undefined;
  // With `self` in place, one argument too many gives the very same message.
  const lacksSelf = takes === "0" || raised.lacksSelf;
  return lacksSelf
    ? `Python hands a method its object as the first argument. Add \`self\` as the first parameter: ${code(`def ${lastName(name)}(self${takes === "0" ? "" : ", ..."})`)}.`
    : undefined;
}

function columnAsMethod(_: string[], raised: Raised): Prose | undefined {
  for (const [, table = "", column] of lineOf(raised).matchAll(/\b(\w+)\.(\w+)\b(?!\()/g)) {
    const { value = "" } = variablesOn(raised).find(({ name }) => name === table) ?? {};
    const isColumn = value.startsWith("<DataFrame") && value.includes(`'${column}'`);
    if (isColumn && TABLE_METHODS.test(column ?? ""))
      return `${code(`${table}.${column}`)} is a method of every DataFrame. For your column, write ${code(`${table}["${column}"]`)}.`;
  }
  return undefined;
}

export const UNEXPECTED_NONE =
  "A value here is `None`. That comes from a function without `return`, or from assigning the result of something like `.sort()` or `.append()`.";
const UNCALLED =
  "A function or method is used here without being called. Put round brackets after its name, as in `values.mean()`.";
const TEXT_AND_NUMBER =
  "Text and a number are mixed here. `input()`, files and `sys.argv` give text: convert it with `float()` or `int()`. To put a number into text, use an f-string.";

export const TYPE_RULES: Rule[] = [
  [
    "TypeError",
    /takes .* positional|got multiple values/,
    onLine(/super\(\)\.\w+\(self[,)]/, "`super()` passes `self` on by itself. Leave it out of the call."),
  ],
  [
    "TypeError",
    /'super'/,
    onLine(/\bsuper\./, "`super` needs brackets of its own: `super().__init__(...)`."),
  ],
  [
    "TypeError",
    /^([\w.<>]+)\(\) takes (?:from \d+ to )?(\d+) positional arguments? but (\d+) (?:was|were) given/,
    missingSelf,
  ],
  [
    "TypeError",
    /^(\w+)\(\) takes no arguments/,
    ([, name = ""]) =>
      `${code(name)} has no \`__init__\` method to take the arguments. Check its spelling, with two underscores on each side, and that it is indented inside the class.`,
  ],
  [
    "TypeError",
    /missing 1 required positional argument: 'self'/,
    "The method was called on the class itself. Make an object first, with brackets after the class's name.",
  ],
  [
    "TypeError",
    /\(\) (missing \d+ required|takes .* positional|got an unexpected keyword|got multiple values)/,
    (_, { origin }) =>
      origin === "check"
        ? "The parameters in your `def` line do not fit this call. Compare their number, order and names with the task."
        : "This call does not fit the function's parameters. Compare their number, order and names with its `def` line.",
  ],
  [
    "TypeError",
    /^__(str|repr)__ returned non-string/,
    ([, name]) => `${code(`__${name}__`)} must \`return\` text, not print it.`,
  ],
  ["TypeError", /'NoneType'|NoneType object|not NoneType|to NoneType\./, UNEXPECTED_NONE],
  ["AttributeError", /^'NoneType' object/, UNEXPECTED_NONE],
  ["TypeError", /'method'/, columnAsMethod],
  [
    "TypeError",
    /['"](method|function|builtin_function_or_method)['"]|to (method|function)\.__format__/,
    UNCALLED,
  ],
  [
    "AttributeError",
    /^property '(\w+)' of .* has no (setter|deleter)|^can't (set) attribute '(\w+)'/,
    ([, name, part = "setter", , older], { origin }) =>
      origin === "library"
        ? undefined
        : `If this property is yours, it needs a method under ${code(`@${name ?? older}.${part}`)}, which must be named ${code(name ?? older ?? "")} too.`,
  ],
  [
    "AttributeError",
    /^'(method|function|builtin_function_or_method)' object/,
    (_, { name }) => (name?.startsWith("__") ? undefined : UNCALLED),
  ],
  ["TypeError", /'ellipsis'/, "`...` is the placeholder from the starter. Replace it with your answer."],
  ["TypeError", /for \^=?: '.*float|ufunc 'bitwise_xor'/, "In Python, a power is written `**`, not `^`."],
  [
    "TypeError",
    /'str' and '(int|float)'|'(int|float)' and 'str'|concatenate str \(not "(int|float)"\)|real number, not str|'str' object cannot be interpreted as an integer/,
    TEXT_AND_NUMBER,
  ],
  [
    "TypeError",
    /^unsupported operand type\(s\) for [-/]: 'str' and 'str'/,
    "Both values are still text. Convert them to numbers or dates before you calculate with them.",
  ],
  [
    "TypeError",
    /expected str instance, (int|float|numpy)|^write\(\) argument must be str, not (int|float|numpy)/,
    "`join` and `write` take only text. Turn each number into text first, with `str()` or an f-string.",
  ],
  [
    "TypeError",
    /write\(\) takes exactly one argument \([2-9]/,
    "Unlike `print`, `write` takes a single text. Join the parts with `+` or an f-string.",
  ],
  [
    "TypeError",
    /real number, not (Series|list)|cannot convert the series|arrays can be converted to Python scalars/,
    onLine(
      /\bmath\.\w+\(/,
      "The functions of `math` take one number. For a whole array or column, use NumPy's, such as `np.sqrt`.",
    ),
  ],
  [
    "TypeError",
    /can't multiply sequence by non-int/,
    "Text or a list is multiplied here. Convert text with `float()`; to calculate with all items of a list at once, make it a NumPy array.",
  ],
  [
    "TypeError",
    /'float' object cannot be interpreted as an integer|indices must be integers.*not (numpy\.)?float/,
    "A whole number is needed here. `/` always gives a float; `//` or `int()` gives a whole number.",
  ],
  [
    "TypeError",
    /^'(int|float|numpy\.float64)' object is not callable/,
    "A number is followed by brackets here. Is a `*` missing, or does a variable have the same name as a function?",
  ],
  [
    "TypeError",
    /^'(list|dict|tuple|numpy\.ndarray|DataFrame|Series)' object is not callable/,
    "Round brackets call a function. To pick an item, use square brackets; an attribute such as `.shape` needs none.",
  ],
  [
    "TypeError",
    /^'int' object is not iterable/,
    "A single number stands where several items are needed. To repeat something `n` times, loop over `range(n)`.",
  ],
  [
    "TypeError",
    /^'(str|tuple)' object does not support item assignment/,
    ([, type]) =>
      `${type === "str" ? "Text" : "A tuple"} cannot be changed in place. Build a new one instead.`,
  ],
  [
    "TypeError",
    /is not JSON serializable/,
    "JSON takes only plain Python values. Convert with `float()`, `int()`, `str()` or `.tolist()` first.",
  ],
];
