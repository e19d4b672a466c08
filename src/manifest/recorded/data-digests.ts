// The instructor's files that recorded values were computed from.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../../base/files.ts";
import { isAtOrBelow } from "../../base/paths.ts";
import { quoted } from "../errors.ts";
import type { RecordedMatcher } from "../expect/pending.ts";
import { checksIn, expectedFiles, isTestCode, type Manifest } from "../manifest.ts";
import { sha256Of, withLineEnds } from "../settings/pins.ts";

/** By path. Stored files depend on how a digest is made: never change that. */
export type DataDigests = Record<string, string>;

/** Larger files count by their size, so that no run waits for them. */
const LARGEST_READ = 2 ** 28;

function digestAt(path: string): string | undefined {
  const stats = existsSync(path) ? statSync(path) : undefined;
  if (!stats?.isFile()) return undefined;
  if (stats.size > LARGEST_READ) return `${stats.size} bytes`;
  return sha256Of(withLineEnds(readFileSync(path), "\n")).slice(0, 24);
}

/** What the recorded checks can read from the manifest's folder, apart from tests and what checks write. */
export function dataDigests(manifest: Manifest, recorded: RecordedMatcher[]): DataDigests {
  const { folder, privateFiles } = manifest;
  const checks = checksIn(manifest);
  const own = recorded.flatMap(({ check }) => check.hiddenFiles);
  const unread = [
    ...privateFiles,
    ...checks.flatMap((check) => [...Object.keys(expectedFiles(check)), ...check.hiddenFiles]),
  ];
  const list = (path: string) =>
    statSync(join(folder, path)).isDirectory() ? filesIn(folder, path) : [path];
  const isData = (file: string) => !isTestCode(file) && !unread.some((path) => isAtOrBelow(file, path));
  const files = [...manifest.protected.flatMap(list).filter(isData), ...own.flatMap(list)];
  const digests = files.sort().map((file) => [file.normalize(), digestAt(join(folder, file))]);
  return Object.fromEntries(digests.filter(([, digest]) => digest));
}

/** What differs, as clauses. */
export function dataChanges(then: DataDigests, now: DataDigests, { ignoreAdded = false }): string[] {
  const [before, after] = [new Map(Object.entries(then)), new Map(Object.entries(now))];
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((file) => {
    if (!before.has(file)) return ignoreAdded ? [] : `${quoted(file)} was added`;
    if (!after.has(file)) return `${quoted(file)} was removed`;
    return before.get(file) === after.get(file) ? [] : `${quoted(file)} was changed`;
  });
}
