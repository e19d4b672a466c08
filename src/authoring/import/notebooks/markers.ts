// Makes the markers of a source notebook fit for a master file.

import { findRegions, markerOn, type RegionKind, replaceRegions } from "../../../base/markers.ts";
import type { StoredCell } from "../../../run/submission/notebook.ts";
import { cellText, linesOf, setLines } from "../../notebook-file.ts";

/** nbgrader takes these words for a marker wherever they are in a line. */
const LOOSE_MARKER = /(BEGIN|END) (SOLUTION|HIDDEN TESTS|MARK SCHEME)/;

export const marked = (lines: string[], kind: RegionKind = "SOLUTION", suffix = ""): string[] => [
  `### BEGIN ${kind}${suffix}`,
  ...lines,
  `### END ${kind}`,
];

/** A freely spelt marker without a partner is a plain comment, and stays. */
export function withoutMarkers(lines: string[]): string[] {
  const edges = findRegions(lines).regions.flatMap(({ start, end }) => [start, end]);
  return lines.filter((line, index) => !edges.includes(index) && markerOn(line)?.isLoose !== false);
}

/** Puts the usual marker in the place of each line that holds one of a course's own delimiters. */
export function withUsualDelimiters(lines: string[], delimiters: [own: string, usual: string][]): string[] {
  const open = new Set<string>();
  return lines.map((line) => {
    let changed = line;
    for (const [own, usual] of delimiters.filter(([each]) => line.includes(each))) {
      const [, edge, kind = ""] = LOOSE_MARKER.exec(usual) ?? [];
      if (!edge) changed = /^\s*#/.test(line) ? changed.replace(own, usual) : changed;
      else if (edge === "BEGIN" || open.has(kind) || /^\s*#/.test(line)) {
        open[edge === "BEGIN" ? "add" : "delete"](kind);
        return `${/^\s*/.exec(line)?.[0]}### ${usual}`;
      }
    }
    const marker = markerOn(line);
    if (marker?.begins) open.add(marker.kind);
    return changed;
  });
}

export function translateDelimiters(cell: StoredCell, delimiters: [own: string, usual: string][]): void {
  const lines = withUsualDelimiters(linesOf(cell), delimiters);
  if (lines.join("\n") !== cellText(cell)) setLines(cell, lines);
}

/** The text inside the regions of one kind. */
export const textInside = (lines: string[], kind: RegionKind): string =>
  findRegions(lines)
    .regions.flatMap((region) => (region.kind === kind ? lines.slice(region.start + 1, region.end) : []))
    .join("\n");

/** Changes the cell so that its markers are balanced, and returns a note for each that was not. */
export function balanceMarkers(cell: StoredCell, place: string): string[] {
  const lines = linesOf(cell).map((line) => {
    const isQuoted = cell.cell_type !== "code" && line.includes("`");
    const loose = markerOn(line)?.isLoose !== false && !isQuoted && LOOSE_MARKER.exec(line);
    return loose ? `### ${loose[0]}` : line;
  });
  const { unbalanced } = findRegions(lines);
  const balanced =
    unbalanced.length > 0
      ? replaceRegions(lines, ({ kind }, inside) => marked(withoutMarkers(inside), kind))
      : lines;
  if (balanced.join("\n") !== cellText(cell)) setLines(cell, balanced);
  return unbalanced.map(
    ({ line, problem }) =>
      `${place}, line ${line}: ${problem}. It was added, so that all that may be secret stays back. Look at the cell.`,
  );
}
