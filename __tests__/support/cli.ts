import { type SpawnOptions, spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../../src/report/report-schema.ts";
import { type Files, folderWith, projectRoot } from "./files.ts";

/** The built bundle; `FROM_SOURCE=1` runs the TypeScript instead, for quick rounds of work. */
export function entryPoint(name: "cli" | "action") {
  return join(projectRoot, process.env.FROM_SOURCE ? `src/${name}/main.ts` : `dist/${name}/index.js`);
}

/** An interpreter with the packages of `.ci/requirements.txt`. */
export const sciencePython =
  process.env.TEST_PYTHON ??
  join(
    projectRoot,
    "node_modules",
    ".cache",
    "python",
    process.platform === "win32" ? "Scripts/python.exe" : "bin/python",
  );

export interface Finished {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** Starts a program; `env` is added to the test's own environment. */
export function start(command: string, args: string[], options: SpawnOptions = {}) {
  const env = { ...process.env, NO_COLOR: "1", ...options.env };
  const child = spawn(command, args, { ...options, env, stdio: ["ignore", "pipe", "pipe"] });
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      printed[stream] += text;
    });
  }
  const finished = new Promise<Finished>((resolve, reject) => {
    child.on("error", reject).on("close", (code) => resolve({ code, ...printed }));
  });
  return { child, finished };
}

export function startCli(args: string[], options: SpawnOptions = {}) {
  return start(process.env.TEST_NODE ?? process.execPath, [entryPoint("cli"), ...args], options);
}

export function runCli(args: string[], options: SpawnOptions = {}) {
  return startCli(args, options).finished;
}

/** Checks a folder, or new files, with `sciencePython` as it is. Later `args` override that. */
export async function checkExercise(
  exercise: string | Files,
  args: string[] = [],
  options: SpawnOptions = {},
) {
  const folder = typeof exercise === "string" ? exercise : folderWith(exercise);
  const out = folderWith();
  const [json, markdown] = [join(out, "report.json"), join(out, "comment.md")];
  const standard = ["--python", sciencePython, "--no-install", "--json", json, "--markdown", markdown];
  const finished = await runCli(["check", folder, ...standard, ...args], options);
  if (!existsSync(json)) throw new Error(`No report; exit ${finished.code}:\n${finished.stderr}`);
  const report: Report = JSON.parse(readFileSync(json, "utf8"));
  const checks = report.tasks.flatMap((task) => task.checks);
  const outcomes = checks.map((check) => check.outcome);
  return { ...finished, folder, report, checks, outcomes, comment: readFileSync(markdown, "utf8") };
}
