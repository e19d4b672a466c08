import { Workspace } from "../workspace.ts";

/**
 * Measuring has a deadline of its own, as long as the run's. However slow a profile is, it takes no
 * time from the checks after it.
 */
export class MeteredWorkspace extends Workspace {
  #measuredSeconds = 0;
  /** While measuring: what the run's deadline had left when that began. */
  #leftAtPause?: number;
  readonly #allowance = super.secondsLeft;

  override get secondsLeft(): number {
    if (this.#leftAtPause === undefined) return super.secondsLeft + this.#measuredSeconds;
    return this.#allowance - this.#measuredSeconds - (this.#leftAtPause - super.secondsLeft);
  }

  async measuring<Result>(work: () => Promise<Result>): Promise<Result> {
    const left = super.secondsLeft;
    this.#leftAtPause = left;
    try {
      return await work();
    } finally {
      this.#measuredSeconds += left - super.secondsLeft;
      this.#leftAtPause = undefined;
    }
  }
}
