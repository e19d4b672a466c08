// Turns a platform's own export into the file that uploads the grades.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { brief, counted, listedUpTo, type Prose } from "../../base/prose.ts";
import { present } from "../../report/document/document.ts";
import { formatPoints, samePoints } from "../../report/score.ts";
import type { PlatformExport, Run } from "../records.ts";
import { type Cell, readSheetText, type Warn } from "../sheets/sheet.ts";
import type { Standing } from "../standing.ts";
import { type ExerciseFacts, type GradeSheet, type Participant, parseMaximum } from "./lms.ts";
import { matchStudents } from "./match.ts";
import { PLATFORM_NAMES, type Platform } from "./platforms.ts";
import { LMS } from "./table.ts";

export interface ExportOptions extends Partial<Record<Platform, string>> {
  canvasColumn?: string;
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

export const sheetOf = (exported: PlatformExport, exercise: ExerciseFacts): GradeSheet =>
  LMS[exported.platform].readExport(exported, exercise);

/** Reads the exports that the flags name, in place of a run's own. Refuses now what could not be filled in later. */
export function readExports(
  options: ExportOptions,
  run: ExerciseFacts & Pick<Run, "exports">,
  warn?: Warn,
): PlatformExport[] | undefined {
  const given = PLATFORM_NAMES.flatMap((platform): PlatformExport[] => {
    const path = options[platform];
    if (path === undefined) return [];
    const text = readSheetText(path, `--${platform}`, warn);
    const mark = FIRST_BYTE_OF_A_MARK.includes(readFileSync(path)[0] ?? 0) ? "\ufeff" : "";
    return [{ platform, path, text: mark + text }];
  });
  return (given.length > 0 ? given : run.exports)?.map((each) => {
    const exported = { ...each, column: options.canvasColumn ?? each.column };
    sheetOf(exported, run);
    return { ...exported, path: resolve(each.path) };
  });
}

/** With the byte-order mark and the line ends of the `original`. */
function write(rows: Cell[][], separator: string, original: string): string {
  const cell = ({ text, isQuoted }: Cell): string =>
    isQuoted || text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const [lineEnd = "\n"] = /\r\n?|\n/.exec(original) ?? [];
  return (
    (original.startsWith("\ufeff") ? "\ufeff" : "") +
    rows.map((cells) => cells.map(cell).join(separator)).join(lineEnd) +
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
  const matches = matchStudents(sheet, platform, run);
  const [grades, skipped] = [new Map<Participant, string>(), new Map<string, string[]>()];
  const skip = (reason: string, name: string): void => {
    skipped.set(reason, [...(skipped.get(reason) ?? []), brief(name)]);
  };

  const [doubts, capped]: [Prose[], Prose[]] = [[], []];

  for (const { student, status, score = 0, hasMarks } of standings) {
    const { rows = [], doubt } = matches.get(student) ?? {};
    const reason = status === "absent" && hasMarks ? undefined : WHY_NO_GRADE[status];
    const earned = Number((isScaled ? (score / run.maxScore) * maximum : score).toFixed(2));
    const points = sheet.isCapped ? Math.min(earned, maximum) : earned;
    if (doubt) doubts.push(`  ${rows.length > 0 ? "Look at" : "Left out"} ${brief(student)}: ${doubt}.`);
    else if (rows.length === 0) skip("matched to no row", student);
    for (const participant of rows) {
      const { lockedBy = reason } = participant;
      if (lockedBy) skip(lockedBy, rows.length > 1 ? participant.label : student);
      else grades.set(participant, String(points).replace(".", decimalSign));
    }
    if (points < earned && rows.some((row) => grades.has(row))) capped.push(`${brief(student)} (${earned})`);
  }
  const matched = new Set([...matches.values()].flatMap(({ rows }) => rows));
  for (const participant of sheet.participants)
    if (!matched.has(participant)) skip("matched to no submission", participant.label);

  const isInDoubt = [...matches.values()].some(({ rows, doubt }) => doubt && rows.length === 0);
  const scaling = isScaled
    ? `, scaled from ${formatPoints(run.maxScore)} points to ${formatPoints(maximum)}`
    : "";
  const { rows, advice = [] } = sheet.upload(grades);
  const summary = present(
    `Filled in ${counted(grades.size, "grade")} under ${brief(sheet.heading)}${scaling}.`,
    [...skipped].map(
      ([reason, names]) =>
        `  Left out, ${reason}: ${listedUpTo(names, reason.startsWith("matched") ? names.length : MOST_NAMES)}`,
    ),
    capped.length > 0 &&
      `  Lowered to ${formatPoints(maximum)}, since a higher grade would be ignored: ${listedUpTo(capped, MOST_NAMES)}`,
    doubts,
    isInDoubt && "  A `login` column in the --roster settles which row is a student's.",
    advice.map((sentence) => `  ${sentence}`),
  );
  return { platform, text: write(rows, sheet.separator, exported.text), summary };
}
