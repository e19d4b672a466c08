// Puts the locked cells of the instructor's notebook back into a student's copy of it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { withoutRegions } from "../../base/markers.ts";
import { msg } from "../../base/message.ts";
import { shownPath } from "../../manifest/errors.ts";
import type { Check, Manifest } from "../../manifest/manifest.ts";
import { findCell, type NotebookCell, readNotebook, UnusableFile } from "./notebook.ts";

/** A cell that does nothing but ask otter or OK for one question's tests. */
const GRADER_CALL = /^(?:_ *= *)?\w+\.(?:check|grade)\( *["'](?:[^"'\n]*\/)?([^"'\n]+?)(?:\.py)?["'] *\);?$/;

const questionCheckedBy = (source: string): string | undefined =>
  GRADER_CALL.exec(source.replace(/^\s*#.*$/gm, "").trim())?.[1];

/** Otter adds comments and a line with the points to the text that it hands out. */
const textOf = ({ isCode, source }: NotebookCell): string =>
  `${isCode}${isCode ? source.trim() : source.replace(/<!--.*?-->|^_Points:_.*/gm, "").trim()}`;

interface Original {
  /** Without the hidden tests. */
  cells: NotebookCell[];
  /** The whole text of each test cell, by its `gradeId`. */
  tests: Map<string | undefined, string>;
}

const read = new WeakMap<Manifest, Map<string, Original>>();

function readOriginal(path: string): Original {
  try {
    const written = readNotebook(readFileSync(path)).map((cell) =>
      /#.*SOLUTION/.test(cell.source) ? { ...cell, isLocked: false } : cell,
    );
    const tests = written.filter(
      ({ isLocked, isTest, isCode, gradeId }) => isLocked && isTest && isCode && gradeId,
    );
    return {
      cells: written.map((cell) => (cell.isLocked ? { ...cell, source: withoutRegions(cell.source) } : cell)),
      tests: new Map(tests.map(({ gradeId, source }) => [gradeId, source])),
    };
  } catch (error) {
    if (!(error instanceof UnusableFile)) throw error;
    throw new UsageError(`${shownPath(path)}, which is under \`originals\`, cannot be read:`, {
      cause: [msg("unusable/because", error)],
    });
  }
}

/** Read once for a whole cohort. */
function readOriginals(manifest: Manifest): Map<string, Original> {
  const paths = Object.entries(manifest.originals);
  const originals =
    read.get(manifest) ??
    new Map(paths.map(([file, path]) => [file, readOriginal(join(manifest.folder, path))]));
  read.set(manifest, originals);
  return originals;
}

export const originalsOf = (manifest: Manifest): Map<string, NotebookCell[]> =>
  new Map([...readOriginals(manifest)].map(([file, { cells }]) => [file, cells]));

/**
 * A hidden test may use what an earlier one left behind, so for hidden checks the test cells run whole.
 * Never for a visible check, whose feedback could show that.
 */
export function cellsFor(
  checks: Check[],
  manifest: Manifest,
  file = "",
  cells?: NotebookCell[],
): NotebookCell[] | undefined {
  const tests = readOriginals(manifest).get(file)?.tests;
  if (!tests || !checks.every(({ hidden }) => hidden)) return cells;
  return cells?.map((cell) => {
    const isLast = cell.isTest && findCell(cells, cell.gradeId ?? "") === cell;
    return { ...cell, source: (isLast && tests.get(cell.gradeId)) || cell.source };
  });
}

/** The student's copy of each cell of the original: by its name, else by its text, else by its place. */
function pairCells(cells: NotebookCell[], original: NotebookCell[]): Map<NotebookCell, NotebookCell> {
  const copies = new Map<NotebookCell, NotebookCell>();
  const free = new Set(cells);
  const pair = (given: NotebookCell, copy?: NotebookCell): void => {
    if (copy && !copies.has(given) && free.delete(copy)) copies.set(given, copy);
  };
  const pairLast = (given: NotebookCell, fits: (cell: NotebookCell) => boolean): void => {
    const copy = cells.findLast((cell) => free.has(cell) && fits(cell));
    pair(given, copy);
  };
  for (const given of original) {
    const { gradeId, id, tags } = given;
    if (gradeId) pairLast(given, (cell) => cell.gradeId === gradeId);
    if (!given.isLocked || !given.isCode) continue;
    pairLast(given, ({ source }) => tags.includes(questionCheckedBy(source) ?? ""));
    // Editors number cells anew, so an id alone is too little to overwrite what may be an answer.
    if (id) pairLast(given, (cell) => cell.id === id && (cell.isLocked || textOf(cell) === textOf(given)));
  }
  const texts = cells.map(textOf);
  let next = 0;
  for (const given of original) {
    const text = textOf(given);
    const isSame = (cell: NotebookCell, index: number) =>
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
  // Where the question was reworded, an answer is still known by the test below it.
  for (const [index, given] of original.entries()) {
    const test = original[index + 1];
    const above = test?.isLocked && test.isCode ? cells[(copies.get(test)?.cell ?? 0) - 2] : undefined;
    if (given.isCode && !given.isLocked && above?.isCode && !above.isLocked) pair(given, above);
  }
  return copies;
}

function restored(given: NotebookCell, copy: NotebookCell): NotebookCell {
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
export function withLockedCells(cells: NotebookCell[], original?: NotebookCell[]): NotebookCell[] {
  if (!original) return cells;
  const copies = pairCells(cells, original);
  const replacements = new Map<NotebookCell, NotebookCell[]>();
  let deleted: NotebookCell[] = [];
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
