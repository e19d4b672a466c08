// What a check expects of a table. A CSV file does not say where its columns end, or whether `007` is text.
import { isObject, type Value } from "../../base/value.ts";
import type { Matchers } from "../../manifest/manifest.ts";

/** What libraries write for a missing value. */
const MISSING = new Set(["", "#N/A", "<NA>", "NaT"]);
/** These may also be meant as text: Namibia, or North America. */
const MAYBE_MISSING = new Set(["NA", "N/A", "n/a"]);

export const isMissing = (cell: string): boolean => MISSING.has(cell) || MAYBE_MISSING.has(cell);

export interface ExpectedTable {
  columns: Set<string>;
  /** Without a header: the number of cells in the first row, and its first cell. */
  width?: number;
  firstCell?: Value;
  /** Gives the test of whether a cell of that column is text. Without a header, a column is its position. */
  textTest(column: string): (cell: string) => boolean;
}

const isPresent = (cell: string): boolean => !MISSING.has(cell) && !/^nan$/i.test(cell);

function fromRows(rows: Value[]): ExpectedTable {
  const [first] = rows;
  return {
    columns: new Set(isObject(first) ? Object.keys(first) : []),
    ...(Array.isArray(first) && { width: first.length, firstCell: first[0] }),
    textTest(column) {
      const cells = rows.map((row) => (row as Record<string, Value> | null)?.[column]);
      const texts = new Set(cells.filter((cell) => typeof cell === "string"));
      const isAllText = cells.length > 0 && cells.every((cell) => typeof cell === "string");
      return (cell) => texts.has(cell) || (isAllText && isPresent(cell));
    },
  };
}

export function expectedTable({ equals, schema }: Matchers): ExpectedTable {
  const rules = schema?.rows;
  if (Array.isArray(equals) || !rules) return fromRows(Array.isArray(equals) ? equals : []);
  return {
    columns: new Set(rules.columns),
    width: rules.width,
    textTest(column) {
      const text = rules.textColumn(column);
      if (!text) return () => false;
      return (cell) =>
        text.choices.includes(cell) || (isPresent(cell) && !(text.mayBeMissing && isMissing(cell)));
    },
  };
}
