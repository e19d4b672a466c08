import { setMaxListeners } from "node:events";
import { mkdtempSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, isAbsolute, join, posix, resolve } from "node:path";
import { UsageError } from "../base/errors.ts";
import { isWithin, realLocation } from "../base/paths.ts";
import { followsThrough, hasSolutionFolder } from "../check/follow-through/rules.ts";
import { type EnvironmentOptions, prepareEnvironment } from "../environment/prepare.ts";
import { loadExercise } from "../manifest/load.ts";
import { useLanguage } from "../report/messages/words.ts";
import { WorkerPool } from "../run/process/worker-pool.ts";
import { divideTexts, givenTexts } from "../run/submission/text-notebook.ts";
import { conditionsOf, guardDigestOf } from "./conditions.ts";
import { parseDeadline, parseLatePenalty } from "./deadline.ts";
import { enrol } from "./enrolment.ts";
import { Grader, hasDueDates } from "./final-grade.ts";
import { furtherInputsFrom } from "./further-inputs.ts";
import { handOut } from "./handout.ts";
import { type ExportOptions, readExports, sheetOf } from "./lms/fill.ts";
import type { Platform } from "./lms/platforms.ts";
import { AnswerReader } from "./marking/answers.ts";
import { outlineOf } from "./outline.ts";
import { type OutputFolder, takeOver, withOutputFolder } from "./output-folder.ts";
import { type Published, publish, withdraw } from "./publish.ts";
import type { Conditions, Run } from "./records.ts";
import { repositoriesOf } from "./repositories.ts";
import { RESULTS_FILE, Results, withFormat } from "./results.ts";
import { formatShard, parseShard, teamsOf } from "./roster.ts";
import { readMarksFiles } from "./sheets/marks-file.ts";
import { type Grading, gradeStudent } from "./student.ts";
import { unpackerWith } from "./submissions/archives.ts";
import { answerFiles, starterFolders } from "./submissions/exercise-folder.ts";
import { listSubmissions, requireOutApart } from "./submissions/listing.ts";

export interface GradeOptions extends Omit<EnvironmentOptions, "manifest" | "store">, ExportOptions {
  submissions: string;
  manifestPath: string;
  out: string;
  jobs?: number;
  /** `I/N`. */
  shard?: string;
  /** ISO 8601. */
  before?: string;
  due?: string;
  /** `10%`. */
  latePenalty?: string;
  /** Paths of CSV files. */
  roster?: string;
  marks?: string[];
  /** The exercise's folder within each submission. */
  path?: string;
  /** Where the submissions were downloaded from. Without it, their names show that. */
  platform?: Platform | "none";
  requireConfinement?: boolean;
  diagnosis?: boolean;
  /** In place of the manifest's. */
  language?: string;
  onStudent?: (count: Count) => void;
}

export interface Count {
  done: number;
  /** Of those done, the ones whose earlier result still holds. */
  unchanged: number;
  total: number;
}

export function parsePath(path: string): string {
  if (!isAbsolute(path) && isWithin("submission", join("submission", path)))
    return posix.join(path.replaceAll("\\", "/"), ".");
  throw new UsageError(
    `--path ${path} leads out of the submissions. Give a folder inside each, such as week-1.`,
  );
}

function selectionOf({ before, due, latePenalty, path }: GradeOptions): Partial<Conditions> {
  return {
    before: before === undefined ? undefined : parseDeadline(before),
    due: due === undefined ? undefined : parseDeadline(due, "--due"),
    latePenalty: latePenalty === undefined ? undefined : parseLatePenalty(latePenalty),
    path: path === undefined ? undefined : parsePath(path),
  };
}

function requireSameShard(earlier: Run | undefined, { shard }: Run, out: string): void {
  if (!earlier || shard.count === 1 || formatShard(earlier.shard) === formatShard(shard)) return;
  const held = earlier.shard.count === 1 ? "a whole cohort" : `shard ${formatShard(earlier.shard)}`;
  throw new UsageError(`${out} holds the results of ${held}. Give each shard an --out of its own.`);
}

