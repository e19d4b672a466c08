import type { ErrorObject } from "ajv";
import type { Value } from "../../base/value.ts";

export interface Matchers {
  /** `null` expects `None`; only `undefined` expects nothing. */
  equals?: Value;
  /** Present only when the manifest gives one. A bare number is `{ absolute, relative: 0 }`. */
  tolerance?: { relative: number; absolute?: number };
  unordered?: boolean;
  /** Takes plain JSON and returns every violation, with ajv's `verbose` fields. */
  schema?: (json: unknown, firstOnly?: boolean) => ErrorObject[];
  contains?: string[];
  regex?: { written: string; pattern: RegExp };
  numbers?: (number | bigint)[];
  /** For `stdout`: white space at the start of the output does not count either. */
  trim?: boolean;
}

export interface FileMatchers extends Matchers {
  sheet?: string;
  header?: boolean;
}
