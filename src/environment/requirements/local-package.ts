import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { contentDigest } from "../../base/content-digest.ts";
import { isToolFolder } from "../../base/files.ts";

const isSource = (path: string): boolean =>
  !isToolFolder(basename(path)) && !/^(\.venv|.*\.egg-info)$/.test(basename(path));

export function localDigest(path: string): string {
  return `${basename(path)} ${contentDigest(path, isSource)}`;
}

/** Builds write beside their sources, so the installer gets a copy. Returns its URL. */
export function copyLocal(path: string, folder: string): string {
  const copy = join(folder, basename(path));
  cpSync(path, copy, { recursive: true, verbatimSymlinks: true, filter: isSource });
  return pathToFileURL(copy).href;
}
