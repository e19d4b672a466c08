import { type Message, msg } from "../../base/message.ts";
import { brief, formatCount, type Prose } from "../../base/prose.ts";
import type { Outcome } from "../../judge/feedback.ts";
import type { Place } from "../../run/protocol/evidence-schema.ts";
import { inWords, words } from "../messages/words.ts";
import { formatPoints, formatScore, type Points } from "../score.ts";
import type { Inline } from "./document.ts";

/** A case of a message cannot have a hyphen in its name. */
export const outcomeWords = (outcome: Outcome): Prose =>
  words("report/outcome", { outcome: outcome.replace(/-(.)/, (_, first) => first.toUpperCase()) });

/** Code from a report, where a string can have any length. */
export function printableCode(text: string): Prose {
  return brief(text, 500);
}

export function signOf(outcome: Outcome): string {
  if (outcome === "skipped") return "○";
  return outcome === "passed" ? "✓" : "✗";
}

/** `cell 6, line 2`: a place within a file that is already named. */
export function positionWords({ cell, line }: Place): string {
  return [cell && words("noun/cell-number", { cell }), line && words("noun/line-number", { line })]
    .filter(Boolean)
    .join(", ");
}

export function placeWords(place: Place): Prose {
  return [printableCode(place.file), positionWords(place)].filter(Boolean).join(", ");
}

export function placeLink(place: Place): Inline {
  return { text: placeWords(place), place };
}

export const pointsNoun = (points: number): Message =>
  msg("noun/points", { points: Number(formatPoints(points)) });

export const pointWords = (points: number): Prose => inWords(pointsNoun(points));

/** `1/2`, or `1/2 bonus`. */
export function scoreWords(points: Points & { bonus?: boolean }): Prose {
  return points.bonus ? words("bonus/score", { score: formatScore(points) }) : formatScore(points);
}

export const countWords = (count: number): Prose => words("noun/count", { count });

export const byteWords = (size: number): Prose => words("noun/size", { size });

export function percentWords(share: number): string {
  return share > 0 && share < 0.005 ? "<1%" : `${formatCount(share * 100)}%`;
}
