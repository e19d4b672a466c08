import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { MANIFEST } from "../authoring/release/handed-out.ts";
import { contentDigest } from "../base/content-digest.ts";
import { CheckerError, messageOf, UsageError } from "../base/errors.ts";
import { msg } from "../base/message.ts";
import { counted, shorten } from "../base/prose.ts";
import { digestOf } from "../base/stored.ts";
import { checkSubmission } from "../check/submission.ts";
import { inEnglish, inWords } from "../report/messages/words.ts";
import { hasEveryPoint } from "../report/score.ts";
import type { Checking } from "./conditions.ts";
import { deadlinesOf } from "./deadline.ts";
import {
  betterThanLatest,
  isUnbeatable,
  MOST_VERSIONS,
  needlessBefore,
  passesInTime,
  sortCommits,
  type TriedCommit,
} from "./earlier-commits.ts";
import type { AnswerReader } from "./marking/answers.ts";
import { RESERVED_NAMES } from "./output-files.ts";
import type { Conditions, Enrolment, Result, Version } from "./records.ts";
import { submissionOf } from "./roster.ts";
import type { Unpacker } from "./submissions/archives.ts";
import { gather, sentences } from "./submissions/arrange.ts";
import { answerFiles, type Located } from "./submissions/exercise-folder.ts";
import { foreignCommits } from "./submissions/foreign-commits.ts";
import type { Commit } from "./submissions/history.ts";
import type { Listing } from "./submissions/listing.ts";
import { answersDigest, type ChosenWork, chooseWork, type Work, withFilesOf } from "./submissions/work.ts";

/** What all students of a run have in common. */
export interface Grading {
  listing: Listing;
  conditions: Conditions;
  options: Checking;
  unpack: Unpacker;
  /** The folders with what students were given. */
  starter: string[];
  /** Of the files among which follow-through's guard runs. */
  guardDigest?: string;
  reader: AnswerReader;
  /** An existing folder for commits and archives, beyond the reach of student code. */
  scratch: string;
}

const datesOf = (commit?: Commit): Pick<Version, "commit" | "submitted" | "written"> => ({
  commit: commit?.id,
  submitted: commit?.time,
  written: commit && commit.written < commit.time ? commit.written : undefined,
});

async function checkFiles(
  located: Located,
  commit: Commit | undefined,
  { options, reader, scratch }: Grading,
): Promise<Version> {
  const { folder = mkdtempSync(join(scratch, "nothing-")), note: handling = [], doubt, isEmpty } = located;
  const { report, unredacted, exhibits } = await checkSubmission({ exhibits: true, ...options, folder });
  const { answers, code: taskCode } = await reader.workIn({ ...options, folder }, doubt);
  // The student must know which files the feedback is about.
  const graded = commit && inWords(msg("cohort/graded-commit", { commit: commit.id.slice(0, 7) }));
  const note = inEnglish(() => inWords(handling)) || undefined;
  const remarks = [graded, inWords(handling)].flatMap((text) => text || []);
  const annotated = (original: typeof report) => ({ ...original, notes: [...remarks, ...original.notes] });
  const hasSecrets = !isDeepStrictEqual(report, unredacted);
  const hasLost = !hasEveryPoint(report) || answers.some(({ isBlank }) => isBlank);
  return {
    ...datesOf(commit),
    ...(doubt && hasLost ? { note: sentences(note, doubt), isDoubted: true } : { note }),
    isEmpty: (isEmpty && hasLost) || undefined,
    report: annotated(report),
    unredacted: hasSecrets ? annotated(unredacted) : undefined,
    exhibits,
    answers: answers.length > 0 ? answers : undefined,
    answersDigest: answersDigest(located, options.manifest),
    code: taskCode,
  };
}

const checkWork = (work: Work, grading: Grading): Promise<Version> =>
  withFilesOf(work, grading.scratch, (located) => checkFiles(located, work.commit, grading));

const holdsStarter = ({ folder, isEmpty }: Located, { options }: Grading): boolean =>
  Boolean(isEmpty && folder && answerFiles(options.manifest).some((file) => existsSync(join(folder, file))));

