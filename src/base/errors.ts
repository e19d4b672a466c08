/** The manifest or the call is wrong. The message names the cause and the likely fix. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** The environment or the checker failed. Never told as the student's mistake. */
export class CheckerError extends Error {
  override name = "CheckerError";
}

/** Whether its message is written for the user. Any other error is a bug, and needs its stack. */
export function isForeseen(error: unknown): boolean {
  return error instanceof UsageError || error instanceof CheckerError;
}

export const exitCodes = { passed: 0, failed: 1, usage: 2, fault: 3 } as const;

export function exitCodeOf(error: unknown): number {
  return error instanceof UsageError ? exitCodes.usage : exitCodes.fault;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
