import { msg } from "../../base/message.ts";
import type { SourceCheck } from "../checks.ts";
import { didYouMean, oneOf, quoted } from "../errors.ts";
import { DOTTED_NAME } from "../expect/expect.ts";
import type { Entry } from "../yaml/entry.ts";
import { NAMED_CONSTRUCTS, PLAIN_CONSTRUCTS } from "./constructs.ts";
import { type Kind, keyOf, type Written } from "./kind.ts";

function checkConstruct(entry: Entry): void {
  const [, word = "", name] = /^([^:]*)(?::(.*))?$/s.exec(entry.text) ?? [];
  const isNamed = NAMED_CONSTRUCTS.includes(word);
  if (name === undefined ? PLAIN_CONSTRUCTS.includes(word) : isNamed && DOTTED_NAME.test(name)) return;
  const all = `Use ${oneOf([...PLAIN_CONSTRUCTS, ...NAMED_CONSTRUCTS.map((each) => `${each}:NAME`)])}.`;
  const fix = isNamed
    ? `Write ${quoted(`${word}:NAME`)}, with a plain or dotted name and no spaces or brackets.`
    : didYouMean(word, name === undefined ? PLAIN_CONSTRUCTS : NAMED_CONSTRUCTS, all);
  entry.refuse(`${quoted(entry.text)} is not a construct. ${fix}`);
}

function readSourceRules(check: Written): Pick<SourceCheck, "in" | "require" | "forbid"> {
  const entry = keyOf(check, "source");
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

export const sourceKind: Kind<SourceCheck> = {
  keys: [],
  needsCodeFile: true,
  read(entry, { file }) {
    const rules = readSourceRules(entry);
    const title = msg("title/source", { scope: rules.in ?? file ?? "" });
    return { kind: "source", name: `source of ${rules.in ?? file}`, title, ...rules };
  },
  whatRuns: (check, file) => check.in ?? file,
  seesHiddenFiles: () => false,
};
