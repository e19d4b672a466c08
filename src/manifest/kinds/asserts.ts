import type { CheckBase } from "../manifest.ts";
import { type Kind, keyOf } from "./kind.ts";

export interface AssertsCheck extends CheckBase {
  kind: "asserts";
  statements: string;
}

export const assertsKind: Kind<AssertsCheck> = {
  keys: ["setup", "after", "stdin"],
  needsCodeFile: true,
  read(entry) {
    const statements = keyOf(entry, "asserts").text;
    return { kind: "asserts", name: statements, statements, stdin: entry.get("stdin")?.text, expect: {} };
  },
  whatRuns: ({ name }) => name,
  seesHiddenFiles: () => true,
  python: ({ statements }) => [{ key: "asserts", source: statements, mode: "exec" }],
  texts: () => [],
};
