// Measures a growth curve: once at each size, and more only where that leaves a doubt.
import type { Budget, GrowthClass } from "../../manifest/manifest.ts";
import type { TracedLine } from "./measured-schema.ts";
import { type Curve, type GrowthPoint, isFigure, type Mishap } from "./measurements.ts";
import type { Meter } from "./meter.ts";
import { least } from "./race.ts";
import { axisOverBudget, CLASSES, excess, STEEP, samplesOf, trendOf } from "./trend.ts";

type Point = GrowthPoint & { setupSeconds: number; repeats: number };

/** Beyond this many steps a call is long enough to time, unless the steps themselves look too steep. */
const MOST_STEPS = { usually: 200_000, ifSteep: 2_000_000 };
const REPEATS = { doubtful: 1, over: 3, ifSlow: 1 };
/** In CPU seconds. */
const TOO_SHORT = 0.0005;
const SLOW = 0.25;
const FURTHER = { onTheOffChance: 0.15, onSuspicion: 3 };
const FARTHEST = 64;
const HIDDEN_LOOPS = ["membership", "list-front", "list-copy", "array-copy"];

/** A line goes through a long sequence so often that the work cannot stay within the class. */
function hidesLoop(lines: TracedLine[], n: number, allowed: GrowthClass): boolean {
  return lines.some(
    ({ hits, pattern: { kind = "", items = 0 } = {} }) =>
      HIDDEN_LOOPS.includes(kind) && items >= n / 8 && hits * items > 4 * CLASSES[allowed].at(n),
  );
}

class Survey {
  readonly points: Point[] = [];
  readonly #meter: Meter;
  readonly #allowed: GrowthClass;

  constructor(meter: Meter, allowed: GrowthClass) {
    this.#meter = meter;
    this.#allowed = allowed;
  }

