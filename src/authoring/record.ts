import { join } from "node:path";
import { UsageError } from "../base/errors.ts";
import { formatBytes } from "../base/prose.ts";
import { writeAtomically } from "../base/stored.ts";
import type { Checked } from "../check/submission.ts";
import { subjectOf } from "../judge/subjects/subject.ts";
import type { RecordedMatcher } from "../manifest/expect/pending.ts";
import { readManifest } from "../manifest/load.ts";
import { type Check, checksIn, type Manifest, SOLUTION } from "../manifest/manifest.ts";
import { dataDigests } from "../manifest/recorded/data-digests.ts";
import {
  MAX_RECORDED_BYTES,
  type Recording,
  readRecordings,
  recordedName,
} from "../manifest/recorded/recordings.ts";
import type { CheckReport } from "../report/report-schema.ts";
import { checksOf } from "../report/score.ts";
import type { Observation } from "../run/observation.ts";
import { ignoredByGit, requireSolution } from "./exercise-files.ts";
import { formatJson, formatRecordings, recordingOf } from "./recorded-file.ts";
import { prepareTrials, type TrialOptions, whyFailed } from "./trial.ts";

export interface Recorded {
  path: string;
  values: (Recording & { state: "new" | "changed" | "same" })[];
  /** Data that the values are bound to, and that a fresh checkout would lack. */
  ignored: string[];
}

/** Only the checks to record, and without `needs`, since nothing can pass before it is recorded. */
function narrowed(manifest: Manifest, open: RecordedMatcher[]): Manifest {
  const wanted = new Set(open.map(({ check }) => check));
  const tasks = manifest.tasks.map((task) => ({
    ...task,
    needs: [],
    checks: task.checks.filter((check) => wanted.has(check)),
  }));
  return { ...manifest, tasks: tasks.filter(({ checks }) => checks.length > 0) };
}

function resultsByCheck(manifest: Manifest, { unredacted }: Checked): Map<Check, CheckReport | undefined> {
  const results = checksOf(unredacted);
  return new Map(checksIn(manifest).map((check, index) => [check, results[index]]));
}

async function takeValue(
  matcher: RecordedMatcher,
  observation: Observation = {},
  result?: CheckReport,
): Promise<undefined> {
  const { task, check, output, matchers, entry } = matcher;
  const refuse = (reason: string) => entry.refuse(`The solution gives nothing to record (${reason})`);
  if (result && !["passed", "wrong", "over-budget"].includes(result.outcome))
    return refuse(whyFailed(result));
  const subject = await subjectOf(check, output, { ...matchers, equals: undefined }, observation, task.file);
  if ("outcome" in subject) return refuse(subject.message);
  matchers.equals = subject.value;
}

function earlierValues(path: string): Map<string, string> {
  try {
    return new Map(readRecordings(path).recordings.map(({ key, value }) => [key, formatJson(value)]));
  } catch {
    // Recording is the remedy for a file that is absent or damaged.
    return new Map();
  }
}

/** Runs the solution twice: once to take the values, and once to see that it passes with them. */
export async function record(folder: string, options: TrialOptions): Promise<Recorded> {
  const { manifest: whole, root, recorded: open } = await readManifest({ folder }, { unrecorded: true });
  const path = join(whole.folder, recordedName(whole.path));
  if (open.length === 0) return { path, values: [], ignored: [] };
  requireSolution(whole);
  const trial = await prepareTrials(whole, options);
  const manifest = narrowed(whole, open);

  const data = dataDigests(whole, open);
  const seen = new Map<Check, Observation>();
  const onObservation = (check: Check, observation: Observation) => seen.set(check, observation);
  const first = resultsByCheck(manifest, await trial(SOLUTION, { manifest, onObservation }));
  for (const matcher of open) await takeValue(matcher, seen.get(matcher.check), first.get(matcher.check));
  root.origin.errors.throwIfAny();

  const second = resultsByCheck(manifest, await trial(SOLUTION, { manifest }));
  for (const { check, entry } of open) {
    const result = second.get(check);
    if (!result || result.outcome === "passed" || result.outcome === "over-budget") continue;
    entry.refuse(
      `Run again, the solution fails this check (${whyFailed(result)}) ` +
        "Make it give the same value each time, and meet the check's other expectations.",
    );
  }
  root.origin.errors.throwIfAny();

  const recordings = open.map((matcher) => recordingOf(matcher, whole));
  const text = formatRecordings(recordings, data);
  if (Buffer.byteLength(text) > MAX_RECORDED_BYTES) {
    throw new UsageError(
      `The values take more than ${formatBytes(MAX_RECORDED_BYTES)}. Record a sample or a summary.`,
    );
  }
  const earlier = earlierValues(path);
  writeAtomically(path, text);
  const stateOf = ({ key, value }: Recording) => {
    if (!earlier.has(key)) return "new";
    return earlier.get(key) === formatJson(value) ? "same" : "changed";
  };
  return {
    path,
    values: recordings.map((recording) => ({ ...recording, state: stateOf(recording) })),
    ignored: [...ignoredByGit(whole, Object.keys(data))],
  };
}
