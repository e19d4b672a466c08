// Inputs that the manifest does not have. They tell a surviving edit from the solution, if it differs.

import { CheckerError } from "../../base/errors.ts";
import { observeInputs } from "../../check/given-verdict.ts";
import { judge } from "../../judge/judge.ts";
import { callsIn } from "../../judge/kinds/calls.ts";
import type { EvalCheck, GivenCheck } from "../../manifest/checks.ts";
import { hasInputs } from "../../manifest/kinds/given.ts";
import { kindOf } from "../../manifest/kinds/table.ts";
import type { Check, Manifest, Task } from "../../manifest/manifest.ts";
import { callOf, type Example, examplesOf, withExamples } from "../../manifest/recorded/examples.ts";
import { worded } from "../../report/messages/feedback.ts";
import { needsOwnProcesses } from "../../run/kinds/given.ts";
import type { Observation } from "../../run/observation.ts";
import type { RunOptions } from "../../run/run.ts";
import { drawInputs } from "../given/draw.ts";
import { takeExample } from "../given/recording.ts";
import type { TrialOptions } from "../trial.ts";
import { judgeVisit, type Visit, visitWhile } from "./first-failure.ts";

const MORE_EXAMPLES = 400;
/** An input that the solution only just finished must not count against an edit. */
const TIME_MARGIN = 3;

/** The plain calls whose arguments may be varied. Where `given` makes the same call, its strategies say what is valid. */
export function variableCalls({ tasks }: Manifest): { task: Task; check: EvalCheck }[] {
  const calleeOf = ({ expression = "" }: Check) =>
    callsIn(expression)
      .map(({ name }) => name)
      .join();
  const generated = new Set(tasks.flatMap(({ checks }) => checks.filter(hasInputs).map(calleeOf)));
  return tasks.flatMap((task) =>
    task.checks
      .flatMap((check) => (hasInputs(check) ? [] : (kindOf(check).calls?.(check) ?? [])))
      .filter(({ expect, budget, seal }) => !seal && !expect.files && !expect.plots && !budget?.growth)
      .filter((check) => !generated.has(calleeOf(check)))
      .map((check) => ({ task, check })),
  );
}

/** Compares what the plain check compares, as loosely as it does. */
function withVariedCalls(check: EvalCheck, calls: string[]): GivenCheck {
  const kind = check.expect.stdout && !check.expect.value ? "stdout" : "value";
  const { tolerance, unordered, sortedBy } = check.expect[kind] ?? {};
  const matchers = { tolerance, unordered, sortedBy };
  return {
    ...check,
    kind: "given",
    expect: { [kind]: matchers },
    budget: undefined,
    profile: false,
    strategies: [],
    examples: calls.length,
    recordedOutputs: [{ output: { kind }, matchers }],
    recording: { equals: { examples: calls.map((call) => ({ call })) } },
  };
}

async function withMoreDraws(manifest: Manifest, options: TrialOptions): Promise<Task[]> {
  const found = manifest.tasks.flatMap((task) =>
    task.checks.filter(hasInputs).flatMap((check) => (needsOwnProcesses(check) ? [] : { task, check })),
  );
  const checks = found.map(({ check }) => ({ ...check, examples: MORE_EXAMPLES }));
  const draws = await drawInputs(checks, { ...manifest, seed: manifest.seed + 1 }, options, 0).catch(
    (error) => {
      if (!(error instanceof CheckerError)) throw error;
      options.onProgress?.(`No further inputs are drawn. ${error.message}`);
      return [];
    },
  );
  return found.flatMap(({ task, check }, index) => {
    const drawn = draws[index];
    return drawn && "inputs" in drawn ? { ...task, checks: [withExamples(check, drawn.inputs)] } : [];
  });
}

/** An exception that the solution does not raise on purpose shows that the input is outside the task. */
const isValid = ({ step }: Observation): boolean =>
  !step?.stop && (!step?.raised || /\braise\b/.test(step.raised.frames.at(-1)?.source ?? ""));

async function withResults(visit: Visit): Promise<Task[]> {
  const { task, context } = visit;
  const check = task.checks[0] as GivenCheck;
  const examples: Example[] = [];
  for await (const { index, observation } of observeInputs(check, visit)) {
    const input = examplesOf(check).examples[index];
    if (!input || !isValid(observation)) continue;
    const call = callOf(check, input);
    const { outcome, feedback } = await judge(call, observation, context);
    const report = { outcome, feedback: feedback && worded(feedback) };
    const example = await takeExample(check, input, call, { observation, report }, task.file);
    if (typeof example !== "string") examples.push(example);
  }
  const limits = { ...check.limits, time: check.limits.time * TIME_MARGIN };
  return examples.length > 0 ? [{ ...task, checks: [{ ...withExamples(check, examples), limits }] }] : [];
}

/** Tasks of one `given` check each, which the solution passes. `variations` belong to `variableCalls`. */
export async function furtherInputs(solution: RunOptions, variations: string[][], options: TrialOptions) {
  const { manifest } = solution;
  const varied = variableCalls(manifest).flatMap(({ task, check }, index) => {
    const calls = variations[index] ?? [];
    return calls.length > 0 ? { ...task, checks: [withVariedCalls(check, calls)] } : [];
  });
  const keep = async (tasks: Task[], kept: (visit: Visit) => Promise<Task[]>): Promise<Task[]> => {
    const found = new Map<Task, Task[]>();
    await visitWhile({ ...solution, manifest: { ...manifest, tasks } }, tasks, async (visit) => {
      found.set(visit.task, await kept(visit));
      return true;
    });
    return tasks.flatMap((task) => found.get(task) ?? []);
  };
  const recorded = await keep([...(await withMoreDraws(manifest, options)), ...varied], withResults);
  // A result that the solution does not repeat is no evidence against an edit.
  return keep(recorded, async (visit) =>
    (await judgeVisit(visit)).verdict.outcome === "passed" ? [visit.task] : [],
  );
}
