// What the rules for exceptions know, and the words that they share.
import { brief, code, listed, type Prose } from "../../../base/prose.ts";
import type { Frame, Place } from "../../../run/protocol/evidence-schema.ts";
import type {
  Change,
  FailedExpression,
  Loop,
  Operand,
  Raised,
  Scope,
} from "../../../run/protocol/exception-schema.ts";
import { isClass, namesIn } from "../../python.ts";
import type { Context } from "../../verdict.ts";
import type { Advice, Rule } from "../rule.ts";

export interface Evidence extends Raised {
  context: Context;
  /** The check's own expression, if it has one. */
  call: string;
  /** The student's innermost frame, and the text of its line. */
  frame?: Frame;
  line: string;
  scope: Scope;
}

const NO_SCOPE: Scope = {
  expressions: [],
  parameters: [],
  unused: [],
  changes: [],
  loops: [],
  emptyTests: [],
};

export const lineOf = (raised: Raised): string => raised.frames.at(-1)?.source ?? "";

export function evidenceOf(raised: Raised, context: Context, call: string): Evidence {
  const { frames, scope = NO_SCOPE } = raised;
  return { ...raised, context, call, frame: frames.at(-1), line: lineOf(raised), scope };
}

/** A rule for exceptions of one class whose message matches. `advice` also gets the match. */
export function when(
  type: string,
  message: RegExp,
  advice: Prose | ((evidence: Evidence, found: string[]) => Advice),
): Rule<Evidence> {
  return (evidence) => {
    const found = isClass(evidence.bases, type) && message.exec(evidence.message);
    return found && (typeof advice === "string" ? advice : advice(evidence, found));
  };
}

/** Advice that holds only where the failing line matches. */
export const onLine =
  (pattern: RegExp, advice: Prose) =>
  ({ line }: Evidence): Advice =>
    pattern.test(line) && advice;

/** An expression that may have raised, with its first two operands. */
export type Failed = FailedExpression & { first: Operand; second: Operand };

/** Advice for the first failed expression of one of these kinds that `advice` speaks about. */
export const at =
  (kinds: FailedExpression["kind"][], advice: (failed: Failed, evidence: Evidence) => Advice) =>
  (evidence: Evidence): Advice =>
    evidence.scope.expressions
      .filter(({ kind }) => kinds.includes(kind))
      .map((failed) => {
        const [first = { source: "" }, second = { source: "" }] = failed.operands;
        return advice({ ...failed, first, second }, evidence);
      })
      .find(Boolean);

/** The variables that the failing line uses. */
export function variablesOn({ line, frame }: Evidence): Frame["variables"] {
  const used = namesIn(line);
  return frame?.variables.filter(({ name }) => used.has(name)) ?? [];
}

export const isInside = ({ place, lastLine }: Loop, { line = 0 }: Place): boolean =>
  (place.line ?? 0) <= line && line <= lastLine;

/** Outermost first. */
export const loopsAround = ({ scope, frame }: Evidence): Loop[] =>
  scope.loops.filter((loop) => frame && isInside(loop, frame));

export const changesOf = ({ scope }: Evidence, name: string, ...how: Change["how"][]): Change[] =>
  scope.changes.filter((change) => change.name === name && (how.length === 0 || how.includes(change.how)));

/** The changes that can have run before the failing line: those above it, or in a loop with it. */
export function earlierChanges(evidence: Evidence, name: string, ...how: Change["how"][]): Change[] {
  const [loop] = loopsAround(evidence);
  const last = loop?.lastLine ?? (evidence.frame?.line ?? 0) - 1;
  return changesOf(evidence, name, ...how).filter(({ place }) => (place.line ?? 0) <= last);
}

/** The earlier lines that take items out of a list, also by rebuilding it from its own slices. */
export const removalsFrom = (evidence: Evidence, name: string): Change[] =>
  earlierChanges(evidence, name).filter(
    ({ how, value = "" }) =>
      how === "shrinks" ||
      (value.startsWith(`${name}[`) && /^[^\]]*:[^:]*\]/.test(value) && !value.includes("::")),
  );

/** "line 3, `x = 1`" */
export const quotedLine = ({ line, source = "" }: Place): Prose =>
  `line ${line}, ${brief(source.replace(/\s+#[^"']*$/, ""), 60)}`;

/** "line 3", "lines 3 and 5" */
export function lineNumbers(changes: { place: Place }[]): Prose {
  const lines = [...new Set(changes.map(({ place }) => `${place.line}`))];
  return `${lines.length === 1 ? "line" : "lines"} ${listed(lines)}`;
}

const TYPE_WORDS = new Map(
  Object.entries({
    list: "a list",
    tuple: "a tuple",
    dict: "a dictionary",
    set: "a set",
    str: "text",
    ndarray: "an array",
    Series: "a Series",
    DataFrame: "a DataFrame",
    range: "a range",
  }),
);

export const isNumber = ({ type = "" }: Operand): boolean => /^(int|float)\d*$/.test(type);

/** "a list", "the number `3`" */
export function kindWords(operand: Operand): Prose {
  const { type = "", shown = "", source } = operand;
  if (isNumber(operand)) return shown === source ? "a number" : `the number ${code(shown)}`;
  return TYPE_WORDS.get(type) ?? `of type ${code(type)}`;
}

/** The assignment that gave a variable its value, if there is only one. Other changes keep its type. */
export function originOf(evidence: Evidence, { source }: Operand): Change | undefined {
  const [only, ...others] = earlierChanges(evidence, source, "assigns");
  return others.length === 0 && !evidence.scope.parameters.includes(source) ? only : undefined;
}

/** " It is set on line 2, `x = 1`." */
export function originWords(evidence: Evidence, operand: Operand): Prose {
  const origin = originOf(evidence, operand);
  return origin ? ` It is set on ${quotedLine(origin.place)}.` : "";
}
