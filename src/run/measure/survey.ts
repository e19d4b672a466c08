import type { GrowthClass } from "../../manifest/manifest.ts";
import { type Curve, type GrowthPoint, isFigure, least, type Mishap } from "./measurements.ts";
import type { Meter } from "./meter.ts";
import {
  type Axis,
  axisOverBudget,
  CLASSES,
  excess,
  STEEP,
  samplesOf,
  type Trend,
  trendOf,
} from "./trend.ts";

type Point = GrowthPoint & { setupSeconds: number; repeats: number };

/** Beyond this many steps a call is long enough to time, unless the steps themselves look too steep. */
const MOST_STEPS = { usually: 200_000, ifSteep: 2_000_000 };
/** CPU seconds. */
export const SLOW = 0.25;
/** For each unit of allowed work. A buffer that doubles copies less, but in leaps that look like growth. */
const FEW_COPIES = 4;

/** Long runs vary less, and repeating them is dear. */
function repeatsFor({ n, seconds: { amount } }: Point, { top, verdict, isSteep }: Trend): number {
  // The smaller sizes decide nothing, but the curve that the student sees should be of one piece.
  if (!top.some((sample) => sample.n === n)) return Number(verdict === "over" && amount < SLOW / 100);
  if (verdict === "over") return amount > 2 * SLOW ? 1 : amount > SLOW / 5 ? 2 : 3;
  return isSteep && amount < 4 * SLOW ? 4 : 1;
}

/** The points of a growth curve as they are being measured. */
export class Survey {
  readonly points: Point[] = [];
  traced: Curve["traced"];
  readonly #meter: Meter;
  readonly #allowed: GrowthClass;

  constructor(meter: Meter, allowed: GrowthClass) {
    this.#meter = meter;
    this.#allowed = allowed;
  }

  get timeTrend(): Trend {
    return trendOf(this.points, "seconds", this.#allowed);
  }

  endsSteeply(axis: Axis, leastExcess = STEEP): boolean {
    const [from, to] = samplesOf(this.points, axis, this.#allowed).slice(-2);
    return from !== undefined && to !== undefined && excess(from, to, this.#allowed) >= leastExcess;
  }

  /** The CPU seconds that size `n` will take with its setup, if the cost goes on rising as it has. */
  forecast(n: number): number {
    const cost = ({ seconds, setupSeconds }: Point): number => seconds.amount + setupSeconds;
    const last = this.points.at(-1);
    const before = this.points.at(-2) ?? last;
    if (!last || !before) return 0;
    const power = Math.log(cost(last) / cost(before)) / Math.log(last.n / before.n);
    return cost(last) * (n / last.n) ** Math.max(power || 1, 1);
  }

  /** Long enough for growth to show that is more than a whole power too steep. */
  patienceFor(n: number): number {
    const { at } = CLASSES[this.#allowed];
    const last = this.points.findLast((point) => point.n < n);
    if (!last) return this.#meter.mostSeconds;
    const steep = 1.5 * last.seconds.amount * (at(n) / at(last.n)) * (n / last.n);
    return Math.min(Math.max(steep, 1), this.#meter.mostSeconds);
  }

  async add(
    n: number,
    { isCounted = true, mostSeconds = this.patienceFor(n) } = {},
  ): Promise<Mishap | undefined> {
    const seconds = await this.#meter.time({ n, mostSeconds });
    if (!isFigure(seconds)) return seconds;
    const point: Point = { n, seconds, setupSeconds: seconds.setupSeconds ?? 0, repeats: 0 };
    const smaller = this.points.filter((other) => other.n < n);
    if (isCounted && smaller.every(({ steps }) => steps && !steps.isCutShort)) {
      const mostSteps = MOST_STEPS[this.endsSteeply("steps") ? "ifSteep" : "usually"];
      const steps = await this.#meter.steps({ n, mostSteps, mostSeconds: 1 + mostSeconds });
      point.steps = isFigure(steps) ? steps : undefined;
    }
    this.points.splice(smaller.length, this.points[smaller.length]?.n === n ? 1 : 0, point);
    return undefined;
  }

  /** A library's cost for each call can hide its copying from the clock, up to huge sizes. */
  async countCopies(): Promise<void> {
    const { at } = CLASSES[this.#allowed];
    const { top } = this.timeTrend;
    for (const point of this.points.filter(({ n }) => top.some((sample) => sample.n === n)).reverse()) {
      const mostSeconds = 1 + 3 * point.seconds.amount;
      const { measured } = await this.#meter.take({ what: "lines", n: point.n, mostSeconds });
      const amount = measured?.lines?.reduce((sum, { copied }) => sum + copied, 0) ?? 0;
      if (measured?.isCutShort || amount <= FEW_COPIES * at(point.n)) return;
      point.copies = { amount };
    }
  }

  /** Times the deciding sizes again, in turns, until the trend is fine or has held up. */
  async #repeat(): Promise<void> {
    while ((axisOverBudget(this, this.#allowed) ?? "seconds") === "seconds") {
      const trend = this.timeTrend;
      const due = this.points.filter((point) => point.repeats < repeatsFor(point, trend));
      if (trend.verdict === "within" || due.length === 0) return;
      for (const point of due) {
        const mostSeconds = point.seconds.isCutShort ? point.seconds.amount : this.#meter.mostSeconds;
        const again = await this.#meter.time({ n: point.n, warm: true, mostSeconds });
        if (isFigure(again)) point.seconds = least(point.seconds, again);
        point.repeats++;
      }
    }
  }

  /** Measures what it takes to say so of the present points. */
  async isOver(): Promise<boolean> {
    await this.#repeat();
    if (!axisOverBudget(this, this.#allowed)) return false;
    const point = this.points.findLast(({ seconds }) => seconds.amount < SLOW) ?? this.points[0];
    if (point && !this.traced) {
      const { measured } = await this.#meter.take({ what: "lines", n: point.n, mostSeconds: 2 * SLOW });
      this.traced = measured?.lines && { n: point.n, lines: measured.lines };
    }
    return axisOverBudget(this, this.#allowed) !== undefined;
  }
}
