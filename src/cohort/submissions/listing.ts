// Who handed in what: a folder of folders, or a download from a learning management system.
import { existsSync, mkdtempSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageOf, UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { isWithin } from "../../base/paths.ts";
import { listed } from "../../base/prose.ts";
import type { DownloadName, Participant } from "../lms/lms.ts";
import { PLATFORM_NAMES, PLATFORMS, type Platform } from "../lms/platforms.ts";
import { LMS } from "../lms/table.ts";
import { RESULTS_FILE } from "../results.ts";
import { isIgnored } from "../roster.ts";
import { looseKey } from "../sheets/lookup.ts";
import { ARCHIVE, type Unpacker } from "./archives.ts";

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

export interface ListingOptions {
  /** The results and the exercise, which may lie among the submissions. */
  leaveOut: string[];
  scratch: string;
  unpack: Unpacker;
  /** `--platform`. */
  platform?: Platform | "none";
  /** The files that the exercise asks for. */
  wanted?: string[];
  /** The rows of each export that was given. */
  participants?: Map<Platform, Participant[]>;
}

const DOWNLOAD_MIB = 8192;
const LOOK_MIB = 512;
const TITLES = listed(PLATFORM_NAMES.map((name) => PLATFORMS[name].title).sort(), "or");

/** The folder of a submission that is a git repository. */
export const repositoryOf = ({ parts }: Submission): string | undefined =>
  parts.find(({ from }) => existsSync(join(from, ".git")))?.from;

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
export function requireOutApart(submissions: string, out: string): void {
  if (!existsSync(submissions) || (isFile(submissions) && !ARCHIVE.test(submissions)))
    throw new UsageError(
      `${submissions} is not a folder or a zip file. Give a download from ${TITLES}, or a folder with one sub-folder per student.`,
    );
  if (isWithin(submissions, out) && dirname(out) !== submissions)
    throw new UsageError(`--out ${out} would write among the submissions. Choose a folder of its own.`);
  const isInUse = existsSync(out) && !isFile(out) && namesIn(out).length > 0;
  if (dirname(out) === submissions && isInUse && !existsSync(join(out, RESULTS_FILE)))
    throw new UsageError(`--out ${out} is a student's folder. Choose a new one.`);
}

async function platformOf(
  folder: string,
  names: string[],
  options: ListingOptions,
): Promise<Platform | undefined> {
  const { platform: given, wanted = [], participants, scratch, unpack } = options;
  if (given === "none") return undefined;
  const packedIn = async (entry: string): Promise<string[]> => {
    const target = mkdtempSync(join(scratch, "look-"));
    return (await unpack(join(folder, entry), target, LOOK_MIB)) ? [] : filesIn(target);
  };
  for (const platform of given ? [given] : PLATFORM_NAMES) {
    const { readName, isDownload } = LMS[platform];
    const entries = names.map((entry) => ({ entry, owner: readName(entry, isFile(join(folder, entry))) }));
    const named = entries.flatMap(({ entry, owner }) => (owner ? { ...owner, entry } : []));
    const others = entries.filter(
      ({ entry, owner }) => !owner && (ARCHIVE.test(entry) || !isFile(join(folder, entry))),
    );
    const facts = {
      named,
      others: others.length,
      packedIn,
      wanted,
      participants: participants?.get(platform),
    };
    if (named.length > 0 && (given || (await isDownload(facts)))) return platform;
  }
  if (given)
    throw new UsageError(
      `--platform ${given} does not fit: no submission is named as in a download from ${PLATFORMS[given].title}.`,
    );
  return undefined;
}

function listFolder(folder: string, names: string[], platform?: Platform): Listing {
  const files = new Set(names.filter((name) => isFile(join(folder, name))));
  const isArchiveEach =
    !platform && files.size === names.length && names.filter((name) => ARCHIVE.test(name)).length > 1;
  const ownerOf = (name: string): DownloadName | undefined => {
    const named = platform && LMS[platform].readName(name, files.has(name));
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
  const folders = owned.filter(({ name }) => platform && !files.has(name));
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
  const isNamed = (name: string, parent: string) =>
    PLATFORM_NAMES.some((platform) => LMS[platform].readName(name, isFile(join(parent, name))));
  if (!only || others.length > 0 || isNamed(only, folder) || isFile(inner) || !existsSync(inner))
    return folder;
  const names = namesIn(inner);
  // A lone student's folder may hold a file such as `rain_2027_03_daily.csv`.
  const isSubmission = (name: string) =>
    isNamed(name, inner) || (wasPacked && (ARCHIVE.test(name) || !isFile(join(inner, name))));
  return names.filter(isSubmission).length > names.length / 2 ? inner : folder;
}

export async function listSubmissions(path: string, options: ListingOptions): Promise<Listing> {
  const { leaveOut, scratch, unpack } = options;
  const isPacked = isFile(path);
  const root = isPacked ? join(scratch, "download") : path;
  const refusal = isPacked && (await unpack(path, root, DOWNLOAD_MIB));
  if (refusal) throw new UsageError(`${path} cannot be unpacked: ${refusal}.`);
  const folder = unwrapped(root, isPacked);
  const names = namesIn(folder).filter((name) => !leaveOut.includes(join(folder, name)));
  const listing = listFolder(folder, names, await platformOf(folder, names, options));
  if (listing.submissions.size > 0) return listing;
  const archive = listing.skipped.find((name) => ARCHIVE.test(name));
  throw new UsageError(
    `${path} has no sub-folders, and no files named as ${TITLES} name them. ` +
      (archive && !isPacked
        ? `If ${archive} is the download, give that file.`
        : "Give a folder with one sub-folder per student."),
  );
}
