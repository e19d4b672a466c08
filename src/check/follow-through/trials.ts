// Runs failed checks again with other tasks' answers from the solution. Only pass or fail leaves this file.
import { join } from "node:path";
import { cacheFolder } from "../../base/locations.ts";
import { realLocation } from "../../base/paths.ts";
import { digestOf, readStored, storeIfPossible } from "../../base/stored.ts";
import type { Outcome } from "../../judge/feedback.ts";
import type { Check, Manifest, Task } from "../../manifest/manifest.ts";
import { hasPassed } from "../../report/score.ts";
import type { Observation } from "../../run/observation.ts";
import { type AskProbe, type RunOptions, SubmissionRun } from "../../run/run.ts";
import type { Source } from "../../run/submission/student-files.ts";
import { Attempts } from "../attempts.ts";
import { checkerDigest, copyDigest, manifestDigest } from "../digests.ts";
import { Scorecard } from "../scorecard.ts";
import { checksToRetry, type GradedTask, hasLostAnswer, judgesResult } from "./rules.ts";
import { SolvedAnswers } from "./solution.ts";
import { type StandIn, type Swapping, solutionWithout, withSolvedAnswers } from "./swaps.ts";

/** What is learnt of an exercise once, for a whole cohort. */
interface KnownOfExercise {
  solved?: Promise<SolvedAnswers>;
  digest?: string;
  passedWithout: Map<string, Promise<Check[]>>;
}

const exercises = new WeakMap<Manifest, KnownOfExercise>();

function knownOf(manifest: Manifest): KnownOfExercise {
  const known = exercises.get(manifest) ?? { passedWithout: new Map() };
  exercises.set(manifest, known);
  return known;
}

async function swappingFor(manifest: Manifest, ask: AskProbe): Promise<Swapping> {
  const known = knownOf(manifest);
  known.solved ??= SolvedAnswers.read(manifest, ask);
  return { solved: await known.solved, ask, tasks: manifest.tasks };
}

const DEPENDING_ON_MACHINE: Outcome[] = ["timeout", "memory", "crashed", "over-budget"];

const wasStopped = ({ step, loading }: Observation): boolean =>
  [step, loading?.import, ...(loading?.cells ?? [])].some((each) => each?.stop);

/** The edited code gets a process and a scratch folder of its own, and both are gone afterwards. */
async function runEdited(
  edit: Source[],
  task: Task,
  run: SubmissionRun,
  options: RunOptions,
): Promise<{ passed: Check[]; isRepeatable: boolean }> {
  const { packages, installer } = options.environment;
  const context = { paths: [], packages, installed: installer !== "none", expressions: [], file: task.file };
  const alone = { ...task, needs: [] };
  const [scorecard, attempts] = [new Scorecard([alone]), new Attempts()];
  let isRepeatable = !options.manifest.network;
  await run.observe(
    [alone],
    {
      triesAddedCells: true,
      isWanted: (_, check) => attempts.isOpen(check),
      onPictures() {},
      async onObservation(_, check, seen, rerun, attempt) {
        const judged = await attempts.judge(check, { seen, rerun, context }, attempt);
        isRepeatable &&=
          !wasStopped(seen) && !(judged && DEPENDING_ON_MACHINE.includes(judged.verdict.outcome));
        if (judged) scorecard.enter(alone, check, judged.observation, judged.verdict);
      },
    },
    edit,
  );
  const results = scorecard.reportOn(alone).checks;
  const passed = task.checks.filter((_, index) => results[index] && hasPassed(results[index]));
  return { passed, isRepeatable };
}

/**
 * No student's code is in this run, so its result is kept for later commands. The cache is as safe from students as
 * the packages in it are. A run that reached a limit or had the network is not kept, since it may end otherwise next time.
 */
