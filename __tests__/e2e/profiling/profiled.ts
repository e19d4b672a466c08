import type { SpawnOptions } from "node:child_process";
import type { CheckReport } from "../../../src/report/report-schema.ts";
import { checkExercise } from "../../support/cli.ts";
import { manifestFor } from "../../support/files.ts";

interface Options extends SpawnOptions {
  args?: string[];
  top?: object;
}

/** Runs named checks on one file's content, in one run. A check with no `expect` accepts any value. */
export async function checkNamed<Name extends string>(
  content: string | object,
  checks: Record<Name, object>,
  { args, top, ...options }: Options = {},
) {
  const file = typeof content === "string" ? "work.py" : "work.ipynb";
  const listed = Object.entries<object>(checks).map(([name, check]) => ({
    name,
    ...("eval" in check && { expect: { type: "object" } }),
    ...check,
  }));
  const run = await checkExercise(
    { [file]: content, "exercise.json": manifestFor(file, listed, top) },
    args,
    options,
  );
  const entries = Object.keys(checks).map((name, index) => [name, run.checks[index]]);
  return { ...run, named: Object.fromEntries(entries) as Record<Name, CheckReport> };
}

export const told = ({ feedback }: CheckReport) =>
  [feedback?.message, ...(feedback?.details ?? [])].join(" ");
