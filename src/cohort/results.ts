import {
  appendFileSync,
  closeSync,
  createReadStream,
  existsSync,
  ftruncateSync,
  openSync,
  readSync,
} from "node:fs";
import { UsageError } from "../base/errors.ts";
import type { Prose } from "../base/prose.ts";
import type { Report } from "../report/report-schema.ts";

export const RESULTS_FILE = "results.jsonl";
export const FORMAT = 1;

export interface Shard {
  index: number;
  count: number;
}

/** Everything that decides a grade, apart from the submission. */
export interface Conditions {
  checker: string;
  manifest: string;
  protected: string;
  python: string;
  packages: Record<string, string>;
  requirements?: string;
  before?: string;
  path?: string;
}

/** A run as a whole. It is written when the run starts, and again when it has finished. */
export interface Run {
  format: number;
  finished: boolean;
  conditions: Conditions;
  shard: Shard;
  /** The students of all shards. */
  roster: string[];
  title?: string;
  maxScore: number;
  tasks: { id: string; title?: string }[];
}

export interface Result {
  student: string;
  /** A hash of the conditions and the submission. Absent after a fault, so that the next run tries again. */
  fingerprint?: string;
  commit?: string;
  /** For the instructor: how the submission was found, or why it has no grade. */
  note?: Prose;
  /** The student lost points, and `note` tells of files or commits that may hold their answer. */
  isDoubted?: boolean;
  /** Absent after a fault. */
  report?: Report;
  /** With the hidden checks in full; absent if that is the same report. */
  unredacted?: Report;
}

interface Stored extends Pick<Result, "fingerprint"> {
  offset: number;
  length: number;
}

async function* linesOf(path: string): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  for await (let chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10)) {
      yield Buffer.concat([...pieces, chunk.subarray(0, end + 1)]);
      [pieces, chunk] = [[], chunk.subarray(end + 1)];
    }
    pieces.push(chunk);
  }
}

function parseLine(line: Buffer): Partial<Run & Result> {
  try {
    return JSON.parse(line.toString()) ?? {};
  } catch {
    // A line that a crash damaged costs that one result.
    return {};
  }
}

/** The file of all results: a line of JSON for each, where later lines win. Only positions stay in memory. */
export class Results {
  run: Run | undefined;
  readonly #stored = new Map<string, Stored>();
  readonly #file: number;
  #size = 0;

  private constructor(file: number) {
    this.#file = file;
  }

  static async open(path: string, mode: "r" | "a+"): Promise<Results> {
    const results = new Results(openSync(path, mode));
    for await (const line of linesOf(path)) results.#index(parseLine(line), line.length);
    if ((results.run?.format ?? 0) > FORMAT)
      throw new UsageError(`${path} is from a later release of exercise-checker. Use that release.`);
    if (!results.run && results.#size > 0)
      throw new UsageError(`${path} was not written by exercise-checker. Move it, or choose another folder.`);
    // Drops the half line of a killed run.
    if (mode === "a+") ftruncateSync(results.#file, results.#size);
    return results;
  }

  /** The last run that wrote to `path`, if any did. */
  static async runIn(path: string): Promise<Run | undefined> {
    if (!existsSync(path)) return undefined;
    const results = await Results.open(path, "r");
    results.close();
    return results.run;
  }

  #index(entry: Partial<Run & Result>, length: number): void {
    const { student, fingerprint, format, conditions } = entry;
    if (format && conditions) this.run = entry as Run;
    else if (student) this.#stored.set(student, { fingerprint, offset: this.#size, length });
    this.#size += length;
  }

  add(entry: Run | Result): void {
    const line = `${JSON.stringify(entry)}\n`;
    appendFileSync(this.#file, line);
    this.#index(entry, Buffer.byteLength(line));
  }

  has(student: string): boolean {
    return this.#stored.has(student);
  }

  fingerprintOf(student: string): string | undefined {
    return this.#stored.get(student)?.fingerprint;
  }

  get(student: string): Result {
    const { offset = 0, length = 0 } = this.#stored.get(student) ?? {};
    const line = Buffer.allocUnsafe(length);
    readSync(this.#file, line, 0, length, offset);
    return JSON.parse(line.toString());
  }

  close(): void {
    closeSync(this.#file);
  }
}
