// Says how a formula, a quantity or an array with coordinates differs from the expected one.
import { type Gap, type Message, msg } from "../../base/message.ts";
import { brief, code } from "../../base/prose.ts";
import { notesOf, type Value } from "../../base/value.ts";
import {
  isAmount,
  isFormula,
  isGrid,
  type Quantity,
  quantityIn,
  type StoredFormula,
  type StoredGrid,
} from "../../manifest/expect/library-forms.ts";
import { quotedValue, repr, shapeRepr, subscripts } from "../python.ts";
import { firstFew, nth } from "../wording.ts";
import { contrast } from "./contrast.ts";
import { type Difference, differences, shapeOf } from "./difference.ts";
import type { Tolerance } from "./equal.ts";
import { sameFormula } from "./formulas.ts";
import { firstOtherLabel, type GridFault, gridFault, inOrderOf } from "./grids.ts";
import { amountIn, asQuantity, isLibraryPair } from "./library-values.ts";

export interface LibraryContrast {
  found: Gap;
  expected: Gap;
  advice?: Message;
}

const FORMULA_ROOM = 200;

function formulaContrast(actual: Value, expected: StoredFormula, tolerance: Tolerance): LibraryContrast {
  const wanted = msg("noun/equal-formula", { formula: brief(expected.$formula, FORMULA_ROOM) });
  if (typeof actual !== "string") return { found: quotedValue(actual), expected: wanted };
  const advice = sameFormula(actual, expected, tolerance, "positive")
    ? msg("library/only-for-positive")
    : sameFormula(actual, expected, { relative: 0.01 })
      ? msg("library/rounded-formula")
      : undefined;
  return { found: brief(actual, FORMULA_ROOM), expected: wanted, advice };
}

function quantityContrast(actual: Value, wanted: Quantity, tolerance: Tolerance): LibraryContrast {
  const { value, unit } = wanted;
  const [found, expected] = [quotedValue(actual), code(`${repr(value)} ${unit}`.trim())];
  if (isAmount(actual))
    return { found: msg("noun/without-unit", { value: found }), expected, advice: msg("library/keep-unit") };
  const amount = amountIn(actual, unit);
  if (amount === undefined) {
    const { unconvertible, offByATurn } = notesOf(actual) ?? {};
    if (offByATurn?.includes(unit)) return { found, expected, advice: msg("library/cycles", { unit }) };
    const isOtherKind = unconvertible?.includes(unit);
    const advice = unit ? isOtherKind && msg("library/other-dimension", { unit }) : msg("library/no-unit");
    return { found, expected, advice: advice || undefined };
  }
  const [first] = differences(amount, value, tolerance).first as [Difference];
  const [number, wantedNumber] = contrast(first.actual, first.expected, tolerance);
  const place = first.path.length > 0 ? subscripts(first.path) : undefined;
  if (place === undefined && (Array.isArray(amount) || amount === quantityIn(actual)?.value))
    return { found, expected };
  return {
    found: msg("noun/converted", { quantity: found, unit: unit || undefined, number, place }),
    expected: wantedNumber,
  };
}

function layoutContrast(actual: Value, fault: GridFault, { $dims }: StoredGrid): LibraryContrast {
  if (fault.fault === "dims") {
    const named = (dims: string[]) =>
      msg("noun/with-dims", { count: dims.length, names: firstFew(dims, (name) => brief(name)) });
    const expected = named($dims);
    if (fault.dims) return { found: named(fault.dims), expected };
    const advice = Array.isArray(actual) ? msg("library/keep-dims") : undefined;
    return { found: msg("noun/without-dims", { value: quotedValue(actual, 40) }), expected, advice };
  }
  const { name, labels, wanted, at } = fault;
  if (!labels) return { found: msg("noun/without-coordinate", { name }), expected: quotedValue(wanted) };
  const sorted = (list: Value[]) => list.toSorted((a, b) => (String(a) < String(b) ? -1 : 1));
  const isReordered = firstOtherLabel(sorted(labels), sorted(wanted)) < 0;
  const advice = isReordered ? msg("library/coordinate-order", { name }) : undefined;
  if (labels.length !== wanted.length) {
    const [found, expected] = [labels, wanted].map((list) =>
      msg("noun/labels", { count: list.length, labels: quotedValue(list) }),
    ) as [Message, Message];
    return { found: msg("noun/with-coordinate", { name, labels: found }), expected };
  }
  const [label, expected] = contrast(labels[at] ?? null, wanted[at] ?? null, undefined);
  return { found: msg("noun/with-label", { name, position: nth(at), label }), expected, advice };
}

function gridContrast(actual: Value, grid: StoredGrid, tolerance: Tolerance): LibraryContrast {
  const fault = gridFault(actual, grid);
  if (fault) return layoutContrast(actual, fault, grid);
  const { $dims, coords = {}, values } = grid;
  const ordered = inOrderOf(actual, $dims);
  const { first, count, compared: total } = differences(ordered, values, tolerance);
  const [difference] = first as [Difference];
  if (difference.path.length < $dims.length) {
    const sizes = (array: Value) => shapeRepr(shapeOf(array).map((size, axis) => `${$dims[axis]}: ${size}`));
    const found = msg("noun/with-shape", {
      thing: msg("noun/kind", { kind: "ndarray" }),
      shape: sizes(ordered),
    });
    return { found, expected: msg("noun/shape", { shape: sizes(values) }) };
  }
  const place = $dims.map((name, axis) => {
    const index = difference.path[axis] as number;
    return `${name}=${repr(coords[name]?.[index] ?? index)}`;
  });
  const [value, expected] = contrast(difference.actual, difference.expected, tolerance);
  return { found: msg("noun/with-value-at", { place: place.join(", "), value, count, total }), expected };
}

/** For two values that differ. `undefined` unless they are of these kinds. */
export function libraryContrast(
  actual: Value,
  expected: Value,
  tolerance: Tolerance,
): LibraryContrast | undefined {
  if (!isLibraryPair(actual, expected)) return undefined;
  if (isFormula(expected)) return formulaContrast(actual, expected, tolerance);
  if (isGrid(expected)) return gridContrast(actual, expected, tolerance);
  return quantityContrast(actual, asQuantity(expected) as Quantity, tolerance);
}
