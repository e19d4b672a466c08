// On a full disk, code that keeps to its limits fails although it is right. That must never be a grade.
import { closeSync, fsyncSync, openSync, rmSync, statfsSync, writeSync } from "node:fs";
import { join } from "node:path";
import { CheckerError, DISK_FULL, isDiskFull } from "../../base/errors.ts";
import type { Step } from "../protocol/step.ts";

const LEAST_FREE_BYTES = 2 ** 16;
/** As in `probe/supervisor/folder_sizes.py`, so a disk limit also limits the number of files. */
const SMALLEST_FILE = 1024;
const MOST_FILES_NEEDED = 100_000;
/** A frame in a reply's JSON. Exercises on exceptions raise such errors themselves. */
const RAISED_BY_HAND = /"source":"raise (OS|IO)Error\(/;

export function scratchDiskFull(folder: string): CheckerError {
  return new CheckerError(
    `The disk that holds ${folder} is full, or became full during a check. ` +
      "Make room, or set TMPDIR to a folder on another disk.",
  );
}

function canWrite(folder: string, bytes: number): boolean {
  const trial = join(folder, "trial");
  const block = Buffer.alloc(Math.min(bytes, 2 ** 20));
  let file: number | undefined;
  try {
    file = openSync(trial, "w");
    for (let written = 0; written < bytes; ) written += writeSync(file, block);
    // A network disk reports a quota only now.
    fsyncSync(file);
    return true;
  } catch (error) {
    if (isDiskFull(error)) return false;
    throw error;
  } finally {
    if (file !== undefined) closeSync(file);
    rmSync(trial, { force: true });
  }
}

function hasRoom(folder: string, bytes: number): boolean {
  const { bavail, blocks, bsize, ffree, files } = statfsSync(folder);
  // Some file systems report zeros for what they do not count.
  if (files > 0 && ffree < Math.min(bytes / SMALLEST_FILE, MOST_FILES_NEEDED)) return false;
  if (bavail * bsize >= bytes) return true;
  // Root may also use the blocks that are reserved.
  return (blocks === 0 || bytes === LEAST_FREE_BYTES) && canWrite(folder, bytes);
}

/** The words or the signal by which a step seems to have met a full disk. Student code can forge them. */
export function signOfFullDisk({ stop, stdout, stderr }: Step, reply: string): string | undefined {
  const crash = stop?.reason === "crash" ? stop : undefined;
  // That is how a write to a mapped file fails.
  if (crash?.signal === "SIGBUS") return crash.signal;
  if (RAISED_BY_HAND.test(reply)) return undefined;
  return [reply, stdout, stderr, crash?.probeError ?? ""]
    .map((text) => DISK_FULL.exec(text)?.[0])
    .find(Boolean);
}

/** Throws if the disk was too small for a step. A `sign` counts only if there really is less room than `limit`. */
export function requireRoom(
  folder: string,
  { filledDisk, sign, limit }: { filledDisk: boolean; sign?: string; limit: number },
): void {
  const isFull =
    filledDisk ||
    !hasRoom(folder, sign ? Math.max(limit, LEAST_FREE_BYTES) : LEAST_FREE_BYTES) ||
    // A quota shows only when writing is tried.
    (/quota/i.test(sign ?? "") && !canWrite(folder, limit));
  if (isFull) throw scratchDiskFull(folder);
}
