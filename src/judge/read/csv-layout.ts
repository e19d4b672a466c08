// Finds a CSV file's separator and first row. What the check expects settles any doubt.
import { type Options, parse } from "csv-parse/sync";
import type { ExpectedTable } from "./expected-table.ts";
import { parseNumber } from "./number.ts";

export const NO_SEPARATOR = "\0";
/** Where two fit equally well, the earlier one is taken. */
const SEPARATORS = ["\t", ",", ";", "|", " ", NO_SEPARATOR];
/** The share of cells that are numbers is added to `even` and `uneven`. */
const LIKELIHOOD = { even: 4, spaces: 3, uneven: 1, oneColumn: 0, words: -1 };
const [SAMPLE_ROWS, SAMPLE_SIZE] = [100, 200_000];

export interface CsvLayout {
  /** The text from the first row on. */
  body: string;
  separator: string;
}

interface Candidate extends CsvLayout {
  /** The first rows. */
  rows: string[][];
}

export function split(text: string, delimiter: string, options: Options = {}): string[][] {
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

/** Where the table may start, the likeliest first. A first line with `# ` may be a comment, a header or a row. */
function bodiesOf(text: string, hasHeader: boolean): string[] {
  const [opening = ""] = /^(?:(?:# .*|#? *)(?:\n|$))*/.exec(text) ?? [];
  const rest = text.slice(opening.length);
  const comment = opening.split("\n").findLast((line) => line.startsWith("# "));
  if (comment === undefined) return [rest];
  if (!hasHeader) return [rest, text];
  // `numpy.savetxt` writes its header as a comment.
  const uncommented = `${comment.slice(2)}\n${rest}`;
  const [firstRow = ""] = rest.split("\n", 1);
  const startsWithData = !rest || firstRow.split(/[\t;|, ]/).some(isNumber);
  return [...(startsWithData ? [uncommented, rest] : [rest, uncommented]), `${comment}\n${rest}`, text];
}

function sampleOf(body: string, separator: string): Candidate {
  const rows = split(body.slice(0, SAMPLE_SIZE), separator, {
    to: SAMPLE_ROWS,
    skip_records_with_error: true,
  });
  if (body.length > SAMPLE_SIZE && rows.length > 1) rows.pop();
  return { body, separator, rows };
}

const isEven = ({ rows }: Candidate): boolean => rows.every((row) => row.length === rows[0]?.length);

/** The ways to split one text, the likeliest first. */
function candidatesFor(body: string, hasHeader: boolean): Candidate[] {
  const data = ({ rows }: Candidate) => rows.slice(Number(hasHeader));
  const splitting = SEPARATORS.map((separator) => sampleOf(body, separator)).filter(
    ({ separator, rows }) =>
      separator === NO_SEPARATOR || (hasHeader ? rows.slice(0, 1) : rows).some((row) => row.length > 1),
  );
  // An unquoted comma always separates, so it never leaves one column.
  const hasCommas = splitting.some(({ separator }) => separator === ",");
  const possible = splitting.filter((candidate) => {
    if (candidate.separator !== " ") return candidate.separator !== NO_SEPARATOR || !hasCommas;
    // Words are separated by spaces too, so only numbers make a table of them.
    return (
      isEven(candidate) && data(candidate).length > 0 && data(candidate).every((row) => row.some(isNumber))
    );
  });
  function likelihood(candidate: Candidate): number {
    if (candidate.separator === NO_SEPARATOR) return LIKELIHOOD.oneColumn;
    const cells = data(candidate).flat();
    // `1,5;2,5` is two numbers, and `1,Action|Comedy` is a number and a text.
    const numbers = cells.filter(isNumber).length / Math.max(cells.length, 1);
    // `Route 66` is one cell.
    if (candidate.separator === " ") return numbers > 0.5 ? LIKELIHOOD.spaces : LIKELIHOOD.words;
    return (isEven(candidate) ? LIKELIHOOD.even : LIKELIHOOD.uneven) + numbers;
  }
  return bestFirst(possible, likelihood);
}

function bestFirst(candidates: Candidate[], score: (candidate: Candidate) => number): Candidate[] {
  const scores = new Map(candidates.map((candidate) => [candidate, score(candidate)]));
  return candidates.toSorted((a, b) => (scores.get(b) as number) - (scores.get(a) as number));
}

/** How well a candidate's header or first row agrees with what is expected. */
function agreement(
  candidate: Candidate,
  hasHeader: boolean,
  { columns, width, firstCell }: ExpectedTable,
): number {
  const [first = []] = candidate.rows;
  if (hasHeader) return first.filter((name) => columns.has(name)).length;
  if (first[0]?.startsWith("# ") && first[0] !== firstCell) return -1;
  return Number(first.length === width) + Number(first[0] === firstCell);
}

export function layoutOf(text: string, hasHeader: boolean, expected: ExpectedTable): CsvLayout {
  const [declaration = "", declared] = /^sep=(.)\n/.exec(text) ?? [];
  const candidates = bodiesOf(text.slice(declaration.length), hasHeader).flatMap((body) =>
    declared ? [sampleOf(body, declared)] : candidatesFor(body, hasHeader),
  );
  return bestFirst(candidates, (candidate) => agreement(candidate, hasHeader, expected))[0] as CsvLayout;
}
