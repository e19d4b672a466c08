import { appendFileSync, closeSync, openSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checksOf } from "../report/score.ts";
import { type Grade, Grader, statusOf } from "./final-grade.ts";
import { gradebook } from "./gradebook.ts";
import { handOut } from "./handout.ts";
import {
  cohortFilesOf,
  exportsOf,
  GRADEBOOK_FILE,
  MARKING_FILE,
  PAGE_FILE,
  UPLOAD_FILES,
} from "./output-files.ts";
import { cohortPage } from "./page/page.ts";
import type { Result, Run } from "./records.ts";
import { RESULTS_FILE } from "./results.ts";
import { studentsOf } from "./roster.ts";
import { Tally } from "./tally.ts";
import { type Filled, fillExport } from "./upload/fill.ts";

/** A grade without its reports, so that a whole cohort's fit in memory. */
export interface Standing
  extends Pick<Grade, "student" | "note" | "handedIn" | "isUndated" | "hasMarks" | "hasChanged"> {
  status: ReturnType<typeof statusOf>;
  score?: number;
  /** On some check, the checker's own code failed inside the student's process. */
  hasCheckerFailed: boolean;
}

export interface Published {
  /** Of the students who handed something in. */
  tally: Tally;
  standings: Standing[];
  files: string[];
  uploads: Filled[];
}

function standingOf(grade: Grade): Standing {
  const { student, note, handedIn, isUndated, hasMarks, hasChanged, report, unredacted = report } = grade;
  const hasCheckerFailed = (unredacted ? checksOf(unredacted) : []).some(
    ({ feedback }) => feedback?.cause === "checker",
  );
  return {
    student,
    note,
    handedIn,
    isUndated,
    hasMarks,
    hasChanged,
    hasCheckerFailed,
    status: statusOf(grade),
    score: report?.score,
  };
}

/** Once a grade has changed, an interrupted run must not leave the earlier ones looking final. */
export function withdraw(run: Run, out: string): void {
  for (const name of cohortFilesOf(run)) rmSync(join(out, name), { force: true });
}

function writePieces(path: string, pieces: Iterable<string>): void {
  const file = openSync(path, "w");
  try {
    for (const piece of pieces) appendFileSync(file, piece);
  } finally {
    closeSync(file);
  }
}

/** Writes all of a run's files, holding one result in memory at a time. */
export async function publish(
  run: Run,
  resultOf: (student: string) => Result,
  out: string,
  scratch: string,
): Promise<Published> {
  const students = studentsOf(run.shard, run.roster);
  const grader = new Grader(run);
  const submitters = students.filter((student) => !grader.enrolmentOf(student).isAbsent);
  function* grades(some: string[]): Generator<Grade> {
    for (const student of some) yield grader.gradeOf(resultOf(student));
  }
  function* jsonLines(): Generator<string> {
    yield `${JSON.stringify({ ...run, finished: true })}\n`;
    for (const student of students) yield `${JSON.stringify(resultOf(student))}\n`;
  }

  const [tally, standings] = [new Tally(), [] as Standing[]];
  for (const grade of grades(students)) {
    handOut(grade, out);
    standings.push(standingOf(grade));
    if (grade.handedIn !== "absent") tally.add(grade);
  }
  const uploads = exportsOf(run).map((exported) => fillExport(exported, run, standings));
  const files = new Map<string, Iterable<string>>([
    [GRADEBOOK_FILE, gradebook(run, grades(students))],
    [PAGE_FILE, cohortPage(run, tally, grades(submitters))],
  ]);
  if (cohortFilesOf(run).includes(MARKING_FILE)) {
    const { markingPage } = await import("./marking/page.ts");
    files.set(MARKING_FILE, markingPage(run, grades(submitters)));
  }
  for (const { platform, text } of uploads) files.set(UPLOAD_FILES[platform], [text]);
  files.set(RESULTS_FILE, jsonLines());
  for (const [name, pieces] of files) writePieces(join(scratch, name), pieces);
  for (const name of files.keys()) renameSync(join(scratch, name), join(out, name));
  return { tally, standings, files: cohortFilesOf(run), uploads };
}
