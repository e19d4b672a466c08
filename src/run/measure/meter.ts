import type { ExpressionCheck } from "../../manifest/manifest.ts";
import type { LoadedFile } from "../loaded-file.ts";
import type { RequestOf } from "../protocol/request-schema.ts";
import { hasFailed } from "../protocol/step.ts";
import type { Measured } from "./measured-schema.ts";
import type { MeasurementFailure, MeterReading } from "./measurements.ts";

type MeterOrder = Pick<RequestOf<"measure">, "what"> & Partial<RequestOf<"measure">>;
type MeterResult =
  { measured: Measured; failure?: undefined } | { measured?: undefined; failure: MeasurementFailure };
type TimedReading = MeterReading & { setupSeconds?: number };

const FIGURES = { time: "seconds", steps: "steps", peak: "peak" } as const;
/** How many times slower code may be under a tracer, or on a busy machine. */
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
  readonly #check: ExpressionCheck;
  readonly #libraries: string[];

  constructor(loaded: LoadedFile, check: ExpressionCheck, libraries: string[] = []) {
    this.#loaded = loaded;
    this.#check = check;
    this.#libraries = libraries;
    this.mostSeconds = Math.max(2 * check.limits.time, LEAST_SECONDS);
  }

  async take(order: MeterOrder): Promise<MeterResult> {
    const { setup, expression, stdin, limits, budget } = this.#check;
    const isTraced = order.what !== "time";
    const request: RequestOf<"measure"> = {
      op: "measure",
      setup,
      expression,
      libraries: this.#libraries,
      baseline: budget?.speedup?.over,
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

  /** The one figure that an order gives. */
  async read(what: keyof typeof FIGURES, order: Partial<MeterOrder> = {}): Promise<TimedReading> {
    const { measured, failure } = await this.take({ ...order, what });
    if (failure) return failure;
    const { [FIGURES[what]]: amount, isCutShort, setupSeconds } = measured;
    return amount === undefined ? {} : { amount, isCutShort, setupSeconds };
  }
}
