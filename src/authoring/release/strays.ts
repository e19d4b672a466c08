// What gathers in an exercise's folder while the instructor works there, and gives answers away.
import { lstatSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { isAtOrBelow } from "../../base/paths.ts";
import { checksIn, type Manifest } from "../../manifest/manifest.ts";
import { importsModule, isProtected, isStudents, pytestPaths, textOf } from "./mentions.ts";

export const NAMED_AS_SOLVED = "named like a solution";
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

function holds({ folder }: Manifest, file: string, name: RegExp, ...marks: RegExp[]): boolean {
  const path = join(folder, file);
  if (!name.test(file) || !lstatSync(path).isFile() || lstatSync(path).size > LARGEST_READ) return false;
  const text = readFileSync(path, "utf8");
  return marks.every((mark) => mark.test(text));
}

const isManifest = (manifest: Manifest, file: string): boolean =>
  holds(manifest, file, /\.(ya?ml|json)\b/i, /\btasks"?:/, /\bchecks"?:/, /\b(expect|pytest|command)"?:/) ||
  holds(manifest, file, /\.json\b/i, /"recordings":/, /"key":/);

const isFeedback = (manifest: Manifest, file: string): boolean =>
  holds(manifest, file, /(?<!README)\.(md|html?)$/i, /exercise-checker \d\S* · Python/) ||
  holds(manifest, file, /\.jsonl?$/i, /"checker":/, /"maxScore":/);

/** The files that lie below one of `folders`, unless the exercise has a use for that folder. */
function filesBelow(manifest: Manifest, files: string[], folders: string[]): string[] {
  const used = [...manifest.tasks.flatMap(({ file }) => file ?? []), ...pytestPaths(checksIn(manifest))];
  const spare = folders.filter((folder) => !used.some((path) => isAtOrBelow(path, folder)));
  return files.filter((file) => spare.some((folder) => isAtOrBelow(file, folder)));
}

/** Folders that hold a task's file once more, as submissions and earlier solutions do. */
function otherVersions({ tasks }: Manifest, files: string[]): string[] {
  const endings = tasks.flatMap(({ file }) => (file && !file.endsWith("__init__.py") ? `/${file}` : []));
  return files.flatMap((file) =>
    endings.filter((ending) => file.endsWith(ending)).map((ending) => file.slice(0, -ending.length)),
  );
}

/**
 * The strays among `files`, by reason. Those that are only suspected stay if the exercise asks for them
 * in `mentions`, which by default is the text of its public checks and of the other files.
 */
export function strays(manifest: Manifest, files: string[], mentions?: string) {
  const foreign = files.filter((file) => !isStudents(manifest, file));
  const feedback = foreign.filter((file) => isFeedback(manifest, file));
  const gradings = feedback.filter((file) => posix.basename(file) === "results.jsonl").map(posix.dirname);
  const gradebooks = gradings.map((folder) => posix.join(folder, "grades.csv"));

  const versions = filesBelow(manifest, foreign, otherVersions(manifest, foreign));
  const solved = foreign.filter(
    (file) =>
      SOLVED.test(file.replace(/(?<=[a-z])(?=[A-Z])/g, " ")) &&
      (DOCUMENT.test(file) || ARCHIVE.test(file)) &&
      !TEST.test(file),
  );
  const suspects = new Set([...versions, ...solved, ...feedback]);
  const read = files.filter((file) => !suspects.has(file));
  const open = mentions ?? (versions.length + solved.length > 0 ? textOf(manifest, false, read) : "");
  const isUnused = (file: string) => !isProtected(manifest, file) && !open.includes(file);
  return {
    [NAMED_AS_SOLVED]: solved.filter((file) => isUnused(file) && !importsModule(open, file)),
    "part of another version of the students' work": versions.filter(isUnused),
    [MANIFEST_COPY]: foreign.filter((file) => isManifest(manifest, file)),
    [FEEDBACK]: [
      ...feedback,
      ...foreign.filter((file) => gradebooks.includes(file)),
      ...filesBelow(manifest, foreign, gradings),
    ],
  };
}
