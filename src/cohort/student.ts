import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { CheckerError, messageOf, UsageError } from "../base/errors.ts";
import { code, shorten } from "../base/prose.ts";
import { digestOf } from "../base/stored.ts";
import { checkSubmission } from "../check/submission.ts";
import { samePoints } from "../report/score.ts";
import { type Checking, copyDigest } from "./conditions.ts";
import { type Located, locateExercise } from "./exercise-folder.ts";
import { History } from "./history.ts";
import { RESERVED_NAMES } from "./publish.ts";
import type { Conditions, Result } from "./results.ts";

/** What all students of a run have in common. */
export interface Grading {
  submissions: string;
  conditions: Conditions;
  options: Checking;
  /** An existing folder for commits that are laid out, beyond the reach of student code. */
  scratch: string;
}

interface Work {
  /** Changes whenever the files do. */
  identity: unknown;
  commit?: string;
  /** Called only when the work must be graded. */
  layOut(): Promise<Located>;
}

const sentences = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(" ");

function workInFolder(root: string, { conditions, options }: Grading): Work {
  const located = locateExercise(root, options.manifest, conditions.path);
  return {
    identity: [located.note, located.doubt, located.folder && copyDigest(located.folder, options)],
    layOut: async () => located,
  };
}

async function workInHistory(root: string, before: string, scratch: string, grading: Grading): Promise<Work> {
  const history = new History(root, scratch, grading.options.signal);
  const commit = await history.lastCommitBefore(before);
  // A damaged side branch must not cost the grade.
  const elsewhere = commit && (await history.commitElsewhere(commit, before).catch(() => undefined));
  const layOut = async (): Promise<Located> => {
    if (!commit) return { note: `There is no commit before ${before}.` };
    const files = join(scratch, "files");
    await history.extract(commit, files);
    const located = locateExercise(files, grading.options.manifest, grading.conditions.path);
    if (elsewhere)
      located.doubt = sentences(
        `Commit ${code(elsewhere.slice(0, 7))} was in time, but on another branch.`,
        located.doubt,
      );
    if (!(await history.usesLargeFileStorage(commit))) return located;
    return { ...located, note: sentences(located.note, "Files kept in Git LFS were not fetched.") };
  };
  return { identity: [commit, elsewhere], commit, layOut };
}

function rootOf(student: string, submissions: string): string {
  const path = join(submissions, student);
  if (RESERVED_NAMES.includes(student.toLowerCase()))
    throw new CheckerError("The folder has the name of a result file. Rename it.");
  if (existsSync(path)) return realpathSync(path);
  throw new CheckerError("The folder is a broken link, or its name is not valid UTF-8. Mend or rename it.");
}

async function checkWork(work: Work, scratch: string, options: Checking): Promise<Omit<Result, "student">> {
  const { folder = mkdtempSync(join(scratch, "nothing-")), note, doubt } = await work.layOut();
  const { report, unredacted } = await checkSubmission({ ...options, folder });
  // Without these, feedback on other files than the student has in mind would be a riddle.
  const remarks = [work.commit && `Graded commit ${code(work.commit.slice(0, 7))}.`, note].flatMap(
    (text) => text || [],
  );
  const annotated = (original: typeof report) => ({ ...original, notes: [...remarks, ...original.notes] });
  const hasSecrets = !isDeepStrictEqual(report, unredacted);
  const isDoubted = doubt !== undefined && !samePoints(report.score, report.maxScore);
  return {
    commit: work.commit,
    ...(isDoubted ? { note: sentences(note, doubt), isDoubted } : { note }),
    report: annotated(report),
    unredacted: hasSecrets ? annotated(unredacted) : undefined,
  };
}

/** Grades one student, unless the result with the fingerprint `known` still holds. A fault is a result too. */
export async function gradeStudent(
  student: string,
  grading: Grading,
  known?: string,
): Promise<Result | undefined> {
  const { conditions, options } = grading;
  const scratch = mkdtempSync(join(grading.scratch, "student-"));
  try {
    const root = rootOf(student, grading.submissions);
    const { before } = conditions;
    const work = before ? await workInHistory(root, before, scratch, grading) : workInFolder(root, grading);
    // A later deadline changes nothing for those who committed nothing in between.
    const shared = { ...conditions, before: work.commit ? undefined : before };
    const fingerprint = digestOf([
      shared,
      Boolean(options.requireConfinement),
      options.diagnosis !== false,
      work.identity,
    ]);
    if (fingerprint === known) return undefined;
    return { student, fingerprint, ...(await checkWork(work, scratch, options)) };
  } catch (error) {
    options.signal?.throwIfAborted();
    // Some mistakes of a manifest show only in Python, and they concern everyone.
    if (error instanceof UsageError) throw error;
    return { student, note: shorten(messageOf(error), 1000) };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
