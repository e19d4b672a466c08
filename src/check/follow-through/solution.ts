// The answers in `solution/`, and what stands in their place in the starter.
import { statSync } from "node:fs";
import { join, posix } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { withoutRegions } from "../../base/markers.ts";
import { readText } from "../../base/text.ts";
import { quoted, shownPath } from "../../manifest/errors.ts";
import { kindOf, pythonOf } from "../../manifest/kinds/table.ts";
import { isNotebook, isTestCode, type Manifest, SOLUTION, type Task } from "../../manifest/manifest.ts";
import type { AskProbe } from "../../run/run.ts";
import { coveredCells, instructorsNotebook } from "../../run/submission/named-cells.ts";
import { findCell, hasName, type NotebookCell } from "../../run/submission/notebook.ts";

export const answerNamesIn = (tasks: Task[], file?: string): string[] => [
  ...new Set(tasks.flatMap((task) => (task.file === file ? task.answer.map(({ name }) => name) : []))),
];

/** What a master file hands out of an answer, without the placeholders. Without markers, all of it is answer. */
function unmarked(source = ""): string {
  const rest = withoutRegions(source).replace(/^.*#\s*SOLUTION\b.*$/gm, "");
  return rest === source ? "" : rest;
}

export class SolvedAnswers {
  readonly #manifest: Manifest;
  readonly #texts = new Map<string, string | undefined>();
  /** By file and answer, the variables that the answer's cells set or change. */
  readonly #changes = new Map<string, string[]>();

  private constructor(manifest: Manifest) {
    this.#manifest = manifest;
  }

  /** Throws a `UsageError` for an `answer` that the solution does not have. */
  static async read(manifest: Manifest, ask: AskProbe): Promise<SolvedAnswers> {
    const solved = new SolvedAnswers(manifest);
    const answers = manifest.tasks.flatMap(({ file = "", answer }) =>
      answer.map((each) => ({ ...each, file })),
    );
    const sources = answers.map(({ file, name }) =>
      solved.notebook(file)
        ? solved.cellsNamed(file, name).map(({ source }) => source)
        : [solved.script(file) ?? ""],
    );
    const { changedNames = [] } = await ask({ op: "changed-names", sources: sources.flat() });
    for (const [index, { file, name, origin }] of answers.entries()) {
      const changed = changedNames.splice(0, sources[index]?.length).flat();
      const problem = solved.#problemWith(file, name, changed);
      if (problem)
        throw new UsageError(`${origin}: ${shownPath(join(manifest.folder, SOLUTION, file))} ${problem}`);
      solved.#changes.set(JSON.stringify([file, name]), changed);
    }
    return solved;
  }

  #problemWith(file: string, name: string, changed: string[]): string | undefined {
    const cells = this.notebook(file);
    if (!cells && this.script(file) === undefined)
      return "is missing or cannot be read, and this `answer` is in it.";
    if (!cells)
      return changed.includes(name) ? undefined : `does not define ${quoted(name)} at its top level.`;
    const named = cells.filter((cell) => cell.isCode && hasName(cell, name));
    if (named.length > 1)
      return `has ${named.length} cells named ${quoted(name)}. Give each a name, and list those.`;
    return findCell(cells, name)?.isCode ? undefined : `has no code cell with the tag or id ${quoted(name)}.`;
  }

  #textAt(path: string): string | undefined {
    if (isNotebook(path)) return undefined;
    try {
      if (!this.#texts.has(path)) this.#texts.set(path, readText(join(this.#manifest.folder, path)));
    } catch {
      return undefined;
    }
    return this.#texts.get(path);
  }

  script(file: string): string | undefined {
    return this.#textAt(`${SOLUTION}/${file}`);
  }

  notebook(file: string): NotebookCell[] | undefined {
    return instructorsNotebook(this.#manifest, `${SOLUTION}/${file}`);
  }

  /** Code cells only. */
  cellsNamed(file: string, name: string): NotebookCell[] {
    const given = instructorsNotebook(this.#manifest, file);
    return coveredCells(this.notebook(file) ?? [], name, given).filter(({ isCode }) => isCode);
  }

  changedBy(file: string, name: string): string[] {
    return this.#changes.get(JSON.stringify([file, name])) ?? [];
  }

  /** The Python of the task's checks. Of its test files, only the names that they import from `file` are given. */
  checkingCode({ checks }: Task, file: string): string[] {
    const { folder } = this.#manifest;
    const paths = checks.flatMap((check) => kindOf(check).testPaths?.(check) ?? []);
    const filesAt = (path: string): string[] =>
      statSync(join(folder, path), { throwIfNoEntry: false })?.isDirectory() ? filesIn(folder, path) : [path];
    const tests = paths
      .flatMap(filesAt)
      .filter(isTestCode)
      .map((path) => this.#textAt(path));
    const module = posix.parse(file).name.replace(/\W/g, "_");
    const use = new RegExp(String.raw`\b${module}(?:\.(\w+)| +import +(?:\(([^)]*)|(.*)))`, "g");
    const imported = [...tests.join("\n").matchAll(use)].flatMap(
      ([, ...names]) => names.join(" ").match(/\w+/g) ?? [],
    );
    return [...checks.flatMap(pythonOf).map(({ source }) => source), ...imported];
  }

  starterScript(file: string): string {
    return this.#textAt(file) ?? unmarked(this.script(file));
  }

  starterCell(file: string, name: string): string {
    const starter = instructorsNotebook(this.#manifest, file);
    return starter
      ? (findCell(starter, name)?.source ?? "")
      : unmarked(findCell(this.notebook(file) ?? [], name)?.source);
  }
}
