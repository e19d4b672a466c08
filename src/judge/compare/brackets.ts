// The view makes lists of tuples and sets. Feedback shows both sides in the brackets that the student used.
import { isObject, notesOf, type Value, withNotes } from "../../base/value.ts";

interface Nest {
  opening: string;
  /** One for each item; `undefined` for an item without brackets. */
  items: (Nest | undefined)[];
}

const TOKEN = /'(?:[^'\\]|\\.)*'?|"(?:[^"\\]|\\.)*"?|\w*[([{]|[)\]},:]/g;

/** The brackets of a `repr`, which may be cut short. A dictionary's opening is `:`, and its items are its values. */
function nestOf(shown: string): Nest | undefined {
  const open: Nest[] = [{ opening: "", items: [undefined] }];
  for (const [token] of shown.matchAll(TOKEN)) {
    const nest = open.at(-1) as Nest;
    if (/^['"]/.test(token)) continue;
    if (token === ",") nest.items.push(undefined);
    else if (token === ":") [nest.opening, nest.items[nest.items.length - 1]] = [":", undefined];
    else if (/[)\]}]/.test(token)) open.length = Math.max(1, open.length - 1);
    else {
      const inner = { opening: token, items: [undefined] };
      nest.items[nest.items.length - 1] = inner;
      open.push(inner);
    }
  }
  return open[0]?.items[0];
}

const hasOtherBrackets = (nest?: Nest): boolean =>
  nest !== undefined && (/^[({]$/.test(nest.opening) || nest.items.some(hasOtherBrackets));

function marked(value: Value, nest?: Nest): Value {
  if (typeof value !== "object" || value === null || !nest || !hasOtherBrackets(nest)) return value;
  // Items that were not shown are taken to be like the first.
  const inner = (item: Value, index: number) => marked(item, nest.items[index] ?? nest.items[0]);
  if (isObject(value)) {
    const fields = Object.entries(value).map(([key, item], index) => [key, inner(item, index)]);
    return nest.opening === ":" ? withNotes(Object.fromEntries(fields), notesOf(value)) : value;
  }
  if (!/^[[({]$/.test(nest.opening)) return value;
  const brackets = nest.opening === "(" ? "()" : nest.opening === "{" ? "{}" : undefined;
  return withNotes(value.map(inner), brackets ? { ...notesOf(value), brackets } : notesOf(value));
}

/** A copy of `value` that `repr` writes with the brackets of `shown`. */
export function inBracketsOf(shown: string | undefined, value: Value): Value {
  return shown === undefined ? value : marked(value, nestOf(shown));
}