/** An old commit that cannot be read, as in a partial clone, must not cost the grade. */
const readable = (work: Work, onUnreadable?: () => void): Work => ({
  ...work,
  layOut: (scratch) =>
    work.layOut(scratch).catch((error) => {
      if (!(error instanceof CheckerError)) throw error;
      onUnreadable?.();
      return {};
    }),
});

async function hasStarter(works: Work[], grading: Grading): Promise<boolean> {
  for (const work of works.toReversed())
    if (await withFilesOf(readable(work), grading.scratch, (at) => holdsStarter(at, grading))) return true;
  return false;
}

/** The latest comes first. */
const worksOf = ({ latest, inTime, earlier = [] }: ChosenWork): Work[] =>
  [latest, ...earlier].map((work) => (inTime && work.commit?.id === inTime.commit?.id ? inTime : work));

/**
 * Goes back in time until a commit `isEnough`. The latest and the last one in time are always the student's.
 * An instructor's commit may hold the solution, so those before the first starter and the `foreign` ones are left out.
 */
async function tryCommits(
  chosen: ChosenWork,
  isEnough: (commit: TriedCommit) => boolean,
  foreign: Set<string>,
  grading: Grading,
) {
  const { manifest } = grading.options;
  const quick = { ...grading, options: { ...grading.options, diagnosis: false, exhibits: false } };
  const works = worksOf(chosen);
  const [tried, unreadable]: [TriedCommit[], string[]] = [[], []];
  const byAnswers = new Map<string, Version>();
  let [isSettled, isBeforeStarter, isCut] = [false, false, false];
  // A foreign commit still dates the answers that the student's next commit has too.
  let nextAnswers: string | undefined;
  for (const [at, work] of works.entries()) {
    const { id = "", isMerged } = work.commit ?? {};
    const isChosen = work === chosen.latest || work === chosen.inTime;
    if (!isChosen && (isCut || isBeforeStarter || (isMerged && foreign.has(id)))) continue;
    const laidOut = isChosen ? work : readable(work, () => unreadable.push(id));
    await withFilesOf(laidOut, grading.scratch, async (located) => {
      if (unreadable.includes(id)) return;
      const [digest, isStarter] = [answersDigest(located, manifest), holdsStarter(located, grading)];
      const counts = isChosen || isStarter || !foreign.has(id) || digest === nextAnswers;
      if (!isMerged) nextAnswers = counts ? digest : undefined;
      if (!counts) return;
      // Commits that change no answer must not use up the limit. Past it, they are run only if they may count.
      const same = byAnswers.get(digest);
      isCut ||= !same && byAnswers.size > MOST_VERSIONS;
      if (isCut && !isChosen) return;
      const checked =
        same && !isChosen && tried.length > MOST_VERSIONS
          ? { ...same, ...datesOf(work.commit) }
          : await checkFiles(located, work.commit, work === chosen.latest ? grading : quick);
      const version = { ...checked, isForeign: foreign.has(id) || undefined };
      const manifestDigest = located.folder ? contentDigest(join(located.folder, MANIFEST)) : "";
      byAnswers.set(digest, version);
      tried.push({ version, manifestDigest });
      isSettled = isEnough({ version, manifestDigest });
      if (isStarter && !isMerged) isBeforeStarter = !(await hasStarter(works.slice(at + 1), grading));
    });
    if (isSettled) break;
  }
  return { tried, unreadable, isCut };
}

type CommitResult = Omit<Result, "student">;

