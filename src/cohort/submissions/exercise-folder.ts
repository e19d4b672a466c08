import { existsSync, mkdirSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { cutStarters } from "../../authoring/master/master.ts";
import { hasHash, isSameFile, LOCK, readHandedOut } from "../../authoring/release/handed-out.ts";
import { contentDigest } from "../../base/content-digest.ts";
import { UsageError } from "../../base/errors.ts";
import { filesIn, unlessGone } from "../../base/files.ts";
import { msg, type Sentences } from "../../base/message.ts";
import { isWithin, portablePath } from "../../base/paths.ts";
import { brief, listedUpTo, type Prose } from "../../base/prose.ts";
import { writeAtomically } from "../../base/stored.ts";
import { checksIn, isCode, isProtected, type Manifest, SOLUTION } from "../../manifest/manifest.ts";
import { textNotebooksOf } from "../../manifest/text-notebooks.ts";
import { TooLarge, walk } from "../../run/scratch/layout.ts";
import { isIgnored } from "../roster.ts";
import { ARCHIVE } from "./archives.ts";

/** The folders that hold what students were given: the exercise's, and `target` for what is cut from master files. */
export function starterFolders(manifest: Manifest, target: string): string[] {
  mkdirSync(target);
  try {
    for (const [file, text] of cutStarters(manifest)) writeAtomically(join(target, file), text);
  } catch (error) {
    // No score depends on the starter, so a wrong marker in the solution must not stop the grading.
    if (!(error instanceof UsageError)) throw error;
  }
  return [manifest.folder, target];
}

export interface Located {
  /** Absent if the submission has no such folder. */
  folder?: string;
  /** The student and the instructor each read it in their own language. */
  note?: Sentences;
  /** For the instructor: why the student's answer may not be what was graded. */
  doubt?: Prose;
  /** It holds nothing of the student's own. */
  isEmpty?: boolean;
}

/** The files that students work in. Where no task names one, they are the exercise's own code files. */
export function answerFiles(manifest: Manifest): string[] {
  const { folder, tasks } = manifest;
  const filesOf = (parts: { file?: string }[]): string[] =>
    parts.flatMap(({ file }) => file?.normalize() ?? []);
  const [named, written] = [filesOf(tasks), filesOf(tasks.flatMap(({ manual }) => manual))];
  if (named.length > 0 || checksIn(manifest).length === 0) return [...new Set([...named, ...written])];
  const files = existsSync(join(folder, SOLUTION)) ? filesIn(join(folder, SOLUTION)) : readdirSync(folder);
  const hasCode = (file: string) => isCode(file) || textNotebooksOf(manifest).has(file);
  return [...new Set([...files.filter((file) => hasCode(file) && !isProtected(manifest, file)), ...written])];
}

/** A link could lead to another student's work. */
function folderIn(root: string, path: string): string | undefined {
  const real = existsSync(join(root, path)) && realpathSync(join(root, path));
  return real && isWithin(root, real) && statSync(real).isDirectory() ? real : undefined;
}

/** The folder itself; the exercise's place in a copy of the course; the same inside an archive's wrapper. */
function* likelyFolders(root: string, manifest: Manifest): Generator<string | undefined> {
  yield root;
  const steps = manifest.folder.split(sep);
  for (const depth of [1, 2, 3]) yield folderIn(root, join(...steps.slice(-depth)));
  const [only, ...others] = readdirSync(root, { withFileTypes: true }).filter(({ name }) => !isIgnored(name));
  if (only?.isDirectory() && others.length === 0) yield* likelyFolders(join(root, only.name), manifest);
}

/** The tasks' files and those that the student added: where each lies, by its path from `folder`. Nothing if too large. */
export function ownFiles(folder: string, manifest: Manifest): Map<string, string> | undefined {
  const wanted = answerFiles(manifest);
  const isGiven = (path: string, from: string): boolean => {
    const given = join(manifest.folder, path);
    // An exercise that went out as `lab.zip` comes back under that name.
    return existsSync(given) && (!ARCHIVE.test(path) || contentDigest(from) === contentDigest(given));
  };
  const isOwn = (path: string, from: string) =>
    wanted.includes(path) || !(path.split("/").some(isIgnored) || isGiven(path, from));
  try {
    const layout = walk(folder, { wanted });
    return new Map(
      [...layout].flatMap(([path, item]) =>
        item.kind === "file" && isOwn(path, item.from) ? [[path, item.from]] : [],
      ),
    );
  } catch (error) {
    // The student's report explains that.
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

/** The folder that has a task's file, if there is only one. */
function soleHolder(root: string, manifest: Manifest): string | undefined {
  const wanted = answerFiles(manifest);
  const holders = [...(ownFiles(root, manifest) ?? [])].flatMap(([path, from]) =>
    wanted
      .filter((file) => `/${path}`.endsWith(`/${file}`))
      .map((file) => join(from, ...file.split("/").map(() => ".."))),
  );
  const [only, ...others] = new Set(holders);
  return only && others.length === 0 && isWithin(root, only) ? only : undefined;
}

/** Whether `path` is named as copies are: `lab (1).py`, `final/lab.py`, `Lab-Copy1.ipynb`. */
function isVersionOf(file: string, path: string): boolean {
  const [stem = "", name = ""] = [file, path].map((each) => posix.parse(each).name.toLowerCase());
  return isCode(path) && name.includes(stem) && !/^test|test$|^__/.test(name);
}

function doubtAbout(folder: string, manifest: Manifest): Prose | undefined {
  const shown = (path: string) => brief(path, 100);
  const some = (paths: string[]) => listedUpTo(paths.map(shown), 4);
  const [wanted, files] = [answerFiles(manifest), ownFiles(folder, manifest) ?? new Map<string, string>()];
  const others = [...files.keys()].filter((path) => !wanted.includes(path));
  const versions = others.filter((path) => wanted.some((file) => isVersionOf(file, path)));
  const absent = wanted.filter((file) => !files.has(file) && !existsSync(join(folder, file)));
  if (absent.length === 0) return versions.length > 0 ? `Not graded: ${some(versions)}.` : undefined;
  const instead = new Set([...versions, ...others.filter(isCode), ...others]);
  return instead.size > 0 ? `Not found: ${some(absent)}. Found: ${some([...instead])}.` : undefined;
}

/** GitHub Classroom writes a README into each repository. */
const ADDED_BY_TOOLS = [LOCK, "README.md"];

/** Whether every file of the student's is blank, or still the starter's. */
export function holdsNoWork(folder: string, manifest: Manifest, starter: string[]): boolean {
  const files = ownFiles(folder, manifest);
  // The starter may have changed since, but a released manifest records the files that went out with it.
  const { hashes } = readHandedOut(folder);
  const isUntouched = ([path, from]: [string, string]): boolean =>
    statSync(from).size === 0 ||
    hasHash(from, hashes.get(path)) ||
    starter.some((given) => isSameFile(from, join(given, path))) ||
    (ADDED_BY_TOOLS.includes(path) && !answerFiles(manifest).includes(path));
  return (
    files !== undefined && [...files].every((file) => unlessGone(file[1], () => isUntouched(file)) ?? true)
  );
}

/** The exercise within a submission: at `path`, or else in a folder that has a task's file. */
export function locateExercise(root: string, manifest: Manifest, path?: string): Located {
  if (path !== undefined) {
    const folder = folderIn(root, path);
    if (folder) return { folder, doubt: doubtAbout(folder, manifest) };
    return { note: msg("cohort/no-folder", { path }), doubt: doubtAbout(root, manifest) };
  }
  if (readdirSync(root).every(isIgnored)) return { folder: root, note: msg("cohort/empty") };
  const hasWork = (folder?: string) =>
    folder && answerFiles(manifest).some((file) => existsSync(join(folder, file)));
  const folder = [...likelyFolders(root, manifest)].find(hasWork) ?? soleHolder(root, manifest) ?? root;
  const note =
    folder === root ? undefined : msg("cohort/graded-folder", { path: portablePath(root, folder) });
  return { folder, note, doubt: doubtAbout(folder, manifest) };
}
