import type { GrowthClass } from "../../manifest/checks.ts";
import type { TracedLine } from "./measured-schema.ts";
import {
  type Curve,
  type GrowthPoint,
  isFigure,
  least,
  type MeasurementFailure,
  type MeterReading,
} from "./measurements.ts";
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

type Counted = keyof typeof FEW;
type SurveyPoint = GrowthPoint & { setupSeconds: number; repeats: number; counted: Set<Counted> };

/** Beyond this many steps a call is long enough to time, unless the steps themselves look too steep. */
const MOST_STEPS = { usually: 200_000, ifSteep: 2_000_000 };
/** CPU seconds. */
export const SLOW = 0.25;
/** Copies allowed for each unit of work. A buffer that doubles copies less, but in leaps that look like growth. */
const FEW_COPIES = 4;
/** Amounts allowed for each item. A pass for each month or week stays below this, and so does a set that grows in leaps. */
const FEW = { scans: 64, bytes: 1024 };
/** No machine fills memory faster. */
const BYTES_PER_SECOND = 100e9;

/** Long runs vary less, and repeating them is slow. */
function repeatsFor({ n, seconds: { amount } }: SurveyPoint, { top, verdict, isSteep }: Trend): number {
  // The smaller sizes decide nothing, but the curve that the student sees should be smooth.
  if (!top.some((sample) => sample.n === n)) return Number(verdict === "over" && amount < SLOW / 100);
  if (verdict === "over") return amount > 2 * SLOW ? 1 : amount > SLOW / 5 ? 2 : 3;
  return isSteep && amount < 4 * SLOW ? 4 : 1;
}

/** The points of a growth curve as they are being measured. */
export class Survey {
  readonly points: SurveyPoint[] = [];
  traced: Curve["traced"];
  readonly #meter: Meter;
  readonly #allowed: GrowthClass;
  readonly #firstLines: TracedLine[];

  constructor(meter: Meter, allowed: GrowthClass, firstLines: TracedLine[]) {
    this.#firstLines = firstLines;
    this.#meter = meter;
    this.#allowed = allowed;
  }

