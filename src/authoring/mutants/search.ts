// Holds every mutant of a solution against the checks.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { groupsBy } from "../../base/groups.ts";
import { counted } from "../../base/prose.ts";
import { inTemporaryFolder } from "../../base/temporary-folder.ts";
import { prepareEnvironment } from "../../environment/prepare.ts";
import { type Check, type Manifest, SOLUTION, type Task } from "../../manifest/manifest.ts";
import { WorkerPool } from "../../run/process/worker-pool.ts";
import type { RunOptions } from "../../run/run.ts";
import { layOut } from "../exercise-files.ts";
import type { TrialResult } from "../trial.ts";
import type { VerifyOptions } from "../verify-finding.ts";
import { type Failed, firstFailure, oneTaskPerCheck } from "./first-failure.ts";
import { furtherInputs, variableCalls } from "./further-inputs.ts";
import { listMutants, type Mutant } from "./mutants.ts";

const MOST_AT_ONCE = 8;

export interface Fate {
  mutant: Mutant;
  /** The id of the task whose check failed. */
  caughtBy?: string;
  /** For a survivor: its failure on an input that the manifest does not have. */
  difference?: Failed;
}

/** The same for the mutants of one function or cell, which the same checks tend to catch. */
export const scopeOf = ({ file, cell, scope }: Mutant): string => JSON.stringify([file, cell, scope]);

async function withMutant<T>(folder: string, mutant: Mutant, work: () => Promise<T>): Promise<T> {
  const path = join(folder, mutant.file);
  const original = readFileSync(path);
  // It may be a link into the instructor's folder.
  rmSync(path);
  writeFileSync(path, mutant.fileText());
  try {
    return await work();
  } finally {
    writeFileSync(path, original);
  }
}

/** Whichever check caught the last mutant goes first, so most mutants cost one check. Budgets are slow, and go last. */
async function* tryGroup(
  mutants: Mutant[],
  solution: RunOptions,
  further: () => Promise<Task[]>,
): AsyncGenerator<Fate> {
  const { manifest, folder } = solution;
  const hasBudget = ({ checks }: Task) => Number(checks.some(({ budget }) => budget));
  // An edit that only spoils the style would hide that no check notices its wrong results.
  let tasks = manifest.tasks.filter(({ checks }) => checks.every(({ kind }) => kind !== "lint"));
  for (const mutant of mutants) {
    tasks = tasks.toSorted((a, b) => hasBudget(a) - hasBudget(b));
    const failed = await withMutant(folder, mutant, () => firstFailure(solution, tasks));
    if (failed) {
      tasks = [...new Set([failed.task, ...tasks])];
      yield { mutant, caughtBy: failed.task.id };
      continue;
    }
    const others = await further();
    const options = { ...solution, manifest: { ...manifest, tasks: others } };
    yield { mutant, difference: await withMutant(folder, mutant, () => firstFailure(options, others)) };
  }
}

export async function tryMutants(
  whole: Manifest,
  solved: Map<Check, TrialResult>,
  options: VerifyOptions,
): Promise<Fate[]> {
  const environment = await prepareEnvironment({ ...options, manifest: whole });
  const manifest = oneTaskPerCheck(whole, solved);
  const expressions = variableCalls(manifest).map(({ check }) => check.expression);
  const { mutants, variations } = await inTemporaryFolder((starter) => {
    layOut(whole, starter);
    return listMutants(whole, starter, expressions, environment.python);
  });
  if (mutants.length === 0) return [];
  options.onProgress?.(`Trying ${counted(mutants.length, "edit")} of the solution.`);
  options.onCount?.(0, mutants.length);

  const pool = new WorkerPool();
  const withSolution = <T>(work: (solution: RunOptions) => Promise<T>) =>
    inTemporaryFolder((folder) => {
      layOut(whole, folder, SOLUTION);
      return work({ folder, manifest, environment, pool, signal: options.signal });
    });
  let furtherTasks: Promise<Task[]> | undefined;
  const further = () => {
    furtherTasks ??= withSolution((solution) => furtherInputs(solution, variations, options));
    return furtherTasks;
  };
  const waiting = groupsBy(mutants, scopeOf).sort((a, b) => a.length - b.length);
  const fates = new Map<Mutant, Fate>();
  const work = async (solution: RunOptions): Promise<void> => {
    for (let group = waiting.pop(); group; group = waiting.pop()) {
      for await (const fate of tryGroup(group, solution, further)) {
        fates.set(fate.mutant, fate);
        options.onCount?.(fates.size, mutants.length);
      }
    }
  };
  const count = Math.min(availableParallelism(), waiting.length, MOST_AT_ONCE);
  const lanes = Array.from({ length: count }, () => withSolution(work));
  try {
    await Promise.all(lanes);
  } finally {
    waiting.length = 0;
    await Promise.allSettled(lanes);
    await pool.close();
  }
  return mutants.flatMap((mutant) => fates.get(mutant) ?? []);
}
