import { isForeseen, UsageError } from "../base/errors.ts";
import { checkerVersion } from "../base/locations.ts";
import { msg } from "../base/message.ts";
import { nearMiss } from "../base/near-miss.ts";
import { code } from "../base/prose.ts";
import type { Graded } from "../diagnosis/cases.ts";
import type { FurtherInputs } from "../diagnosis/further-cases.ts";
import type { Context } from "../judge/verdict.ts";
import { pythonOf } from "../manifest/kinds/table.ts";
import { type Check, checksIn, type Manifest, visibleChecksIn } from "../manifest/manifest.ts";
import type { Exhibits } from "../report/exhibits.ts";
import { inWords, storedLanguage, words } from "../report/messages/words.ts";
import type { Report, TaskReport } from "../report/report-schema.ts";
import type { TracedFunction } from "../run/measure/measured-schema.ts";
import type { Observation } from "../run/observation.ts";
import { WorkerPool } from "../run/process/worker-pool.ts";
import { gapsOf, type RunOptions, SubmissionRun } from "../run/run.ts";
import { inOrderOfNeed } from "../run/schedule.ts";
import { Attempts } from "./attempts.ts";
import { FileRecords } from "./file-records.ts";
import {
  canFollowThrough,
  type GradedTask,
  hasLostAnswer,
  withFollowThrough,
  withProspects,
} from "./follow-through/rules.ts";
import { redacted } from "./redaction.ts";
import { Scorecard, totalOf } from "./scorecard.ts";

/** Python's own words, and those of pandas. They may be in an exception, a test's report or a command's output. */
const NOT_FOUND = /(?:No module named|Missing optional dependency) '(\w+)|`Import (\w+)` failed/g;

function* textsIn(value: unknown): Generator<string> {
  if (typeof value === "string") yield value;
  else if (value && typeof value === "object" && !ArrayBuffer.isView(value))
    for (const item of Object.values(value)) yield* textsIn(item);
}

/** Throws if a check failed for want of a package that the course declares. That is not the student's fault. */
async function requireNoSetUpFault(
  failed: Observation,
  { manifest, environment }: RunOptions,
): Promise<void> {
  const text = [...textsIn({ ...failed, returned: undefined, files: undefined, plots: undefined })].join(
    "\n",
  );
  const modules = new Set([...text.matchAll(NOT_FOUND)].map(([, module, other]) => module ?? other ?? ""));
  if (modules.size === 0) return;
  const { requireDeclaredModules } = await import("../environment/absent-packages.ts");
  await requireDeclaredModules([...modules], manifest, environment);
}

export interface SubmissionOptions extends RunOptions {
  /** Only these tasks, and the ones they need. */
  taskIds?: string[];
  /** `false` leaves out the diagnosis of failures, whatever the manifest says. */
  diagnosis?: boolean;
  /** More evidence for the diagnosis, where the solution is at hand. */
  furtherInputs?: FurtherInputs;
  /** Called if the score depends on a run of the solution among the starter's files. */
  onGuard?: () => void;
  onObservation?: (check: Check, observation: Observation) => void;
}

/** Who called whom in one profiled check. */
export interface CallGraph {
  task: string;
  /** The check's position in its task, from 1. */
  position: number;
  functions: TracedFunction[];
}

export interface Checked {
  /** Safe to show the student. */
  report: Report;
  /** With the hidden checks in full. For the instructor only. */
  unredacted: Report;
  exhibits: Exhibits;
  /** None is from a hidden check. */
  callGraphs: CallGraph[];
}

const expressionsOf = (checks: Check[]): string[] =>
  checks.flatMap((check) => pythonOf(check).flatMap(({ key, source }) => (key === "over" ? [] : source)));

export function requireKnownTasks(manifest: Manifest, taskIds: string[] = []): void {
  const known = manifest.tasks.map(({ id }) => id);
  const unknown = taskIds.find((id) => !known.includes(id));
  if (unknown === undefined) return;
  const near = nearMiss(unknown, known);
  const advice = near ? msg("advice/did-you-mean", { near }) : msg("task/known", { tasks: known.map(code) });
  throw new UsageError(inWords([msg("task/unknown", { task: unknown }), advice]));
}

/** Runs and judges one student's folder. Whatever the student's code does, there is a report. */
export const checkSubmission = (options: SubmissionOptions): Promise<Checked> =>
  inOnePool(options).catch((error) => {
    // The run has no words, so its errors hold their reasons as messages.
    if (isForeseen(error) && Array.isArray(error.cause)) error.message += ` ${inWords(error.cause)}`;
    throw error;
  });

/** The runs for follow-through come after the ordinary one, and must find its worker warm. */
async function inOnePool(options: SubmissionOptions): Promise<Checked> {
  if (options.pool) return runAndJudge(options);
  const pool = new WorkerPool();
  return runAndJudge({ ...options, pool }).finally(() => pool.close());
}

