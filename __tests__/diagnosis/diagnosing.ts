import { checkExercise } from "../support/cli.ts";

/** Checks one task for each file with checks, `{ path: [source, ...checks] }`. `first` is a task's first feedback. */
export async function diagnosed(programs, { top = {}, args = [], env = {} } = {}) {
  const entries = Object.entries<[unknown, ...object[]]>(programs);
  const tasks = entries
    .filter(([, parts]) => parts.length > 1)
    .map(([file, [, ...checks]]) => ({ id: file.replace(/\..*/, ""), file, checks }));
  const files = Object.fromEntries(entries.map(([file, [source]]) => [file, source]));
  const result = await checkExercise({ ...files, "exercise.yml": { version: 1, ...top, tasks } }, args, {
    env,
  });
  const first = (id: string) =>
    result.report.tasks.find((task) => task.id === id).checks.find(({ feedback }) => feedback).feedback;
  return { ...result, first };
}
