import { join } from "node:path";
import { cacheFolder } from "../../base/locations.ts";
import { readStored, storeIfPossible } from "../../base/stored.ts";
import type { Worker } from "./worker.ts";
import { WorkerPool } from "./worker-pool.ts";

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
