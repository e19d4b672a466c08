// What the rest of a notebook says about a name.
import { code, type Prose } from "../../base/prose.ts";
import type { CellStep, Loading } from "../../run/observation.ts";
import { isIdentifier } from "../python.ts";

const withoutComments = (source: string): string => source.replace(/(^|\s)#.*/g, "$1");

/** Whether code gives `name` a value. Read from the text, since a failed cell may not even parse. */
function binds(source: string, name: string, indent = "[ \\t]*"): boolean {
  if (!isIdentifier(name) || !source.includes(name)) return false;
  const word = String.raw`(?<![\p{ID_Continue}.])${name}(?!\p{ID_Continue})`;
  const forms = [
    `(?:async )?(?:def|class) +${word}`,
    String.raw`(?:%time )?\(?(?:[\w*]+, ?)*${word}(?:, ?[\w*]+)*\)?(?: ?:[^=\n]+)? *=(?!=)`,
    String.raw`(?:from \S+ )?import .*${word}(?! as )`,
    String.raw`for (?:\w+, ?)*${word}`,
    `with .* as ${word}`,
  ];
  return new RegExp(`^${indent}(?:${forms.join("|")})`, "mu").test(withoutComments(source));
}

function changes(source: string, name: string): boolean {
  const change = String.raw`^[ \t]*${name}(?:(?:[.[].*)? ?[-+*/]?=(?!=)|\.\w+\()`;
  return (
    binds(source, name) || (isIdentifier(name) && new RegExp(change, "mu").test(withoutComments(source)))
  );
}

export const hasFailed = (cell: CellStep): boolean => Boolean(cell.stop ?? (cell.raised && !cell.mayRaise));

/** The statements of a failed cell from the one that failed on. */
function undone({ cell, source, raised }: CellStep): string {
  const lines = source.split("\n");
  const [outermost] = raised?.frames ?? [];
  const failing = !raised?.syntax && outermost?.cell === cell ? (outermost.line ?? 1) : 1;
  const start = lines
    .slice(0, failing)
    .findLastIndex((line) => /^[^\s)\]}#]/.test(line) && !/^(else|elif|except|finally)\b/.test(line));
  return lines.slice(Math.max(start, 0)).join("\n");
}

/** The failed cell that would have defined `name`. */
export function failedDefinition(name: string, cells: CellStep[]): CellStep | undefined {
  const failed = cells.filter(hasFailed);
  // A cell whose process died may have taken all its names along.
  return (
    failed.findLast((cell) => binds(cell.stop ? cell.source : undone(cell), name)) ??
    failed.find((cell) => /^from \S+ import \*/m.test(undone(cell)))
  );
}

/** The failed cell that would have had the last word on one of `names`. */
export function failedChange(names: Iterable<string>, cells: CellStep[]): CellStep | undefined {
  for (const name of names) {
    const last = cells.findLast(
      (cell) => (hasFailed(cell) && changes(undone(cell), name)) || binds(cell.source, name, ""),
    );
    if (last && hasFailed(last) && changes(undone(last), name)) return last;
  }
  return undefined;
}

function savedOutOfOrder({ page }: Loading): boolean {
  const counts = page.flatMap(({ executionCount }) => executionCount ?? []);
  return counts.some((count, index) => count < (counts[index - 1] ?? 0));
}

const RESTART = "Restart the kernel and run all cells to see what the checker sees.";

/** For a name that is undefined although no cell failed. `ran` is the last cell that had started. */
export function explainRunOrder(
  name: string,
  loading: Loading,
  ran: number,
): { suggestion?: Prose; details?: Prose[] } {
  const later = loading.page.find(({ cell, source }) => cell > ran && binds(source, name, ""));
  const details = savedOutOfOrder(loading)
    ? [
        `The run order saved in the notebook differs from the order on the page. The checker runs the cells from top to bottom, so a name from a later or deleted cell does not exist. ${RESTART}`,
      ]
    : [];
  if (!later) return { details };
  return {
    details,
    suggestion: `${code(name)} is defined only further down, in cell ${later.cell}. Move that part up.`,
  };
}
