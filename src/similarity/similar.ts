// The `similar` command: reads a cohort's code, ranks the pairs, and writes the list and the page.

import { existsSync, readdirSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join, resolve } from "node:path";
import { messageOf, UsageError } from "../base/errors.ts";
import { filesIn } from "../base/files.ts";
import { isAtOrBelow, isWithin, realLocation } from "../base/paths.ts";
import { brief, code, listedUpTo, type Prose } from "../base/prose.ts";
import { writeOutput } from "../base/stored.ts";
import { inTemporaryFolder } from "../base/temporary-folder.ts";
import { type Count, parsePath } from "../cohort/grade.ts";
import type { Platform } from "../cohort/lms/platforms.ts";
import { BYTE_ORDER_MARK, csvLine } from "../cohort/sheets/csv-line.ts";
import { unpackerWith } from "../cohort/submissions/archives.ts";
import { type Arranging, arrange, gather } from "../cohort/submissions/arrange.ts";
import { answerFiles, ownFiles, starterFolders } from "../cohort/submissions/exercise-folder.ts";
import {
  listSubmissions,
  repositoryOf,
  requireOutApart,
  type Submission,
} from "../cohort/submissions/listing.ts";
import { prepareEnvironment } from "../environment/prepare.ts";
import { findPython } from "../environment/python/find-python.ts";
import type { Interpreter } from "../environment/python/interpreter.ts";
import { loadExercise } from "../manifest/load.ts";
import { isProtected, type Manifest, MISTAKES, SOLUTION } from "../manifest/manifest.ts";
import { isOnlyNotebook, textNotebooksOf } from "../manifest/text-notebooks.ts";
import { canDivide, divideTexts, givenTexts } from "../run/submission/text-notebook.ts";
import { type CodePiece, readPieces } from "./code-pieces.ts";
import { fingerprintsOf, tokenizeAll, wordingOf } from "./fingerprints.ts";
import { type ComparedWork, rankPairs, type SimilarPair } from "./ranking.ts";
import { releasedStarters } from "./released-starters.ts";
import { similarityPage } from "./similarity-page.ts";

export interface SimilarOptions {
  submissions: string;
  /** Its path. */
  manifest: string;
  out: string;
  path?: string;
  platform?: Platform | "none";
  python?: string;
  signal?: AbortSignal;
  onStudent?: (count: Count) => void;
}

export const PAIRS_FILE = "pairs.csv";
export const PAIRS_PAGE = "index.html";
const STUDENTS_IN_A_BATCH = 100;

function requireOwnFolder(submissions: string, out: string): void {
  requireOutApart(submissions, out);
  const isTaken =
    existsSync(out) &&
    (!statSync(out).isDirectory() ||
      (readdirSync(out).includes(PAIRS_PAGE) && !existsSync(join(out, PAIRS_FILE))));
  if (isTaken || isWithin(submissions, out))
    throw new UsageError(
      `--out ${out} holds other files, or lies among the submissions. Give \`similar\` a folder of its own.`,
    );
}

/** All the code that students were given, file by file, so that no limit on one student's work applies to it. */
function starterPieces(manifest: Manifest, folders: string[], leaveOut: string[]): CodePiece[][] {
  const answers = answerFiles(manifest);
  return folders.flatMap((folder) =>
    filesIn(folder)
      .filter((file) => ![SOLUTION, MISTAKES].some((own) => isAtOrBelow(file, own)))
      .filter(
        (file) => answers.includes(file) || !leaveOut.some((other) => isWithin(other, join(folder, file))),
      )
      .map((file) => readPieces([[file, join(folder, file)]]).pieces),
  );
}

/** Makes the code of MyST and Quarto documents readable. A notebook that is a script is compared as one. */
type DivideDocuments = (files: [string, string][]) => Promise<void>;

async function documentDivider(
  manifest: Manifest,
  interpreter: Interpreter,
  options: SimilarOptions,
): Promise<DivideDocuments> {
  const documents = [...textNotebooksOf(manifest).keys()].filter(isOnlyNotebook);
  if (documents.length === 0) return async () => {};
  const { python, signal } = options;
  const environment = canDivide("jupytext", interpreter)
    ? interpreter
    : await prepareEnvironment({ manifest, python, signal, install: true });
  return (files) =>
    divideTexts(
      files.filter(([file]) => documents.includes(file)),
      { manifest, environment, signal },
    );
}

type WorkReading = Arranging & { divideDocuments: DivideDocuments };

