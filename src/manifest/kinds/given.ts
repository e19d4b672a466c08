import { readExpect } from "../expect/expect.ts";
import type { CheckBase } from "../manifest.ts";
import type { Kind } from "./kind.ts";

export interface GivenCheck extends CheckBase {
  kind: "given";
  expression: string;
}

export const givenKind: Kind<GivenCheck> = {
  keys: ["eval", "examples", "setup", "after", "stdin", "expect"],
  needsCodeFile: true,
  read(entry, _task, pending) {
    const expression = entry.get("eval")?.text.trim() ?? "";
    const expect = readExpect(
      entry.get("expect"),
      { kind: "given", hasValue: true, seesPython: true },
      pending,
    );
    return { kind: "given", name: expression, expression, stdin: entry.get("stdin")?.text, expect };
  },
  whatRuns: ({ expression }) => expression,
  seesHiddenFiles: () => true,
  python: ({ expression }) => [{ key: "eval", source: expression, mode: "eval" }],
  texts: () => [],
};
