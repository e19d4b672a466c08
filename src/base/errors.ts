import { constants } from "node:os";

/** The manifest or the call is wrong. The message names the cause and the likely fix. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** The environment or the checker failed. Never reported as the student's mistake. */
export class CheckerError extends Error {
  override name = "CheckerError";
}

/** Whether its message is written for the user. Any other error is a bug, and needs its stack. */
export function isForeseen(error: unknown): boolean {
  return error instanceof UsageError || error instanceof CheckerError;
}

/** How systems and libraries say that a disk or a quota is full. */
export const DISK_FULL =
  /No space left on device|quota exceeded|not enough space on the disk|disk is full|\[Errno 28\]/i;

export function isDiskFull(error: unknown): boolean {
  const { code, errno } = (error ?? {}) as NodeJS.ErrnoException;
  // Node has no name for EDQUOT.
  return code === "ENOSPC" || errno === -constants.errno.EDQUOT;
}

export function diskFull(path = "a file"): CheckerError {
  return new CheckerError(`Could not write ${path}: the disk is full. Make room and try again.`);
}

export const exitCodes = { passed: 0, failed: 1, usage: 2, fault: 3 } as const;

export function exitCodeOf(error: unknown): number {
  return error instanceof UsageError ? exitCodes.usage : exitCodes.fault;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For work whose failure means that there is no result. With `kind`, other errors are thrown on. */
export function unlessItThrows<Result>(
  work: () => Result,
  kind?: new (...args: never[]) => Error,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (kind && !(error instanceof kind)) throw error;
    return undefined;
  }
}
