// Exceptions that come from how the program is run, and from `raise` lines.
import { code } from "../../../base/prose.ts";
import { isClass } from "../../python.ts";
import { placeOnly } from "../../wording.ts";
import { noteOnCopy } from "../paths.ts";
import { explainStub, PLACEHOLDER } from "../result.ts";
import type { Advice, Rules } from "../rule.ts";
import { OUT_OF_MEMORY } from "../stopped.ts";
import { type Evidence, onLine, when } from "./evidence.ts";

const MAIN_GUARD =
  'Your file is imported, which runs every line outside a function. Move such lines under `if __name__ == "__main__":`.';
const NOT_AN_EXCEPTION = /^exceptions must derive from BaseException$/;

const isNotImplemented = ({ bases, line }: Evidence): boolean =>
  isClass(bases, "NotImplementedError") && /(^\s*|: )raise NotImplementedError/.test(line);

/** The class of `self`, if the `NotImplementedError` asks for a subclass and so is meant to stay. */
function classOfAbstractCall(evidence: Evidence): string | undefined {
  const { message, frame } = evidence;
  if (!isNotImplemented(evidence) || !/sub-?class|overrid|abstract|derived|child class/i.test(message))
    return undefined;
  return /^\w+/.exec(frame?.variables.find(({ name }) => name === "self")?.value ?? "")?.[0];
}

function placeholder(evidence: Evidence, suggestion: string): Advice {
  const { frame, context } = evidence;
  if (!frame || !isNotImplemented(evidence)) return undefined;
  const stub = explainStub({ name: frame.function, place: placeOnly(frame) });
  return { ...stub, details: noteOnCopy(frame.file, context.paths), suggestion };
}

export const RAISE_RULES: Rules<Evidence> = {
  "placeholder/top-level": (evidence) =>
    isNotImplemented(evidence) &&
    evidence.frame?.function === "<module>" &&
    "This line is the placeholder from the starter. Replace it with your solution.",
  "class/calls-abstract": (evidence) => {
    const [caller, name = ""] = evidence.frames.slice(-2).map((frame) => frame.function);
    return (
      classOfAbstractCall(evidence) &&
      caller === name &&
      `The base class's ${code(name)} only raises this error. Calculate the result in your own ${code(name)}, without calling it.`
    );
  },
  "class/not-overridden": (evidence) => {
    const [owner, name] = [classOfAbstractCall(evidence), code(evidence.frame?.function ?? "")];
    return (
      owner &&
      `${code(owner)} does not override ${name}, so the base class's method ran. Do not change that one; define ${name} in the subclass, with exactly this name.`
    );
  },
  "placeholder/comparison": (evidence) =>
    /^__(eq|ne|lt|le|gt|ge)__$/.test(evidence.frame?.function ?? "") &&
    placeholder(
      evidence,
      "If this line is a placeholder, replace it with your solution. To refuse a comparison, write `return NotImplemented`, without `raise` or `Error`.",
    ),
  "placeholder/raises": (evidence) =>
    placeholder(
      evidence,
      `${code(evidence.frame?.function ?? "")} has no code of yours yet, or none that returns before this placeholder. Replace this line with your solution, then save and hand in the file.`,
    ),
  "placeholder/used": when("TypeError", /'ellipsis'/, PLACEHOLDER),
  "raise/not-implemented": when(
    "TypeError",
    NOT_AN_EXCEPTION,
    onLine(
      /\braise NotImplemented\b/,
      "`NotImplemented` is a value, not an exception. Write `return NotImplemented`.",
    ),
  ),
  "raise/not-a-class": when("TypeError", NOT_AN_EXCEPTION, ({ line }) => {
    const name = /\braise ([A-Z]\w*)\(/.exec(line)?.[1];
    return (
      name &&
      `${code(name)} is not an exception. Define it as a class that inherits from one, as in ${code(`class ${name}(Exception):`)}.`
    );
  }),
  "raise/bare-text": when(
    "TypeError",
    NOT_AN_EXCEPTION,
    '`raise` needs an exception, with the text inside it: `raise ValueError("text")`.',
  ),
};

/** Under pytest, `input()` raises an `OSError` with this message. */
const lacksInput = ({ bases, message, line }: Evidence): boolean =>
  /reading from stdin while output is captured/.test(message) ||
  (isClass(bases, "EOFError") && /reading a line|input/.test(message + line));

export const PROGRAM_RULES: Rules<Evidence> = {
  "input/too-often-at-import": (evidence) =>
    lacksInput(evidence) &&
    evidence.hadInput &&
    'Your file calls `input()` more often than the check has answers. Ask only for what the task names. Lines that only try out your functions belong under `if __name__ == "__main__":`.',
  "input/at-import": (evidence) =>
    lacksInput(evidence) &&
    evidence.atImport &&
    `\`input()\` runs before any check, when nobody can answer. ${MAIN_GUARD}`,
  "input/too-often": (evidence) =>
    lacksInput(evidence) &&
    "Your code calls `input()` more often than the check has answers. Ask only for what the task names; a function gets its values from its parameters.",
  "program/runs-at-import": (evidence) => {
    const { bases, line } = evidence;
    const needsArguments = isClass(bases, "IndexError") && line.includes("argv[");
    return evidence.atImport && (isClass(bases, "SystemExit") || needsArguments) && MAIN_GUARD;
  },
  "program/exit": when(
    "SystemExit",
    /^/,
    "`exit()` ends the whole program. To leave a function, use `return`.",
  ),
  "program/missing-argument": when(
    "IndexError",
    /out of range/,
    onLine(
      /argv\[/,
      "The program was started with fewer arguments than this line reads. `sys.argv[1]` is the first.",
    ),
  ),
  "program/name-as-argument": when(
    "ValueError",
    /\.py'$/,
    onLine(/argv\[0\]/, "`sys.argv[0]` is the name of the script. The first argument is `sys.argv[1]`."),
  ),
  "program/late-magic": when(
    "UsageError",
    /^Line magic function `%%\w+` not found/,
    "A magic with `%%` must be the very first line of its cell, above any comment.",
  ),
  "machine/out-of-memory": when("MemoryError", /^/, OUT_OF_MEMORY),
  "machine/no-network": ({ blockedNetwork }) =>
    blockedNetwork === "used" &&
    "Checks run without a network, so nothing can be downloaded here. Read the data from a file in the exercise's folder. If the task asks for a download, tell your instructor.",
  "machine/no-screen": when(
    "TclError",
    /no display name|couldn't connect to display/,
    'The checker has no screen for a window. Open it only under `if __name__ == "__main__":`, and keep your calculations in functions that need none.',
  ),
  "machine/no-locale": when(
    "Error",
    /^unsupported locale setting$/,
    "The computer that checks your work does not have this locale. Leave the call out, and write the format of your numbers and dates yourself.",
  ),
};
