import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export class Cancelled extends Error {
  readonly exitCode: number;

  constructor(signal: (typeof SIGNALS)[number]) {
    super(`Stopped by ${signal}.`);
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** Aborts with `Cancelled` on Ctrl-C or a cancelled job, so that the run can clean up. A second Ctrl-C ends it at once. */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  const received = new Set<string>();
  for (const signal of SIGNALS) {
    // Not `once`: while a lock is held, its library ends the process on a signal that has no other listener.
    process.on(signal, () => {
      const cancelled = new Cancelled(signal);
      if (received.has(signal)) process.exit(cancelled.exitCode);
      received.add(signal);
      controller.abort(cancelled);
    });
  }
  return controller.signal;
}
