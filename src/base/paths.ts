import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** Whether `path` is `folder` or lies below it, by name alone. Resolve links first where they matter. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The way from `folder` to `path` with forward slashes, as manifests and reports write it. */
export function portablePath(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/");
}

/** Where a path would lie, with links resolved, whether or not it exists yet. */
export function realLocation(path: string): string {
  const full = resolve(path);
  if (existsSync(full) || dirname(full) === full) return realpathSync(full);
  return join(realLocation(dirname(full)), full.slice(dirname(full).length));
}

/** `isWithin` for relative paths with forward slashes. */
export function isAtOrBelow(path: string, folder: string): boolean {
  return folder === "." || `${path}/`.startsWith(`${folder}/`);
}
