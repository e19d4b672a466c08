import { messageOf, unlessItThrows } from "../../base/errors.ts";
import { ExplainedError, msg } from "../../base/message.ts";
import { decodeText } from "../../base/text.ts";
import { parseJson } from "../../base/value.ts";
import { dividedTextAt } from "./text-notebook.ts";

/** A cell as its file holds it. */
export interface StoredCell {
  cell_type: string;
  id?: string;
  attachments?: Record<string, unknown>;
  /** Format 3 keeps a code cell's text in `input`. */
  source?: string | string[];
  input?: string | string[];
  outputs?: unknown[];
  execution_count?: number | null;
  prompt_number?: number;
  metadata?: Record<string, unknown>;
}

export interface StoredNotebook {
  cells?: StoredCell[];
  nbformat_minor?: number;
  worksheets?: { cells: StoredCell[] }[];
  metadata?: Record<string, unknown>;
}

/** A cell as grading sees it. */
export interface NotebookCell {
  /** Position on the page, from 1, text cells included. */
  cell: number;
  isCode: boolean;
  source: string;
  id?: string;
  /** nbgrader's name for the cell. */
  gradeId?: string;
  tags: string[];
  /** Not the student's to edit, by nbgrader's flags or Jupyter's. */
  isLocked: boolean;
  /** One of nbgrader's test cells. */
  isTest: boolean;
  executionCount?: number;
}

export class UnusableFile extends ExplainedError {}

const MOST_CELLS = 20_000;
const SAVE_AGAIN = msg("unusable/save-again");

export type Fields = Record<string, unknown>;
export const fieldsOf = (json: unknown): Fields =>
  typeof json === "object" && json !== null ? (json as Fields) : {};
const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

const mergeConflictAt = (text: string, offset: number): UnusableFile =>
  new UnusableFile(msg("reason/merge-conflict"), msg("unusable/merge-conflict"), lineAt(text, offset));

function whyNotJson(text: string, error: unknown): UnusableFile {
  const conflict = text.search(/^(?:<{7}|>{7})(?: |\r?$)|^={7}\r?$/m);
  if (conflict >= 0) return mergeConflictAt(text, conflict);
  if (!text.trim()) return new UnusableFile(msg("reason/empty"), SAVE_AGAIN);
  if (text.startsWith("version https://git-lfs")) {
    return new UnusableFile(msg("reason/lfs-pointer"), msg("unusable/lfs-pointer"));
  }
  if (/^\s*</.test(text)) {
    return new UnusableFile(msg("reason/web-page"), msg("unusable/web-page"));
  }
  if (!/^\s*\{/.test(text)) return new UnusableFile(msg("reason/plain-text"), SAVE_AGAIN);
  const offset = /position (\d+)/.exec(messageOf(error))?.[1];
  return new UnusableFile(
    msg("reason/damaged-json"),
    msg("unusable/damaged-json"),
    offset ? lineAt(text, Number(offset)) : undefined,
  );
}

function parse(text: string): Fields {
  try {
    return fieldsOf(JSON.parse(text));
  } catch (error) {
    // Python writes `NaN` into stored outputs, and Jupyter reads it.
    const lenient = /NaN|Infinity/.test(text) ? unlessItThrows(() => parseJson(text)) : undefined;
    if (lenient !== undefined) return fieldsOf(lenient);
    throw whyNotJson(text, error);
  }
}

function readCell(json: unknown, index: number): NotebookCell {
  const { cell_type, source, input, id, metadata, execution_count, prompt_number } = fieldsOf(json);
  const isCode = cell_type === "code";
  const parts = [source ?? input ?? ""].flat();
  if (typeof cell_type !== "string" || (isCode && parts.some((part) => typeof part !== "string"))) {
    throw new UnusableFile(msg("reason/damaged-cell", { cell: index + 1 }), SAVE_AGAIN);
  }
  // The oldest files of format 3 store lines without their ends.
  const joint = source === undefined && !/[\r\n]$/.test(String(parts[0])) ? "\n" : "";
  const { tags, id: colabId, nbgrader, editable } = fieldsOf(metadata);
  const { grade_id: gradeId, grade, solution, locked } = fieldsOf(nbgrader);
  const count = execution_count ?? prompt_number;
  return {
    cell: index + 1,
    isCode,
    source: parts.join(joint).replace(/\r\n?/g, "\n"),
    id: [id, colabId].find((name) => typeof name === "string"),
    gradeId: typeof gradeId === "string" ? gradeId : undefined,
    tags: Array.isArray(tags) ? tags.filter((tag) => typeof tag === "string") : [],
    isLocked: !solution && (editable === false || grade === true || locked === true),
    isTest: !solution && grade === true,
    executionCount: Number.isInteger(count) ? (count as number) : undefined,
  };
}

export const allCells = ({ cells, worksheets = [] }: StoredNotebook): StoredCell[] =>
  cells ?? worksheets.flatMap((sheet) => sheet?.cells ?? []);

/** The one reader of `.ipynb` files, of formats 3 and 4. It is lenient: only the cells' text must be sound. Throws `UnusableFile`. */
export function openNotebook(bytes: Uint8Array): { stored: StoredNotebook; cells: NotebookCell[] } {
  const stored = parse(decodeText(bytes).text);
  if (!Array.isArray(stored.cells ?? stored.worksheets))
    throw new UnusableFile(msg("reason/no-cells"), SAVE_AGAIN);
  const listed = allCells(stored);
  if (listed.length > MOST_CELLS) throw new UnusableFile(msg("reason/long-notebook", { most: MOST_CELLS }));
  return { stored, cells: listed.map(readCell) };
}

export const readNotebook = (bytes: Uint8Array): NotebookCell[] => openNotebook(bytes).cells;

/** Bounds the blank lines that `textNotebookAt` adds. */
const MOST_PADDING = 20_000_000;

/**
 * The cells of a notebook that is kept as text, once `divideTexts` has seen it. Throws `UnusableFile`.
 * A blank line stands for each line above a code cell, so that every line has the number that it has in the file.
 */
export function textNotebookAt(path: string, file = path): NotebookCell[] | undefined {
  const { text = "", result } = dividedTextAt(path, file) ?? {};
  if (!result) return undefined;
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0 && /^>{7} /m.test(text)) throw mergeConflictAt(text, conflict);
  if ("error" in result) {
    const { error: problem, line = 1 } = result;
    throw new UnusableFile(msg("reason/text-notebook", { line, problem }), undefined, line);
  }
  if (result.cells.reduce((sum, { line }) => sum + line, 0) > MOST_PADDING)
    throw new UnusableFile(msg("reason/long-text-notebook"));
  return result.cells.map((stored, index) => {
    const cell = readCell(stored, index);
    return cell.isCode ? { ...cell, source: "\n".repeat(stored.line - 1) + cell.source } : cell;
  });
}

