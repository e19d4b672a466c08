// Carries the changes between two starter notebooks into a student's, cell by cell. Their outputs and own cells stay.

import { isDeepStrictEqual } from "node:util";
import { diffArrays } from "diff";
import { sha256Of } from "../../../manifest/settings/pins.ts";
import type { StoredCell, StoredNotebook } from "../../../run/submission/notebook.ts";
import { cellText, codeCells, linesOf, nbgraderOf, setLines, tagsOf } from "../../notebook-file.ts";
import { dropsName, mergeLines, namesAtRisk, type Versions } from "./merge-lines.ts";

type CellKey = (cell: StoredCell) => unknown;

const sourceOf = (cell: StoredCell): string => cellText(cell).trimEnd();
const NAMES: CellKey[] = [(cell) => nbgraderOf(cell).grade_id, (cell) => tagsOf(cell).join()];
const IDS: CellKey[] = [(cell) => cell.id, (cell) => cell.metadata?.id];

function sharedLines(one: StoredCell, other: StoredCell): number {
  const lines = new Set(linesOf(one).filter((line) => line.trim()));
  return one.cell_type === other.cell_type ? linesOf(other).filter((line) => lines.has(line)).length : 0;
}

/** Pairs cells that lie between the same two paired ones: by their lines, or by their order if nothing else is there. */
function pairInGap(earlier: StoredCell[], later: StoredCell[], pairs: Map<StoredCell, StoredCell>): void {
  const kindsOf = (cells: StoredCell[]) => cells.map((cell) => cell.cell_type).join();
  const free = new Set(later);
  for (const cell of earlier) {
    const [best, second] = [...free].sort((one, other) => sharedLines(cell, other) - sharedLines(cell, one));
    if (!best || sharedLines(cell, best) <= (second ? sharedLines(cell, second) : 0)) continue;
    pairs.set(cell, best);
    free.delete(best);
  }
  const [rest, others] = [earlier.filter((cell) => !pairs.has(cell)), [...free]];
  if (kindsOf(rest) !== kindsOf(others)) return;
  for (const [index, cell] of rest.entries()) pairs.set(cell, others[index] as StoredCell);
}

/** For each earlier cell, what has become of it. Editors drop ids and make new ones, so no one key is enough. */
function pairCells(earlier: StoredCell[], later: StoredCell[], keys: CellKey[]): Map<StoredCell, StoredCell> {
  const pairs = new Map<StoredCell, StoredCell>();
  const unpaired = () => {
    const taken = new Set(pairs.values());
    return [earlier.filter((cell) => !pairs.has(cell)), later.filter((cell) => !taken.has(cell))] as const;
  };
  for (const key of keys) {
    const [before, after] = unpaired();
    for (const cell of before.filter(key)) {
      const isAlike = (other: StoredCell) => other.cell_type === cell.cell_type && key(other) === key(cell);
      const [match, ...more] = after.filter(isAlike);
      if (match && more.length === 0 && before.filter(isAlike).length === 1) pairs.set(cell, match);
    }
  }
  const gap: [StoredCell[], StoredCell[]] = [[], []];
  const closeGap = () => pairInGap(gap[0].splice(0), gap[1].splice(0), pairs);
  const [before, after] = unpaired().map((cells) => new Set(cells));
  for (const { added, removed, value } of diffArrays(earlier, later, {
    comparator: (one, other) => pairs.get(one) === other,
  })) {
    if (!added && !removed) closeGap();
    else gap[added ? 1 : 0].push(...value.filter((cell) => (added ? after : before)?.has(cell)));
  }
  closeGap();
  return pairs;
}

type Mappings = Pick<StoredCell, "metadata" | "attachments">;

