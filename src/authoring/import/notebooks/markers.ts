// Makes the markers of a source notebook fit for a master file.
import { findRegions, markerOn, type RegionKind, replaceRegions } from "../../../base/markers.ts";
import { type Cell, linesOf, setLines } from "../../notebook-file.ts";

/** nbgrader takes these words for a marker wherever they are in a line. */
const LOOSE_MARKER = /(BEGIN|END) (SOLUTION|HIDDEN TESTS|MARK SCHEME)/;

export const marked = (lines: string[], kind: RegionKind = "SOLUTION", suffix = ""): string[] => [
  `### BEGIN ${kind}${suffix}`,
  ...lines,
  `### END ${kind}`,
];

export const withoutMarkers = (lines: string[]): string[] => lines.filter((line) => !markerOn(line));

/** The text inside the regions of one kind. */
export const textInside = (lines: string[], kind: RegionKind): string =>
  findRegions(lines)
    .regions.flatMap((region) => (region.kind === kind ? lines.slice(region.start + 1, region.end) : []))
    .join("\n");

/** Changes the cell so that its markers are balanced, and returns a note for each that was not. */
export function balanceMarkers(cell: Cell, place: string): string[] {
  const lines = linesOf(cell).map((line) => {
    const loose = !markerOn(line) && !line.includes("`") && LOOSE_MARKER.exec(line);
    return loose ? `### ${loose[0]}` : line;
  });
  const { unbalanced } = findRegions(lines);
  const balanced =
    unbalanced.length > 0
      ? replaceRegions(lines, ({ kind }, inside) => marked(withoutMarkers(inside), kind))
      : lines;
  if (balanced.join("\n") !== linesOf(cell).join("\n")) setLines(cell, balanced);
  return unbalanced.map(
    ({ line, problem }) =>
      `${place}, line ${line}: ${problem}. It was added, so that all that may be secret stays back. Look at the cell.`,
  );
}
