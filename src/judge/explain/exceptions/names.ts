// Names that the student's code reads, and that do not exist or have no value yet.
import { type Message, msg } from "../../../base/message.ts";
import { typoOf } from "../../../base/near-miss.ts";
import { code } from "../../../base/prose.ts";
import { isInSameCell } from "../../places.ts";
import { isClass, lastName, namesIn } from "../../python.ts";
import { explainLookAlikeName } from "../look-alike.ts";
import type { Advice, Rule, Rules } from "../rule.ts";
import { otherEmptyType } from "./collections.ts";
import { changesOf, type ExceptionFacts, isInside, lineNumbers, loopsAround, when } from "./facts.ts";
import { USUAL_IMPORTS } from "./imports.ts";
import { explainRemoved } from "./removed.ts";

const OFTEN_CALLED = "print input range float round sorted enumerate isinstance super filter".split(" ");
const OFTEN_MISSPELT = [
  ..."Value Type Runtime Key Index Attribute ZeroDivision FileNotFound"
    .split(" ")
    .map((kind) => `${kind}Error`),
  ...["Exception", "NotImplemented", "property"],
];
const CONSTANTS = new Map(Object.entries({ true: "True", false: "False", null: "None", none: "None" }));

type NameAdvice = (name: string, facts: ExceptionFacts) => Advice;

const ifUnbound = (advice: NameAdvice): Rule<ExceptionFacts> =>
  when("UnboundLocalError", /variable '(\w+)'/, (facts, [, name = ""]) => advice(name, facts));

const ifUndefined = (advice: NameAdvice): Rule<ExceptionFacts> =>
  when("NameError", /^name '([^']+)'/, (facts, [, name = ""]) => advice(name, facts));

