// Who handed in what: a folder of folders, or a download from Canvas or Moodle.
import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageOf, UsageError } from "../../base/errors.ts";
import { isWithin } from "../../base/paths.ts";
import { RESULTS_FILE } from "../results.ts";
import { isIgnored } from "../roster.ts";
import { looseKey } from "../sheets/lookup.ts";
import { ARCHIVE, type Unpacker } from "./archives.ts";
import { type DownloadName, type Platform, readCanvasName, readMoodleName } from "./download-names.ts";

export interface Submission {
  /** Files and folders, with their paths within the submission. An empty `to` is the submission's own folder. */
  parts: { from: string; to: string }[];
  /** Canvas wrote `LATE` into a name. */
  isFlaggedLate?: boolean;
}

export interface Listing {
  platform?: Platform;
  submissions: Map<string, Submission>;
  /** Loose files that belong to no student. */
  skipped: string[];
  /** Where they lie. */
  folder: string;
}

const DOWNLOAD_MIB = 8192;

function isFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    // A broken link or an unreadable name is still a student, who must get a row.
    return false;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !isIgnored(name))
      .sort();
  } catch (error) {
    throw new UsageError(`Cannot read the submissions folder ${folder}: ${messageOf(error)}`);
  }
}

/** Refuses what would mix results and submissions. Both paths are real. */
export function requireApart(submissions: string, out: string): void {
  if (!existsSync(submissions) || (isFile(submissions) && !ARCHIVE.test(submissions)))
    throw new UsageError(
      `${submissions} is not a folder or a zip file. Give a download from Canvas or Moodle, or a folder with one sub-folder per student.`,
    );
  if (isWithin(submissions, out) && dirname(out) !== submissions)
    throw new UsageError(`--out ${out} would write among the submissions. Choose a folder of its own.`);
  const isInUse = existsSync(out) && !isFile(out) && namesIn(out).length > 0;
  if (dirname(out) === submissions && isInUse && !existsSync(join(out, RESULTS_FILE)))
    throw new UsageError(`--out ${out} is a student's folder. Choose a new one.`);
}

/** With a folder for each file that is named as by Canvas, the folders are the submissions. */
function platformOf(folder: string, names: string[]): Platform | undefined {
  if (names.some(readMoodleName)) return "moodle";
  const files = names.filter((name) => readCanvasName(name) && isFile(join(folder, name)));
  const folders = names.filter((name) => !isFile(join(folder, name)));
  return files.length > folders.length ? "canvas" : undefined;
}

function listFolder(folder: string, names: string[]): Listing {
  const platform = platformOf(folder, names);
  const files = new Set(names.filter((name) => isFile(join(folder, name))));
  const isArchiveEach =
    !platform && files.size === names.length && names.filter((name) => ARCHIVE.test(name)).length > 1;
  const ownerOf = (name: string): DownloadName | undefined => {
    const named = platform && { canvas: readCanvasName, moodle: readMoodleName }[platform](name);
    if (named) return files.has(name) ? { ...named, file: named.file || name } : named;
    if (!files.has(name)) return { student: name, file: "" };
    return isArchiveEach && ARCHIVE.test(name)
      ? { student: name.replace(ARCHIVE, ""), file: name }
      : undefined;
  };

  const listing: Listing = { platform, submissions: new Map(), skipped: [], folder };
  const owned = names.map((name) => ({ name, owner: ownerOf(name) }));
  const pathOf = ({ student, file }: DownloadName): string => `${student}/${file}`;
  const paths = owned.map(({ owner }) => owner && pathOf(owner));
  // Scripts and stored results know a Moodle student by their folder. Of two, the one with files sorts first.
  const folders = owned.filter(({ name }) => platform === "moodle" && !files.has(name));
  for (const { name, owner } of owned) {
    if (!owner) {
      listing.skipped.push(name);
      continue;
    }
    // Two files of one name keep their long names, so that neither is taken for the answer.
    const isDoubled = owner.file && paths.indexOf(pathOf(owner)) !== paths.lastIndexOf(pathOf(owner));
    const student = folders.find((each) => each.owner?.student === owner.student)?.name ?? owner.student;
    const submission = listing.submissions.get(student) ?? { parts: [] };
    submission.parts.push({
      from: join(folder, name),
      to: isDoubled || /^\.+$/.test(owner.file) ? name : owner.file,
    });
    if (owner.isFlaggedLate) submission.isFlaggedLate = true;
    listing.submissions.set(student, submission);
  }
  return listing;
}

/** Takes a loose `STUDENT.zip` as the work of a student who has no folder. Only a roster can tell it from any other archive. */
export function claimArchive(listing: Listing, student: string): boolean {
  const isTheirs = (name: string) =>
    ARCHIVE.test(name) && looseKey(name.replace(ARCHIVE, "")) === looseKey(student);
  const parts = listing.skipped
    .filter(isTheirs)
    .map((name) => ({ from: join(listing.folder, name), to: name }));
  if (parts.length === 0) return false;
  listing.submissions.set(student, { parts });
  listing.skipped = listing.skipped.filter((name) => !isTheirs(name));
  return true;
}

/** Archivers wrap what they pack or unpack in a folder. */
function unwrapped(folder: string, wasPacked: boolean): string {
  const [only, ...others] = namesIn(folder);
  const inner = join(folder, only ?? "");
  if (!only || others.length > 0 || readMoodleName(only) || isFile(inner) || !existsSync(inner))
    return folder;
  const names = namesIn(inner);
  // A lone student's folder may hold a file such as `rain_2027_03_daily.csv`.
  const isSubmission = (name: string) =>
    readMoodleName(name) ?? (isFile(join(inner, name)) ? readCanvasName(name) : wasPacked);
  return names.filter(isSubmission).length > names.length / 2 ? inner : folder;
}

/** `leaveOut` holds the results and the exercise, which may lie among the submissions. */
export async function listSubmissions(
  path: string,
  { leaveOut, scratch, unpack }: { leaveOut: string[]; scratch: string; unpack: Unpacker },
): Promise<Listing> {
  const isPacked = isFile(path);
  const root = isPacked ? join(scratch, "download") : path;
  const refusal = isPacked && (await unpack(path, root, DOWNLOAD_MIB));
  if (refusal) throw new UsageError(`${path} cannot be unpacked: ${refusal}.`);
  const folder = unwrapped(root, isPacked);
  const listing = listFolder(
    folder,
    namesIn(folder).filter((name) => !leaveOut.includes(join(folder, name))),
  );
  if (listing.submissions.size > 0) return listing;
  const archive = listing.skipped.find((name) => ARCHIVE.test(name));
  throw new UsageError(
    `${path} has no sub-folders, and no files named as Canvas or Moodle name them. ` +
      (archive && !isPacked
        ? `If ${archive} is the download, give that file.`
        : "Give a folder with one sub-folder per student."),
  );
}
