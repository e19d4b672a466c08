// Who is in the cohort, and what is known of each: from the submissions, the roster and a Moodle worksheet.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { brief, counted, listedUpTo } from "../base/prose.ts";
import type { Enrolment, Run } from "./records.ts";
import { inRosterOrder } from "./roster.ts";
import { readRosterFile } from "./sheets/roster-file.ts";
import { Problems, type Warn } from "./sheets/sheet.ts";
import { localTimeNote, timeReader } from "./sheets/times.ts";
import { splitStudent } from "./submissions/download-names.ts";
import { claimArchive, type Listing } from "./submissions/listing.ts";
import { sheetOf } from "./upload/fill.ts";
import { matchStudents } from "./upload/match.ts";

type Cohort = Pick<Run, "roster" | "enrolled" | "platform">;
type Settings = Pick<Run, "title" | "maxScore" | "conditions" | "exports">;

/** The roster's own dates win. The worksheet's are read only if there is a deadline to hold them against. */
function addMoodleDates(
  cohort: Required<Pick<Cohort, "enrolled">> & Cohort,
  submissions: Listing["submissions"],
  run: Settings,
  warn?: Warn,
): void {
  const exported = run.exports?.find(({ platform }) => platform === "moodle");
  const { before, due } = run.conditions;
  if (!exported || !(before || due || cohort.enrolled.some((each) => each.due))) return;
  const matches = matchStudents(sheetOf(exported, run).participants, "moodle", cohort);
  const readTime = timeReader([...matches.values()].flat().map(({ submitted = "" }) => submitted));
  const problems = new Problems(exported.path);
  for (const enrolment of cohort.enrolled) {
    const [participant] = matches.get(enrolment.student) ?? [];
    // Moodle's time for a repository is that of a link to it, and commits may follow.
    const { parts = [] } = submissions.get(enrolment.student) ?? {};
    const isRepository = !cohort.platform && parts.some(({ from }) => existsSync(join(from, ".git")));
    for (const key of isRepository ? (["due"] as const) : (["submitted", "due"] as const)) {
      const text = participant?.[key];
      if (!text || enrolment[key]) continue;
      const advice = `Export the worksheet in English, or give the time under \`${key}\` in a --roster.`;
      enrolment[key] =
        readTime(text, "start") ??
        problems.add(participant.row.line, `Cannot read the time ${brief(text)}. ${advice}`);
      // The worksheet may list everyone's due date, which must not shorten a later `--due`.
      if (key === "due" && due && (enrolment.due ?? "") < due) enrolment.due = undefined;
    }
  }
  problems.throwIfAny();
  warn?.(localTimeNote(exported.path));
}

export function enrol(listing: Listing, rosterPath: string | undefined, run: Settings, warn?: Warn): Cohort {
  const { submissions, platform } = listing;
  const rows =
    rosterPath === undefined ? [] : readRosterFile(rosterPath, [...submissions.keys()], platform, warn);
  for (const row of rows) if (row.isAbsent && claimArchive(listing, row.student)) row.isAbsent = undefined;
  const { skipped } = listing;
  if (skipped.length > 0)
    warn?.(
      `Passing over ${counted(skipped.length, "file")} in no student's folder: ${listedUpTo(skipped, 10)}`,
    );
  const listed = new Map(rows.map((row) => [row.student, row]));
  const unlisted = inRosterOrder([...submissions.keys()].filter((student) => !listed.has(student)));
  if (rosterPath !== undefined && unlisted.length > 0)
    warn?.(
      `Grading ${counted(unlisted.length, "student")} whom the roster lacks: ${listedUpTo(unlisted, 20)}`,
    );
  const roster = inRosterOrder([...listed.keys(), ...unlisted]);
  if (rosterPath === undefined && !platform && !run.exports) return { roster };

  const enrolled = roster.map((student): Enrolment => {
    const row = listed.get(student);
    const name = row?.name ?? (platform === "moodle" ? splitStudent(student).name : undefined);
    return { ...row, student, name, isFlaggedLate: submissions.get(student)?.isFlaggedLate };
  });
  addMoodleDates({ roster, platform, enrolled }, submissions, run, warn);
  return { roster, platform, enrolled };
}
