// What a student wrote for each manual check.

import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { brief, code, type Prose, shorten } from "../../base/prose.ts";
import { digestOf } from "../../base/stored.ts";
import type { ManualCheck } from "../../manifest/checks.ts";
import { isNotebook, type Manifest, SOLUTION, type Task } from "../../manifest/manifest.ts";
import { mayBeTextNotebook, textNotebooksOf } from "../../manifest/text-notebooks.ts";
import type { RunOptions } from "../../run/run.ts";
import { type Layout, overlay, TooLarge, walk } from "../../run/scratch/layout.ts";
import { originalsOf, withLockedCells } from "../../run/submission/locked-cells.ts";
import { coveredCells } from "../../run/submission/named-cells.ts";
import { findCell, type NotebookCell, withoutPadding } from "../../run/submission/notebook.ts";
import { type Source, StudentFiles } from "../../run/submission/student-files.ts";
import { divideTexts } from "../../run/submission/text-notebook.ts";
import type { Answer, AnswerPart, Question, TaskCode } from "../records.ts";
import { freshOutput } from "./fresh-output.ts";
import {
  type FileFinder,
  fileParts,
  LARGEST_FILE,
  markdownParts,
  note,
  SavedNotebook,
  textPart,
} from "./parts.ts";

const MOST_CHARACTERS = 100_000;

/** It starts with a letter, so that no spreadsheet takes it for a number. */
const shortDigest = (content: unknown): string => `a${digestOf(content).slice(0, 11)}`;

/** A task without a `file` can import any module, so it gets the modules that are not the starter's. */
function codeOfTask(file: string, files: StudentFiles, starter: StudentFiles): TaskCode {
  const written = (path: string): Source[] =>
    files
      .sourcesOf(path)
      .map((source) =>
        source.cell && !isNotebook(path) ? { ...source, text: withoutPadding(source.text) } : source,
      )
      .map((source) => ({ ...source, text: source.text.replace(/\r\n?/g, "\n").trimEnd() }));
  const isOwn = (path: string): boolean =>
    path.endsWith(".py") && files.read(path).text !== starter.read(path).text;
  const all = (file ? [file] : files.paths.filter(isOwn)).flatMap(written).filter(({ text }) => text);
  let room = MOST_CHARACTERS;
  const sources = all.flatMap((source) => {
    const text = source.text.slice(0, Math.max(room, 0));
    room -= source.text.length;
    return text ? { ...source, text } : [];
  });
  return { file, sources, digest: shortDigest(all.map(({ text }) => text)), isCut: room < 0 || undefined };
}

const LONGEST = { markdown: 100_000, code: 100_000, text: 100_000, output: 10_000, note: 1000 };
const MOST_PARTS = 1000;

interface WrittenAnswer {
  parts: AnswerPart[];
  /** The cells that make the answer. */
  cells?: NotebookCell[];
  /** The manual check's own cell is among them. */
  hasCell?: boolean;
}

/** The answers in one set of files: a submission, the starter or the solution. */
class AnswerFolder {
  readonly files: StudentFiles;
  readonly #manifest: Manifest;
  readonly #find: FileFinder;
  readonly #saved = new Map<string, SavedNotebook>();

