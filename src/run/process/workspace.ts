import { sep } from "node:path";
import { CheckerError } from "../../base/errors.ts";
import { shippedPath } from "../../base/locations.ts";
import type { Environment } from "../../environment/environment.ts";
import type { Limits } from "../../manifest/checks.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import type { Confinement, Place } from "../protocol/evidence-schema.ts";
import type { Request } from "../protocol/request-schema.ts";
import { answerFrom, type Facts, type ProbeAnswer, parseReply, stoppedAnswer } from "../protocol/step.ts";
import { requireRoom, signOfFullDisk } from "../scratch/disk-space.ts";
import type { Layout } from "../scratch/layout.ts";
import { Scratch } from "../scratch/scratch.ts";
import type { StudentFiles } from "../submission/student-files.ts";
import { fontCacheFolder, fontLists, listFonts } from "./fonts.ts";
import { placeInTrace } from "./stack-dump.ts";
import { sessionVariables } from "./variables.ts";
import { canFork, type Worker } from "./worker.ts";

export interface WorkspaceOptions {
  manifest: Manifest;
  environment: Environment;
  layout: Layout;
  files: StudentFiles;
  /** Folders that stay unreadable even if they lie below one of Python's or the system's. */
  keepOut: string[];
  takeWorker: () => Worker;
  giveBack: (worker: Worker) => Promise<void>;
  signal?: AbortSignal;
}

/** How long past a step's own limit the supervisor may stay silent before it counts as lost. */
const SLACK_SECONDS = 60;
const START_SECONDS = 300;
const LEAST_MEASURING_SECONDS = 300;

/** Standard input is a file without a name, which must not count as written by the student. */
const diskFor = ({ limits, stdin = "" }: { limits: Limits; stdin?: string }): number =>
  limits.disk + Buffer.byteLength(stdin);

/** One submission's worker and scratch folder, with at most one session open in them. */
export class Workspace {
  scratch: Scratch;
  /** Whether a session is open and its process can take another step. */
  isLive = false;
  /** How many sessions have been started. It tells whether the open one is still an earlier one. */
  sessionCount = 0;

  readonly #options: WorkspaceOptions;
  #deadline = 0;
  readonly #interrupt = (): void => this.#worker.interrupt();
  #worker: Worker;
  #isOpen = false;
  #isFullyConfined = false;
  /** Set while the open session has run nothing of the student's, so that it can be used as new. */
  #unused?: Confinement;
  #notebook?: string;
  readonly #retried = new Set<string>();

