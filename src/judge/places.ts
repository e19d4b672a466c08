import { type Message, msg } from "../base/message.ts";
import { isNotebook } from "../manifest/manifest.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";

/** A script counts as one cell. */
export const isInSameCell = (one: Place | undefined, other: Place | undefined): boolean =>
  one?.file === other?.file && one?.cell === other?.cell;

export const isSameLine = (one: Place | undefined, other: Place | undefined): boolean =>
  isInSameCell(one, other) && one?.line === other?.line;

/** `line 4`, with its cell or file where the reader would otherwise look in the wrong place. */
export function lineNoun({ file, cell, line = 0 }: Place, taskFile: string): Message {
  // A text notebook's lines are counted through the whole file.
  if (cell !== undefined && isNotebook(file)) return msg("noun/line-of-cell", { line, cell });
  return file === taskFile
    ? msg("noun/line-in-task", { line })
    : msg("noun/line-in-other-file", { line, file });
}

/** ``line 4, `total += x`,`` */
export function lineSubject(place: Place, taskFile: string): Message {
  const line = lineNoun(place, taskFile);
  return place.source ? msg("noun/line-with-source", { line, source: place.source }) : line;
}
