import { resolve } from "node:path";
import { CheckerError, diskFull, isDiskFull, messageOf, UsageError } from "../base/errors.ts";
import { checkerVersion } from "../base/locations.ts";
import { shownPath } from "../manifest/errors.ts";
import { printable } from "../report/printable.ts";

export const say = (...lines: string[]): void => console.log(printable(lines.join("\n")));
export const indented = (lines: string[], indent = "  "): string[] => lines.map((line) => indent + line);
/** Nothing, if there are no `lines`. */
export function sayList(heading: string, lines: string[], indent?: string): void {
  if (lines.length > 0) say(heading, ...indented(lines, indent));
}

export const shown = (path: string): string => shownPath(resolve(path));

/** Progress, warnings and errors go to stderr, so that stdout holds only the result. */
export function tell(text: string): void {
  console.error(printable(text));
}

/** What the user reads when a command cannot finish. */
export function failureMessage(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  if (isDiskFull(error)) return failureMessage(diskFull((error as NodeJS.ErrnoException).path));
  if (error instanceof CheckerError)
    return `${error.message}\nNothing was graded. This is not a mistake in the student's work.`;
  const detail = (error instanceof Error && error.stack) || messageOf(error);
  return `exercise-checker ${checkerVersion} failed. This is not a mistake in the student's work.\n${detail}`;
}
