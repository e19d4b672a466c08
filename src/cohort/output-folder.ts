import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { messageOf, UsageError } from "../base/errors.ts";
import { acquireLock, type Lock } from "../base/file-lock.ts";
import { listed, shorten } from "../base/prose.ts";
import { RESERVED_NAMES } from "./publish.ts";
import { RESULTS_FILE, type Run } from "./results.ts";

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

function isOtherExercise(earlier: Run, run: Run): boolean {
  const shared = run.tasks.filter(({ id }) => earlier.tasks.some((task) => task.id === id)).length;
  if (run.title === undefined && earlier.title === undefined) return shared === 0;
  return run.title !== earlier.title && shared < Math.max(run.tasks.length, earlier.tasks.length);
}

/** `run` may replace only an `earlier` run of the same exercise on the same cohort. */
export function requireReplaceable(
  earlier: Run | undefined,
  run: Run,
  { out, onProgress }: Destination,
): void {
  const refuse = (what: string): never => {
    throw new UsageError(
      `${out} holds ${what}. Choose a new folder for --out, so that nothing is overwritten.`,
    );
  };
  if (!earlier) {
    const taken = [...RESERVED_NAMES, ...run.roster].filter(
      (name) => name !== RESULTS_FILE && existsSync(join(out, name)),
    );
    if (taken.length > 0) refuse(`${shorten(listed(taken), 200)}, but no ${RESULTS_FILE} of an earlier run`);
    return;
  }
  if (isOtherExercise(earlier, run)) refuse(`the grades of ${earlier.title ?? "another exercise"}`);
  const present = new Set(run.roster);
  const gone = earlier.roster.filter((student) => !present.has(student));
  if (gone.length === earlier.roster.length) refuse("the grades of other students");
  if (gone.length > 0)
    onProgress?.(
      `No longer among the submissions, so left out of the gradebook: ${shorten(listed(gone), 200)}. ` +
        `Their folders in ${out} keep the earlier feedback.`,
    );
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
