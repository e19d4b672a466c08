import { readFileSync } from "node:fs";
import { quote } from "shell-quote";
import { start } from "../__tests__/support/cli.ts";
import { shorten } from "../src/base/prose.ts";
import { type Peaks, watchMemory } from "./memory.ts";

export interface Command {
  argv: [program: string, ...args: string[]];
  cwd: string;
  env?: Record<string, string>;
  /** The exit code that is due; default 0. */
  exit?: number;
}

export interface Timed {
  seconds: number;
  /** Of the process and all that it waited for. */
  cpuSeconds: number;
  stdout: string;
  peaks?: Peaks;
}

/** A line to paste into a shell. */
export function commandLine({ argv, cwd, env = {} }: Command): string {
  const settings = Object.entries(env).map(([name, value]) => `${name}=${quote([value])} `);
  return `cd ${quote([cwd])} && ${settings.join("")}${quote(argv)}`;
}

/** Of all the processes that have ended below this one. */
export function childrenCpuSeconds(): number {
  const [user, system] =
    readFileSync("/proc/self/stat", "utf8").split(") ")[1]?.split(" ").slice(13, 15) ?? [];
  return (Number(user) + Number(system)) / 100;
}

/** Times a whole process. With `sampleMs` it also watches its memory, which takes processor time. */
export async function run(command: Command, sampleMs?: number): Promise<Timed> {
  const { argv, cwd, env, exit = 0 } = command;
  const [started, cpuBefore] = [performance.now(), childrenCpuSeconds()];
  const { child, finished } = start(argv[0], argv.slice(1), { cwd, env });
  const stopWatching = sampleMs ? watchMemory(child.pid, sampleMs) : undefined;
  const { code, stdout, stderr } = await finished.finally(stopWatching);
  const seconds = (performance.now() - started) / 1000;
  if (code === exit)
    return { seconds, cpuSeconds: childrenCpuSeconds() - cpuBefore, stdout, peaks: stopWatching?.() };
  throw new Error(
    `Exit code ${code}, not ${exit}: ${commandLine(command)}\n${shorten(stdout + stderr, 4000)}`,
  );
}
