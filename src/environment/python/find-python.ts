import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { CheckerError } from "../../base/errors.ts";
import { findProgram, isProgram, programName, searchPath } from "../program.ts";
import { describeInterpreter, type Interpreter, type Unusable } from "./interpreter.ts";
import { fits, minorOf, OLDEST_MINOR } from "./versions.ts";

const DEFAULT_NAME = "python3";

function newestFirst(folder: string, names = /\d/): string[] {
  try {
    const padded = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(6, "0"));
    return readdirSync(folder)
      .filter((name) => names.test(name))
      .sort((a, b) => (padded(a) < padded(b) ? 1 : -1))
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** The default interpreter first, then those that runners, pyenv, uv and installers put elsewhere. */
function* candidates(): Generator<string | undefined> {
  yield findProgram(DEFAULT_NAME);
  yield findProgram("python");
  const { RUNNER_TOOL_CACHE, PYENV_ROOT, XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  const installations = [
    ...(RUNNER_TOOL_CACHE ? newestFirst(join(RUNNER_TOOL_CACHE, "Python")) : []).map((folder) =>
      join(folder, process.arch),
    ),
    ...newestFirst(join(PYENV_ROOT || join(homedir(), ".pyenv"), "versions"), /^3\.[\d.]+$/),
    ...newestFirst(join(XDG_DATA_HOME || join(homedir(), ".local", "share"), "uv", "python"), /^cpython-/),
    ...(LOCALAPPDATA ? newestFirst(join(LOCALAPPDATA, "Programs", "Python")) : []),
  ];
  for (const folder of installations)
    yield join(folder, process.platform === "win32" ? programName("python") : "bin/python3");
  for (const folder of searchPath()) yield* newestFirst(folder, /^python3(\.\d+)?(\.exe)?$/);
}

async function tryProgram(
  program: string,
  wanted?: string,
  signal?: AbortSignal,
): Promise<Interpreter | Unusable> {
  const interpreter = await describeInterpreter(program, signal);
  if (typeof interpreter === "string") return interpreter;
  const { implementation, version } = interpreter;
  if (implementation !== "cpython") return `is ${implementation}, not CPython`;
  if (minorOf(version) < OLDEST_MINOR) return `is Python ${version}, which is too old`;
  return (await fits(version, wanted)) ? interpreter : `is Python ${version}`;
}

/** A CPython in the range `wanted`. A `python` other than the default name is the only one tried. */
export async function findPython(
  wanted?: string,
  python?: string,
  signal?: AbortSignal,
): Promise<Interpreter> {
  const chosen = python === DEFAULT_NAME ? undefined : python;
  const programs = chosen
    ? [basename(chosen) === chosen ? findProgram(chosen) : resolve(chosen)]
    : candidates();
  const rejected = new Map<string, Unusable>();
  for (const program of programs) {
    if (!program || rejected.has(program) || !isProgram(program)) continue;
    const found = await tryProgram(program, wanted, signal);
    if (typeof found !== "string") return found;
    rejected.set(program, found);
  }
  const reasons = [...rejected].map(([program, reason]) => `  ${program} ${reason}`);
  if (reasons.length === 0) reasons.push(`  There is no program ${chosen ?? `${DEFAULT_NAME} on PATH`}.`);
  throw new CheckerError(
    [
      `This exercise needs Python ${wanted ? `${wanted} (python.version in the manifest)` : `3.${OLDEST_MINOR} or later`}.`,
      ...reasons,
      "Install a version that fits (in a workflow, with actions/setup-python), or name one with the python option.",
    ].join("\n"),
  );
}
