import { type Gap, msg } from "../../base/message.ts";
import { brief, code, type Quoted } from "../../base/prose.ts";
import { isNotebook } from "../../manifest/manifest.ts";
import type { Place } from "../../run/protocol/evidence-schema.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";
import { placeOnly } from "../../run/protocol/step.ts";
import { explainException } from "../explain/exception.ts";
import { hasMisspeltInit } from "../explain/exceptions/attributes.ts";
import { SYNTAX_RULES } from "../explain/exceptions/syntax-errors.ts";
import { MISSING_NAME_RULES, unknownName } from "../explain/names.ts";
import { explainWith } from "../explain/rule.ts";
import { isClass, lastName } from "../python.ts";
import type { Context } from "../verdict.ts";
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
export function exceptionText({ type, message }: Raised): Quoted {
  const gist = message
    .slice(0, LONGEST_MESSAGE)
    .trim()
    .split(/\n\s*\n|(?<=\.)\n/)[0]
    ?.replace(/(?<!\.)\.$/, "");
  return brief(gist ? `${lastName(type)}: ${gist}` : lastName(type), 300);
}

function fileOf(module: string, { file, paths }: Context): string | undefined {
  const ending = `/${module.replaceAll(".", "/")}.py`;
  return [file, ...paths].find((path) => `/${path}`.endsWith(ending)) ?? module;
}

function missingName(actor: Gap, raised: Raised, context: Context, call: string): Failure {
  const { owner, candidates = [], skippedInit } = raised;
  const name = unknownName(raised) ?? "";
  const isAttribute = owner !== undefined && !owner.isModule;
  const file = owner?.isModule ? fileOf(owner.name, context) : context.file;
  const asked = typeof actor === "string" ? actor : call;
  const isCalled = asked.includes(`.${name}(`);
  const kind = isAttribute ? (isCalled ? "method" : "attribute") : owner ? "module" : "global";
  const all = raised.bindings ?? [];
  const home = (isAttribute && all.find((each) => each.name === lastName(owner.name))?.place.file) || file;
  const bindings = all.filter(({ place }) => place.file === home);
  const lack = { actor: actor === code(name) ? undefined : actor, name };
  return {
    outcome: "missing",
    message: isAttribute
      ? msg("exception/no-member", { ...lack, owner: lastName(owner.name), kind })
      : msg("exception/undefined", { ...lack, file: file ? brief(file) : msg("noun/your-code") }),
    ...explainWith(MISSING_NAME_RULES, {
      name,
      kind,
      candidates,
      skippedInit,
      file,
      asked,
      context,
      bindings,
    }),
    cause: sharedCause("missing", file, isAttribute ? `${owner.name}.${name}` : name),
    symptom: msg("symptom/missing", { name: brief(name) }),
  };
}

function syntaxFailure(raised: Raised, { place, column }: NonNullable<Raised["syntax"]>): Failure {
  const where =
    place.cell === undefined || !isNotebook(place.file)
      ? brief(place.file)
      : msg("noun/cell", { cell: place.cell });
  const exception = exceptionText({
    ...raised,
    message: raised.message.replace(/ \([^()]*, line \d+\)$/, ""),
  });
  const source = place.source ?? "";
  const hasCaret = column !== undefined && column > 0 && column <= source.length + 1 && source.length <= 120;
  const text = hasCaret && `${source}\n${source.slice(0, column - 1).replace(/\S/g, " ")}^`;
  return {
    outcome: "error",
    message: msg("exception/syntax", { line: place.line || undefined, where, exception }),
    ...explainWith(SYNTAX_RULES, { message: raised.message, line: source.trim() }),
    place,
    blocks: text ? [{ title: msg("exception/syntax-title"), language: "text", text }] : [],
    cause: sharedCause("syntax", placeKey(place)),
    symptom: msg("symptom/verbatim", { text: exception }),
    raised: lastName(raised.type),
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

/** The `def` that a check's call does not fit. For a class without `__init__`, the misspelt one or the class. */
function calledDefinition({ message, bindings = [] }: Raised, { file }: Context): Place | undefined {
  const [, owner, name] = /^(?:(\w+)\.)?(\w+)\(\) /.exec(message) ?? [];
  const all = bindings.filter(({ kind }) => kind === "definition");
  // A test file may define the same name.
  const homes = all.flatMap((each) => (each.name === (owner ?? name) ? each.place.file : []));
  const definitions = all.filter(({ place }) => place.file === (homes.length === 1 ? homes[0] : file));
  const found =
    definitions.findLast((each) => each.owner?.name === name && hasMisspeltInit([each.name])) ??
    definitions.findLast((each) => each.name === name && each.owner?.name === owner);
  return name ? found?.place : undefined;
}

/** The stack runs out at any line that is about to call something; the line that repeats is to blame. */
function framesToBlame({ bases, frames }: Raised): Raised["frames"] {
  if (!isClass(bases, "RecursionError")) return frames;
  const lines = frames.map(placeKey);
  const repeated = lines.findLastIndex((line, index) => lines.indexOf(line) < index);
  return repeated < 0 ? frames : frames.slice(0, repeated + 1);
}

/** `call` is the check's own expression, if it has one. */
export function exceptionFailure(actor: Gap, whole: Raised, context: Context, call = ""): Failure {
  const raised = { ...whole, message: whole.message.slice(0, LONGEST_MESSAGE), frames: framesToBlame(whole) };
  if (raised.syntax) return syntaxFailure(raised, raised.syntax);
  if (isMissingName(raised)) return missingName(actor, raised, context, call);
  const innermost = raised.frames.at(-1);
  const source = innermost?.source ? brief(innermost.source.trim(), 80) : undefined;
  return {
    outcome: isClass(raised.bases, "MemoryError") ? "memory" : "error",
    message: msg("exception/raised", { actor, exception: exceptionText(raised) }),
    raised: lastName(raised.type),
    place: innermost ? placeOnly(innermost) : calledDefinition(raised, context),
    frames: raised.frames,
    cause: causeOf(raised, context),
    symptom: msg("symptom/raised", { type: lastName(raised.type), source }),
    ...explainException(raised, context, call),
  };
}
