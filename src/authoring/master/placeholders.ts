// Tells the place for an answer from an answer.

import { createHash } from "node:crypto";
import type { StoredCell } from "../../run/submission/notebook.ts";
import { cellText, linesOf, nbgraderOf } from "../notebook-file.ts";

const PROMPT = /\b(your|type|write|add|insert)\b.*\b(code|answer|solution)\b.*\bhere\b|\bTODO\b/i;
const NO_ANSWER = /^\s*(pass|raise NotImplementedError\b.*|(return |[\w., ]+= *)?(\.\.\.|None))?\s*(#.*)?$/;

/** Whether a line only keeps the place of an answer. */
export const isPlaceholder = (line: string): boolean =>
  /^\s*#/.test(line) ? PROMPT.test(line) : NO_ANSWER.test(line) || (PROMPT.test(line) && !line.includes("#"));

/** Whether the cell is as nbgrader handed it out, whatever prompt the course chose. */
function hasOwnChecksum(cell: StoredCell): boolean {
  const { checksum, grade, grade_id: id, points = 0 } = nbgraderOf(cell);
  const worth = Number.isInteger(Number(points)) ? Number(points).toFixed(1) : String(points);
  const flags = grade ? `TrueTrueFalse${id}${worth}` : `FalseTrueFalse${id}`;
  return (
    checksum ===
    createHash("md5")
      .update(cellText(cell) + cell.cell_type + flags)
      .digest("hex")
  );
}

export const isUnanswered = (cell: StoredCell): boolean =>
  linesOf(cell).every(isPlaceholder) || hasOwnChecksum(cell);

/** Whether a statement or a line of text still waits for the answer. A comment may have been left above one. */
export const hasPlaceholder = (cell: StoredCell): boolean =>
  isUnanswered(cell) || linesOf(cell).some((line) => /^\s*[^\s#]/.test(line) && isPlaceholder(line));
