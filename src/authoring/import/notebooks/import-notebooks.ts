// Makes an exercise of an assignment that was written for nbgrader, otter or OK.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { isForeseen, messageOf, UsageError } from "../../../base/errors.ts";
import { filesIn } from "../../../base/files.ts";
import { isAtOrBelow } from "../../../base/paths.ts";
import { listed } from "../../../base/prose.ts";
import { decodeText } from "../../../base/text.ts";
import { findPython } from "../../../environment/python/find-python.ts";
import { quoted, shownPath } from "../../../manifest/errors.ts";
import { readManifest } from "../../../manifest/load.ts";
import { isNotebook, SOLUTION } from "../../../manifest/manifest.ts";
import { hasSolution } from "../../master/cut.ts";
import { isMasterNotebook } from "../../master/master.ts";
import { requireFreePaths, writeNewFiles } from "../../new-files.ts";
import { allCells, formatNotebook, readCleanNotebook } from "../../notebook-file.ts";
import type { TrialOptions } from "../../trial.ts";
import { flaggedOwners } from "../owners.ts";
import { type ImportOptions, Rehearsal } from "../rehearsal.ts";
import { type Analyst, analystWith } from "./analysis.ts";
import { nameAnswers } from "./answer-cells.ts";
import type { NotebookDraft } from "./draft.ts";
import { exerciseFiles, type ImportedAssignment, isMasterDraft } from "./exercise-layout.ts";
import { translateDelimiters, withUsualDelimiters } from "./markers.ts";
import { readModuleUses } from "./module-facts.ts";
import { readNbgrader } from "./nbgrader.ts";
import { type NbgraderCourse, readCourse } from "./nbgrader-config.ts";
import { readOkNotebook } from "./ok-notebook.ts";
import { readOtter } from "./otter.ts";
import { Placing } from "./placing.ts";
import { type GraderSource, requirePython } from "./sources.ts";
import { configured, requirementsOf, supportFiles } from "./support-files.ts";

async function readDrafts(assignment: GraderSource, analyse: Analyst, course?: NbgraderCourse) {
  const read = assignment.format === "otter" ? readOtter : readOkNotebook;
  const drafts = new Map<string, NotebookDraft>();
  for (const [file, source] of assignment.notebooks) {
    requirePython(file, source);
    const notebook = { source, file, analyse, folder: assignment.folder };
    drafts.set(file, await (course ? readNbgrader(notebook, course) : read(notebook)));
  }
  return drafts;
}

/** A copy of a notebook doubles the points. nbgrader counted it too, but otter and OK grade only one notebook. */
function repeatedNotebooks(drafts: Map<string, NotebookDraft>, { format, folder }: GraderSource): string[] {
  const all = [...drafts].map(([file, { tasks }]) => ({
    file,
    stem: file.replace(/-Copy\d+(?=\.ipynb$)/, ""),
    tests: tasks.flatMap(({ checks }) =>
      checks.some(({ points }) => points !== 0) ? JSON.stringify(checks) : [],
    ),
  }));
  return all.flatMap(({ file, stem, tests }, index) => {
    const twin = all
      .slice(0, index)
      .find(
        (other) =>
          other.stem === stem || tests.filter((each) => other.tests.includes(each)).length > tests.length / 2,
      );
    if (!twin) return [];
    const problem = `${twin.file} and ${file} seem to hold the same questions`;
    if (format === "nbgrader")
      return `${problem}, and both count, as before. If one is a copy, move it away and import again.`;
    throw new UsageError(
      `${problem}, which would then count twice. Name the notebook that students hand in: ${shownPath(join(folder, twin.file))} or ${shownPath(join(folder, file))}.`,
    );
  });
}

/** Otter's `autograder_files` go to the hidden checks. Returns the files that have a use. */
function assignHiddenFiles(support: string[], drafts: NotebookDraft[], notes: string[]): string[] {
  const paths = configured(drafts, "autograder_files");
  const secret = support.filter((file) => paths.some((path) => isAtOrBelow(file, path)));
  if (secret.length === 0) return support;
  const hidden = drafts.flatMap(({ tasks }) =>
    tasks.flatMap(({ checks }) => checks.filter((check) => check.hidden)),
  );
  for (const check of hidden) check["hidden-files"] = secret;
  const fate =
    hidden.length > 0 ? "exist only while a hidden check runs" : "are not copied, since no check is hidden";
  notes.push(`The \`autograder_files\` ${fate}: ${listed(secret.map(quoted))}.`);
  return hidden.length > 0 ? support : support.filter((file) => !secret.includes(file));
}

/** A script or a notebook with marked answers, in the usual delimiters. Nothing for any other file. */
function asMaster(path: string, delimiters: NbgraderCourse["delimiters"]): Buffer | undefined {
  if (isNotebook(path)) {
    try {
      const notebook = readCleanNotebook(path);
      for (const cell of allCells(notebook)) translateDelimiters(cell, delimiters);
      return isMasterNotebook(notebook) ? Buffer.from(formatNotebook(notebook)) : undefined;
    } catch (error) {
      if (error instanceof UsageError) return undefined;
      throw error;
    }
  }
  if (!path.endsWith(".py")) return undefined;
  const bytes = readFileSync(path);
  const lines = decodeText(bytes).text.split(/\r?\n/);
  const usual = withUsualDelimiters(lines, delimiters);
  if (!hasSolution(usual, "script")) return undefined;
  return usual.join("\n") === lines.join("\n") ? bytes : Buffer.from(usual.join("\n"));
}

