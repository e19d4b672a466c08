import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";

/** Removes whatever student code left at `path`, without following links. */
export function removeTree(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: process.platform === "win32" ? 5 : 0 });
  } catch (error) {
    // Node gives up on folders without permissions, and on paths longer than the system's limit.
    spawnSync("chmod", ["-R", "u+rwx", path]);
    if (spawnSync("rm", ["-rf", path]).status !== 0) throw error;
  }
}
