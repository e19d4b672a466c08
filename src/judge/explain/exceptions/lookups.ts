// Positions and keys that do not exist.
import { nearMiss } from "../../../base/near-miss.ts";
import { code, counted } from "../../../base/prose.ts";
import type { Operand } from "../../../run/protocol/exception-schema.ts";
import { isClass } from "../../python.ts";
import { capitalised } from "../../wording.ts";
import type { Advice, Rule, Rules } from "../rule.ts";
import { whyEmpty } from "./collections.ts";
import {
  at,
  type Evidence,
  isInside,
  kindWords,
  loopsAround,
  quotedLine,
  removalsFrom,
  variablesOn,
  when,
} from "./evidence.ts";

const OUT_OF_RANGE = /out of range|out of bounds|out-of-bounds|pop from empty/;

interface Missed {
  items: Operand;
  length: number;
  index: Operand;
  position: number;
}

/** `items[index]` or `items.pop(index)`, where the values show that the position does not exist. */
const ifMissed = (advice: (missed: Missed, evidence: Evidence) => Advice): Rule<Evidence> =>
  when(
    "IndexError",
    OUT_OF_RANGE,
    at(["index", "method"], ({ kind, name, first: items, second: index }, evidence) => {
      const length = items.length ?? (items.type === "ndarray" ? items.shape?.[0] : undefined);
      const position = /^int/.test(index.type ?? "") ? Number(index.shown) : Number.NaN;
      const isLookup = items.type !== "dict" && (kind === "index" || name === "pop");
      if (!isLookup || length === undefined || !(position >= length || position < -length)) return undefined;
      return advice({ items, length, index, position }, evidence);
    }),
  );

/** The index is the variable of a loop over the very list that it is used on. */
function itemAsPosition(items: Operand, index: Operand, evidence: Evidence): Advice {
  const isItem = loopsAround(evidence).some(
    (loop) => loop.items?.source === items.source && loop.variables.at(-1) === index.source,
  );
  return (
    isItem &&
    items.type !== "dict" &&
    `The loop gives ${code(index.source)} each item of ${code(items.source)}, not its position. Here ${code(index.source)} is ${code(index.shown ?? "")}, so use it as it is. For positions, loop over ${code(`range(len(${items.source}))`)}.`
  );
}

const sizeWords = ({ items, length }: Missed): string =>
  `${code(items.source)} has ${counted(length, (items.shape?.length ?? 1) > 1 ? "row" : items.type === "str" ? "character" : "item")}`;

function listShrank(missed: Missed, evidence: Evidence): Advice {
  const { items, position, length } = missed;
  for (const loop of loopsAround(evidence)) {
    const removal = removalsFrom(evidence, items.source).find(({ place }) => isInside(loop, place));
    // A `while` loop that asks for the length again knows that the list is shorter.
    const hasFixedEnd = loop.items
      ? loop.items.source.startsWith("range(")
      : !loop.reads.includes(items.source);
    const counters = loop.items ? loop.variables : loop.reads;
    // At `items[i + 1]`, the last pass fails whether or not anything was removed.
    const isCounter = counters.includes(missed.index.source) || position > length;
    if (removal && hasFixedEnd && isCounter && counters.some((name) => missed.index.source.includes(name)))
      return `${capitalised(quotedLine(removal.place))}, makes the list shorter while the loop on line ${loop.place.line} goes on counting. Now ${sizeWords(missed)}, and position ${position} does not exist. Collect the items that you want to keep in a new list.`;
  }
  return undefined;
}

function pastTheEnd(missed: Missed, evidence: Evidence): Advice {
  const { items, index, position, length } = missed;
  const range =
    position < 0 ? `counting from the end goes down to ${-length}` : `its last position is ${length - 1}`;
  const asked =
    index.source === index.shown
      ? `this line asks for position ${position}`
      : `${code(index.source)} is ${position} here`;
  const [removal] = removalsFrom(evidence, items.source);
  const reason = removal
    ? ` ${capitalised(quotedLine(removal.place))}, takes items out of it.`
    : position === length && " Positions start at 0.";
  return `${sizeWords(missed)}, so ${range}, but ${asked}.${reason || ""}`;
}

