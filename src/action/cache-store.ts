import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setSecret } from "@actions/core";
import { CheckerError } from "../base/errors.ts";
import type { EnvironmentStore } from "../environment/environment.ts";

/** Beyond this, installing again is quicker. */
const TRANSFER_SECONDS = 120;

/**
 * The library cannot be stopped, may wait a quarter of an hour, and marks the run with error
 * annotations when the service is down. In a process of its own it does none of that.
 */
async function inChildProcess(args: string[], signal: AbortSignal): Promise<boolean> {
  signal.throwIfAborted();
  const child = spawn(process.execPath, [process.argv[1] ?? "", ...args], {
    stdio: ["ignore", "pipe", "ignore"],
    // A group of its own, so that `tar` ends with it.
    detached: process.platform !== "win32",
  });
  let fault: string | undefined;
  createInterface({ input: child.stdout }).on("line", (line) => {
    const [, command, text = ""] = /^::(add-mask|error|warning)::(.*)/.exec(line) ?? [];
    if (command === "add-mask") setSecret(text);
    else if (command) fault = text.replace(/^Failed to \w+: /, "");
  });
  function stop(): void {
    fault = `the cache service took over ${TRANSFER_SECONDS} seconds`;
    try {
      if (child.pid) process.kill(-child.pid, "SIGKILL");
    } catch {
      child.kill("SIGKILL");
    }
  }
  const timer = setTimeout(stop, TRANSFER_SECONDS * 1000);
  signal.addEventListener("abort", stop);
  const [status] = await once(child, "close").finally(() => {
    clearTimeout(timer);
    signal.removeEventListener("abort", stop);
  });
  signal.throwIfAborted();
  if (status !== 0 && fault) throw new CheckerError(fault);
  return status === 0;
}

/** The Actions cache, where the runner offers one. */
export function cacheStore(signal: AbortSignal): EnvironmentStore | undefined {
  if (!process.env.ACTIONS_RESULTS_URL && !process.env.ACTIONS_CACHE_URL) return undefined;
  return {
    restore: (folder, key) => inChildProcess(["restore", folder, key], signal),
    async save(folder, key) {
      await inChildProcess(["save", folder, key], signal);
    },
  };
}