/** A cell's text as a person would copy it. */
export const withoutPadding = (source: string): string => source.replace(/^\n+/, "");

/** Whether `notebookText` wrote this. It can stand in for a notebook of any format. */
export const isNotebookText = (text: string): boolean => text.startsWith('{"nbformat":4,');

/** A file that `readNotebook` reads as these cells. */
export function notebookText(cells: NotebookCell[]): string {
  const stored = cells.map(({ isCode, source, id, tags, gradeId, isTest, isLocked }): StoredCell => {
    const nbgrader = gradeId === undefined ? undefined : { grade_id: gradeId, grade: isTest };
    const kind = isCode
      ? { cell_type: "code", outputs: [], execution_count: null }
      : { cell_type: "markdown" };
    return { ...kind, id, source, metadata: { tags, nbgrader, editable: !isLocked } };
  });
  return JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells: stored });
}

/** The cells as a script, for a notebook that is one too. Magics become comments, as jupytext writes them. */
export const scriptText = (cells: NotebookCell[]): string =>
  cells
    .filter(isRunnable)
    .map(({ source }) => `${source.replace(/^[ \t]*(?=(?:%%?|!)[a-z])/gim, "$&# ")}\n`)
    .join("");

export const namesOf = ({ id, gradeId, tags }: NotebookCell): string[] =>
  [id, gradeId, ...tags].flatMap((name) => name || []);

export const hasName = ({ id, gradeId, tags }: NotebookCell, name: string): boolean =>
  id === name || gradeId === name || tags.includes(name);

export const isRunnable = ({ isCode, source, tags }: NotebookCell): boolean =>
  isCode && source.trim() !== "" && !tags.includes("skip-execution");

/** A copied cell keeps its tags and ids, and the later copy is the one whose work stands. */
export function findCell(cells: NotebookCell[], name: string): NotebookCell | undefined {
  return cells.findLast((cell) => hasName(cell, name));
}
