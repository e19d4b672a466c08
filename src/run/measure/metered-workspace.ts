import { Workspace } from "../process/workspace.ts";

const LEAST_SECONDS = 300;

/** Stops the run's clock while a check is measured, so that a slow profile costs later checks nothing. */
export class MeteredWorkspace extends Workspace {
  /** For measuring one check: as long as the whole run may take. */
  readonly #allowance = Math.max(super.secondsLeft, LEAST_SECONDS);
  #pausedSeconds = 0;
  #leftAtPause?: number;

  override get secondsLeft(): number {
    if (this.#leftAtPause === undefined) return super.secondsLeft + this.#pausedSeconds;
    return this.#allowance - (this.#leftAtPause - super.secondsLeft);
  }

  async measuring<Result>(work: () => Promise<Result>): Promise<Result> {
    const left = super.secondsLeft;
    this.#leftAtPause = left;
    try {
      return await work();
    } finally {
      this.#pausedSeconds += left - super.secondsLeft;
      this.#leftAtPause = undefined;
    }
  }
}
