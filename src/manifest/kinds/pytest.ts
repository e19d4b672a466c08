import { statSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "../../base/files.ts";
import { msg } from "../../base/message.ts";
import { isAtOrBelow } from "../../base/paths.ts";
import type { PytestCheck } from "../checks.ts";
import { quoted } from "../errors.ts";
import { pathOfTarget } from "../manifest.ts";
import { readExistingPath, readPath } from "../paths.ts";
import type { Entry } from "../yaml/entry.ts";
import { commandLine, type Kind, keyOf } from "./kind.ts";

function readVersion(entry: Entry, tests: string, file = tests): string[] {
  const { folder } = entry;
  const path = readExistingPath(entry, folder, { mayBeFolder: true });
  if (path === undefined) return [];
  if (!statSync(join(folder, path)).isDirectory())
    entry.refuse(
      `${quoted(path)} is a file. A version is a folder that holds files under the same paths as the student's.`,
    );
  else if (path === "." || isAtOrBelow(tests, path) || isAtOrBelow(file, path))
    entry.refuse(`${quoted(path)} holds the student's own file. Give each version a folder of its own.`);
  else if (filesIn(folder, path).length === 0)
    entry.refuse(`${quoted(path)} is empty. Put this version's files there.`);
  return [path];
}

function readAgainst(entry: Entry, tests: string, file?: string): PytestCheck["against"] {
  const seen = new Set<string>();
  const [right = [], wrong = []] = ["right", "wrong"].map((key) =>
    (entry.child(key)?.items ?? []).flatMap((item) => {
      const paths = readVersion(item, tests, file);
      for (const path of paths) {
        if (seen.has(path)) item.refuse(`${quoted(path)} is listed twice. Remove one.`);
        seen.add(path);
      }
      return paths;
    }),
  );
  if (!entry.child("right")?.items.length)
    entry.refuse(
      "Without a right version, a test that always fails would catch every wrong one. Add `right: [FOLDER]`.",
    );
  return { right, wrong };
}

export const pytestKind: Kind<PytestCheck> = {
  keys: [],
  needsCodeFile: false,
  packages: () => ["pytest"],

  read(check, { file }) {
    const entry = keyOf(check, "pytest");
    const written = entry.isScalar ? entry : entry.get("path");
    const [writtenPath = "", ...test] = written.text.split("::");
    if (/^-|\s-|^\s*$/.test(writtenPath)) {
      written.refuse(
        "`pytest` takes a path. Give options like this: `pytest: { path: tests, args: [-k, mean] }`.",
      );
    }
    const path = readPath(written, writtenPath) ?? "";
    const target = [path, ...test].join("::");
    const args = entry.get("args")?.texts ?? [];
    const versions = entry.get("against");
    const against = versions && readAgainst(versions, path, file);
    const goal = against?.wrong.length ? "catch the wrong versions" : "pass on right code";
    return {
      kind: "pytest",
      name: against ? `the tests in ${target} ${goal}` : commandLine("pytest", target, ...args),
      title: against && msg("title/own-tests", { target, hasWrong: against.wrong.length > 0 }),
      target,
      args,
      partial: entry.get("partial")?.json ?? true,
      isOwn: path === file || against !== undefined,
      against,
    };
  },

  whatRuns: ({ target }) => target,
  texts: ({ args }) => args,
  testPaths: ({ target, isOwn }) => (isOwn ? [] : [pathOfTarget(target)]),
  versionPaths: ({ against }) => (against ? [...against.right, ...against.wrong] : []),
};
