// Traces the failures of one task at a time, and searches for the edits that repair them.

import { msg } from "../base/message.ts";
import type { Feedback } from "../judge/feedback.ts";
import { failingExamples } from "../judge/kinds/doctest-output.ts";
import { isSameLine } from "../judge/places.ts";
import { pythonOf } from "../manifest/kinds/table.ts";
import type { Check } from "../manifest/manifest.ts";
import { cellFailed } from "../run/observation.ts";
import type { Trace } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import { type Case, type Graded, needsDiagnosis } from "./cases.ts";
import { wrongElementOf } from "./difference-rules.ts";
import { diagnosisOf, fromRepair, withDiagnosis } from "./feedback.ts";
import { type FurtherInputs, testOnFurtherInputs } from "./further-cases.ts";
import { type Evidence, type Repair, resultOf, type Search, searchRepair, testedNameOf } from "./search.ts";
import { afterEarlierTests } from "./single-tests.ts";
import type { FailureFacts } from "./trace-rule.ts";
import type { Judgement, Trials } from "./trials.ts";
import { wrongEntryOf } from "./working-rule.ts";

const MOST_SEARCHES = 4;
const MOST_TRACES = 12;
const MOST_FURTHER_TRIALS = 60;
/** More tables than this would crowd the comment. */
const MOST_SHOWN_TRACES = 4;
const NO_SEARCH: Search = { hasEffect: () => undefined };

type Cases = Map<Graded, Case[]>;

/** A trial says something about a check only if it went as the real run did. */
function isFaithful({ verdict, observation }: Graded, trial: Judgement | undefined): boolean {
  if (verdict.outcome === "passed" || verdict.outcome === "over-budget") return trial?.isRight === true;
  if (verdict.outcome === "timeout") return trial?.observation === undefined;
  return trial?.isRight === false && resultOf(trial.observation) === resultOf(observation);
}

function absentKeyOf({ observation: { step, tests: [test] = [] } }: Graded): string | undefined {
  const { type, frames = [], message = "" } = (test ?? step)?.raised ?? {};
  return type === "KeyError" && frames.length === 0 ? /^'([^']+)'$/.exec(message)?.[1] : undefined;
}

const keepsLineNumbers = ({ oldLines, newLines }: Repair): boolean =>
  oldLines.split("\n").length === newLines.split("\n").length;

export class Diagnoser {
  readonly found = new Map<Check, Feedback>();
  /** For each check that an edit makes right, that edit. */
  readonly repairOf = new Map<Check, Repair>();
  readonly #trials: Trials;
  readonly #furtherInputs?: FurtherInputs;
  readonly #causes = new Set<string>();
  /** The task's functions and variables that no edit repairs. Their other failures would need the same edit. */
  readonly #unrepaired = new Set<string | undefined>();
  /** Those of the current task, each with the feedback that tells of it. */
  readonly #repairs = new Map<Repair, Feedback>();
  #furtherTrials = 0;
  #searches = 0;
  #traces = 0;

  constructor(trials: Trials, furtherInputs?: FurtherInputs) {
    this.#furtherInputs = furtherInputs;
    this.#trials = trials;
  }

  get isDone(): boolean {
    return this.#traces >= MOST_TRACES;
  }

  async diagnoseTask(cases: Cases, witnesses: Cases): Promise<void> {
    this.#unrepaired.clear();
    this.#repairs.clear();
    let evidence = await this.#gather(cases, false);
    const failures = [...cases.keys()].filter(needsDiagnosis);
    const isKnown = (graded: Graded) => cases.get(graded)?.some((each) => evidence.has(each));
    if (!failures.every(isKnown)) {
      for (const each of failures.flatMap((graded) => (isKnown(graded) ? [] : (cases.get(graded) ?? []))))
        each.job.check = afterEarlierTests(each.job.check);
      evidence = await this.#gather(cases, true);
    }
    for (const each of [...witnesses.values()].flat()) if (each.witnessed) evidence.set(each, each.witnessed);
    for (const graded of failures.filter(isKnown)) {
      if (this.isDone || this.found.has(graded.check)) continue;
      await this.#diagnose(graded, new Map([...cases, ...witnesses]), evidence);
    }
  }

  /** Whether the first check still fails with the repairs of `source`. If so, its own mistake is looked for. */
  async diagnoseAfter(repairs: Repair[], source: string, cases: Cases): Promise<boolean> {
    const [[graded, [failing] = []] = []] = cases;
    if (!graded || !failing) return false;
    const all = [...cases.values()].flat();
    const judgements = await this.#trials.start(all, false, repairs);
    const [{ isRight, observation } = { isRight: true }] = judgements;
    if (isRight || !observation) return false;
    // A slice that lacks a name says nothing about the whole file, unless a cell's error left the name unset.
    const { raised } = observation.loading?.cells.find(cellFailed) ?? observation.step ?? {};
    if (raised?.type === "NameError") return false;
    if (this.isDone || !repairs.every(keepsLineNumbers)) return true;
    this.#unrepaired.clear();
    const evidence: Evidence = new Map(all.map((each, at) => [each, judgements[at] ?? { isRight: false }]));
    await this.#diagnose(graded, cases, evidence, source);
    return true;
  }

