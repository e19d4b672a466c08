// Gives each check one verdict, although it may be observed twice: with added cells and without, or as notebook and script.

import { isCausedBy } from "../judge/failures/cause.ts";
import { judge } from "../judge/judge.ts";
import { hasInputs } from "../manifest/kinds/given.ts";
import type { Check } from "../manifest/manifest.ts";
import { hasFailed } from "../run/protocol/step.ts";
import type { Attempt } from "../run/run.ts";
import { type FirstRun, givenVerdict, type Judged } from "./given-verdict.ts";

/** Judges a check, and has it measured if that is of use: for a budget, only once its result is right. */
export async function measuredVerdict(check: Check, run: FirstRun): Promise<Judged> {
  if (hasInputs(check)) return givenVerdict(check, run);
  const { seen, rerun, context } = run;
  const verdict = await judge(check, seen, context);
  if (!check.profile) return { observation: seen, verdict };
  if (!check.budget) {
    const hasReturned = seen.returned !== undefined && !seen.step?.stop;
    return { observation: hasReturned ? await rerun.measured() : seen, verdict };
  }
  // With nothing measured yet, this is the outcome of a right result.
  if (verdict.outcome !== "over-budget") return { observation: seen, verdict };
  const observation = await rerun.measured();
  return { observation, verdict: await judge(check, observation, context) };
}

type JudgedAttempt = Judged & Attempt;

/** The named cell printed nothing, or left the name unset. */
const hasNoAnswer = ({ observation, verdict }: Judged): boolean =>
  isCausedBy(verdict.feedback, "missing", "stub") ||
  (observation.cellSource !== undefined && !observation.step?.stdout && !observation.step?.raised);

const hasPassed = ({ verdict }: Judged): boolean => verdict.outcome === "passed";

const ranToItsEnd = ({ observation: { step } }: Judged): boolean => step !== undefined && !hasFailed(step);

/** Cells that may be the instructor's count only in place of a missing answer. */
function counting(one: JudgedAttempt, other: JudgedAttempt): JudgedAttempt {
  if (other.isFallback) return hasPassed(other) || (ranToItsEnd(other) && !ranToItsEnd(one)) ? other : one;
  const [withAdded, alone] = one.addedCells ? [one, other] : [other, one];
  if (hasPassed(alone)) return alone;
  return withAdded.addedCells === "known" || hasNoAnswer(alone) ? withAdded : alone;
}

export class Attempts {
  readonly #first = new Map<Check, JudgedAttempt>();
  readonly #settled = new Set<Check>();

  isOpen(check: Check): boolean {
    return !this.#settled.has(check);
  }

  /** Nothing while another attempt may still decide. */
  async judge(check: Check, run: FirstRun, attempt: Attempt): Promise<JudgedAttempt | undefined> {
    const judged = { ...attempt, ...(await measuredVerdict(check, run)) };
    if (!attempt.isLast && (!hasPassed(judged) || attempt.addedCells === "assumed")) {
      this.#first.set(check, judged);
      return undefined;
    }
    const first = this.#first.get(check);
    const chosen = first ? counting(first, judged) : judged;
    this.#settled.add(check);
    chosen.choose();
    return chosen;
  }
}
