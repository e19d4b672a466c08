import { join, posix } from "node:path";
import { msg } from "../../base/message.ts";
import { readText } from "../../base/text.ts";
import type { LintCheck } from "../checks.ts";
import { quoted } from "../errors.ts";
import { isCode } from "../manifest.ts";
import { readExistingPath, readPath } from "../paths.ts";
import type { Entry } from "../yaml/entry.ts";
import { type Kind, keyOf } from "./kind.ts";

export const LINTER_NAMES = { ruff: "Ruff", mypy: "mypy" } as const;

/** Only Ruff knows which rules exist, so it refuses the others as it runs. */
function readRules(entry: Entry | undefined, tool: LintCheck["tool"]): LintCheck["select"] {
  if (tool !== "ruff")
    return (
      entry?.refuse("`select` takes Ruff's rules. Choose mypy's in a file, and name it under `config`.") ?? []
    );
  return (entry?.items ?? []).map((item) => {
    if (!/^[A-Z]+\d*$/.test(item.text))
      item.refuse(`${quoted(item.text)} is not a rule's code. Write a list such as \`[F, E7, W291]\`.`);
    return { rule: item.text, origin: item.place };
  });
}

function readConfig(entry: Entry, tool: LintCheck["tool"], file?: string): LintCheck["config"] {
  const { folder } = entry;
  const path = readExistingPath(entry, folder);
  if (path === undefined) return undefined;
  if (path === file)
    return entry.refuse("This is the student's own file. Keep the settings in one of yours.");
  if (tool === "ruff" && !path.endsWith(".toml"))
    return entry.refuse(`Ruff reads its settings from a .toml file, and ${quoted(path)} is none.`);
  return { path, text: readText(join(folder, path)), origin: entry.place };
}

function readLintedPath(entry: Entry): string[] {
  const path = readPath(entry);
  if (path === undefined) return [];
  if (/[*?]/.test(path)) entry.refuse("`paths` takes no patterns. Name a folder for all the code in it.");
  else if (!isCode(path) && /^\.[a-z]+$/i.test(posix.extname(path)) && !entry.text.endsWith("/"))
    entry.refuse(
      `${quoted(path)} is neither a .py file nor a notebook. If it is a folder, end it with \`/\`.`,
    );
  return [path];
}

export const lintKind: Kind<LintCheck> = {
  keys: [],
  needsCodeFile: false,
  packages: ({ tool }) => [tool],

  read(check, { file }) {
    const entry = keyOf(check, "lint");
    const [tool, config, each] = [entry.get("tool").json, entry.get("config"), entry.get("each")];
    const paths = entry.get("paths")?.items.flatMap(readLintedPath) ?? (file ? [file] : []);
    if (!entry.get("paths") && !isCode(file ?? ""))
      entry.refuse(
        "`lint` has no code to read. Give the task a .py file or notebook as its `file`, or add `paths`.",
      );
    if (check.get("points")?.json === 0)
      each?.refuse("This check has no points for `each` to take. Remove `each`, or give it points.");
    return {
      kind: "lint",
      name: `${tool === "ruff" ? "style" : "types"} of ${paths.map((path) => (path === "." ? "your code" : path)).join(", ")}`,
      title: msg("title/lint", {
        tool,
        paths: paths.map((text) => (text === "." ? msg("noun/your-code") : msg("noun/as-it-is", { text }))),
      }),
      tool,
      paths,
      select: readRules(entry.get("select"), tool),
      config: config && readConfig(config, tool, file),
      each: each?.json,
      allowIgnore: entry.get("allow-ignore")?.json ?? false,
    };
  },

  whatRuns: ({ paths }) => paths.join(", "),
  seesHiddenFiles: () => false,
  settingsPaths: ({ config }) => (config ? [config.path] : []),
};
