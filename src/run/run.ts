import { realpathSync } from "node:fs";
import { CheckerError } from "../base/errors.ts";
import { type Message, msg } from "../base/message.ts";
import { realLocation } from "../base/paths.ts";
import type { Environment } from "../environment/environment.ts";
import { type Check, hasExpression, type Manifest, type Task } from "../manifest/manifest.ts";
import { defaultLimits } from "../manifest/settings/units.ts";
import type { FigureSource, Job } from "./kinds/kind.ts";
import { requireValidSnippets } from "./kinds/snippets.ts";
import { LoadedFile, type LoadOptions } from "./loaded-file.ts";
import { measure } from "./measure/measure.ts";
import type { Observation } from "./observation.ts";
import { observe } from "./observe.ts";
import { type Drawn, picturesOf } from "./pictures.ts";
import { librariesToPreload } from "./process/preload.ts";
import { WorkerPool } from "./process/worker-pool.ts";
import { Workspace } from "./process/workspace.ts";
import type { Confinement } from "./protocol/evidence-schema.ts";
import type { Reply } from "./protocol/reply-schema.ts";
import type { Request } from "./protocol/request-schema.ts";
import { hasFailed } from "./protocol/step.ts";
import { cellNamesIn, isOneSplitCell, schedule } from "./schedule.ts";
import { TooLarge } from "./scratch/layout.ts";
import { planScratch, type ScratchPlan } from "./scratch/plan.ts";
import { cellsFor, originalsOf } from "./submission/locked-cells.ts";
import { cellsTakenAsGiven, coveredCells, givenNotebook } from "./submission/named-cells.ts";
import { isRunnable, type NotebookCell } from "./submission/notebook.ts";
import { type Source, StudentFiles } from "./submission/student-files.ts";
import { divideTexts, givenTexts } from "./submission/text-notebook.ts";

export interface RunOptions {
  /** The student's exercise folder. It is only read. */
  folder: string;
  manifest: Manifest;
  environment: Environment;
  /** Warm workers shared between submissions. */
  pool?: WorkerPool;
  /** Further folders that student code must never reach. */
  keepOut?: string[];
  /** Lay the files of `solution/` over `folder`, which is then the manifest's own. */
  withSolution?: boolean;
  /** Fail with a `CheckerError` unless confinement is full. */
  requireConfinement?: boolean;
  /** Collect the student's figures and code for the HTML page. */
  exhibits?: boolean;
  /** Stops the run, cleans up and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Further runs on the state that a check saw. Only for checks that are not a single step. */
export interface Rerun {
  /** Adds the profile and the evidence for budgets. */
  measured(): Promise<Observation>;
  /** Observes another check in its place. */
  observe(check: Check): Promise<Observation>;
}

/** What is needed to run checks again. */
export interface FinishedRun {
  workspace: Workspace;
  files: StudentFiles;
  manifest: Manifest;
  scheduled: Map<Check, { job: Job; loadOptions: LoadOptions }>;
  /** The task that the workspace's session was opened for, if nothing of a hidden check is left in it. */
  readonly loadedFor?: Task;
  signal?: AbortSignal;
}

/** A check is observed twice if the student added cells to the one that it names: with those and without. */
export interface Attempt {
  isLast: boolean;
  /** Whether it ran added cells. They are only `assumed` to be the student's if there is no copy to compare with. */
  addedCells?: "known" | "assumed";
  /** It took a notebook as a script, after an attempt on its cells. */
  isFallback?: boolean;
  /** Makes this the attempt that `FinishedRun` repeats. */
  choose(): void;
}

export interface Listener {
  /** Without this, a check sees only the very cell that it names, never falls back on a script, and is observed once. */
  triesAddedCells?: boolean;
  /** Asked before each check, so that no time goes into a task that will be skipped. */
  isWanted(task: Task, check: Check): boolean;
  /** `rerun` may be used only until this call has ended. */
  onObservation(
    task: Task,
    check: Check,
    observation: Observation,
    rerun: Rerun,
    attempt: Attempt,
  ): Promise<void>;
  /** Pictures come after every observation, and never from a hidden check. */
  onPictures(drawn: Drawn): void;
  /** Comes last, unless the deadline has passed. Its time does not count towards that. */
  afterwards?(run: FinishedRun): Promise<void>;
}

export type AskProbe = (request: Request) => Promise<Reply>;

/** The probe names each gap by the id of its message. */
export const gapsOf = ({ gaps }: Confinement): Message[] => gaps.map((id) => ({ id }) as Message);

/** One submission, from its files to an observation of each check. */
export class SubmissionRun {
  readonly files: StudentFiles;
  readonly #options: RunOptions;
  readonly #plan: ScratchPlan = { common: new Map(), hidden: new Map() };
  readonly #keepOut: string[];
  readonly #tooLarge?: Message;
  /** The same for every later run, which then finds its worker warm. */
  #preload?: string[];
  #divided?: Promise<void>;

