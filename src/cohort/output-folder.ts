import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { messageOf, UsageError } from "../base/errors.ts";
import { acquireLock, type Lock } from "../base/file-lock.ts";

export interface Destination {
  out: string;
  onProgress?: (line: string) => void;
  signal?: AbortSignal;
}

async function lockFolder({ out, onProgress, signal }: Destination): Promise<Lock> {
  try {
    mkdirSync(out, { recursive: true });
    const onWait = (): void => onProgress?.(`Waiting for another run that writes to ${out}`);
    return await acquireLock(join(out, ".grading"), onWait, signal);
  } catch (error) {
    signal?.throwIfAborted();
    throw new UsageError(`Cannot write to --out ${out}: ${messageOf(error)}`);
  }
}

/** Gives `work` the output folder to itself, with a scratch folder in it that even a killed run's successor clears. */
export async function withOutputFolder<T>(
  destination: Destination,
  work: (scratch: string) => Promise<T>,
): Promise<T> {
  const lock = await lockFolder(destination);
  const scratch = join(destination.out, ".grading");
  const clear = (): void => rmSync(scratch, { recursive: true, force: true });
  try {
    clear();
    mkdirSync(scratch);
    return await work(scratch);
  } finally {
    clear();
    await lock.release();
  }
}
