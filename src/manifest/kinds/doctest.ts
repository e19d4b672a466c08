import type { CheckBase } from "../manifest.ts";
import type { Kind } from "./kind.ts";

export interface DoctestCheck extends CheckBase {
  kind: "doctest";
}

export const doctestKind: Kind<DoctestCheck> = {
  keys: ["setup", "after", "stdin"],
  needsCodeFile: true,
  read: (entry) => ({ kind: "doctest", name: "doctest", stdin: entry.get("stdin")?.text, expect: {} }),
  whatRuns: ({ name }) => name,
  seesHiddenFiles: () => true,
  python: () => [],
  texts: () => [],
};
