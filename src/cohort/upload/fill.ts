// Fills the grades into a platform's own export, and leaves every other cell as it is.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { brief, counted, listedUpTo, type Prose } from "../../base/prose.ts";
import { formatPoints, samePoints } from "../../report/score.ts";
import type { Standing } from "../publish.ts";
import type { PlatformExport, Run } from "../records.ts";
import { type Cell, readSheetText, type Warn } from "../sheets/sheet.ts";
import type { Platform } from "../submissions/download-names.ts";
import { readCanvasGradebook } from "./canvas.ts";
import { type GradeSheet, parseMaximum } from "./grade-sheet.ts";
import { matchStudents } from "./match.ts";
import { readMoodleWorksheet } from "./moodle.ts";

export interface ExportOptions {
  canvas?: string;
  canvasColumn?: string;
  moodle?: string;
}

export interface Filled {
  platform: Platform;
  text: string;
  /** What was filled in, and for whom nothing was. */
  summary: Prose[];
}

const MOST_NAMES = 60;
const FIRST_BYTE_OF_A_MARK = [0xef, 0xfe, 0xff];
const WHY_NO_GRADE = {
  graded: undefined,
  unmarked: "not fully marked",
  absent: "absent",
  fault: "not graded",
};

export function sheetOf(exported: PlatformExport, run: Pick<Run, "title" | "maxScore">): GradeSheet {
  return { canvas: readCanvasGradebook, moodle: readMoodleWorksheet }[exported.platform](exported, run);
}

/** Reads the files of `--canvas` and `--moodle`, and refuses now what could not be filled in later. */
export function readExports(
  options: ExportOptions,
  run: Pick<Run, "title" | "maxScore">,
  warn?: Warn,
): PlatformExport[] | undefined {
  const exports = (["canvas", "moodle"] as const).flatMap((platform): PlatformExport[] => {
    const path = options[platform];
    if (path === undefined) return [];
    const text = readSheetText(path, `--${platform}`, warn);
    const mark = FIRST_BYTE_OF_A_MARK.includes(readFileSync(path)[0] ?? 0) ? "\ufeff" : "";
    const exported = { platform, path, text: mark + text, column: options.canvasColumn };
    sheetOf(exported, run);
    return [{ ...exported, path: resolve(path) }];
  });
  return exports.length > 0 ? exports : undefined;
}

function write({ rows, separator }: GradeSheet, original: string): string {
  const cell = ({ text, isQuoted }: Cell): string => (isQuoted ? `"${text.replaceAll('"', '""')}"` : text);
  const [lineEnd = "\n"] = /\r\n?|\n/.exec(original) ?? [];
  const lines = rows.map(({ cells }) => cells.map(cell).join(separator));
  return (
    (original.startsWith("\ufeff") ? "\ufeff" : "") +
    lines.join(lineEnd) +
    (/[\r\n]$/.test(original) ? lineEnd : "")
  );
}

export function fillExport(exported: PlatformExport, run: Run, standings: Standing[]): Filled {
  const { platform } = exported;
  const sheet = sheetOf(exported, run);
  const maximum = parseMaximum(sheet.maximum);
  const isScaled = maximum > 0 && run.maxScore > 0 && !samePoints(maximum, run.maxScore);
  // Moodle reads numbers in the user's language.
  const decimalSign = /,\d+$/.test(sheet.maximum) ? "," : ".";
  const matches = matchStudents(sheet.participants, platform, run);
  const skipped = new Map<string, string[]>();
  const skip = (reason: string, name: string): void => {
    skipped.set(reason, [...(skipped.get(reason) ?? []), name]);
  };

  let count = 0;
  for (const { student, status, score = 0, hasMarks } of standings) {
    const rows = matches.get(student) ?? [];
    const reason = status === "absent" && hasMarks ? undefined : WHY_NO_GRADE[status];
    const points = Number((isScaled ? (score / run.maxScore) * maximum : score).toFixed(2));
    const text = String(points).replace(".", decimalSign);
    if (rows.length === 0) skip("matched to no row", student);
    for (const { row, lockedBy = reason } of rows) {
      if (lockedBy) {
        skip(lockedBy, student);
        continue;
      }
      while (row.cells.length < sheet.column) row.cells.push({ text: "", isQuoted: false });
      row.cells[sheet.column] = {
        text,
        isQuoted: row.cells[sheet.column]?.isQuoted || text.includes(sheet.separator),
      };
      count++;
    }
  }
  const matched = new Set([...matches.values()].flat());
  for (const participant of sheet.participants)
    if (!matched.has(participant)) skip("matched to no submission", participant.label);

  const scaling = isScaled
    ? `, scaled from ${formatPoints(run.maxScore)} points to ${formatPoints(maximum)}`
    : "";
  const summary = [
    `Filled in ${counted(count, "grade")} under ${brief(sheet.heading)}${scaling}.`,
    ...[...skipped].map(
      ([reason, names]) =>
        `  Left out, ${reason}: ${listedUpTo(
          names.map((name) => brief(name)),
          reason.startsWith("matched") ? names.length : MOST_NAMES,
        )}`,
    ),
  ];
  return { platform, text: write(sheet, exported.text), summary };
}
