import { didYouMean, oneOf, quoted } from "../errors.ts";
import { DOTTED_NAME } from "../expect/expect.ts";
import type { SourceCheck } from "../manifest.ts";
import type { WrittenCheck } from "../manifest-schema.ts";
import type { Entry, Shaped } from "../yaml/entry.ts";

const PLAIN = [
  "loop",
  "comprehension",
  "lambda",
  "generator",
  "decorator",
  "recursion",
  "with",
  "try",
  "global",
  "docstring",
];
const NAMED = ["import", "call", "inherits"];

function checkConstruct(entry: Entry): void {
  const [, word = "", name] = /^([^:]*)(?::(.*))?$/s.exec(entry.text) ?? [];
  if (name === undefined ? PLAIN.includes(word) : NAMED.includes(word) && DOTTED_NAME.test(name)) return;
  const all = `Use ${oneOf([...PLAIN, ...NAMED.map((each) => `${each}:NAME`)])}.`;
  const fix = NAMED.includes(word)
    ? `Write ${quoted(`${word}:NAME`)}, with a plain or dotted name and no spaces or brackets.`
    : didYouMean(word, name === undefined ? PLAIN : NAMED, all);
  entry.refuse(`${quoted(entry.text)} is not a construct. ${fix}`);
}

export function readSourceRules(
  entry: Shaped<NonNullable<WrittenCheck["source"]>>,
): Pick<SourceCheck, "in" | "require" | "forbid"> {
  const [scope, required, forbidden] = [entry.get("in"), entry.get("require"), entry.get("forbid")];
  const rules = [...(required?.items ?? []), ...(forbidden?.items ?? [])];
  if (rules.length === 0)
    entry.refuse("`source` has no rule, so any code would pass. Give `require` or `forbid`.");
  rules.forEach(checkConstruct);
  if (scope && !DOTTED_NAME.test(scope.text)) {
    scope.refuse(
      `${quoted(scope.text)} is not a function or class. Give its name, such as \`mean\` or \`Fish.swim\`.`,
    );
  }
  const require = required?.texts ?? [];
  for (const rule of forbidden?.items ?? []) {
    if (require.includes(rule.text))
      rule.refuse(`${quoted(rule.text)} is both required and forbidden. Remove one.`);
  }
  return { in: scope?.text, require, forbid: forbidden?.texts ?? [] };
}
