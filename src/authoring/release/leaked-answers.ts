// Files that the instructor's own work leaves in an exercise's folder, and that give answers away.
import { lstatSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { isAtOrBelow } from "../../base/paths.ts";
import { checksIn, isCode, isProtected, type Manifest, visibleChecksIn } from "../../manifest/manifest.ts";
import { solutionFiles } from "../exercise-files.ts";
import {
  importsModule,
  isInTests,
  isStudents,
  isToHandOut,
  mentions,
  pytestPaths,
  textOf,
} from "./mentions.ts";

export const ANOTHER_VERSION = "part of another version of the students' work";
export const FEEDBACK = "feedback or grades";
export const ARCHIVE_NAME = /\.(zip|whl|egg|pyz|tar|t?gz|t?bz2|t?xz|zst|7z|rar|bundle)$/i;

const LARGEST_READ = 2 ** 28;
const SOLVED = /(?<![a-z])(solutions?|solns?|solved|answer[-_ ]?key|(model|with)[-_ ]?answers)(?![a-z])/i;
/** Data is not judged by its name: a chemist's solutions are no answers. */
const DOCUMENT = /\.(py|ipynb|q?md|rst|tex|html?|pdf|docx?|odt|pptx?)$/i;
const TEST = /(^|\/)(test[^/]*|[^/]*_test)\.py$/;
const OUTPUT_FOLDER = /(^|\/)(__marimo__|_freeze|\.quarto|_build|jupyter_execute)\//;
const RENDERED = /^(_files\/|\.(html|pdf|docx)$)/;

function holds(root: string, file: string, name: RegExp, ...marks: RegExp[]): boolean {
  const path = join(root, file);
  if (!name.test(file) || !lstatSync(path).isFile() || lstatSync(path).size > LARGEST_READ) return false;
  const text = readFileSync(path, "utf8");
  return marks.every((mark) => mark.test(text));
}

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

/** The files among `files`, below `root`, that the checker itself wrote about someone's work. */
export function feedbackIn(manifest: Manifest, files: string[], root: string): string[] {
  const feedback = files.filter((file) => !isStudents(manifest, file) && isFeedback(root, file));
  const gradings = feedback.filter((file) => posix.basename(file) === "results.jsonl").map(posix.dirname);
  const gradebooks = gradings.map((folder) => posix.join(folder, "grades.csv"));
  return [
    ...feedback,
    ...files.filter((file) => gradebooks.includes(file)),
    ...filesBelow(manifest, files, gradings).filter((file) => !isStudents(manifest, file)),
  ];
}

/** Text notebooks hold no outputs. marimo, Quarto and Jupyter Book save those of the instructor's run beside them. */
function isSavedOutput({ tasks }: Manifest, file: string): boolean {
  const stems = tasks.flatMap((task) => (task.file?.endsWith(".qmd") ? task.file.slice(0, -4) : []));
  const isRendered = (stem: string) => file.startsWith(stem) && RENDERED.test(file.slice(stem.length));
  return OUTPUT_FOLDER.test(file) || stems.some(isRendered);
}

/** Another solution, or a scan of one, has none of this solution's lines. Only its name tells. */
export function suspectsByName(manifest: Manifest, files: string[]): Map<string, string> {
  const foreign = files.filter((file) => !isStudents(manifest, file));
  const isNamedAsSolved = (file: string) =>
    SOLVED.test(file.replace(/(?<=[a-z])(?=[A-Z])/g, " ")) &&
    (DOCUMENT.test(file) || ARCHIVE_NAME.test(file)) &&
    !TEST.test(file);
  const isBackup = (file: string) =>
    manifest.tasks.some((task) => task.file && file.startsWith(`${task.file}.`));
  const versions = filesBelow(manifest, foreign, otherVersions(manifest, foreign));
  return new Map([
    ...foreign.filter(isBackup).map((file) => [file, "named like a backup of the students' file"] as const),
    ...foreign.filter(isNamedAsSolved).map((file) => [file, "named like a solution"] as const),
    ...foreign
      .filter((file) => isSavedOutput(manifest, file))
      .map((file) => [file, "may hold the output of your run of a notebook"] as const),
    ...versions.map((file) => [file, ANOTHER_VERSION] as const),
  ]);
}

/** Those of the `suspects` among `files` that students are sent to, or that the exercise's code uses. */
export function namedAmong(manifest: Manifest, suspects: string[], files: string[]): Set<string> {
  const named = new Set(
    suspects.filter(
      (file) =>
        isStudents(manifest, file) ||
        isToHandOut(manifest, file) ||
        /^README(\.(md|rst|txt|ipynb|pdf|html))?$/i.test(file),
    ),
  );
  const names = files.map((file) => posix.basename(file));
  const solved = solutionFiles(manifest).filter(isCode);
  const doubted = new Set(suspects);
  for (let before = -1; before < named.size && named.size < doubted.size; ) {
    before = named.size;
    const open = textOf(
      manifest,
      false,
      files.filter((file) => !doubted.has(file) || named.has(file) || isTakenFromInstructor(manifest, file)),
    );
    const text = `${open}\n${textOf(manifest, false, solved)}`;
    for (const file of suspects) {
      // A name that several files have, as `old/lab.py` has, is more likely to mean the other.
      const name = posix.basename(file);
      const isOnlyOne = names.indexOf(name) === names.lastIndexOf(name) && !isStudents(manifest, name);
      if (mentions(text, isOnlyOne ? name : file) || (isOnlyOne && importsModule(open, file)))
        named.add(file);
    }
  }
  return named;
}

/** Whether grading takes the file from the instructor, so that students need it even if nothing names it. */
export const isTakenFromInstructor = (manifest: Manifest, file: string): boolean =>
  isProtected(manifest, file) || isInTests(pytestPaths(visibleChecksIn(manifest)), file);