  get timeTrend(): Trend {
    return trendOf(this.points, "seconds", this.#allowed);
  }

  /** No count has proved the curve too steep. */
  get #isUpToTime(): boolean {
    return (axisOverBudget(this, this.#allowed) ?? "seconds") === "seconds";
  }

  /** Largest first. */
  get #deciding(): SurveyPoint[] {
    const { top } = this.timeTrend;
    return this.points.filter(({ n }) => top.some((sample) => sample.n === n)).reverse();
  }

  endsSteeply(axis: Axis, leastExcess = STEEP): boolean {
    const [from, to] = samplesOf(this.points, axis, this.#allowed).slice(-2);
    return from !== undefined && to !== undefined && excess(from, to, this.#allowed) >= leastExcess;
  }

  /** The CPU seconds that size `n` will take with its setup, if the cost goes on rising as it has. */
  forecast(n: number): number {
    const cost = ({ seconds, setupSeconds }: SurveyPoint): number => seconds.amount + setupSeconds;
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
  ): Promise<MeasurementFailure | undefined> {
    const seconds = await this.#meter.read("time", { n, mostSeconds });
    if (!isFigure(seconds)) return seconds;
    const { setupSeconds = 0 } = seconds;
    const point: SurveyPoint = { n, seconds, setupSeconds, repeats: 0, counted: new Set() };
    const smaller = this.points.filter((other) => other.n < n);
    if (isCounted && smaller.every(({ steps }) => steps && !steps.isCutShort)) {
      const mostSteps = MOST_STEPS[this.endsSteeply("steps") ? "ifSteep" : "usually"];
      const steps = await this.#meter.read("steps", { n, mostSteps, mostSeconds: 1 + mostSeconds });
      point.steps = isFigure(steps) ? steps : undefined;
    }
    this.points.splice(smaller.length, this.points[smaller.length]?.n === n ? 1 : 0, point);
    return undefined;
  }

  /** A library's cost for each call can hide its copying from the clock, up to huge sizes. */
  async countCopies(): Promise<void> {
    const { at } = CLASSES[this.#allowed];
    for (const point of this.#deciding) {
      const mostSeconds = 1 + 3 * point.seconds.amount;
      const { measured } = await this.#meter.take({ what: "lines", n: point.n, mostSeconds });
      const amount = measured?.lines?.reduce((sum, { copied }) => sum + copied, 0) ?? 0;
      if (measured?.isCutShort || amount <= FEW_COPIES * at(point.n)) return;
      point.copies = { amount };
    }
  }

  /** Counts at the deciding sizes, unless the largest shows that there is little to count. */
  async #count(
    axis: Counted,
    read: (order: { n: number; mostSeconds: number }) => Promise<MeterReading>,
  ): Promise<void> {
    const points = this.#deciding;
    for (const point of points.length < 3 ? [] : points) {
      if (!point.counted.has(axis)) {
        point.counted.add(axis);
        const count = await read({ n: point.n, mostSeconds: 1 + 3 * point.seconds.amount });
        const few = point === points[0] ? this.#few(axis, point.n) : 0;
        if (isFigure(count) && count.amount > few) point[axis] = count;
      }
      if (!point[axis]) return;
    }
  }

  #few(axis: Counted, n: number): number {
    return FEW[axis] * n ** Math.max(CLASSES[this.#allowed].power, 1);
  }

  /** NumPy takes longer to start on an array than to go through thousands of its items. */
  async #countScans(): Promise<void> {
    if (!this.#firstLines.some(({ hits, scanned }) => hits > 2 && scanned > 0)) return;
    await this.#count("scans", async (order) => {
      const { lines = [], isCutShort } = (await this.#meter.take({ what: "lines", ...order })).measured ?? {};
      return { amount: lines.reduce((sum, { scanned }) => sum + scanned, 0), isCutShort };
    });
  }

  /** Memory that is filled is work done. It has no noise, whereas huge pages bend the time of large arrays. */
  async #measureMemory(): Promise<void> {
    const [largest] = this.#deciding;
    const stepped = this.points.findLast(({ steps }) => steps);
    // Measuring memory is slow for Python loops, and their steps and times are clear enough.
    if (!largest || !stepped?.steps || stepped.steps.isCutShort || stepped.steps.amount >= stepped.n) return;
    if (largest.seconds.amount * BYTES_PER_SECOND < this.#few("bytes", largest.n)) return;
    await this.#count("bytes", (order) => this.#meter.read("peak", order));
  }

  /** Times the deciding sizes again, in turns, until the trend is fine or has held up. */
  async #repeat(): Promise<void> {
    while (this.#isUpToTime) {
      const trend = this.timeTrend;
      const due = this.points.filter((point) => point.repeats < repeatsFor(point, trend));
      if (trend.verdict === "within" || due.length === 0) return;
      for (const point of due) {
        const mostSeconds = point.seconds.isCutShort ? point.seconds.amount : this.#meter.mostSeconds;
        const again = await this.#meter.read("time", { n: point.n, warm: true, mostSeconds });
        if (isFigure(again)) point.seconds = least(point.seconds, again);
        point.repeats++;
      }
    }
  }

  async #widen(): Promise<void> {
    while (axisOverBudget(this, this.#allowed) === "seconds" && this.timeTrend.needsSmaller) {
      if (await this.add(Math.floor((this.points[0]?.n ?? 0) / 2))) return;
      await this.#repeat();
    }
  }

  /** Measures enough to decide whether the present points are over the budget. */
  async isOver(): Promise<boolean> {
    if (this.#isUpToTime) await this.#countScans();
    if (this.#isUpToTime) await this.#measureMemory();
    await this.#repeat();
    await this.#widen();
    const axis = axisOverBudget(this, this.#allowed);
    if (!axis) return false;
    const point = this.points.findLast(({ seconds }) => seconds.amount < SLOW) ?? this.points[0];
    if (point && !this.traced) {
      const trace = async (what: "lines" | "allocations") =>
        (await this.#meter.take({ what, n: point.n, mostSeconds: 2 * SLOW })).measured;
      const lines = (await trace("lines"))?.lines;
      const allocations = axis === "bytes" ? (await trace("allocations"))?.allocations : undefined;
      this.traced = lines && { n: point.n, lines, allocations };
    }
    return axisOverBudget(this, this.#allowed) !== undefined;
  }
}
