import { CheckerError, diskFull, isDiskFull, messageOf, UsageError } from "../base/errors.ts";
import { checkerVersion } from "../base/locations.ts";

/** What the user reads when a command cannot finish. */
export function failureMessage(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  if (isDiskFull(error)) return failureMessage(diskFull((error as NodeJS.ErrnoException).path));
  if (error instanceof CheckerError)
    return `${error.message}\nNothing was graded. This is not a mistake in the student's work.`;
  const detail = (error instanceof Error && error.stack) || messageOf(error);
  return `exercise-checker ${checkerVersion} failed. This is not a mistake in the student's work.\n${detail}`;
}
