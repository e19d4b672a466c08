import { brief, code, type Prose } from "../base/prose.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";

export const isSameLine = (one: Place | undefined, other: Place | undefined): boolean =>
  one?.file === other?.file && one?.cell === other?.cell && one?.line === other?.line;

/** `line 4`, with its cell or file where the reader would otherwise look in the wrong place. */
export function lineWords({ file, cell, line }: Place, taskFile: string): Prose {
  if (cell !== undefined) return `line ${line} of cell ${cell}`;
  return file === taskFile ? `line ${line}` : `line ${line} of ${code(file)}`;
}

/** ``Line 4, `total += x`,`` */
export function lineSubject(place: Place, taskFile: string): Prose {
  return `L${lineWords(place, taskFile).slice(1)}${place.source ? `, ${brief(place.source, 80)},` : ""}`;
}
