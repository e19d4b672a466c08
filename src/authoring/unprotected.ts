import { posix } from "node:path";
import { filesIn } from "../base/files.ts";
import { isAtOrBelow } from "../base/paths.ts";
import { textsOf } from "../manifest/kinds/table.ts";
import { checksIn, expectedFiles, isProtected, type Manifest, SOLUTION } from "../manifest/manifest.ts";
import { importsModule, isStudents, pytestPaths, textOf, versionPaths } from "./release/mentions.ts";

/** Whether code names a file, by itself or as a module. */
const namesFile = (text: string, file: string): boolean =>
  (file.includes(".") &&
    !file.endsWith(".md") &&
    ["'", '"', "/"].some((start) => text.includes(start + posix.basename(file)))) ||
  importsModule(text, file);

/** The starter's files that the solution or a check names, and that grading would take from each submission. */
export function unprotectedInputs(manifest: Manifest, handedOut: string[]): string[] {
  const checks = checksIn(manifest);
  const solved = filesIn(manifest.folder, SOLUTION).filter((file) => !file.endsWith(".md"));
  const text = textOf(manifest, false, solved);
  const notRead = [
    ...checks.flatMap((check) => Object.keys(expectedFiles(check))),
    ...pytestPaths(checks),
    ...versionPaths(checks),
  ];
  const args = checks.flatMap((check) => textsOf(check));
  return handedOut.filter(
    (file) =>
      (namesFile(text, file) || args.includes(file)) &&
      !isProtected(manifest, file) &&
      !isStudents(manifest, file) &&
      !notRead.some((path) => isAtOrBelow(file, path)),
  );
}
