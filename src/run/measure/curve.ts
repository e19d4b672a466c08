// Measures a growth curve: once at each size, and more only where that leaves a doubt.
import type { Budget, GrowthClass } from "../../manifest/checks.ts";
import type { TracedLine } from "./measured-schema.ts";
import type { Curve } from "./measurements.ts";
import type { Meter } from "./meter.ts";
import { SLOW, Survey } from "./survey.ts";
import { axisOverBudget, CLASSES, isJudgedByStepsAlone, SUSTAINED, samplesOf } from "./trend.ts";

/** In CPU seconds. */
const TOO_SHORT = 0.0005;
const FURTHER = { withoutSuspicion: 0.15, onSuspicion: 3 };
/** An excess at the curve's end, in powers of n, that is worth a cheap look further. */
const UPTURN = 0.2;
/** A multiple of the manifest's largest size, or a size at which loops in compiled code show. */
const FARTHEST = { factor: 64, size: 4096 };
/** A range of positions that moves with the loop: `a[i:i + w]`, `range(i - w, i)`, `max(0, i - w)` or `a[-w:]`. */
const WINDOW = /\b(\w+)\b[^:,]*[:,] *\1\b|max\(0,|\[-\w+:\]/;
const HIDDEN_LOOPS = ["membership", "list-search", "list-remove", "list-front", "list-copy", "array-copy"];

/** A line goes through a long sequence so often that the work cannot stay within the class. */
function hidesLoop(lines: TracedLine[], n: number, allowed: GrowthClass): boolean {
  return lines.some(
    ({ hits, pattern: { kind = "", items = 0 } = {} }) =>
      HIDDEN_LOOPS.includes(kind) && items >= n / 8 && hits * items > 4 * CLASSES[allowed].at(n),
  );
}

/** Decides without the larger sizes if it can, and adds smaller ones where there are too few. */
async function isOverAlready(survey: Survey): Promise<boolean> {
  for (let tries = 0; tries < 2 && survey.timeTrend.top.length < 3; tries++) {
    const n = Math.floor((survey.points[0]?.n ?? 0) / 2);
    if (n < 1 || (await survey.add(n))) break;
  }
  return survey.isOver();
}

/** Goes through the manifest's sizes, but does not wait for those that could only confirm a failure. */
async function climb(survey: Survey, sizes: number[], mostSeconds: number): Promise<Omit<Curve, "points">> {
  const isCutShort = (): boolean => survey.points.at(-1)?.seconds.isCutShort === true;
  for (const n of sizes) {
    const [first, second] = survey.points;
    const isSuspect = second ? survey.endsSteeply("seconds") : (first?.seconds.amount ?? 0) > 2 * SLOW;
    if (isSuspect && survey.forecast(n) > SLOW && (await isOverAlready(survey))) return { isComplete: false };
    const canWaitLonger = survey.patienceFor(n) < mostSeconds;
    let failure = await survey.add(n);
    if ((failure || isCutShort()) && (await isOverAlready(survey))) return { isComplete: false };
    if (isCutShort() && canWaitLonger) failure = await survey.add(n, { mostSeconds });
    if (failure || isCutShort()) return { isComplete: false, failure };
  }
  return { isComplete: true };
}

/** At small sizes, the cost of each pass or of the call itself can hide a steeper term. */
async function lookFurther(survey: Survey, allowed: GrowthClass, isSuspect: boolean): Promise<void> {
  const largest = survey.points.at(-1)?.n ?? 0;
  const farthest = Math.min(Math.max(FARTHEST.factor * largest, FARTHEST.size), Number.MAX_SAFE_INTEGER);
  while (!(await survey.isOver()) && !isJudgedByStepsAlone(survey, allowed)) {
    const last = survey.points.at(-1);
    if (!last || last.seconds.isCutShort) return;
    const { verdict, mayBeCaches } = survey.timeTrend;
    const fixedCost = Math.min(...survey.points.map(({ seconds }) => seconds.amount));
    const isTooShort = last.seconds.amount < Math.max(TOO_SHORT, 3 * fixedCost);
    if (verdict === "within" && !isSuspect && !isTooShort && !survey.endsSteeply("seconds", UPTURN)) return;
    const n = last.n * (isTooShort ? 4 : 2);
    const isRising = verdict === "doubtful" && (!mayBeCaches || survey.endsSteeply("seconds", SUSTAINED));
    const mostSeconds = FURTHER[isSuspect || isRising ? "onSuspicion" : "withoutSuspicion"];
    if (n > farthest || survey.forecast(n) > mostSeconds) return;
    // The instructor promised nothing for this size, so a failure here is no evidence.
    if (await survey.add(n, { isCounted: false })) return;
  }
}

async function surveyAt(
  meter: Meter,
  sizes: number[],
  allowed: GrowthClass,
  lines: TracedLine[],
): Promise<[Survey, Curve]> {
  const survey = new Survey(meter, allowed, lines);
  const ending = await climb(survey, sizes, meter.mostSeconds);
  if (ending.isComplete) {
    if (lines.some(({ copied }) => copied > 0)) await survey.countCopies();
    await lookFurther(survey, allowed, hidesLoop(lines, sizes[0] ?? 1, allowed));
  }
  return [survey, { ...ending, points: survey.points, traced: survey.traced }];
}

/** A sliding window grows with n until it is full, so only larger sizes show that its cost levels off. */
async function beyondWindow(meter: Meter, curve: Curve, allowed: GrowthClass): Promise<Curve | undefined> {
  const [axis, last, lines = []] = [axisOverBudget(curve, allowed), curve.points.at(-1), curve.traced?.lines];
  const hasWindow = lines.some(({ source = "" }) => WINDOW.test(source));
  if (!axis || !last || last.seconds.amount > SLOW / 2 || !hasWindow) return undefined;
  const sizes = [4, 8, 16].map((factor) => factor * last.n);
  const [survey, further] = await surveyAt(meter, sizes, allowed, lines);
  if (!further.isComplete || axisOverBudget(further, allowed)) return undefined;
  // The measure that looked too steep must show the levelling itself. Time can replace steps only.
  const isCounted = samplesOf(further.points, axis, allowed).length >= 3;
  if (!isCounted && axis !== "steps") return undefined;
  return survey.endsSteeply(isCounted ? axis : "seconds", SUSTAINED) ? undefined : further;
}

/** `lines` were traced at the first size. */
export async function surveyGrowth(
  meter: Meter,
  { sizes, atMost }: NonNullable<Budget["growth"]>,
  lines: TracedLine[] = [],
): Promise<Curve> {
  const [, curve] = await surveyAt(meter, sizes, atMost, lines);
  return (await beyondWindow(meter, curve, atMost)) ?? curve;
}
