import { readFileSync } from "node:fs";
import { shippedPath } from "./locations.ts";

/** The text of a page's script, by its path from `src/`. `tsconfig.browser.json` checks these files. */
export function browserScript(path: `${string}.browser.js`): string {
  // A browser hashes the script with `\n` line ends, whatever git has checked out.
  return readFileSync(shippedPath(path), "utf8").replaceAll("\r\n", "\n");
}
