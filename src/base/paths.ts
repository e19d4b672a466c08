import { isAbsolute, relative, sep } from "node:path";

/** Whether `path` is `folder` or lies below it, by name alone. Resolve links first where they matter. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The way from `folder` to `path` with forward slashes, as manifests and reports write it. */
export function portablePath(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/");
}
