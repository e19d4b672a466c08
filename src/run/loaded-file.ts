import { CheckerError, UsageError } from "../base/errors.ts";
import type { Limits } from "../manifest/checks.ts";
import type { Task } from "../manifest/manifest.ts";
import type { CellStep, Loading, Step } from "./observation.ts";
import { withoutErased } from "./output-marks.ts";
import { TimedOutCells } from "./process/timed-out-cells.ts";
import type { Workspace } from "./process/workspace.ts";
import type { Request } from "./protocol/request-schema.ts";
import { hasFailed, type ProbeAnswer } from "./protocol/step.ts";
import type { Layout } from "./scratch/layout.ts";
import type { Snapshot } from "./scratch/scratch.ts";
import { isRunnable, type NotebookCell } from "./submission/notebook.ts";
import type { StudentFiles } from "./submission/student-files.ts";

type World = Pick<Request, "env" | "beforeLoad">;

export function worldOf({ env, beforeLoad }: Task): World {
  return { env: Object.keys(env).length > 0 ? env : undefined, beforeLoad: beforeLoad?.source };
}

/** What is loaded before a group of checks. With no `file`, nothing is. */
export interface LoadOptions extends World {
  file?: string;
  cwd: string;
  /** Import the file, even if it is a notebook too. */
  asScript?: boolean;
  limits: Limits;
  stdin?: string;
  /** Runs before a notebook's first cell. */
  setup?: string;
  /** Keep the figures, so that they can be rendered. */
  pictures?: boolean;
}

/** Where a file is loaded: the workspace itself, or a `TracedRun` in it. */
export interface Host
  extends Pick<Workspace, "scratch" | "isLive" | "secondsLeft" | "step" | "closeSession"> {
  openSession(): Promise<unknown>;
  /** It never forks, so the loaded files need not be kept for a later step. */
  readonly isReused?: boolean;
}

const STARTING_SECONDS = 120;

/** A file loaded up to some point, from where any number of steps can each start with the same state. */
export class LoadedFile {
  /** Files that exist during isolated steps, but not while loading. */
  hiddenFiles?: Layout;

  readonly #workspace: Host;
  readonly #files: StudentFiles;
  readonly #loadOptions: LoadOptions;
  readonly #cells?: NotebookCell[];
  readonly #page: Pick<Loading, "page" | "textCells">;
  /** Cells that killed the interpreter. Loading starts over and leaves them out. */
  readonly #fatal = new Map<number, CellStep>();
  readonly #timedOut = new TimedOutCells();
  #isEntered = false;
  #import?: Step;
  #ran: CellStep[] = [];
  #upTo?: number;
  #stdin?: string;
  /** Only then does the loaded state depend on a check's `stdin`. */
  #asksForInput = false;
  /** Null when the loaded state on disk cannot be put back, so that each step must load again. */
  #snapshot?: Snapshot | null;

