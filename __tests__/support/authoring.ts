import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { runCli, sciencePython } from "./cli.ts";

/** Runs `record` or `verify` with `sciencePython` as it is. */
export function withSolution(command: "record" | "verify", ...args: string[]) {
  return runCli([command, ...args, "--python", sciencePython, "--no-install"]);
}

/** The text of every file below a folder, by path. */
export function contentsOf(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, "utf8")]));
}
