import { join } from "node:path";
import { cacheFolder } from "../../base/locations.ts";
import { readStored, storeIfPossible } from "../../base/stored.ts";
import { Worker } from "./worker.ts";

/** Idle workers beyond this many are closed, oldest first: each holds its libraries in memory. */
const MOST_IDLE_PER_JOB = 3;

/** Keeps workers with their libraries imported, from one submission to the next. */
export class WorkerPool {
  readonly #kinds = new Map<Worker, string>();
  readonly #idle: Worker[] = [];
  #mostBusy = 0;
  /** Parts of the probe that only some submissions need. They are worth importing once for a whole class. */
  probeModules: string[] = [];

  take(python: string, preload: string[]): Worker {
    const kind = JSON.stringify([python, preload]);
    const index = this.#idle.findLastIndex((idle) => idle.isAlive && this.#kinds.get(idle) === kind);
    const worker = (index < 0 ? undefined : this.#idle.splice(index, 1)[0]) ?? new Worker(python, preload);
    this.#kinds.set(worker, kind);
    this.#mostBusy = Math.max(this.#mostBusy, this.#kinds.size - this.#idle.length);
    return worker;
  }

  async giveBack(worker: Worker): Promise<void> {
    if (!worker.isAlive) return this.#retire(worker);
    this.#idle.push(worker);
    const surplus = this.#idle.splice(0, this.#idle.length - MOST_IDLE_PER_JOB * this.#mostBusy);
    await Promise.all(surplus.map((idle) => this.#retire(idle)));
  }

  #retire(worker: Worker): Promise<void> {
    this.#kinds.delete(worker);
    return worker.close();
  }

  /** Tells the idle workers to end. `close` must still follow. */
  dismiss(): void {
    for (const idle of this.#idle) idle.dismiss();
  }

  async close(): Promise<void> {
    await Promise.all(this.#idle.splice(0).map((idle) => this.#retire(idle)));
  }
}

interface LastRun {
  call: string;
  python: string;
  preload: string[];
}

/**
 * A pool that starts Python while the manifest is still being read, on the guess that a repeated
 * call needs the worker it needed last time. A wrong guess is simply never taken from the pool.
 */
export class HeadStartPool extends WorkerPool {
  readonly #path = join(cacheFolder(), "last-run.json");
  readonly #call: string;
  readonly #last?: LastRun;

  constructor(call: unknown[]) {
    super();
    this.#call = JSON.stringify(call);
    try {
      this.#last = readStored<LastRun>(this.#path);
      if (this.#last?.call === this.#call)
        void this.giveBack(super.take(this.#last.python, this.#last.preload));
    } catch {
      // If the cause matters, the run itself will meet it and say so.
    }
  }

  override take(python: string, preload: string[]): Worker {
    const worker = super.take(python, preload);
    const run = JSON.stringify({ call: this.#call, python, preload } satisfies LastRun);
    if (run !== JSON.stringify(this.#last)) storeIfPossible(this.#path, run);
    return worker;
  }
}
