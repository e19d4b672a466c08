import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { messageOf, UsageError } from "../../base/errors.ts";
import { listedUpTo } from "../../base/prose.ts";
import { decodeText } from "../../base/text.ts";
import { isObject, parseJson, type Value } from "../../base/value.ts";
import { quoted, shownPath } from "../errors.ts";
import type { RecordedMatcher } from "../expect/pending.ts";
import { whyNotSortedBy } from "../expect/sorted-by.ts";
import { hasInputs } from "../kinds/given.ts";
import { whyUnsealable } from "../kinds/sealed.ts";
import { kindOf } from "../kinds/table.ts";
import type { FileMatchers, Manifest } from "../manifest.ts";
import { readExistingPath } from "../paths.ts";
import { sha256Of } from "../settings/pins.ts";
import { readLimited } from "../yaml/document.ts";
import { type DataDigests, dataChanges, dataDigests } from "./data-digests.ts";
import { isExamples } from "./examples.ts";

export const MAX_RECORDED_BYTES = 128 * 2 ** 20;
const RECORD = "Run `exercise-checker record`.";

/** One stored value. Only `key` finds it; the rest is for whoever reviews the file. */
export type Recording = { task: string; check: string; output: string; key: string; value: Value };

/** Without `data`, the values hold whatever the data is. */
export type RecordedFile = { recordings: Recording[]; data?: DataDigests };

export function recordedName(manifestPath: string): string {
  return `${basename(manifestPath).replace(/\.[^.]*$/, "")}.recorded.json`;
}

/** A hash of everything that decides which value a check sees. Stored files depend on it: never change it. */
export function recordingKey({ task, check, output, matchers }: RecordedMatcher, seed: number): string {
  const { sheet, table, header = true } = matchers as FileMatchers;
  const runs = kindOf(check).recordedInputs?.(check);
  // Left out when there are none, so that the keys of files from before these settings stay the same.
  const world =
    task.beforeLoad || Object.keys(task.env).length > 0 ? [task.beforeLoad?.source, task.env] : [];
  const seen =
    output.kind === "file"
      ? [output.path, sheet ?? table, header]
      : output.kind === "sees"
        ? output
        : output.kind;
  return sha256Of(JSON.stringify([task.file, task.cwd, seed, check.kind, runs, seen, ...world])).slice(0, 24);
}

export function readRecordings(path: string): RecordedFile {
  const { text, encoding } = decodeText(readLimited(path, MAX_RECORDED_BYTES));
  const unusable = (reason: string) => new UsageError(`${shownPath(path)}:1: ${reason}`);
  if (encoding === "windows-1252") throw unusable(`This file is no longer UTF-8. ${RECORD}`);
  let file: Value;
  try {
    file = parseJson(text);
  } catch (error) {
    throw unusable(`This file is damaged: ${messageOf(error)}. ${RECORD}`);
  }
  const { version, recordings, data } = isObject(file) ? file : ({} as Record<string, undefined>);
  if (typeof version === "number" && version > 1) {
    throw unusable(`This release reads format 1, not ${version}. Use a newer release, or record again.`);
  }
  const isRecording = (each: Value) => isObject(each) && typeof each.key === "string" && "value" in each;
  if (version === 1 && Array.isArray(recordings) && recordings.every(isRecording))
    return { recordings, data: isObject(data) ? data : undefined } as RecordedFile;
  throw unusable(`This is not a file of recorded values. ${RECORD}`);
}

/** `mayBeStudents`: the manifest's folder may be a student's, who is free to keep more files beside the data. */
export function fillRecorded(
  open: RecordedMatcher[],
  manifest: Manifest,
  { mayBeStudents = false },
): undefined {
  const { path, folder, seed } = manifest;
  const [first] = open;
  const name = recordedName(path);
  if (!first) return;
  if (!existsSync(join(folder, name)))
    return first.entry.refuse(`No values are recorded yet in ${quoted(name)}. ${RECORD}`);
  if (!readExistingPath(first.entry, folder, { written: name })) return;
  const { recordings, data } = readRecordings(join(folder, name));
  const changes = data ? dataChanges(data, dataDigests(manifest, open), { ignoreAdded: mayBeStudents }) : [];
  if (changes.length > 0) {
    first.entry.refuse(
      `The values in ${quoted(name)} come from other data: ${listedUpTo(changes, 4)} since. ${RECORD} ` +
        "If the change is a mistake, or you are a student, undo it instead.",
    );
  }
  const values = new Map(recordings.map(({ key, value }) => [key, value]));
  for (const matcher of open) {
    const { check, entry, matchers } = matcher;
    const value = values.get(recordingKey(matcher, seed));
    if (value === undefined)
      entry.refuse(`This check was added or edited since ${quoted(name)} was recorded. ${RECORD}`);
    else if (hasInputs(check) && !isExamples(value, check))
      entry.refuse(`This check's inputs in ${quoted(name)} are damaged. ${RECORD}`);
    else matchers.equals = value;
    const reason = value !== undefined && check.seal && whyUnsealable(value, check.seal, check);
    if (reason) entry.refuse(reason);
    const sortedBy = !hasInputs(check) && matchers.sortedBy;
    const unsorted = value !== undefined && sortedBy && whyNotSortedBy(value, sortedBy);
    if (unsorted) entry.refuse(unsorted);
  }
}
