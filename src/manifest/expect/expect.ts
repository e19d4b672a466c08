import { quoted } from "../errors.ts";
import type { Expect, FileMatchers } from "../manifest.ts";
import type { WrittenExpect, WrittenMatchers } from "../manifest-schema.ts";
import { readPath } from "../paths.ts";
import type { Entry, Shaped } from "../yaml/entry.ts";
import { MATCHERS, MODIFIERS, readMatchers } from "./matchers.ts";
import type { Pending } from "./pending.ts";

const VALUE_KEYS = [...MATCHERS, ...MODIFIERS];
export const DOTTED_NAME = /^[\p{XID_Start}_]\p{XID_Continue}*(\.[\p{XID_Start}_]\p{XID_Continue}*)*$/u;

type Kind = "eval" | "run" | "command";

/** Why a key of `expect` would be ignored, with the fix. */
function objection(key: string, kind: Kind, raises: boolean): string | undefined {
  const onValue = VALUE_KEYS.includes(key) || key === "type";
  if (onValue && kind !== "eval") {
    const fix = key === "type" ? "Remove it" : "Put it under `stdout` or `files`";
    return `applies to the value of \`eval\`, and a ${quoted(kind)} check has none. ${fix}.`;
  }
  if (key === "exit" && kind === "eval")
    return "applies to `run` and `command`. Use `raises: SystemExit` here.";
  if (key === "raises" && kind === "command") return "cannot be seen from outside a `command`. Use `exit`.";
  if (key === "plots" && kind === "command")
    return "cannot be seen from outside a `command`. Use a `run` check.";
  if (raises && (onValue || key === "exit")) return "cannot hold together with `raises`. Make two checks.";
  return undefined;
}

const PYTHON_NAMES = new Map(
  Object.entries({
    string: "str",
    boolean: "bool",
    dictionary: "dict",
    None: "NoneType",
    null: "NoneType",
    "np.array": "ndarray",
    "numpy.array": "ndarray",
  }),
);

function readClassName(entry: Entry | undefined): string | undefined {
  const meant = entry && PYTHON_NAMES.get(entry.text);
  if (meant) return entry.refuse(`${quoted(entry.text)} is not a class. Python calls it ${quoted(meant)}.`);
  if (!entry || DOTTED_NAME.test(entry.text)) return entry?.text;
  return entry.refuse(
    `${quoted(entry.text)} is not the name of a class. Give one name, such as \`list\` or \`ValueError\`.`,
  );
}

function readFiles(entry: Entry, pending: Pending): Expect["files"] {
  const files = new Map<string, FileMatchers>();
  for (const [written, field] of entry.fields as [string, Shaped<WrittenMatchers>][]) {
    const path = readPath(field, written) ?? written;
    if (files.has(path)) field.refuse(`${quoted(path)} is given twice. Join its matchers.`);
    const matchers: FileMatchers = readMatchers(field, { kind: "file", path }, pending);
    const [sheet, header] = [field.get("sheet"), field.get("header")];
    if (sheet) matchers.sheet = sheet.text;
    if (header) matchers.header = header.json;
    if (!/\.xlsx$/i.test(path)) sheet?.refuse("`sheet` applies to xlsx workbooks only. Remove it.");
    if (!/\.([ct]sv|xlsx)$/i.test(path))
      header?.refuse("`header` applies to CSV and xlsx files only. Remove it.");
    files.set(path, matchers);
  }
  return Object.fromEntries(files);
}

export function readExpect(entry: Shaped<WrittenExpect> | undefined, kind: Kind, pending: Pending): Expect {
  if (!entry) return {};
  const raises = readClassName(entry.get("raises"));
  let isSound = true;
  for (const [key, field] of entry.fields) {
    const reason = objection(key, kind, raises !== undefined);
    if (reason) field.refuse(`${quoted(key)} ${reason}`);
    isSound &&= !reason;
  }
  const hasValue = isSound && VALUE_KEYS.some((key) => entry.child(key));
  const [stdout, files, plots] = [entry.get("stdout"), entry.get("files"), entry.get("plots")];
  return {
    value: hasValue ? readMatchers(entry, { kind: "value" }, pending) : undefined,
    type: readClassName(entry.get("type")),
    raises,
    stdout: stdout?.isScalar
      ? { equals: stdout.text }
      : stdout && readMatchers(stdout, { kind: "stdout" }, pending),
    exit: entry.get("exit")?.json,
    files: files && readFiles(files, pending),
    plots: plots && readMatchers(plots, { kind: "plots" }, pending),
  };
}
