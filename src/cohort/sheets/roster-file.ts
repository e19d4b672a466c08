import { UsageError } from "../../base/errors.ts";
import { brief } from "../../base/prose.ts";
import type { DayPart } from "../deadline.ts";
import type { Enrolment } from "../records.ts";
import { repositoryIn } from "../repositories.ts";
import { Problems, readEntries, type Warn } from "./sheet.ts";
import { hasOffset, localTimeNote, timeReader, whyNoTime } from "./times.ts";

/** As the instructor wrote it. */
export interface RosterRow extends Omit<Enrolment, "submission" | "isAbsent"> {
  line: number;
}

export function readRosterFile(path: string, warn?: Warn): RosterRow[] {
  const optional = ["name", "due", "submitted", "github", "login", "group", "repository"] as const;
  const entries = readEntries(path, "--roster", { required: ["student"], optional: [...optional] }, warn);
  if (entries.length === 0) throw new UsageError(`--roster ${path} names no student.`);
  const times = entries.flatMap(({ values }) => [values.due, values.submitted]).filter(Boolean);
  const readTime = timeReader(times);
  const problems = new Problems(path);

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
