// Moodle's offline grading worksheet. Its headings are in the user's language, but `mod/assign/gradingtable.php`
// fixes their order: identifier, names, status, group, grade, maximum, time of submission, time of grading.
import { UsageError } from "../../base/errors.ts";
import type { PlatformExport } from "../records.ts";
import { findRows, parseAmount, trimmed } from "../sheets/sheet.ts";
import { type GradeSheet, type Participant, withLocalPart } from "./grade-sheet.ts";

/** `Participant 12`. */
const IDENTIFIER = /^\D+(\d+)$/;
const HAS_CLOCK = /\d:\d\d/;
/** `Submitted for grading - Extension granted until: Friday, 5 March 2027, 12:00 PM`. */
const EXTENSION = /(?:\D: |：)(.*\d:\d\d(?: ?[ap]m)?)/i;

export function readMoodleWorksheet({ path, text }: PlatformExport): GradeSheet {
  const refuse = (cause: string): never => {
    throw new UsageError(`--moodle ${path} ${cause}`);
  };
  const advice = "In the assignment, choose Download grading worksheet.";
  const { rows, at, separator } =
    findRows(path, text, (cells) => cells.length > 2 && cells.slice(0, 3).every(Boolean)) ??
    refuse(`is not a grading worksheet. ${advice}`);
  const headings = rows[at]?.cells.map(trimmed) ?? [];
  const students = rows
    .slice(at + 1)
    .map((row) => ({ row, texts: row.cells.map(trimmed) }))
    .filter(({ texts }) => IDENTIFIER.test(texts[0] ?? ""));
  if (students.length === 0) refuse(`has no row that starts like \`Participant 12\`. ${advice}`);
  const english = (heading: string): number | undefined =>
    [...headings.keys()].find((at) => headings[at]?.toLowerCase() === heading);
  const columnsWhere = (holds: (cell: string, first: string) => boolean): number[] =>
    [...headings.keys()].filter((at) =>
      students.every(({ texts }) => holds(texts[at] ?? "", students[0]?.texts[at] ?? "")),
    );

  const constant = columnsWhere((cell, first) => cell === first && parseAmount(cell) !== undefined).at(-1);
  const maximumColumn = english("grade") === undefined ? constant : english("maximum grade");
  const column = english("grade") ?? (maximumColumn ?? 0) - 1;
  if (column < 1 || english("scale") !== undefined)
    refuse("has no maximum grade. Only an assignment that is graded in points can be filled in.");
  const times = columnsWhere(
    (cell) => /^-?$/.test(cell) || (HAS_CLOCK.test(cell) && cell.length < 80),
  ).filter((at) => at > column);
  const firstTime = times.length > 1 && times[0] !== english("last modified (grade)") ? times[0] : undefined;
  const submittedColumn = english("last modified (submission)") ?? firstTime;

  const participants = students.map(({ row, texts }): Participant => {
    const [identifier = "", ...facts] = texts.slice(0, column);
    const timeAt = (at = -1): string | undefined => (HAS_CLOCK.test(texts[at] ?? "") ? texts[at] : undefined);
    return {
      row,
      name: facts[0] ?? "",
      label: facts.length > 1 ? `${facts[0]} (${identifier})` : identifier,
      id: IDENTIFIER.exec(identifier)?.[1] ?? "",
      aliases: [identifier, ...facts.flatMap(withLocalPart)],
      groups: facts.slice(1),
      submitted: timeAt(submittedColumn),
      due: facts.flatMap((cell) => EXTENSION.exec(cell)?.[1] ?? [])[0] ?? timeAt(english("due date")),
    };
  });
  const maximum = students[0]?.texts[maximumColumn ?? -1] ?? "";
  return { rows, separator, column, heading: headings[column] ?? "", maximum, participants };
}
