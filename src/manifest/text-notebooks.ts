// Tells a notebook that is kept as text from a plain script or document.
import { statSync } from "node:fs";
import { join } from "node:path";
import { unlessItThrows } from "../base/errors.ts";
import { readText } from "../base/text.ts";
import { checksIn, type Manifest, SOLUTION, type TextReader } from "./manifest.ts";

export const LARGEST_TEXT_NOTEBOOK = 8 * 2 ** 20;

/** Comments and blank lines at the top of a script. */
const LEADING_COMMENTS = /^(?:#.*\n|\n)*/;
const JUPYTEXT_HEADER = /^# ?--- *\n(?:#.*\n)*?# ?jupyter: *(?:\n|\{)/m;
const MARIMO_APP = /^app *= *\w+\.App\(/m;
const FRONT_MATTER = /^---[ \t]*\n.*?\n---/s;
const MYST_CELL = /^(?:`{3,}|~{3,}|:{3,})\{code-cell\}/m;

export const isScriptName = (file: string): boolean => /\.py$/i.test(file);
export const mayBeTextNotebook = (file: string): boolean => /\.(py|q?md)$/i.test(file);
/** A notebook that Python cannot run as a script. */
export const isOnlyNotebook = (file: string): boolean => /\.(ipynb|q?md)$/i.test(file);

/** With plain line ends. Nothing if there is no such file, or if it is too large for a notebook. */
export function notebookTextAt(path: string): string | undefined {
  return unlessItThrows(() => {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LARGEST_TEXT_NOTEBOOK) return undefined;
    return readText(path).replace(/\r\n?/g, "\n");
  });
}

export function readerOf(file: string, text: string): TextReader | undefined {
  if (isScriptName(file)) {
    if (MARIMO_APP.test(text) && /^import marimo\b/m.test(text)) return "marimo";
    const top = LEADING_COMMENTS.exec(text.slice(0, 20_000))?.[0] ?? "";
    return JUPYTEXT_HEADER.test(top) ? "jupytext" : undefined;
  }
  const isMyst = () => MYST_CELL.test(text) || /^ *jupytext:/m.test(FRONT_MATTER.exec(text)?.[0] ?? "");
  return /\.qmd$/i.test(file) || (/\.md$/i.test(file) && isMyst()) ? "jupytext" : undefined;
}

/** By the starter or the solution in `folder`. A document of which there is no copy is taken to be a notebook. */
export function readerIn(folder: string, file = ""): TextReader | undefined {
  if (!mayBeTextNotebook(file)) return undefined;
  const texts = [file, join(SOLUTION, file)].flatMap((path) => notebookTextAt(join(folder, path)) ?? []);
  if (texts.length === 0) return isScriptName(file) ? undefined : "jupytext";
  return texts.map((text) => readerOf(file, text)).find(Boolean);
}

/** The files that the instructor keeps as text notebooks, each with its reader. */
export function textNotebooksOf({ tasks }: Manifest): Map<string, TextReader> {
  const users = tasks.flatMap((task) => [task, ...task.manual]);
  return new Map(users.flatMap(({ file, reader }) => (file && reader ? [[file, reader]] : [])));
}

/** Whether the exercise could do without the notebook's reader, by running `file` as a plain script. */
export function worksAsScript(manifest: Manifest, file: string): boolean {
  const tasks = manifest.tasks.filter((task) => task.file === file);
  const manual = manifest.tasks.flatMap((task) => task.manual).filter((each) => each.file === file);
  const namesCells = [...checksIn({ ...manifest, tasks }), ...manual].some(namesCell);
  return isScriptName(file) && !namesCells && tasks.every(({ answer }) => answer.length === 0);
}

export const namesCell = (check: { name: string; after?: string; before?: string; cell?: string }): boolean =>
  (check.after ?? check.before ?? check.cell) !== undefined;
