// Positions and keys that do not exist.
import { type Message, msg } from "../../../base/message.ts";
import { typoOf } from "../../../base/near-miss.ts";
import { code } from "../../../base/prose.ts";
import type { Operand } from "../../../run/protocol/exception-schema.ts";
import { isClass, namesIn } from "../../python.ts";
import { explainLookAlikeName } from "../look-alike.ts";
import type { Advice, Rule, Rules } from "../rule.ts";
import { whyEmpty } from "./collections.ts";
import {
  at,
  type ExceptionFacts,
  isInside,
  kindOfOperand,
  loopsAround,
  operandArguments,
  quotedLine,
  removalsFrom,
  variablesOn,
  when,
} from "./facts.ts";

const OUT_OF_RANGE = /out of range|out of bounds|out-of-bounds|pop from empty/;

interface Missed {
  items: Operand;
  length: number;
  index: Operand;
  position: number;
}

/** `items[index]` or `items.pop(index)`, where the values show that the position does not exist. */
const ifMissed = (advice: (missed: Missed, facts: ExceptionFacts) => Advice): Rule<ExceptionFacts> =>
  when(
    "IndexError",
    OUT_OF_RANGE,
    at(["index", "method"], ({ kind, name, first: items, second: index }, facts) => {
      const length = items.length ?? (items.type === "ndarray" ? items.shape?.[0] : undefined);
      const position = /^int/.test(index.type ?? "") ? Number(index.shown) : Number.NaN;
      const isLookup = items.type !== "dict" && (kind === "index" || name === "pop");
      if (!isLookup || length === undefined || !(position >= length || position < -length)) return undefined;
      return advice({ items, length, index, position }, facts);
    }),
  );

/** The index is the variable of a loop over the very list that it is used on. */
function itemAsPosition(items: Operand, index: Operand, facts: ExceptionFacts): Advice {
  const isItem = loopsAround(facts).some(
    (loop) => loop.items?.source === items.source && loop.variables.at(-1) === index.source,
  );
  return (
    isItem &&
    items.type !== "dict" &&
    msg("index/item-as-position", {
      index: index.source,
      items: items.source,
      value: index.shown ?? "",
      example: `range(len(${items.source}))`,
    })
  );
}

function sizeOf({ items, length }: Missed): { items: string; size: Message } {
  const unit = (items.shape?.length ?? 1) > 1 ? "row" : items.type;
  return { items: items.source, size: msg("noun/number-of-items", { length, unit }) };
}

function listShrank(missed: Missed, facts: ExceptionFacts): Advice {
  const { items, position, length } = missed;
  for (const loop of loopsAround(facts)) {
    const removal = removalsFrom(facts, items.source).find(({ place }) => isInside(loop, place));
    // A `while` loop that asks for the length again knows that the list is shorter.
    const hasFixedEnd = loop.items
      ? loop.items.source.startsWith("range(")
      : !loop.reads.includes(items.source);
    const counters = loop.items ? loop.variables : loop.reads;
    // At `items[i + 1]`, the last pass fails whether or not anything was removed.
    const isCounter = counters.includes(missed.index.source) || position > length;
    if (removal && hasFixedEnd && isCounter && counters.some((name) => missed.index.source.includes(name)))
      return msg("index/list-shrank", {
        ...sizeOf(missed),
        line: quotedLine(removal.place),
        loopLine: loop.place.line ?? 0,
        position,
      });
  }
  return undefined;
}

function pastTheEnd(missed: Missed, facts: ExceptionFacts): Advice {
  const { items, index, position, length } = missed;
  const [removal] = removalsFrom(facts, items.source);
  // The earlier passes worked, so it is the loop that goes one too far.
  const loop = loopsAround(facts).findLast(({ items: range, variables, reads }) =>
    (range ? variables : reads).some((name) => namesIn(index.source).has(name)),
  );
  // In `days[start + i]`, either variable may be too large.
  const hasOneCause = namesIn(index.source).size === 1 && !removal && position === length;
  const overshoots = hasOneCause && loop?.place.source?.includes(`len(${items.source})`) && loop;
  const suggestion = [
    msg("index/past-the-end", {
      ...sizeOf(missed),
      isFromEnd: position < 0,
      last: position < 0 ? -length : length - 1,
      index: index.source === index.shown ? undefined : code(index.source),
      position,
    }),
    removal
      ? msg("advice/takes-items-out", { line: quotedLine(removal.place) })
      : position === length && msg("index/starts-at-zero"),
    !!overshoots && msg("index/check-loop-end", { loopLine: overshoots.place.line ?? 0 }),
  ];
  return overshoots ? { suggestion, place: overshoots.place } : suggestion;
}

