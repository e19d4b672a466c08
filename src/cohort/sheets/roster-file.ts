import { UsageError } from "../../base/errors.ts";
import { brief, code } from "../../base/prose.ts";
import type { DayPart } from "../deadline.ts";
import type { Enrolment } from "../records.ts";
import { repositoryIn } from "../repositories.ts";
import { headingKey, Problems, readEntries, type SheetEntry, type Warn } from "./sheet.ts";
import { hasOffset, localTimeNote, timeReader, whyNoTime } from "./times.ts";

/** As the instructor wrote it. */
export interface RosterRow extends Omit<Enrolment, "submission" | "isAbsent"> {
  line: number;
}

/** Headings, as `headingKey` gives them, that are a column of times by another name. */
const SYNONYMS = {
  due: /^(extension(until|to)?|extended(until|to)|(extended|new)?(due|deadline))(at|on|by)?(date)?(time)?$/,
  submitted:
    /^(datesubmitted|(submitted|handedin|turnedin)(at|on)?(date)?(time)?|submission(date|time|datetime))$/,
};
/** Headings that may be about either time. */
const HINTS = {
  due: /extension|extended|deadline|^due|due(date)?$|grace|(late|slip|extra)(days|hours)|pr[oó]rroga|p[lr]azo/,
  submitted: /submi[st]|timestamp|entreg/,
};
const SAYS_NO = /^([-–—?0]*|#?n\/a|none|no?|não|false)$/i;

const DATE = /\d[-/.]\d+[-/.]\d|\d{4}\D+\d|\d\D+\d{4}|\d-\p{L}+-\d/u;

const isAbout = (column: keyof typeof HINTS, heading: string): boolean =>
  !heading.startsWith("#") && [SYNONYMS, HINTS].some((forms) => forms[column].test(headingKey(heading)));

type Entry = SheetEntry<"student" | "due" | "submitted">;

/** A time under another heading must not be passed over, since the student would be late. Fills in those that are certain. */
function takeOtherTimes(entries: Entry[], problems: Problems): void {
  for (const column of ["due", "submitted"] as const) {
    const fitting = Object.keys(entries[0]?.others ?? {}).filter((each) => isAbout(column, each));
    const synonyms = fitting.filter((heading) => SYNONYMS[column].test(headingKey(heading)));
    const open = (heading: string) =>
      entries.filter(({ values, others }) => !values[column] && !SAYS_NO.test(others[heading] ?? ""));
    const [only] = synonyms.length === 1 ? synonyms : [];
    for (const { values, others } of only ? open(only) : [])
      if (only && DATE.test(others[only] ?? "")) values[column] = others[only] ?? "";
    for (const heading of fitting) {
      // An extension may be a number of days, or a yes. Of a submission, only a time matters.
      const row = open(heading).find(({ others }) => column === "due" || DATE.test(others[heading] ?? ""));
      if (row)
        problems.add(
          row.line,
          `${brief(row.others[heading] ?? "")} under ${brief(heading)} may decide whether ${brief(row.values.student)} is late, or may be a note of yours. ` +
            `If it counts, write a time like 2027-03-05 23:59 under ${code(column)}. If not, put # before its heading.`,
        );
    }
  }
}

/** `hasDeadline` says whether the run has one for the whole class. */
export function readRosterFile(path: string, warn?: Warn, hasDeadline = false): RosterRow[] {
  const optional = ["name", "due", "submitted", "github", "login", "group", "repository"] as const;
  const mayUse = (heading: string) =>
    hasDeadline &&
    !heading.startsWith("#") &&
    Object.values(SYNONYMS).some((form) => form.test(headingKey(heading)));
  const entries = readEntries(
    path,
    "--roster",
    { required: ["student"], optional: [...optional], mayUse },
    warn,
  );
  if (entries.length === 0) throw new UsageError(`--roster ${path} names no student.`);
  const problems = new Problems(path);
  if (hasDeadline) takeOtherTimes(entries, problems);
  const times = entries.flatMap(({ values }) => [values.due, values.submitted]).filter(Boolean);
  const readTime = timeReader(times);

  const rows = entries.map(({ line, values }): RosterRow => {
    const timeOf = (text: string, dayPart: DayPart): string | undefined =>
      text ? (readTime(text, dayPart) ?? problems.add(line, `${brief(text)} ${whyNoTime(text)}`)) : undefined;
    // People write a dash or `n/a` where a student has no group or account.
    const given = (text: string): string | undefined =>
      /^([-–—?]*|#?n\/a|none)$/i.test(text) ? undefined : text;
    if (!values.student) problems.add(line, "The row has no `student`.");
    const repository = repositoryIn(values.repository);
    if (given(values.repository) && !repository)
      warn?.(
        `${path}:${line}: not using the repository ${brief(values.repository)}. Write it like OWNER/NAME.`,
      );
    return {
      line,
      student: values.student,
      name: values.name || undefined,
      due: timeOf(values.due, "end"),
      submitted: timeOf(values.submitted, "start"),
      github: given(values.github)?.replace(/^(@|(https?:\/\/)?(www\.)?github\.com\/)|\/$/gi, ""),
      login: given(values.login),
      group: given(values.group),
      repository,
    };
  });
  problems.throwIfAny();
  if (!times.every(hasOffset)) warn?.(localTimeNote(path));
  return rows;
}
