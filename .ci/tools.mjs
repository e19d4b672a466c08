import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const root = join(import.meta.dirname, "..");
export const toolsEnvironment = join(root, "node_modules", ".cache", "python");
export const siteEnvironment = join(root, "node_modules", ".cache", "site");
const programs = process.platform === "win32" ? "Scripts" : "bin";

/** A program installed from `.ci/requirements.txt`. */
export const pythonTool = (name) => join(toolsEnvironment, programs, name);

/** A program installed from `.ci/site-requirements.txt`. */
export const siteTool = (name) => join(siteEnvironment, programs, name);

/** Waits for every step, and tells whether all succeeded. */
export const all = async (...steps) => (await Promise.all(steps)).every(Boolean);

/** Runs a command at the project's root and tells whether it succeeded. */
export function succeeds(command, ...args) {
  const shell = process.platform === "win32";
  return new Promise((resolve) => {
    spawn(command, args, { cwd: root, stdio: "inherit", shell })
      .on("error", (error) => {
        console.error(`Could not run ${command}: ${error.message}`);
        resolve(false);
      })
      .on("close", (status) => resolve(status === 0));
  });
}

export function chromiumOnPath() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return ["chromium", "chromium-browser", "google-chrome", "chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
}
