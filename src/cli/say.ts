import { resolve } from "node:path";
import { shownPath } from "../manifest/errors.ts";
import { printable } from "../report/printable.ts";

export const say = (...lines: string[]): void => console.log(printable(lines.join("\n")));
export const indented = (lines: string[], indent = "  "): string[] => lines.map((line) => indent + line);
export const shown = (path: string): string => shownPath(resolve(path));