  constructor(
    workspace: Host,
    loadOptions: LoadOptions,
    files: StudentFiles,
    given = loadOptions.file ? files.read(loadOptions.file).cells : undefined,
  ) {
    const cells = loadOptions.asScript ? undefined : given;
    const code = cells?.filter(({ isCode }) => isCode);
    this.#workspace = workspace;
    this.#loadOptions = loadOptions;
    this.#files = files;
    this.#stdin = loadOptions.stdin;
    this.#cells = code?.filter(isRunnable);
    this.#page = {
      page: code?.map(({ cell, source, executionCount }) => ({ cell, source, executionCount })) ?? [],
      textCells: cells?.filter(({ isCode }) => !isCode).map(({ cell, source }) => ({ cell, source })) ?? [],
    };
  }

  /** Loads the file; a notebook as far as the cell at `upTo`, which never decreases. `stdin` answers it. */
  async load(upTo = Number.POSITIVE_INFINITY, stdin = this.#loadOptions.stdin): Promise<Loading | undefined> {
    if (!this.#isEntered) this.#stdin = stdin;
    if (upTo !== this.#upTo) await this.#loadUpTo(upTo);
    if (this.#asksForInput && stdin !== this.#stdin) {
      this.#stdin = stdin;
      this.#isEntered = false;
      this.#import = undefined;
      this.#fatal.clear();
      this.#timedOut.clear();
      await this.#loadUpTo(upTo);
    }
    const { file } = this.#loadOptions;
    return file ? { file, import: this.#import, cells: [...this.#ran], ...this.#page } : undefined;
  }

  async #loadUpTo(upTo = Number.POSITIVE_INFINITY): Promise<void> {
    this.#upTo = upTo;
    while (!this.#cannotGoOn()) {
      if (!this.#isEntered || !this.#workspace.isLive) await this.#enter();
      if (this.#cannotGoOn() || (await this.#runCells(upTo))) break;
    }
  }

  async #loadingStep(request: Request, limits: Limits): Promise<ProbeAnswer> {
    const answer = await this.#workspace.step(request, limits, false);
    const { step, reply } = answer;
    // A loop that asks for ever never replies, but the probe says so on standard error.
    this.#asksForInput ||= reply.prompts !== undefined || Boolean(step.asksEndlessly);
    return { ...answer, step: withoutErased(step) };
  }

  #cannotGoOn(): boolean {
    return this.#workspace.secondsLeft <= 0 || (this.#import !== undefined && hasFailed(this.#import));
  }

  async #enter(): Promise<void> {
    const { file, limits, setup, asScript, ...rest } = this.#loadOptions;
    const shared = { ...rest, stdin: this.#stdin };
    await this.#workspace.openSession();
    this.#isEntered = true;
    this.#ran = [];
    const scripts = this.#files.edit.filter(({ cell }) => cell === undefined);
    for (const { file, text } of scripts)
      this.#workspace.scratch.rewrite(file, this.#files.asScripts().read(file).text ?? text);
    this.#snapshot = file || scripts.length > 0 ? undefined : this.#workspace.scratch.initial;
    if (!file) return;
    if (!this.#cells) {
      const { step, isLost } = await this.#loadingStep({ op: "import", file, ...shared }, limits);
      if (isLost) return this.#enter();
      this.#import = step;
      return;
    }
    // Starting IPython is the checker's work, so a tight limit on the cells does not apply to it.
    const generous = {
      ...limits,
      time: STARTING_SECONDS,
      memory: Number.MAX_SAFE_INTEGER,
      output: 2 ** 20,
      disk: 2 ** 30,
    };
    const opening = { op: "open-notebook", file, setup, ...shared } as const;
    const { step, reply, isLost } = await this.#loadingStep(opening, generous);
    if (isLost) return this.#enter();
    if (reply.inSetup && step.raised) {
      const { type, message } = step.raised;
      throw new UsageError(
        `The exercise's own Python raised ${type} before the first cell of ${file}: ${message}`,
      );
    }
    if (hasFailed(step) && step.stop?.reason !== "deadline") {
      throw new CheckerError(`IPython could not be started.\n${step.stderr}`.trim());
    }
  }

  /** Returns false if loading must start over. */
  async #runCells(upTo: number): Promise<boolean> {
    for (const { cell, source, tags, executionCount } of this.#cells?.slice(this.#ran.length) ?? []) {
      if (cell > upTo) break;
      const known = this.#fatal.get(cell);
      const { step, isLost } = known
        ? { step: known, isLost: false }
        : await this.#timedOut.run(
            this.#workspace,
            { cell, source, limits: this.#loadOptions.limits },
            (limits) => this.#loadingStep({ op: "cell", cell, source }, limits),
          );
      if (isLost) return false;
      const ran = { ...step, cell, source, executionCount, mayRaise: tags.includes("raises-exception") };
      this.#ran.push(ran);
      this.#snapshot = undefined;
      if (step.stop?.reason === "deadline") break;
      // Memory, files and processes stay once a cell has taken them, and would fail every later step.
      const isSpoiled = step.stop && step.stop.reason !== "time" && step.stop.reason !== "output";
      if (!known && (isSpoiled || !this.#workspace.isLive)) {
        this.#fatal.set(cell, ran);
        this.#isEntered = false;
        return false;
      }
    }
    return true;
  }

  /** Runs one step, and leaves the loaded state as it was. `inspect` sees the files before they are put back. */
  async isolated<T>(
    request: Request,
    limits: Limits,
    inspect?: (workspace: Host) => T,
  ): Promise<ProbeAnswer & { seen?: T }> {
    const workspace = this.#workspace;
    if (!this.#isEntered || !workspace.isLive) await this.#loadUpTo(this.#upTo);
    if (this.#import && hasFailed(this.#import)) return { step: this.#import, reply: {} };
    if (workspace.secondsLeft <= 0) return workspace.step(request, limits, true);
    if (!workspace.isReused) this.#snapshot ??= workspace.scratch.snapshot() ?? null;
    if (this.hiddenFiles) workspace.scratch.add(this.hiddenFiles);
    const answer = await workspace.step(request, limits, true);
    if (answer.isLost) return this.isolated(request, limits, inspect);
    answer.step = withoutErased(answer.step);
    const seen = inspect?.(workspace);
    if (workspace.isLive && !(this.#snapshot && workspace.scratch.restore(this.#snapshot)))
      await workspace.closeSession();
    return { ...answer, seen };
  }
}
