// Lists and other collections that are empty, lack an item, or are mixed up with a single value.
import { code, type Prose } from "../../../base/prose.ts";
import type { Loop, Operand } from "../../../run/protocol/exception-schema.ts";
import type { Explanation } from "../../failures/failure.ts";
import { capitalised } from "../../wording.ts";
import type { Advice, Rules } from "../rule.ts";
import {
  at,
  type Evidence,
  type Failed,
  isInside,
  isNumber,
  kindWords,
  loopsAround,
  originOf,
  originWords,
  quotedLine,
  removalsFrom,
  variablesOn,
  when,
} from "./evidence.ts";

const NOT_ITERABLE = /^'(int|float|bool|numpy\.\w+\d)' object is not iterable/;
const MIXES_SEQUENCE =
  /can only concatenate (list|tuple)|object is not iterable|^unsupported operand.*'(list|tuple)'/;

const isSequence = ({ type }: Operand): boolean => type === "list" || type === "tuple";

/** The code looks for the empty case of one of `names`, but with `== ()` for a list or `== []` for a tuple. */
export function otherEmptyType(names: string[], { scope, frame }: Evidence): Explanation | undefined {
  const tests = scope.emptyTests.filter(
    ({ tested, place }) =>
      names.includes(tested.source) && isSequence(tested) && (place.line ?? 0) <= (frame?.line ?? 0),
  );
  const [test] = tests;
  if (!test || tests.some(({ tested, against }) => tested.length !== 0 || tested.shown === against))
    return undefined;
  const { tested, against, place } = test;
  return {
    suggestion: `Line ${place.line} compares ${code(tested.source)} with ${code(against)}, but ${code(tested.shown ?? "")} is not equal to ${code(against)}. ${code(`len(${tested.source}) == 0`)} is true for both.`,
    place,
  };
}

/** "`items` is empty here, so …", and why, as far as the code shows it. */
export function whyEmpty(items: Operand, consequence: Prose, evidence: Evidence): Explanation {
  const fact = `${code(items.source)} is empty here, so ${consequence}.`;
  const test = otherEmptyType([items.source], evidence);
  if (test) return { ...test, suggestion: `${fact} ${test.suggestion}` };
  const isParameter = evidence.scope.parameters.includes(items.source);
  const cameEmpty = isParameter && /[(,=] ?(\[\]|\(\)|""|'')[,)]/.test(evidence.call);
  const { frames, frame } = evidence;
  if (isParameter && frames.at(-2)?.function === frame?.function && frames.length > 1)
    return {
      suggestion: `${fact} The function called itself with it, so check the case in which it stops calling itself.`,
    };
  const removals = cameEmpty ? [] : removalsFrom(evidence, items.source);
  const removesIn = (loop: Loop) => removals.find(({ place }) => isInside(loop, place));
  const loop = loopsAround(evidence).findLast(removesIn);
  const removal = loop ? removesIn(loop) : removals[0];
  if (removal)
    return {
      suggestion: `${fact} ${capitalised(quotedLine(removal.place))}, takes items out of it.${loop ? ` Check how often the loop on line ${loop.place.line} runs.` : ""}`,
    };
  return {
    suggestion: fact + (originWords(evidence, items) || " Handle the empty case before this line uses it."),
  };
}

/** The list and the single value that `+` or `+=` tries to join. */
function joined({ name, first, second }: Failed): [list: Operand, item: Operand] | undefined {
  const [list, item] = isSequence(first) ? [first, second] : [second, first];
  const isJoin = name === "+" || (name === "+=" && list === first);
  return isJoin && isSequence(list) && !isSequence(item) && item.type !== "NoneType"
    ? [list, item]
    : undefined;
}

function itemForList(failed: Failed, evidence: Evidence): Advice {
  const [list, item] = joined(failed) ?? [];
  if (!list || !item || (!item.type && !/"\w+"\) to|not iterable/.test(evidence.message))) return undefined;
  const isCollecting = failed.name === "+=" || loopsAround(evidence).length > 0;
  // `temperatures + 273.15` is meant as arithmetic.
  if (!isCollecting && (item.source === item.shown || /^float/.test(item.type ?? ""))) return undefined;
  const single = item.type ? kindWords(item) : "a single value";
  const start = `${code(failed.name)} joins ${kindWords(list)} only with another ${list.type}, and ${code(item.source)} is ${single}.`;
  if (list.type === "tuple")
    return `${start} A tuple of one item needs a comma: ${code(`(${item.source},)`)}.`;
  return isCollecting && /^[\w.]+$/.test(list.source)
    ? `${start} To add one item, write ${code(`${list.source}.append(${item.source})`)}.`
    : `${start} To make a list of one item, write ${code(`[${item.source}]`)}.`;
}