async function passedBySolution(edit: Source[], task: Task, run: SubmissionRun, options: RunOptions) {
  const { manifest, environment } = options;
  const { version, packages, requirements } = environment;
  const known = knownOf(manifest);
  known.digest ??= digestOf([
    checkerDigest(),
    manifestDigest(manifest),
    copyDigest(manifest.folder, options),
    [version, packages, requirements],
  ]);
  // `verify` also runs tasks whose checks it has changed, so the manifest's files do not tell all of a task.
  const checks = JSON.stringify(task.checks, (key, value) =>
    key === "origin" ? undefined : typeof value === "bigint" ? `${value}n` : value,
  );
  const path = join(cacheFolder(), "follow-through", digestOf([known.digest, task.id, checks, edit]));
  const stored = readStored<boolean[]>(path);
  if (stored?.length === task.checks.length) return task.checks.filter((_, index) => stored[index] !== false);
  // A check that is not reached here may be reached by a student.
  const { passed, isRepeatable } = await runEdited(edit, { ...task, stopsAtFailure: false }, run, options);
  if (isRepeatable) storeIfPossible(path, JSON.stringify(task.checks.map((check) => passed.includes(check))));
  return passed;
}

/** The task's checks that the solution passes although its answer to this task is taken out. They do not test that answer. */
export function checksPassedWithout(task: Task, standIn: StandIn, options: RunOptions): Promise<Check[]> {
  const { manifest, folder, keepOut = [] } = options;
  const { passedWithout } = knownOf(manifest);
  const find = async (): Promise<Check[]> => {
    const others = (folder === manifest.folder ? keepOut : [...keepOut, folder]).map(realLocation);
    const ofExercise = {
      ...options,
      folder: manifest.folder,
      keepOut: others,
      withSolution: true,
      exhibits: false,
    };
    const run = new SubmissionRun(ofExercise);
    const text = await run.withProbe(async (ask) =>
      solutionWithout(task, standIn, await swappingFor(manifest, ask)),
    );
    if (text !== undefined) return passedBySolution([{ file: task.file ?? "", text }], task, run, ofExercise);
    if (standIn === "starter") return checksPassedWithout(task, "nothing", options);
    // The answer cannot be taken out, so nothing shows that a check needs it.
    return task.checks;
  };
  const key = `${standIn} ${task.id}`;
  const passed = passedWithout.get(key) ?? find();
  passedWithout.set(key, passed);
  // A fault, such as a full disk, must not stay for the students who come later.
  passed.catch(() => passedWithout.delete(key));
  return passed;
}

/** Throws a `UsageError` for an `answer` that the solution does not have. */
export async function requireSolvedAnswers(options: RunOptions): Promise<void> {
  await new SubmissionRun(options).withProbe((ask) => swappingFor(options.manifest, ask));
}

/** The failed checks that are right, given the other tasks' right answers. Those not tried within the deadline are missing. */
export async function checksThatFollowThrough(
  graded: GradedTask[],
  run: SubmissionRun,
  options: RunOptions,
): Promise<{ passed: Check[]; isCutShort: boolean }> {
  const { manifest } = options;
  const lost = graded.filter(hasLostAnswer).map(({ task }) => task);
  const othersThan = (task: Task) => lost.filter((other) => other !== task);
  const open = graded.filter(
    (each) => checksToRetry(each, graded).length > 0 && othersThan(each.task).length > 0,
  );
  const passed: Check[] = [];
  if (open.length === 0) return { passed, isCutShort: false };
  const edits = await run.withProbe(async (ask) => {
    const swapping = await swappingFor(manifest, ask);
    const found: Source[][] = [];
    for (const { task } of open)
      found.push(await withSolvedAnswers(othersThan(task), { ...swapping, task, run }));
    return found;
  });
  let secondsLeft = manifest.deadline;
  for (const [index, each] of open.entries()) {
    const [{ task }, edit = []] = [each, edits[index]];
    if (edit.length === 0) continue;
    if (secondsLeft <= 0) return { passed, isCutShort: true };
    const began = performance.now();
    const retried = { ...task, checks: checksToRetry(each, graded) };
    let { passed: earning } = await runEdited(edit, retried, run, options);
    secondsLeft -= (performance.now() - began) / 1000;
    for (const standIn of ["nothing", "starter"] as const) {
      const unearned = earning.length > 0 ? await checksPassedWithout(task, standIn, options) : [];
      earning = earning.filter((check) => judgesResult(check) && !unearned.includes(check));
    }
    passed.push(...earning);
  }
  return { passed, isCutShort: false };
}
