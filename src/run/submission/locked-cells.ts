// Puts the locked cells of the instructor's notebook back into a student's copy of it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { withoutRegions } from "../../base/markers.ts";
import { shownPath } from "../../manifest/errors.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import { type Cell, readNotebook, UnusableFile } from "./notebook.ts";

/** A cell that does nothing but ask otter or OK for one question's tests. */
const GRADER_CALL = /^(?:_ *= *)?\w+\.(?:check|grade)\( *["'](?:[^"'\n]*\/)?([^"'\n]+?)(?:\.py)?["'] *\);?$/;

export const questionCheckedBy = (source: string): string | undefined =>
  GRADER_CALL.exec(source.replace(/^\s*#.*$/gm, "").trim())?.[1];

/** Otter adds comments and a line with the points to the text that it hands out. */
const textOf = ({ isCode, source }: Cell): string =>
  `${isCode}${isCode ? source.trim() : source.replace(/<!--.*?-->|^_Points:_.*/gm, "").trim()}`;

const originalCells = new WeakMap<Manifest, Map<string, Cell[]>>();

function readOriginal(path: string): Cell[] {
  try {
    return readNotebook(readFileSync(path)).map((cell) => {
      if (!cell.isLocked || /#.*SOLUTION/.test(cell.source)) return { ...cell, isLocked: false };
      // A hidden test runs only in its own check, since what it leaves behind could be shown later.
      return { ...cell, source: withoutRegions(cell.source) };
    });
  } catch (error) {
    if (!(error instanceof UnusableFile)) throw error;
    throw new UsageError(
      `${shownPath(path)}, which is under \`originals\`, cannot be read: ${error.message}.`,
    );
  }
}

/** Read once for a whole cohort. */
export function originalsOf(manifest: Manifest): Map<string, Cell[]> {
  const paths = Object.entries(manifest.originals);
  const originals =
    originalCells.get(manifest) ??
    new Map(paths.map(([file, path]) => [file, readOriginal(join(manifest.folder, path))]));
  originalCells.set(manifest, originals);
  return originals;
}

/** The student's copy of each cell of the original: by its name, else by its text, else by its place. */
function pairCells(cells: Cell[], original: Cell[]): Map<Cell, Cell> {
  const copies = new Map<Cell, Cell>();
  const free = new Set(cells);
  const pair = (given: Cell, copy?: Cell): void => {
    if (copy && !copies.has(given) && free.delete(copy)) copies.set(given, copy);
  };
  const last = (fits: (cell: Cell) => boolean) => cells.findLast((cell) => free.has(cell) && fits(cell));
  for (const given of original) {
    const { gradeId, id, tags } = given;
    if (gradeId)
      pair(
        given,
        last((cell) => cell.gradeId === gradeId),
      );
    if (!given.isLocked || !given.isCode) continue;
    pair(
      given,
      last(({ source }) => tags.includes(questionCheckedBy(source) ?? "")),
    );
    // Editors number cells anew, so an id alone is too little to overwrite what may be an answer.
    if (id)
      pair(
        given,
        last((cell) => cell.id === id && (cell.isLocked || textOf(cell) === textOf(given))),
      );
  }
  const texts = cells.map(textOf);
  let next = 0;
  for (const given of original) {
    const text = textOf(given);
    const isSame = (cell: Cell, index: number) =>
      index >= next &&
      free.has(cell) &&
      (texts[index] === text || (!given.isLocked && !!given.id && cell.id === given.id));
    if (!copies.has(given)) pair(given, cells.find(isSame));
    next = copies.get(given)?.cell ?? next;
  }
  for (const [index, given] of original.entries()) {
    const above = original[index - 1];
    const below = above && cells[copies.get(above)?.cell ?? cells.length];
    if (!given.isLocked && below?.isCode === given.isCode && !below.isLocked) pair(given, below);
  }
  return copies;
}

function restored(given: Cell, copy: Cell): Cell {
  const names = { id: copy.id ?? given.id, gradeId: given.gradeId ?? copy.gradeId };
  if (!given.isLocked || !given.isCode) {
    const tags = given.tags.filter((tag) => tag !== "skip-execution" && tag !== "raises-exception");
    return { ...copy, ...names, tags: [...new Set([...copy.tags, ...tags])] };
  }
  // A test cell's failure is reported by its check. It still runs, since later cells may use its names.
  const tags = given.isTest ? [...given.tags, "raises-exception"] : given.tags;
  return { ...given, ...names, tags, executionCount: copy.executionCount };
}

/** A locked cell that was deleted returns above the next cell that the student still has. */
export function withLockedCells(cells: Cell[], original?: Cell[]): Cell[] {
  if (!original) return cells;
  const copies = pairCells(cells, original);
  const replacements = new Map<Cell, Cell[]>();
  let deleted: Cell[] = [];
  for (const given of original) {
    const copy = copies.get(given);
    if (copy) {
      replacements.set(copy, [...deleted, restored(given, copy)]);
      deleted = [];
    } else if (given.isLocked && given.isCode) {
      deleted.push(restored(given, { ...given, executionCount: undefined }));
    }
  }
  return [...cells.flatMap((cell) => replacements.get(cell) ?? cell), ...deleted].map((cell, index) => ({
    ...cell,
    cell: index + 1,
  }));
}
