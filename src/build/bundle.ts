// Builds `dist/`: one bundle per entry point, and the files that ship beside them.

import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { licensesOf } from "./licenses.ts";

const entries = process.argv.length > 2 ? process.argv.slice(2) : ["cli", "action"];
const compiled = ".compiled";

function copyFromSource(ending: string, target: string): void {
  for (const file of readdirSync("src", { recursive: true, encoding: "utf8" })) {
    if (file.endsWith(ending)) cpSync(join("src", file), join(target, file));
  }
}

function run(tool: string, ...args: string[]): void {
  execFileSync(tool, args, { stdio: "inherit", shell: process.platform === "win32" });
}

rmSync("dist", { recursive: true, force: true });
try {
  // Types are the linter's business; checking them here would triple the time.
  run("tsc", "--noEmit", "false", "--noCheck", "--outDir", compiled);
  copyFromSource(".generated.js", compiled);
  for (const entry of entries) {
    const main = join(compiled, entry, "main.js");
    const [out, statistics] = [join("dist", entry), join(compiled, `${entry}.json`)];
    run("ncc", "build", main, "--out", out, "--stats-out", statistics, "--no-cache", "--quiet");
    writeFileSync(join(out, "licenses.txt"), licensesOf(statistics));
  }
  for (const ending of [".py", ".browser.js"]) copyFromSource(ending, "dist");
} finally {
  rmSync(compiled, { recursive: true, force: true });
}