  constructor(options: RunOptions) {
    const folder = realpathSync(options.folder);
    const others = (options.keepOut ?? []).map(realLocation);
    const { RUNNER_TEMP, GITHUB_WORKSPACE } = process.env;
    this.#options = options;
    this.#keepOut = [
      folder,
      options.manifest.folder,
      ...others,
      ...[RUNNER_TEMP, GITHUB_WORKSPACE].flatMap((path) => (path ? realLocation(path) : [])),
    ];
    try {
      this.#plan = planScratch(folder, options.manifest, others, options.withSolution);
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      this.#tooLarge = error.reason;
    }
    this.files = new StudentFiles(this.#plan.common, originalsOf(options.manifest));
  }

  /** Observes the checks of `tasks`, and returns the confinement that was in force. `edit` replaces whole files. */
  async observe(tasks: Task[], listener: Listener, edit: Source[] = []): Promise<Confinement> {
    await this.#divideTexts();
    const files = edit.length > 0 ? this.files.edited(edit) : this.files;
    return this.#inWorkspace(tasks, files, async (workspace, confinement) => {
      await requireValidSnippets(this.#options.manifest, workspace);
      await this.#observeIn(workspace, tasks, files, listener);
      return confinement;
    });
  }

  /** For requests that only read code. No student code runs in their process, so the replies can be believed. */
  async withProbe<Result>(use: (ask: AskProbe) => Promise<Result>): Promise<Result> {
    await this.#divideTexts();
    return this.#inWorkspace(this.#options.manifest.tasks, this.files, (workspace) =>
      use(async (request) => {
        const { step, reply } = await workspace.step(request, defaultLimits, false);
        // Python's own message is left out, as it could quote the solution.
        if (hasFailed(step))
          throw new CheckerError(
            `Python could not read the code (${step.raised?.type ?? step.stop?.reason}).`,
          );
        return reply;
      }),
    );
  }

  #divideTexts(): Promise<void> {
    const { manifest } = this.#options;
    const files = new Set(manifest.tasks.flatMap(({ file }) => file ?? []));
    this.#divided ??= divideTexts([...this.files.located(files), ...givenTexts(manifest)], this.#options);
    return this.#divided;
  }

  async #inWorkspace<Result>(
    tasks: Task[],
    files: StudentFiles,
    use: (workspace: Workspace, confinement: Confinement) => Promise<Result>,
  ): Promise<Result> {
    const { manifest, environment, signal, pool = new WorkerPool() } = this.#options;
    signal?.throwIfAborted();
    this.#preload ??= [...librariesToPreload(tasks, this.files), ...pool.probeModules];
    const preload = this.#preload;
    const workspace = new Workspace({
      manifest,
      environment,
      layout: this.#plan.common,
      files,
      keepOut: this.#keepOut,
      takeWorker: () => pool.take(environment.python, preload),
      giveBack: (worker) => pool.giveBack(worker),
      signal,
    });
    try {
      const confinement = await workspace.openSession();
      if (this.#options.requireConfinement && confinement.level !== "full") {
        throw new CheckerError("Full confinement is required, but this system does not offer it.", {
          cause: gapsOf(confinement),
        });
      }
      return await use(workspace, confinement);
    } finally {
      await workspace.close();
      if (!this.#options.pool) await pool.close();
    }
  }

  #given(file = ""): NotebookCell[] | undefined {
    return givenNotebook(this.#options.manifest, file, this.#options.folder);
  }

  /** The cells of the student's notebook that a name covers, text cells included. */
  cellsNamed(file: string, name: string, files = this.files): NotebookCell[] {
    const { cells = [] } = files.read(file);
    const names = cellNamesIn(this.#options.manifest);
    return coveredCells(cells, name, this.#given(file) ?? cellsTakenAsGiven(cells, names));
  }

  async #observeIn(
    workspace: Workspace,
    tasks: Task[],
    files: StudentFiles,
    listener: Listener,
  ): Promise<void> {
    const { manifest, signal, exhibits = false } = this.#options;
    const scheduled: FinishedRun["scheduled"] = new Map();
    let shareable: { task: Task; session: number } | undefined;
    const galleries: ReturnType<typeof picturesOf>[] = [];
    const coverage = (file: string, name: string) =>
      listener.triesAddedCells ? this.cellsNamed(file, name, files).filter(isRunnable) : [];
    const groups = schedule(tasks, files, coverage, listener.triesAddedCells);
    const lastJobs = new Map(groups.flatMap(({ jobs }) => jobs.map((job) => [job.check, job] as const)));
    for (const { loadOptions, jobs } of groups) {
      const cells = loadOptions.file ? files.read(loadOptions.file).cells : undefined;
      const checks = jobs.map(({ check }) => check);
      const loaded = new LoadedFile(
        workspace,
        loadOptions,
        files,
        cellsFor(checks, manifest, loadOptions.file, cells),
      );
      const figureSources: FigureSource[] = [];
      // A hidden check runs in a fork, but its input may reach the file as it loads.
      const isShareable =
        checks.some(({ hidden }) => !hidden) && !checks.some(({ hidden, stdin }) => hidden && stdin);
      for (const job of jobs) {
        const { task, check } = job;
        if (!listener.isWanted(task, check)) continue;
        loaded.hiddenFiles = this.#plan.hidden.get(check);
        const setting = {
          loaded,
          files,
          manifest,
          onDrawing:
            exhibits && !check.hidden
              ? (figureSource: FigureSource) => figureSources.push(figureSource)
              : undefined,
        };
        const advice = msg("unusable/shrink-folder");
        const observation: Observation = this.#tooLarge
          ? { obstacle: { kind: "unusable-file", file: task.file ?? ".", reason: this.#tooLarge, advice } }
          : await observe(job, setting);
        shareable =
          isShareable && !job.isFallback && observation.step
            ? { task, session: workspace.sessionCount }
            : undefined;
        observation.step?.notes.push(...(this.#plan.notes?.get(check) ?? []));
        const rerun: Rerun = {
          measured: async () =>
            hasExpression(check)
              ? workspace.measuring(() => measure(loaded, check, observation))
              : observation,
          observe: (other) => observe({ ...job, check: other }, setting),
        };
        await listener.onObservation(task, check, observation, rerun, {
          isLast: lastJobs.get(check) === job,
          isFallback: job.isFallback,
          addedCells: job.covered && (this.#given(task.file) || isOneSplitCell(job) ? "known" : "assumed"),
          choose: () => scheduled.set(check, { job, loadOptions }),
        });
      }
      galleries.push(picturesOf(workspace, loadOptions, files, figureSources));
    }
    for (const gallery of galleries) {
      for await (const drawn of gallery) listener.onPictures(drawn);
    }
    if (workspace.secondsLeft > 0)
      await workspace.measuring(async () =>
        listener.afterwards?.({
          workspace,
          files: [...scheduled.values()].every(({ job }) => job.asScript) ? files.asScripts() : files,
          manifest,
          scheduled,
          signal,
          get loadedFor() {
            return shareable?.session === workspace.sessionCount ? shareable.task : undefined;
          },
        }),
      );
  }
}
