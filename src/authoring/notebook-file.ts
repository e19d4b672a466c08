import { UsageError } from "../base/errors.ts";
import { msg } from "../base/message.ts";
import { decodeText } from "../base/text.ts";
import { shownPath } from "../manifest/errors.ts";
import { isNotebook } from "../manifest/manifest.ts";
import { readLimited } from "../manifest/yaml/document.ts";
import { inWords } from "../report/messages/words.ts";
import {
  allCells,
  openNotebook,
  type StoredCell,
  type StoredNotebook,
  UnusableFile,
} from "../run/submission/notebook.ts";

const MAX_BYTES = 500 * 2 ** 20;

export { allCells };

/** What nbgrader keeps in a cell's metadata. */
export interface NbgraderFlags {
  grade_id?: string;
  grade?: boolean;
  solution?: boolean;
  locked?: boolean;
  task?: boolean;
  points?: number | string;
  checksum?: string;
}

export const codeCells = (notebook: StoredNotebook): StoredCell[] =>
  allCells(notebook).filter((cell) => cell.cell_type === "code");

export const nbgraderOf = (cell: StoredCell): NbgraderFlags => cell.metadata?.nbgrader ?? {};

export const tagsOf = (cell: StoredCell): unknown[] => [cell.metadata?.tags ?? []].flat();

export const linesOf = ({ source, input }: StoredCell): string[] =>
  [source ?? input ?? ""].flat().join("").split(/\r?\n/);

export const cellText = (cell: StoredCell): string => linesOf(cell).join("\n");

export function setLines(cell: StoredCell, lines: string[]): void {
  cell[cell.input ? "input" : "source"] = lines.join("\n").split(/(?<=\n)/);
}

/** Reads the file as grading does, so that both accept the same notebooks. */
function read(path: string): ReturnType<typeof openNotebook> {
  const bytes = readLimited(path, MAX_BYTES);
  try {
    const notebook = openNotebook(bytes);
    if (decodeText(bytes).encoding !== "windows-1252") return notebook;
    throw new UnusableFile(msg("reason/not-utf-8"), msg("unusable/save-with-that"));
  } catch (error) {
    if (!(error instanceof UnusableFile)) throw error;
    const { line = 1, reason, advice = [] } = error;
    throw new UsageError(
      `${shownPath(path)}:${line}: This notebook cannot be read: ${inWords(reason)}. ${inWords(advice)}`.trim(),
    );
  }
}

/** The text of each of a notebook's `codeCells`, or of a script as a whole. */
export function readCode(path: string): string[] {
  if (!isNotebook(path)) return [decodeText(readLimited(path)).text];
  return read(path).cells.flatMap(({ isCode, source }) => (isCode ? source : []));
}

/** For a notebook that is not on disk. */
export const notebookIn = (text: string): StoredNotebook => openNotebook(Buffer.from(text)).stored;

export const readStoredNotebook = (path: string): StoredNotebook => read(path).stored;

export const readCleanNotebook = (path: string): StoredNotebook => withoutOutputs(readStoredNotebook(path));

/** Drops, in place, all that running the notebook has left in it. */
export function withoutOutputs(notebook: StoredNotebook): StoredNotebook {
  delete notebook.metadata?.widgets;
  for (const cell of codeCells(notebook)) {
    cell.outputs = [];
    if (notebook.cells) cell.execution_count = null;
    delete cell.prompt_number;
    for (const key of ["execution", "executionInfo", "outputId", "ExecuteTime"]) delete cell.metadata?.[key];
  }
  return notebook;
}

export const formatNotebook = (notebook: object, indent = " "): string =>
  `${JSON.stringify(notebook, (_, value) => (typeof value === "bigint" ? Number(value) : value), indent)}\n`;
