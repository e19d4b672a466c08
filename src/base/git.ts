import { execFile, spawnSync } from "node:child_process";
import { CheckerError, messageOf } from "./errors.ts";

export interface GitOptions {
  cwd: string;
  /** In place of the checker's own environment. */
  env?: NodeJS.ProcessEnv;
  input?: string;
  signal?: AbortSignal;
}

export interface GitResult {
  status: number;
  stdout: string;
  stderr: string;
}

const LIMITS = { timeout: 120_000, maxBuffer: 2 ** 28 };

const unfinished = (error: unknown): CheckerError =>
  new CheckerError(`git did not finish: ${messageOf(error).split("\n")[0]}`);

/** Runs git to its end. `undefined` means that git is not installed; a failing status is no error. */
export function runGit(args: string[], { input, ...options }: GitOptions): Promise<GitResult | undefined> {
  return new Promise((resolve, reject) => {
    const child = execFile("git", args, { ...options, ...LIMITS }, (error, stdout, stderr) => {
      const status = error ? error.code : 0;
      if (typeof status === "number") resolve({ status, stdout, stderr });
      else if (status === "ENOENT") resolve(undefined);
      else reject(options.signal?.reason ?? unfinished(error));
    });
    // git may end before it has read its input.
    child.stdin?.on("error", () => {}).end(input);
  });
}

/** `runGit` for a command that has nothing else to do meanwhile. */
export function runGitSync(args: string[], options: Omit<GitOptions, "signal">): GitResult | undefined {
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    ...options,
    ...LIMITS,
    encoding: "utf8",
  });
  if (status !== null) return { status, stdout, stderr };
  if (error && "code" in error && error.code === "ENOENT") return undefined;
  throw unfinished(error ?? "it was killed");
}
