// Reads what all kinds of check share, and leaves the rest to the kind.

import { listed, shorten } from "../../base/prose.ts";
import type { Check, KindName } from "../checks.ts";
import { oneOf, quoted } from "../errors.ts";
import type { Pending } from "../expect/pending.ts";
import { hasCells, type Task } from "../manifest.ts";
import { readExistingPath } from "../paths.ts";
import { readBonus } from "../settings/bonus.ts";
import { readLimits } from "../settings/units.ts";
import type { Written } from "./kind.ts";
import { KIND_NAMES, KINDS, kindOf } from "./table.ts";

const MANUAL = "manual";
const KEYS_OF_MANUAL = [MANUAL, "name", "points", "bonus"];
const KEYS_OF_EVERY_KIND = ["name", "points", "bonus", "hint", "hidden", "hidden-files", "limits"];

/** `before` is taken wherever `after` is. */
const keysOf = (kind: KindName): string[] =>
  KINDS[kind].keys.flatMap((key) => (key === "after" ? [key, "before"] : key));
const takes = (kind: KindName, key: string): boolean => keysOf(kind).includes(key);

function whyIgnored(key: string, kind: KindName | typeof MANUAL, entry: Written): string {
  const owners = KIND_NAMES.filter((each) => takes(each, key));
  let fix = owners.length > 0 ? `It belongs to ${oneOf(owners)} checks` : "Remove it";
  if (key === "stdin" && entry.child("run")) fix = "Put it under `run`";
  return `${quoted(key)} would be ignored beside ${quoted(kind)}. ${fix}.`;
}

/** The one thing that a check does. The key of one kind may be a part of another, as `eval` is of `given`. */
export function readKindName(entry: Written): KindName | typeof MANUAL | undefined {
  const present = KIND_NAMES.filter((each) => entry.child(each));
  const [kind, ...others] = [
    ...present.filter((each) => !present.some((other) => takes(other, each))),
    ...(entry.child(MANUAL) ? ([MANUAL] as const) : []),
  ];
  if (!kind) return entry.refuse(`This check does nothing. Give it ${oneOf([...KIND_NAMES, MANUAL])}.`);
  if (others.length > 0) {
    const kinds = listed([kind, ...others].map(quoted));
    return entry.refuse(`A check does one thing, and this has ${kinds}. Start another check with \`-\`.`);
  }
  const known = kind === MANUAL ? KEYS_OF_MANUAL : [kind, ...KEYS_OF_EVERY_KIND, ...keysOf(kind)];
  for (const [key, field] of entry.fields)
    if (!known.includes(key)) field.refuse(whyIgnored(key, kind, entry));
  return kind;
}

function readHiddenFiles(entry: Written, file: string, check: Check): string[] {
  const list = entry.get("hidden-files");
  if (!check.hidden)
    list?.refuse(
      "A visible check's feedback could show these files. Add `hidden: true`, or use `protected`.",
    );
  if (kindOf(check).seesHiddenFiles?.(check, file) === false)
    list?.refuse("This check would not see `hidden-files`. Use an `eval` check that reads them.");
  return (list?.items ?? []).flatMap((item) => {
    const path = readExistingPath(item, item.folder, { mayBeFolder: true });
    if (path === "." || `${file}/`.startsWith(`${path}/`))
      item.refuse("This holds the student's own file. List data only.");
    return path ?? [];
  });
}

export const oneLine = (text: string): string => text.trim().replace(/\s*\n\s*/g, " ");

export function readCheck(entry: Written, kind: KindName, task: Task, pending: Pending): Check {
  const { file = "" } = task;
  const action = KINDS[kind].read(entry, task, pending);
  const after = takes(kind, "after") ? entry.get("after") : undefined;
  if (!hasCells(task))
    after?.refuse("`after` names a notebook's cell, and this task's file is no notebook. Remove it.");
  const before = takes(kind, "before") ? entry.get("before") : undefined;
  if (!hasCells(task) || after)
    before?.refuse("`before` names a notebook's cell, in place of `after`. Remove it.");
  const check: Check = {
    stdin: entry.get("stdin")?.text,
    expect: {},
    ...action,
    name: oneLine(entry.get("name")?.text ?? shorten(action.name, 120)),
    title: entry.get("name") ? undefined : action.title,
    origin: entry.place,
    points: entry.get("points")?.json ?? 1,
    bonus: readBonus(entry, task),
    hint: entry.get("hint")?.text.trim(),
    hidden: entry.get("hidden")?.json ?? false,
    hiddenFiles: [],
    limits: readLimits(entry.get("limits"), task.limits),
    setup: entry.get("setup")?.text,
    after: after?.text,
    before: before?.text,
  };
  check.hiddenFiles = readHiddenFiles(entry, file, check);
  return check;
}
