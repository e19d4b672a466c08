// Chooses what to diagnose once every verdict is final. Earlier values come before those computed from them.

import { msg } from "../base/message.ts";
import { isCausedBy } from "../judge/failures/cause.ts";
import { blamedOn } from "../judge/failures/loading.ts";
import type { Feedback } from "../judge/feedback.ts";
import type { Context } from "../judge/verdict.ts";
import type { Check, Task } from "../manifest/manifest.ts";
import { worldOf } from "../run/loaded-file.ts";
import type { FinishedRun } from "../run/run.ts";
import { type Case, casesOf, type Graded, needsDiagnosis } from "./cases.ts";
import { Diagnoser } from "./diagnoser.ts";
import type { FurtherInputs } from "./further-cases.ts";
import {
  cellLeftUndone,
  dependenciesOf,
  hasOwnError,
  haveSameLineage,
  type Lineages,
  lineagesOf,
  overlapOf,
} from "./lineage.ts";
import { testByTest, worthRepeating } from "./single-tests.ts";
import { Trials } from "./trials.ts";

const MOST_FAILING_CASES = 12;
const MOST_WITNESSES = { failing: 3, passing: 2 };
/** Further ones are listed under the failure that they are computed from, without a trial. */
const MOST_TRIED_FOLLOWERS = 8;

/** In the order in which the feedback shows problems. */
function urgency({ verdict: { outcome, feedback } }: Graded): number {
  if (outcome === "passed") return 2;
  return outcome !== "wrong" || isCausedBy(feedback, "no-return") ? 0 : 1;
}

const hasPassed = (graded: Graded): boolean => urgency(graded) === 2;

class FailuresInOrder {
  readonly #all: Graded[];
  readonly #run: FinishedRun;
  readonly #context: Context;
  readonly #lineages: Lineages;
  readonly #diagnoser: Diagnoser;
  /** For each failure, those that its value is computed from. */
  readonly #sources: Map<Graded, Graded[]>;
  /** The failures that are listed under another, each with that one. */
  readonly #followers = new Map<Graded, Graded>();
  #triedFollowers = 0;

