// Peak memory of a running program, from Linux's /proc.
import { readdirSync, readFileSync } from "node:fs";
import { sum } from "./statistics.ts";

export interface Peaks {
  /** All its processes at one time. Pages that its descendants share are counted once. */
  total: number;
  /** The process that was started. */
  own: number;
  /** The largest Python that it started itself. */
  worker: number;
}

/** A process may end at any moment. */
function unlessEnded<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const readProc = (path: string): string => unlessEnded(() => readFileSync(`/proc/${path}`, "utf8")) ?? "";

const bytesOf = (field: string, text: string): number =>
  1024 * Number(new RegExp(`^${field}:\\s*(\\d+)`, "m").exec(text)?.[1] ?? 0);

function childrenOf(pid: string): string[] {
  const threads = unlessEnded(() => readdirSync(`/proc/${pid}/task`)) ?? [];
  return threads.flatMap((id) => readProc(`${pid}/task/${id}/children`).match(/\d+/g) ?? []);
}

/** The proportional set size of a process and its descendants. */
function sharesOf(pid: string): number {
  // Only root may read the share of a process that protects itself from its children.
  const share =
    bytesOf("Pss", readProc(`${pid}/smaps_rollup`)) || bytesOf("VmRSS", readProc(`${pid}/status`));
  return share + sum(childrenOf(pid).map(sharesOf));
}

/** Samples until the returned function is called. */
export function watchMemory(pid: number | undefined, everyMs: number): () => Peaks {
  const peaks = { total: 0, own: 0, worker: 0 };
  const timer = setInterval(() => {
    const status = readProc(`${pid}/status`);
    const children = childrenOf(String(pid));
    const workers = children
      .map((id) => readProc(`${id}/status`))
      .filter((text) => /^Name:\spython/.test(text));
    peaks.own = Math.max(peaks.own, bytesOf("VmHWM", status));
    peaks.worker = Math.max(peaks.worker, ...workers.map((text) => bytesOf("VmHWM", text)));
    // The first process counts in full, or a Node would be let off the pages that it shares with this one.
    peaks.total = Math.max(peaks.total, peaks.own, bytesOf("VmRSS", status) + sum(children.map(sharesOf)));
  }, everyMs);
  return () => {
    clearInterval(timer);
    return peaks;
  };
}
