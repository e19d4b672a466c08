// Which column of a grading worksheet is which. The headings are in the user's language, and a spreadsheet may
// have moved them. So a column is known by its English heading, or else by what its cells hold. Where those
// leave a choice, the order in `mod/assign/gradingtable.php` decides, if the file still has it.
import { headingKey, parseAmount } from "../sheets/sheet.ts";
import { parseMaximum } from "./lms.ts";

/** `Participant 12`. */
export const IDENTIFIER = /^(\D+)(\d+)$/;
/** `2027, 12:00`, or `2027, 12.00` as in Finland. */
export const YEAR_AND_CLOCK = /(?<!\d)\d{4}\D.*\d[:.h]\d\d/s;
export const NO =
  /^(no|nein|non|não|nee|nei|nej|ei|nie|ne|nem|nu|hayır|tidak|нет|ні|не|όχι|いいえ|否|아니[오요]|لا|לא)$/i;
const YES = /^(yes|ja|oui|s[iíì]m?|kyllä|jah|tak|[aá]no|igen|da|evet|ya|да|так|ναι|はい|是|예|نعم|כן)$/i;
const NAME_HEADING = /name|nom|naam|navn|namn|nimi/;
const DUE_HEADINGS = ["Due date", "Fälligkeitsdatum", "Abgabetermin", "Fecha de entrega", "Data de entrega"];

export interface WorksheetColumns {
  identifier: number;
  grade: number;
  maximum: number;
  /** The name, the address, the status, the group and the like. */
  facts: number[];
  name?: number;
  /** Those that may name a group. */
  groups: number[];
  /** Those that may tell of an extension. */
  statuses: number[];
  canBeChanged?: number;
  submitted?: number;
  due?: number;
  /** Dates of the assignment under headings that are not known. Moodle adds them once a student has an override. */
  unclearDates: number[];
}

/** A clause that says what is wrong with the file, or else its columns. `rows` are the participants'. */
export function findColumns(headings: string[], rows: string[][]): WorksheetColumns | string {
  const keys = headings.map(headingKey);
  const all = [...headings.keys()];
  const headed = (...names: string[]) => all.find((at) => names.map(headingKey).includes(keys[at] ?? ""));
  const cellsOf = (at: number): string[] => rows.map((row) => row[at] ?? "");
  const holding = (holds: (cell: string, first: string) => unknown): number[] =>
    all.filter((at) => cellsOf(at).every((cell) => holds(cell, rows[0]?.[at] ?? "")));
  const isEnglish = headed("Identifier") !== undefined;

  const numbered = holding(
    (cell, first) => IDENTIFIER.exec(cell)?.[1] === (IDENTIFIER.exec(first)?.[1] ?? 0),
  );
  // A login such as `user12` has that form too.
  const [identifier] =
    [
      all.filter((at) => at === headed("Identifier")),
      numbered,
      numbered.filter((at) => /^id$|^identi/.test(keys[at] ?? "")),
      numbered.filter((at) => at === 0 && !NAME_HEADING.test(keys[at] ?? "")),
    ].find(({ length }) => length === 1) ?? [];
  if (identifier === undefined) return "has no single column with cells like `Participant 12`";

  const constants = holding((cell, first) => cell === first && /^\d/.test(cell) && parseMaximum(cell) > 0);
  // `Nota` is in `Nota máxima`, and `Bewertung` is in `Zuletzt geändert (Bewertung)`.
  const mentions = (at: number, other: number): boolean =>
    at !== other && Boolean(keys[other]) && Boolean(keys[at]?.includes(keys[other] ?? ""));
  const numeric = holding((cell) => !cell || parseAmount(cell) !== undefined);
  const maximum =
    headed("Maximum grade") ??
    constants.findLast((at) => numeric.some((other) => mentions(at, other))) ??
    constants.findLast((at) => !all.some((other) => mentions(other, at))) ??
    constants.at(-1);
  if (maximum === undefined || headed("Scale") !== undefined)
    return "has no maximum grade, and only an assignment that is graded in points can be filled in";
  const mentioned = numeric.filter((at) => at !== maximum && all.some((other) => mentions(other, at)));
  const beside = identifier === 0 && numeric.includes(maximum - 1) ? maximum - 1 : undefined;
  const grade = headed("Grade") ?? (mentioned.length === 1 ? mentioned[0] : beside);
  if (grade === undefined)
    return "has its columns in another order than Moodle's, so the grade's is in doubt";
  const nameHeaded = all.find((at) => at !== identifier && NAME_HEADING.test(keys[at] ?? ""));
  const isInOrder = identifier === 0 && grade === maximum - 1 && grade > 1 && (nameHeaded ?? 0) < grade;

  const isTime = (cell: string): boolean => YEAR_AND_CLOCK.test(cell) && !/ - |\D: |：|\n/.test(cell);
  const times = holding((cell) => /^-?$/.test(cell) || isTime(cell)).filter((at) =>
    cellsOf(at).some(Boolean),
  );
  const due = headed(...DUE_HEADINGS);
  const dates = isInOrder && !isEnglish ? times.filter((at) => at < grade) : [];
  const modified = times.filter((at) => at !== due && !dates.includes(at));
  const ofSubmission = modified.filter((at) => !mentions(at, grade));
  const isSingledOut = ofSubmission.length === 1 && modified.length === 2;
  const byOrder = isInOrder && modified.length > 1 ? modified : [];
  const [submitted] = isEnglish ? [] : isSingledOut ? ofSubmission : byOrder;

  const canBeChanged =
    headed("Grade can be changed") ??
    holding((cell) => YES.test(cell) || NO.test(cell)).find((at) => at > maximum || mentions(at, grade));
  const known = [
    identifier,
    grade,
    maximum,
    canBeChanged,
    ...times,
    headed("Online text", "Feedback comments"),
  ];
  const facts = all.filter(
    (at) => !known.includes(at) && (at < grade || !isInOrder || headed("Status") === at),
  );
  const name = headed("Full name") ?? (isEnglish ? undefined : (nameHeaded ?? facts[0]));
  const only = (heading: string): number[] => all.filter((at) => at === headed(heading));
  return {
    identifier,
    grade,
    maximum,
    facts,
    name,
    groups: isEnglish ? only("Group") : facts.filter((at) => at !== name),
    statuses: isEnglish ? only("Status") : facts,
    canBeChanged,
    submitted: headed("Last modified (submission)") ?? submitted,
    due,
    unclearDates: due === undefined ? dates : [],
  };
}
