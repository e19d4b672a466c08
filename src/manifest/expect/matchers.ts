import { messageOf } from "../../base/errors.ts";
import { oneOf, quoted } from "../errors.ts";
import type { Matchers } from "../manifest.ts";
import type { WrittenMatchers } from "../manifest-schema.ts";
import type { Entry, Shaped } from "../yaml/entry.ts";
import type { Output, Pending } from "./pending.ts";
import { compileRegex, matchesAnything } from "./regex.ts";

const TEXT_MATCHERS = ["contains", "regex", "numbers"];
export const MATCHERS = ["equals", "schema", ...TEXT_MATCHERS];
export const MODIFIERS = ["tolerance", "unordered"];

type Written = Shaped<Omit<WrittenMatchers, "sheet" | "header">>;

function isText(output: Output): boolean {
  if (output.kind === "file") return !/\.(json|[ct]sv|xlsx)$/i.test(output.path);
  return output.kind !== "value" && output.kind !== "plots";
}

function mentionsRecorded(entry: Entry): boolean {
  const parts = [...entry.items, ...entry.fields.map(([, field]) => field)];
  return entry.child("$recorded") !== undefined || parts.some(mentionsRecorded);
}

function yamlSpelling(text: string): string | undefined {
  if (text === "None") return "null";
  if (/^(nan|-?inf)$/.test(text)) return text.replace(/\w/, ".$&");
  return /^-?\d{1,3}(_\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll("_", "") : undefined;
}

/** What Python reads as a value and YAML as text would fail every right answer. */
function refusePythonSpellings(entry: Entry): void {
  const { content, text } = entry;
  const meant = "scalar" in content && content.isPlain && yamlSpelling(text);
  if (meant)
    entry.refuse(
      `YAML reads ${quoted(text)} as text. Write ${quoted(meant)} for Python's ${quoted(text)}, or ${quoted(`"${text}"`)} for the text.`,
    );
  for (const item of entry.items) refusePythonSpellings(item);
  for (const [, field] of entry.fields) refusePythonSpellings(field);
}

function readEquals(
  entry: Entry,
  matchers: Matchers,
  output: Output,
  asText: boolean,
  pending: Pending,
): void {
  const isPlain = "scalar" in entry.content && entry.content.isPlain;
  matchers.equals = asText && entry.isScalar ? entry.text : entry.exact;
  if (entry.fields.length === 1 && entry.child("$recorded")?.json === true) {
    pending.recorded.push({ entry, matchers, output });
  } else if (mentionsRecorded(entry)) {
    entry.refuse("`$recorded` stands for a whole value. Write exactly `equals: {$recorded: true}`.");
  } else if (isPlain && entry.text === "") {
    entry.refuse('`equals` is empty. Give the value: `null` for `None`, or `""` for empty text.');
  } else if (output.kind === "plots" && !("items" in entry.content)) {
    entry.refuse("`plots` is a list of axes, so this can never be equal to it. Put it between `[` and `]`.");
  } else if (!asText) {
    refusePythonSpellings(entry);
  }
}

function readTolerance(entry: Shaped<{ relative?: number; absolute?: number }>): Matchers["tolerance"] {
  if (entry.isScalar) return { absolute: Number(entry.json), relative: 0 };
  if (entry.fields.length === 0) return entry.refuse("`tolerance` is empty. Give `relative` or `absolute`.");
  const { relative = 0, absolute } = entry.json;
  if (relative < 1) return { relative, absolute };
  return entry.refuse(
    `A relative tolerance of ${relative} lets even 0 pass. For ${relative} %, write ${relative / 100}.`,
  );
}

function readRegex(entry: Entry): Matchers["regex"] {
  const written = entry.text;
  if (written.includes("\b"))
    return entry.refuse("Between double quotes `\\b` is a backspace. Use single quotes.");
  try {
    const pattern = compileRegex(written);
    if (!matchesAnything(written, pattern)) return { written, pattern };
    return entry.refuse(
      `${quoted(written)} is found in every text. Make it ask for something, or anchor it with \`^\` and \`$\`.`,
    );
  } catch (error) {
    return entry.refuse(
      `${quoted(written)} is not a regular expression: ${messageOf(error)}. A backslash makes a sign literal.`,
    );
  }
}

function checkModifiers(entry: Written, { equals, numbers, unordered }: Matchers, onText: boolean): void {
  if (numbers) return;
  const isRecorded = entry.get("equals")?.child("$recorded") !== undefined;
  if (equals === undefined || (onText && (isRecorded || typeof equals === "string"))) {
    const needed = onText ? "`numbers`" : "`equals` or `numbers`";
    entry.get("tolerance")?.refuse(`\`tolerance\` has no numbers to apply to. Give ${needed} beside it.`);
  }
  const hasLines = onText && typeof equals === "string";
  if ((unordered || equals === undefined) && !Array.isArray(equals) && !isRecorded && !hasLines) {
    entry
      .get("unordered")
      ?.refuse("`unordered` has no list to apply to. Give one with `equals` or `numbers`.");
  }
}

/** Reads the matchers among an entry's keys. Schemas and recorded values are left to `pending`. */
export function readMatchers(entry: Written, output: Output, pending: Pending): Matchers {
  const matchers: Matchers = {};
  const [equals, schema, contains, regex] = [
    entry.get("equals"),
    entry.get("schema"),
    entry.get("contains"),
    entry.get("regex"),
  ];
  const [tolerance, unordered, numbers] = [
    entry.get("tolerance"),
    entry.get("unordered"),
    entry.get("numbers"),
  ];
  const onText = isText(output) && !schema;
  if (equals) readEquals(equals, matchers, output, onText && !tolerance, pending);
  if (schema) pending.schemas.push({ entry: schema, matchers, output });
  if (tolerance) matchers.tolerance = readTolerance(tolerance);
  if (unordered) matchers.unordered = unordered.json;
  if (entry.child("trim")?.json) matchers.trim = true;
  if (regex) matchers.regex = readRegex(regex);
  if (numbers) matchers.numbers = numbers.exact as (number | bigint)[];
  if (contains) matchers.contains = contains.texts;
  if (matchers.contains?.includes(""))
    contains?.refuse("Every text contains the empty text. Say what must be there.");
  checkModifiers(entry, matchers, onText);
  for (const key of output.kind === "plots" ? TEXT_MATCHERS : []) {
    entry
      .child(key)
      ?.refuse(
        `${quoted(key)} applies to text, and \`plots\` is a list of axes. Use \`schema\` or \`equals\`.`,
      );
  }
  if (output.kind !== "value" && output.kind !== "file" && !MATCHERS.some((key) => entry.child(key))) {
    const usable = output.kind === "plots" ? ["equals", "schema"] : MATCHERS;
    entry.refuse(`${quoted(output.kind)} expects nothing, so anything would pass. Give ${oneOf(usable)}.`);
  }
  return matchers;
}
