import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { CheckerError, messageOf } from "../../base/errors.ts";
import { acquireLock, type FileLock } from "../../base/file-lock.ts";
import { cacheFolder } from "../../base/locations.ts";
import { msg } from "../../base/message.ts";
import type { Environment } from "../environment.ts";
import { buildEnvironment } from "../install/install.ts";
import type { InstallRequest } from "../install/install-files.ts";
import { completeEntry, readEntry } from "./cache-entry.ts";

async function lockEntry(entry: string, { onProgress, signal }: InstallRequest): Promise<FileLock> {
  try {
    mkdirSync(dirname(entry), { recursive: true });
    return await acquireLock(
      entry,
      () => onProgress?.("Waiting for another run that installs the same packages", msg("install/waiting")),
      signal,
    );
  } catch (error) {
    signal?.throwIfAborted();
    throw new CheckerError(
      `Cannot write to the cache ${cacheFolder()}: ${messageOf(error)}. ` +
        "Set EXERCISE_CHECKER_CACHE to a folder that you can write to.",
    );
  }
}

function clear(entry: string): void {
  rmSync(entry, { recursive: true, force: true, maxRetries: 5 });
}

/** The store only saves time, so its errors are reported and the run goes on. */
async function attempt<T>(
  what: string,
  request: InstallRequest,
  work: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    request.onProgress?.(`Could not ${what} the cached environment: ${messageOf(error)}`);
    return undefined;
  }
}

async function restore(
  entry: string,
  key: string,
  request: InstallRequest,
): Promise<Environment | undefined> {
  const { store } = request;
  if (!store) return undefined;
  clear(entry);
  const restored = (await attempt("restore", request, () => store.restore(entry, key))) && readEntry(entry);
  if (restored) request.onProgress?.("Restored the environment from the cache", msg("install/restored"));
  return restored || undefined;
}

/** Restores or builds the environment of a cache entry, unless another run gets there first. */
export async function fillEntry(entry: string, request: InstallRequest): Promise<Environment> {
  const { store } = request;
  const key = `exercise-checker-${process.platform}-${basename(entry)}`;
  const lock = await lockEntry(entry, request);
  try {
    const existing = readEntry(entry) ?? (await restore(entry, key, request));
    if (existing) return existing;
    clear(entry);
    mkdirSync(entry);
    // The installer of a killed run may still be writing, so no two builds share a folder.
    const folder = mkdtempSync(join(entry, "venv-"));
    const environment = await buildEnvironment(request, folder).catch((error) => {
      clear(lock.held ? entry : folder);
      throw error;
    });
    if (lock.held) {
      completeEntry(entry, environment);
      if (store) await attempt("save", request, () => store.save(entry, key));
      return environment;
    }
  } finally {
    await lock.release();
  }
  // After a long pause, such as a closed laptop, another run may have cleared what we built.
  return fillEntry(entry, request);
}
