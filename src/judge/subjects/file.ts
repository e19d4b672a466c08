// A file that the code wrote, as matchers see it.

import { brief, type Prose } from "../../base/prose.ts";
import type { FileMatchers } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import { inTable, subscripted } from "../compare/part-names.ts";
import { explainUnwritten } from "../explain/paths.ts";
import type { Failure } from "../failures/failure.ts";
import { wrong } from "../failures/failure.ts";
import type { Subject } from "../matchers/mismatch.ts";
import { quotedValue } from "../python.ts";
import { formatOf, readOutputFile } from "../read/file.ts";
import { NoSuchSheet, Unreadable } from "../read/unreadable.ts";
/** Why a file does not count as written, if it does not. */
export function unwritten(
  path: string,
  { files = {}, written = [] }: Observation,
  actor: Prose,
): Failure | undefined {
  const file = Object.hasOwn(files, path) ? files[path] : undefined;
  if (file?.state === "written") return undefined;
  const name = brief(path);
  if (file?.state === "unusable")
    return wrong(`After ${actor} ran, ${name} could not be read: ${file.reason}.`, `${name} is unusable`);
  const explanation =
    file?.state === "untouched"
      ? {
          suggestion: `The ${name} that you handed in does not count: your code must write it each time it runs.`,
        }
      : explainUnwritten(
          path,
          written.filter((other) => !Object.hasOwn(files, other)),
        );
  return { ...wrong(`${actor} did not write ${name}.`, `did not write ${name}`), ...explanation };
}

export async function writtenFile(
  path: string,
  matchers: FileMatchers,
  observation: Observation,
  actor: Prose,
): Promise<Subject | Failure> {
  const file = observation.files?.[path];
  if (file?.state !== "written") return unwritten(path, observation, actor) as Failure;
  const format = formatOf(path);
  const name =
    matchers.sheet === undefined ? brief(path) : `sheet ${quotedValue(matchers.sheet)} of ${brief(path)}`;
  try {
    const content = await readOutputFile(path, file.bytes, matchers);
    const isTable = format === "a table" || format === "a workbook";
    return {
      ...content,
      lead: `After ${actor} ran, ${name} held`,
      verb: `${brief(path)} held`,
      isTable,
      nameOf: isTable ? inTable : subscripted("data"),
    };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const form = format === "text" && matchers.schema ? "JSON" : format;
    const fault =
      error instanceof NoSuchSheet ? error.message : `it cannot be read as ${form}: ${error.message}`;
    return wrong(
      `${actor} wrote ${brief(path)}, but ${fault}.`,
      error instanceof NoSuchSheet ? `${name} is missing` : `${brief(path)} is unreadable`,
      error.suggestion,
    );
  }
}
