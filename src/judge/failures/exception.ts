import { brief, code, type Prose } from "../../base/prose.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";
import { explainException } from "../explain/exception.ts";
import { SYNTAX_RULES } from "../explain/exceptions/syntax-errors.ts";
import { MISSING_NAME_RULES, unknownName } from "../explain/names.ts";
import { explainWith } from "../explain/rule.ts";
import { isClass, lastName } from "../python.ts";
import type { Context } from "../verdict.ts";
import { placeOnly } from "../wording.ts";
import { sharedCause } from "./cause.ts";
import { type Failure, placeKey } from "./failure.ts";

/** Patterns are tried on a message, and student code chooses its length. */
const LONGEST_MESSAGE = 1000;

/** Whether the check itself asked for a name that the student's code does not have. */
export function isMissingName({ origin, bases, owner, message }: Raised): boolean {
  if (origin !== "check") return false;
  const asksOwner = isClass(bases, "AttributeError") || message.startsWith("cannot import name");
  return isClass(bases, "NameError") || (asksOwner && owner?.isStudents === true);
}

/** Libraries append pages of advice to some messages; the first paragraph says what happened. */
function exceptionText({ type, message }: Raised): Prose {
  const gist = message
    .trim()
    .split(/\n\s*\n|(?<=\.)\n/)[0]
    ?.replace(/(?<!\.)\.$/, "");
  return brief(gist ? `${lastName(type)}: ${gist}` : lastName(type), 300);
}

function fileOf(module: string, { file, paths }: Context): string | undefined {
  const ending = `/${module.replaceAll(".", "/")}.py`;
  return [file, ...paths].find((path) => `/${path}`.endsWith(ending)) ?? module;
}

function missingName(actor: Prose, raised: Raised, context: Context): Failure {
  const { owner, candidates = [], skippedInit } = raised;
  const name = unknownName(raised) ?? "";
  const isAttribute = owner !== undefined && !owner.isModule;
  const file = owner?.isModule ? fileOf(owner.name, context) : context.file;
  const isCalled = actor.includes(`.${name}(`);
  const kind = isAttribute ? (isCalled ? "method" : "attribute") : owner ? "module" : "global";
  const fault = isAttribute
    ? `${brief(lastName(owner.name))} has no ${kind} ${brief(name)}`
    : `${file ? brief(file) : "your code"} does not define ${brief(name)}`;
  return {
    outcome: "missing",
    message: actor === code(name) ? `${fault}.` : `${actor} could not run: ${fault}.`,
    ...explainWith(MISSING_NAME_RULES, { name, kind, candidates, skippedInit, file, actor, context }),
    cause: sharedCause("missing", file, isAttribute ? `${owner.name}.${name}` : name),
    symptom: `${brief(name)} is missing`,
  };
}

function syntaxFailure(raised: Raised, { place, column }: NonNullable<Raised["syntax"]>): Failure {
  const where = place.cell === undefined ? brief(place.file) : `cell ${place.cell}`;
  const gist = raised.message.replace(/ \([^()]*, line \d+\)$/, "");
  const source = place.source ?? "";
  const hasCaret = column !== undefined && column > 0 && column <= source.length + 1 && source.length <= 120;
  return {
    outcome: "error",
    message: `Python cannot read ${place.line ? `line ${place.line} of ` : ""}${where}: ${exceptionText({ ...raised, message: gist })}.`,
    ...explainWith(SYNTAX_RULES, { message: raised.message, line: source.trim() }),
    place,
    blocks: hasCaret
      ? [
          {
            title: "Where Python stopped reading",
            language: "text",
            text: `${source}\n${source.slice(0, column - 1).replace(/\S/g, " ")}^`,
          },
        ]
      : [],
    cause: sharedCause("syntax", placeKey(place)),
    symptom: exceptionText({ ...raised, message: gist }),
  };
}

function causeOf({ type, message, frames }: Raised, context: Context): string | undefined {
  const frame = frames.at(-1);
  if (frame) return sharedCause("raised", type, placeKey(frame));
  // A call that does not fit the student's `def` has no frame; the message names the function.
  return type === "TypeError" && /^[\w.<>]+\(\) /.test(message)
    ? sharedCause("call", context.file, message)
    : undefined;
}

/** The stack runs out at any line that is about to call something; the line that repeats is to blame. */
function framesToBlame({ bases, frames }: Raised): Raised["frames"] {
  if (!isClass(bases, "RecursionError")) return frames;
  const lines = frames.map(placeKey);
  const repeated = lines.findLastIndex((line, index) => lines.indexOf(line) < index);
  return repeated < 0 ? frames : frames.slice(0, repeated + 1);
}

/** `call` is the check's own expression, if it has one. */
export function exceptionFailure(actor: Prose, whole: Raised, context: Context, call = ""): Failure {
  const raised = { ...whole, message: whole.message.slice(0, LONGEST_MESSAGE), frames: framesToBlame(whole) };
  if (raised.syntax) return syntaxFailure(raised, raised.syntax);
  if (isMissingName(raised)) return missingName(actor, raised, context);
  const innermost = raised.frames.at(-1);
  return {
    outcome: isClass(raised.bases, "MemoryError") ? "memory" : "error",
    message: `${actor} raised ${exceptionText(raised)}.`,
    place: innermost && placeOnly(innermost),
    frames: raised.frames,
    cause: causeOf(raised, context),
    symptom: `raised ${code(lastName(raised.type))}${innermost?.source ? ` at ${brief(innermost.source.trim(), 80)}` : ""}`,
    ...explainException(raised, context, call),
  };
}
