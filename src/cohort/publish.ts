import { appendFileSync, closeSync, existsSync, openSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../base/stored.ts";
import { renderComment } from "../report/comment.ts";
import { renderJson } from "../report/json.ts";
import { gradebook } from "./gradebook.ts";
import { cohortPage } from "./page/page.ts";
import { RESULTS_FILE, type Result, type Run } from "./results.ts";
import { studentsOf } from "./roster.ts";
import { Tally } from "./tally.ts";

export const GRADEBOOK_FILE = "grades.csv";
export const PAGE_FILE = "index.html";
export const RESERVED_NAMES = [GRADEBOOK_FILE, PAGE_FILE, RESULTS_FILE];

/** The cause stays with the instructor: it may name their files. */
const NOT_GRADED = "This submission could not be graded automatically, so it has no score yet.\n";

function writeIfChanged(path: string, content: string): void {
  if (!existsSync(path) || readFileSync(path, "utf8") !== content) writeAtomically(path, content);
}

/** Writes a student's own folder, which holds nothing that they may not see. */
export function handOut({ student, report }: Result, out: string): void {
  if (RESERVED_NAMES.includes(student.toLowerCase())) return;
  const json = join(out, student, "report.json");
  if (report) writeIfChanged(json, renderJson(report));
  else rmSync(json, { force: true });
  writeIfChanged(join(out, student, "feedback.md"), report ? renderComment(report) : NOT_GRADED);
}

/** Once a grade has changed, an interrupted run must not leave the earlier ones looking final. */
export function withdraw(out: string): void {
  for (const name of [GRADEBOOK_FILE, PAGE_FILE]) rmSync(join(out, name), { force: true });
}

function* jsonLines(run: Run, results: Iterable<Result>): Generator<string> {
  yield `${JSON.stringify({ ...run, finished: true })}\n`;
  for (const result of results) yield `${JSON.stringify(result)}\n`;
}

/** Writes all of a run's files, holding one result in memory at a time. */
export function publish(
  run: Run,
  resultOf: (student: string) => Result,
  out: string,
  scratch: string,
): Tally {
  const students = studentsOf(run.shard, run.roster);
  function* results(): Generator<Result> {
    for (const student of students) yield resultOf(student);
  }
  const tally = new Tally();
  for (const result of results()) {
    handOut(result, out);
    tally.add(result);
  }
  const files = {
    [GRADEBOOK_FILE]: gradebook(run, results()),
    [PAGE_FILE]: cohortPage(run, tally, results()),
    [RESULTS_FILE]: jsonLines(run, results()),
  };
  for (const [name, pieces] of Object.entries(files)) {
    const file = openSync(join(scratch, name), "w");
    for (const piece of pieces) appendFileSync(file, piece);
    closeSync(file);
  }
  for (const name of Object.keys(files)) renameSync(join(scratch, name), join(out, name));
  return tally;
}
