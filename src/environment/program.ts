import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join, parse } from "node:path";

export type Variables = Record<string, string | undefined>;

export interface ProgramOptions {
  /** Added to the allow-listed variables. */
  variables?: Variables;
  signal?: AbortSignal;
  onLine?: (line: string) => void;
}

export interface Ended {
  ok: boolean;
  stdout: string;
  /** Both streams as they came, or why the program did not start. */
  output: string;
}

const ALLOWED = new RegExp(
  `^(${[
    "HOME|USER|LOGNAME|LANG|LC_\\w+|TMPDIR|TEMP|TMP|XDG_CONFIG_(HOME|DIRS)|XDG_DATA_HOME",
    "SYSTEMROOT|SYSTEMDRIVE|COMSPEC|PATHEXT|USERPROFILE|(LOCAL)?APPDATA|PROGRAMDATA|PROCESSOR_ARCHITECTURE",
    "(DY)?LD_LIBRARY_PATH|PYTHONUSERBASE|PYENV_(ROOT|VERSION)|(ASDF|MISE)_(DATA_DIR|PYTHON_VERSION)",
    "(HTTPS?|ALL|NO)_PROXY|SSL_CERT_(FILE|DIR)|SSL_CLIENT_CERT|(REQUESTS|CURL)_CA_BUNDLE|GIT_SSL_CAINFO|NETRC",
  ].join("|")})$`,
  "i",
);

/** The user's variables whose names match. */
export function variablesLike(names: RegExp): Variables {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => names.test(name)));
}

/** `PATH` without its relative entries, which would find programs in a student's folder. */
export function searchPath(): string[] {
  return (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
}

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function programName(name: string): string {
  return process.platform === "win32" && !name.endsWith(".exe") ? `${name}.exe` : name;
}

export function findProgram(name: string): string | undefined {
  return searchPath()
    .map((folder) => join(folder, programName(name)))
    .find(isProgram);
}

/**
 * Runs an interpreter or installer. It gets no secret from our environment, and starts at the root
 * of the file system, since uv and version managers obey files in the working folder and above it.
 */
export async function runProgram(command: string[], options: ProgramOptions = {}): Promise<Ended> {
  const { spawn } = await import("node:child_process");
  const { signal, onLine, variables } = options;
  signal?.throwIfAborted();
  const [program = "", ...args] = command;
  const child = spawn(program, args, {
    cwd: parse(process.execPath).root,
    env: { ...variablesLike(ALLOWED), PATH: searchPath().join(delimiter), NO_COLOR: "1", ...variables },
    stdio: ["ignore", "pipe", "pipe"],
    // A group of its own lets an abort reach build scripts too. Without a signal, Ctrl-C does that.
    detached: signal !== undefined && process.platform !== "win32",
  });
  const stop = (): void => {
    try {
      if (child.pid) process.kill(-child.pid, "SIGKILL");
    } catch {
      child.kill("SIGKILL");
    }
  };
  signal?.addEventListener("abort", stop);

  const ended: Ended = { ok: false, stdout: "", output: "" };
  for (const stream of [child.stdout, child.stderr]) {
    let unfinished = "";
    stream.setEncoding("utf8").on("data", (text: string) => {
      if (stream === child.stdout) ended.stdout += text;
      ended.output = (ended.output + text).slice(-100_000);
      const lines = (unfinished + text).split(/\r?\n/);
      unfinished = lines.pop() ?? "";
      for (const line of lines) onLine?.(line);
    });
  }
  ended.ok = await new Promise((resolve) => {
    child.on("close", (status) => resolve(status === 0));
    child.on("error", (error) => {
      ended.output += error.message;
      resolve(false);
    });
  });
  signal?.removeEventListener("abort", stop);
  signal?.throwIfAborted();
  return ended;
}
