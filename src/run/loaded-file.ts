import { CheckerError } from "../base/errors.ts";
import type { Limits } from "../manifest/manifest.ts";
import type { CellStep, Loading, Step } from "./observation.ts";
import type { Order, Workspace } from "./process/workspace.ts";
import type { Request } from "./protocol/request-schema.ts";
import { type Answer, hasFailed } from "./protocol/step.ts";
import type { Layout } from "./scratch/layout.ts";
import type { Snapshot } from "./scratch/scratch.ts";
import type { Cell } from "./submission/notebook.ts";

/** What is loaded before a group of checks. With no `file`, nothing is. */
export interface LoadOptions {
  file?: string;
  cwd: string;
  limits: Limits;
  stdin?: string;
  /** Runs before a notebook's first cell. */
  setup?: string;
  /** Keep the figures, so that they can be rendered. */
  pictures?: boolean;
}

export interface IsolatedOptions<T> {
  /** Looks at the scratch folder before it is restored. */
  inspect?: (workspace: Workspace) => T;
  /** The steps that will be asked for next. Neither they nor this one may need `inspect` or hidden files. */
  following?: () => Order[];
}

const STARTING_SECONDS = 120;

/** A file loaded up to some point, from where any number of steps can each start afresh. */
export class LoadedFile {
  /** Files that exist during isolated steps, but not while loading. */
  hiddenFiles?: Layout;

  readonly #workspace: Workspace;
  readonly #loadOptions: LoadOptions;
  readonly #cells?: Cell[];
  readonly #page: Pick<Loading, "page" | "textCells">;
  /** Cells that cost the interpreter its life. Loading starts over and leaves them out. */
  readonly #fatal = new Map<number, CellStep>();
  #isEntered = false;
  #import?: Step;
  #ran: CellStep[] = [];
  #upTo = 0;
  /** Null when the loaded state on disk cannot be put back, so that each step must load again. */
  #snapshot?: Snapshot | null;

  constructor(workspace: Workspace, loadOptions: LoadOptions, cells?: Cell[]) {
    const code = cells?.filter(({ isCode }) => isCode);
    this.#workspace = workspace;
    this.#loadOptions = loadOptions;
    this.#cells = code?.filter(({ source, tags }) => source.trim() && !tags.includes("skip-execution"));
    this.#page = {
      page: code?.map(({ cell, source, executionCount }) => ({ cell, source, executionCount })) ?? [],
      textCells: cells?.filter(({ isCode }) => !isCode).map(({ cell, source }) => ({ cell, source })) ?? [],
    };
  }

  /** Loads the file; a notebook as far as the cell at `upTo`, which never decreases. */
  async load(upTo = Number.POSITIVE_INFINITY): Promise<Loading | undefined> {
    this.#upTo = upTo;
    while (!this.#cannotGoOn()) {
      if (!this.#isEntered || !this.#workspace.isLive) await this.#enter();
      if (this.#cannotGoOn() || (await this.#runCells())) break;
    }
    const { file } = this.#loadOptions;
    return file ? { file, import: this.#import, cells: [...this.#ran], ...this.#page } : undefined;
  }

  #cannotGoOn(): boolean {
    return this.#workspace.secondsLeft <= 0 || (this.#import !== undefined && hasFailed(this.#import));
  }

  async #enter(): Promise<void> {
    const { file, cwd, limits, stdin, pictures } = this.#loadOptions;
    await this.#workspace.openSession();
    this.#isEntered = true;
    this.#ran = [];
    this.#snapshot = file ? undefined : this.#workspace.scratch.initial;
    if (!file) return;
    if (!this.#cells) {
      const { step, isLost } = await this.#workspace.step(
        { op: "import", file, cwd, pictures },
        limits,
        false,
      );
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
    const { step, isLost } = await this.#workspace.step(
      { op: "open-notebook", file, cwd, stdin, pictures },
      generous,
      false,
    );
    if (isLost) return this.#enter();
    if (hasFailed(step) && step.stop?.reason !== "deadline") {
      throw new CheckerError(`IPython could not be started.\n${step.stderr}`.trim());
    }
  }

  /** Returns false if loading must start over. */
  async #runCells(): Promise<boolean> {
    for (const { cell, source, tags, executionCount } of this.#cells?.slice(this.#ran.length) ?? []) {
      if (cell > this.#upTo) break;
      const known = this.#fatal.get(cell);
      const { step, isLost } = known
        ? { step: known, isLost: false }
        : await this.#workspace.step({ op: "cell", cell, source }, this.#loadOptions.limits, false);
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

  /** Runs one step on the loaded state, and leaves that state as it was, in memory and on disk. */
  async isolated<T>(
    request: Request,
    limits: Limits,
    options: IsolatedOptions<T> = {},
  ): Promise<Answer & { seen?: T }> {
    const workspace = this.#workspace;
    if (!this.#isEntered || !workspace.isLive) await this.load(this.#upTo);
    if (this.#import && hasFailed(this.#import)) return { step: this.#import, reply: {} };
    if (workspace.secondsLeft <= 0 && !workspace.isAhead) return workspace.step(request, limits, true);
    this.#snapshot ??= workspace.scratch.snapshot() ?? null;
    if (this.hiddenFiles) workspace.scratch.add(this.hiddenFiles);
    const following = this.#snapshot && !workspace.isAhead ? options.following?.() : [];
    const answer = await workspace.step(request, limits, true, following);
    if (answer.isLost) return this.isolated(request, limits, options);
    if (workspace.isAhead) return answer;
    const seen = options.inspect?.(workspace);
    if (workspace.isLive && !(this.#snapshot && workspace.scratch.restore(this.#snapshot)))
      await workspace.closeSession();
    return { ...answer, seen };
  }
}
