// Lets many trials follow each other in one process. Each is an ordinary run whose requests name a tracer.
import { CELL_MAGIC } from "../base/magics.ts";
import type { Limits } from "../manifest/checks.ts";
import type { Host } from "./loaded-file.ts";
import { looksLikeStatement } from "./process/timed-out-cells.ts";
import type { Workspace } from "./process/workspace.ts";
import type { SwappedEdit, Trace } from "./protocol/diagnosis-schema.ts";
import type { Tracer } from "./protocol/parts-schema.ts";
import type { Request } from "./protocol/request-schema.ts";
import type { ProbeAnswer } from "./protocol/step.ts";
import type { Source } from "./submission/student-files.ts";

/** For one request, should the code wait for something, or get past the tracer. */
const MOST_WALL_SECONDS = 5;
const MOST_OUTPUT = 300_000;
const MOST_KEPT_STATES = 8;

/** The tracer or a limit stopped the trial, or the process ended. */
export class TrialStopped extends Error {}

export interface Counts {
  steps: number;
  libraryCalls: number;
}

export interface TracerOptions
  extends Omit<Tracer, "isFirst" | "isLast" | "mayRaise" | "resumeFrom" | "keepAs"> {
  mayRaise(request: Request): boolean;
  /** Whether later trials may start from the names that a notebook has after its last cell. */
  keepsEnd: boolean;
}

/** Where a notebook stands after a request. The same requests lead to the same point in every trial. */
interface LoadingPoint {
  request: Request;
  limits: Limits;
  answer: ProbeAnswer;
  /** By the JSON of the next request. */
  next: Map<string, LoadingPoint>;
  /** The cells so far did more than to set names, or their values cannot be copied. */
  cannotBeKept: boolean;
}

const FIRST_PART_END = "\npass # The cell goes on.";
const isFirstPart = (request: Request): boolean =>
  request.op === "cell" && request.source.endsWith(FIRST_PART_END);

/** The position of the top-level statement with the first line that differs, or else 0. */
function startOfChange(lines: string[], unedited: string[]): number {
  const first = lines.findIndex((line, at) => line !== unedited[at]);
  return Math.max(lines.slice(0, first + 1).findLastIndex(looksLikeStatement), 0);
}

/** What one submission's trials share. */
export class TracedSession {
  readonly workspace: Workspace;
  readonly openings = new Map<string, LoadingPoint>();
  /** For each slot of the probe, the point whose names it holds. The slots are used in turn. */
  kept: (LoadingPoint | undefined)[] = [];
  nextSlot = 0;
  /** The unedited text of each cell that may run in two parts. */
  readonly divisible = new Map<number, string>();
  /** Of CPU time, and of waiting for stopped code and new processes. */
  seconds = 0;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** Makes sure that there is a process, and that the files are as they came. */
  async prepare(): Promise<void> {
    const { workspace } = this;
    if (workspace.isLive && workspace.scratch.restore(workspace.scratch.initial)) return;
    this.kept = [];
    await workspace.openSession();
  }
}

/** Hosts one trial. A cell whose answer is known runs only if no names are kept from after it. */
export class TracedRun implements Host {
  readonly isReused = true;
  isLive = false;
  trace?: Trace;
  swapped: SwappedEdit[] = [];
  hasSeenHuge = false;
  rounds = 0;
  /** What ran. */
  readonly spent: Counts = { steps: 0, libraryCalls: 0 };
  /** What would have run without kept names. */
  readonly whole: Counts = { steps: 0, libraryCalls: 0 };
  /** Trials with the same text here were observed to do the same, apart from the files that they wrote. */
  transcript = "";

  readonly #session: TracedSession;
  readonly #options: TracerOptions;
  /** Empty if this trial shares no loading with others. */
  readonly #openings: Map<string, LoadingPoint>;
  /** The points of this trial so far. Until a request is sent, none of them has run. */
  #path: LoadingPoint[] = [];
  #isFirst = true;
  #resumeFrom?: number;

  /** A trace must see every cell, and the requests do not show that a file is edited. */
  constructor(session: TracedSession, edit: Source[], options: TracerOptions) {
    this.#session = session;
    this.#options = options;
    this.#openings = options.records || edit.some(({ cell }) => !cell) ? new Map() : session.openings;
  }

  get scratch() {
    return this.#session.workspace.scratch;
  }

  get secondsLeft(): number {
    return this.#session.workspace.secondsLeft;
  }

  async openSession(): Promise<void> {
    await this.#session.prepare();
    this.isLive = this.#isFirst = true;
    this.#path = [];
  }

  async closeSession(): Promise<void> {
    this.isLive = false;
  }

