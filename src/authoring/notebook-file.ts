import { messageOf, UsageError } from "../base/errors.ts";
import { decodeText } from "../base/text.ts";
import { readLimited } from "../manifest/document.ts";
import { shownPath } from "../manifest/mistakes.ts";

const MAX_BYTES = 500 * 2 ** 20;

type Text = string | string[];

export interface Cell {
  cell_type: string;
  /** Format 3 keeps a code cell's text in `input`. */
  source?: Text;
  input?: Text;
  outputs?: unknown[];
  execution_count?: number | null;
  prompt_number?: number;
  metadata?: Record<string, unknown>;
}

export interface Notebook {
  cells?: Cell[];
  worksheets?: { cells: Cell[] }[];
  metadata?: Record<string, unknown>;
}

export function codeCells(notebook: Notebook): Cell[] {
  const cells = notebook.cells ?? notebook.worksheets?.flatMap((sheet) => sheet.cells);
  if (!Array.isArray(cells)) throw new Error("it has no cells");
  return cells.filter((cell) => cell.cell_type === "code");
}

export const codeOf = (cell: Cell): string => [cell.input ?? cell.source ?? ""].flat().join("");

/** Reads a notebook, and drops all that running it has left there. */
export function readCleanNotebook(path: string): Notebook {
  const { text, encoding } = decodeText(readLimited(path, MAX_BYTES));
  try {
    if (encoding === "windows-1252") throw new Error("it is not UTF-8");
    const notebook: Notebook = JSON.parse(text);
    delete notebook.metadata?.widgets;
    for (const cell of codeCells(notebook)) {
      cell.outputs = [];
      if (notebook.cells) cell.execution_count = null;
      delete cell.prompt_number;
      for (const key of ["execution", "executionInfo", "outputId", "ExecuteTime"])
        delete cell.metadata?.[key];
    }
    return notebook;
  } catch (error) {
    throw new UsageError(
      `${shownPath(path)} is not a readable notebook: ${messageOf(error)}. Open it in Jupyter, and save it again.`,
    );
  }
}

export const formatNotebook = (notebook: object): string => `${JSON.stringify(notebook, null, 1)}\n`;