async function gradeAll(
  run: Run,
  grading: Grading,
  results: Results,
  options: GradeOptions & OutputFolder,
): Promise<Count> {
  const teams = teamsOf(run);
  const grader = new Grader(run);
  const count = { done: 0, unchanged: 0, total: teams.flat().length };
  const queue = teams.values();
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  setMaxListeners(0, signal);
  const pool = new WorkerPool();
  if (grading.options.diagnosis !== false) pool.probeModules = ["_exercise_probe.diagnosis.operations"];
  const { manifest, environment } = grading.options;
  const furtherInputs = hasSolutionFolder(manifest)
    ? furtherInputsFrom(manifest, environment, signal)
    : undefined;
  const shared = { ...grading, options: { ...grading.options, pool, signal, furtherInputs } };
  const job = async (): Promise<void> => {
    for (const members of queue) {
      const enrolment = grader.enrolmentOf(members[0] ?? "");
      const [known, ...others] = new Set(members.map((student) => results.fingerprintOf(student)));
      const result = await gradeStudent(enrolment, shared, others.length === 0 ? known : undefined);
      signal.throwIfAborted();
      options.requireOwn();
      if (result) {
        withdraw(run, options);
        for (const student of members) {
          results.add({ ...result, student });
          handOut(grader.gradeOf({ ...result, student }), options.out);
        }
      } else if (!enrolment.isAbsent) count.unchanged += members.length;
      count.done += members.length;
      options.onStudent?.(count);
    }
  };
  options.onStudent?.(count);
  const jobs = Math.min(options.jobs ?? availableParallelism(), teams.length);
  await Promise.all(Array.from({ length: jobs }, () => job().catch((error) => failure.abort(error))));
  await pool.close();
  signal.throwIfAborted();
  return count;
}

/** Grades every student of a folder or download, or of one shard of it, and writes the results. */
export async function gradeCohort(options: GradeOptions): Promise<Published & { count: Count }> {
  const { onProgress, requireConfinement, diagnosis, manifestPath } = options;
  const [shard, selection] = [parseShard(options.shard), selectionOf(options)];
  const manifest = await loadExercise({ folder: dirname(resolve(manifestPath)), manifestPath });
  await useLanguage(options.language ?? manifest.language);
  const [submissions, out] = [realLocation(options.submissions), realLocation(options.out)];
  requireOutApart(submissions, out);
  if (manifest.tasks.some(followsThrough) && !hasSolutionFolder(manifest))
    onProgress?.("Warning: there is no solution/ beside the manifest, so no one gets follow-through points.");
  if (selection.before) onProgress?.(`Grading the last commits before ${selection.before}`);
  if (selection.due) onProgress?.(`Work is late after ${selection.due}`);

  const environment = await prepareEnvironment({ ...options, manifest });
  const checking = { manifest, environment, requireConfinement, diagnosis, keepOut: [submissions, out] };
  const unpack = unpackerWith(environment.python, options.signal);
  return withOutputFolder({ ...options, out }, async (folder) => {
    const { scratch } = folder;
    const starter = starterFolders(manifest, join(scratch, "starter"));
    await divideTexts(givenTexts(manifest, starter), { ...checking, signal: options.signal });
    const conditions = { ...conditionsOf(checking, mkdtempSync(join(scratch, "empty-"))), ...selection };
    const reader = new AnswerReader(manifest, starter);
    const outline = outlineOf(manifest, reader);
    const exports = readExports(options, outline, onProgress);
    const listing = await listSubmissions(submissions, {
      leaveOut: [out, manifest.folder],
      scratch,
      unpack,
      platform: options.platform,
      wanted: answerFiles(manifest),
      participants: new Map(exports?.map((each) => [each.platform, sheetOf(each, outline).participants])),
    });
    const settings = { finished: false, conditions, shard, ...outline, exports };
    const cohort = { ...settings, ...enrol(listing, options.roster, settings, onProgress) };
    const marks = options.marks && readMarksFiles(options.marks, cohort, onProgress);
    const repositories = await repositoriesOf(cohort, listing, scratch, onProgress);
    const run = withFormat({ ...cohort, ...marks, repositories });
    if (conditions.latePenalty !== undefined && !hasDueDates(run))
      throw new UsageError("--late-penalty needs a due date. Give --due, or a --roster with a column `due`.");

    const earlier = await Results.runIn(join(out, RESULTS_FILE));
    requireSameShard(earlier, run, out);
    takeOver(earlier, run, { ...folder, onProgress });
    const results = await Results.open(join(out, RESULTS_FILE), "a+");
    try {
      folder.requireOwn();
      results.add(run);
      const guardDigest = guardDigestOf(checking, [options.roster ?? [], options.marks ?? []].flat());
      const grading = {
        listing,
        conditions,
        scratch,
        unpack,
        starter,
        guardDigest,
        reader,
        options: checking,
      };
      const count = await gradeAll(run, grading, results, { ...options, ...folder });
      return { count, ...(await publish(run, (student) => results.get(student), folder, results.finished)) };
    } finally {
      results.close();
    }
  });
}
