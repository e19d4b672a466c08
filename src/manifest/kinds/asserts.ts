import type { AssertsCheck } from "../checks.ts";
import { hasCells } from "../manifest.ts";
import { type DefaultName, nameAfter, statementsIn, withoutMessage } from "./asserts-text.ts";
import { type Kind, keyOf } from "./kind.ts";

const ASSERTION = /^(?:assert\b|(?:\w+\.)*assert\w*\()/;

function defaultName(source: string): DefaultName {
  const statements = statementsIn(source).map(({ text }) => text);
  const assertions = statements.filter((text) => ASSERTION.test(text) && !/^assert +False\b/.test(text));
  const others = statements.filter((text) => !/^(?:(?:import|from|raise)\b|["'%!@])|:$/.test(text));
  const call = others.find((text) => /\w\(/.test(text)) ?? others[0] ?? "asserts";
  return nameAfter(assertions.length > 0 ? assertions.map(withoutMessage) : [call]);
}

function withoutMagics(source: string): string {
  const statements = statementsIn(source);
  if (!statements.some(({ isMagic }) => isMagic)) return source;
  return statements.map(({ text, indent, isMagic }) => indent + (isMagic ? "pass" : text)).join("\n");
}

export const assertsKind: Kind<AssertsCheck> = {
  keys: ["setup", "after", "stdin"],
  needsCodeFile: true,

  read(entry, task) {
    const written = keyOf(entry, "asserts");
    const statements = written.text.replace(/^\s*\n/, "").trimEnd();
    if (statementsIn(statements).length === 0)
      written.refuse("This `asserts` has no statement, so any answer would pass. Add an `assert`.");
    const { name, title } = defaultName(statements);
    return {
      kind: "asserts",
      name,
      title,
      statements,
      allowsMagics: hasCells(task),
    };
  },

  whatRuns: ({ statements }) => defaultName(statements).code,
  python: ({ statements, allowsMagics }) => [
    { key: "asserts", source: allowsMagics ? withoutMagics(statements) : statements, mode: "exec" },
  ],
  texts: ({ statements }) => statementsIn(statements).flatMap(({ text, isMagic }) => (isMagic ? text : [])),
};
