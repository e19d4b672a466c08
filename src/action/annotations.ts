import { readFileSync, realpathSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { type AnnotationProperties, error, warning } from "@actions/core";
import { unlessItThrows } from "../base/errors.ts";
import { isWithin } from "../base/paths.ts";
import { shorten } from "../base/prose.ts";
import { decodeText } from "../base/text.ts";
import { isNotebook } from "../manifest/manifest.ts";
import { plainLine } from "../report/check-text.ts";
import type { WordedFeedback } from "../report/feedback-schema.ts";
import { words } from "../report/messages/words.ts";
import { printable } from "../report/printable.ts";
import { type FailedCheck, problemsOf, unreportedCells } from "../report/problems.ts";
import type { Report } from "../report/report-schema.ts";
import { shownName } from "../report/score.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import { openNotebook } from "../run/submission/notebook.ts";
import type { Exercise } from "./inputs.ts";

/**
 * Finds a cell's line in the notebook's file, where Jupyter, VS Code and Colab all store one line of
 * code per line of JSON. The place is read back before it is believed, so any other layout gives none.
 */
export function notebookLines(bytes: Uint8Array): (cell: number, line: number) => number | undefined {
  const { text } = decodeText(bytes);
  const cells = unlessItThrows(() => openNotebook(bytes).stored.cells);
  const rows = text.split("\n");
  // Outputs and metadata may have a `source` of their own, but not at the depth of `cell_type`.
  const indent = rows.find((row) => /^\s+"cell_type":/.test(row))?.match(/^\s+/)?.[0];
  const starts = rows.flatMap((row, index) => (row.startsWith(`${indent}"source":`) ? [index] : []));
  return (cell, line) => {
    const [start, source] = [starts[cell - 1], cells?.[cell - 1]?.source];
    if (start === undefined || starts.length !== cells?.length || !Array.isArray(source)) return undefined;
    const lines = source.slice(0, line);
    const isOnePerRow = lines.every((code, index) => {
      const form = index < line - 1 ? /^[^\n]*\n$/ : /^/;
      const row = rows[start + 1 + index]?.replace(/,\s*$/, "") ?? "";
      return unlessItThrows(() => JSON.parse(row)) === code && form.test(code);
    });
    return line > 0 && lines.length === line && isOnePerRow ? start + 1 + line : undefined;
  };
}

/** GitHub keeps ten of each level, and the last is for the step's own message. */
const MOST_PER_LEVEL = 9;
const MOST_CHARACTERS = 4000;
/** GitHub shows no diff of a larger file, so there is no line to mark. */
const MOST_NOTEBOOK_BYTES = 10 * 1024 ** 2;

function lineInNotebook(folder: string, { file, cell, line = 1 }: Place): number | undefined {
  try {
    const path = realpathSync(join(folder, file));
    const found = statSync(path);
    if (!cell || !isWithin(realpathSync(folder), path) || !found.isFile()) return undefined;
    return found.size > MOST_NOTEBOOK_BYTES ? undefined : notebookLines(readFileSync(path))(cell, line);
  } catch {
    // A job that only publishes need not have a checkout.
    return undefined;
  }
}

function positionOf({ folder, path }: Exercise, place: Place | undefined): AnnotationProperties {
  // Leaves out names such as `<setup>`, and whatever a forged report may point to.
  if (!place || path === undefined || /^[</]|(^|\/)\.\.(\/|$)|[\\\p{Cc}]/u.test(place.file)) return {};
  const line = isNotebook(place.file) ? lineInNotebook(folder, place) : place.line;
  return { file: posix.join(path, place.file), startLine: line && line > 0 ? line : undefined };
}

function messageFor(
  { message, details = [], suggestion, diagnosis, place }: Omit<WordedFeedback, "cause" | "symptom">,
  hint?: string,
): string {
  const cell = place?.cell && words("action/in-cell", { cell: place.cell, line: place.line || undefined });
  const lines = [
    cell,
    message,
    ...details.slice(0, 3),
    suggestion,
    diagnosis,
    hint && `${words("report/hint")} ${hint}`,
  ];
  return shorten(printable(lines.filter(Boolean).join("\n")), MOST_CHARACTERS);
}

interface LineRemark {
  title: string;
  message: string;
  place?: Place;
}

function findingsOf({ check, feedback }: FailedCheck): LineRemark[] {
  return (feedback?.findings ?? []).map(({ place, rule, message }) => ({
    title: words("lint/annotation", { name: plainLine(shownName(check)), rule }),
    message: messageFor({ message, place }),
    place,
  }));
}

function problemRemark({ task, check, test, feedback }: FailedCheck): LineRemark[] {
  if (!feedback || feedback.findings || check.outcome === "skipped") return [];
  const title = words("action/failed", { name: plainLine(test ?? shownName(check)) });
  const place = feedback.place ?? (task.file ? { file: task.file } : undefined);
  return [{ title, message: messageFor(feedback, check.hint), place }];
}

/**
 * Marks the student's lines: one error per cause, and a warning for a failed cell that cost nothing.
 * The findings of `lint` checks take whatever room is left. Notices are kept for the score, which Classroom reads there.
 */
export function annotate(report: Report, exercise: Exercise): void {
  const problems = problemsOf(report);
  const cells = unreportedCells(report, problems).map((feedback) => ({
    title: words("action/cell-failed"),
    message: messageFor(feedback),
    place: feedback.place,
  }));
  const findings = problems.flat().flatMap(findingsOf);
  const levels: [typeof error, LineRemark[]][] = [
    [error, problems.flatMap(([first]) => problemRemark(first))],
    [warning, cells],
  ];
  for (const [write, own] of levels) {
    const remarks = [...own, ...findings.splice(0, MOST_PER_LEVEL - own.length)];
    for (const { title, message, place } of remarks.slice(0, MOST_PER_LEVEL))
      write(message, { title: shorten(printable(title), 200), ...positionOf(exercise, place) });
  }
}
