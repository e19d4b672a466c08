import { type Message, msg } from "../../base/message.ts";
import type { ExpressionCheck } from "../../manifest/manifest.ts";
import type { LoadedFile } from "../loaded-file.ts";
import type { Observation } from "../observation.ts";
import { surveyGrowth } from "./curve.ts";
import type { Measured } from "./measured-schema.ts";
import { isFigure, type Measurements } from "./measurements.ts";
import { Meter } from "./meter.ts";
import { profileOf } from "./profile.ts";
import { runRace } from "./race.ts";

/** CPU seconds for each table. Beside a budget the tables are an extra, and a cohort pays for them. */
const TABLE_SECONDS = { asked: 10, extra: 2 };
/** Counting this far is quick, and an exact figure tells a student more than a bound. */
const ALWAYS_COUNTED = 2_000_000;

type ProfileTable = "lines" | "allocations";

/** Adds a profile, and the evidence for any budget, to a check whose expression ran to its end. */
export async function measure(
  loaded: LoadedFile,
  check: ExpressionCheck,
  verdictRun: Observation,
): Promise<Observation> {
  const { budget } = check;
  const meter = new Meter(loaded, check, verdictRun.libraries);
  const notes: Message[] = [];
  const whole: Partial<Measured> = {};
  const found: Measurements = {};

  const leaveOut = (what: ProfileTable, cause?: string) =>
    notes.push(msg("note/no-profile", { what, cause }));

  async function trace(what: ProfileTable, isWanted: boolean): Promise<Measured | undefined> {
    const mostSeconds = Math.min(TABLE_SECONDS[isWanted ? "asked" : "extra"], check.limits.time);
    const { measured, failure } = await meter.take({ what, mostSeconds });
    if (measured && !measured.isCutShort) Object.assign(whole, measured);
    else {
      const isSlow = measured || ["time", "deadline"].includes(failure.step?.stop?.reason ?? "");
      leaveOut(what, isSlow ? "slow" : failure?.blindSpot);
    }
    return measured;
  }

  if (budget?.steps)
    found.steps = await meter.read("steps", { mostSteps: Math.max(budget.steps, ALWAYS_COUNTED) });
  if (budget?.memory) found.memory = await meter.read("peak");
  if (budget?.speedup) found.speedup = await runRace(meter, budget.speedup);
  const traced = await trace("lines", !budget);
  found.lines = traced?.lines;
  if (budget?.growth) found.growth = await surveyGrowth(meter, budget.growth, found.lines);
  const needsBlame = isFigure(found.memory) && found.memory.amount > (budget?.memory ?? 0);
  // Tracing memory is slower still, so the student is spared a second wait for nothing.
  if (traced?.isCutShort && !needsBlame) leaveOut("allocations", "slow");
  else found.allocations = (await trace("allocations", !budget || needsBlame))?.allocations;

  const { step } = verdictRun;
  return {
    ...verdictRun,
    step: step && { ...step, notes: [...step.notes, ...notes] },
    profile: profileOf(whole, found, budget),
    measurements: { ...found, functions: whole.functions },
  };
}
