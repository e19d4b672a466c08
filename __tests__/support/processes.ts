import { readdirSync, readFileSync } from "node:fs";

function commandLine(pid: string) {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, "utf8");
  } catch {
    return "";
  }
}

/** The command lines that hold `text`, such as the name of a test's own temporary folder. */
export function processesWith(text: string) {
  return readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .map(commandLine)
    .filter((line) => line.includes(text));
}
