// Times the student's expression and the instructor's baseline in turns.
import type { Budget } from "../../manifest/checks.ts";
import { isFigure, least, type MeasurementFailure, type Race } from "./measurements.ts";
import type { Meter } from "./meter.ts";

/** What noise may still take from the best of several runs. */
const TOLERANCE = 1.1;
/** What a first call may lose to cold processor caches. */
const COLD_SECONDS = 20e-6;
const FEWEST_ROUNDS = 2;
const MOST_ROUNDS = 9;
/** Long runs vary less, and repeating them is slow. */
const PATIENCE_SECONDS = 4;
/** Beyond this factor either way, more rounds would change nothing. */
const CLEAR = 2;

export const factorOf = ({ student, baseline }: Race): number =>
  baseline.amount / Math.max(student.amount, 1e-9);

/** The factor if all measuring noise was against the student. */
export function bestCaseFactor(race: Race): number {
  const factor = factorOf(race);
  const { amount } = race.student;
  const warmed = factor >= 2 ? Math.max(amount - COLD_SECONDS, amount / 2) : amount;
  return (factor * TOLERANCE * amount) / warmed;
}

export async function runRace(
  meter: Meter,
  { over, atLeast }: NonNullable<Budget["speedup"]>,
): Promise<Race | MeasurementFailure> {
  let race: Race | undefined;
  let spent = 0;
  for (let round = 1; ; round++) {
    const baseline = await meter.read("time", { expression: over, isBaseline: true, warm: true });
    if (!isFigure(baseline)) return baseline;
    const hopeless = Math.max(1, 2 * baseline.amount, (2 * CLEAR * baseline.amount) / atLeast);
    const student = await meter.read("time", {
      warm: true,
      mostSeconds: Math.min(hopeless, meter.mostSeconds),
    });
    if (!isFigure(student)) return student;
    race = { student: least(race?.student, student), baseline: least(race?.baseline, baseline) };
    spent += baseline.amount + student.amount;
    const isClear =
      factorOf(race) >= CLEAR * atLeast || (round > FEWEST_ROUNDS && bestCaseFactor(race) < atLeast / CLEAR);
    if (round >= MOST_ROUNDS || (round >= FEWEST_ROUNDS && (isClear || spent > PATIENCE_SECONDS)))
      return race;
  }
}
