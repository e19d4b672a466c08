import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { CheckerError } from "../../base/errors.ts";
import { shippedPath } from "../../base/locations.ts";
import { msg } from "../../base/message.ts";
import { counted, formatSeconds, listed, shorten } from "../../base/prose.ts";
import type { Environment } from "../environment.ts";
import { runProgram } from "../program.ts";
import { askInterpreter } from "../python/interpreter.ts";
import { nameOf } from "../requirements/requirement.ts";
import { concessionNotes } from "./give-way.ts";
import { installFailure } from "./install-failure.ts";
import { type InstallInputs, type InstallRequest, withInstallInputs } from "./install-files.ts";
import { obtainUv, runPip, runUv } from "./uv.ts";

/** uv's failures that pip would only repeat. For others, such as a certificate, pip gets its turn. */
const PACKAGE_ERROR = /No solution found|Failed to build|Couldn't parse requirement|Hash mismatch/i;
const PROGRESS = /^(?:Downloading|Building|Collecting) [\w.-]+(?=$|[\s<>=!~[])(?: \([\d.]+ ?\w+\))?/;

function progressOf({ onProgress }: InstallRequest): (line: string) => void {
  return (line) => {
    const step = PROGRESS.exec(line.trim())?.[0];
    if (step) onProgress?.(step);
  };
}

async function runOrFail(
  command: string[],
  { interpreter, signal }: InstallRequest,
  failure: string,
): Promise<void> {
  const { ok, output } = await runProgram(command, { signal, guard: interpreter.python });
  if (!ok) throw new CheckerError(`${failure}\n${shorten(output.trim(), 2000)}`);
}

/** pip takes the highest version of all its indexes, which may be somebody else's package. */
const ownIndexOf = ({ requirements }: InstallRequest) => requirements.find(({ isOwnIndex }) => isOwnIndex);

async function installWithUv(inputs: InstallInputs, python: string): Promise<"uv" | undefined> {
  const uv = await obtainUv(inputs);
  if (!uv) return undefined;
  const command = [uv, "pip", "install", "--python", python, "-r"];
  const { ok, output } = await runUv(command, inputs, progressOf(inputs));
  if (!ok && (PACKAGE_ERROR.test(output) || !inputs.interpreter.pip || ownIndexOf(inputs)))
    throw installFailure(inputs, "uv", output);
  return ok ? "uv" : undefined;
}

async function installWithPip(inputs: InstallInputs, python: string): Promise<"pip"> {
  const { interpreter, requirementsFile, constraintsFile, onProgress } = inputs;
  if (!interpreter.pip) {
    throw new CheckerError(
      `There is no uv on PATH and ${interpreter.python} has no pip. ` +
        "Install either; on Debian and Ubuntu, the package python3-venv will do.",
    );
  }
  const ownIndex = ownIndexOf(inputs);
  if (ownIndex)
    throw new CheckerError(
      `The index in ${ownIndex.origin} needs uv, which could not be fetched. Install uv.`,
    );
  onProgress?.("Installing with pip", msg("install/pip"));
  const args = ["--no-compile", "-r", requirementsFile, "-c", constraintsFile];
  const { ok, output } = await runPip(python, args, inputs, progressOf(inputs));
  if (!ok) throw installFailure(inputs, "pip", output);
  return "pip";
}

async function precompile(request: InstallRequest, folder: string): Promise<void> {
  const parts = Math.min(availableParallelism(), 8);
  const script = shippedPath("environment/install/precompile.py");
  const command = [request.interpreter.python, "-I", "-S", script, folder];
  const compilePart = (_: unknown, part: number): Promise<void> =>
    runOrFail([...command, `${part}`, `${parts}`], request, "Could not compile the packages' bytecode.");
  await Promise.all(Array.from({ length: parts }, compilePart));
}

/** Makes a virtual environment in `folder` that holds the requirements and nothing of the base interpreter's. */
export async function buildEnvironment(request: InstallRequest, folder: string): Promise<Environment> {
  const { interpreter, requirements, onProgress, signal } = request;
  const started = performance.now();
  const python = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  await runOrFail(
    [interpreter.base, "-I", "-m", "venv", "--without-pip", folder],
    request,
    `${interpreter.python} could not make a virtual environment.`,
  );
  if (requirements.length === 0)
    return { python, version: interpreter.version, packages: {}, installer: "venv" };

  const names = new Set(requirements.flatMap((line) => (line.isConstraint ? [] : (nameOf(line) ?? []))));
  const what = names.size > 0 && names.size <= 8 ? listed([...names]) : "the requirements";
  onProgress?.(
    `Installing ${what} for Python ${interpreter.version}; later runs reuse this`,
    msg("install/begun", { version: interpreter.version }),
  );
  const { installer, notes } = await withInstallInputs(request, dirname(folder), async (inputs) => ({
    installer: (await installWithUv(inputs, python)) ?? (await installWithPip(inputs, python)),
    notes: concessionNotes(inputs.concessions),
  }));

  onProgress?.("Compiling bytecode", msg("install/compiling"));
  const [built] = await Promise.all([askInterpreter(python, signal), precompile(request, folder)]);
  if (typeof built === "string") throw new CheckerError(`With the requirements installed, Python ${built}`);
  const seconds = formatSeconds((performance.now() - started) / 1000);
  const count = Object.keys(built.packages).length;
  onProgress?.(
    `Installed ${counted(count, "package")} in ${seconds}`,
    msg("install/done", { count, seconds }),
  );
  return {
    python,
    version: built.version,
    packages: built.packages,
    installer,
    ...(notes.length > 0 && { notes }),
  };
}
