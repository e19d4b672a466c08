// Runs one task's cases again and again, as they are and with edits, and judges them as the real run is judged.
import type { Value } from "../base/value.ts";
import { judge } from "../judge/judge.ts";
import { type Check, expectedFiles, hasExpression, type Task } from "../manifest/manifest.ts";
import { runnerOf } from "../run/kinds/table.ts";
import { LoadedFile, worldOf } from "../run/loaded-file.ts";
import type { Observation } from "../run/observation.ts";
import { observe } from "../run/observe.ts";
import type { ConditionFact, Lineage, ListedEdit, Trace } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import type { Tracer } from "../run/protocol/parts-schema.ts";
import type { Reply } from "../run/protocol/reply-schema.ts";
import type { Request } from "../run/protocol/request-schema.ts";
import type { FinishedRun } from "../run/run.ts";
import type { Source } from "../run/submission/student-files.ts";
import { TracedRun, TracedSession, type TracerOptions, TrialStopped } from "../run/traced-session.ts";
import { SearchBudget } from "./budget.ts";
import type { Case, Graded } from "./cases.ts";
import { baseFor, namesUsedBy, withEdit } from "./edited-sources.ts";
import { isSingleTest } from "./single-tests.ts";

/** Edited code may take `factor` times the steps of the code as it is. */
const STEPS = { least: 3000, most: 20_000, factor: 5 };
/** Of CPU time. The counts end a trial and a search much sooner, unless single library calls are slow. */
const SECONDS = { edited: 0.4, unedited: 2.5, submission: 5 };
const MOST_EDITS = 3000;
const MOST_FORCED = 8;
const FIRST_SWAPS = 12;
/** Enough to confirm a few edits from the reserve. */
const LEAST_COST_OF_SWAPS = 10_000;
const MOST_LISTING_SECONDS = 10;
/** As in `probe/operations/evaluation.py`. */
const MOST_ITEMS_OF_SMALL_VALUE = 500;

export interface Judgement {
  isRight: boolean;
  /** Absent if the run was stopped. */
  observation?: Observation;
  /** For a test, how many results of the student's code it accepted. */
  rounds?: number;
  /** The test does not run the edited line, so it says nothing about the edit. */
  isBeside?: boolean;
}

export interface JudgedEdit extends ListedEdit {
  /** Its position among the listed edits. */
  id: number;
  /** For each case that was asked for. */
  judgements: Judgement[];
}

const itemsIn = (value: Value): number =>
  typeof value === "object" && value
    ? Object.values(value).reduce<number>((sum, part) => sum + itemsIn(part), 0)
    : 1;

function expectsSmallValue({ job }: Case): boolean {
  const equals = job.check.expect.value?.equals;
  return equals !== undefined && itemsIn(equals) <= MOST_ITEMS_OF_SMALL_VALUE;
}

export class Trials {
  /** The new lines of each repair so far. It may repair the checks of later tasks too. */
  readonly repairs: string[] = [];
  /** The checks that those repairs make right. */
  readonly repaired = new Set<Check>();
  readonly #run: FinishedRun;
  readonly #visible: Graded[];
  readonly #session: TracedSession;
  readonly #budget: SearchBudget;
  #world?: string;
  /** The task's file without the parts that its cases do not use. Every edit starts from this. */
  #base: Source[] = [];
  readonly #witnessBases = new Map<Case, Source[]>();
  #assumed: ListedEdit[] = [];
  #edits: ListedEdit[] = [];
  /** How each case ran without an edit. */
  readonly #usual = new Map<
    Case,
    { run: TracedRun; isStopped: boolean; isRight: boolean; results: Map<string, Judgement> }
  >();
  /** How each test went with the listed edits that were swapped in. `null` is for one that cannot be. */
  readonly #swapped = new Map<Case, Map<number, Judgement | null>>();
  /** The tests that go another way when they are repeated without loading their files anew. */
  readonly #unrepeatable = new Set<Case>();
  /** The cells that raise without an edit. An edit that breaks any other repairs nothing. */
  readonly #raising = new Set<number>();

  constructor(run: FinishedRun, visible: Graded[]) {
    this.#visible = visible;
    this.#budget = new SearchBudget(visible.filter(({ check }) => check.kind === "pytest").length);
    this.#run = run;
    this.#session = new TracedSession(run.workspace);
    this.#world = run.loadedFor && JSON.stringify(worldOf(run.loadedFor));
  }

