// Makes an exercise of an assignment that was written for nbgrader, otter or OK.
import { readFileSync } from "node:fs";
import { basename, join, parse, resolve } from "node:path";
import { CheckerError, UsageError } from "../../../base/errors.ts";
import { isAtOrBelow } from "../../../base/paths.ts";
import { listed } from "../../../base/prose.ts";
import { decodeText } from "../../../base/text.ts";
import { findPython } from "../../../environment/python/find-python.ts";
import { quoted, shownPath } from "../../../manifest/errors.ts";
import { readManifest } from "../../../manifest/load.ts";
import { type Manifest, SOLUTION } from "../../../manifest/manifest.ts";
import { hasSolution } from "../../master/cut.ts";
import { cutNotebook, isMasterNotebook } from "../../master/master.ts";
import { type NewFiles, writeNewFiles } from "../../new-files.ts";
import { formatNotebook, withoutOutputs } from "../../notebook-file.ts";
import type { TrialOptions } from "../../trial.ts";
import { Analyst } from "./analysis.ts";
import type { Draft } from "./draft.ts";
import { manifestText } from "./manifest-text.ts";
import { readNbgrader } from "./nbgrader.ts";
import { readOkNotebook } from "./ok-notebook.ts";
import { readOtter } from "./otter.ts";
import { type Format, findSource, requirePython, type Source } from "./sources.ts";
import { configured, requirementsOf, supportFiles } from "./support-files.ts";

export interface Imported {
  manifest: Manifest;
  format: Format;
  written: string[];
  /** What was not carried over, or not exactly. */
  notes: string[];
  needsRecording: boolean;
}

/** These are not protected, so that `release` still looks at them for answers. */
const DOCUMENT = /\.(ipynb|q?md|rst|tex|html?|pdf|docx?|odt|pptx?)$/i;

async function readDrafts(
  { folder, format, notebooks }: Source,
  analyst: Analyst,
): Promise<Map<string, Draft>> {
  const drafts = new Map<string, Draft>();
  for (const [file, notebook] of notebooks) {
    requirePython(file, notebook);
    const read = { nbgrader: readNbgrader, otter: readOtter, OK: readOkNotebook }[format];
    drafts.set(file, await read(notebook, file, analyst, folder));
  }
  return drafts;
}

/** Returns the files, and the path of the copy whose locked cells count. */
function notebookFiles(file: string, { notebook, isSolved }: Draft, notes: string[]): [NewFiles, string] {
  const text = formatNotebook(withoutOutputs(notebook));
  const solved = `${SOLUTION}/${file}`;
  if (isSolved && isMasterNotebook(notebook)) return [{ [solved]: text }, solved];
  notes.push(`${file} has no answers in it. Put a solved copy in ${SOLUTION}/, which \`verify\` needs.`);
  return [{ [file]: isSolved ? formatNotebook(cutNotebook(notebook)) : text }, file];
}

/** Whole folders where all that they hold is protected, and otherwise single files. */
function protectedPaths(files: string[], isProtected: (file: string) => boolean): string[] {
  const topOf = (file: string) => file.replace(/\/.*/s, "");
  const mixed = new Set(files.filter((file) => !isProtected(file)).map(topOf));
  return [...new Set(files.filter(isProtected).map((file) => (mixed.has(topOf(file)) ? file : topOf(file))))];
}

