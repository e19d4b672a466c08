import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { diskFull, isDiskFull, messageOf, UsageError } from "../base/errors.ts";
import { acquireLock, type Lock } from "../base/file-lock.ts";
import { realLocation } from "../base/paths.ts";
import { counted, listed, shorten } from "../base/prose.ts";
import { cohortFilesOf } from "./output-files.ts";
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
    if (isDiskFull(error)) throw diskFull(`to ${out}`);
    throw new UsageError(`Cannot write to --out ${out}: ${messageOf(error)}`);
  }
}

function isOtherExercise(earlier: Run, run: Run): boolean {
  const shared = run.tasks.filter(({ id }) => earlier.tasks.some((task) => task.id === id)).length;
  if (run.title === undefined && earlier.title === undefined) return shared === 0;
  return run.title !== earlier.title && shared < Math.max(run.tasks.length, earlier.tasks.length);
}

/** `run` may replace only an `earlier` run of the same exercise on the same cohort. */
function requireReplaceable(earlier: Run | undefined, run: Run, { out, onProgress }: Destination): void {
  const refuse = (what: string): never => {
    throw new UsageError(
      `${out} holds ${what}. Choose a new folder for --out, so that nothing is overwritten.`,
    );
  };
  const ours = earlier ? cohortFilesOf(earlier) : [];
  const taken = [...cohortFilesOf(run), ...(earlier ? [] : run.roster)].filter(
    (name) => name !== RESULTS_FILE && !ours.includes(name) && existsSync(join(out, name)),
  );
  if (taken.length > 0) refuse(`${shorten(listed(taken), 200)}, which no earlier run wrote`);
  if (!earlier) return;
  const input = run.exports?.find(({ path }) => ours.some((name) => realLocation(path) === join(out, name)));
  if (input)
    throw new UsageError(`${input.path} is written anew by each run. Keep your export outside --out.`);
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

/** Refuses to overwrite what `run` may not, and removes the earlier files that it will not write again. */
export function takeOver(earlier: Run | undefined, run: Run, destination: Destination): void {
  requireReplaceable(earlier, run, destination);
  if (earlier?.marks?.length && !run.marks)
    destination.onProgress?.(
      `The last run had ${counted(earlier.marks.length, "mark")}, and this one has no --marks. Its grades leave them out.`,
    );
  for (const name of earlier ? cohortFilesOf(earlier) : [])
    if (!cohortFilesOf(run).includes(name)) rmSync(join(destination.out, name), { force: true });
}

/** Locks the output folder for `work`, and gives it a scratch folder there. The next run clears that of a killed one. */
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
  } catch (error) {
    throw isDiskFull(error) ? diskFull(`to ${destination.out}`) : error;
  } finally {
    clear();
    await lock.release();
  }
}