/** It comes last, so that nothing of the solution can reach a run whose results are shown. */
async function followThrough(
  graded: GradedTask[],
  run: SubmissionRun,
  options: SubmissionOptions,
  notes: Set<string>,
): Promise<TaskReport[]> {
  if (!graded.some(hasLostAnswer) || !canFollowThrough(options.manifest, options.folder))
    return graded.map((each) => withProspects(each, graded));
  const { checksThatFollowThrough } = await import("./follow-through/trials.ts");
  const { passed, isCutShort } = await checksThatFollowThrough(graded, run, options, options.onGuard);
  if (isCutShort) notes.add(words("note/follow-through-deadline"));
  return graded.map((each) => withFollowThrough(each, passed));
}

async function runAndJudge(options: SubmissionOptions): Promise<Checked> {
  const { manifest, environment, taskIds, diagnosis = true } = options;
  const began = performance.now();
  const tasks = inOrderOfNeed(manifest.tasks, taskIds);
  const run = new SubmissionRun(options);
  const context: Context = {
    paths: run.files.paths,
    packages: environment.packages,
    installed: environment.installer !== "none",
    // A public check is judged as in a student's copy of the manifest, which lacks the hidden ones.
    expressions: expressionsOf(visibleChecksIn(manifest)),
  };
  const allExpressions = expressionsOf(checksIn(manifest));
  const scorecard = new Scorecard(tasks);
  const attempts = new Attempts();
  const records = new FileRecords(context, manifest);
  const notes = new Set<string>();
  const callGraphs: CallGraph[] = [];
  const visible = new Map<Check, Omit<Graded, "isShown">>();

  const confinement = await run.observe(tasks, {
    triesAddedCells: true,
    isWanted: (task, check) => !scorecard.unmetNeed(task) && attempts.isOpen(check),
    onPictures: (drawn) => records.enterPictures(drawn),
    async onObservation(task, check, seen, rerun, attempt) {
      if (!attempt.isFallback) options.onObservation?.(check, seen);
      const expressions = check.hidden ? allExpressions : context.expressions;
      const own = { ...context, file: task.file, expressions };
      const judged = await attempts.judge(check, { seen, rerun, context: own }, attempt);
      if (!judged) return;
      if (judged.isFallback) options.onObservation?.(check, seen);
      const { observation, verdict, failingCall } = judged;
      if (verdict.outcome !== "passed") await requireNoSetUpFault(observation, options);
      scorecard.enter(task, check, observation, verdict, failingCall);
      // An edit that makes a sealed check pass would tell of its answer, whichever check it is tried for.
      if (!check.hidden && !check.seal && diagnosis && task.diagnosis !== "off")
        visible.set(check, { task, check, verdict, observation, failingCall });
      const functions = check.hidden ? undefined : observation.measurements?.functions;
      if (functions) callGraphs.push({ task: task.id, position: task.checks.indexOf(check) + 1, functions });
      if (!check.hidden) records.enter(task, check, observation);
      if ((observation.step ?? observation.loading?.import)?.stop?.reason === "deadline") {
        notes.add(words("note/deadline", { deadline: manifest.deadline }));
      }
    },
    async afterwards(finished) {
      const shown = manifest.tasks.filter((task) => !scorecard.unmetNeed(task));
      const all = shown.flatMap((task) => {
        const reached = scorecard.reached(task);
        return task.checks.flatMap((check) => {
          const each = visible.get(check);
          return each ? { ...each, isShown: reached.has(check) } : [];
        });
      });
      const failed = all.filter(({ verdict }) => verdict.outcome !== "passed");
      if (failed.length === 0) return;
      // The repair of a real failure need not earn the bonus too.
      const isAside = failed.some(({ check }) => !check.bonus);
      const graded = all.filter((each) => !(isAside && each.check.bonus && failed.includes(each)));
      const { diagnose } = await import("../diagnosis/diagnose.ts");
      for (const [check, feedback] of await diagnose(graded, finished, context, options.furtherInputs))
        scorecard.explain(check, feedback);
    },
  });

  const graded = manifest.tasks
    .filter((task) => tasks.includes(task))
    .map((task) => ({ task, report: scorecard.reportOn(task) }));
  const taskReports = await followThrough(graded, run, options, notes);
  if (tasks.length < manifest.tasks.length)
    notes.add(words("note/some-tasks", { count: tasks.length, total: manifest.tasks.length }));
  const unredacted: Report = {
    version: 1,
    title: manifest.title,
    language: storedLanguage(),
    ...totalOf(taskReports),
    tasks: taskReports,
    withheldChecks: manifest.withheldChecks,
    files: records.reports(),
    notes: [...notes],
    seconds: Math.round(performance.now() - began) / 1000,
    checker: { version: checkerVersion },
    python: { version: environment.version, packages: environment.packages },
    manifest: { sha256: manifest.sha256 },
    confinement: { ...confinement, gaps: gapsOf(confinement).map(inWords) },
  };
  const exhibits = options.exhibits ? records.exhibits(run.files) : { pictures: [], sources: [] };
  return { report: redacted(unredacted), unredacted, exhibits, callGraphs };
}
