import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

// `src/base/` and each bundle's folder in `dist/` lie equally deep, so one rule serves both.
const codeFolder = dirname(dirname(fileURLToPath(import.meta.url)));

/** A file that ships beside the code, such as `probe/start.py`. */
export function shippedPath(relative: string): string {
  return join(codeFolder, relative);
}

export const checkerVersion: string = JSON.parse(
  readFileSync(join(dirname(codeFolder), "package.json"), "utf8"),
).version;

/** Where environments and other reusable files are kept, outside every checkout. */
export function cacheFolder(): string {
  const { EXERCISE_CHECKER_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (EXERCISE_CHECKER_CACHE) return resolve(EXERCISE_CHECKER_CACHE);
  const platformCache = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME;
  const base = platformCache && isAbsolute(platformCache) ? platformCache : join(homedir(), ".cache");
  return join(base, "exercise-checker");
}
