import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { UsageError } from "../base/errors.ts";
import { nearMiss } from "../base/near-miss.ts";
import { isWithin } from "../base/paths.ts";
import { listed } from "../base/prose.ts";
import { quoted, shownPath } from "./errors.ts";

const NAMES = ["exercise.yml", "exercise.yaml", "exercise.json"];

export const manifestsIn = (folder: string): string[] =>
  NAMES.filter((name) => existsSync(join(folder, name)));

function whereElse(folder: string): string {
  const names = readdirSync(folder);
  const misnamed = nearMiss("exercise.yml", names) ?? names.find((name) => /^exercise\.ya?ml\./i.test(name));
  if (misnamed) return `Should ${quoted(misnamed)} have that name?`;
  const below = names.filter((name) => manifestsIn(join(folder, name)).length > 0).slice(0, 5);
  if (below.length > 0)
    return `Name the exercise's own folder: there is one in ${listed(below.map(quoted))}.`;
  return "Name the exercise's folder or the manifest, or make one with `exercise-checker init`.";
}

function findIn(folder: string): string {
  const shown = shownPath(folder);
  if (!existsSync(folder)) throw new UsageError(`The folder ${shown} does not exist.`);
  if (!statSync(folder).isDirectory())
    throw new UsageError(`${shown} is a file. Name the exercise's folder.`);
  const [name, ...others] = manifestsIn(folder);
  const where = shown === "." ? "this folder" : shown;
  if (!name) throw new UsageError(`There is no exercise.yml in ${where}. ${whereElse(folder)}`);
  if (others.length > 0)
    throw new UsageError(`${shown} has ${listed([name, ...others])}. Keep only one manifest.`);
  const path = realpathSync(join(folder, name));
  // Messages quote the manifest, so a link could otherwise show any file of the machine.
  if (isWithin(realpathSync(folder), path)) return path;
  throw new UsageError(
    `${shownPath(join(folder, name))}:1: This link leads outside the exercise folder. Put a copy there instead.`,
  );
}

/** The manifest's absolute path, with links resolved. */
export function locateManifest(folder: string, manifestPath?: string): string {
  if (!manifestPath) return findIn(resolve(folder));
  const path = resolve(manifestPath);
  if (!existsSync(path)) throw new UsageError(`The manifest ${shownPath(path)} does not exist.`);
  return statSync(path).isDirectory() ? findIn(path) : realpathSync(path);
}
