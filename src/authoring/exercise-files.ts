import { cpSync, existsSync, mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { UsageError } from "../base/errors.ts";
import { filesIn, unlessGone } from "../base/files.ts";
import { runGitSync } from "../base/git.ts";
import { isAtOrBelow } from "../base/paths.ts";
import { writeAtomically } from "../base/stored.ts";
import { shownPath } from "../manifest/errors.ts";
import { type Manifest, MISTAKES, SOLUTION } from "../manifest/manifest.ts";
import { cutStarters } from "./master/master.ts";

export const STATEMENT = "mistake.yml";

/** Every file but the solution's and the mistakes'. */
export function unsolvedFiles({ folder }: Manifest): string[] {
  return filesIn(folder).filter((file) => !isAtOrBelow(file, SOLUTION) && !isAtOrBelow(file, MISTAKES));
}

export function ignoredByGit({ folder, path }: Manifest, files: string[]): Set<string> {
  const input = [basename(path), ...files].join("\0");
  const git = runGitSync(["check-ignore", "--stdin", "-z"], { cwd: folder, input });
  const ignored = git?.status === 0 ? git.stdout.split("\0").filter(Boolean) : [];
  // An exercise may lie in an ignored folder of some other repository.
  return new Set(ignored.includes(basename(path)) ? [] : ignored);
}

/** The files that a student starts from, and the manifest's own, without `cutStarters` and what git ignores. */
export function starterFiles(manifest: Manifest): string[] {
  const files = unsolvedFiles(manifest);
  const ignored = ignoredByGit(manifest, files);
  return files.filter((file) => !ignored.has(file));
}

/** Each path starts with the solution's folder. */
export const solutionFiles = ({ folder }: Manifest): string[] =>
  existsSync(join(folder, SOLUTION)) ? filesIn(folder, SOLUTION) : [];

export function requireSolution(manifest: Manifest): void {
  if (solutionFiles(manifest).length > 0) return;
  throw new UsageError(
    `${shownPath(join(manifest.folder, SOLUTION))} is missing or empty. Put the solved files there, under the same paths as the starter's.`,
  );
}

/** Copies the starter to `target`, with the files of the sub-folder `overlay` laid over it. */
export function layOut(manifest: Manifest, target: string, overlay?: string): void {
  const sources = new Map(starterFiles(manifest).map((file) => [file, file]));
  for (const file of overlay ? filesIn(join(manifest.folder, overlay)) : []) {
    // Otherwise the file would be written through a link of the starter.
    for (const other of sources.keys()) if (isAtOrBelow(file, other)) sources.delete(other);
    if (file !== STATEMENT) sources.set(file, `${overlay}/${file}`);
  }
  mkdirSync(target, { recursive: true });
  for (const [file, source] of sources) {
    const from = join(manifest.folder, source);
    unlessGone(from, () => cpSync(from, join(target, file), { verbatimSymlinks: true }));
  }
  for (const [file, text] of cutStarters(manifest))
    if (!sources.has(file)) writeAtomically(join(target, file), text);
}