/** Only the commits that may give the grade are diagnosed, and get their plots. */
async function checkBestCommit(
  chosen: ChosenWork,
  due: string,
  foreign: Set<string>,
  grading: Grading,
): Promise<CommitResult> {
  const isEnough = (commit: TriedCommit) => isUnbeatable(commit, due);
  const { tried, unreadable, isCut } = await tryCommits(chosen, isEnough, foreign, grading);
  const { contenders, outscored } = sortCommits(tried, due);
  const versions: Version[] = [];
  for (const version of contenders) {
    const { isDraft, isEmpty, isForeign } = version;
    const work = worksOf(chosen).find(({ commit }) => commit?.id === version.commit) ?? chosen.latest;
    versions.push(
      work !== chosen.latest ? { ...(await checkWork(work, grading)), isDraft, isEmpty, isForeign } : version,
    );
  }
  const [newest, ...older] = versions;
  const limit = isCut ? `Only the last ${MOST_VERSIONS} changes to the answers were compared.` : "";
  const gap =
    unreadable.length > 0
      ? `${counted(unreadable.length, "earlier commit")} could not be read, and may earn more. A full clone has them.`
      : "";
  return {
    ...newest,
    note: sentences(newest?.note, limit, gap),
    earlier: older.length > 0 ? older : undefined,
    outscored: outscored.length > 0 ? outscored : undefined,
    needlessCommit: needlessBefore(tried, newest),
  };
}

/** `--before` promises the last commit by its time. The earlier ones are tried so that a loss is never silent. */
async function checkLastCommit(
  chosen: ChosenWork,
  before: string,
  foreign: Set<string>,
  grading: Grading,
): Promise<CommitResult> {
  const { tried } = await tryCommits(chosen, (commit) => passesInTime(commit, before), foreign, grading);
  return { ...tried[0]?.version, betterCommit: betterThanLatest(tried) };
}

/** Grades one student, unless the result with the fingerprint `known` still holds. A fault is a result too. */
export async function gradeStudent(
  enrolment: Enrolment,
  grading: Grading,
  known?: string,
): Promise<Result | undefined> {
  const { student, isAbsent, submitted } = enrolment;
  if (isAbsent) return known === "absent" ? undefined : { student, fingerprint: "absent" };
  const { listing, conditions, options, unpack, starter } = grading;
  const scratch = mkdtempSync(join(grading.scratch, "student-"));
  try {
    if (RESERVED_NAMES.includes(student.toLowerCase()))
      throw new CheckerError("The folder has the name of a result file. Rename it.");
    const root = gather(listing.submissions.get(submissionOf(enrolment)) ?? { parts: [] }, scratch);
    const isDownload = listing.platform !== undefined;
    const arranging = {
      manifest: options.manifest,
      path: conditions.path,
      scratch,
      unpack,
      starter,
      isDownload,
    };
    const deadlines = deadlinesOf(enrolment, conditions);
    const chosen = await chooseWork(root, { ...deadlines, submitted }, arranging, options);
    const { latest, inTime, earlier, hasLaterWork } = chosen;
    // Dates count only through the work that they choose, so a new date regrades few.
    const { before, due, latePenalty, ...shared } = conditions;
    const settings = [Boolean(options.requireConfinement), options.diagnosis !== false];
    const byStudent = earlier && (await foreignCommits(listing, grading.scratch, options.signal));
    const foreign = byStudent?.get(submissionOf(enrolment)) ?? new Set<string>();
    const commitFacts =
      earlier &&
      [latest, ...earlier].map(({ commit }) => [
        deadlines.due && (commit?.time ?? "") > deadlines.due,
        foreign.has(commit?.id ?? ""),
      ]);
    const fingerprint = digestOf([
      shared,
      settings,
      latest.identity,
      inTime?.identity,
      hasLaterWork,
      commitFacts,
    ]);
    // Any file beside the manifest may count for the guard, so it regrades only those whom the guard concerned.
    const guarded = digestOf([fingerprint, grading.guardDigest]);
    if (known === fingerprint || known === guarded) return undefined;
    let isGuarded = false;
    const onGuard = (): void => {
      isGuarded = true;
    };
    const own = { ...grading, scratch, options: { ...options, onGuard } };
    const versions = !earlier
      ? await checkWork(latest, own)
      : deadlines.due
        ? await checkBestCommit(chosen, deadlines.due, foreign, own)
        : await checkLastCommit(chosen, deadlines.before ?? "", foreign, own);
    return { student, fingerprint: isGuarded ? guarded : fingerprint, hasLaterWork, ...versions };
  } catch (error) {
    options.signal?.throwIfAborted();
    // Some errors in a manifest show only in Python, and they concern everyone.
    if (error instanceof UsageError) throw error;
    return { student, note: shorten(messageOf(error), 1000) };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