/** The argument of `pop` is one of the list's items, and not a counter. */
function popsAnItem(missed: Missed, facts: ExceptionFacts): Advice {
  const { items, index, position } = missed;
  return (
    facts.scope.expressions.some(({ name, operands }) => name === "pop" && operands[1] === index) &&
    items.shown?.split(/[^\w.-]+/).includes(`${position}`) &&
    !loopsAround(facts).some(({ variables, reads }) => [...variables, ...reads].includes(index.source)) &&
    msg("index/pop-takes-position", { ...sizeOf(missed), index: index.source, position })
  );
}

function misspeltKey(facts: ExceptionFacts): Advice {
  const { message } = facts;
  const keys = variablesOn(facts).flatMap(({ value }) =>
    value.startsWith("<DataFrame")
      ? (value.match(/'[^',\s][^']*'/g) ?? [])
      : (value.match(/'[^']*'(?=:)/g) ?? []),
  );
  const near = message.length > 5 && !keys.includes(message) && typoOf(message, keys);
  return explainLookAlikeName(message, keys) ?? (near && msg("key/misspelt", { near }));
}

/** The lookup whose key is the one that the `KeyError` names. */
const ifNoKey = (
  advice: (owner: Operand, key: Operand, facts: ExceptionFacts) => Advice,
): Rule<ExceptionFacts> =>
  when(
    "KeyError",
    /./,
    at(
      ["index"],
      ({ first, second }, facts) => second.shown === facts.message && advice(first, second, facts),
    ),
  );

/** The check's own line can raise on a result too. */
const isStudentsLine = ({ frame }: ExceptionFacts): boolean => frame !== undefined;

export const LOOKUP_RULES: Rules<ExceptionFacts> = {
  "index/item-as-position": (facts) =>
    isClass(facts.bases, "TypeError")
      ? /indices must be integers/.test(facts.message) &&
        at(["index"], ({ first, second }) => itemAsPosition(first, second, facts))(facts)
      : ifMissed(({ items, index }) => itemAsPosition(items, index, facts))(facts),
  "index/list-shrank": ifMissed(listShrank),
  "index/empty": ifMissed(
    ({ items, length }, facts) =>
      length === 0 && whyEmpty(items, msg("index/empty", { items: items.source }), facts),
  ),
  "index/pop-takes-position": ifMissed(popsAnItem),
  "index/past-the-end": ifMissed(pastTheEnd),
  "index/general": when("IndexError", /out of range|out.of.bounds/, isStudentsLine),
  "index/not-a-position": when(
    "TypeError",
    /indices must be integers/,
    at(
      ["index"],
      ({ first, second }) =>
        /^(list|tuple|str)$/.test(first.type ?? "") &&
        /^(list|tuple|str|dict)$/.test(second.type ?? "") &&
        msg("index/not-a-position", {
          ...operandArguments(first),
          other: second.source,
          otherKind: kindOfOperand(second),
        }),
    ),
  ),
  "key/first-use": ifNoKey(
    (owner, key, { line }) =>
      owner.type === "dict" &&
      line.startsWith(`${owner.source}[`) &&
      /^\w+\[[^=]*\] *[-+]=|^(\w+\[[^=]*\]) *= *\1|\]\.append\(/.test(line) &&
      !/^['"]/.test(key.source) &&
      msg("key/first-use", { owner: owner.source, value: key.shown ?? "" }),
  ),
  "key/misspelt": when("KeyError", /./, misspeltKey),
  "key/position-for-label": ifNoKey(
    (owner, key) =>
      /^(Series|DataFrame)$/.test(owner.type ?? "") &&
      key.type === "int" &&
      msg("key/position-for-label", { type: owner.type, owner: owner.source, key: key.shown ?? "" }),
  ),
  "key/absent": ifNoKey(
    (owner, key) =>
      owner.type === "dict" &&
      msg("key/absent", { owner: owner.source, value: owner.shown ?? "", key: key.shown ?? "" }),
  ),
  "key/general": when("KeyError", /./, isStudentsLine),
};
