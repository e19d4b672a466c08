// Exceptions that come from how the program is run, and from `raise` lines.
import { type Message, msg } from "../../../base/message.ts";
import { code } from "../../../base/prose.ts";
import { placeOnly } from "../../../run/protocol/step.ts";
import { isClass } from "../../python.ts";
import { copyOf } from "../paths.ts";
import { explainStub } from "../result.ts";
import type { Advice, Rules } from "../rule.ts";
import { type ExceptionFacts, loopsAround, onLine, when } from "./facts.ts";

const NOT_AN_EXCEPTION = /^exceptions must derive from BaseException$/;

const isNotImplemented = ({ bases, line }: ExceptionFacts): boolean =>
  isClass(bases, "NotImplementedError") && /(^\s*|: )raise NotImplementedError/.test(line);

/** The class of `self`, if the `NotImplementedError` asks for a subclass and so is meant to stay. */
function classOfAbstractCall(facts: ExceptionFacts): string | undefined {
  const { message, frame } = facts;
  if (!isNotImplemented(facts) || !/sub-?class|overrid|abstract|derived|child class/i.test(message))
    return undefined;
  return /^\w+/.exec(frame?.variables.find(({ name }) => name === "self")?.value ?? "")?.[0];
}

function placeholder(facts: ExceptionFacts, suggestion: Message): Advice {
  const { frame } = facts;
  if (!frame || !isNotImplemented(facts)) return undefined;
  const stub = explainStub({ name: frame.function, place: placeOnly(frame) });
  return { ...stub, suggestion };
}

export const RAISE_RULES: Rules<ExceptionFacts> = {
  "placeholder/top-level": (facts) => isNotImplemented(facts) && facts.frame?.function === "<module>",
  "class/calls-abstract": (facts) => {
    const [caller, name = ""] = facts.frames.slice(-2).map((frame) => frame.function);
    return classOfAbstractCall(facts) && caller === name && msg("class/calls-abstract", { name });
  },
  "class/not-overridden": (facts) => {
    const [owner, name] = [classOfAbstractCall(facts), code(facts.frame?.function ?? "")];
    return owner && msg("class/not-overridden", { owner, name });
  },
  "submission/copy": (facts) => {
    const file = facts.frame?.file;
    const copy = file && copyOf(file, facts.context.paths);
    return copy && placeholder(facts, msg("submission/copy", { copy, file }));
  },
  "placeholder/comparison": (facts) =>
    /^__(eq|ne|lt|le|gt|ge)__$/.test(facts.frame?.function ?? "") &&
    placeholder(facts, msg("placeholder/comparison")),
  "placeholder/raises": (facts) =>
    placeholder(facts, msg("placeholder/raises", { name: facts.frame?.function ?? "" })),
  "placeholder/used": when("TypeError", /'ellipsis'/, () => msg("placeholder/value")),
  "raise/not-implemented": when("TypeError", NOT_AN_EXCEPTION, onLine(/\braise NotImplemented\b/)),
  "raise/not-a-class": when("TypeError", NOT_AN_EXCEPTION, ({ line }) => {
    const name = /\braise ([A-Z]\w*)\(/.exec(line)?.[1];
    return name && msg("raise/not-a-class", { name, example: `class ${name}(Exception):` });
  }),
  "raise/bare-text": when("TypeError", NOT_AN_EXCEPTION),
};

/** Under pytest, `input()` raises an `OSError` with this message. */
const lacksInput = ({ bases, message, line }: ExceptionFacts): boolean =>
  /reading from stdin while output is captured/.test(message) ||
  (isClass(bases, "EOFError") && /reading a line|input/.test(message + line));

export const PROGRAM_RULES: Rules<ExceptionFacts> = {
  "input/too-often-at-import": (facts) => lacksInput(facts) && facts.atImport && facts.hadInput,
  "input/at-import": (facts) =>
    lacksInput(facts) && facts.atImport && [msg("input/at-import"), msg("program/runs-at-import")],
  "input/loop-goes-on": (facts) => {
    const loop = lacksInput(facts) && facts.hadInput && loopsAround(facts).at(-1);
    if (!loop) return undefined;
    const suggestion = msg("input/loop-goes-on", { line: loop.place.line ?? 0 });
    // What ends a `while True:` is elsewhere, and a `for` loop more often holds a question too many.
    return loop.progress && loop.reads.length > 0 ? { suggestion, place: loop.place } : suggestion;
  },
  "input/too-often": lacksInput,
  "program/runs-at-import": (facts) => {
    const { bases, line } = facts;
    const needsArguments = isClass(bases, "IndexError") && line.includes("argv[");
    return facts.atImport && (isClass(bases, "SystemExit") || needsArguments);
  },
  "program/exit": when("SystemExit", /^/),
  "program/missing-argument": when("IndexError", /out of range/, onLine(/argv\[/)),
  "program/name-as-argument": when("ValueError", /\.py'$/, onLine(/argv\[0\]/)),
  "program/late-magic": when("UsageError", /^Line magic function `%%\w+` not found/),
  "machine/out-of-memory": when("MemoryError", /^/, () => msg("limit/memory")),
  "machine/no-network": ({ blockedNetwork }) => blockedNetwork === "used",
  "machine/no-screen": when("TclError", /no display name|couldn't connect to display/),
  "machine/no-locale": when("Error", /^unsupported locale setting$/),
};
