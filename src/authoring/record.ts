import { join } from "node:path";
import { UsageError, unlessItThrows } from "../base/errors.ts";
import { formatBytes, shorten } from "../base/prose.ts";
import { writeAtomically } from "../base/stored.ts";
import type { Value } from "../base/value.ts";
import { quoted } from "../manifest/errors.ts";
import type { RecordedMatcher } from "../manifest/expect/pending.ts";
import { columnWithTies } from "../manifest/expect/sorted-by.ts";
import { hasInputs } from "../manifest/kinds/given.ts";
import { readManifest } from "../manifest/load.ts";
import type { Manifest } from "../manifest/manifest.ts";
import { dataDigests } from "../manifest/recorded/data-digests.ts";
import { MAX_RECORDED_BYTES, readRecordings, recordedName } from "../manifest/recorded/recordings.ts";
import { ignoredByGit, requireSolution } from "./exercise-files.ts";
import { remarksOn, summaryOf } from "./given/recording.ts";
import { labelOf } from "./known-mistakes.ts";
import { formatJson, formatRecordings, recordingOf } from "./recorded-file.ts";
import { takeValues } from "./take-values.ts";
import type { TrialOptions } from "./trial.ts";

export interface Recorded {
  path: string;
  values: { label: string; state: "new" | "changed" | "same"; summary: string }[];
  warnings: string[];
  /** Data that the values are bound to, and that a fresh checkout would lack. */
  ignored: string[];
}

function earlierValues(path: string): Map<string, Value> {
  // Recording is the remedy for a file that is absent or damaged.
  const recordings = unlessItThrows(() => readRecordings(path).recordings) ?? [];
  return new Map(recordings.map(({ key, value }) => [key, value]));
}

function reviewOf(matcher: RecordedMatcher, manifest: Manifest, earlier: Map<string, Value>) {
  const { task, check } = matcher;
  const { key, output, value } = recordingOf(matcher, manifest);
  const [before, text] = [earlier.get(key), formatJson(value)];
  return {
    label: `${labelOf(task, check)}${output === "value" ? "" : `, ${output}`}`,
    state: before === undefined ? "new" : formatJson(before) === text ? "same" : "changed",
    summary: hasInputs(check) ? summaryOf(check) : shorten(text.slice(0, 1000).replace(/\n\s*/g, " "), 60),
  } as const;
}

/** Where a new value is stricter or looser than its author may think. */
function warningsOn(matcher: RecordedMatcher, manifest: Manifest, earlier: Map<string, Value>): string[] {
  const { key, value } = recordingOf(matcher, manifest);
  const { unordered, sortedBy } = matcher.matchers;
  const column = unordered || sortedBy ? undefined : columnWithTies(value);
  const hasFormula = (stored: Value = null) => formatJson(stored).includes('"$formula"');
  const warnings = [
    column !== undefined &&
      `Some rows tie in ${quoted(column)}, and only the solution's order of them passes. ` +
        `If the task sorts by that column alone, add ${quoted(`sorted-by: ${column}`)} beside \`equals\`.`,
    hasFormula(value) &&
      !hasFormula(earlier.get(key)) &&
      "Every equal formula passes. If the task is about the form, such as factors, put `str(…)` around `eval`.",
  ];
  return warnings.filter(Boolean).map((warning) => `${labelOf(matcher.task, matcher.check)}: ${warning}`);
}

export async function record(folder: string, options: TrialOptions): Promise<Recorded> {
  const { manifest, root, recorded: open } = await readManifest({ folder }, { unrecorded: true });
  const path = join(manifest.folder, recordedName(manifest.path));
  if (open.length === 0) return { path, values: [], warnings: [], ignored: [] };
  requireSolution(manifest);
  const earlier = earlierValues(path);
  const data = dataDigests(manifest, open);
  const { plans, refusals } = await takeValues(open, manifest, earlier, options);
  for (const { entry, message } of refusals) entry.refuse(message);
  root.origin.errors.throwIfAny();

  const recordings = open.map((matcher) => recordingOf(matcher, manifest));
  const text = formatRecordings(recordings, data);
  if (Buffer.byteLength(text) > MAX_RECORDED_BYTES) {
    throw new UsageError(
      `The values take more than ${formatBytes(MAX_RECORDED_BYTES)}. Record a sample or a summary.`,
    );
  }
  writeAtomically(path, text);
  return {
    path,
    values: open.map((matcher) => reviewOf(matcher, manifest, earlier)),
    warnings: [
      ...open.flatMap((matcher) => warningsOn(matcher, manifest, earlier)),
      ...plans.flatMap(({ matcher, check, extreme }) =>
        remarksOn(check, extreme).map((remark) => `${labelOf(matcher.task, check)}: ${remark}`),
      ),
    ],
    ignored: [...ignoredByGit(manifest, Object.keys(data))],
  };
}
