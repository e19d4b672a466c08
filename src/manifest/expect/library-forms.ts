// How `equals` holds a formula, a quantity or an array with coordinates.
import { messageOf } from "../../base/errors.ts";
import { isObject, type Value, type ValueObject } from "../../base/value.ts";
import { oneOf } from "../errors.ts";
import type { Entry } from "../yaml/entry.ts";
import type { Matchers } from "./expected.ts";
import { parseFormula } from "./formula.ts";

export const SYMBOL_KINDS = ["complex", "real", "positive", "negative", "integer", "natural"];

export type StoredFormula = { $formula: string; symbols?: Record<string, string> };
export type Quantity = { value: Value; unit: string };
export type StoredGrid = { $dims: string[]; coords?: Record<string, Value[]>; values: Value[] };

export const isFormula = (value: Value): value is StoredFormula =>
  isObject(value) && typeof value.$formula === "string";

export const isGrid = (value: Value): value is StoredGrid =>
  isObject(value) && Array.isArray(value.$dims) && Array.isArray(value.values);

export const isAmount = (value: Value | undefined): boolean =>
  Array.isArray(value) ? isAmount(value[0] ?? 0) : typeof value === "number" || typeof value === "bigint";

/** A recording has `$unit`, because one with `unit` asks for just that unit. */
export function quantityIn(value: Value): Quantity | undefined {
  if (!isObject(value) || value.value === undefined) return undefined;
  const unit = value.$unit ?? value.unit;
  const isQuantity =
    typeof unit === "string" && Object.keys(value).length === 2 && (value.$unit || isAmount(value.value));
  return isQuantity ? { value: value.value, unit } : undefined;
}

const knownUnits = new WeakMap<Matchers, string[]>();

/** The units to which the student's library is asked to convert. It gets no expected number. */
export function unitsIn(matchers: Matchers | undefined): string[] {
  if (!matchers) return [];
  const units = new Set<string>();
  const collect = (part: Value | undefined): void => {
    if (typeof part !== "object" || part === null) return;
    const quantity = quantityIn(part);
    if (!quantity) (Array.isArray(part) ? part : Object.values(part)).forEach(collect);
    else if ("$unit" in part || !matchers.isRecorded) units.add(quantity.unit);
  };
  if (!knownUnits.has(matchers)) {
    collect(matchers.equals);
    knownUnits.set(matchers, [...units]);
  }
  return knownUnits.get(matchers) ?? [];
}

export function whyUnreadableFormula({ $formula, symbols = {} }: StoredFormula): string | undefined {
  try {
    parseFormula($formula, Object.keys(symbols));
    return undefined;
  } catch (error) {
    return `This formula cannot be read: ${messageOf(error)}. Write it as Python does, as in \`2*x**3\`.`;
  }
}

function formulaError(written: ValueObject): string | undefined {
  const { $formula, symbols = {}, ...others } = written;
  if (typeof $formula !== "string") return "`$formula` takes text. Put quotes around it.";
  if (Object.keys(others).length > 0)
    return "Only `symbols` may stand beside `$formula`. Put quotes around a formula that has a comma.";
  if (!isObject(symbols) || !Object.values(symbols).every((kind) => SYMBOL_KINDS.includes(kind as string)))
    return `\`symbols\` gives each name one of ${oneOf(SYMBOL_KINDS)}, as in \`{ x: real }\`.`;
  return whyUnreadableFormula(written as StoredFormula);
}

function gridError({ $dims, coords = {}, values, ...others }: ValueObject): string | undefined {
  const areNames = Array.isArray($dims) && $dims.every((name) => typeof name === "string");
  if (!areNames || $dims.length === 0 || new Set($dims).size < $dims.length)
    return "`$dims` lists the name of each dimension once, as in `[lat, lon]`.";
  if (!isObject(coords) || !Object.values(coords).every(Array.isArray) || Object.keys(others).length > 0)
    return "Beside `$dims` stand `values` and `coords`, which gives a list of labels for each name.";
  let level = [values];
  for (const name of $dims as string[]) {
    const size = ((Object.hasOwn(coords, name) ? coords[name] : level[0]) as Value[] | undefined)?.length;
    if (!level.every((list) => Array.isArray(list) && list.length === size))
      return `\`values\` needs a level of lists for \`${name}\`, with one item for each of its labels.`;
    level = level.flat() as Value[];
  }
  return level.some(Array.isArray) ? "`values` has more levels of lists than `$dims` has names." : undefined;
}

export function refuseBrokenLibraryForms(entry: Entry): void {
  const errorOf = entry.child("$formula") ? formulaError : entry.child("$dims") && gridError;
  const error = errorOf?.(entry.exact as ValueObject);
  if (error) entry.refuse(error);
  if (entry.child("$unit") && !quantityIn(entry.exact))
    entry.refuse("`$unit` takes the name of a unit, and only `value` stands beside it.");
  for (const part of entry.parts) refuseBrokenLibraryForms(part);
}
