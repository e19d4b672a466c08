// Advice for an exception of one class and message, and the evidence that it may ask for.
import type { Prose } from "../../base/prose.ts";
import type { Frame } from "../../run/protocol/evidence-schema.ts";
import type { Raised } from "../../run/protocol/exception-schema.ts";
import { namesIn } from "../python.ts";

export type Rule = [
  type: string,
  message: RegExp,
  advice: Prose | ((found: string[], raised: Raised) => Prose | undefined),
];

export const lineOf = (raised: Raised): string => raised.frames.at(-1)?.source ?? "";

/** The variables that the failing line uses. */
export function variablesOn(raised: Raised): Frame["variables"] {
  const used = namesIn(lineOf(raised));
  return raised.frames.at(-1)?.variables.filter(({ name }) => used.has(name)) ?? [];
}

/** Advice that holds only where the failing line matches. */
export const onLine =
  (pattern: RegExp, advice: Prose) =>
  (_: string[], raised: Raised): Prose | undefined =>
    pattern.test(lineOf(raised)) ? advice : undefined;
