import { posix } from "node:path";
import { type Check, isNotebook, type Task } from "../manifest/manifest.ts";
import type { LoadOptions } from "./loaded-file.ts";
import type { StudentFiles } from "./submission/student-files.ts";

export interface Job {
  task: Task;
  check: Check;
  /** The working folder, from the exercise folder. */
  cwd: string;
  /** The position of the `after` cell: infinite for the end, and absent if there is no such cell. */
  upTo?: number;
}

/** Checks that share one loading, in the order in which they must run. */
export interface Group {
  loadOptions: LoadOptions;
  jobs: Job[];
}

const MOST_AHEAD = 32;

/** A copied cell keeps its tags and id, and the later copy is the one whose work stands. */
function positionOf(task: Task, check: Check, files: StudentFiles): number | undefined {
  const after = check.kind === "eval" ? check.after : undefined;
  if (after === undefined || !task.file) return Number.POSITIVE_INFINITY;
  return files.read(task.file).cells?.findLast(({ id, tags }) => id === after || tags.includes(after))?.cell;
}

function loadOptionsFor({ task, check, cwd }: Job): LoadOptions | undefined {
  const { file } = task;
  if (check.kind === "eval") return { file, cwd, limits: task.limits };
  if (check.kind !== "run" || !file || !isNotebook(file)) return undefined;
  return { file, cwd, limits: check.limits, stdin: check.stdin };
}

/** The tasks with those they need before them; with `ids`, only these and what they need. */
export function inOrderOfNeed(tasks: Task[], ids = tasks.map(({ id }) => id)): Task[] {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const ordered = new Set<Task>();
  const add = (id: string): void => {
    const task = byId.get(id);
    if (!task || ordered.has(task)) return;
    task.needs.forEach(add);
    ordered.add(task);
  };
  ids.forEach(add);
  return [...ordered];
}

/**
 * Groups checks so that each file loads once. Within a group, hidden checks come last and on their
 * own if cells would follow them: nothing that a student gets to see runs after a hidden expression.
 */
export function schedule(tasks: Task[], files: StudentFiles): Group[] {
  const groups = new Map<string, Group>();
  for (const task of tasks) {
    for (const check of task.checks) {
      const runsNotebook =
        task.file && isNotebook(task.file) && (check.kind === "eval" || check.kind === "run");
      const cwd = task.cwd ?? (runsNotebook ? posix.dirname(task.file ?? "") : ".");
      const job = { task, check, cwd, upTo: positionOf(task, check, files) };
      const loadOptions = loadOptionsFor(job);
      const key = JSON.stringify([loadOptions, check.hidden && Number.isFinite(job.upTo)]);
      const group = groups.get(key) ?? {
        loadOptions: loadOptions ?? { cwd: ".", limits: task.limits },
        jobs: [],
      };
      groups.set(key, group);
      group.jobs.push(job);
    }
  }
  const rank = ({ upTo = 0 }: Job): number => Math.min(upTo, Number.MAX_SAFE_INTEGER);
  for (const { jobs } of groups.values()) {
    jobs.sort((a, b) => rank(a) - rank(b) || Number(a.check.hidden) - Number(b.check.hidden));
  }
  return [...groups.values()];
}

/** Whether a check is a single step, with nothing to do in the scratch folder before or after it. */
function isSelfContained(check: Check): boolean {
  if (check.kind === "pytest" || check.hiddenFiles.length > 0) return false;
  return check.kind === "source" || !(check.expect.files || (check.kind === "eval" && check.profile));
}

/** The jobs after `index` that may run while it is judged. Another task's might be skipped for its verdict. */
export function runnableAfter(jobs: Job[], index: number): Job[] {
  const near = jobs.slice(index, index + MOST_AHEAD);
  const end = near.findIndex(
    ({ task, check, upTo }) => task !== near[0]?.task || upTo !== near[0].upTo || !isSelfContained(check),
  );
  return near.slice(1, end < 0 ? undefined : end);
}
