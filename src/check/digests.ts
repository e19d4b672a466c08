// Hashes of what a result depends on, which tell whether a stored one still holds.
import { existsSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { contentDigest } from "../base/content-digest.ts";
import { isToolFolder } from "../base/files.ts";
import { checkerVersion, shippedPath } from "../base/locations.ts";
import { isWithin } from "../base/paths.ts";
import { digestOf } from "../base/stored.ts";
import { kindOf } from "../manifest/kinds/table.ts";
import { checksIn, type Manifest } from "../manifest/manifest.ts";
import type { RunOptions } from "../run/run.ts";
import { type Item, TooLarge } from "../run/scratch/layout.ts";
import { planScratch } from "../run/scratch/plan.ts";
import { instructorsNotebook } from "../run/submission/named-cells.ts";

const EXECUTABLE = 0o100;

/** A hash of what the scratch copy of `folder` would hold. Files from outside `owner` count by name alone. */
export function copyDigest(
  folder: string,
  { manifest, keepOut = [], withSolution }: Pick<RunOptions, "manifest" | "keepOut" | "withSolution">,
  owner = folder,
): string {
  const contentOf = (item: Item): unknown =>
    item.kind === "file"
      ? isWithin(owner, item.from) && [contentDigest(item.from), item.mode & EXECUTABLE]
      : item;
  try {
    const { common, hidden } = planScratch(folder, manifest, keepOut, withSolution);
    return digestOf(
      [common, ...hidden.values()].map((layout) =>
        [...layout].map(([path, item]) => [path, contentOf(item)]),
      ),
    );
  } catch (error) {
    if (error instanceof TooLarge) return error.message;
    throw error;
  }
}

/** Two commits of the checker can carry one version number. */
export function checkerDigest(): string {
  const code = contentDigest(shippedPath("."), (path) => basename(path) !== "__pycache__");
  return `${checkerVersion}+${code.slice(0, 8)}`;
}

/** Of a file or folder beside the manifest. Stored outputs decide nothing, so running a notebook again regrades no one. */
export function instructorsContent(manifest: Manifest, path: string): unknown {
  const full = join(manifest.folder, path);
  return (
    instructorsNotebook(manifest, path)?.map(({ executionCount, ...cell }) => cell) ??
    (existsSync(full) && contentDigest(realpathSync(full), (each) => !isToolFolder(basename(each))))
  );
}

/** The manifest, and what it names that is read in its own folder and not in a scratch copy. */
export function manifestDigest(manifest: Manifest): string {
  const ofChecks = checksIn(manifest).flatMap((check) => [
    ...(kindOf(check).versionPaths?.(check) ?? []),
    ...(kindOf(check).settingsPaths?.(check) ?? []),
  ]);
  const paths = [...manifest.privateFiles, ...Object.values(manifest.originals), ...ofChecks];
  return digestOf(paths.map((path) => instructorsContent(manifest, path)));
}
