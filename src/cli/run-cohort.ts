import { join } from "node:path";
import { Cancelled, cancellation } from "../base/cancellation.ts";
import { exitCodes } from "../base/errors.ts";
import { counted, formatCount, listedUpTo } from "../base/prose.ts";
import type { GradeChange } from "../cohort/changes.ts";
import { type GradeOptions, gradeCohort } from "../cohort/grade.ts";
import { type MergeOptions, mergeShards } from "../cohort/merge.ts";
import { CHANGES_FILE, GRADEBOOK_FILE, MARKING_FILE, PAGE_FILE } from "../cohort/output-files.ts";
import { ranked } from "../cohort/page/groups.ts";
import type { Published } from "../cohort/publish.ts";
import type { Standing } from "../cohort/standing.ts";
import type { Tally } from "../cohort/tally.ts";
import { formatPoints } from "../report/score.ts";
import { progressBar } from "./progress-bar.ts";
import { say, tell } from "./say.ts";

export type GradeFlags = Omit<GradeOptions, "submissions" | "manifestPath"> & { manifest: string };

const LABELS = new Map([
  [GRADEBOOK_FILE, "Gradebook:"],
  [PAGE_FILE, "Overview: "],
  [MARKING_FILE, "Marking:  "],
  [CHANGES_FILE, "Changes:  "],
]);
const MOST_STUDENTS = 20;
const MOST_CHECKS = 5;

/** A check that all fail is more often the exercise's fault than theirs. */
function warnOfUnpassed({ checks, checkedScores }: Tally): void {
  const unpassed = checks.filter(({ passed }) => passed === 0);
  if (checkedScores.length < 2 || unpassed.length === 0) return;
  tell(`No one passed ${counted(unpassed.length, "check")}. Look into that before you hand out grades:`);
  for (const { task, name, groups } of unpassed.slice(0, MOST_CHECKS)) {
    const [commonest] = ranked(groups);
    tell(
      `  ${task}, ${name}${commonest ? `: ${commonest.symptom} (${counted(commonest.rows.length, "student")})` : ""}`,
    );
  }
}

function listStudents(students: Tally["doubted"], what: string): void {
  if (students.length > 0) tell(`${counted(students.length, "student")} ${what}:`);
  for (const { student, note } of students.slice(0, MOST_STUDENTS)) tell(`  ${student}: ${note}`);
  if (students.length > MOST_STUDENTS) tell("  The gradebook's `note` column has the others.");
}

/** The students whom the instructor should know about, by the heading of their list. */
const NOTEWORTHY: Record<string, (standing: Standing) => unknown> = {
  Late: ({ handedIn }) => handedIn === "late",
  "Have work after --before, which was not graded": ({ hasLaterWork }) => hasLaterWork,
  "Graded on an earlier commit, which earns more than their last one in time": ({ isFromEarlierCommit }) =>
    isFromEarlierCommit,
  "Have an earlier commit that earns more, which counts if you add --due with the time of --before": ({
    betterCommit,
  }) => betterCommit,
  "Would earn more by the date on which a commit was first written, as the gradebook's note says": ({
    isRedated,
  }) => isRedated,
  "Have their points from a commit that someone else wrote, and that another student has too": ({
    isForeign,
  }) => isForeign,
  "Not dated by git, the roster or --moodle, so never late": ({ isUndated }) => isUndated,
  "Handed in no work of their own": ({ handedIn }) => handedIn === "empty",
  "On the roster, but absent": ({ status }) => status === "absent",
  "Changed an answer since it was marked": ({ hasChanged }) => hasChanged,
  "The checker itself failed on a check, so look by hand at": ({ hasCheckerFailed }) => hasCheckerFailed,
};

function nameStudents(standings: Standing[]): void {
  for (const [what, isMeant] of Object.entries(NOTEWORTHY)) {
    const names = standings.filter(isMeant).map(({ student }) => student);
    if (names.length > 0) tell(`${what} (${formatCount(names.length)}): ${listedUpTo(names, MOST_STUDENTS)}`);
  }
}

/** Grades that fell come first, since those students will ask. */
function listChanges(changes: GradeChange[]): void {
  const gain = ({ before = 0, after = 0 }: GradeChange): number => after - before;
  const lower = changes.filter((change) => gain(change) < 0).length;
  const points = (score?: number): string => (score === undefined ? "none" : formatPoints(score));
  tell(
    changes.length === 0
      ? "No earlier grade changed."
      : `${counted(changes.length, "grade")} changed since the last run, and ${lower === 0 ? "none" : formatCount(lower)} fell:`,
  );
  const first = [...changes].sort((one, other) => Math.min(gain(one), 0) - Math.min(gain(other), 0));
  for (const { student, before, after, reason } of first.slice(0, MOST_STUDENTS))
    tell(`  ${student}: ${points(before)} → ${points(after)}. ${reason}`);
  if (changes.length > MOST_STUDENTS) tell(`  ${CHANGES_FILE} has the others.`);
}

function conclude(
  headline: string,
  { tally, standings, files, uploads, changes }: Published,
  out: string,
): number {
  const { faults, doubted, gaps } = tally;
  const paths = files.map((name) => `${LABELS.get(name) ?? "To upload:"} ${join(out, name)}`);
  say(headline, ...paths);
  if (changes) listChanges(changes);
  for (const { summary } of uploads) tell(summary.join("\n"));
  nameStudents(standings);
  const unmarked = standings.filter(({ status }) => status === "unmarked").length;
  if (unmarked > 0)
    tell(
      `Still unmarked: ${counted(unmarked, "student")}. Mark in ${MARKING_FILE}, save the marks there, and give that file as --marks.`,
    );
  warnOfUnpassed(tally);
  listStudents(doubted, "lost points, and may have the answer in something that was not graded");
  if (gaps.size > 0) tell(`Confinement was not full. ${[...gaps].join(" ")}`);
  listStudents(faults, 'could not be graded; the gradebook says "fault" and gives no score');
  return faults.length === 0 ? exitCodes.passed : exitCodes.fault;
}

export async function runGrade(submissions: string, { manifest, ...flags }: GradeFlags): Promise<number> {
  const watching = { onProgress: tell, onStudent: progressBar(process.stderr), signal: cancellation() };
  try {
    const options = { ...flags, ...watching, submissions, manifestPath: manifest };
    const { count, ...published } = await gradeCohort(options);
    const graded = counted(published.tally.checkedScores.length - count.unchanged, "student");
    const kept = count.unchanged > 0 ? `; ${formatCount(count.unchanged)} had not changed` : "";
    return conclude(`Graded ${graded}${kept}.`, published, flags.out);
  } catch (error) {
    if (error instanceof Cancelled) tell("\nStopped. The same command goes on from here.");
    throw error;
  }
}

export async function runMerge(folders: string[], flags: MergeOptions): Promise<number> {
  const published = await mergeShards(folders, { ...flags, onProgress: tell });
  const students = counted(published.standings.length, "student");
  return conclude(`Merged ${students} from ${counted(folders.length, "shard")}.`, published, flags.out);
}