  constructor(all: Graded[], run: FinishedRun, context: Context, lineages: Lineages, diagnoser: Diagnoser) {
    [this.#all, this.#run, this.#context] = [all, run, context];
    [this.#lineages, this.#diagnoser] = [lineages, diagnoser];
    this.#sources = dependenciesOf(all.filter(needsDiagnosis), lineages);
    for (const each of this.#sources.keys()) if (hasOwnError(each)) this.#sources.set(each, []);
  }

  async diagnose(): Promise<void> {
    const isFirstHand = (each: Graded) => !this.#sources.get(each)?.length;
    for (const each of this.#sources.keys()) if (isFirstHand(each)) this.#blameFailedCell(each);
    const ordered = this.#all.filter(isFirstHand).toSorted((one, other) => urgency(one) - urgency(other));
    for (const task of new Set(ordered.filter(needsDiagnosis).map(({ task }) => task))) {
      await safely(this.#run, () =>
        this.#diagnoseTask(
          task,
          ordered.filter((each) => each.task === task),
        ),
      );
    }
    for (const [each, sources] of this.#sources) {
      if (sources.length > 0) await safely(this.#run, () => this.#diagnoseFollower(each, sources));
    }
    this.#joinChecksOfOneValue();
    for (const [follower, source] of this.#followers)
      this.#listUnder(this.#followers.get(source) ?? source, follower);
  }

  #blameFailedCell(graded: Graded): void {
    const { check, task, verdict, observation } = graded;
    const cell = cellLeftUndone(graded, this.#lineages);
    if (!cell || !observation.loading || !verdict.feedback) return;
    const { message, blocks, cause: own } = verdict.feedback;
    const context = { ...this.#context, file: task.file };
    const opening = (cells: { cell: number; root: number | undefined }) => [
      message,
      msg("failed-cell/half-done", cells),
    ];
    const { outcome: _, cause = own, ...blamed } = blamedOn(cell, observation.loading, context, opening);
    if (cause !== own)
      this.#diagnoser.found.set(check, { ...blamed, cause, blocks: blocks ?? blamed.blocks });
  }

  #casesOf(checks: Graded[]): Map<Graded, Case[]> {
    const cases = casesOf(checks, this.#run, this.#context);
    for (const [graded, own] of cases)
      for (const each of own) each.name = this.#lineages.get(graded)?.name || undefined;
    return cases;
  }

  #isOpen = (each: Graded): boolean => needsDiagnosis(each) && !this.#diagnoser.found.has(each.check);

  /** The checks elsewhere that share most with the failing ones. An edit may repair them too, or break them. */
  #witnessesFor(failing: Graded[], own: Graded[]): Map<Graded, Case[]> {
    const worlds = failing.map(({ task }) => JSON.stringify(worldOf(task)));
    const share = (each: Graded) =>
      Math.max(0, ...failing.map((one) => overlapOf(one, each, this.#lineages)));
    const related = [...this.#lineages.keys()]
      .filter(
        (each) =>
          !own.includes(each) && share(each) > 0 && worlds.includes(JSON.stringify(worldOf(each.task))),
      )
      .sort((one, other) => share(other) - share(one));
    const witnesses = this.#casesOf([
      ...related.filter(this.#isOpen).slice(0, MOST_WITNESSES.failing),
      ...related.filter(hasPassed).slice(0, MOST_WITNESSES.passing),
    ]);
    for (const [graded, cases] of witnesses) {
      const witnessed = { isRight: hasPassed(graded), observation: graded.observation };
      witnesses.set(
        graded,
        cases.slice(0, 1).map((each) => ({ ...each, witnessed })),
      );
    }
    return witnesses;
  }

  async #diagnoseTask(task: Task, ordered: Graded[]): Promise<void> {
    const diagnoser = this.#diagnoser;
    const evidence = worthRepeating(this.#all.filter((each) => each.task === task));
    const failing = ordered
      .filter((each) => evidence.has(each) && !hasPassed(each) && !diagnoser.found.has(each.check))
      .slice(0, MOST_FAILING_CASES);
    const own = [...failing, ...[...evidence].filter(hasPassed)];
    const cases = this.#casesOf(own);
    if (diagnoser.isDone || ![...cases.keys()].some(needsDiagnosis)) return;
    await diagnoser.diagnoseTask(cases, this.#witnessesFor(failing, own));
    for (const each of ordered.filter((other) => !failing.includes(other) && this.#isOpen(other)))
      await diagnoser.tryRepairsOn(this.#casesOf([each]));
  }

  /** It is a problem of its own only if it is known to fail when the values before it are right. */
  async #diagnoseFollower(follower: Graded, sources: Graded[]): Promise<void> {
    const diagnoser = this.#diagnoser;
    const repairOf = ({ check }: Graded) => diagnoser.repairOf.get(check);
    // A function that is right on some arguments may be right on those that the follower gives it.
    const isAlwaysWrong = (source: Graded) =>
      !this.#lineages.get(source)?.isFunction ||
      !this.#all.some(
        (each) => hasPassed(each) && this.#lineages.get(each)?.name === this.#lineages.get(source)?.name,
      );
    const heads = sources.filter(
      (each) => !this.#followers.has(each) && (repairOf(each) || isAlwaysWrong(each)),
    );
    const [first] = heads;
    const unrepaired = heads.find((each) => !repairOf(each));
    if (!first) {
      const peers = this.#all.filter(
        (each) => each.task === follower.task && (this.#isOpen(each) || hasPassed(each)),
      );
      return this.#isOpen(follower) ? this.#diagnoseTask(follower.task, peers) : undefined;
    }
    if (unrepaired || repairOf(follower) || this.#triedFollowers++ >= MOST_TRIED_FOLLOWERS) {
      const isFixedByOwn = repairOf(follower) && !heads.some((each) => repairOf(each) === repairOf(follower));
      if (!isFixedByOwn) this.#followers.set(follower, unrepaired ?? first);
      return;
    }
    this.#followers.set(follower, first);
    const repairs = [...new Set(heads.flatMap((each) => repairOf(each) ?? []))];
    const isAlike = (each: Graded) =>
      each.task === follower.task && each !== follower && haveSameLineage(follower, each, this.#lineages);
    const cases = this.#casesOf([follower, ...this.#all.filter(isAlike)]);
    const source = this.#lineages.get(first)?.name ?? "";
    if (await diagnoser.diagnoseAfter(repairs, source, cases)) this.#followers.delete(follower);
  }

  /** Where no edit tells them apart, the checks of one wrong variable are one problem. The best explained one leads. */
  #joinChecksOfOneValue(): void {
    const { found, repairOf } = this.#diagnoser;
    const isExplained = ({ check }: Graded) => Number(found.get(check)?.diagnosis !== undefined);
    const unrepaired = [...this.#sources.keys()]
      .filter((each) => each.verdict.outcome === "wrong" && this.#lineages.get(each)?.isFunction === false)
      .filter((each) => !this.#followers.has(each) && !repairOf.has(each.check))
      .sort((one, other) => isExplained(other) - isExplained(one));
    for (const each of unrepaired) {
      const name = this.#lineages.get(each)?.name;
      const first = unrepaired.find(
        (other) => this.#lineages.get(other)?.name === name && haveSameLineage(each, other, this.#lineages),
      );
      if (first && first !== each) this.#followers.set(each, first);
    }
  }

  #listUnder(source: Graded, follower: Graded): void {
    const { found } = this.#diagnoser;
    const [cause, feedback] = [source, follower].map(
      ({ check, verdict }) => found.get(check) ?? verdict.feedback,
    );
    const [name = "", sourceName = ""] = [follower, source].map((each) => this.#lineages.get(each)?.name);
    if (cause && feedback)
      found.set(follower.check, { ...feedback, follows: { name, source: sourceName, cause: cause.cause } });
  }
}

/** The grade is final, so nothing that edited code does may cost the student their report. */
async function safely<Result>(run: FinishedRun, work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch {
    run.signal?.throwIfAborted();
    return undefined;
  }
}

/** Better feedback for some of the visible checks, which come in the manifest's order. */
export async function diagnose(
  visible: Graded[],
  run: FinishedRun,
  context: Context,
  furtherInputs?: FurtherInputs,
): Promise<Map<Check, Feedback>> {
  const all = visible.flatMap(testByTest);
  if (!all.some(needsDiagnosis)) return new Map();
  const trials = new Trials(run, visible);
  const lineages = (await safely(run, () => lineagesOf(all, trials))) ?? new Map();
  const diagnoser = new Diagnoser(trials, furtherInputs);
  await new FailuresInOrder(all, run, context, lineages, diagnoser).diagnose();
  return diagnoser.found;
}
