// Says how two parts differ: in size, columns or keys, or else in value.
import { brief, code, counted, formatCount, type Prose } from "../../base/prose.ts";
import { isObject, notesOf, type Value } from "../../base/value.ts";
import type { Subject } from "../matchers/mismatch.ts";
import { keyRepr, shapeRepr } from "../python.ts";
import { capitalised, someOf } from "../wording.ts";
import { contrast } from "./contrast.ts";
import { columnsOf, type Difference, shapeOf } from "./difference.ts";
import type { Tolerance } from "./equal.ts";

/** "lacks the key `a`", to follow a name. `undefined` when the names agree. */
function namesDiffer(noun: string, found: string[], wanted: string[], areTyped = false): Prose | undefined {
  const without = (names: string[], others: Set<string>) => names.filter((name) => !others.has(name));
  const show = (name: string) => (noun === "attribute" ? brief(name, 40) : code(keyRepr(name, 40, areTyped)));
  const named = (names: string[]) => `${noun}${names.length > 1 ? "s" : ""} ${someOf(names, show)}`;
  const [missing, extra] = [without(wanted, new Set(found)), without(found, new Set(wanted))];
  const clauses = [
    ...(missing.length > 0 ? [`lacks the ${named(missing)}`] : []),
    ...(extra.length > 0 ? [`has the unexpected ${named(extra)}`] : []),
  ];
  return clauses.join(", and ") || undefined;
}

/** "has 3 items; expected 4", to follow a name. `whole` is given for the subject itself. */
export function structureDiffers(actual: Value, expected: Value, whole?: Subject): Prose | undefined {
  if (isObject(actual) && isObject(expected)) {
    const notes = notesOf(actual);
    const hasAttributes = whole?.returned?.types.some((type) => /dict|Mapping/.test(type)) === false;
    const noun = notes?.labels ? "label" : hasAttributes ? "attribute" : "key";
    return namesDiffer(noun, Object.keys(actual), Object.keys(expected), notes?.hasTypedKeys);
  }
  if (!Array.isArray(actual) || !Array.isArray(expected)) return undefined;
  const [columns, wantedColumns] = [columnsOf(actual), columnsOf(expected)];
  const otherColumns =
    columns &&
    wantedColumns &&
    namesDiffer("column", columns, wantedColumns, notesOf(actual[0])?.hasTypedKeys);
  if (otherColumns && whole?.isTable) return otherColumns;
  const [shape, wantedShape] = [shapeOf(actual), shapeOf(expected)];
  const isRagged = (list: Value[], sizes: number[]) => sizes.length === 1 && list.some(Array.isArray);
  const isArray = whole?.returned?.shape !== undefined && !whole.isTable;
  if (
    isArray &&
    !isRagged(actual, shape) &&
    !isRagged(expected, wantedShape) &&
    `${shape}` !== `${wantedShape}`
  )
    return `has shape ${code(shapeRepr(shape))}; expected shape ${code(shapeRepr(wantedShape))}`;
  if (actual.length === expected.length) return undefined;
  return `has ${counted(actual.length, whole?.isTable ? "row" : "item")}; expected ${formatCount(expected.length)}`;
}

export function sentenceOn(
  { path, actual, expected }: Difference,
  subject: Subject,
  tolerance: Tolerance,
): Prose {
  const clause =
    structureDiffers(actual, expected) ?? `is ${contrast(actual, expected, tolerance).join("; expected ")}`;
  return `${capitalised(subject.nameOf(path))} ${clause}.`;
}
