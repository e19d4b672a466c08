// The common runtime errors, recognised by Python's own message.
import { nearMiss } from "../../base/near-miss.ts";
import { code, type Prose } from "../../base/prose.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";
import { isClass } from "../python.ts";
import { lineOf, onLine, type Rule, variablesOn } from "./rule.ts";
import { TYPE_RULES } from "./type-errors.ts";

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

const RULES: Rule[] = [
  ...TYPE_RULES,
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
  [
    "TclError",
    /no display name|couldn't connect to display/,
    'The checker has no screen for a window. Open it only under `if __name__ == "__main__":`, and keep your calculations in functions that need none.',
  ],
  [
    "Error",
    /^unsupported locale setting$/,
    "The computer that checks your work does not have this locale. Leave the call out, and spell out the format of your numbers and dates.",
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
