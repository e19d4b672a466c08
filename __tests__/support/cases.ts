import type { SpawnOptions } from "node:child_process";
import { expect } from "vitest";
import { checkExercise } from "./cli.ts";
import { type Files, manifestFor } from "./files.ts";

/** A check, with the outcome that it must get. */
export type Case = [outcome: string, check: object];

export const equals = (expression: string, value: unknown, rest: object = {}) => ({
  eval: expression,
  expect: { equals: value },
  ...rest,
});

export const raises = (expression: string, type: string, rest: object = {}) => ({
  eval: expression,
  expect: { raises: type },
  ...rest,
});

interface Setting extends SpawnOptions {
  /** Top-level keys of the manifest. */
  top?: object;
  args?: string[];
}

/** Runs the checks on the first of `files` in one go, and asserts every outcome. */
export async function expectOutcomes(files: Files, cases: Case[], { top, args, ...options }: Setting = {}) {
  const manifest = manifestFor(
    Object.keys(files)[0],
    cases.map(([, check]) => check),
    top,
  );
  const result = await checkExercise({ ...files, "exercise.yml": manifest }, args, options);
  const told = result.checks.map(({ name, outcome, feedback }, index) =>
    outcome === cases[index][0]
      ? outcome
      : `${outcome}: ${name}: ${feedback?.message} ${feedback?.stderr ?? ""}`,
  );
  expect(told).toEqual(cases.map(([outcome]) => outcome));
  return result;
}
