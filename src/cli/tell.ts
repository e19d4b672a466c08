import { printable } from "../report/printable.ts";

/** Progress, warnings and errors go to stderr, so that stdout holds only the result. */
export function tell(text: string): void {
  console.error(printable(text));
}
