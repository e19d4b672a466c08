import { mkdirSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { cacheFolder } from "../../base/locations.ts";
import { msg } from "../../base/message.ts";
import { type Ended, findProgram, isProgram, programName, runProgram } from "../program.ts";
import type { InstallInputs } from "./install-files.ts";

type OnLine = (line: string) => void;

/** Runs `pip install` for `python`, with the user's index settings. The base interpreter must have pip. */
export function runPip(
  python: string,
  args: string[],
  inputs: InstallInputs,
  onLine?: OnLine,
): Promise<Ended> {
  const { interpreter, settings, signal } = inputs;
  const command = [python, "-I", interpreter.pip ?? "", "install", ...args];
  return runProgram(command, { variables: settings.pip, signal, guard: interpreter.python, onLine });
}

/** The user's uv, else ours, fetched once with pip: that takes less time than it saves on the first install. */
export async function obtainUv(inputs: InstallInputs): Promise<string | undefined> {
  const { interpreter, workFolder, onProgress } = inputs;
  const kept = join(cacheFolder(), "tools", `${process.platform}-${process.arch}`, programName("uv"));
  const present = findProgram("uv") ?? [kept].find(isProgram);
  if (present || !interpreter.pip) return present;

  onProgress?.("Fetching the installer uv", msg("install/uv"));
  const target = join(workFolder, "uv");
  const flags = ["--only-binary=:all:", "--no-deps", "--no-compile", "--no-cache-dir", "--retries=1"];
  await runPip(interpreter.python, [...flags, "--target", target, "uv<1"], inputs);
  const fetched = ["bin", "Scripts"].map((folder) => join(target, folder, programName("uv"))).find(isProgram);
  if (!fetched) return undefined;
  mkdirSync(dirname(kept), { recursive: true });
  renameSync(fetched, kept);
  return kept;
}

/** Runs a uv command with the requirements file as its next argument, and the user's index settings. */
export function runUv(command: string[], inputs: InstallInputs, onLine?: OnLine): Promise<Ended> {
  const { interpreter, settings, requirementsFile, constraintsFile, signal } = inputs;
  const variables = {
    ...settings.uv,
    // A user's choice of symbolic links would lead outside what student code may read.
    UV_LINK_MODE: process.platform === "darwin" ? "clone" : "hardlink",
    UV_PYTHON_DOWNLOADS: "never",
    ...(inputs.requirements.some(({ isOwnIndex }) => isOwnIndex) && { UV_INDEX_STRATEGY: "first-index" }),
  };
  const files = [requirementsFile, "-c", constraintsFile];
  return runProgram([...command, ...files, ...(settings.noIndex ? ["--no-index"] : [])], {
    variables,
    signal,
    guard: interpreter.python,
    onLine,
  });
}