/** The argument of `pop` is one of the list's items, and not a counter. */
function popsAnItem(missed: Missed, evidence: Evidence): Advice {
  const { items, index, position } = missed;
  return (
    evidence.scope.expressions.some(({ name, operands }) => name === "pop" && operands[1] === index) &&
    items.shown?.split(/[^\w.-]+/).includes(`${position}`) &&
    !loopsAround(evidence).some(({ variables, reads }) => [...variables, ...reads].includes(index.source)) &&
    `\`pop\` takes a position, not an item: ${sizeWords(missed)}, and ${code(index.source)} is ${position} here. To take out an item by its value, use \`remove\`.`
  );
}

function misspeltKey(evidence: Evidence): Advice {
  const { message } = evidence;
  const keys = variablesOn(evidence).flatMap(({ value }) =>
    value.startsWith("<DataFrame") ? (value.match(/'\w[^']*'/g) ?? []) : (value.match(/'[^']*'(?=:)/g) ?? []),
  );
  // `'run2'` is another key, not a misspelling of `'run1'`.
  const alike = keys.filter((key) => key.replace(/\D/g, "") === message.replace(/\D/g, ""));
  const near = message.length > 5 && !keys.includes(message) && nearMiss(message, alike);
  return near && `There is no such key or column. Did you mean ${code(near)}?`;
}

/** The lookup whose key is the one that the `KeyError` names. */
const ifNoKey = (advice: (owner: Operand, key: Operand, evidence: Evidence) => Advice): Rule<Evidence> =>
  when(
    "KeyError",
    /./,
    at(
      ["index"],
      ({ first, second }, evidence) => second.shown === evidence.message && advice(first, second, evidence),
    ),
  );

export const LOOKUP_RULES: Rules<Evidence> = {
  "index/item-as-position": (evidence) =>
    isClass(evidence.bases, "TypeError")
      ? /indices must be integers/.test(evidence.message) &&
        at(["index"], ({ first, second }) => itemAsPosition(first, second, evidence))(evidence)
      : ifMissed(({ items, index }) => itemAsPosition(items, index, evidence))(evidence),
  "index/list-shrank": ifMissed(listShrank),
  "index/empty": ifMissed(
    ({ items, length }, evidence) =>
      length === 0 && whyEmpty(items, "it has no item at any position", evidence),
  ),
  "index/pop-takes-position": ifMissed(popsAnItem),
  "index/past-the-end": ifMissed(pastTheEnd),
  "index/general": when(
    "IndexError",
    /out of range|out of bounds|out-of-bounds/,
    "This line asks for a position that does not exist. The last position is the length minus 1, so print both the position and the length.",
  ),
  "index/not-a-position": when(
    "TypeError",
    /indices must be integers/,
    at(
      ["index"],
      ({ first, second }) =>
        /^(list|tuple|str)$/.test(first.type ?? "") &&
        /^(list|tuple|str|dict)$/.test(second.type ?? "") &&
        `${code(first.source)} is ${kindWords(first)}, so its items are picked by a whole number, but ${code(second.source)} is ${kindWords(second)}.`,
    ),
  ),
  "key/first-use": ifNoKey(
    (owner, key, { line }) =>
      owner.type === "dict" &&
      line.startsWith(`${owner.source}[`) &&
      /^\w+\[[^=]*\] *[-+]=|^(\w+\[[^=]*\]) *= *\1|\]\.append\(/.test(line) &&
      !/^['"]/.test(key.source) &&
      `${code(owner.source)} has no entry for ${code(key.shown ?? "")} yet, and this line reads the old value before it changes it. Give a new key a first value.`,
  ),
  "key/misspelt": when("KeyError", /./, misspeltKey),
  "key/position-for-label": ifNoKey(
    (owner, key) =>
      /^(Series|DataFrame)$/.test(owner.type ?? "") &&
      key.type === "int" &&
      `Square brackets on ${kindWords(owner)} look for a label, and ${code(owner.source)} has no ${owner.type === "Series" ? "label" : "column"} ${code(key.shown ?? "")}. To pick by position, use \`.iloc[...]\`.`,
  ),
  "key/absent": ifNoKey(
    (owner, key) =>
      owner.type === "dict" &&
      `${code(owner.source)} is ${code(owner.shown ?? "")} here, which has no key ${code(key.shown ?? "")}. If a key can be missing, test for it with \`in\` first.`,
  ),
  "key/general": when(
    "KeyError",
    /./,
    ({ frame }) =>
      frame &&
      "There is no such key or column. Print the ones that exist, and compare the spelling and the capitals.",
  ),
};