  constructor(options: WorkspaceOptions) {
    this.#options = options;
    this.#allow(options.manifest.deadline);
    this.#worker = options.takeWorker();
    this.scratch = new Scratch(this.#worker.folder, options.layout, fontLists(options.environment));
    options.signal?.addEventListener("abort", this.#interrupt);
  }

  get secondsLeft(): number {
    return (this.#deadline - performance.now()) / 1000;
  }

  /** Stops the run's clock, so that a slow profile costs later checks nothing. `work` may take as long as a whole run. */
  async measuring<Result>(work: () => Promise<Result>): Promise<Result> {
    const left = this.secondsLeft;
    this.#allow(Math.max(this.#options.manifest.deadline, LEAST_MEASURING_SECONDS));
    return work().finally(() => this.#allow(left));
  }

  #allow(seconds: number): void {
    this.#deadline = performance.now() + seconds * 1000;
  }

  /** Starts a new confined process on the submission as it came. */
  async openSession(): Promise<Confinement> {
    if (this.isLive && this.#unused) return this.#unused;
    const { manifest, environment, keepOut, layout, signal } = this.#options;
    const { sources = [], packageFiles = [] } = environment;
    await this.closeSession();
    const needsWorker = !this.#worker.isAlive;
    if (needsWorker) {
      await this.#options.giveBack(this.#worker);
      this.#worker = this.#options.takeWorker();
    }
    const hasNewFonts = !canFork() && (await listFonts(environment, signal));
    if (needsWorker || hasNewFonts)
      this.scratch = new Scratch(this.#worker.folder, layout, fontLists(environment));
    this.scratch.reset();
    this.sessionCount++;
    const limits = manifest.tasks.flatMap((task) => [task, ...task.checks]).map(diskFor);
    const settings = {
      box: this.scratch.box,
      work: this.scratch.work,
      variables: sessionVariables(this.scratch.home, manifest.network),
      sources,
      seed: manifest.seed,
      network: manifest.network,
      mostDisk: Math.ceil(limits.reduce((most, disk) => Math.max(most, disk), 0)),
      readable: [shippedPath("probe"), this.#worker.shims, fontCacheFolder(), ...packageFiles],
      keepOut,
    };
    this.#send(settings, "+");
    // The validator is compiled on its first call, which is free while Python starts.
    parseReply("{}");
    const [facts, reply] = (await this.#nextAnswer(START_SECONDS)) ?? [];
    this.#isOpen = this.#worker.isAlive;
    if (!reply) {
      const said = facts ? (JSON.parse(facts) as Facts).stderr : this.#worker.stderrTail;
      throw new CheckerError(`Python could not be started for the checks.\n${said}`.trim());
    }
    const confinement: Confinement = JSON.parse(reply).confinement;
    this.#unused = confinement;
    this.#isFullyConfined = confinement.level === "full";
    this.isLive = true;
    return confinement;
  }

  /** The first of these snippets that is not valid Python. The supervisor compiles them, out of the student's reach. */
  async findSyntaxError(
    snippets: [source: string, mode: string][],
  ): Promise<{ index?: number; message?: string }> {
    this.#send({ snippets });
    const [found] = (await this.#nextAnswer(START_SECONDS)) ?? [];
    if (!found)
      throw new CheckerError(`Python stopped while it read the checks.\n${this.#worker.stderrTail}`.trim());
    return JSON.parse(found);
  }

  /** With `isolate`, the step runs in a fork if it can; otherwise it is the session's last. */
  async step(request: Request, limits: Limits, isolate: boolean): Promise<ProbeAnswer> {
    const deadline = { reason: "deadline", limit: this.#options.manifest.deadline } as const;
    const [time, disk] = [Math.min(limits.time, this.secondsLeft), diskFor({ limits, stdin: request.stdin })];
    if (time <= 0) return stoppedAnswer(deadline);
    this.#unused = undefined;
    if (request.op === "open-notebook") this.#notebook = request.file;
    this.#send({ request, limits: { ...limits, time, disk }, isolate });
    const [factsLine, replyLine = ""] = (await this.#nextAnswer(time + SLACK_SECONDS)) ?? [];
    const facts: Facts | undefined = factsLine ? JSON.parse(factsLine) : undefined;
    this.isLive = facts?.alive === true && facts.forked === isolate;
    this.scratch.markChanged(facts?.changedFolders ?? undefined);
    if (!facts) return this.#lost(request);
    // The scratch folder's name means nothing to the student, and differs from run to run.
    facts.stderr = facts.stderr.replaceAll(this.scratch.work + sep, "");
    const answer = answerFrom(facts, parseReply(replyLine), limits, this.#placeIn(facts.trace));
    const { stop } = answer.step;
    if (stop?.reason === "time" && time < limits.time) answer.step.stop = { ...stop, ...deadline };
    if (facts.stop === "disk") return answer;
    const sign = signOfFullDisk(answer.step, replyLine);
    requireRoom(this.#worker.folder, { filledDisk: facts.filledDisk, sign, limit: disk });
    // There is room now, but another job may have filled the disk for a moment.
    if (!sign || !this.#isFirstRetry(request)) return answer;
    await this.closeSession();
    return { ...answer, isLost: true };
  }

  #isFirstRetry(request: Request): boolean {
    const key = JSON.stringify(request);
    const isFirst = !this.#retried.has(key);
    this.#retried.add(key);
    return isFirst;
  }

  /** Student code can have ended its supervisor only where confinement has gaps. */
  #lost(request: Request): ProbeAnswer {
    const isFirstTime = this.#isFirstRetry(request);
    if (!isFirstTime && this.#isFullyConfined)
      throw new CheckerError(
        `The process that supervises the checks died twice.\n${this.#worker.stderrTail}`.trim(),
      );
    return { ...stoppedAnswer({ reason: "crash" }), isLost: isFirstTime };
  }

  #placeIn(trace: string): Place | undefined {
    const place = placeInTrace(trace, this.scratch.work, this.#notebook);
    const text =
      place && this.#options.files.sourcesOf(place.file).find(({ cell }) => cell === place.cell)?.text;
    return place && { ...place, source: text?.split("\n")[(place.line ?? 0) - 1]?.trim().slice(0, 300) };
  }

  #send(message: object, prefix = ""): void {
    this.#options.signal?.throwIfAborted();
    this.#worker.send(prefix + JSON.stringify(message));
  }

  async #nextAnswer(seconds: number): Promise<string[] | undefined> {
    const lines = await this.#worker.nextAnswer(seconds);
    this.#options.signal?.throwIfAborted();
    return lines;
  }

  async closeSession(): Promise<void> {
    this.isLive = false;
    if (this.#isOpen) {
      this.#worker.send("{}");
      await this.#worker.nextAnswer(SLACK_SECONDS);
    }
    this.#isOpen = false;
  }

  async close(): Promise<void> {
    const { signal, giveBack } = this.#options;
    await (signal?.aborted ? this.#worker.stop() : this.closeSession());
    signal?.removeEventListener("abort", this.#interrupt);
    this.scratch.remove();
    await giveBack(this.#worker);
  }
}
