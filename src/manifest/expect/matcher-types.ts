import type { Expected } from "./matchers/table.ts";

export interface Matchers extends Partial<Expected> {
  /** Present only when the manifest gives one. A bare number is `{ absolute, relative: 0 }`. */
  tolerance?: { relative: number; absolute?: number };
  unordered?: boolean;
  /** For `stdout`: white space at the start of the output does not count either. */
  trim?: boolean;
  /** `equals` is the solution's value. */
  isRecorded?: boolean;
}

export interface FileMatchers extends Matchers {
  sheet?: string;
  header?: boolean;
}
