// Names a part of a value, a table or a figure as a student would look for it.
import { code, type Prose } from "../../base/prose.ts";
import { keyRepr, type Path, quotedValue, subscripts } from "../python.ts";
import { ordinal } from "../wording.ts";

export const subscripted =
  (root: string, hasTypedKeys = false) =>
  (path: Path) =>
    path.length > 0 ? code(root + subscripts(path, hasTypedKeys)) : "it";

export function inTable([row, column, ...rest]: Path, hasTypedKeys = false): Prose {
  if (row === undefined) return "it";
  const where =
    typeof row === "number" ? `the ${ordinal(row)} row` : `the row ${code(keyRepr(row, 60, hasTypedKeys))}`;
  if (column === undefined) return where;
  const name = typeof column === "number" ? `the ${ordinal(column)} cell` : `column ${quotedValue(column)}`;
  return `${name} of ${where}${rest.length > 0 ? `, at ${code(subscripts(rest))},` : ""}`;
}

export function inPlots([plot, field, ...rest]: Path): Prose {
  if (plot === undefined) return "the list of plots";
  const where = `the ${ordinal(Number(plot))} plot`;
  if (field === undefined) return where;
  const [series, part, ...inner] = rest;
  if (field !== "series" || series === undefined) return `${code(field + subscripts(rest))} of ${where}`;
  const name = `the ${ordinal(Number(series))} series in ${where}`;
  return part === undefined ? name : `${code(part + subscripts(inner))} of ${name}`;
}
