import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { dirname, isAbsolute, join, posix, resolve } from "node:path";
import { UsageError } from "../base/errors.ts";
import { isWithin, realLocation } from "../base/paths.ts";
import { counted, listed, shorten } from "../base/prose.ts";
import { type EnvironmentOptions, prepareEnvironment } from "../environment/prepare.ts";
import { loadExercise } from "../manifest/load.ts";
import type { Manifest } from "../manifest/manifest.ts";
import { total } from "../report/score.ts";
import { WorkerPool } from "../run/process/worker-pool.ts";
import { conditionsOf } from "./conditions.ts";
import { parseDeadline } from "./deadline.ts";
import { requireReplaceable, withOutputFolder } from "./output-folder.ts";
import { handOut, publish, withdraw } from "./publish.ts";
import { type Conditions, FORMAT, RESULTS_FILE, Results, type Run } from "./results.ts";
import { formatShard, parseShard, readRoster, studentsOf } from "./roster.ts";
import { type Grading, gradeStudent } from "./student.ts";
import type { Tally } from "./tally.ts";

export interface GradeOptions extends Omit<EnvironmentOptions, "manifest" | "store"> {
  submissions: string;
  manifestPath: string;
  out: string;
  jobs?: number;
  /** `I/N`. */
  shard?: string;
  /** ISO 8601. */
  before?: string;
  /** The exercise's folder within each submission. */
  path?: string;
  requireConfinement?: boolean;
  diagnosis?: boolean;
  onStudent?: (count: Count) => void;
}

export interface Count {
  done: number;
  /** Of those done, the ones whose earlier result still holds. */
  unchanged: number;
  total: number;
}

function parsePath(path: string): string {
  if (!isAbsolute(path) && isWithin("submission", join("submission", path)))
    return posix.join(path.replaceAll("\\", "/"), ".");
  throw new UsageError(
    `--path ${path} leads out of the submissions. Give a folder inside each, such as week-1.`,
  );
}

function describeRun(manifest: Manifest, run: Pick<Run, "conditions" | "shard" | "roster">): Run {
  const { title, tasks } = manifest;
  const maxScore = total(
    tasks.flatMap(({ checks, manual }) => [...checks, ...manual]).map(({ points }) => points),
  );
  const outline = tasks.map((task) => ({ id: task.id, title: task.title }));
  return { format: FORMAT, finished: false, ...run, title, maxScore, tasks: outline };
}

function requireSameShard(earlier: Run | undefined, { shard }: Run, out: string): void {
  if (!earlier || shard.count === 1 || formatShard(earlier.shard) === formatShard(shard)) return;
  const held = earlier.shard.count === 1 ? "a whole cohort" : `shard ${formatShard(earlier.shard)}`;
  throw new UsageError(`${out} holds the results of ${held}. Give each shard an --out of its own.`);
}

async function gradeAll(
  students: string[],
  grading: Grading,
  results: Results,
  options: GradeOptions,
): Promise<Count> {
  const count = { done: 0, unchanged: 0, total: students.length };
  const queue = students.values();
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  setMaxListeners(0, signal);
  const pool = new WorkerPool();
  const shared = { ...grading, options: { ...grading.options, pool, signal } };
  const job = async (): Promise<void> => {
    for (const student of queue) {
      const result = await gradeStudent(student, shared, results.fingerprintOf(student));
      signal.throwIfAborted();
      if (result) {
        withdraw(options.out);
        results.add(result);
        handOut(result, options.out);
      } else count.unchanged++;
      count.done++;
      options.onStudent?.(count);
    }
  };
  options.onStudent?.(count);
  const jobs = Math.min(options.jobs ?? availableParallelism(), students.length);
  await Promise.all(Array.from({ length: jobs }, () => job().catch((error) => failure.abort(error))));
  await pool.close();
  signal.throwIfAborted();
  return count;
}

/** Grades every student of a folder, or of one shard of it, and writes the results. */
export async function gradeCohort(options: GradeOptions): Promise<{ count: Count; tally: Tally }> {
  const { onProgress, requireConfinement, diagnosis } = options;
  const shard = parseShard(options.shard);
  const selection: Partial<Conditions> = {
    before: options.before === undefined ? undefined : parseDeadline(options.before),
    path: options.path === undefined ? undefined : parsePath(options.path),
  };
  const { manifestPath } = options;
  const manifest = await loadExercise({ folder: dirname(resolve(manifestPath)), manifestPath });
  const [submissions, out] = [realLocation(options.submissions), realLocation(options.out)];
  const { students: roster, files } = readRoster(submissions, out, manifest.folder);
  if (files.length > 0)
    onProgress?.(
      `Passing over ${counted(files.length, "file")}, since only folders are graded: ${shorten(listed(files), 200)}`,
    );
  if (selection.before) onProgress?.(`Grading the last commits before ${selection.before}`);

  const environment = await prepareEnvironment({ ...options, manifest });
  const checking = { manifest, environment, requireConfinement, diagnosis, keepOut: [submissions, out] };
  return withOutputFolder({ ...options, out }, async (scratch) => {
    const conditions = { ...conditionsOf(checking, scratch), ...selection };
    const run = describeRun(manifest, { conditions, shard, roster });
    const earlier = await Results.runIn(join(out, RESULTS_FILE));
    requireSameShard(earlier, run, out);
    requireReplaceable(earlier, run, { out, onProgress });
    const results = await Results.open(join(out, RESULTS_FILE), "a+");
    try {
      results.add(run);
      const grading = { submissions, conditions, scratch, options: checking };
      const count = await gradeAll(studentsOf(shard, roster), grading, results, { ...options, out });
      return { count, tally: publish(run, (student) => results.get(student), out, scratch) };
    } finally {
      results.close();
    }
  });
}
