// Reads CSV files as spreadsheets save them.
import { readFileSync } from "node:fs";
import { type CastingContext, CsvError, parse } from "csv-parse/sync";
import { messageOf, UsageError } from "../../base/errors.ts";
import { brief, code, counted, listed } from "../../base/prose.ts";
import { decodeText } from "../../base/text.ts";

export interface Cell {
  text: string;
  isQuoted: boolean;
}

export interface Row {
  /** Where the row starts, from 1. */
  line: number;
  cells: Cell[];
}

/** A row under its headings. */
export interface SheetEntry<Column extends string> {
  line: number;
  /** Trimmed, and empty where the file has no such column. */
  values: Record<Column, string>;
  /** The cells of the instructor's own columns, by heading. */
  others: Record<string, string>;
}

interface SheetColumns<Column extends string> {
  required: Column[];
  optional: Column[];
  /** Whether the caller reads this one among the `others`. */
  mayUse?: (heading: string) => boolean;
}

export type Warn = (line: string) => void;

const SEPARATORS = [",", ";", "\t", "|"];
const MOST_PROBLEMS = 20;
/** Rows in which to look for the headings, since a title may come first. */
const TOP_ROWS = 20;
const WORKBOOK_START = /^(504b0304|d0cf11e0)/;

/** `option` is the flag that named the file. */
export function readSheetText(path: string, option: string, warn?: Warn): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new UsageError(
      `Cannot read ${option} ${path}: ${isAbsent ? "there is no such file." : messageOf(error)}`,
    );
  }
  if (WORKBOOK_START.test(bytes.toString("hex", 0, 4)))
    throw new UsageError(`${option} ${path} is a workbook or an archive. Save the sheet as CSV UTF-8.`);
  const { text, encoding } = decodeText(bytes);
  if (encoding === "windows-1252") {
    const [word = ""] = /[^\s,;"]*[^\0-\x7f][^\s,;"]*/.exec(text) ?? [];
    warn?.(`${path} was read as Windows-1252. If ${brief(word, 40)} looks wrong, save it as CSV UTF-8.`);
  }
  return text;
}

/** Every row, blank ones too. Throws `CsvError`. */
function splitRows(text: string, delimiter: string, ltrim: boolean, to?: number): Row[] {
  const records = parse(text, {
    delimiter,
    to,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    bom: true,
    ltrim: ltrim && delimiter !== "\t",
    cast: (text: string, { quoting }: CastingContext): Cell => ({ text, isQuoted: quoting }),
  }) as unknown as Cell[][];
  let next = 1;
  return records.map((cells) => {
    const line = next;
    next += cells
      .map(({ text }) => text)
      .join(" ")
      .split(/\r\n?|\n/).length;
    return { line, cells };
  });
}

/** The rows, split by the separator under which one of the first is the wanted row. `next` is the row below it. */
export function findRows(
  file: string,
  text: string,
  isWanted: (cells: string[], next: string[]) => boolean,
  { allowsSpaceBeforeQuote = false } = {},
): { rows: Row[]; at: number; separator: string } | undefined {
  let unclosed = undefined as CsvError | undefined;
  const unlessUnclosed = (separator: string, to?: number): Row[] | undefined => {
    try {
      return splitRows(text, separator, allowsSpaceBeforeQuote, to);
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      unclosed ??= error;
      return undefined;
    }
  };
  const readings = SEPARATORS.flatMap((separator) => {
    const top = (unlessUnclosed(separator, TOP_ROWS) ?? []).map(({ cells }) => cells.map(trimmed));
    const below = (at: number): string[] => top.slice(at + 1).find((cells) => cells.some(Boolean)) ?? [];
    const at = top.findIndex((cells, at) => isWanted(cells, below(at)));
    return at < 0 ? [] : { at, separator };
  });
  // Under a wrong separator, a later row may fit by chance.
  for (const { at, separator } of readings.sort((one, other) => one.at - other.at)) {
    const rows = unlessUnclosed(separator);
    if (rows) return { rows, at, separator };
  }
  if (!unclosed) return undefined;
  throw new UsageError(`${file}: a quotation mark in row ${Number(unclosed.records) + 1} is never closed.`);
}

