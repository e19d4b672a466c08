// Files that the instructor's own work leaves in an exercise's folder, and that give answers away.
import { lstatSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { isAtOrBelow } from "../../base/paths.ts";
import { checksIn, isProtected, type Manifest } from "../../manifest/manifest.ts";
import { importsModule, isStudents, pytestPaths, textOf } from "./mentions.ts";
import { solutionDetector } from "./solved-lines.ts";

export const NAMED_AS_SOLVED = "named like a solution";
export const LIKE_THE_SOLUTION = "much like the solution";
const MANIFEST_COPY = "a copy of a manifest or of its recorded values";
const FEEDBACK = "feedback or grades";
/** The reasons that rest on what a file holds, not on its name. */
export const CERTAIN = [MANIFEST_COPY, FEEDBACK];
export const ARCHIVE = /\.(zip|whl|egg|pyz|tar|t?gz|t?bz2|t?xz|zst|7z|rar|bundle)$/i;

const LARGEST_READ = 2 ** 28;
const SOLVED = /(?<![a-z])(solutions?|solns?|solved|answer[-_ ]?key|(model|with)[-_ ]?answers)(?![a-z])/i;
/** Data is not judged by its name: a chemist's solutions are no answers. */
const DOCUMENT = /\.(py|ipynb|q?md|rst|tex|html?|pdf|docx?|odt|pptx?)$/i;
const TEST = /(^|\/)(test[^/]*|[^/]*_test)\.py$/;

function holds(root: string, file: string, name: RegExp, ...marks: RegExp[]): boolean {
  const path = join(root, file);
  if (!name.test(file) || !lstatSync(path).isFile() || lstatSync(path).size > LARGEST_READ) return false;
  const text = readFileSync(path, "utf8");
  return marks.every((mark) => mark.test(text));
}

const isManifest = (root: string, file: string): boolean =>
  holds(root, file, /\.(ya?ml|json)\b/i, /\btasks"?:/, /\bchecks"?:/, /\b(expect|pytest|command)"?:/) ||
  holds(root, file, /\.json\b/i, /"recordings":/, /"key":/);

const isFeedback = (root: string, file: string): boolean =>
  holds(root, file, /(?<!README)\.(md|html?)$/i, /exercise-checker \d\S* · Python/) ||
  holds(root, file, /\.jsonl?$/i, /"checker":/, /"maxScore":/);

/** The files that lie below one of `folders`, unless the exercise has a use for that folder. */
function filesBelow(manifest: Manifest, files: string[], folders: string[]): string[] {
  const used = [...manifest.tasks.flatMap(({ file }) => file ?? []), ...pytestPaths(checksIn(manifest))];
  const unused = folders.filter((folder) => !used.some((path) => isAtOrBelow(path, folder)));
  return files.filter((file) => unused.some((folder) => isAtOrBelow(file, folder)));
}

/** Folders that hold a task's file once more, as submissions and earlier solutions do. */
function otherVersions({ tasks }: Manifest, files: string[]): string[] {
  const endings = tasks.flatMap(({ file }) => (file && !file.endsWith("__init__.py") ? `/${file}` : []));
  return files.flatMap((file) =>
    endings.filter((ending) => file.endsWith(ending)).map((ending) => file.slice(0, -ending.length)),
  );
}

/**
 * The files among `files` that give answers away, by reason. A file that is only suspected is left out of
 * the result if the exercise uses it, unless it came from an archive that was `unpackedTo` a folder.
 */
export function leakedAnswers(manifest: Manifest, files: string[], unpackedTo?: string) {
  const root = unpackedTo ?? manifest.folder;
  const foreign = files.filter((file) => !isStudents(manifest, file));
  const feedback = foreign.filter((file) => isFeedback(root, file));
  const gradings = feedback.filter((file) => posix.basename(file) === "results.jsonl").map(posix.dirname);
  const gradebooks = gradings.map((folder) => posix.join(folder, "grades.csv"));

  const versions = filesBelow(manifest, foreign, otherVersions(manifest, foreign));
  const solved = foreign.filter(
    (file) =>
      SOLVED.test(file.replace(/(?<=[a-z])(?=[A-Z])/g, " ")) &&
      (DOCUMENT.test(file) || ARCHIVE.test(file)) &&
      !TEST.test(file),
  );
  const holdsSolution = solutionDetector(manifest);
  const tests = pytestPaths(checksIn(manifest)).filter((path) => path !== ".");
  const isNeeded = (file: string) =>
    /^README\b/i.test(file) || TEST.test(file) || tests.some((path) => isAtOrBelow(file, path));
  const copies = foreign.filter((file) => !isNeeded(file) && holdsSolution(join(root, file)));
  const suspects = new Set([...versions, ...solved, ...copies, ...feedback]);
  const read = files.filter((file) => !suspects.has(file));
  const open = !unpackedTo && suspects.size > 0 ? textOf(manifest, false, read) : "";
  const isUnused = (file: string) =>
    Boolean(unpackedTo) || !(isProtected(manifest, file) || open.includes(file));
  const isNeverImported = (file: string) => isUnused(file) && !importsModule(open, file);
  return {
    [LIKE_THE_SOLUTION]: copies.filter(isNeverImported),
    [NAMED_AS_SOLVED]: solved.filter(isNeverImported),
    "part of another version of the students' work": versions.filter(isUnused),
    [MANIFEST_COPY]: foreign.filter((file) => isManifest(root, file)),
    [FEEDBACK]: [
      ...feedback,
      ...foreign.filter((file) => gradebooks.includes(file)),
      ...filesBelow(manifest, foreign, gradings),
    ],
  };
}
