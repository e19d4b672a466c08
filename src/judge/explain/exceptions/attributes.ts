// Attributes and methods that a value does not have.
import { type Message, msg } from "../../../base/message.ts";
import { typoOf } from "../../../base/near-miss.ts";
import { code } from "../../../base/prose.ts";
import { lastName } from "../../python.ts";
import { explainLookAlikeName } from "../look-alike.ts";
import type { Advice, Rule, Rules } from "../rule.ts";
import { at, type ExceptionFacts, operandArguments, originNote, when } from "./facts.ts";
import { explainRemoved } from "./removed.ts";

const CHANGES_A_LIST = /^(append|extend|insert|remove|pop|sort|reverse|clear)$/;
/** What other languages and other types call it, by `type.name`. */
const OTHER_SPELLINGS: [RegExp, Message][] = [
  [/^(list|tuple|str|dict|set)\.(len|length|size)$/, msg("attribute/use-len")],
  [/^list\.(add|push)$/, msg("attribute/use-append")],
  [/^set\.append$/, msg("attribute/use-add")],
  [/^(list|tuple)\.(sum|min|max|sorted)$/, msg("attribute/use-function")],
  [/^list\.(mean|std|shape|reshape|T)$/, msg("attribute/use-array")],
];

const ifNoAttribute = (advice: (name: string, facts: ExceptionFacts) => Advice): Rule<ExceptionFacts> =>
  when("AttributeError", /^/, (facts) => {
    const name = facts.name ?? /attribute '([^']+)'/.exec(facts.message)?.[1];
    return name && advice(name, facts);
  });

const isStudentsObject = ({ owner }: ExceptionFacts): boolean =>
  owner?.isStudents === true && !owner.isModule;

export const hasMisspeltInit = (candidates: string[]): boolean =>
  candidates.some((name) => /^_{1,3}init_{0,3}$|^__in+t__$/.test(name) && name !== "__init__");

export const setAttribute = (name: string): Message =>
  msg("attribute/not-set", { example: `self.${name} = ...` });

/** Python stores `self.__x` as `_Class__x`. */
function privateAttribute(name: string, { candidates = [], line }: ExceptionFacts): Advice {
  const bare = (attribute: string) => attribute.replace(/^(_[A-Z]\w*?)?__|^_/, "");
  const stored = candidates.find((other) => /^_[A-Z]\w*?__/.test(other) && bare(other) === bare(name));
  if (!stored || !line.includes("self.")) return undefined;
  const [home, short] = [stored.slice(1, stored.indexOf("__")), code(`self.__${bare(stored)}`)];
  return /^_[A-Z]/.test(name)
    ? msg("attribute/private-elsewhere", { short, home })
    : msg("attribute/private", { home: lastName(home), short });
}

export const ATTRIBUTE_RULES: Rules<ExceptionFacts> = {
  "attribute/removed": ifNoAttribute((name, { owner, message }) => {
    // A library that raises this itself, as NumPy does, names the module only in its message.
    if (!owner) return explainRemoved(/^module '([^']+)'/.exec(message)?.[1] ?? "", name);
    return !owner.isStudents && explainRemoved(owner.isModule ? owner.name : lastName(owner.name), name);
  }),
  "attribute/parent-not-initialised": ({ skippedInit }) =>
    skippedInit && msg("attribute/parent-not-initialised", { base: skippedInit }),
  "attribute/private": ifNoAttribute(privateAttribute),
  "attribute/misspelt": ifNoAttribute((name, { candidates = [], bindings = [] }) => {
    // A line that sets this very name shows that it is meant.
    const isSet = bindings.some((each) => each.name === name && each.kind === "attribute");
    const near = !isSet && typoOf(name, candidates);
    return explainLookAlikeName(name, candidates) ?? (near && msg("advice/did-you-mean", { near }));
  }),
  "attribute/no-method": ifNoAttribute(
    (name, facts) =>
      isStudentsObject(facts) &&
      facts.line.includes(`.${name}(`) &&
      // If another class has the method, the call may be on the wrong object.
      !facts.bindings?.some((each) => each.name === name && each.owner?.isFunction === false) &&
      msg("attribute/no-method", { name }),
  ),
  "attribute/assigned-backwards": ifNoAttribute(
    (name, { line, frame }) =>
      line.replaceAll(" ", "") === `${name}=self.${name}` &&
      frame?.function === "__init__" &&
      msg("attribute/assigned-backwards", { example: `self.${name} = ${name}` }),
  ),
  "attribute/misspelt-init": ifNoAttribute(
    (_, facts) => isStudentsObject(facts) && hasMisspeltInit(facts.candidates ?? []),
  ),
  "attribute/not-set": ifNoAttribute(
    (name, facts) => isStudentsObject(facts) && !facts.line.includes(`.${name}(`) && setAttribute(name),
  ),
  "attribute/unchangeable": when(
    "AttributeError",
    /^'(tuple|str)' object has no attribute/,
    at(
      ["attribute"],
      ({ name, first }, facts) =>
        name === facts.name &&
        first.type === facts.owner?.name &&
        CHANGES_A_LIST.test(name) &&
        msg("attribute/unchangeable", { ...operandArguments(first), name, example: `list(${first.source})` }),
    ),
  ),
  "attribute/other-type": when(
    "AttributeError",
    /^'(list|tuple|dict|set|str|int|float|range|numpy\.\w+)' object has no attribute/,
    at(["attribute"], ({ name, first }, facts) => {
      if (name !== facts.name || first.type !== facts.owner?.name) return undefined;
      const remedy = OTHER_SPELLINGS.find(([use]) => use.test(`${first.type}.${name}`))?.[1];
      return [
        msg("attribute/other-type", { ...operandArguments(first), name }),
        remedy ?? originNote(facts, first),
      ];
    }),
  ),
};