/** Takes each key of that mapping which the starter changed and the student did not. */
function mergeKeys(mapping: keyof Mappings, { earlier, students, latest }: Versions<Mappings>): void {
  if (isDeepStrictEqual(earlier[mapping], latest[mapping])) return;
  const [before = {}, own = {}, after = {}] = [earlier[mapping], students[mapping], latest[mapping]];
  const merged = (key: string) => (isDeepStrictEqual(before[key], own[key]) ? after : own)[key];
  const entries = Object.keys({ ...own, ...after }).map((key) => [key, merged(key)]);
  students[mapping] = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Changes the student's cell in place, and says whether all of the change went in. */
function mergeCell({ earlier, students, latest }: Versions<StoredCell>, atRisk: Set<string>): boolean {
  const { lines, collisions } = mergeLines(
    { earlier: linesOf(earlier), students: linesOf(students), latest: linesOf(latest) },
    students.cell_type === "code" ? atRisk : undefined,
  );
  const isUntouched = sourceOf(students) === sourceOf(earlier) && collisions.length === 0;
  const text = isUntouched && sourceOf(earlier) !== sourceOf(latest) ? linesOf(latest) : lines;
  if (text.join("\n") !== linesOf(students).join("\n")) setLines(students, text);
  for (const key of ["metadata", "attachments"] as const) mergeKeys(key, { earlier, students, latest });
  return collisions.length === 0;
}

/** From format 4.5 on each cell must have an id of its own, and before that none may. */
function fittedTo(notebook: StoredNotebook, cells: StoredCell[], { id, ...cell }: StoredCell): StoredCell {
  if ((notebook.nbformat_minor ?? 0) < 5) return cell;
  const made = sha256Of(`${cells.length} ${sourceOf(cell)}`).slice(0, 8);
  return { ...cell, id: id && !cells.some((other) => other.id === id) ? id : made };
}

const codeIn = (notebook: StoredNotebook): string[] => codeCells(notebook).flatMap(linesOf);

/** Changes the student's notebook in place. Returns the places at which a change was left out. */
export function mergeCells({ earlier, students, latest }: Versions<StoredNotebook>): string[] {
  const [before, after, cells] = [earlier.cells ?? [], latest.cells ?? [], [...(students.cells ?? [])]];
  const atRisk = namesAtRisk({
    earlier: codeIn(earlier),
    students: codeIn(students),
    latest: codeIn(latest),
  });
  // A student's copy of a cell has its text. A generated starter may number its ids afresh.
  const inStudents = pairCells(before, cells, [...NAMES, ...IDS, sourceOf]);
  const inLatest = pairCells(before, after, [...NAMES, sourceOf, ...IDS]);
  const collided = new Set<StoredCell>();
  const notes: string[] = [];
  for (const cell of before) {
    const [own, changed] = [inStudents.get(cell), inLatest.get(cell)];
    if (!own) {
      if (
        changed &&
        sourceOf(changed) !== sourceOf(cell) &&
        !cells.some((each) => sourceOf(each) === sourceOf(changed))
      )
        notes.push(
          `the starter's cell ${after.indexOf(changed) + 1}, which the student has deleted or replaced`,
        );
    } else if (changed) {
      if (!mergeCell({ earlier: cell, students: own, latest: changed }, atRisk)) collided.add(own);
    } else if (
      sourceOf(own) !== sourceOf(cell) ||
      (cell.cell_type === "code" && dropsName(linesOf(cell), [], atRisk))
    )
      collided.add(own);
    else cells.splice(cells.indexOf(own), 1);
  }

  const sources = new Map([...inLatest].map(([cell, changed]) => [changed, cell]));
  const given = new Set(inStudents.values());
  let last: StoredCell | undefined;
  for (const cell of after) {
    const source = sources.get(cell);
    const isSame = (other: StoredCell) => !given.has(other) && sourceOf(other) === sourceOf(cell);
    let own = source ? inStudents.get(source) : cells.find(isSame);
    if (!source && !own) {
      // After the cells that the student has added, which belong to the question above.
      const next = cells.findIndex(
        (other, index) => given.has(other) && (!last || index > cells.indexOf(last)),
      );
      own = fittedTo(students, cells, cell);
      cells.splice(next < 0 ? cells.length : next, 0, own);
    }
    if (own) given.add(own);
    last = own ?? last;
  }
  const order = after.flatMap((cell) => sources.get(cell) ?? []);
  const earlierOrder = before.filter((cell) => inLatest.has(cell));
  if (!isDeepStrictEqual(order, earlierOrder)) notes.push("the new order of the cells");
  students.cells = cells;
  mergeKeys("metadata", { earlier, students, latest });
  return [...cells.flatMap((cell, index) => (collided.has(cell) ? `cell ${index + 1}` : [])), ...notes];
}
