// Finds and reads the files in which a course declares its environment. A parser loads only if its file is there.
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { UsageError, unlessItThrows } from "../../base/errors.ts";
import { isWithin } from "../../base/paths.ts";
import { readText } from "../../base/text.ts";
import { type Manifest, SOLUTION } from "../../manifest/manifest.ts";
import type { Declaration } from "./declaration.ts";
import type { LockedPackage } from "./lock-files.ts";
import type { ProjectDeclaration } from "./pyproject.ts";

export const PYPROJECT = "pyproject.toml";
/** In the order in which they are tried, after `requirements.txt`. */
export const DECLARING_FILES = [PYPROJECT, "pylock.toml", "environment.yml", "environment.yaml", "pixi.toml"];
export const LOCK_FILES = ["uv.lock", "pylock.toml", "poetry.lock"];

const MOST_BYTES = 32 * 2 ** 20;

/** The text of a file below `folder`. A link that leads out of it counts as no file. */
export function projectText(folder: string, file: string): string | undefined {
  const path = join(folder, file);
  const stats = unlessItThrows(() => statSync(path, { throwIfNoEntry: false }));
  if (!stats?.isFile() || stats.size > MOST_BYTES || !isWithin(realpathSync(folder), realpathSync(path)))
    return undefined;
  return readText(path);
}

export const isDeclaringFile = (file: string): boolean => /\.(toml|ya?ml|py)$/.test(file);

export async function parseDeclaration(
  text: string,
  file: string,
  extras: string[] = [],
): Promise<Declaration & Partial<ProjectDeclaration>> {
  if (/\.ya?ml$/.test(file)) return (await import("./environment-yml.ts")).condaDeclaration(text, file);
  if (file.endsWith(".py")) return (await import("./script-header.ts")).headerDeclaration(text, file);
  if (/^pylock\./.test(basename(file)))
    return (await import("./lock-files.ts")).pylockDeclaration(text, file);
  if (basename(file) !== "pixi.toml")
    return (await import("./pyproject.ts")).projectDeclaration(text, file, extras);
  const [{ pixiDeclaration }, { parseToml }] = await Promise.all([import("./pixi.ts"), import("./toml.ts")]);
  return pixiDeclaration(parseToml(text, file));
}

/** For a file that does not give the requirements: a mistake in it is no reason to stop. */
export async function unlessUnreadable<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error) => {
    if (error instanceof UsageError) return undefined;
    throw error;
  });
}

export async function declarationIn(folder: string, file: string, extras: string[] = []) {
  const text = projectText(folder, file);
  return text === undefined ? undefined : parseDeclaration(text, file, extras);
}

export async function lockedIn(folder: string, file: string): Promise<LockedPackage[]> {
  const text = projectText(folder, file);
  return text ? (await import("./lock-files.ts")).lockedPackages(text, file) : [];
}

/** The tasks' scripts that have a PEP 723 header: the starter's, or the solution's where that is the master. */
export function scriptsWithHeader({ folder, tasks }: Manifest): string[] {
  const scripts = new Set(tasks.flatMap(({ file }) => (file?.endsWith(".py") ? file : [])));
  return [...scripts]
    .map((file) => (existsSync(join(folder, file)) ? file : `${SOLUTION}/${file}`))
    .filter((file) => projectText(folder, file)?.includes("# /// script"));
}
