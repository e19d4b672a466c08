// Finds the notebooks that were written for another grader.

import { statSync } from "node:fs";
import { basename, dirname, join, posix, resolve } from "node:path";
import { UsageError } from "../../../base/errors.ts";
import { filesIn } from "../../../base/files.ts";
import { listedUpTo } from "../../../base/prose.ts";
import { shownPath } from "../../../manifest/errors.ts";
import { isNotebook } from "../../../manifest/manifest.ts";
import type { StoredNotebook } from "../../../run/submission/notebook.ts";
import { allCells, readStoredNotebook } from "../../notebook-file.ts";
import { isNbgraderCell } from "./nbgrader.ts";
import { isOkNotebook } from "./ok-notebook.ts";
import { isOtterSource } from "./otter-blocks.ts";

export type GraderFormat = "nbgrader" | "otter" | "OK";

export interface GraderSource {
  folder: string;
  /** Whether the whole folder was named, and not one notebook in it. */
  isFolder: boolean;
  format: GraderFormat;
  notebooks: Map<string, StoredNotebook>;
}

/** What the graders write themselves. */
const GENERATED = /(^|\/)(release|submitted|autograded|feedback|downloaded|submissions|dist)\//;

function formatOf(notebook: StoredNotebook, folder: string): GraderFormat | undefined {
  if (isOtterSource(notebook)) return "otter";
  if (isOkNotebook(notebook, folder)) return "OK";
  return allCells(notebook).some(isNbgraderCell) ? "nbgrader" : undefined;
}

function sourceOf(folder: string, files: string[], isFolder: boolean): GraderSource | undefined {
  const read = files.map((file) => [file, readStoredNotebook(join(folder, file))] as const);
  for (const format of ["otter", "nbgrader", "OK"] as const) {
    const notebooks = new Map(read.filter(([, notebook]) => formatOf(notebook, folder) === format));
    if (notebooks.size > 0) return { folder, isFolder, format, notebooks };
  }
  return undefined;
}

/** `path` is a notebook, an assignment's folder, or a folder with one assignment further down. */
export function findSource(given: string, { mayBeBelow = true } = {}): GraderSource | undefined {
  const path = resolve(given);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory())
    return stats && isNotebook(path) ? sourceOf(dirname(path), [basename(path)], false) : undefined;
  const files = filesIn(path).filter((file) => isNotebook(file) && !GENERATED.test(file));
  const inFolder = (below: string) =>
    sourceOf(
      join(path, below),
      files.filter((file) => posix.dirname(file) === below).map((file) => posix.basename(file)),
      true,
    );
  const own = inFolder(".");
  if (own || !mayBeBelow) return own;
  const found = [...new Set(files.map(posix.dirname))].flatMap((below) => inFolder(below) ?? []);
  if (found.length <= 1) return found[0];
  const folders = found.map(({ folder }) => shownPath(folder));
  throw new UsageError(
    `${shownPath(path)} holds ${found.length} assignments: ${listedUpTo(folders, 10)}. Import each by itself.`,
  );
}

export function requirePython(file: string, { metadata }: StoredNotebook): void {
  const { kernelspec, language_info: info } = (metadata ?? {}) as Partial<
    Record<string, Record<string, string>>
  >;
  const language = kernelspec?.language || info?.name;
  if (language && !/python|sage/i.test(language))
    throw new UsageError(`${file} is a notebook in ${language}, and only Python can be checked.`);
}