const isCalled = (name: string, { line }: ExceptionFacts): boolean =>
  line.match(/[\p{ID_Continue}.]+(?= *\()/gu)?.includes(name) ?? false;

/** Nobody writes `"name"["key"]` or `"name".age`. */
const isLookedInto = (name: string, line: string): boolean =>
  line.match(/[\p{ID_Continue}]+(?=[[.])/gu)?.includes(name) ?? false;

const tooEarly = (name: string): Message => msg("unbound/read-too-early", { name });

/** Every line that sets the name is in a `for` loop that has nothing to go through. */
function emptyLoop(name: string, facts: ExceptionFacts): Advice {
  const changes = changesOf(facts, name);
  const loop = facts.scope.loops.find(
    (each) =>
      each.items?.length === 0 &&
      each.reads.every((read) =>
        changesOf(facts, read).every(({ place }) => (place.line ?? 0) < (each.place.line ?? 0)),
      ) &&
      changes.length > 0 &&
      changes.every(({ place }) => isInside(each, place)),
  );
  if (!loop?.items) return undefined;
  const fact = msg("unbound/empty-loop", { name, loopLine: loop.place.line ?? 0, items: loop.items.source });
  const test = otherEmptyType(loop.reads, facts);
  return { ...test, suggestion: [fact, test?.suggestion ?? msg("unbound/handle-empty")] };
}

const UNBOUND_RULES: Rules<ExceptionFacts> = {
  "unbound/hides-function": ifUnbound(
    (name, facts) => isCalled(name, facts) && msg("unbound/hides-function", { name }),
  ),
  "unbound/own-loop-variable": ifUnbound(
    (name, { scope, frame }) =>
      scope.loops.some(({ place, variables }) => place.line === frame?.line && variables.includes(name)) &&
      msg("unbound/own-loop-variable", { name }),
  ),
  "unbound/empty-loop": ifUnbound(emptyLoop),
  "unbound/global": ifUnbound((name, facts) => {
    const changes = changesOf(facts, name, "assigns", "updates");
    const isFirstUse = changes.every(({ place }) => (place.line ?? 0) >= (facts.frame?.line ?? 0));
    return (
      facts.isAlsoGlobal &&
      changes.length > 0 &&
      isFirstUse && [tooEarly(name), msg("unbound/global", { lines: lineNumbers(changes), name })]
    );
  }),
  "unbound/not-reached": ifUnbound((name, facts) => {
    const line = facts.frame?.line ?? 0;
    const above = changesOf(facts, name, "assigns").filter(({ place }) => (place.line ?? 0) < line);
    return above.length > 0 && [tooEarly(name), msg("unbound/not-reached", { lines: lineNumbers(above) })];
  }),
  "unbound/no-first-value": ifUnbound((name, facts) => {
    const [loop] = loopsAround(facts);
    return [tooEarly(name), msg("unbound/no-first-value", { loopLine: loop?.place.line })];
  }),
};

const onlyInCheck = (name: string): Message => msg("check-name/not-visible", { name });

/** A name that works in the student's own trial, where the test's variables are globals. */
const CHECK_NAME_RULES: Rules<ExceptionFacts> = {
  "check-name/for-self": ifUndefined(
    (name, { isCheckName, meant }) =>
      isCheckName &&
      meant?.parameters?.[0] === "self" && [onlyInCheck(name), msg("check-name/for-self", { name })],
  ),
  "check-name/for-parameter": ifUndefined((name, { isCheckName, meant, scope }) => {
    const holders = meant?.parameters ?? [];
    const unused = holders.filter((each) => scope.unused.includes(each));
    const parameters = (unused.length > 0 ? unused : holders).map(code);
    return (
      isCheckName &&
      parameters.length > 0 && [onlyInCheck(name), msg("check-name/for-parameter", { parameters })]
    );
  }),
  "check-name/not-imported": ifUndefined(
    (name, { isCheckName, meant }) =>
      isCheckName &&
      meant?.importLine &&
      msg("check-name/not-imported", { name, importLine: meant.importLine }),
  ),
};

/** The parameters, or the variables of a running loop, that the code never reads. */
function unusedInstead(name: string, facts: ExceptionFacts, kind: "parameter" | "loop-variable"): Advice {
  const { scope, frame } = facts;
  if (isCalled(name, facts)) return undefined;
  // A loop over a `range` often only repeats.
  const running = loopsAround(facts).filter(
    ({ place, items }) => place.line !== frame?.line && !items?.source.startsWith("range("),
  );
  const names = kind === "parameter" ? scope.parameters : running.flatMap(({ variables }) => variables);
  const unused = names.filter((each) => scope.unused.includes(each)).map(code);
  return unused.length > 0 && msg(`name/unused-${kind}`, { name, count: unused.length, unused });
}

const UNDEFINED_RULES: Rules<ExceptionFacts> = {
  "name/get-ipython": ifUndefined((name) => name === "get_ipython"),
  "name/no-self": ifUndefined((name) => name === "self"),
  "name/constant": ifUndefined((name) => {
    const constant = CONSTANTS.get(name);
    return constant && msg("name/constant", { constant });
  }),
  "name/on-self": ifUndefined(
    (name, { onSelf }) => onSelf && msg("name/on-self", { name, example: `self.${name}` }),
  ),
  "name/not-imported": ifUndefined((name) => {
    const statement = USUAL_IMPORTS.get(name);
    return statement && msg("name/not-imported", { statement });
  }),
  "name/removed": ifUndefined((name) => explainRemoved("builtins", name)),
  "name/look-alike": ifUndefined((name, { candidates = [] }) =>
    explainLookAlikeName(name, [...candidates, ...OFTEN_CALLED, ...OFTEN_MISSPELT]),
  ),
  "name/misspelt": ifUndefined((name, facts) => {
    const { frame, candidates = [], bindings = [] } = facts;
    const near = typoOf(name, [
      ...(frame?.variables.map((variable) => variable.name) ?? []),
      ...candidates,
      ...OFTEN_MISSPELT,
      ...(isCalled(name, facts) ? [...OFTEN_CALLED, "list", "tuple", "dict"] : []),
    ]);
    // Another line sets this very name, so the student means two things by the two.
    const isOwn = bindings.some((each) => each.name === near && each.owner?.name === frame?.function);
    const isSet = bindings.some(
      (each) => each.name === name && each.kind !== "attribute" && each.place.source !== facts.line,
    );
    if (!near || (isSet && !isOwn)) return undefined;
    const { place } = bindings.findLast((each) => each.name === near && !each.owner) ?? {};
    const isApart = place && !isInSameCell(place, frame);
    // A check asks for the name, so it is the other spelling that is wrong.
    const isAsserted = isApart && /^assert\b/.test(facts.line);
    if (place && (isAsserted || namesIn(facts.context.expressions.join(" ")).has(name)))
      return { suggestion: msg("missing/misspelt", { near, name }), place };
    // A formula that has both `T` and `t` means two things by them.
    const isOtherSymbol = name.length < 3 && namesIn(facts.line).has(near);
    return !isOtherSymbol && msg("advice/did-you-mean", { near });
  }),
  "name/method-as-function": ifUndefined(
    (name, { line }) =>
      /^(append|remove|pop|count|index|insert|extend|upper|lower|split|strip)$/.test(name) &&
      [`${name}(`, `${name}.`].some((use) => line.includes(use)) &&
      msg("name/method-as-function", { name, example: `value.${name}(...)` }),
  ),
  "name/set-later": ifUndefined((name, { frame, bindings = [] }) => {
    const { place } =
      bindings.find(
        (each) =>
          each.name === name &&
          !each.owner &&
          each.place.file === frame?.file &&
          each.place.cell === frame.cell,
      ) ?? {};
    if (place && place.line === frame?.line) return tooEarly(name);
    return place && msg("name/set-later", { name, line: place.line ?? 0 });
  }),
  "name/no-such-function": ifUndefined(
    (name, facts) =>
      isCalled(name, facts) &&
      !facts.bindings?.some((each) => each.name === name && each.kind === "definition" && each.owner) &&
      msg("name/no-such-function", { name }),
  ),
  "name/unquoted-text": ifUndefined(
    (name, { line, frame }) =>
      !isLookedInto(name, line) &&
      (frame?.variables.some(({ value }) => value.includes(`'${name}'`)) ||
        (/^\p{Lu}\p{Ll}+$/u.test(name) && [`print(${name})`, `return ${name}`].includes(line))) &&
      msg("name/unquoted-text", { example: `"${name}"` }),
  ),
  "name/unused-loop-variable": ifUndefined((name, facts) => unusedInstead(name, facts, "loop-variable")),
  "name/unused-parameter": ifUndefined((name, facts) => unusedInstead(name, facts, "parameter")),
  "check-name/other": ifUndefined(
    (name, { isCheckName }) => isCheckName && [onlyInCheck(name), msg("check-name/other")],
  ),
  "name/local-elsewhere": ifUndefined((name, { bindings = [], frame }) => {
    const own = bindings.filter(
      (each) => each.name === name && each.place.file === frame?.file && each.kind !== "attribute",
    );
    const owners = own.flatMap(({ owner }) => (owner?.isFunction ? owner.name : []));
    const isElsewhere = owners.length === own.length && !owners.includes(frame?.function ?? "");
    return isElsewhere && owners[0] && msg("name/local-elsewhere", { name, localOf: owners[0] });
  }),
  "name/undefined": ifUndefined((name) => msg("name/undefined", { name })),
};

/** A whole line such as `total == 0` or `self.size == size`, whose left side does not exist yet. */
function comparedBeforeSet({ line, bases, name, message, scope }: ExceptionFacts): Advice {
  const [, target, right = ""] = /^([\p{ID_Continue}.]+(?:\[[^\]]*\])?) *==([^=#]*)(#.*)?$/u.exec(line) ?? [];
  const isPartOfCondition =
    /[,:] *$|\b(and|or)\b/.test(right) || right.split("(").length < right.split(")").length;
  if (!target || isPartOfCondition) return undefined;
  const isAbsent = isClass(bases, "KeyError")
    ? target.endsWith("]") &&
      scope.expressions.some(
        ({ kind, operands }) =>
          kind === "index" && operands[1]?.shown === message && target.startsWith(`${operands[0]?.source}[`),
      ) &&
      !right.includes(message)
    : target.split(".").at(-1) === name;
  return isAbsent && msg("unbound/compared", { name: target });
}

export const NAME_RULES: Rules<ExceptionFacts> = {
  "name/hides-builtin": ({ shadowed = [], message, line, bases }) => {
    const hiding = shadowed.find(
      ({ name, file, type }) =>
        !file && namesIn(line).has(name) && (!type || message.includes(`${lastName(type)}'`)),
    );
    return (
      hiding &&
      isClass(bases, "TypeError") &&
      /is not callable/.test(message) &&
      msg("name/hides-builtin", { name: hiding.name, example: `${hiding.name}()` })
    );
  },
  "unbound/compared": comparedBeforeSet,
  ...UNBOUND_RULES,
  ...CHECK_NAME_RULES,
  ...UNDEFINED_RULES,
};
