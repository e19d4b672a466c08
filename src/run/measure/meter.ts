import type { EvalCheck } from "../../manifest/manifest.ts";
import { hasFailed, type LoadedFile } from "../loaded-file.ts";
import type { Measuring } from "../protocol/request.ts";
import type { Measured } from "./measured-schema.ts";
import type { MeasurementFailure, Reading } from "./measurements.ts";

type Order = Pick<Measuring, "what"> & Partial<Measuring>;
type Taken =
  { measured: Measured; failure?: undefined } | { measured?: undefined; failure: MeasurementFailure };

/** How many times slower a tracer may make code, and a busy machine anything. */
const TRACING_FACTOR = 30;
const BUSY_FACTOR = 5;
const LEAST_SECONDS = 10;
/** `tracemalloc` keeps a record of every object. */
const MEMORY_FACTOR = 3;

/** Measures a check's expression, each time from the loaded state. */
export class Meter {
  /** The CPU time after which an untraced call is given up. */
  readonly mostSeconds: number;
  readonly #loaded: LoadedFile;
  readonly #check: EvalCheck;
  readonly #libraries: string[];

  constructor(loaded: LoadedFile, check: EvalCheck, libraries: string[] = []) {
    this.#loaded = loaded;
    this.#check = check;
    this.#libraries = libraries;
    this.mostSeconds = Math.max(2 * check.limits.time, LEAST_SECONDS);
  }

  async take(order: Order): Promise<Taken> {
    const { setup, expression, stdin, limits, budget } = this.#check;
    const isTraced = order.what !== "time";
    const request: Measuring = {
      op: "measure",
      setup,
      expression,
      libraries: this.#libraries,
      n: budget?.growth?.sizes[0],
      mostSeconds: isTraced ? TRACING_FACTOR * limits.time + LEAST_SECONDS : this.mostSeconds,
      ...order,
    };
    const time = this.mostSeconds + BUSY_FACTOR * request.mostSeconds;
    const memory = limits.memory * (isTraced ? MEMORY_FACTOR : 1.5);
    const { step, reply } = await this.#loaded.isolated({ ...request, stdin }, { ...limits, time, memory });
    const { measured, inSetup } = reply;
    if (measured && !measured.blindSpot && !hasFailed(step)) return { measured };
    const { isBaseline, n } = request;
    return { failure: { step, blindSpot: measured?.blindSpot, inSetup, isBaseline, n } };
  }

  async #read(
    figure: "seconds" | "steps" | "peak",
    order: Order,
  ): Promise<Reading & { setupSeconds?: number }> {
    const { measured, failure } = await this.take(order);
    if (failure) return failure;
    const { [figure]: amount, isCutShort, setupSeconds } = measured;
    return amount === undefined ? {} : { amount, isCutShort, setupSeconds };
  }

  time(order: Partial<Measuring>): Promise<Reading & { setupSeconds?: number }> {
    return this.#read("seconds", { ...order, what: "time" });
  }

  steps(order: Partial<Measuring> & { mostSteps: number }): Promise<Reading> {
    return this.#read("steps", { ...order, what: "steps" });
  }

  peak(order: Partial<Measuring> = {}): Promise<Reading> {
    return this.#read("peak", { ...order, what: "peak" });
  }
}
