import { join } from "node:path";
import { Cancelled, cancellation } from "../base/cancellation.ts";
import { exitCodes } from "../base/errors.ts";
import { counted, formatCount } from "../base/prose.ts";
import { type GradeOptions, gradeCohort } from "../cohort/grade.ts";
import { mergeShards } from "../cohort/merge.ts";
import { GRADEBOOK_FILE, PAGE_FILE } from "../cohort/publish.ts";
import { ranked, type Tally } from "../cohort/tally.ts";
import { printable } from "../report/printable.ts";
import { progressBar } from "./progress-bar.ts";
import { tell } from "./tell.ts";

export type GradeFlags = Omit<GradeOptions, "submissions" | "manifestPath"> & { manifest: string };

const MOST_STUDENTS = 20;
const MOST_CHECKS = 5;

/** A check that all fail is more often the exercise's fault than theirs. */
function tellOfUnpassed({ checks, scores }: Tally): void {
  const unpassed = checks.filter(({ passed }) => passed === 0);
  if (scores.length < 2 || unpassed.length === 0) return;
  tell(`No one passed ${counted(unpassed.length, "check")}. Look into that before you hand out grades:`);
  for (const { task, name, groups } of unpassed.slice(0, MOST_CHECKS)) {
    const [commonest] = ranked(groups);
    tell(
      `  ${task}, ${name}${commonest ? `: ${commonest.symptom} (${counted(commonest.rows.length, "student")})` : ""}`,
    );
  }
}

function tellOfStudents(students: Tally["doubted"], what: string): void {
  if (students.length > 0) tell(`${counted(students.length, "student")} ${what}:`);
  for (const { student, note } of students.slice(0, MOST_STUDENTS)) tell(`  ${student}: ${note}`);
  if (students.length > MOST_STUDENTS) tell("  The gradebook's `note` column has the others.");
}

function conclude(headline: string, tally: Tally, out: string): number {
  const { faults, doubted, gaps } = tally;
  console.log(
    printable(`${headline}\nGradebook: ${join(out, GRADEBOOK_FILE)}\nOverview:  ${join(out, PAGE_FILE)}`),
  );
  tellOfUnpassed(tally);
  tellOfStudents(doubted, "lost points, and may have the answer in something that was not graded");
  if (gaps.size > 0) tell(`Confinement was not full. ${[...gaps].join(" ")}`);
  tellOfStudents(faults, 'could not be graded; the gradebook says "fault" and gives no score');
  return faults.length === 0 ? exitCodes.passed : exitCodes.fault;
}

export async function runGrade(submissions: string, { manifest, ...flags }: GradeFlags): Promise<number> {
  const watching = { onProgress: tell, onStudent: progressBar(process.stderr), signal: cancellation() };
  try {
    const { count, tally } = await gradeCohort({
      ...flags,
      ...watching,
      submissions,
      manifestPath: manifest,
    });
    const graded = counted(tally.scores.length - count.unchanged, "student");
    const kept = count.unchanged > 0 ? `; ${formatCount(count.unchanged)} had not changed` : "";
    return conclude(`Graded ${graded}${kept}.`, tally, flags.out);
  } catch (error) {
    if (error instanceof Cancelled) tell("\nStopped. The same command goes on from here.");
    throw error;
  }
}

export async function runMerge(folders: string[], out: string): Promise<number> {
  const tally = await mergeShards(folders, { out, onProgress: tell });
  return conclude(
    `Merged ${counted(tally.students, "student")} from ${counted(folders.length, "shard")}.`,
    tally,
    out,
  );
}
