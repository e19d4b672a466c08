// Hashes of what a result depends on, which tell whether a stored one still holds.
import { realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { contentDigest } from "../base/content-digest.ts";
import { checkerVersion, shippedPath } from "../base/locations.ts";
import { isWithin } from "../base/paths.ts";
import { digestOf } from "../base/stored.ts";
import type { Manifest } from "../manifest/manifest.ts";
import type { RunOptions } from "../run/run.ts";
import { type Item, TooLarge } from "../run/scratch/layout.ts";
import { planScratch } from "../run/scratch/plan.ts";

const EXECUTABLE = 0o100;

/** A hash of what the scratch copy of `folder` would hold. Files from outside `owner` count by name alone. */
export function copyDigest(
  folder: string,
  { manifest, keepOut = [] }: Pick<RunOptions, "manifest" | "keepOut">,
  owner = folder,
): string {
  const contentOf = (item: Item): unknown =>
    item.kind === "file"
      ? isWithin(owner, item.from) && [contentDigest(item.from), item.mode & EXECUTABLE]
      : item;
  try {
    const { common, hidden } = planScratch(folder, manifest, keepOut);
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

export const manifestDigest = ({ folder, privateFiles }: Manifest): string =>
  digestOf(privateFiles.map((path) => contentDigest(realpathSync(join(folder, path)))));
