import { lstatSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../base/errors.ts";
import { listed } from "../base/prose.ts";
import { writeAtomically } from "../base/stored.ts";
import { DISTRIBUTIONS } from "../environment/requirements/distributions.ts";
import { shownPath } from "../manifest/errors.ts";
import { manifestsIn } from "../manifest/locate.ts";

/** By module. Checks have no screen, so OpenCV needs none of its libraries for one. */
export const TO_INSTALL = new Map([
  ...DISTRIBUTIONS,
  ["cv2", "opencv-python-headless"],
  ["mpl_toolkits", "matplotlib"],
]);

/** Contents by path from the exercise folder. */
export type NewFiles = Record<string, string | Uint8Array>;

export const isTaken = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** Throws if the folder has a manifest, or one of the `paths`. */
export function requireFreePaths(folder: string, paths: string[]): void {
  if (lstatSync(folder, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(`${shownPath(folder)} is a file. Name the exercise's folder.`);
  }
  const taken = new Set([...manifestsIn(folder), ...paths.filter((path) => isTaken(join(folder, path)))]);
  if (taken.size > 0) {
    throw new UsageError(
      `${shownPath(folder)} already has ${listed([...taken])}. Move that away, or choose another folder.`,
    );
  }
}

/** Writes an exercise's first files: all of them, or none if one is in the way. */
export function writeNewFiles(folder: string, files: NewFiles): string[] {
  const paths = Object.keys(files);
  requireFreePaths(folder, paths);
  for (const [path, content] of Object.entries(files)) writeAtomically(join(folder, path), content);
  return paths.sort();
}
