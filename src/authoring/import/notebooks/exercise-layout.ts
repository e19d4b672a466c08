// The files of the exercise that an assignment becomes.
import { basename, parse } from "node:path";
import { isAtOrBelow } from "../../../base/paths.ts";
import { SOLUTION } from "../../../manifest/manifest.ts";
import { cutNotebook, isMasterNotebook } from "../../master/master.ts";
import type { NewFiles } from "../../new-files.ts";
import { formatNotebook, withoutOutputs } from "../../notebook-file.ts";
import { importComment } from "../manifest-parts.ts";
import type { NotebookDraft } from "./draft.ts";
import { manifestText } from "./manifest-text.ts";
import { configured, type ReadAssignment } from "./support-files.ts";

export interface ImportedAssignment extends ReadAssignment {
  /** The files beside the notebooks. */
  support: Map<string, Buffer>;
  /** What students got in place of a solved file among `support`. */
  starters: Map<string, Buffer>;
  requirements: string[];
}

/** A `given` file is the instructor's. Students write the others, of which the source has a starter or a solved copy. */
export type FileRole = "given" | "starter" | "solved";

/** These are not protected, so that `release` still looks at them for answers. */
const DOCUMENT = /\.(ipynb|q?md|rst|tex|html?|pdf|docx?|odt|pptx?)$/i;
/** The manifest has no way to say that there is no limit. */
const LONGEST_SECONDS = 3600;

export const isMasterDraft = ({ notebook, isSolved }: NotebookDraft): boolean =>
  isSolved && isMasterNotebook(notebook);

/** Whole folders where all that they hold is protected, and otherwise single files. */
function protectedPaths(files: string[], isProtected: (file: string) => boolean): string[] {
  const topOf = (file: string) => file.replace(/\/.*/s, "");
  const mixed = new Set(files.filter((file) => !isProtected(file)).map(topOf));
  return [...new Set(files.filter(isProtected).map((file) => (mixed.has(topOf(file)) ? file : topOf(file))))];
}

/** Otter has no time limit. */
function timeLimit({ source, course }: ImportedAssignment): string | undefined {
  if (source.format !== "nbgrader") return "2m";
  return course?.seconds === undefined ? undefined : `${Math.min(course.seconds, LONGEST_SECONDS)}s`;
}

/** A file without a place is left out. `notes` head the manifest. */
export function exerciseFiles(
  assignment: ImportedAssignment,
  places: Map<string, FileRole>,
  notes: string[],
): NewFiles {
  const { source, drafts, support, starters, requirements } = assignment;
  const files: NewFiles = Object.fromEntries(starters);
  for (const [file, bytes] of support) {
    if (places.has(file)) files[places.get(file) === "solved" ? `${SOLUTION}/${file}` : file] = bytes;
  }
  const originals: Record<string, string> = {};
  for (const [file, draft] of drafts) {
    const notebook = withoutOutputs(structuredClone(draft.notebook));
    const path = isMasterDraft(draft) ? `${SOLUTION}/${file}` : file;
    files[path] = formatNotebook(draft.isSolved && path === file ? cutNotebook(notebook) : notebook);
    if (draft.tasks.length > 0) originals[file] = path;
  }
  const all = [...drafts.values()];
  const secret = configured(all, "autograder_files");
  const isProtected = (file: string) =>
    places.get(file) === "given" && !DOCUMENT.test(file) && !secret.some((path) => isAtOrBelow(file, path));
  // A folder in which students save a file cannot be protected as a whole.
  const paths = [
    ...support.keys(),
    ...(assignment.course?.studentFiles ?? []),
    ...configured(all, "student_files"),
  ];
  const [first = ""] = drafts.keys();
  const asksForMode = all.some(({ notebook }) => JSON.stringify(notebook).includes("NBGRADER_EXECUTION"));
  const [time, given] = [timeLimit(assignment), protectedPaths(paths, isProtected)];
  const settings = {
    title: drafts.size > 1 ? basename(source.folder) : parse(first).name,
    python: requirements.length > 0 ? { requirements } : undefined,
    limits: time && { time },
    env: asksForMode ? { NBGRADER_EXECUTION: "autograde" } : undefined,
    protected: given.length > 0 ? given : undefined,
    originals,
  };
  const heading = `Imported from ${source.format}. The checks here give the points; a test cell in a notebook gives none.`;
  files["exercise.yml"] = manifestText(settings, drafts, importComment(heading, notes));
  return files;
}
