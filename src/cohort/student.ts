import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { CheckerError, messageOf, UsageError } from "../base/errors.ts";
import { code, shorten } from "../base/prose.ts";
import { digestOf } from "../base/stored.ts";
import { checkSubmission } from "../check/submission.ts";
import { samePoints } from "../report/score.ts";
import { type Checking, copyDigest } from "./conditions.ts";
import type { AnswerReader } from "./marking/answers.ts";
import { RESERVED_NAMES } from "./output-files.ts";
import type { Conditions, Enrolment, Result, Version } from "./records.ts";
import { isIgnored } from "./roster.ts";
import type { Unpacker } from "./submissions/archives.ts";
import { type Arranging, arrange, gather, sentences } from "./submissions/arrange.ts";
import type { Located } from "./submissions/exercise-folder.ts";
import { type Commit, History } from "./submissions/history.ts";
import type { Listing } from "./submissions/listing.ts";

/** What all students of a run have in common. */
export interface Grading {
  listing: Listing;
  conditions: Conditions;
  options: Checking;
  unpack: Unpacker;
  /** The folders with what students were given. */
  starter: string[];
  reader: AnswerReader;
  /** An existing folder for commits and archives, beyond the reach of student code. */
  scratch: string;
}

/** One state of a student's files. */
interface Work {
  /** Changes whenever the files do. */
  identity: unknown;
  commit?: Commit;
  /** Called only when the work must be graded. */
  layOut(): Promise<Located>;
}

interface Choice {
  latest: Work;
  inTime?: Work;
  hasLaterWork?: boolean;
}

interface Dates {
  before?: string;
  due?: string;
}

const noWork = (note: string): Work => ({ identity: note, layOut: async () => ({ note, isEmpty: true }) });

async function workInFolder(root: string, arranging: Arranging, options: Checking): Promise<Work> {
  const located = await arrange(root, arranging);
  const { folder, ...facts } = located;
  return { identity: [facts, folder && copyDigest(folder, options)], layOut: async () => located };
}

async function workInCommit(
  history: History,
  commit: Commit,
  time: string | undefined,
  arranging: Arranging,
): Promise<Work> {
  // A damaged side branch must not cost the grade.
  const elsewhere = await history.commitElsewhere(commit, time).catch(() => undefined);
  const layOut = async (): Promise<Located> => {
    const files = join(arranging.scratch, commit.id);
    await history.extract(commit.id, files);
    const located = await arrange(files, arranging);
    const usesLfs = await history.usesLargeFileStorage(commit.id);
    const other =
      elsewhere &&
      `Commit ${code(elsewhere.slice(0, 7))} ${time ? "was in time" : "is newer"}, but on another branch.`;
    return {
      ...located,
      note: sentences(located.note, usesLfs ? "Files kept in Git LFS were not fetched." : ""),
      doubt: sentences(other, located.doubt),
    };
  };
  return { identity: [commit.id, elsewhere], commit, layOut };
}

async function chooseCommits(
  history: History,
  { before, due }: Dates,
  arranging: Arranging,
): Promise<Choice> {
  const head = await history.open();
  const latest = head && (await history.lastCommit(head, before));
  if (!head) return { latest: { ...noWork("The repository has no commit."), identity: before } };
  if (!latest) return { latest: noWork(`There is no commit before ${before}.`), hasLaterWork: true };
  const inTime = due && latest.time > due && (await history.lastCommit(latest.id, due));
  return {
    latest: await workInCommit(history, latest, before, arranging),
    inTime: inTime ? await workInCommit(history, inTime, due, arranging) : undefined,
    hasLaterWork: latest.id !== head || undefined,
  };
}

async function chooseWork(
  { student, submitted, due: own }: Enrolment,
  scratch: string,
  grading: Grading,
): Promise<Choice> {
  const { listing, conditions, options, unpack, starter } = grading;
  if (RESERVED_NAMES.includes(student.toLowerCase()))
    throw new CheckerError("The folder has the name of a result file. Rename it.");
  const root = gather(listing.submissions.get(student) ?? { parts: [] }, scratch);
  const isDownload = listing.platform !== undefined;
  const arranging = {
    manifest: options.manifest,
    path: conditions.path,
    scratch,
    unpack,
    starter,
    isDownload,
  };
  // An extension moves `--before` too.
  const before = conditions.before && own && own > conditions.before ? own : conditions.before;
  const due = own ?? conditions.due;
  if ((before || (due && !isDownload)) && !submitted && existsSync(join(root, ".git")))
    return chooseCommits(new History(root, scratch, options.signal), { before, due }, arranging);
  if (before && !submitted && !readdirSync(root).every(isIgnored))
    throw new CheckerError(
      "The folder is not a git repository and the roster does not date it, so `--before` cannot apply to it.",
    );
  if (before && submitted && submitted > before)
    return { latest: noWork(`It was handed in at ${submitted}, not before ${before}.`), hasLaterWork: true };
  return { latest: await workInFolder(root, arranging, options) };
}

async function checkWork(
  { layOut, commit }: Work,
  scratch: string,
  { options, reader }: Grading,
): Promise<Version> {
  const { folder = mkdtempSync(join(scratch, "nothing-")), note, doubt, isEmpty } = await layOut();
  const { report, unredacted } = await checkSubmission({ ...options, folder });
  const answers = await reader.answersIn({ ...options, folder }, doubt);
  // The student must know which files the feedback is about.
  const remarks = [commit && `Graded commit ${code(commit.id.slice(0, 7))}.`, note].flatMap(
    (text) => text || [],
  );
  const annotated = (original: typeof report) => ({ ...original, notes: [...remarks, ...original.notes] });
  const hasSecrets = !isDeepStrictEqual(report, unredacted);
  const hasLost = !samePoints(report.score, report.maxScore) || answers.some(({ isBlank }) => isBlank);
  return {
    commit: commit?.id,
    submitted: commit?.time,
    ...(doubt && hasLost ? { note: sentences(note, doubt), isDoubted: true } : { note }),
    isEmpty: (isEmpty && hasLost) || undefined,
    report: annotated(report),
    unredacted: hasSecrets ? annotated(unredacted) : undefined,
    answers: answers.length > 0 ? answers : undefined,
  };
}

/** Grades one student, unless the result with the fingerprint `known` still holds. A fault is a result too. */
export async function gradeStudent(
  enrolment: Enrolment,
  grading: Grading,
  known?: string,
): Promise<Result | undefined> {
  const { student, isAbsent } = enrolment;
  if (isAbsent) return known === "absent" ? undefined : { student, fingerprint: "absent" };
  const { conditions, options } = grading;
  const scratch = mkdtempSync(join(grading.scratch, "student-"));
  try {
    const { latest, inTime, hasLaterWork } = await chooseWork(enrolment, scratch, grading);
    // Dates count only through the work that they choose, so a new date regrades few.
    const { before, due, latePenalty, ...shared } = conditions;
    const settings = [Boolean(options.requireConfinement), options.diagnosis !== false];
    const fingerprint = digestOf([shared, settings, latest.identity, inTime?.identity, hasLaterWork]);
    if (fingerprint === known) return undefined;
    return {
      student,
      fingerprint,
      hasLaterWork,
      ...(await checkWork(latest, scratch, grading)),
      inTime: inTime && (await checkWork(inTime, scratch, grading)),
    };
  } catch (error) {
    options.signal?.throwIfAborted();
    // Some errors in a manifest show only in Python, and they concern everyone.
    if (error instanceof UsageError) throw error;
    return { student, note: shorten(messageOf(error), 1000) };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
