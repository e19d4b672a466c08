// Names that the student's code reads, and that do not exist or have no value yet.
import { nearMiss } from "../../../base/near-miss.ts";
import { code, listed } from "../../../base/prose.ts";
import { isClass, lastName, namesIn } from "../../python.ts";
import type { Advice, Rule, Rules } from "../rule.ts";
import { otherEmptyType } from "./collections.ts";
import { changesOf, type Evidence, isInside, lineNumbers, loopsAround, when } from "./evidence.ts";
import { explainRemoved } from "./removed.ts";
import { USUAL_IMPORTS } from "./usual-imports.ts";

const OFTEN_MISSPELT = [
  ..."print input range float round sorted enumerate isinstance property super filter".split(" "),
  ..."Value Type Runtime Key Index Attribute ZeroDivision FileNotFound"
    .split(" ")
    .map((kind) => `${kind}Error`),
  ...["Exception", "NotImplemented"],
];
const CONSTANTS = new Map(Object.entries({ true: "True", false: "False", null: "None", none: "None" }));

type NameAdvice = (name: string, evidence: Evidence) => Advice;

const ifUnbound = (advice: NameAdvice): Rule<Evidence> =>
  when("UnboundLocalError", /variable '(\w+)'/, (evidence, [, name = ""]) => advice(name, evidence));

const ifUndefined = (advice: NameAdvice): Rule<Evidence> =>
  when("NameError", /^name '([^']+)'/, (evidence, [, name = ""]) => advice(name, evidence));