  constructor(folders: string[], manifest: Manifest) {
    const wanted = manifest.tasks.flatMap((task) => [task, ...task.manual]).flatMap(({ file }) => file ?? []);
    const layout: Layout = new Map();
    try {
      for (const folder of folders.filter((each) => existsSync(each)))
        overlay(layout, walk(realpathSync(folder), { wanted }));
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
    }
    this.#manifest = manifest;
    this.files = new StudentFiles(layout);
    this.#find = (path) => {
      const item = layout.get(path.normalize());
      return item?.kind === "file" ? item.from : undefined;
    };
  }

  cellsOf(file = ""): NotebookCell[] | undefined {
    const cells = isNotebook(file) || mayBeTextNotebook(file) ? this.files.read(file).cells : undefined;
    return cells && withLockedCells(cells, originalsOf(this.#manifest).get(file));
  }

  partsOf(file: string, cells: NotebookCell[]): AnswerPart[] {
    // A text notebook holds no outputs.
    if (!isNotebook(file))
      return cells.flatMap(({ isCode, source }) =>
        isCode ? textPart("code", withoutPadding(source)) : markdownParts(source, file, this.#find, {}),
      );
    const saved = this.#saved.get(file) ?? new SavedNotebook(file, this.#find);
    this.#saved.set(file, saved);
    return cells.flatMap((cell) => saved.partsOf(cell));
  }

  /** Nothing if the file is missing. `given` is the notebook as it was handed out. */
  read({ file = "", cell: name }: ManualCheck, given?: NotebookCell[]): WrittenAnswer | undefined {
    if (!this.#find(file)) return undefined;
    const all = isNotebook(file) || name !== undefined ? this.cellsOf(file) : undefined;
    if (!all && !isNotebook(file)) return { parts: fileParts(file, this.#find) };
    if (!all)
      return { parts: [note(`${code(file)} cannot be read as a notebook. Open it in the submission.`)] };
    const own = name === undefined ? undefined : findCell(all, name);
    const cells = own && name ? coveredCells(all, name, given) : all;
    const remark =
      name !== undefined && !own
        ? [note(`There is no cell ${brief(name)}, so this is the whole notebook.`)]
        : [];
    return { parts: [...remark, ...this.partsOf(file, cells)], cells, hasCell: Boolean(own) };
  }
}

function withinLimits(parts: AnswerPart[]): AnswerPart[] {
  let room = LARGEST_FILE * 1.5;
  const fitting = parts
    .slice(0, MOST_PARTS)
    .map((part) => ("text" in part ? { ...part, text: shorten(part.text, LONGEST[part.kind]) } : part))
    .filter((part) => {
      const size = "text" in part ? part.text.length : part.data.length;
      if (size > room) return false;
      room -= size;
      return true;
    });
  const isCut =
    fitting.length < parts.length ||
    parts.some((part) => "text" in part && part.text.length > LONGEST[part.kind]);
  return isCut
    ? [...fitting, note("This answer is too long to show in full. Open it in the submission.")]
    : fitting;
}

/** Code whose output the submission does not hold: a script, or cells that were cleared or never run. */
function lacksOutput({ file = "" }: ManualCheck, { parts, cells }: WrittenAnswer): boolean {
  if (!cells) return file.endsWith(".py") && parts[0]?.kind === "code";
  const code = cells.filter(({ isCode, source }) => isCode && /^\s*[^#\s]/m.test(source));
  const hasOutput = parts.some(({ kind }) => kind === "output" || kind === "image");
  return code.length > 0 && !hasOutput && code.every(({ executionCount }) => executionCount === undefined);
}

/** What the student typed or pasted. */
const typed = (parts: AnswerPart[] = []): string =>
  digestOf(parts.filter(({ kind }) => kind !== "output" && kind !== "note"));

const identified = (parts: AnswerPart[], output: AnswerPart[] = []): Answer => ({
  parts: withinLimits([...parts, ...output]),
  digest: shortDigest(parts),
});

const blank = (remark: string, parts: AnswerPart[] = []): Answer => ({
  ...identified([note(remark), ...parts]),
  isBlank: true,
});

export class AnswerReader {
  readonly #manifest: Manifest;
  readonly #starter: AnswerFolder;
  readonly #solution: AnswerFolder;

  constructor(manifest: Manifest, starterFolders: string[]) {
    this.#manifest = manifest;
    this.#starter = new AnswerFolder(starterFolders, manifest);
    this.#solution = new AnswerFolder([join(manifest.folder, SOLUTION)], manifest);
  }

  /** The starter's copy of a notebook, or else the solution's. */
  #holderOf(file?: string): AnswerFolder {
    return this.#starter.cellsOf(file) ? this.#starter : this.#solution;
  }

  /** A manual check with what the marker needs beside the answers. */
  questionOf(check: ManualCheck): Question {
    const { file = "", cell } = check;
    const holder = this.#holderOf(file);
    const cells = holder.cellsOf(file) ?? [];
    const own = cell === undefined ? undefined : findCell(cells, cell);
    const above = own && cells[cells.indexOf(own) - 1];
    const solved = this.#solution.read(check);
    return {
      ...check,
      prompt: above && !above.isCode ? withinLimits(holder.partsOf(file, [above])) : undefined,
      solution: solved && withinLimits(solved.parts),
    };
  }

  async #answerTo(
    check: ManualCheck,
    task: Task,
    folder: AnswerFolder,
    options: RunOptions,
    doubt?: Prose,
  ): Promise<Answer> {
    const { file } = check;
    if (file === undefined)
      return { parts: [note("This check names no file, so there is nothing to show.")] };
    const written = folder.read(check, this.#holderOf(file).cellsOf(file));
    // The doubt keeps a text entry or an `essay.docx` out of the group of those who wrote nothing.
    if (!written) return blank(doubt ? `${doubt} Look in the submission.` : `There is no ${code(file)}.`);
    const { parts, hasCell, cells } = written;
    if (parts.length === 0) return blank("The answer is empty.");
    if (parts.every(({ kind }) => kind === "note")) return { parts };
    if (typed(parts) === typed(this.#starter.read(check)?.parts))
      return blank("This is as it was handed out.", parts);
    const cell = hasCell && cells?.length === 1 ? check.cell : undefined;
    const output = lacksOutput(check, written) ? await freshOutput(options, { ...task, file }, cell) : [];
    return identified(parts, output);
  }

  /** One student's answers, in the manifest's order, and code. `doubt` names files that were not graded. */
  async workIn(options: RunOptions, doubt?: Prose): Promise<{ answers: Answer[]; code: TaskCode[] }> {
    const folder = new AnswerFolder([options.folder], this.#manifest);
    await divideTexts(folder.files.located(textNotebooksOf(this.#manifest).keys()), options);
    const answers: Answer[] = [];
    for (const task of this.#manifest.tasks)
      for (const check of task.manual)
        answers.push(await this.#answerTo(check, task, folder, options, doubt));
    const checked = this.#manifest.tasks.flatMap(({ file = "", checks }) => (checks.length > 0 ? file : []));
    const code = [...new Set(checked)].map((file) =>
      codeOfTask(file, folder.files.asScripts(), this.#starter.files.asScripts()),
    );
    return { answers, code };
  }
}