function loopOverDictionary(evidence: Evidence): Advice {
  const looped = /\bfor \w+, ?\w+ in (\w+)(?![\w.[(])/.exec(evidence.line)?.[1];
  return (
    variablesOn(evidence).some(({ name, value }) => name === looped && /^\{[^,]*: /.test(value)) &&
    `A loop over a dictionary gives only its keys. For keys and values, loop over ${code(`${looped}.items()`)}.`
  );
}

function notACollection({ kind, name, first, second }: Failed, evidence: Evidence): Advice {
  const value = kind === "index" ? first : second;
  const needsItems = kind !== "operator" || name === "in";
  if (!needsItems || !isNumber(value) || /^(range|round|int|float|str|abs|print)$/.test(name))
    return undefined;
  const suggestion = `${code(value.source)} is ${kindWords(value)} here, and line ${evidence.frame?.line} uses it as if it had items, like a list.${originWords(evidence, value)}`;
  const origin = originOf(evidence, value);
  return origin?.value ? { suggestion, place: origin.place } : suggestion;
}

export const COLLECTION_RULES: Rules<Evidence> = {
  "empty/no-extreme": when(
    "ValueError",
    /^(max|min)\(\) (arg is an empty|iterable argument is empty)/,
    (evidence, [, name]) => {
      const consequence = `it has no ${name === "max" ? "largest" : "smallest"} item`;
      const known = at(
        ["call"],
        ({ second }) => second.length === 0 && whyEmpty(second, consequence, evidence),
      );
      return (
        known(evidence) ??
        `What ${code(`${name}()`)} gets here is empty, so ${consequence}. Handle the empty case first.`
      );
    },
  ),
  "empty/pop": when(
    "IndexError",
    /^pop from empty/,
    at(
      ["method"],
      ({ name, first }, evidence) =>
        name === "pop" && first.length === 0 && whyEmpty(first, "there is nothing to take out", evidence),
    ),
  ),
  "list/item-not-found": when("ValueError", /not in (list|tuple)$/, (evidence) => {
    const known = at(
      ["method"],
      ({ name, first, second }) =>
        /^(remove|index)$/.test(name) &&
        isSequence(first) &&
        second.shown &&
        `${code(name)} looks for an item by its value, and ${code(second.shown)} is not in ${code(first.source)}, which is ${code(first.shown ?? "")} here.`,
    );
    return (
      known(evidence) ??
      "`remove` and `index` look for an item by its value, and this one is not there. `in` tests for that."
    );
  }),
  "list/item-for-list": when("TypeError", MIXES_SEQUENCE, at(["operator"], itemForList)),
  "list/with-tuple": when(
    "TypeError",
    /can only concatenate (list|tuple) \(not "(list|tuple)"\)/,
    at(
      ["operator"],
      ({ first, second }) =>
        isSequence(first) &&
        first.type !== second.type &&
        `A list and a tuple cannot be joined, and ${code(first.source)} is ${kindWords(first)} here. Use square brackets for both, or round ones for both.`,
    ),
  ),
  "list/arithmetic": when(
    "TypeError",
    /^unsupported operand.*'list'|can only concatenate list|^can't multiply sequence|not supported between.*'list'/,
    at(["operator"], ({ name, first, second }) => {
      const [list, number] = first.type === "list" ? [first, second] : [second, first];
      if (list.type !== "list" || !isNumber(number)) return undefined;
      const fact = `${code(list.source)} is a list and ${code(number.source)} is ${kindWords(number)}, so ${code(name)} cannot combine them.`;
      return /^[<>]|=$/.test(name)
        ? fact
        : `${fact} To calculate with every item, use a loop or a NumPy array.`;
    }),
  ),
  "list/extend-with-item": when(
    "TypeError",
    NOT_ITERABLE,
    ({ line }) =>
      /\.extend\(/.test(line) &&
      "`extend` and `list()` need several items. To add one item to a list, use `append`.",
  ),
  "loop/over-number": when(
    "TypeError",
    /^'int' object is not iterable/,
    at(
      ["loop"],
      ({ first }) =>
        first.type === "int" &&
        `A \`for\` loop needs items to go through, and ${code(first.source)} is ${kindWords(first)}. To count up to it, loop over ${code(`range(${first.source})`)}.`,
    ),
  ),
  "loop/range-of-list": when(
    "TypeError",
    /^'(list|tuple|str)' object cannot be interpreted as an integer/,
    at(["call"], ({ name, operands }) => {
      const items = operands.find(isSequence);
      return (
        name === "range" &&
        items &&
        `\`range\` needs a number, and ${code(items.source)} is ${kindWords(items)}. For its positions, write ${code(`len(${items.source})`)} there.`
      );
    }),
  ),
  "loop/over-type": when(
    "TypeError",
    /^'type' object is not iterable|^argument of type 'type'/,
    (evidence) => {
      const { expressions, parameters } = evidence.scope;
      const kind = expressions
        .flatMap(({ operands }) => operands.slice(-1))
        .find(({ type }) => type === "type");
      const [only] = parameters.length === 1 ? parameters : [];
      return (
        kind &&
        `${code(kind.source)} is the name of a type, not one of your variables.${only ? ` Your parameter is called ${code(only)}.` : ""}`
      );
    },
  ),
  "loop/changes-its-items": when(
    "RuntimeError",
    /changed size during iteration/,
    "The loop changes what it is looping over. Loop over a copy, such as `list(items)`.",
  ),
  "unpack/dictionary": when("ValueError", /values to unpack/, loopOverDictionary),
  "unpack/general": ({ message }) =>
    /values to unpack|^cannot unpack non-iterable/.test(message) &&
    "The number of names on the left of `=`, or after `for`, must equal the number of values.",
  "list/number-for-list": when(
    "TypeError",
    /^(?:argument of type |object of type )?'(int|float|numpy\.\w+\d)' (?:object )?(?:is not (?:a container or )?(iterable|subscriptable)|has no len)/,
    at(["index", "operator", "call"], notACollection),
  ),
  "list/general": when(
    "TypeError",
    NOT_ITERABLE,
    "This line needs several items, such as a list, and gets a single number.",
  ),
};
