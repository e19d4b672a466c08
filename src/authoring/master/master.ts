// A file in `solution/` with marked answers, from which the starter is cut.

import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { findRegions } from "../../base/markers.ts";
import { decodeText } from "../../base/text.ts";
import { shownPath } from "../../manifest/errors.ts";
import { isNotebook, type Manifest, SOLUTION } from "../../manifest/manifest.ts";
import { readerOf } from "../../manifest/text-notebooks.ts";
import type { StoredCell, StoredNotebook } from "../../run/submission/notebook.ts";
import { isTaken } from "../new-files.ts";
import {
  allCells,
  cellText,
  formatNotebook,
  linesOf,
  nbgraderOf,
  readCleanNotebook,
  setLines,
} from "../notebook-file.ts";
import { CODE_PROMPT, cutAnswers, hasSolution, RAISE, TEXT_PROMPT, type TextKind } from "./cut.ts";
import { isPlaceholder } from "./placeholders.ts";

/** The files in which markers are looked for. */
export const MARKABLE = /\.(py|ipynb|q?md|rst|tex|txt)$/i;

const CODING_LINE = /^((?:.*\r?\n)?#.*coding[:=] *)[\w.-]+/;

export const kindOfCell = (cell: StoredCell): TextKind => (cell.cell_type === "code" ? "code cell" : "prose");
export const kindOfFile = (path: string): TextKind => (/\.py$/i.test(path) ? "script" : "prose");

function requireBalanced(lines: string[], placeOf: (line: number) => string): void {
  const [first] = findRegions(lines).unbalanced;
  if (first)
    throw new UsageError(`${placeOf(first.line)}: ${first.problem}. Add that line, or remove this one.`);
}

/** In nbgrader, an answer cell without markers is an answer as a whole. */
function cutCell(cell: StoredCell): string[] {
  const [lines, kind] = [linesOf(cell), kindOfCell(cell)];
  const isWhole =
    nbgraderOf(cell).solution && !findRegions(lines).regions.some((each) => each.kind === "SOLUTION");
  if (!isWhole) return cutAnswers(lines, kind);
  return kind === "prose" ? [TEXT_PROMPT] : [CODE_PROMPT, RAISE];
}

/** Changes `notebook` in place. */
export function cutNotebook(notebook: StoredNotebook): StoredNotebook {
  const emptied = new Set<StoredCell>();
  for (const cell of allCells(notebook)) {
    const [before, after] = [cellText(cell), cutCell(cell)];
    const text = after.join("\n");
    if (text === before) continue;
    setLines(cell, after);
    if (!text.trim() && cell.cell_type !== "code") emptied.add(cell);
    // A pasted picture may be the answer, and a checksum lets a guess be tested.
    for (const name of Object.keys(cell.attachments ?? {})) {
      if (!text.includes(name) && !text.includes(encodeURIComponent(name))) delete cell.attachments?.[name];
    }
    delete nbgraderOf(cell).checksum;
  }
  notebook.cells &&= notebook.cells.filter((cell) => !emptied.has(cell));
  return notebook;
}

export const isMasterNotebook = (notebook: StoredNotebook): boolean =>
  allCells(notebook).some(
    (cell) => nbgraderOf(cell).solution || hasSolution(linesOf(cell), kindOfCell(cell)),
  );

function starterOfNotebook(path: string): string | undefined {
  const notebook = readCleanNotebook(path);
  if (!isMasterNotebook(notebook)) return;
  for (const [index, cell] of allCells(notebook).entries())
    requireBalanced(linesOf(cell), (line) => `${shownPath(path)}, cell ${index + 1}, line ${line}`);
  return formatNotebook(cutNotebook(notebook));
}

const NBGRADER_ANSWER =
  /^\s*(# ?%%.*nbgrader.*|\+\+\+.*nbgrader.*|:nbgrader:.*|(#\|)?\s*)"?solution"?: *true/i;
const CELL_EDGE = /^\s*(# ?%%|\+\+\+|```|:::)/;

/** Only markers are cut from a text notebook, so a cell that has nothing but nbgrader's flag would be handed out. */
function requireMarkedAnswers(lines: string[], path: string): void {
  for (const [index, line] of lines.entries()) {
    if (!NBGRADER_ANSWER.test(line)) continue;
    const rest = lines.slice(index + 1);
    const end = rest.findIndex((each) => CELL_EDGE.test(each));
    if (!hasSolution(end < 0 ? rest : rest.slice(0, end), "code cell"))
      throw new UsageError(
        `${shownPath(path)}:${index + 1}: This answer has no markers. Put BEGIN SOLUTION and END SOLUTION around it.`,
      );
  }
}

/** MyST's `{solution}` and `{solution-start}`, and Quarto's `::: {.solution}` and `::: {#sol-1}`. */
const SOLUTION_BLOCK =
  /^\s*(`{3,}|~{3,}|:{3,})\s*(?:\{solution(-start)?\}|\{[^}]*(?:\.solution(?![\w-])|#sol-)|solution\s*$)/;

/** The course's own tool may hide such a block on its pages, but students get the file itself. */
function requireMarkedBlocks(lines: string[], path: string): void {
  const { regions } = findRegions(lines);
  for (const [index, line] of lines.entries()) {
    const [, fence, isGated] = SOLUTION_BLOCK.exec(line) ?? [];
    if (!fence || regions.some(({ start, end }) => start < index && index < end)) continue;
    const rest = lines.slice(index + 1);
    const end = rest.findIndex((each) => (isGated ? each.includes("{solution-end}") : each.trim() === fence));
    const body = end < 0 ? rest : rest.slice(0, end);
    const isWaiting = body.every((each) => isPlaceholder(each) || /^\s*(:|```|~~~)/.test(each));
    if (!isWaiting && !hasSolution(body, "prose"))
      throw new UsageError(
        `${shownPath(path)}:${index + 1}: Students would get this solution block. Put BEGIN SOLUTION and END SOLUTION around it. If they should read it, make it another kind of block, such as a note.`,
      );
  }
}

function starterOfText(path: string): string | undefined {
  const { text, encoding } = decodeText(readFileSync(path));
  // The starter is written as UTF-8, so a script must no longer declare another encoding.
  const isRecoded = encoding !== "utf-8" && kindOfFile(path) === "script";
  const lines = (isRecoded ? text.replace(CODING_LINE, "$1utf-8") : text).split(/\r\n?|\n/);
  if (!hasSolution(lines, kindOfFile(path))) return;
  requireBalanced(lines, (line) => `${shownPath(path)}:${line}`);
  if (readerOf(path, lines.join("\n"))) {
    requireMarkedAnswers(lines, path);
    requireMarkedBlocks(lines, path);
  }
  return cutAnswers(lines, kindOfFile(path)).join(text.includes("\r\n") ? "\r\n" : "\n");
}

const cached = new WeakMap<object, Map<string, string>>();

/** The text of each starter that is cut from a master file, by its path in the exercise. */
export function cutStarters(manifest: Pick<Manifest, "folder">): Map<string, string> {
  const known = cached.get(manifest);
  if (known) return known;
  const starters = new Map<string, string>();
  const solution = join(manifest.folder, SOLUTION);
  for (const file of existsSync(solution) ? filesIn(solution) : []) {
    const path = join(solution, file);
    if (!MARKABLE.test(file) || isTaken(join(manifest.folder, file))) continue;
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) continue;
    const starter = isNotebook(file) ? starterOfNotebook(path) : starterOfText(path);
    if (starter !== undefined) starters.set(file, starter);
  }
  cached.set(manifest, starters);
  return starters;
}
