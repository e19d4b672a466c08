export interface Details {
  /** In place of the check that `f()` is 12. */
  check?: object;
  /** Words that the suggestion holds, and words that it does not. */
  says?: string;
  never?: string;
  /** The line that the feedback points at. */
  line?: number;
  /** In place of `work.py` or `work.ipynb`. With a leading `/`, it is in the folder of the exercise. */
  file?: string;
  /** Further files, in the case's own folder. */
  beside?: Record<string, string | Uint8Array>;
}

/** The rule that must speak (`null` for none), and the script or notebook. `undefined` is a missing file. */
export type Case = [rule: string | null, source: string | object | undefined, details?: Details];

/** Failures that look alike, so that each is a near miss for the rules of the others. */
export type Families = Record<string, Case[]>;

/** `def f(parameters):` with these lines. */
export const def = (parameters: string, ...lines: string[]) =>
  [`def f(${parameters}):`, ...lines.map((line) => `    ${line}`)].join("\n");

export const body = (...lines: string[]) => def("", ...lines);

export const calls = (expression: string, more: object = {}) => ({
  eval: expression,
  expect: { equals: 12 },
  ...more,
});

export const gives = (equals: unknown, expression = "f()") => ({
  check: { eval: expression, expect: { equals } },
});
