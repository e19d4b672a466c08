import type { ErrorObject } from "ajv";
import type { MatcherReader } from "./reader.ts";

export interface ValidationOptions {
  firstOnly?: boolean;
  /** The value holds Python's dates, so a midnight fits `format: date`. */
  hasDates?: boolean;
}

/** What a schema says about the rows of a table, which settles doubts in reading one. */
export interface RowRules {
  /** The columns that it names. */
  columns: string[];
  /** The number of cells in a row that is a list, if that is fixed. */
  width?: number;
  /** For a column that must be text: what else is known of it. Columns of lists go by position. */
  textColumn(column: string): { mayBeMissing: boolean; choices: unknown[] } | undefined;
}

export interface CompiledSchema {
  /** Takes plain JSON and returns every violation, with ajv's `verbose` fields. */
  (json: unknown, options?: ValidationOptions): ErrorObject[];
  rows?: RowRules;
}

/** Schemas are compiled later, together: they may be files that refer to each other. */
export const schema: MatcherReader<CompiledSchema> = {
  sees: "value",
  read: (entry, { output, matchers, pending }) => void pending.schemas.push({ entry, matchers, output }),
};