/** Returns whether the values are still to be recorded. */
async function recordValues(folder: string, options: TrialOptions, notes: string[]): Promise<boolean> {
  const { record } = await import("../../record.ts");
  try {
    await record(folder, options);
    return false;
  } catch (error) {
    if (!isForeseen(error)) throw error;
    notes.push(
      `The values for \`AUTOTEST\` could not be recorded. Fix this, and run \`record\`: ${messageOf(error)}`,
    );
    return true;
  }
}

/** `masters` are the files beside the notebooks that have marked answers. */
async function readAssignment(source: GraderSource, analyse: Analyst, flagged: string[], config?: string) {
  const { folder, format } = source;
  if (config && format !== "nbgrader")
    throw new UsageError(
      `--config names nbgrader's settings, and this is an ${format} assignment. Leave it out.`,
    );
  const course = format === "nbgrader" ? await readCourse(folder, analyse, config) : undefined;
  const byFile = await readDrafts(source, analyse, course);
  const drafts = [...byFile.values()];
  const notes = [
    ...new Set([course, ...drafts].flatMap((each) => each?.notes ?? [])),
    ...repeatedNotebooks(byFile, source),
  ];
  const checks = drafts.flatMap(({ tasks }) => tasks.flatMap((task) => task.checks));
  if (checks.length === 0)
    throw new UsageError(["The assignment has no test, and no question to mark.", ...notes].join("\n"));
  // Students need one check whose result they can read.
  if (checks.every(({ hidden }) => hidden))
    drafts
      .find(({ tasks }) => tasks.length > 0)
      ?.tasks.push({ id: "runs", checks: [{ name: "The notebook runs", run: {}, points: 0 }] });

  const read = { source, course, drafts: byFile, notes };
  const files = supportFiles(read, flagged);
  const { requirements, unfamiliar } = await requirementsOf(read, files, analyse);
  const support = new Map<string, Buffer>();
  const masters: string[] = [];
  for (const file of assignHiddenFiles(files, drafts, notes)) {
    const master = asMaster(join(folder, file), course?.delimiters ?? []);
    support.set(file, master ?? readFileSync(join(folder, file)));
    if (master) masters.push(file);
  }
  const assignment: ImportedAssignment = { ...read, support, starters: new Map(), requirements };
  return { assignment, masters, unfamiliar };
}

/** `notes` say what was not carried over, or not exactly. `findings` say what the solution earns, and what no work does. */
export async function importNotebooks(source: GraderSource, out: string, options: ImportOptions) {
  const { folder } = source;
  const target = resolve(out);
  if (target === folder)
    throw new UsageError(
      `${shownPath(target)} holds the source, with its answers. Choose a new folder for the exercise.`,
    );
  requireFreePaths(target, []);
  const analyse = analystWith((await findPython(undefined, options.python)).python);
  const flagged = flaggedOwners(folder, filesIn(folder), options);
  const wanted = [...flagged.keys()];
  const { assignment, masters, unfamiliar } = await readAssignment(source, analyse, wanted, options.config);
  const { drafts, support, notes } = assignment;
  const modules = [...support].flatMap(([file, bytes]) =>
    file.endsWith(".py") ? [[file, decodeText(bytes).text] as const] : [],
  );
  const uses = await readModuleUses(new Map(modules), [...drafts.values()], analyse);
  const rehearsal = new Rehearsal(options, unfamiliar);
  const placing = new Placing(assignment, uses, rehearsal);
  await placing.decide(flagged, masters);
  for (const { markAssumedAnswers } of placing.hasStudentFiles ? [] : drafts.values())
    if (markAssumedAnswers) notes.push(markAssumedAnswers());
  for (const draft of drafts.values()) nameAnswers(draft);
  const unsolved = listed([...drafts].flatMap(([file, draft]) => (isMasterDraft(draft) ? [] : file)));
  if (unsolved)
    notes.push(
      placing.hasStudentFiles
        ? `No answers are marked in ${unsolved}, so students get all of its code. If it needs answers too, put a solved copy in ${SOLUTION}/.`
        : `No answers are marked in ${unsolved}. Put a solved copy in ${SOLUTION}/, which \`verify\` needs.`,
    );

  const written = writeNewFiles(target, exerciseFiles(assignment, placing.places, notes));
  const { manifest, recorded } = await readManifest({ folder: target }, { unrecorded: true });
  const needsRecording =
    recorded.length > 0 && (options.trial === false || (await recordValues(target, options, notes)));
  const findings = needsRecording
    ? []
    : await rehearsal.findings(exerciseFiles(assignment, placing.places, []), target);
  return { manifest, written, notes, needsRecording, findings };
}
