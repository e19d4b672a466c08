import { dirname } from "node:path";
import { listed, shorten } from "../../base/prose.ts";
import { oneOf, quoted, shownPath } from "../errors.ts";
import { readExpect } from "../expect/expect.ts";
import type { Pending } from "../expect/pending.ts";
import { type Check, isNotebook, type Task } from "../manifest.ts";
import type { WrittenCheck } from "../manifest-schema.ts";
import { readExistingPath, readPath } from "../paths.ts";
import { readLimits } from "../settings/units.ts";
import type { Shaped } from "../yaml/entry.ts";
import { readBudget } from "./budget.ts";
import { readSourceRules } from "./source.ts";

const KINDS = ["eval", "run", "source", "pytest", "command"] as const;

const kindsWith: Record<string, Check["kind"][]> = {
  setup: ["eval"],
  after: ["eval"],
  profile: ["eval"],
  budget: ["eval"],
  stdin: ["eval", "command"],
  expect: ["eval", "run", "command"],
};

type Written = Shaped<WrittenCheck>;
type Common = "origin" | "points" | "hint" | "hidden" | "hiddenFiles" | "limits";
/** What a check does, with a name made from that. */
type Action = { [Kind in Check["kind"]]: Omit<Extract<Check, { kind: Kind }>, Common> }[Check["kind"]];

function readEval(entry: Written, file: string, pending: Pending): Action {
  const expression = entry.get("eval")?.text.trim() ?? "";
  const [expect, after, budget, profile] = [
    entry.get("expect"),
    entry.get("after"),
    entry.get("budget"),
    entry.get("profile"),
  ];
  const setup = entry.get("setup")?.text;
  if (!expect?.fields.length) {
    (expect ?? entry).refuse(
      "This check expects nothing, so any value would pass. Add, say, `expect: { equals: 42 }`.",
    );
  }
  if (!isNotebook(file))
    after?.refuse("`after` names a notebook's cell, and this task's file is no notebook. Remove it.");
  if (budget && profile?.json === false)
    profile.refuse("A `budget` always takes a profile. Remove `profile: false`.");
  if (expect?.get("raises"))
    budget?.refuse("A `budget` measures a call that returns. Remove it, or `raises`.");
  return {
    kind: "eval",
    name: expression,
    expression,
    setup,
    stdin: entry.get("stdin")?.text,
    after: after?.text,
    expect: readExpect(expect, "eval", pending),
    profile: profile?.json === true || budget !== undefined,
    budget: budget && readBudget(budget, `${setup ?? ""}\n${expression}`),
  };
}

function readRun(entry: Written, file: string, pending: Pending): Action {
  const run = entry.get("run");
  const args = run?.get("args")?.texts ?? [];
  if (isNotebook(file) && args.length > 0)
    run?.get("args")?.refuse("A notebook takes no `args`. Remove them.");
  const expect = readExpect(entry.get("expect"), "run", pending);
  return {
    kind: "run",
    name: commandLine("run", file, ...args),
    args,
    stdin: run?.get("stdin")?.text,
    expect,
  };
}

function readPytest(entry: Shaped<NonNullable<WrittenCheck["pytest"]>>): Action {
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
  return { kind: "pytest", name: commandLine("pytest", target, ...args), target, args, partial };
}

function readAction(entry: Written, file: string, pending: Pending): Action {
  const [source, pytest, line] = [
    entry.get("source"),
    entry.get("pytest"),
    entry.get("command")?.text.trim(),
  ];
  if (pytest) return readPytest(pytest);
  if (source)
    return {
      kind: "source",
      name: `source of ${source.get("in")?.text ?? file}`,
      ...readSourceRules(source),
    };
  if (line === undefined) return (entry.get("run") ? readRun : readEval)(entry, file, pending);
  const expect = readExpect(entry.get("expect"), "command", pending);
  return { kind: "command", name: line, line, stdin: entry.get("stdin")?.text, expect };
}

function readHiddenFiles(entry: Written, file: string | undefined, kind: Check["kind"]): string[] {
  const list = entry.get("hidden-files");
  if (!entry.get("hidden")?.json)
    list?.refuse(
      "A visible check's feedback could show these files. Add `hidden: true`, or use `protected`.",
    );
  if (kind === "source" || (kind === "run" && isNotebook(file ?? "")))
    list?.refuse("This check would not see `hidden-files`. Use an `eval` check that reads them.");
  return (list?.items ?? []).flatMap((item) => {
    const path = readExistingPath(item, dirname(item.origin.path), { mayBeFolder: true });
    if (path === "." || `${file}/`.startsWith(`${path}/`))
      item.refuse("This holds the student's own file. List data only.");
    return path ?? [];
  });
}

const commandLine = (...words: string[]): string =>
  words.map((word) => (/^\S+$/.test(word) ? word : JSON.stringify(word))).join(" ");

const oneLine = (text: string): string => text.trim().replace(/\s*\n\s*/g, " ");

export function readCheck(entry: Written, task: Task, pending: Pending): Check | undefined {
  const [kind, ...others] = KINDS.filter((each) => entry.child(each));
  if (!kind) return entry.refuse(`This check does nothing. Give it ${oneOf(KINDS)}.`);
  if (others.length > 0) {
    const kinds = listed([kind, ...others].map(quoted));
    return entry.refuse(`A check does one thing, and this has ${kinds}. Start another check with \`-\`.`);
  }
  for (const [key, kinds] of Object.entries(kindsWith)) {
    if (kinds.includes(kind)) continue;
    const fix =
      key === "stdin" && kind === "run" ? "Put it under `run`" : `It belongs to ${oneOf(kinds)} checks`;
    entry.child(key)?.refuse(`${quoted(key)} would be ignored beside ${quoted(kind)}. ${fix}.`);
  }
  const action = readAction(entry, task.file ?? "", pending);
  return {
    ...action,
    name: oneLine(entry.get("name")?.text ?? shorten(action.name, 120)),
    origin: `${shownPath(entry.origin.path)}:${entry.origin.line}`,
    points: entry.get("points")?.json ?? 1,
    hint: entry.get("hint")?.text.trim(),
    hidden: entry.get("hidden")?.json ?? false,
    hiddenFiles: readHiddenFiles(entry, task.file, kind),
    limits: readLimits(entry.get("limits"), task.limits),
  };
}
