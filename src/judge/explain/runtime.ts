// The common runtime errors, recognised by Python's own message.
import { nearMiss } from "../../base/near-miss.ts";
import { code, type Prose } from "../../base/prose.ts";
import type { Frame } from "../../run/evidence-schema.ts";
import type { Raised } from "../../run/reply-schema.ts";
import { isClass, lastName, namesIn } from "../python.ts";

type Rule = [
  type: string,
  message: RegExp,
  advice: Prose | ((found: string[], raised: Raised) => Prose | undefined),
];

const TABLE_METHODS = /^(rank|count|mean|median|min|max|sum|std|var|diff|mode|sample|corr|shift|product)$/;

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

/** The variables that the failing line uses. */
function variablesOn(raised: Raised): Frame["variables"] {
  const used = namesIn(lineOf(raised));
  return raised.frames.at(-1)?.variables.filter(({ name }) => used.has(name)) ?? [];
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

function unknownKey(_: string[], raised: Raised): Prose | undefined {
  if (raised.frames.length === 0) return undefined;
  const keys = variablesOn(raised).flatMap(({ value }) =>
    value.startsWith("<DataFrame") ? (value.match(/'\w[^']*'/g) ?? []) : (value.match(/'[^']*'(?=:)/g) ?? []),
  );
  // `'run2'` is another key, not a misspelling of `'run1'`.
  const alike = keys.filter((key) => key.replace(/\D/g, "") === raised.message.replace(/\D/g, ""));
  const near = raised.message.length > 5 && !keys.includes(raised.message) && nearMiss(raised.message, alike);
  return near
    ? `There is no such key or column. Did you mean ${code(near)}?`
    : "There is no such key or column. Check its spelling and capitals, and print the ones that do exist.";
}

function loopOverDictionary(_: string[], raised: Raised): Prose | undefined {
  const looped = /\bfor \w+, ?\w+ in (\w+)(?![\w.[(])/.exec(lineOf(raised))?.[1];
  const isDictionary = variablesOn(raised).some(
    ({ name, value }) => name === looped && /^\{[^,]*: /.test(value),
  );
  return isDictionary
    ? `A loop over a dictionary gives only its keys. For keys and values, loop over ${code(`${looped}.items()`)}.`
    : undefined;
}

function notAnException(raised: Raised): Prose {
  const [, name, call] = /\braise (\w+)(\()?/.exec(lineOf(raised)) ?? [];
  if (name === "NotImplemented")
    return "`NotImplemented` is a value, not an exception. Hand it back with `return`.";
  return name && call && /^[A-Z]/.test(name)
    ? `${code(name)} is not an exception. Define it as a class that inherits from one, as in ${code(`class ${name}(Exception):`)}.`
    : '`raise` needs an exception, with the text inside it: `raise ValueError("text")`.';
}

/** Advice that holds only where the failing line matches. */
const onLine =
  (pattern: RegExp, advice: Prose) =>
  (_: string[], raised: Raised): Prose | undefined =>
    pattern.test(lineOf(raised)) ? advice : undefined;

export const UNEXPECTED_NONE =
  "A value here is `None`. That comes from a function without `return`, or from assigning the result of something like `.sort()` or `.append()`.";
const UNCALLED =
  "A function or method is used here without being called. Put round brackets after its name, as in `values.mean()`.";
const TEXT_AND_NUMBER =
  "Text and a number are mixed here. `input()`, files and `sys.argv` give text: convert it with `float()` or `int()`. To put a number into text, use an f-string.";

const RULES: Rule[] = [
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
    /\.py'$/,
    onLine(/argv\[0\]/, "`sys.argv[0]` is the name of the script. The first argument is `sys.argv[1]`."),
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
  ["ValueError", /values to unpack/, loopOverDictionary],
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
    (_, raised) =>
      /\.xlsx?['"]/.test([lineOf(raised), ...variablesOn(raised).map(({ value }) => value)].join())
        ? "A workbook is not a text file. Read it with `pd.read_excel`."
        : 'The file is saved in another encoding. Name it when opening the file, such as `encoding="cp1252"`.',
  ],
  [
    "IndexError",
    /^At least one sheet must be visible/,
    "No sheet was written in this `with` block, most likely because a line in it failed first. Mend the other errors, then run the block's lines one by one.",
  ],
  [
    "UsageError",
    /^Line magic function `%%\w+` not found/,
    "A magic with `%%` must be the very first line of its cell, above any comment.",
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
  ["KeyError", /./, unknownKey],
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
  if (raised.message === "exceptions must derive from BaseException") return notAnException(raised);
  // An exception that the student raises on purpose says what they chose to say.
  if (/(^|:)\s*raise\b/.test(lineOf(raised)) && raised.origin === "student") return undefined;
  for (const [type, pattern, advice] of RULES) {
    const found = isClass(raised.bases, type) && pattern.exec(raised.message);
    const suggestion = found && (typeof advice === "string" ? advice : advice(found, raised));
    if (suggestion) return suggestion;
  }
  return undefined;
}
