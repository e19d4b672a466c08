// Reads CSV as students write it.
import { CsvError, type Options, parse } from "csv-parse/sync";
import { brief, counted, formatCount } from "../../base/prose.ts";
import { isObject, type Value } from "../../base/value.ts";
import { ordinal } from "../wording.ts";
import { parseNumber } from "./number.ts";
import { MOST_CELLS, namedRows, type Table, tooManyCells } from "./table.ts";
import { Unreadable } from "./unreadable.ts";

/** The comma comes late, since it may be a decimal comma. */
const SEPARATORS = ["\t", ";", "|", ","];
const NO_SEPARATOR = "\0";
const SAMPLE_ROWS = 100;
const BLANKS = new Set(["", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaT"]);
const DECIMAL_COMMA = /^[-+]?\d+,\d+(?:e[-+]?\d+)?$/i;

function split(text: string, delimiter: string, options: Options = {}): string[][] {
  const spaced =
    delimiter === " "
      ? text.replace(/"[^"]*"|[ \t]+/g, (run) => (run[0] === '"' ? run : " ")).replace(/^ | $/gm, "")
      : text;
  const records = parse(spaced, {
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    // Allows spaces around a quoted cell. With blanks as separators it would swallow empty cells.
    trim: delimiter.trim() !== "",
    ...options,
  }) as string[][];
  const rows = records.map((record) => record.map((cell) => cell.trim()));
  // In a table of one column, `""` is how pandas writes a missing value.
  return delimiter === NO_SEPARATOR ? rows : rows.filter((row) => row.length > 1 || row[0] !== "");
}

const isNumber = (cell: string): boolean => parseNumber(cell.replace(",", ".")) !== undefined;

/** The separator that gives every row the same number of cells, or else the first row the most. */
function separatorOf(text: string, hasHeader: boolean): string {
  const samples = [...SEPARATORS, " "].map((separator) => {
    const rows = split(text.slice(0, 200_000), separator, { to: SAMPLE_ROWS, skip_records_with_error: true });
    if (text.length > 200_000 && rows.length > 1) rows.pop();
    return { separator, rows, width: rows[0]?.length ?? 0 };
  });
  const fitting = samples.filter(({ separator, rows, width }) => {
    // Words are separated by spaces too, so only numbers make a table of them.
    const isProse =
      separator === " " &&
      !(
        rows.length > Number(hasHeader) &&
        rows.slice(Number(hasHeader)).every((row) => row.some(isNumber) && row.length === width)
      );
    return (hasHeader ? width > 1 : rows.some((row) => row.length > 1)) && !isProse;
  });
  const even = fitting.find(({ rows, width }) => rows.every((row) => row.length === width));
  return (even ?? fitting[0])?.separator ?? NO_SEPARATOR;
}

/** Thousands separators are dropped only where a decimal sign shows which is which. */
function ungrouped(cell: string): string {
  const [, separator] = /^-?\d{1,3}(?:([,. \xa0'])\d{3})(?:\1\d{3})*(?!\1)[.,]\d+$/.exec(cell) ?? [];
  return separator ? cell.replaceAll(separator, "").replace(",", ".") : cell;
}

function cellValue(cell: string, hasDecimalComma: boolean): Value {
  if (BLANKS.has(cell)) return Number.NaN;
  const number =
    parseNumber(hasDecimalComma ? cell.replace(",", ".") : cell) ??
    parseNumber(ungrouped(cell.replace("−", "-")));
  return number ?? (/^(true|false)$/i.test(cell) ? cell.toLowerCase() === "true" : cell);
}

/**
 * A column has decimal commas unless it has decimal points too. Between commas, a quoted `1,234`
 * could as well be thousands, so it stays text unless another cell of its column settles that.
 */
function valuesOf(
  rows: string[][],
  separator: string,
  isText: (cell: string, column: number) => boolean | undefined,
): Value[][] {
  const [withComma, withPoint] = [new Set<number>(), new Set<number>()];
  for (const row of rows) {
    row.forEach((cell, column) => {
      if (cell.includes(",")) {
        if (DECIMAL_COMMA.test(cell) && !(separator === "," && /^-?[1-9]\d{0,2},\d{3}$/.test(cell)))
          withComma.add(column);
      } else if (!withPoint.has(column) && /^[-+]?\d*\.\d+$/.test(cell)) withPoint.add(column);
    });
  }
  return rows.map((row) =>
    row.map((cell, column) =>
      isText(cell, column) ? cell : cellValue(cell, withComma.has(column) && !withPoint.has(column)),
    ),
  );
}

/** A file does not say whether `007` or `NA` is text. It is where that very text is expected in its column. */
function expectedTexts(expected: Value | undefined): Map<string, Set<string>> {
  const texts = new Map<string, Set<string>>();
  const rows = (Array.isArray(expected) ? expected : []).filter((row) => isObject(row) || Array.isArray(row));
  for (const row of rows) {
    for (const [column, cell] of Object.entries(row))
      if (typeof cell === "string") texts.set(column, (texts.get(column) ?? new Set<string>()).add(cell));
  }
  return texts;
}

function requireWidth(header: string[], rows: string[][], separator: string): void {
  const width = header.findLastIndex(Boolean) + 1;
  const at = rows.findIndex((row) => row.length < width || row.slice(header.length).some(Boolean));
  const row = rows[at];
  if (!row) return;
  const reason = `the first line names ${counted(header.length, "column")}, but the ${ordinal(at)} row below it has ${counted(row.length, "cell")}: ${brief(row.join(separator))}`;
  throw new Unreadable(
    reason,
    "Every row needs one cell for each column, with the same separator between them.",
  );
}

function tableOf(text: string, hasHeader: boolean, expected?: Value): Table {
  const [declaration = "", declared] = /^sep=(.)\n/.exec(text) ?? [];
  const lines = text.slice(declaration.length).split("\n");
  const firstRow = lines.findIndex((line) => !/^(# |#? *$)/.test(line));
  const comments = lines
    .splice(0, firstRow < 0 ? lines.length : firstRow)
    .filter((line) => line.startsWith("# "));
  // `numpy.savetxt` writes its header as a comment.
  const startsWithData = lines[0]?.split(/[\t;|, ]/).some((cell) => cell && isNumber(cell)) ?? true;
  if (hasHeader && startsWithData && comments.length > 0) lines.unshift((comments.at(-1) as string).slice(2));
  const body = lines.join("\n");
  const separator = declared ?? separatorOf(body, hasHeader);
  let cells = lines.length;
  for (let at = body.indexOf(separator); at >= 0; at = body.indexOf(separator, at + 1)) cells++;
  if (cells > MOST_CELLS) throw tooManyCells();
  const rows = split(body, separator);
  const texts = expectedTexts(expected);
  if (!hasHeader)
    return { value: valuesOf(rows, separator, (cell, column) => texts.get(`${column}`)?.has(cell)) };
  const header = rows.shift() ?? [];
  requireWidth(header, rows, separator);
  return namedRows(
    header,
    valuesOf(rows, separator, (cell, column) => texts.get(header[column] ?? "")?.has(cell)),
  );
}

export function readCsv(text: string, hasHeader: boolean, expected?: Value): Table {
  try {
    return tableOf(text.replace(/\r+\n?/g, "\n"), hasHeader, expected);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const fault =
      error.code === "CSV_QUOTE_NOT_CLOSED"
        ? "a quotation mark is never closed"
        : `a quotation mark is out of place near line ${formatCount(Number(error.lines))}`;
    throw new Unreadable(
      fault,
      "The `csv` module and pandas' `to_csv` put the quotation marks right for you.",
    );
  }
}
