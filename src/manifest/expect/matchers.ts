import { oneOf, quoted } from "../errors.ts";
import type { Entry } from "../yaml/entry.ts";
import type { Matchers, Output } from "./expected.ts";
import { quantityIn } from "./library-forms.ts";
import type { Pending } from "./pending.ts";
import { DATABASE_ENDING, isReadAsText, MATCHERS, type MatcherContext, READERS } from "./readers.ts";
import { whyNotSortedBy } from "./sorted-by.ts";

function readTolerance(entry: Entry): Matchers["tolerance"] {
  if (entry.isScalar) return { absolute: Number(entry.json), relative: 0 };
  if (entry.fields.length === 0) return entry.refuse("`tolerance` is empty. Give `relative` or `absolute`.");
  const { relative = 0, absolute } = entry.json as { relative?: number; absolute?: number };
  if (relative < 1) return { relative, absolute };
  return entry.refuse(
    `A relative tolerance of ${relative} lets even 0 pass. For ${relative} %, write ${relative / 100}.`,
  );
}

function readSortedBy(entry: Entry, { matchers, output }: MatcherContext, onText: boolean): void {
  const { equals, isRecorded, unordered } = matchers;
  matchers.sortedBy = entry.texts;
  if (unordered)
    entry.refuse("`unordered` frees the order of all rows, and `sorted-by` only that of ties. Remove one.");
  else if (equals === undefined || output.kind === "plots" || (onText && isRecorded))
    entry.refuse("`sorted-by` has no rows to apply to. Give a table with `equals` beside it.");
  else if (!isRecorded) {
    const reason = whyNotSortedBy(equals, entry.texts);
    if (reason) entry.refuse(reason);
  }
}

/** Call it once the matchers are read: a modifier that none of them uses is refused. */
function readModifiers(reading: MatcherContext): void {
  const { parent, matchers, output } = reading;
  const [tolerance, unordered] = [parent.child("tolerance"), parent.child("unordered")];
  if (tolerance) matchers.tolerance = readTolerance(tolerance);
  if (unordered) matchers.unordered = unordered.json === true;
  if (parent.child("trim")?.json) matchers.trim = true;

  const { equals, numbers, isRecorded } = matchers;
  const onText = isReadAsText(reading) && !(output.kind === "file" && DATABASE_ENDING.test(output.path));
  const sortedBy = parent.child("sorted-by");
  if (sortedBy) readSortedBy(sortedBy, reading, onText);
  if (numbers) return;
  const hasLines = onText && typeof equals === "string";
  if (equals === undefined || hasLines || (onText && isRecorded)) {
    const needed = onText ? "`numbers`" : "`equals` or `numbers`";
    tolerance?.refuse(`\`tolerance\` has no numbers to apply to. Give ${needed} beside it.`);
  }
  const hasOrder =
    Array.isArray(equals) ||
    Array.isArray(quantityIn(equals ?? null)?.value) ||
    isRecorded ||
    hasLines ||
    ["$rows", "$sealed"].some((key) => parent.child("equals")?.child(key));
  if ((matchers.unordered || equals === undefined) && !hasOrder)
    unordered?.refuse("`unordered` has no list to apply to. Give one with `equals` or `numbers`.");
}

/** Reads the matchers among an entry's keys. Schemas and recorded values are left to `pending`. */
export function readMatchers(parent: Entry, output: Output, pending: Pending, givesText = false): Matchers {
  const matchers: Matchers = {};
  const reading = { parent, output, matchers, pending, givesText };
  const usable = MATCHERS.filter((name) => output.kind !== "plots" || READERS[name].sees === "value");
  for (const name of MATCHERS) {
    const entry = parent.child(name);
    if (!entry) continue;
    const expected = READERS[name].read(entry, reading);
    if (expected !== undefined) Object.assign(matchers, { [name]: expected });
    if (!usable.includes(name))
      entry.refuse(`${quoted(name)} applies to text, and \`plots\` is a list of axes. Use ${oneOf(usable)}.`);
  }
  readModifiers(reading);
  if (output.kind !== "value" && output.kind !== "file" && !MATCHERS.some((name) => parent.child(name)))
    parent.refuse(`${quoted(output.kind)} expects nothing, so anything would pass. Give ${oneOf(usable)}.`);
  return matchers;
}