/** Returns the files to copy, and those to protect. Otter's `autograder_files` go to the hidden checks. */
function placeSupport(folder: string, support: string[], drafts: Draft[], notes: string[]) {
  const isUnder = (key: "student_files" | "autograder_files") => (file: string) =>
    configured(drafts, key).some((path) => isAtOrBelow(file, path));
  const secret = support.filter(isUnder("autograder_files"));
  const hidden = drafts.flatMap(({ tasks }) =>
    tasks.flatMap(({ checks }) => checks.filter((check) => check.hidden)),
  );
  if (secret.length > 0) {
    for (const check of hidden) check["hidden-files"] = secret;
    const fate =
      hidden.length > 0 ? "exist only while a hidden check runs" : "are not copied, since no check is hidden";
    notes.push(`The \`autograder_files\` ${fate}: ${listed(secret.map(quoted))}.`);
  }
  const files: NewFiles = {};
  for (const file of support.filter((each) => hidden.length > 0 || !secret.includes(each))) {
    const bytes = readFileSync(join(folder, file));
    const isMaster = file.endsWith(".py") && hasSolution(decodeText(bytes).text.split(/\r?\n/), "script");
    files[isMaster ? `${SOLUTION}/${file}` : file] = bytes;
  }
  const isProtected = (file: string) =>
    file in files && !DOCUMENT.test(file) && !secret.includes(file) && !isUnder("student_files")(file);
  return { files, protected: protectedPaths(support, isProtected) };
}

/** Returns whether the values are still to be recorded. */
async function recordValues(folder: string, options: TrialOptions, notes: string[]): Promise<boolean> {
  const { record } = await import("../../record.ts");
  try {
    await record(folder, options);
    return false;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof CheckerError)) throw error;
    notes.push(
      `The values for \`AUTOTEST\` could not be recorded. Fix this, and run \`record\`: ${error.message}`,
    );
    return true;
  }
}

/** For `init --from`, which takes a folder's own notebooks only. */
export const graderSourceAt = (path: string): Source | undefined => findSource(path, { mayBeBelow: false });

export async function importNotebooks(source: Source, out: string, options: TrialOptions): Promise<Imported> {
  const { folder, format } = source;
  const target = resolve(out);
  if (target === folder)
    throw new UsageError(
      `${shownPath(target)} holds the source, with its answers. Choose a new folder for the exercise.`,
    );
  const analyst = new Analyst((await findPython(undefined, options.python)).python);
  const byFile = await readDrafts(source, analyst);
  const drafts = [...byFile.values()];
  const notes = drafts.flatMap((draft) => draft.notes);
  const checks = drafts.flatMap(({ tasks }) => tasks.flatMap((task) => task.checks));
  if (checks.length === 0)
    throw new UsageError(["The assignment has no test, and no question to mark.", ...notes].join("\n"));
  // Students need one check whose result they can read.
  if (checks.every(({ hidden }) => hidden))
    drafts
      .find(({ tasks }) => tasks.length > 0)
      ?.tasks.push({ id: "runs", checks: [{ name: "The notebook runs", run: {}, points: 0 }] });

  const support = supportFiles(source, drafts, notes);
  const requirements = await requirementsOf(source, drafts, support, analyst, notes);
  const { files, protected: guarded } = placeSupport(folder, support, drafts, notes);
  const originals: Record<string, string> = {};
  for (const [file, draft] of byFile) {
    const [own, original] = notebookFiles(file, draft, notes);
    Object.assign(files, own);
    if (draft.tasks.length > 0) originals[file] = original;
  }
  const [first = ""] = byFile.keys();
  const asksForMode = drafts.some(({ notebook }) => JSON.stringify(notebook).includes("NBGRADER_EXECUTION"));
  files["exercise.yml"] = manifestText(
    {
      title: byFile.size > 1 ? basename(folder) : parse(first).name,
      comment: [
        `Imported from ${format}. The checks here give the points; a test cell in a notebook gives none.`,
        ...notes.map((note) => `- ${note}`),
      ],
      requirements,
      protected: guarded,
      originals,
      time: format === "nbgrader" ? undefined : "2m",
      env: asksForMode ? { NBGRADER_EXECUTION: "autograde" } : undefined,
    },
    byFile,
  );
  const written = writeNewFiles(target, files);
  const { manifest, recorded } = await readManifest({ folder: target }, { unrecorded: true });
  const needsRecording = recorded.length > 0 && (await recordValues(target, options, notes));
  return { manifest, format, written, notes, needsRecording };
}
