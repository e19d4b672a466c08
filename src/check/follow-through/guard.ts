// Finds the checks that do not test their task's answer: the solution passes them without it.
import { join } from "node:path";
import { CheckerError } from "../../base/errors.ts";
import { cacheFolder } from "../../base/locations.ts";
import { realLocation } from "../../base/paths.ts";
import { digestOf, readStored, storeIfPossible } from "../../base/stored.ts";
import type { Outcome } from "../../judge/feedback.ts";
import { quoted } from "../../manifest/errors.ts";
import type { Check, Manifest, Task } from "../../manifest/manifest.ts";
import { hasPassed } from "../../report/score.ts";
import { type RunOptions, SubmissionRun } from "../../run/run.ts";
import type { Source } from "../../run/submission/student-files.ts";
import { checkerDigest, copyDigest, manifestDigest } from "../digests.ts";
import { type EditedResult, passedIn, runEdited } from "./edited-run.ts";
import { type StandIn, solutionWithout, swappingFor } from "./swaps.ts";

/** What is learnt of an exercise once, for a whole cohort. */
interface KnownOfExercise {
  digest?: string;
  passedWithout: Map<string, Promise<Check[]>>;
}

const exercises = new WeakMap<Manifest, KnownOfExercise>();

function knownOf(manifest: Manifest): KnownOfExercise {
  const known = exercises.get(manifest) ?? { passedWithout: new Map() };
  exercises.set(manifest, known);
  return known;
}

const DEPENDING_ON_MACHINE: Outcome[] = ["timeout", "memory", "crashed", "over-budget"];

const failedAtLimit = ({ report, steps }: EditedResult): boolean =>
  !hasPassed(report) && (DEPENDING_ON_MACHINE.includes(report.outcome) || steps.some(([, { stop }]) => stop));

/** Whether the whole solution passes, and needs at most half of the time wherever the guard ran out of it. */
const clearsLimits = (whole: EditedResult | undefined, stopped: EditedResult): boolean =>
  whole !== undefined &&
  hasPassed(whole.report) &&
  stopped.steps.every(
    ([name, { stop }]) =>
      stop?.reason !== "time" ||
      whole.steps.every(
        ([other, step]) => other !== name || step.stop || step.usage.seconds <= stop.limit / 2,
      ),
  );

/**
 * A run may reach a limit because the answer is missing, as with an endless loop in the starter, or because the machine
 * is slow. So the whole solution must show that the machine is not, and then the run is repeated.
 */
async function passedWithin(edit: Source[], task: Task, run: SubmissionRun, options: RunOptions) {
  // A check that is not reached here may be reached by a student.
  const tried = (files: Source[], checks: Check[]) =>
    runEdited(files, { ...task, checks, stopsAtFailure: false }, run, options);
  const first = await tried(edit, task.checks);
  const stopped = first.filter(failedAtLimit);
  if (stopped.length === 0) return passedIn(first);
  const checks = stopped.map(({ check }) => check);
  const whole = await tried([], checks);
  const unclear = stopped.find((each, index) => !clearsLimits(whole[index], each));
  if (unclear) {
    throw new CheckerError(
      `Follow-through could not test whether a check of the task ${quoted(task.id)} needs its answer. Without ` +
        "the answer the solution reaches a limit, and with it the solution fails or takes more than half of " +
        "the time. Try again when the machine is less busy, raise `limits`, or set `follow-through: 0%` on that task.",
    );
  }
  return passedIn([...first, ...(await tried(edit, checks))]);
}

/**
 * No student's code is in this run, so its result is kept for later commands. The cache is as safe from students as
 * the packages in it are. A run that had the network is not kept, since it may end otherwise next time.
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
  const passed = await passedWithin(edit, task, run, options);
  if (!manifest.network)
    storeIfPossible(path, JSON.stringify(task.checks.map((check) => passed.includes(check))));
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
    // Nothing would be known of a check that the deadline kept from running.
    const run = new SubmissionRun({ ...ofExercise, manifest: { ...manifest, deadline: Infinity } });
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