  async #gather(cases: Cases, isWhole: boolean): Promise<Evidence> {
    const all = [...cases.values()].flat();
    const judgements = await this.#trials.start(all, isWhole);
    const evidence: Evidence = new Map();
    for (const [graded, own] of cases) {
      const trials = judgements.splice(0, own.length);
      if (!isFaithful(graded, trials[0])) continue;
      for (const [index, each] of own.entries()) evidence.set(each, trials[index] ?? { isRight: false });
    }
    return evidence;
  }

  #factsOf(
    graded: Graded,
    feedback: Feedback,
    failing: Case,
    evidence: Evidence,
    { steps }: Trace,
  ): FailureFacts {
    const { check, task } = failing.job;
    const { value, stdout, files, plots } = check.expect;
    const values = steps.flatMap(({ variables = [] }) => variables.map(({ value }) => value));
    const right = [...evidence].filter(([each, { isRight }]) => isRight && !each.witnessed);
    const isAboutOutput = feedback.compared
      ? feedback.compared.output.kind !== "value"
      : graded.verdict.outcome !== "error" && value === undefined && Boolean(stdout || files || plots);
    return {
      check,
      file: task.file ?? "",
      feedback,
      cells: graded.observation.loading?.cells ?? [],
      context: failing.context,
      isAboutValue: !graded.observation.inSetup && !isAboutOutput,
      search: NO_SEARCH,
      input: [check.stdin, ...pythonOf(check).map(({ source }) => source), ...values].join("\n"),
      absentKey: absentKeyOf(graded),
      rightOutput:
        right.length > 0
          ? right
              .map(([, { observation }]) => (observation?.tests?.[0] ?? observation?.step)?.stdout)
              .join("\n")
          : undefined,
    };
  }

  /** With `repairedSource`, the code runs with earlier repairs, so nothing may quote its values. */
  async #diagnose(graded: Graded, cases: Cases, evidence: Evidence, repairedSource?: string): Promise<void> {
    const { feedback, outcome } = graded.verdict;
    const [failing] = cases.get(graded) ?? [];
    if (!feedback || !failing || this.#causes.has(feedback.cause)) return;
    this.#traces++;
    const examples = failingExamples(graded.check, graded.observation);
    const { cell, line } = feedback.frames?.at(-1) ?? {};
    const trace = await this.#trials.trace(failing, {
      examples,
      entry: wrongEntryOf(feedback),
      raisedAt: line ? { cell, line } : undefined,
      element: JSON.stringify(wrongElementOf(feedback)),
    });
    if (!trace) return;
    const stoppedAt = outcome === "timeout" || line ? feedback.place : undefined;
    const known = this.#factsOf(graded, feedback, failing, evidence, trace);
    const seen = diagnosisOf(trace, known);
    const search = seen?.needsNoSearch
      ? NO_SEARCH
      : await this.#search(failing, evidence, stoppedAt ?? seen?.place ?? trace.writers[0]?.place);
    const found = diagnosisOf(trace, { ...known, search: search ?? NO_SEARCH });
    // A lead is only a guess, and no search has shown that there is nothing better to say.
    let diagnosis = found?.isLead && !search ? undefined : found;
    if (repairedSource !== undefined) {
      const { repair } = search ?? {};
      const own = repair && fromRepair(repair, known.file);
      diagnosis = own
        ? { ...own, text: [msg("edit/after-repair", { source: repairedSource }), own.text] }
        : undefined;
    }
    const showsFix = failing.job.task.diagnosis === "fix";
    const diagnosed = diagnosis ? withDiagnosis(feedback, diagnosis, { showsFix, stoppedAt }) : feedback;
    const showsTrace =
      repairedSource === undefined &&
      this.#causes.size < MOST_SHOWN_TRACES &&
      !this.#causes.has(diagnosed.cause);
    this.found.set(graded.check, { ...diagnosed, trace: showsTrace ? trace.steps : undefined });
    this.#causes.add(diagnosed.cause);

    if (!diagnosis?.repair) return;
    this.#repairs.set(diagnosis.repair, diagnosed);
    this.#share(diagnosis.repair, diagnosed, cases);
  }

  /** For a failure beyond those that were the evidence. A test file may have dozens with one cause. */
  async tryRepairsOn(cases: Cases): Promise<void> {
    const [[first] = []] = cases.values();
    for (const [repair, feedback] of this.#repairs) {
      if (!first || this.#furtherTrials++ >= MOST_FURTHER_TRIALS) return;
      if (await this.#trials.isRightWith(repair, first))
        return this.#share({ ...repair, fixes: [first] }, feedback, cases);
    }
  }

  async #search(failing: Case, evidence: Evidence, suspect?: Place): Promise<Search | undefined> {
    const subject = testedNameOf(failing, evidence);
    if (this.#unrepaired.has(subject)) return NO_SEARCH;
    if (this.#searches++ >= MOST_SEARCHES) return undefined;
    const test = testOnFurtherInputs(failing, this.#trials, this.#furtherInputs);
    const search = await searchRepair(this.#trials, failing, evidence, test, suspect);
    if (!search.repair) this.#unrepaired.add(subject);
    return search;
  }

  /** The checks that one edit repairs are one problem. */
  #share(repair: Repair, { place, cause, rule, diagnosis, fix }: Feedback, cases: Cases): void {
    for (const [graded, [first]] of cases) {
      const { check, task, verdict } = graded;
      if (!first || !repair.fixes.includes(first) || !verdict.feedback) continue;
      this.repairOf.set(check, repair);
      this.#trials.repaired.add(check);
      if (this.found.has(check)) continue;
      // The first check's sentence may quote the values of its own run.
      const general =
        diagnosis && isSameLine(place, repair.place) ? fromRepair(repair, task.file ?? "").text : undefined;
      this.found.set(check, { ...verdict.feedback, place, cause, rule, diagnosis: general, fix });
    }
  }
}