  /** An edited cell runs in two parts, so that the names from before the edited statement can be kept. */
  async step(request: Request, limits: Limits, isLast: boolean): Promise<ProbeAnswer> {
    if (request.op !== "cell" || isLast) return this.#step(request, limits, isLast);
    const { divisible } = this.#session;
    if (!this.#options.isEdited) {
      const answer = await this.#step(request, limits, false);
      // The end of a cell closes its figures.
      const isQuiet = !answer.reply.drew && !answer.step.stdout && !answer.step.stderr;
      divisible.set(request.cell, isQuiet && !request.source.includes(CELL_MAGIC) ? request.source : "");
      return answer;
    }
    const lines = request.source.split("\n");
    const at = startOfChange(lines, divisible.get(request.cell)?.split("\n") ?? []);
    const above = lines.slice(0, at).join("\n");
    if (!above.trim()) return this.#step(request, limits, false);
    const first = await this.#step({ ...request, source: above + FIRST_PART_END }, limits, false);
    const { raised } = first.step;
    if (raised && !raised.syntax) {
      if (this.#options.mayRaise(request)) return first;
      throw new TrialStopped();
    }
    // After a syntax error nothing has run: the line was within a statement after all.
    const source = raised ? request.source : "\n".repeat(at) + lines.slice(at).join("\n");
    const rest = await this.#step({ ...request, source }, limits, false);
    // In one piece, no part of the cell would have run.
    if (rest.step.raised?.syntax && !raised) throw new TrialStopped();
    return rest;
  }

  async #step(request: Request, limits: Limits, isLast: boolean): Promise<ProbeAnswer> {
    const [key, last] = [JSON.stringify(request), this.#path.at(-1)];
    const next = last?.next ?? this.#openings;
    const isOfNotebook = !isLast && (request.op === "open-notebook" || request.op === "cell");
    const known = isOfNotebook ? next.get(key) : undefined;
    const answer = (this.#isFirst && known?.answer) || (await this.#catchUpAndSend(request, limits, isLast));
    if (isOfNotebook) {
      // What is left of a notebook's input is no part of its names.
      const cannotBeKept = Boolean(!last || this.#path[0]?.request.stdin);
      const point = known ?? { request, limits, answer, next: new Map(), cannotBeKept };
      next.set(key, point);
      this.#path.push(point);
    }
    const { traced, ...reply } = answer.reply;
    this.#count(this.whole, answer);
    this.rounds = traced?.rounds ?? 0;
    this.hasSeenHuge ||= traced?.hasSeenHuge === true;
    this.transcript += JSON.stringify([reply, answer.step.stdout, answer.step.stderr]);
    this.isLive = !isLast;
    return { step: answer.step, reply };
  }

  async #catchUpAndSend(request: Request, limits: Limits, isLast: boolean): Promise<ProbeAnswer> {
    const session = this.#session;
    const [opening, ...cells] = this.#isFirst ? this.#path : [];
    const resumed = cells.findLast((point) => session.kept.includes(point));
    const missed = cells.slice(resumed ? cells.indexOf(resumed) + 1 : 0);
    if (opening && !resumed) await this.#send(opening.request, opening.limits, false);
    this.#resumeFrom = resumed && session.kept.indexOf(resumed);
    for (const point of missed) await this.#send(point.request, point.limits, false);
    const last = this.#path.at(-1);
    const { keepsEnd, isEdited, records } = this.#options;
    // Edits will follow that start after an unedited cell, or at the same statement as this one.
    const isStartOfOthers = isLast ? keepsEnd : isEdited ? last && isFirstPart(last.request) : !records;
    const isWorthKeeping = missed.length > 0 || (isStartOfOthers && last !== resumed);
    const canKeep = isWorthKeeping && last && !last.cannotBeKept && this.scratch.written().length === 0;
    return this.#send(request, limits, isLast, canKeep ? last : undefined);
  }

  async #send(
    request: Request,
    limits: Limits,
    isLast: boolean,
    toKeep?: LoadingPoint,
  ): Promise<ProbeAnswer> {
    const session = this.#session;
    const { workspace } = session;
    const { mostSteps, mostSeconds, mayRaise, keepsEnd, ...settings } = this.#options;
    const tracer: Tracer = {
      ...settings,
      isFirst: this.#isFirst,
      isLast,
      mostSteps: mostSteps - this.spent.steps,
      // Starting IPython is the checker's work.
      mostSeconds: request.op === "open-notebook" ? MOST_WALL_SECONDS : mostSeconds,
      mayRaise: mayRaise(request) || isFirstPart(request),
      keepAs: toKeep && session.nextSlot,
      resumeFrom: this.#resumeFrom,
    };
    [this.#isFirst, this.#resumeFrom] = [false, undefined];
    const output = Math.min(limits.output, MOST_OUTPUT);
    const answer = await workspace.step(
      { ...request, tracer },
      { ...limits, time: MOST_WALL_SECONDS, output },
      false,
    );
    const { traced } = answer.reply;
    session.seconds += traced && !answer.step.stop ? traced.seconds : Math.min(answer.step.usage.seconds, 2);
    this.#count(this.spent, answer);
    [this.trace, this.swapped] = [traced?.trace, traced?.swapped ?? []];
    if (toKeep) toKeep.cannotBeKept = !traced?.isKept;
    if (toKeep && traced?.isKept) {
      session.kept[session.nextSlot] = toKeep;
      session.nextSlot = (session.nextSlot + 1) % MOST_KEPT_STATES;
    }
    if (answer.step.stop) await workspace.closeSession();
    if (!traced || traced.isStopped || answer.step.stop || answer.isLost) throw new TrialStopped();
    return answer;
  }

  #count(counts: Counts, { reply: { traced } }: ProbeAnswer): void {
    counts.steps += Math.max(traced?.steps ?? 0, 0);
    counts.libraryCalls += Math.max(traced?.libraryCalls ?? 0, 0);
  }
}
