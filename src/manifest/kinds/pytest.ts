import { type CheckBase, pathOfTarget } from "../manifest.ts";
import { readPath } from "../paths.ts";
import { commandLine, type Kind, keyOf } from "./kind.ts";

export interface PytestCheck extends CheckBase {
  kind: "pytest";
  /** A file or folder, optionally followed by `::TEST`. */
  target: string;
  /** Further arguments for pytest, such as `-k`. */
  args: string[];
  /** `false` gives the points only when every test passes. */
  partial: boolean;
}

export const pytestKind: Kind<PytestCheck> = {
  keys: [],
  needsCodeFile: false,
  packages: ["pytest"],

  read(check) {
    const entry = keyOf(check, "pytest");
    const written = entry.isScalar ? entry : entry.get("path");
    const [path = "", ...test] = written.text.split("::");
    if (/^-|\s-|^\s*$/.test(path)) {
      written.refuse(
        "`pytest` takes a path. Give options like this: `pytest: { path: tests, args: [-k, mean] }`.",
      );
    }
    const target = [readPath(written, path), ...test].join("::");
    const args = entry.get("args")?.texts ?? [];
    const partial = entry.get("partial")?.json ?? true;
    return {
      kind: "pytest",
      name: commandLine("pytest", target, ...args),
      target,
      args,
      partial,
      expect: {},
    };
  },

  whatRuns: ({ target }) => target,
  seesHiddenFiles: () => true,
  python: () => [],
  texts: ({ args }) => args,
  testPaths: ({ target }) => [pathOfTarget(target)],
};
