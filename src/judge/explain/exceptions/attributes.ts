// Attributes and methods that a value does not have.
import { nearMiss } from "../../../base/near-miss.ts";
import { code, type Prose } from "../../../base/prose.ts";
import { lastName } from "../../python.ts";
import type { Advice, Rule, Rules } from "../rule.ts";
import { at, type Evidence, kindWords, originWords, when } from "./evidence.ts";
import { explainRemoved } from "./removed.ts";

const CHANGES_A_LIST = /^(append|extend|insert|remove|pop|sort|reverse|clear)$/;
/** What other languages and other types call it, by `type.name`. */
const OTHER_SPELLINGS: [RegExp, Prose][] = [
  [/^(list|tuple|str|dict|set)\.(len|length|size)$/, "To count its items, use `len(...)`."],
  [/^list\.(add|push)$/, "To add an item to a list, use `.append(...)`."],
  [/^set\.append$/, "To add an item to a set, use `.add(...)`."],
  [/^(list|tuple)\.(sum|min|max|sorted)$/, "That is a function: the list goes between its brackets."],
  [
    /^list\.(mean|std|shape|reshape|T)$/,
    "NumPy arrays have one, and `np.array(...)` makes an array of a list.",
  ],
];

const ifAbsent = (advice: (name: string, evidence: Evidence) => Advice): Rule<Evidence> =>
  when("AttributeError", /^/, (evidence) => {
    const name = evidence.name ?? /attribute '([^']+)'/.exec(evidence.message)?.[1];
    return name && advice(name, evidence);
  });

const isStudentsObject = ({ owner }: Evidence): boolean => owner?.isStudents === true && !owner.isModule;

export const hasMisspeltInit = (candidates: string[]): boolean =>
  candidates.some((name) => /^_{1,3}init_{0,3}$|^__in+t__$/.test(name) && name !== "__init__");

export const MISSPELT_INIT =
  "The method that sets up an object must be spelt `__init__`, with two underscores on each side.";

export const defineMethod = (name: string): Prose =>
  `Define ${code(name)} with \`def\`, indented inside the class.`;

export const setAttribute = (name: string): Prose =>
  `An attribute exists only once a line such as ${code(`self.${name} = ...`)} has run. If a method sets it, that method must be called first.`;

export const callParentInit = (base: string): Prose =>
  `This attribute is set in the \`__init__\` of ${code(base)}, and the subclass's own \`__init__\` replaces that one. Call it there, with \`super().__init__(...)\`.`;

/** Python stores `self.__x` as `_Class__x`. */
function privateAttribute(name: string, { candidates = [], line }: Evidence): Advice {
  const bare = (attribute: string) => attribute.replace(/^(_[A-Z]\w*?)?__|^_/, "");
  const stored = candidates.find((other) => /^_[A-Z]\w*?__/.test(other) && bare(other) === bare(name));
  if (!stored || !line.includes("self.")) return undefined;
  const [home, short] = [stored.slice(1, stored.indexOf("__")), code(`self.__${bare(stored)}`)];
  return /^_[A-Z]/.test(name)
    ? `${short} can be reached only inside the class ${code(home)}. Elsewhere, use a property or a method of that class.`
    : `The class ${code(lastName(home))} keeps this value as ${short}, with two underscores.`;
}

export const ATTRIBUTE_RULES: Rules<Evidence> = {
  "attribute/removed": ifAbsent((name, { owner, message }) => {
    // A library that raises this itself, as NumPy does, names the module only in its message.
    if (!owner) return explainRemoved(/^module '([^']+)'/.exec(message)?.[1] ?? "", name);
    return !owner.isStudents && explainRemoved(owner.isModule ? owner.name : lastName(owner.name), name);
  }),
  "attribute/parent-not-initialised": ({ skippedInit }) => skippedInit && callParentInit(skippedInit),
  "attribute/private": ifAbsent(privateAttribute),
  "attribute/misspelt": ifAbsent((name, { candidates = [] }) => {
    const near = nearMiss(name, candidates);
    return near && `Did you mean ${code(near)}?`;
  }),
  "attribute/no-method": ifAbsent(
    (name, evidence) =>
      isStudentsObject(evidence) && evidence.line.includes(`.${name}(`) && defineMethod(name),
  ),
  "attribute/assigned-backwards": ifAbsent(
    (name, { line, frame }) =>
      line.replaceAll(" ", "") === `${name}=self.${name}` &&
      frame?.function === "__init__" &&
      `\`=\` stores from right to left, so write ${code(`self.${name} = ${name}`)}.`,
  ),
  "attribute/misspelt-init": ifAbsent(
    (_, evidence) =>
      isStudentsObject(evidence) && hasMisspeltInit(evidence.candidates ?? []) && MISSPELT_INIT,
  ),
  "attribute/not-set": ifAbsent((name, evidence) => isStudentsObject(evidence) && setAttribute(name)),
  "attribute/unchangeable": when(
    "AttributeError",
    /^'(tuple|str)' object has no attribute/,
    at(
      ["attribute"],
      ({ name, first }, evidence) =>
        name === evidence.name &&
        first.type === evidence.owner?.name &&
        CHANGES_A_LIST.test(name) &&
        `${code(first.source)} is ${kindWords(first)} here, which cannot be changed, so it has no ${code(name)}. A list can: ${code(`list(${first.source})`)} makes one with the same items.`,
    ),
  ),
  "attribute/other-type": when(
    "AttributeError",
    /^'(list|tuple|dict|set|str|int|float|range|numpy\.\w+)' object has no attribute/,
    at(["attribute"], ({ name, first }, evidence) => {
      if (name !== evidence.name || first.type !== evidence.owner?.name) return undefined;
      const remedy = OTHER_SPELLINGS.find(([use]) => use.test(`${first.type}.${name}`))?.[1];
      return `${code(first.source)} is ${kindWords(first)} here, which has no ${code(name)}.${remedy ? ` ${remedy}` : originWords(evidence, first)}`;
    }),
  ),
};