  get isOver(): boolean {
    return axisOverBudget(this, this.#allowed) !== undefined;
  }

  #endsSteeply(axis: "steps" | "seconds"): boolean {
    const [from, to] = samplesOf(this.points, axis, this.#allowed).slice(-2);
    return from !== undefined && to !== undefined && excess(from, to, this.#allowed) >= STEEP;
  }

  /** The CPU seconds that size `n` will take, if the cost goes on rising as it has. */
  #forecast(n: number, cost = (point: Point) => point.seconds.amount): number {
    const last = this.points.at(-1);
    const before = this.points.at(-2) ?? last;
    if (!last || !before) return 0;
    const power = Math.log(cost(last) / cost(before)) / Math.log(last.n / before.n);
    return cost(last) * (n / last.n) ** Math.max(power || 1, 1);
  }

  /** Enough for growth well over a whole power too steep to show. */
  #patienceFor(n: number): number {
    const { at } = CLASSES[this.#allowed];
    const last = this.points.findLast((point) => point.n < n);
    if (!last) return this.#meter.mostSeconds;
    const steep = 1.5 * last.seconds.amount * (at(n) / at(last.n)) * (n / last.n);
    return Math.min(Math.max(steep, 1), this.#meter.mostSeconds);
  }

  async #add(
    n: number,
    { isCounted = true, mostSeconds = this.#patienceFor(n) } = {},
  ): Promise<Mishap | undefined> {
    const seconds = await this.#meter.time({ n, mostSeconds });
    if (!isFigure(seconds)) return seconds;
    const point: Point = { n, seconds, setupSeconds: seconds.setupSeconds ?? 0, repeats: 0 };
    const smaller = this.points.filter((other) => other.n < n);
    if (isCounted && smaller.every(({ steps }) => steps && !steps.isCutShort)) {
      const mostSteps = MOST_STEPS[this.#endsSteeply("steps") ? "ifSteep" : "usually"];
      const steps = await this.#meter.steps({ n, mostSteps, mostSeconds: 1 + mostSeconds });
      point.steps = isFigure(steps) ? steps : undefined;
    }
    this.points.splice(smaller.length, this.points[smaller.length]?.n === n ? 1 : 0, point);
    return undefined;
  }

  /** Times the deciding sizes again, in turns, until the trend is fine or has held up. */
  async #repeat(): Promise<void> {
    while (axisOverBudget(this, this.#allowed) !== "steps") {
      const { verdict, top } = trendOf(this.points, "seconds", this.#allowed);
      if (verdict === "within") return;
      const due = this.points.filter(
        ({ n, seconds, repeats }) =>
          top.some((sample) => sample.n === n) &&
          repeats < REPEATS[seconds.amount > SLOW ? "ifSlow" : verdict],
      );
      if (due.length === 0) return;
      for (const point of due) {
        const mostSeconds = point.seconds.isCutShort ? point.seconds.amount : this.#meter.mostSeconds;
        const again = await this.#meter.time({ n: point.n, warm: true, mostSeconds });
        if (isFigure(again)) point.seconds = least(point.seconds, again);
        point.repeats++;
      }
    }
  }

  /** Decides without the larger sizes if it can, and adds smaller ones where there are too few. */
  async #isOverAlready(): Promise<boolean> {
    for (let tries = 0; tries < 2 && trendOf(this.points, "seconds", this.#allowed).top.length < 3; tries++) {
      const n = Math.floor((this.points[0]?.n ?? 0) / 2);
      if (n < 1 || (await this.#add(n))) break;
    }
    await this.#repeat();
    return this.isOver;
  }

  async climb(sizes: number[]): Promise<Omit<Curve, "points">> {
    const { mostSeconds } = this.#meter;
    for (const n of sizes) {
      const isSuspect = this.points.length === 1 ? this.#forecast(n) > 1 : this.#endsSteeply("seconds");
      if (isSuspect && this.#forecast(n) > SLOW && (await this.#isOverAlready()))
        return { isComplete: false };
      const isCutShort = (): boolean => this.points.at(-1)?.seconds.isCutShort === true;
      const canWaitLonger = this.#patienceFor(n) < mostSeconds;
      let mishap = await this.#add(n);
      if ((mishap || isCutShort()) && (await this.#isOverAlready())) return { isComplete: false };
      if (isCutShort() && canWaitLonger) mishap = await this.#add(n, { mostSeconds });
      if (mishap || isCutShort()) return { isComplete: false, mishap };
    }
    await this.#repeat();
    return { isComplete: true };
  }

  /** At small sizes, the cost of each pass or of the call itself can hide a steeper term. */
  async lookFurther(isSuspect: boolean): Promise<void> {
    const farthest = FARTHEST * (this.points.at(-1)?.n ?? 0);
    for (
      let last = this.points.at(-1);
      last && !last.seconds.isCutShort && !this.isOver;
      last = this.points.at(-1)
    ) {
      const { verdict, mayBeCaches } = trendOf(this.points, "seconds", this.#allowed);
      const isTooShort = last.seconds.amount < TOO_SHORT;
      if (verdict === "within" && !isSuspect && !isTooShort) return;
      const n = last.n * (isTooShort ? 4 : 2);
      const isWorthIt = isSuspect || (verdict === "doubtful" && !mayBeCaches);
      const cost = this.#forecast(n, ({ seconds, setupSeconds }) => seconds.amount + setupSeconds);
      if (
        n > farthest ||
        !Number.isSafeInteger(n) ||
        cost > FURTHER[isWorthIt ? "onSuspicion" : "onTheOffChance"]
      )
        return;
      // The instructor promised nothing for this size, so a failure here is no evidence.
      if (await this.#add(n, { isCounted: false })) return;
      await this.#repeat();
    }
  }

  /** Traces the largest size that is quick to trace. */
  async trace(): Promise<TracedLine[] | undefined> {
    const { n } = this.points.findLast(({ seconds }) => seconds.amount < SLOW) ?? this.points[0] ?? {};
    return (await this.#meter.take({ what: "lines", n, mostSeconds: 2 * SLOW })).measured?.lines;
  }
}

/** `lines` were traced at the first size. */
export async function surveyGrowth(
  meter: Meter,
  { sizes, atMost }: NonNullable<Budget["growth"]>,
  lines: TracedLine[] = [],
): Promise<Curve> {
  const survey = new Survey(meter, atMost);
  const ending = await survey.climb(sizes);
  if (ending.isComplete) await survey.lookFurther(hidesLoop(lines, sizes[0] ?? 1, atMost));
  return { ...ending, points: survey.points, lines: survey.isOver ? await survey.trace() : undefined };
}