async function readWork(submission: Submission, shared: WorkReading) {
  const { manifest } = shared;
  const read = async (scratch: string): Promise<{ pieces: CodePiece[]; fault?: Prose }> => {
    const { folder } = await arrange(gather(submission, scratch), { ...shared, scratch });
    const answers = answerFiles(manifest);
    const files = [...((folder && ownFiles(folder, manifest)) || [])].filter(
      ([file]) => !isProtected(manifest, file),
    );
    await shared.divideDocuments(files);
    const { pieces, unread } = readPieces(
      files.sort(([a], [b]) => Number(answers.includes(b)) - Number(answers.includes(a))),
    );
    const names = unread.map((file) => brief(file));
    if (names.length > 0) return { pieces, fault: `damaged or too large: ${listedUpTo(names, 4)}` };
    return { pieces, fault: pieces.length === 0 ? "no code was found" : undefined };
  };
  return inTemporaryFolder(read, shared.scratch).catch((error) => ({ pieces: [], fault: messageOf(error) }));
}

async function readCohort(
  students: [string, Submission][],
  arranging: WorkReading,
  givenCells: Set<string>,
  python: string,
  { signal, onStudent }: SimilarOptions,
) {
  const works: ComparedWork[] = [];
  const notes: Prose[] = [];
  const count = { done: 0, unchanged: 0, total: students.length };
  let next = 0;
  const job = async (): Promise<void> => {
    while (next < students.length) {
      const start = next;
      next += STUDENTS_IN_A_BATCH;
      const batch = students.slice(start, next);
      const read = [];
      for (const [, submission] of batch) read.push(await readWork(submission, arranging));
      const texts = read.map(({ pieces }) => pieces);
      const all = await tokenizeAll(texts, python, signal);
      for (const [index, [student]] of batch.entries()) {
        const pieces = fingerprintsOf(all[index] ?? [], givenCells);
        const unread = pieces.find(({ isUnread }) => isUnread);
        const fault =
          read[index]?.fault ??
          (unread &&
            `Python cannot read ${unread.cell ? `cell ${unread.cell} of ` : ""}${brief(unread.file)}`);
        if (fault) notes.push(`${code(student)}: ${fault}`);
        works[start + index] = { student, pieces };
      }
      count.done += batch.length;
      onStudent?.(count);
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 8) }, job));
  return { works: works.filter(({ pieces }) => pieces.length > 0), notes: notes.sort() };
}

export async function findSimilar(
  options: SimilarOptions,
): Promise<{ students: number; pairs: SimilarPair[]; notes: Prose[] }> {
  const { manifest: manifestPath, signal } = options;
  const manifest = await loadExercise({ folder: dirname(resolve(manifestPath)), manifestPath });
  const [submissions, out] = [realLocation(options.submissions), realLocation(options.out)];
  requireOwnFolder(submissions, out);
  const path = options.path === undefined ? undefined : parsePath(options.path);
  const interpreter = await findPython(undefined, options.python, signal);
  const { python } = interpreter;
  const divideDocuments = await documentDivider(manifest, interpreter, options);
  const unpack = unpackerWith(python, signal);
  return inTemporaryFolder(async (scratch) => {
    const starter = starterFolders(manifest, join(scratch, "starter"));
    const listing = await listSubmissions(submissions, {
      leaveOut: [manifest.folder],
      scratch,
      unpack,
      platform: options.platform,
      wanted: answerFiles(manifest),
    });
    const isDownload = listing.platform !== undefined;
    const arranging = { manifest, path, scratch, unpack, starter, divideDocuments, isDownload };
    const inside = isWithin(manifest.folder, submissions) ? [submissions] : [];
    const students = [...listing.submissions];
    // A student wrote whatever lies in a download, its `.git` too.
    const clones = isDownload ? [] : students.flatMap(([, each]) => repositoryOf(each) ?? []);
    await divideDocuments(givenTexts(manifest, starter));
    const starters = [
      ...starterPieces(manifest, starter, inside),
      ...(await releasedStarters(clones, scratch, path)),
    ];
    const given = await tokenizeAll(starters, python, signal);
    const givenCells = new Set(given.flat().map(wordingOf));
    const { works, notes } = await readCohort(students, arranging, givenCells, python, options);
    const givenPrints = given.flatMap((pieces) => fingerprintsOf(pieces));
    const ranking = rankPairs(works, givenPrints);
    const rows = ranking.pairs.map((pair) => [pair.first.student, pair.second.student, pair.similarity]);
    const table = [["student_a", "student_b", "similarity"], ...rows];
    writeOutput(join(out, PAIRS_FILE), BYTE_ORDER_MARK + table.map(csvLine).join(""));
    writeOutput(join(out, PAIRS_PAGE), similarityPage(manifest.title, works.length, ranking, notes));
    return { students: works.length, pairs: ranking.pairs, notes };
  });
}
