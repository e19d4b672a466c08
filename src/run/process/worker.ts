import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { mkdtempSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CheckerError, messageOf } from "../../base/errors.ts";
import { shippedPath } from "../../base/locations.ts";
import { removeTree } from "../scratch/scratch.ts";
import { workerVariables } from "./variables.ts";

const NEWLINE = 10;
const SECONDS_TO_EXIT = 15;

/** Fork is unsafe on macOS and absent on Windows; the variable tries their path on Linux. */
export const canFork = (): boolean => process.platform === "linux" && !process.env.EXERCISE_CHECKER_NO_FORK;

/** macOS's default is so long that a socket below it, as `multiprocessing` makes, passes the 103 bytes allowed. */
export function scratchParent(temporary = tmpdir(), platform = process.platform): string {
  return platform === "darwin" && /^(\/private)?\/var\/folders\//.test(temporary) ? "/tmp" : temporary;
}

function makeFolder(): string {
  try {
    // `native` also expands short names such as RUNNER~1, as Python does.
    return realpathSync.native(mkdtempSync(join(scratchParent(), "exercise-checker-")));
  } catch (error) {
    throw new CheckerError(`Could not make a scratch folder in ${scratchParent()}: ${messageOf(error)}`);
  }
}

/** A trusted Python process that serves one session at a time. See `probe/supervisor/`. */
export class Worker {
  /** Removed when the worker ends, by whichever side outlives the other. */
  readonly folder = makeFolder();
  readonly shims = join(this.folder, "bin");
  isAlive = true;
  /** The end of its stderr, which says why it died. */
  stderrTail = "";

  readonly #process: ChildProcessWithoutNullStreams;
  readonly #ended: Promise<void>;
  #partialLine: Buffer[] = [];
  #lines: string[] = [];
  #wake = (): void => {};

  constructor(python: string, preload: string[]) {
    const settings = JSON.stringify({
      folder: this.folder,
      fork: canFork(),
      preload,
    });
    // Detached, so that Ctrl-C reaches the checker alone, which then ends things in order.
    this.#process = spawn(python, [shippedPath("probe/start.py"), "worker", settings], {
      cwd: shippedPath("probe"),
      env: workerVariables(python, this.shims),
      detached: process.platform !== "win32",
    });
    this.#process.stdin.on("error", () => {});
    this.#process.stdout.on("data", (chunk: Buffer) => this.#receive(chunk));
    this.#process.stderr.on("data", (chunk: Buffer) => {
      this.stderrTail = (this.stderrTail + chunk).slice(-4000);
    });
    this.#process.on("error", (error) => {
      this.stderrTail += error.message;
    });
    this.#ended = new Promise((resolve) => {
      this.#process.on("close", () => {
        this.isAlive = false;
        this.#wake();
        resolve();
      });
    });
  }

  #receive(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      this.#lines.push(Buffer.concat([...this.#partialLine, chunk.subarray(start, end)]).toString());
      this.#partialLine = [];
      start = end + 1;
    }
    if (start < chunk.length) this.#partialLine.push(chunk.subarray(start));
    if (this.#lines.length >= 2) this.#wake();
  }

  send(line: string): void {
    this.#process.stdin.write(`${line}\n`);
  }

  /** The two lines of the next answer, or nothing if the worker died or hung. */
  async nextAnswer(seconds: number): Promise<string[] | undefined> {
    if (this.isAlive && this.#lines.length < 2) {
      const backstop = setTimeout(() => this.interrupt(), Math.min(seconds * 1000, 2 ** 31 - 1));
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
      clearTimeout(backstop);
    }
    return this.#lines.length >= 2 ? this.#lines.splice(0, 2) : undefined;
  }

  /** Makes it kill everything below it and exit, whatever it is doing. */
  interrupt(): void {
    this.#process.stdin.end();
    if (process.platform !== "win32") this.#process.kill("SIGTERM");
    const killIfStuck = setTimeout(() => {
      this.#process.kill("SIGKILL");
      this.#process.stdout.destroy();
      this.#process.stderr.destroy();
    }, SECONDS_TO_EXIT * 1000);
    this.#ended.then(() => clearTimeout(killIfStuck));
  }

  async stop(): Promise<void> {
    this.interrupt();
    await this.#ended;
  }

  /** For a worker that is between sessions, or stopped. */
  dismiss(): void {
    removeTree(this.folder);
    this.interrupt();
  }

  async close(): Promise<void> {
    this.dismiss();
    await this.#ended;
  }
}
