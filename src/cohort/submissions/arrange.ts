// Brings what a student handed in into the shape that the manifest expects. Their own files are never changed.

import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { dirname, join, posix } from "node:path";
import { CheckerError } from "../../base/errors.ts";
import { unlessGone } from "../../base/files.ts";
import { type Message, msg } from "../../base/message.ts";
import { isWithin, portablePath, realLocation } from "../../base/paths.ts";
import { brief, type Prose } from "../../base/prose.ts";
import { firstFew } from "../../judge/wording.ts";
import { isProtected, type Manifest } from "../../manifest/manifest.ts";
import { walk } from "../../run/scratch/layout.ts";
import { ARCHIVE, type Unpacker, unpackInPlace } from "./archives.ts";
import { answerFiles, holdsNoWork, type Located, locateExercise, ownFiles } from "./exercise-folder.ts";
import type { Submission } from "./listing.ts";
import { findRenamed, originalModules } from "./renamed.ts";

export interface Arranging {
  manifest: Manifest;
  /** `--path`. */
  path?: string;
  /** This student's own temporary folder. */
  scratch: string;
  unpack: Unpacker;
  starter: string[];
  isDownload: boolean;
}

const MOST_ARCHIVES = 8;
const ARCHIVE_MIB = 512;

export const sentences = (...parts: (string | undefined)[]): Prose | undefined =>
  parts.filter(Boolean).join(" ") || undefined;

/** One folder with all the parts: the student's own folder, or else a new one in `scratch`. */
export function gather({ parts }: Submission, scratch: string): string {
  if (parts.some(({ from }) => !existsSync(from)))
    throw new CheckerError("The folder is a broken link, or its name is not valid UTF-8. Fix or rename it.");
  const [first, ...others] = parts;
  if (first && !first.to && others.length === 0) return realpathSync(first.from);
  const folder = mkdtempSync(join(scratch, "files-"));
  for (const { from, to } of parts)
    cpSync(realpathSync(from), join(folder, to), { recursive: true, verbatimSymlinks: true, force: false });
  return folder;
}

/** `root` if it is ours to change, and else a copy. */
function changeable(root: string, { manifest, scratch }: Arranging): string {
  if (isWithin(scratch, root)) return root;
  const copy = mkdtempSync(join(scratch, "copy-"));
  for (const [path, item] of walk(root, { wanted: answerFiles(manifest) })) {
    if (item.kind === "folder") mkdirSync(join(copy, path), { recursive: true });
    else if (item.kind === "file") unlessGone(item.from, () => copyFileSync(item.from, join(copy, path)));
    else if (item.kind === "link") symlinkSync(item.to, join(copy, path));
  }
  return copy;
}

function missingIn(folder: string | undefined, manifest: Manifest): string[] {
  const files = folder ? ownFiles(folder, manifest) : new Map();
  // The list of files, unlike some disks, tells `Lab.py` from `lab.py`.
  return answerFiles(manifest).filter((file) => files && !files.has(file) && !isProtected(manifest, file));
}

/** Unpacks archives, those within archives too, for as long as an answer is missing. */
async function unpackAnswers(submitted: string, arranging: Arranging) {
  const { manifest, path } = arranging;
  const keep = [...answerFiles(manifest).map(posix.dirname), path ?? ""].flatMap((folder) =>
    folder.split("/"),
  );
  const [opened, refusals] = [new Set<string>(), new Map<string, Message>()];
  let root = submitted;
  while (missingIn(locateExercise(root, manifest, path).folder, manifest).length > 0) {
    const archives = [...(ownFiles(root, manifest) ?? [])]
      .filter(([name, from]) => ARCHIVE.test(name) && !opened.has(name) && statSync(from).size > 0)
      .map(([name]) => name);
    if (archives.length === 0) break;
    if (opened.size + archives.length > MOST_ARCHIVES) {
      refusals.set("", msg("cohort/many-archives", { most: MOST_ARCHIVES }));
      break;
    }
    root = changeable(root, arranging);
    for (const name of archives) {
      opened.add(name);
      const unpacking = { ...arranging, keep, mostMib: ARCHIVE_MIB };
      const refusal = await unpackInPlace(realLocation(join(root, name)), archives.length === 1, unpacking);
      if (refusal) refusals.set(name, msg("cohort/not-unpacked", { name, refusal }));
    }
  }
  const unpacked = [...opened].filter((name) => !refusals.has(name));
  const archives = firstFew(unpacked, (name) => brief(name, 100), unpacked.length > 4 ? 3 : 4);
  const note = unpacked.length > 0 && msg("cohort/unpacked", { archives });
  return { root, note: [note, ...refusals.values()] };
}

/** Each file to rename, by the path that it gets. Both are paths from `folder`. */
function renamesIn(folder: string, { manifest, path, isDownload }: Arranging): Map<string, string> {
  const [wanted, missing] = [answerFiles(manifest), missingIn(folder, manifest)];
  if (missing.length === 0 && !isDownload) return new Map();
  const paths = [...(ownFiles(folder, manifest)?.keys() ?? [])].filter((each) => !wanted.includes(each));
  const found = findRenamed(missing, wanted, paths);
  const rest = paths.filter((each) => ![...found.values()].includes(each));
  const modules = isDownload ? originalModules(rest).filter((file) => !wanted.includes(file)) : [];
  const free = modules.filter((file) => !existsSync(join(folder, file)));
  // With no answer at the top, the work lies in a sub-folder, and must stay beside its data.
  const [home = ".", ...elsewhere] = new Set([...found.values()].map(posix.dirname));
  const staysThere = path === undefined && elsewhere.length === 0 && missing.length === wanted.length;
  const placeOf = (file: string): string => {
    const below = posix.dirname(file);
    const start = below !== "." && `/${home}`.endsWith(`/${below}`) ? home.slice(0, -below.length) : home;
    return staysThere ? posix.join(start, file) : file;
  };
  return new Map([
    ...[...found].map(([file, from]): [string, string] => [placeOf(file), from]),
    ...findRenamed(free, modules, rest),
  ]);
}

/** Finds the exercise in a submission. Archives are unpacked and files renamed where an answer is missing. */
export async function arrange(submitted: string, arranging: Arranging): Promise<Located> {
  const { manifest, path } = arranging;
  const unpacked = await unpackAnswers(submitted, arranging);
  let located = locateExercise(unpacked.root, manifest, path);
  const notes = [...unpacked.note];
  const renames = located.folder ? renamesIn(located.folder, arranging) : new Map<string, string>();
  if (located.folder && renames.size > 0) {
    const root = changeable(unpacked.root, arranging);
    const folder = join(root, portablePath(unpacked.root, located.folder));
    for (const [file, from] of renames) {
      // A link of the student's must not lead the new name out of the folder.
      const target = join(realLocation(dirname(join(folder, file))), posix.basename(file));
      if (!isWithin(root, target) || statSync(target, { throwIfNoEntry: false })?.isDirectory()) continue;
      mkdirSync(dirname(target), { recursive: true });
      renameSync(ownFiles(folder, manifest)?.get(from) ?? join(folder, from), target);
      notes.push(msg("cohort/renamed", { from, file }));
    }
    located = locateExercise(root, manifest, path);
  }
  return {
    folder: located.folder,
    note: [...notes, located.note],
    doubt: located.doubt,
    isEmpty: holdsNoWork(located.folder ?? unpacked.root, manifest, arranging.starter) || undefined,
  };
}