/** Without the apostrophe that keeps a spreadsheet from reading the text as a formula. */
export function trimmed(cell?: Cell): string {
  return (cell?.text ?? "")
    .replace(/\r\n?/g, "\n")
    .replace(/^'(?=\s*[=+\-@])/, "")
    .replace(/^[\s\u200b]+|[\s\u200b]+$/g, "");
}

/** The same for `SIS Login ID`, `sis login id` and `SIS_Login_ID`. */
export const headingKey = (heading: string): string =>
  heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, "");

/** With a decimal point or comma. */
export function parseAmount(written: string): number | undefined {
  const text = written.normalize("NFKC").replace(",", ".");
  return /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
}

/** Collects what is wrong in a file, so that one run shows it all. */
export class Problems {
  readonly #file: string;
  readonly #found: string[] = [];

  constructor(file: string) {
    this.#file = file;
  }

  add(line: number, message: string, file = this.#file): undefined {
    this.#found.push(`${file}:${line}: ${message}`);
  }

  throwIfAny(): void {
    const lines = [...this.#found];
    const more = lines.splice(MOST_PROBLEMS).length;
    if (more > 0) lines.push(`And ${counted(more, "more problem")}.`);
    if (lines.length > 0) throw new UsageError(lines.join("\n"));
  }
}

/** The rows of a file that the instructor keeps. Columns may come in any order, with others between them. */
export function readEntries<Column extends string>(
  path: string,
  option: string,
  { required, optional, mayUse }: SheetColumns<Column>,
  warn?: Warn,
): SheetEntry<Column>[] {
  const columns = [...required, ...optional];
  const columnOf = (heading: string): Column | undefined => {
    const word = headingKey(heading).replace(
      /(date|id|(?<=github|group|repository)(username|name|url))$/,
      "",
    );
    return columns.find((column) => [column, `${column}s`].includes(word));
  };
  const found = findRows(
    path,
    readSheetText(path, option, warn),
    (cells) => required.every((column) => cells.map(columnOf).includes(column)),
    { allowsSpaceBeforeQuote: true },
  );
  if (!found)
    throw new UsageError(
      `${option} ${path} has no row of headings with ${listed(required.map(code))}. ` +
        `Start it with: ${columns.join(",")}`,
    );
  const [header, ...rows] = found.rows.slice(found.at);
  const headings = header?.cells.map(trimmed) ?? [];
  const problems = new Problems(path);
  const places = columns.map((column) => {
    const all = [...headings.keys()].filter((at) => columnOf(headings[at] ?? "") === column);
    const exact = all.filter((at) => headings[at]?.toLowerCase() === column);
    // GitHub Classroom's roster has a number under `github_id`, beside `github_username`.
    const named = all.filter((at) => !headingKey(headings[at] ?? "").endsWith("id"));
    const fitting = [exact, named].find(({ length }) => length > 0) ?? all;
    if (fitting.length > 1)
      problems.add(
        header?.line ?? 1,
        `There are two columns ${code(column)}: ${listed(fitting.map((at) => brief(headings[at] ?? "")))}. Rename one.`,
      );
    return fitting[0] ?? -1;
  });
  const unused = headings.flatMap((heading, at) =>
    heading && !places.includes(at) ? [{ heading, at }] : [],
  );
  const unread = unused.filter(({ heading }) => !mayUse?.(heading));
  if (unread.length > 0)
    warn?.(`${path}: not using ${listed(unread.map(({ heading }) => brief(heading, 40)))}.`);

  const entries = rows.flatMap(({ line, cells }): SheetEntry<Column>[] => {
    const texts = cells.map(trimmed);
    if (texts.every((text) => /^(```)?$/.test(text)) || texts.every((text, at) => text === headings[at]))
      return [];
    if (texts.slice(headings.length).some(Boolean))
      problems.add(
        line,
        `The row has more cells than headings. Put quotes around a cell with ${code(found.separator)} in it.`,
      );
    const values = Object.fromEntries(
      columns.map((column, index) => [column, texts[places[index] ?? -1] ?? ""]),
    );
    const others = Object.fromEntries(unused.map(({ heading, at }) => [heading, texts[at] ?? ""]));
    return [{ line, values: values as Record<Column, string>, others }];
  });
  problems.throwIfAny();
  return entries;
}
