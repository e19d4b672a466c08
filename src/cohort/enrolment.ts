// Who is in the cohort, and what is known of each: from the submissions, the roster and an export.
import { brief, counted, listedUpTo } from "../base/prose.ts";
import { latestOf } from "./deadline.ts";
import { sheetOf } from "./lms/fill.ts";
import { matchStudents } from "./lms/match.ts";
import { LMS, nameAndIdOf } from "./lms/table.ts";
import type { Enrolment, PlatformExport, Run } from "./records.ts";
import { inRosterOrder, submissionOf, teamsOf } from "./roster.ts";
import { linkRoster } from "./roster-links.ts";
import { Lookup } from "./sheets/lookup.ts";
import { readRosterFile } from "./sheets/roster-file.ts";
import { Problems, type Warn } from "./sheets/sheet.ts";
import { localTimeNote, timeReader } from "./sheets/times.ts";
import { claimArchive, type Listing, repositoryOf } from "./submissions/listing.ts";

type Cohort = Pick<Run, "roster" | "enrolled" | "platform">;
type Settings = Pick<Run, "title" | "maxScore" | "conditions" | "exports">;

/** The roster's own `submitted` wins, and of two extensions the later. */
function addExportedTimes(
  cohort: Required<Pick<Cohort, "enrolled">> & Cohort,
  exported: PlatformExport,
  submissions: Listing["submissions"],
  run: Settings,
  warn?: Warn,
): void {
  const sheet = sheetOf(exported, run);
  if (!sheet.hasTimes) return;
  const matches = matchStudents(sheet, exported.platform, cohort);
  const readTime = timeReader(
    sheet.participants.flatMap(({ submitted = "", due = [] }) => [submitted, ...due]),
  );
  const problems = new Problems(exported.path);
  const advice = (column: string) =>
    `Export the file in English, or give the time under \`${column}\` in a --roster.`;
  for (const enrolment of cohort.enrolled) {
    const hasOwnDue = Boolean(enrolment.due);
    // The platform's time for a repository is that of a link to it, and commits may follow.
    const isRepository =
      !cohort.platform && repositoryOf(submissions.get(submissionOf(enrolment)) ?? { parts: [] });
    for (const { row, submitted, due = [], unclearDue } of matches.get(enrolment.student)?.rows ?? []) {
      const unread = (text: string, column: string) =>
        problems.add(row.line, `Cannot read the time ${brief(text)}. ${advice(column)}`);
      if (submitted && !isRepository)
        enrolment.submitted ??= readTime(submitted, "start") ?? unread(submitted, "submitted");
      const extensions = due.map(
        (text) => readTime(text, "end") ?? (hasOwnDue ? undefined : unread(text, "due")),
      );
      // An export may list everyone's due date, which is no extension.
      enrolment.due = latestOf(
        enrolment.due,
        ...extensions.filter((time = "") => time > (run.conditions.due ?? "")),
      );
      if (unclearDue && !hasOwnDue)
        problems.add(
          row.line,
          `This student has dates of their own, and any of them may be the due date: ${brief(unclearDue, 200)}. ${advice("due")}`,
        );
    }
  }
  problems.throwIfAny();
  warn?.(localTimeNote(exported.path));
}

/** The platform's export says which files in its download are those of a login. */
function loginFinder({ platform, submissions }: Listing, run: Settings) {
  const exported = run.exports?.find((each) => each.platform === platform);
  if (!platform || !exported) return undefined;
  const roster = [...submissions.keys()];
  const matches = matchStudents(sheetOf(exported, run), platform, { platform, roster });
  const rows = [...matches].flatMap(([submission, { rows }]) => rows.map((row) => ({ submission, ...row })));
  const byLogin = new Lookup(rows, ({ id, aliases }) => ["", id, ...aliases]);
  return (login: string): string | undefined => byLogin.one(login)?.submission;
}

function enrolRoster(path: string, listing: Listing, run: Settings, warn?: Warn): Enrolment[] {
  const rows = readRosterFile(path, warn, Boolean(run.conditions.due ?? run.conditions.before));
  const linking = { path, platform: listing.platform, submissionOfLogin: loginFinder(listing, run) };
  const link = (warn?: Warn) =>
    linkRoster(rows, { ...linking, submitters: [...listing.submissions.keys()], warn });
  // Whoever has no folder may have an archive beside the folders.
  for (const [at, { isAbsent }] of link().entries()) {
    const { student, github, group } = rows[at] ?? {};
    if (isAbsent) [student, github, group].some((name) => name && claimArchive(listing, name));
  }
  return link(warn);
}

/** A group hands in one piece of work, so one member's extension is everyone's. */
function shareDates(roster: string[], enrolled: Enrolment[]): void {
  const byStudent = new Map(enrolled.map((enrolment) => [enrolment.student, enrolment]));
  for (const team of teamsOf({ shard: { index: 1, count: 1 }, roster, enrolled })) {
    const members = team.flatMap((student) => byStudent.get(student) ?? []);
    for (const key of ["due", "submitted"] as const) {
      const time = latestOf(...members.map((member) => member[key]));
      for (const member of members) member[key] = time;
    }
  }
}

export function enrol(listing: Listing, rosterPath: string | undefined, run: Settings, warn?: Warn): Cohort {
  const { submissions, platform } = listing;
  const rows = rosterPath === undefined ? [] : enrolRoster(rosterPath, listing, run, warn);
  const { skipped } = listing;
  if (skipped.length > 0)
    warn?.(
      `Passing over ${counted(skipped.length, "file")} in no student's folder: ${listedUpTo(skipped, 10)}`,
    );
  const listed = new Map(rows.map((row) => [row.student, row]));
  const linked = new Set(rows.filter(({ isAbsent }) => !isAbsent).map(submissionOf));
  const unlisted = inRosterOrder([...submissions.keys()].filter((student) => !linked.has(student)));
  if (rosterPath !== undefined && unlisted.length > 0)
    warn?.(
      `Grading ${counted(unlisted.length, "student")} whom the roster lacks: ${listedUpTo(unlisted, 20)}`,
    );
  const roster = inRosterOrder([...listed.keys(), ...unlisted]);
  if (rosterPath === undefined && !platform && !run.exports) return { roster };

  const enrolled = roster.map((student): Enrolment => {
    const row = listed.get(student);
    const isNamed = platform && LMS[platform].hasFullNames && !row?.submission;
    const name = row?.name ?? (isNamed ? nameAndIdOf(student, platform).name : undefined);
    const isFlaggedLate = submissions.get(row?.submission ?? student)?.isFlaggedLate;
    return { ...row, student, name, isFlaggedLate };
  });
  const { before, due } = run.conditions;
  const early = rows.filter((row) => due && row.due && row.due < due).map(({ student }) => student);
  if (early.length > 0)
    warn?.(`The roster's \`due\` is earlier than --due, so --due holds for: ${listedUpTo(early, 20)}`);
  // An export's times are read only if there is a deadline to hold them against.
  if (before || due || rows.some((row) => row.due))
    for (const exported of run.exports ?? [])
      addExportedTimes({ roster, platform, enrolled }, exported, submissions, run, warn);
  shareDates(roster, enrolled);
  return { roster, platform, enrolled };
}
