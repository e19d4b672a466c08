import { EXACT_FROM, isObject, type Value } from "../base/value.ts";
import { recordable } from "../judge/compare/recordable.ts";
import { subjectOf } from "../judge/subjects/subject.ts";
import type { OpenMatcher, RecordedMatcher } from "../manifest/expect/pending.ts";
import { whyUnsealable } from "../manifest/kinds/sealed.ts";
import type { Check, Manifest } from "../manifest/manifest.ts";
import type { DataDigests } from "../manifest/recorded/data-digests.ts";
import { type Recording, recordingKey } from "../manifest/recorded/recordings.ts";
import { inWords } from "../report/messages/words.ts";
import { type TrialResult, whySolutionFailed } from "./trial.ts";

const WIDTH = 100;

function scalarText(value: Value): string {
  if (typeof value === "string") return JSON.stringify(value);
  const text = String(value);
  // Without its point, a large float would be read back as an exact integer.
  return typeof value === "number" && Math.abs(value) >= EXACT_FROM && /^-?\d+$/.test(text)
    ? `${text}.0`
    : text;
}

/** JSON as Python writes it, with `NaN` and exact integers, laid out so that a diff shows what changed. */
export function formatJson(value: Value, indent = ""): string {
  if (typeof value !== "object" || value === null) return scalarText(value);
  const inner = `${indent}  `;
  const [open, close] = isObject(value) ? "{}" : "[]";
  const parts = isObject(value)
    ? Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}: ${formatJson(field, inner)}`)
    : value.map((item) => formatJson(item, inner));
  const length = parts.reduce((sum, part) => sum + part.length + 2, indent.length);
  if (length <= WIDTH || parts.length === 0) return `${open}${parts.join(", ")}${close}`;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** The value that a matcher now holds, as it is stored. */
export function recordingOf(matcher: RecordedMatcher, { seed }: Manifest): Recording {
  const { task, check, output, matchers } = matcher;
  return {
    task: task.id,
    check: check.name,
    output: output.kind === "file" ? output.path : output.kind,
    key: recordingKey(matcher, seed),
    value: matchers.equals ?? null,
  };
}

export function formatRecordings(recordings: Recording[], data?: DataDigests): string {
  const byKey = new Map(recordings.map((recording) => [recording.key, recording]));
  return `${formatJson({ version: 1, ...(data && { data }), recordings: [...byKey.values()] })}\n`;
}

export type Taken = { value: Value } | { refusal: string };

/** Why a check cannot be recorded. */
export type Refusal = Pick<RecordedMatcher, "check" | "entry"> & { message: string };

export const nothingToRecord = (result: TrialResult): string =>
  `The solution gives nothing to record ${whySolutionFailed(result)}`;

/** Its outcome may be `wrong`, since nothing is recorded yet to compare with. */
export const ranToItsEnd = ({ report }: TrialResult): boolean =>
  ["passed", "wrong", "over-budget"].includes(report.outcome);

/** What to store for one output of the solution. */
export async function takeValue(
  check: Check,
  { output, matchers }: Omit<OpenMatcher, "entry">,
  result: TrialResult,
  file?: string,
): Promise<Taken> {
  if (!ranToItsEnd(result)) return { refusal: nothingToRecord(result) };
  const open = { ...matchers, equals: undefined };
  const subject = await subjectOf(check, output, open, result.observation, file);
  if ("outcome" in subject)
    return { refusal: `The solution gives nothing to record (${inWords(subject.message)})` };
  const taken = recordable(subject, matchers);
  const refusal = check.seal && "value" in taken && whyUnsealable(taken.value, check.seal, check);
  return refusal ? { refusal } : taken;
}
