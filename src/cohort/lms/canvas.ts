// The names in a Canvas download. See `lib/content_zipper.rb` in Canvas.
import { posix } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { brief, listedUpTo } from "../../base/prose.ts";
import { ARCHIVE } from "../submissions/archives.ts";
import { findRenamed } from "../submissions/renamed.ts";
import { readCanvasGradebook } from "./canvas-gradebook.ts";
import { type DownloadName, type Lms, nameLetters, type PossibleDownload, splitStudent } from "./lms.ts";

/** `NAME[_LATE]_USERID_FILEID_FILENAME`, or a text or link entry. */
const FILE_NAME =
  /^(?:(LATE_)?(anon_[^_]+)(_LATE)?|(.*?)_(LATE_|late_)?(\d+))_(?:\d+_(.+)|((?:text|link)\.html))$/s;

export function readCanvasName(name: string, isFile = true): DownloadName | undefined {
  const [whole, lateBefore, anonymous, lateAfter, user, late, id, file, entry] = FILE_NAME.exec(name) ?? [];
  if (!whole || !isFile) return undefined;
  const isFlaggedLate = Boolean(late ?? lateBefore ?? lateAfter);
  return { student: (anonymous ?? `${user}_${id}`).normalize(), file: file ?? entry ?? "", isFlaggedLate };
}

const countOf = (items: unknown[]): number => new Set(items).size;

/** One student may hand in two answers. If this share of all files are such, the names are likely not Canvas's. */
const DOUBTFUL_SHARE = 1 / 3;

/** Those of one student's entries that each hold an answer to the same file, if several do. */
async function rivalsAmong(entries: PossibleDownload["named"], { wanted, packedIn }: PossibleDownload) {
  if (entries.length < 2) return [];
  const contents: string[][] = [];
  for (const { entry, file } of entries) contents.push(ARCHIVE.test(file) ? await packedIn(entry) : [file]);
  const isWanted = (path: string): boolean => findRenamed(wanted, wanted, [path]).size > 0;
  const rivals = wanted.map((file) => {
    const holding = (fits: (path: string) => boolean) => entries.filter((_, at) => contents[at]?.some(fits));
    const byName = holding((path) => findRenamed([file], wanted, [path]).size > 0);
    return byName.length > 0
      ? byName
      : holding((path) => posix.extname(path) === posix.extname(file) && !isWanted(path));
  });
  return rivals.find(({ length }) => length > 1) ?? [];
}

/** `hw_3_1001_ann.zip` and `hw_3_1002_bo.zip` fit the pattern too, as two files of the student `hw_3`. */
async function isDownload(folder: PossibleDownload): Promise<boolean> {
  const { named, others, wanted, participants = [] } = folder;
  const students = [...new Set(named.map(({ student }) => student))];
  const halves = students.map(splitStudent);
  const isListed = ({ name, id }: (typeof halves)[number]): boolean =>
    participants.some((each) => each.id === id && nameLetters(each.name) === nameLetters(name));
  if (named.length <= others) return false;
  if (students.length === named.length || halves.some(isListed)) return true;

  const areArchives = named.every(({ file }) => ARCHIVE.test(file));
  const hasOneName = countOf(halves.map(({ name }) => name)) === 1;
  if (areArchives && (hasOneName || countOf(halves.map(({ name, id = name }) => id)) < students.length))
    return false;
  const filesOf = (student: string) => named.filter((each) => each.student === student);
  const isOneAnswer = (student: string): boolean => {
    const files = filesOf(student).map(({ file }) => file);
    return findRenamed(wanted, wanted, files).size > 0 || files.length === 1;
  };
  const isUnlikely = areArchives ? named.length >= 2 * students.length : hasOneName;
  let doubted = isUnlikely && students.find((student) => !isOneAnswer(student));
  if (!doubted) {
    const rivals: PossibleDownload["named"] = [];
    for (const student of students) rivals.push(...(await rivalsAmong(filesOf(student), folder)));
    doubted = rivals.length >= DOUBTFUL_SHARE * named.length && rivals[0]?.student;
  }
  if (!doubted) return true;
  const entries = filesOf(doubted).map(({ entry }) => brief(entry, 60));
  throw new UsageError(
    `${listedUpTo(entries, 3)} may be files of one Canvas student, ${brief(doubted)}, or the work of several students. ` +
      "For a download from Canvas, give --platform canvas. " +
      (areArchives
        ? "If each archive is one student's, give --platform none."
        : "Otherwise put each student's files in a folder of their own."),
  );
}

export const canvas: Lms = { readName: readCanvasName, isDownload, readExport: readCanvasGradebook };