const isCalled = (name: string, { line }: Evidence): boolean =>
  line.match(/[\p{ID_Continue}.]+(?= *\()/gu)?.includes(name) ?? false;

const tooEarly = (name: string): string => `${code(name)} is read before it has a value.`;

/** Every line that sets the name is in a `for` loop that has nothing to go through. */
function emptyLoop(name: string, evidence: Evidence): Advice {
  const changes = changesOf(evidence, name);
  const loop = evidence.scope.loops.find(
    (each) =>
      each.items?.length === 0 &&
      each.reads.every((read) =>
        changesOf(evidence, read).every(({ place }) => (place.line ?? 0) < (each.place.line ?? 0)),
      ) &&
      changes.length > 0 &&
      changes.every(({ place }) => isInside(each, place)),
  );
  if (!loop?.items) return undefined;
  const fact = `${code(name)} gets its value only in the loop on line ${loop.place.line}, and that loop did not run: ${code(loop.items.source)} is empty here.`;
  const test = otherEmptyType(loop.reads, evidence);
  return test
    ? { ...test, suggestion: `${fact} ${test.suggestion}` }
    : `${fact} Handle the empty case before the loop.`;
}

const UNBOUND_RULES: Rules<Evidence> = {
  "unbound/hides-function": ifUnbound(
    (name, evidence) =>
      isCalled(name, evidence) &&
      `This function has a variable ${code(name)}, which hides the function of that name. Give the variable another name.`,
  ),
  "unbound/compared": ifUnbound(
    (name, { line }) =>
      line.replaceAll(" ", "").startsWith(`${name}==`) &&
      `\`==\` only compares. To give ${code(name)} a value, write a single \`=\`.`,
  ),
  "unbound/own-loop-variable": ifUnbound(
    (name, { scope, frame }) =>
      scope.loops.some(({ place, variables }) => place.line === frame?.line && variables.includes(name)) &&
      `${code(name)} is this loop's own variable, so it has no value yet in the part after \`in\`.`,
  ),
  "unbound/empty-loop": ifUnbound(emptyLoop),
  "unbound/global": ifUnbound((name, evidence) => {
    const changes = changesOf(evidence, name, "assigns", "updates");
    const isFirstUse = changes.every(({ place }) => (place.line ?? 0) >= (evidence.frame?.line ?? 0));
    return (
      evidence.isAlsoGlobal &&
      changes.length > 0 &&
      isFirstUse &&
      `${tooEarly(name)} The function assigns to it on ${lineNumbers(changes)}, so it is a new variable, not the ${code(name)} from outside. Give it a first value in the function, or pass it in as an argument.`
    );
  }),
  "unbound/not-reached": ifUnbound((name, evidence) => {
    const line = evidence.frame?.line ?? 0;
    const above = changesOf(evidence, name, "assigns").filter(({ place }) => (place.line ?? 0) < line);
    return (
      above.length > 0 &&
      `${tooEarly(name)} It is set on ${lineNumbers(above)}, which this call did not run. It needs a value on every path through the function.`
    );
  }),
  "unbound/no-first-value": ifUnbound((name, evidence) => {
    const [loop] = loopsAround(evidence);
    return `${tooEarly(name)} Give it a first value ${loop ? `before the loop on line ${loop.place.line}` : "above this line"}.`;
  }),
};

const onlyInCheck = (name: string): string =>
  `${code(name)} is a variable of the check, and your code cannot see it.`;

/** A name that works in the student's own trial, where the test's variables are globals. */
const CHECK_NAME_RULES: Rules<Evidence> = {
  "check-name/for-self": ifUndefined(
    (name, { isCheckName, meant }) =>
      isCheckName &&
      meant?.parameters?.[0] === "self" &&
      `${onlyInCheck(name)} Inside a method, the object is called \`self\`: write \`self\` in place of ${code(name)}.`,
  ),
  "check-name/for-parameter": ifUndefined((name, { isCheckName, meant, scope }) => {
    const holders = meant?.parameters ?? [];
    const unused = holders.filter((each) => scope.unused.includes(each));
    const parameters = listed((unused.length > 0 ? unused : holders).map(code), "or");
    return (
      isCheckName &&
      parameters &&
      `${onlyInCheck(name)} Your function gets that value as its parameter ${parameters}, so write ${parameters} here.`
    );
  }),
  "check-name/not-imported": ifUndefined(
    (name, { isCheckName, meant }) =>
      isCheckName &&
      meant?.importLine &&
      `The check imports ${code(name)} for itself, but your file needs its own import. Add ${code(meant.importLine)} at the top of your code.`,
  ),
};

/** The parameters, or the variables of a running loop, that the code never reads. */
function unusedInstead(name: string, evidence: Evidence, kind: "parameter" | "loop variable"): Advice {
  const { scope, frame } = evidence;
  const running = loopsAround(evidence).filter(({ place }) => place.line !== frame?.line);
  const names = kind === "parameter" ? scope.parameters : running.flatMap(({ variables }) => variables);
  const unused = names.filter((each) => scope.unused.includes(each)).map(code);
  return (
    unused.length > 0 &&
    `Nothing is called ${code(name)} here, and the ${kind}${unused.length > 1 ? "s" : ""} ${listed(unused)} ${unused.length > 1 ? "are" : "is"} never used. Did you mean ${listed(unused, "or")}?`
  );
}

const UNDEFINED_RULES: Rules<Evidence> = {
  "name/get-ipython": ifUndefined(
    (name) =>
      name === "get_ipython" &&
      "This line is left from a notebook, and works only there. Remove it from your script.",
  ),
  "name/no-self": ifUndefined(
    (name) =>
      name === "self" &&
      "`self` exists only inside a method, and must be that method's first parameter: `def name(self, ...)`.",
  ),
  "name/constant": ifUndefined((name) => {
    const constant = CONSTANTS.get(name);
    return constant && `Python writes it ${code(constant)}.`;
  }),
  "name/on-self": ifUndefined(
    (name, { onSelf }) => onSelf && `${code(name)} belongs to the object, so write ${code(`self.${name}`)}.`,
  ),
  "name/not-imported": ifUndefined((name) => {
    const statement = USUAL_IMPORTS.get(name);
    return statement && `Add ${code(statement)} at the top of your code.`;
  }),
  "name/removed": ifUndefined((name) => explainRemoved("builtins", name)),
  "name/misspelt": ifUndefined((name, evidence) => {
    const { frame, candidates = [] } = evidence;
    const near = nearMiss(name, [
      ...(frame?.variables.map((variable) => variable.name) ?? []),
      ...candidates,
      ...OFTEN_MISSPELT,
      ...(isCalled(name, evidence) ? ["list", "tuple", "dict"] : []),
    ]);
    return near && `Did you mean ${code(near)}?`;
  }),
  "name/method-as-function": ifUndefined(
    (name, { line }) =>
      /^(append|remove|pop|count|index|insert|extend|upper|lower|split|strip)$/.test(name) &&
      [`${name}(`, `${name}.`].some((use) => line.includes(use)) &&
      `${code(name)} is a method. Write the value first, then a dot: ${code(`value.${name}(...)`)}.`,
  ),
  "name/no-such-function": ifUndefined(
    (name, evidence) =>
      isCalled(name, evidence) &&
      `There is no function ${code(name)} when this line runs. Define it in your file, or import it. A function that you wrote somewhere else is not available here.`,
  ),
  "name/unquoted-text": ifUndefined(
    (name, { line, frame }) =>
      (frame?.variables.some(({ value }) => value.includes(`'${name}'`)) ||
        (/^\p{Lu}\p{Ll}+$/u.test(name) && [`print(${name})`, `return ${name}`].includes(line))) &&
      `If you mean the text ${code(`"${name}"`)}, put it in quotation marks. Without them, it is the name of a variable.`,
  ),
  "name/unused-loop-variable": ifUndefined((name, evidence) =>
    unusedInstead(name, evidence, "loop variable"),
  ),
  "name/unused-parameter": ifUndefined((name, evidence) => unusedInstead(name, evidence, "parameter")),
  "check-name/other": ifUndefined(
    (name, { isCheckName }) =>
      isCheckName && `${onlyInCheck(name)} A function gets its values from its parameters.`,
  ),
  "name/local-elsewhere": ifUndefined(
    (name, { localOf, frame }) =>
      localOf &&
      localOf !== frame?.function &&
      `${code(name)} is a variable of the function ${code(localOf)}, and exists only inside it. Values go into a function as arguments, and come out with \`return\`.`,
  ),
  "name/undefined": ifUndefined((name, { frame, scope }) => {
    const known = frame?.function === "<module>" ? [] : (frame?.variables.map((each) => each.name) ?? []);
    const [assigned] = scope.changes.filter((change) => change.name === name && change.how === "assigns");
    if (assigned)
      return `${code(name)} is set on line ${assigned.place.line}, which has not run at this point.`;
    // The probe lists at most eight variables, so a list of that length may be incomplete.
    const names = known.length < 8 ? listed(known.map(code)) : "";
    const others =
      names && ` ${known.length > 1 ? "The variables here are" : "The only variable here is"} ${names}.`;
    return `Nothing has given ${code(name)} a value when this line runs.${others}`;
  }),
};

export const NAME_RULES: Rules<Evidence> = {
  "name/hides-builtin": ({ shadowed = [], message, line, bases }) => {
    const hiding = shadowed.find(
      ({ name, file, type }) =>
        !file && namesIn(line).has(name) && (!type || message.includes(`${lastName(type)}'`)),
    );
    return (
      hiding &&
      isClass(bases, "TypeError") &&
      /is not callable/.test(message) &&
      `You gave the name ${code(hiding.name)} to a value of your own, which hides Python's ${code(`${hiding.name}()`)}. Give your variable another name.`
    );
  },
  ...UNBOUND_RULES,
  ...CHECK_NAME_RULES,
  ...UNDEFINED_RULES,
};
