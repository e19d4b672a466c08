import { existsSync } from "node:fs";
import { join } from "node:path";
import { readStored, writeAtomically } from "../../base/stored.ts";
import type { Environment } from "../environment.ts";

/** Written last, so an entry without it was interrupted or is still being built. */
const RECORD = "environment.json";

export function readEntry(entry: string): Environment | undefined {
  const environment = readStored<Environment>(join(entry, RECORD));
  return environment?.python && existsSync(environment.python) ? environment : undefined;
}

export function completeEntry(entry: string, environment: Environment): void {
  writeAtomically(join(entry, RECORD), JSON.stringify(environment));
}
