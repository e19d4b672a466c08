// Which states of a student's files may count: the folder as it is, or commits that the deadlines choose.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { contentDigest } from "../../base/content-digest.ts";
import { CheckerError } from "../../base/errors.ts";
import { type Message, msg } from "../../base/message.ts";
import { code, type Prose } from "../../base/prose.ts";
import { digestOf } from "../../base/stored.ts";
import { inTemporaryFolder } from "../../base/temporary-folder.ts";
import { copyDigest } from "../../check/digests.ts";
import { isCode, type Manifest } from "../../manifest/manifest.ts";
import type { Checking } from "../conditions.ts";
import type { Deadlines } from "../deadline.ts";
import { isIgnored } from "../roster.ts";
import { ARCHIVE } from "./archives.ts";
import { type Arranging, arrange, sentences } from "./arrange.ts";
import { answerFiles, type Located, ownFiles } from "./exercise-folder.ts";
import { type Commit, History } from "./history.ts";

/** One state of a student's files. */
export interface Work {
  /** Changes whenever the files do. */
  identity: unknown;
  commit?: Commit;
  /** Called only when the work must be graded. What it writes goes into `scratch`. */
  layOut(scratch: string): Promise<Located>;
}

export interface ChosenWork {
  latest: Work;
  /** The last commit by the due date, where the latest one is late. */
  inTime?: Work;
  /** In a repository, every commit but the latest. The newest comes first. */
  earlier?: Work[];
  hasLaterWork?: boolean;
}

const DOCUMENT = /\.(docx?|odt|pdf)$/i;

const noWork = (note: Message): Work => ({
  identity: JSON.stringify(note),
  layOut: async () => ({ note, isEmpty: true }),
});

export const redatedNote = (commit: string, written: string): Prose =>
  `Commit ${code(commit.slice(0, 7))} was written at ${written}, and rebased or amended later. If it had its answers then, give that time under \`submitted\` in a --roster.`;

/** `elsewhere` tells of commits that no deadline chooses. */
function workInCommit(history: History, commit: Commit, arranging: Arranging, elsewhere?: string): Work {
  const layOut = async (scratch: string): Promise<Located> => {
    const files = join(scratch, commit.id);
    const { usesLfs } = await history.extract(commit.id, files);
    const located = await arrange(files, { ...arranging, scratch });
    return {
      ...located,
      note: [located.note, usesLfs && msg("cohort/large-files")],
      doubt: sentences(elsewhere, located.doubt),
    };
  };
  return { identity: [commit.id, elsewhere], commit, layOut };
}

/** Gives the files of `work` to `use`, and removes them again. */
export function withFilesOf<T>(work: Work, parent: string, use: (located: Located) => T | Promise<T>) {
  return inTemporaryFolder(async (scratch) => use(await work.layOut(scratch)), parent);
}

/** The student's own code and answers, without what an instructor may commit: feedback, tests, the manifest. */
export function answersDigest({ folder }: Located, manifest: Manifest): string {
  const wanted = answerFiles(manifest);
  const files = [...((folder && ownFiles(folder, manifest)) || [])]
    .filter(([path]) => wanted.includes(path) || isCode(path) || ARCHIVE.test(path) || DOCUMENT.test(path))
    .map(([path, from]) => `${path} ${contentDigest(from)}`);
  return digestOf(files);
}

async function chooseCommits(
  history: History,
  { before, due }: Deadlines,
  arranging: Arranging,
): Promise<ChosenWork> {
  const head = await history.open();
  const newest = head && (await history.lastCommit(head));
  if (!newest) return { latest: { ...noWork(msg("cohort/no-commit")), identity: before } };
  const last = before ? await history.lastCommit(head, before) : newest;
  const redated = before
    ? [newest, ...(await history.ancestorsOf(head))].find(
        ({ time, written }) => written <= before && before < time,
      )
    : undefined;
  const workIn = async (commit: Commit, time?: string): Promise<Work> => {
    // A damaged side branch must not cost the grade.
    const other = await history.commitElsewhere(commit, time, due && last?.id).catch(() => undefined);
    const remark = `Commit ${code(other?.slice(0, 7) ?? "")} ${time ? "was in time" : "is newer"}, but on another branch.`;
    const ignored = redated && commit === last ? redatedNote(redated.id, redated.written) : "";
    return workInCommit(history, commit, arranging, sentences(other && remark, ignored));
  };
  const latest = last
    ? await workIn(last, before)
    : noWork(msg("cohort/none-in-time", { before: before ?? "" }));
  const factsOf = (work: Work) =>
    withFilesOf(work, arranging.scratch, (at) => ({ ...at, digest: answersDigest(at, arranging.manifest) }));
  const changesAnswers = async (): Promise<boolean> => {
    const [later, graded] = [await factsOf(workInCommit(history, newest, arranging)), await factsOf(latest)];
    return !later.isEmpty && later.digest !== graded.digest;
  };
  // A later commit that cannot be read must not cost the grade either.
  const hasLaterWork = (last?.id !== head && (await changesAnswers().catch(() => true))) || undefined;
  if (!last) return { latest, hasLaterWork };

  const inTime = due && last.time > due && (await history.lastCommit(last.id, due));
  return {
    latest,
    inTime: inTime ? await workIn(inTime, due) : undefined,
    earlier: (await history.ancestorsOf(last.id))
      .filter(({ time }) => !before || time <= before)
      .map((commit) => workInCommit(history, commit, arranging)),
    hasLaterWork,
  };
}

/** `submitted` is the time that the roster or the platform gives. It dates the folder as it is. */
export async function chooseWork(
  root: string,
  { before, due, submitted }: Deadlines & { submitted?: string },
  arranging: Arranging,
  options: Checking,
): Promise<ChosenWork> {
  if ((before || (due && !arranging.isDownload)) && !submitted && existsSync(join(root, ".git")))
    return chooseCommits(new History(root, arranging.scratch, options.signal), { before, due }, arranging);
  if (before && !submitted && !readdirSync(root).every(isIgnored))
    throw new CheckerError(
      "The folder is not a git repository and the roster does not date it, so `--before` cannot apply to it.",
    );
  if (before && submitted && submitted > before)
    return { latest: noWork(msg("cohort/handed-in-late", { submitted, before })), hasLaterWork: true };
  const located = await arrange(root, arranging);
  const { folder, ...facts } = located;
  return {
    latest: { identity: [facts, folder && copyDigest(folder, options)], layOut: async () => located },
  };
}
