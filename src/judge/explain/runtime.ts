// The common runtime errors, recognised by Python's own message.
import { code, type Prose } from "../../base/prose.ts";
import type { Raised } from "../../run/reply-schema.ts";
import { isClass, lastName } from "../python.ts";

type Rule = [
  type: string,
  message: RegExp,
  advice: Prose | ((found: string[], raised: Raised) => Prose | undefined),
];

const lineOf = (raised: Raised): string => raised.frames.at(-1)?.source ?? "";

function missingSelf([, name = "", takes, given]: string[], raised: Raised): Prose | undefined {
  const isMethod = name.includes(".") && !name.includes("<locals>.", name.lastIndexOf(".") - 8);
  if (!isMethod || Number(given) !== Number(takes) + 1) return undefined;
  // With `self` in place, one argument too many gives the very same message.
  const lacksSelf = takes === "0" || raised.lacksSelf;
  return lacksSelf
    ? `Python hands a method its object as the first argument. Add \`self\` as the first parameter: ${code(`def ${lastName(name)}(self${takes === "0" ? "" : ", ..."})`)}.`
    : undefined;
}

function zeroVariables(_: string[], raised: Raised): Prose {
  const divisor = /(?:\/|%)\s*(?:len\()?(\w+)/.exec(lineOf(raised))?.[1];
  const variable = raised.frames
    .at(-1)
    ?.variables.find(({ name, value }) => name === divisor && /^(-?0(\.0)?|\[\]|\(\))$/.test(value));
  const fact = variable
    ? `${code(variable.name)} is ${code(variable.value)} here`
    : "The divisor is zero here";
  return `${fact}. Find out where that comes from, or handle that case before dividing.`;
}

export const UNEXPECTED_NONE =
  "A value here is `None`. That comes from a function without `return`, or from assigning the result of something like `.sort()` or `.append()`.";
const UNCALLED =
  "A function or method is used here without being called. Put round brackets after its name, as in `values.mean()`.";
const TEXT_AND_NUMBER =
  "Text and a number are mixed here. `input()`, files and `sys.argv` give text: convert it with `float()` or `int()`. To put a number into text, use an f-string.";

const RULES: Rule[] = [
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
  ["TypeError", /'(method|function|builtin_function_or_method)'|to (method|function)\.__format__/, UNCALLED],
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
  [
    "ValueError",
    /could not convert string to float: '-?\d+,\d+\s*'/,
    'This number has a decimal comma. Replace it with a point first, or give pandas `decimal=","`.',
  ],
  [
    "ValueError",
    /invalid literal for int\(\) with base 10: '-?\d+\.\d*/,
    "This text holds a decimal number. Convert it with `float()`.",
  ],
  [
    "ValueError",
    /could not convert string|invalid literal for int/,
    "This text is not a number. Look for a header line, an empty field or the wrong separator.",
  ],
  [
    "ValueError",
    /truth value of an? .* is ambiguous/,
    "`if`, `and` and `or` need one truth value, and here there are many. Combine conditions as `(a > 0) & (b > 0)`, or use `.any()` or `.all()`.",
  ],
  [
    "ValueError",
    /could not be broadcast|could not broadcast|shapes .* not aligned|mismatch in its core dimension|must have same first dimension/,
    "The shapes of the arrays do not fit together. Print `.shape` of each, and check the axis.",
  ],
  [
    "ValueError",
    /values to unpack/,
    "The number of names on the left of `=`, or after `for`, must equal the number of values.",
  ],
  [
    "ValueError",
    /math domain error|expected a (nonnegative|positive) input/,
    "A root or logarithm got a number that it is not defined for, such as a negative one.",
  ],
  [
    "ValueError",
    /I\/O operation on closed file/,
    "The file is closed once its `with` block ends. Indent this line into the block.",
  ],
  [
    "UnsupportedOperation",
    /not (writable|readable)/,
    'The file was opened in another mode: `"r"` reads, `"w"` writes anew and `"a"` appends.',
  ],
  [
    "UnicodeDecodeError",
    /codec can't decode/,
    'The file is saved in another encoding. Name it when opening the file, such as `encoding="cp1252"`.',
  ],
  ["ZeroDivisionError", /./, zeroVariables],
  [
    "IndexError",
    /out of range/,
    (_, raised) =>
      lineOf(raised).includes("argv[")
        ? "The program was started with fewer arguments than this line reads. `sys.argv[1]` is the first."
        : undefined,
  ],
  [
    "IndexError",
    /out of range|out of bounds|out-of-bounds/,
    "Positions start at 0, so the last one is the length minus 1. An empty list has none.",
  ],
  [
    "KeyError",
    /./,
    (_, { frames }) =>
      frames.length > 0
        ? "There is no such key or column. Check its spelling and capitals, and print the ones that do exist."
        : undefined,
  ],
  [
    "RecursionError",
    /recursion/,
    (_, raised) =>
      new RegExp(String.raw`self\.${raised.frames.at(-1)?.function.replace(/^.*\.|\W/g, "")}\b(?!\()`).test(
        lineOf(raised),
      )
        ? "A property that uses its own name calls itself without end. Keep the value under another name, such as `self._value`."
        : "The function keeps calling itself. It needs a case that returns without another call, and every call must get closer to that case.",
  ],
  [
    "RuntimeError",
    /changed size during iteration/,
    "The loop changes what it is looping over. Loop over a copy, such as `list(items)`.",
  ],
];

export function explainRuntime(raised: Raised): Prose | undefined {
  if (raised.message === "exceptions must derive from BaseException")
    return '`raise` needs an exception, with the text inside it: `raise ValueError("text")`.';
  // An exception that the student raises on purpose says what they chose to say.
  if (/(^|:)\s*raise\b/.test(lineOf(raised)) && raised.origin === "student") return undefined;
  for (const [type, pattern, advice] of RULES) {
    const found = isClass(raised.bases, type) && pattern.exec(raised.message);
    const suggestion = found && (typeof advice === "string" ? advice : advice(found, raised));
    if (suggestion) return suggestion;
  }
  return undefined;
}