  async follow(task: Task, checks: { python: string; lastCell: number }[]): Promise<Lineage[]> {
    if (!this.#run.workspace.isLive) await this.#enter(task);
    const sources = this.#run.files.sourcesOf(task.file ?? "");
    return (await this.#ask({ op: "follow", sources, checks }, task)).lineages ?? [];
  }

  /**
   * Judges the code as it is, or with the `assumed` repairs. Unless `isWhole`, the parts of the file that the cases
   * do not use are left out.
   */
  async start(cases: Case[], isWhole: boolean, assumed: ListedEdit[] = []): Promise<Judgement[]> {
    this.#usual.clear();
    this.#witnessBases.clear();
    this.#raising.clear();
    this.#assumed = assumed;
    const task = cases[0]?.job.task;
    if (!task) return [];
    await this.#enter(task);
    this.#base = await this.#baseFor(cases, task, isWhole);
    const judgements: Judgement[] = [];
    for (const each of cases) {
      const run = this.#unedited(each);
      const observation = await this.#observe(each, this.#base, run);
      this.#allowRaising(observation);
      const judgement = await this.#judge(each, run, observation);
      const results = new Map([[run.transcript, judgement]]);
      this.#usual.set(each, { run, isStopped: !observation, isRight: judgement.isRight, results });
      judgements.push(judgement);
    }
    return judgements;
  }

  async trace(
    traced: Case,
    wanted: Omit<NonNullable<Tracer["records"]>, "outputs" | "passed">,
  ): Promise<Trace | undefined> {
    const passed = this.#visible.flatMap(({ task, check, verdict }) =>
      task.file === traced.job.task.file &&
      verdict.outcome === "passed" &&
      hasExpression(check) &&
      check.expect.value?.equals !== undefined
        ? check.expression
        : [],
    );
    const run = this.#unedited(traced, {
      ...wanted,
      passed,
      outputs: Object.keys(expectedFiles(traced.job.check)),
    });
    await this.#observe(traced, this.#base, run);
    return run.trace;
  }

  /** Starts a search among the edits of the code that the last trace ran. The forced ones follow the first `count`. */
  async listEdits(
    failing: Case,
    suspect?: Place,
  ): Promise<{ count: number; isSlow?: boolean; conditions: ConditionFact[] }> {
    const { job } = failing;
    const { file } = job.task;
    const others = this.#visible.flatMap(({ task, check, verdict }) => {
      const python = task.file === file && check !== job.check && namesUsedBy(check);
      return python ? { python, isRight: verdict.outcome === "passed" || this.repaired.has(check) } : [];
    });
    const sources = file ? this.#run.files.sourcesOf(file) : [];
    const known = { suspect, sources, failing: namesUsedBy(job.check), others, repairs: this.repairs };
    const listed = await this.#ask({ op: "list-edits", most: MOST_EDITS, ...known }, job.task);
    const [edits, forced] = [listed.edits ?? [], listed.forced?.slice(0, MOST_FORCED) ?? []];
    this.#edits = [...edits, ...forced.map(({ edit }) => edit)];
    this.#budget.startSearch(listed.mostItems ?? 0);
    this.#swapped.clear();
    const ids = [...this.#edits.keys()];
    await this.#trySwapped(failing, [...ids.slice(edits.length), ...ids.slice(0, FIRST_SWAPS)]);
    return {
      count: edits.length,
      isSlow: listed.isSlow && ![...(this.#swapped.get(failing)?.values() ?? [])].some(Boolean),
      conditions: forced.map(({ condition }) => condition),
    };
  }

  /** Whether the current search has used its share of the budget. */
  get isSpent(): boolean {
    return this.#budget.left <= this.#budget.reserve || this.#isOutOfTime;
  }

  get #isOutOfTime(): boolean {
    return this.#session.seconds > SECONDS.submission;
  }

  /** An edit that raises in the first case is left out. Confirming on several cases may use the reserve. */
  async tryEdits(cases: Case[], ids: number[]): Promise<JudgedEdit[]> {
    const least = cases.length > 1 ? this.#budget.left / 2 : this.#budget.reserve;
    const judged: JudgedEdit[] = [];
    for (const [position, id] of ids.entries()) {
      const isPaidFor = cases.every((each) => this.#swapped.get(each)?.get(id));
      const listed = this.#edits[id];
      if (!listed || (!isPaidFor && (this.#budget.left < least || this.#isOutOfTime))) continue;
      let edit: Source[] | undefined;
      const tryOn = async (each: Case): Promise<Judgement> => {
        const swapped = await this.#trySwapped(each, ids.slice(position));
        if (swapped) return swapped;
        edit ??= this.#applied(listed);
        return edit ? this.#tryEdit(each, edit, cases.length > 1) : { isRight: false };
      };
      const judgements: Judgement[] = [];
      for (const each of cases) {
        const { witnessed } = each;
        const isBroken = judgements.some(
          ({ isRight }, at) => !isRight && this.#usual.get(cases[at] ?? each)?.isRight,
        );
        const judgement = witnessed
          ? isBroken
            ? witnessed
            : await this.#askWitness(each, witnessed, listed)
          : await tryOn(each);
        judgements.push(judgement);
        // A test costs ten times as much as a call, so an edit that breaks one gets no more of them.
        if (!judgement.isRight && isSingleTest(each.job.check) && this.#usual.get(each)?.isRight)
          judgements.length = 0;
        if (!judgements[0]?.observation) break;
      }
      if (judgements[0]?.observation) judged.push({ ...listed, id, judgements });
    }
    return judged;
  }

  /** Whether an edit that was found on other cases makes this one right too, or whether it is right without one. */
  async isRightWith(repair: ListedEdit | undefined, tried: Case): Promise<boolean> {
    const { left } = this.#budget;
    const edit = repair ? this.#applied(repair) : this.#base;
    const isRight = edit !== undefined && (await this.#tryEdit(tried, edit, false)).isRight;
    this.#budget.left = left;
    return isRight;
  }

  /** Makes sure that there is a process in which the task's file can load. */
  async #enter(task: Task): Promise<void> {
    // What `before-load` replaced in a library stays replaced.
    const world = JSON.stringify(worldOf(task));
    if (world !== this.#world) await this.#run.workspace.closeSession();
    this.#world = world;
    if (!this.#run.workspace.isLive) await this.#session.prepare();
  }

  #baseFor(cases: Case[], task: Task, isWhole: boolean): Promise<Source[]> {
    const checks = isWhole ? undefined : cases.map(({ job }) => job.check);
    return baseFor(checks, task, this.#assumed, this.#run.files, (request) => this.#ask(request, task));
  }

  #allowRaising(observation: Observation | undefined): void {
    for (const { cell, raised } of observation?.loading?.cells ?? []) if (raised) this.#raising.add(cell);
  }

  /** A witness goes as it really did, unless the edit reaches it and its slice of the file is enough to pass. */
  async #askWitness(witness: Case, real: Judgement, listed: ListedEdit): Promise<Judgement> {
    const base = this.#witnessBases.get(witness) ?? (await this.#baseFor([witness], witness.job.task, false));
    this.#witnessBases.set(witness, base);
    const edit = this.#applied(listed, base);
    if (!edit) return real;
    this.#allowRaising(real.observation);
    const judgement = await this.#tryEdit(witness, edit, false);
    const seemsBroken = real.isRight && !judgement.isRight;
    return seemsBroken && !(await this.#tryEdit(witness, base, false)).isRight ? real : judgement;
  }

  #applied(listed: ListedEdit, base = this.#base): Source[] | undefined {
    const edit = withEdit(base, listed, this.#run.files);
    this.#budget.payForCompiling(edit?.at(-1));
    return edit;
  }

  /** The judgement of the first of these edits, if it can be swapped in. The others run in the same request. */
  async #trySwapped(tried: Case, ids: number[]): Promise<Judgement | null | undefined> {
    const usual = this.#usual.get(tried);
    const known = this.#swapped.get(tried) ?? new Map<number, Judgement | null>();
    const [first = -1] = ids;
    if (known.has(first) || !isSingleTest(tried.job.check) || this.#unrepeatable.has(tried))
      return known.get(first);
    const mostCost = Math.max(Math.floor(this.#budget.left - this.#budget.reserve), LEAST_COST_OF_SWAPS);
    const swaps = { ids: ids.filter((id) => !known.has(id)), mostCost };
    const run = this.#edited(tried, this.#base, { keepsEnd: false, swaps });
    const observation = await this.#observe(tried, this.#base, run);
    const [test] = observation?.tests ?? [];
    this.#budget.payForSwaps(run.swapped);
    if (!test || run.swapped.length === 0 || (test.status === "passed") !== usual?.isRight) {
      this.#unrepeatable.add(tried);
      return undefined;
    }
    for (const { id, status, isReached, rounds, compared } of run.swapped) {
      const seen = status === "stopped" ? undefined : { ...observation, tests: [{ ...test, compared }] };
      const own = { isRight: status === "passed", observation: seen, rounds, isBeside: !isReached };
      // It is in a function that another test calls, and this one does not.
      const isElsewhere = !isReached && [...this.#swapped.values()].some((other) => other.get(id));
      const same = isElsewhere ? { isRight: usual.isRight, observation, isBeside: true } : null;
      known.set(id, status === "not-swapped" ? same : own);
    }
    this.#swapped.set(tried, known);
    return known.get(first);
  }

  async #tryEdit(tried: Case, edit: Source[], keepsEnd: boolean): Promise<Judgement> {
    const run = this.#edited(tried, edit, { keepsEnd });
    const observation = await this.#observe(tried, edit, run);
    const usualCalls = this.#usual.get(tried)?.run.whole.libraryCalls ?? 0;
    this.#budget.payForTrial(run, usualCalls, !this.#run.workspace.isLive);
    return this.#judge(tried, run, observation);
  }

  #edited(tried: Case, edit: Source[], options: Pick<TracerOptions, "keepsEnd" | "swaps">): TracedRun {
    const usual = this.#usual.get(tried);
    const { steps = STEPS.most } = usual?.run.whole ?? {};
    const { check } = tried.job;
    const expectsErrors = check.expect.raises !== undefined || runnerOf(check).reportsErrors === true;
    return new TracedRun(this.#session, edit, {
      mostSteps: Math.min(Math.max(usual?.isStopped ? 0 : steps * STEPS.factor, STEPS.least), STEPS.most),
      mostSeconds: SECONDS.edited,
      isEdited: true,
      allowsHuge: usual?.run.hasSeenHuge ?? false,
      expectsSmallValue: expectsSmallValue(tried),
      mayRaise: (request) => expectsErrors || (request.op === "cell" && this.#raising.has(request.cell)),
      ...options,
    });
  }

  #unedited(tried: Case, records?: Tracer["records"]): TracedRun {
    return new TracedRun(this.#session, this.#base, {
      mostSteps: STEPS.most,
      mostSeconds: SECONDS.unedited,
      isEdited: false,
      allowsHuge: true,
      expectsSmallValue: expectsSmallValue(tried),
      mayRaise: () => true,
      records,
      keepsEnd: !records,
    });
  }

  async #observe(
    { job, loadOptions }: Case,
    edit: Source[],
    run: TracedRun,
  ): Promise<Observation | undefined> {
    if (this.#isOutOfTime) return undefined;
    const files = this.#run.files.edited(edit);
    const loaded = new LoadedFile(run, loadOptions, files);
    try {
      return await observe(job, { loaded, files, manifest: this.#run.manifest });
    } catch (error) {
      if (error instanceof TrialStopped) return undefined;
      throw error;
    }
  }

  /** Most edits give one of a few results, and each of these is judged once. */
  async #judge(
    tried: Case,
    { transcript, rounds }: TracedRun,
    observation?: Observation,
  ): Promise<Judgement> {
    if (!observation) return { isRight: false };
    const results = observation.files ? undefined : this.#usual.get(tried)?.results;
    const known = results?.get(transcript);
    if (known) return known;
    const { outcome } = await judge(tried.job.check, observation, tried.context);
    // A trial is not measured, so this is the outcome of a right result under a budget.
    const judgement = { isRight: outcome === "passed" || outcome === "over-budget", observation, rounds };
    results?.set(transcript, judgement);
    return judgement;
  }

  async #ask(request: Request, { limits }: Task): Promise<Reply> {
    const { workspace } = this.#run;
    if (!workspace.isLive) return {};
    return (await workspace.step(request, { ...limits, time: MOST_LISTING_SECONDS }, false)).reply;
  }
}
