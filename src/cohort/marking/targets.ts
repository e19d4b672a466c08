// What the marks file can give marks for. `grade` and the marking page both read rows by this list.
import { BONUS_POSITION, total } from "../../report/score.ts";
import type { Question, TaskOutline } from "../records.ts";
import { Lookup } from "../sheets/lookup.ts";
import type { MarkTarget } from "./page-data.js";

const BONUS = "bonus";
/** More than this is a slip, such as a student's number in the wrong column. */
const MOST_BONUS = 1000;

const BONUS_TARGET = {
  check: BONUS,
  aliases: [BONUS],
  position: BONUS_POSITION,
  name: BONUS,
  points: MOST_BONUS,
};

/** An empty `check` means the task's only manual check, or else the task as a whole. */
export function markTargetsOf({ id, checks = [], manual = [] }: TaskOutline): MarkTarget[] {
  const all: Question[] = [...manual, ...checks];
  const names = new Lookup(all, ({ name }) => [name]);
  const targets = all.map((each): MarkTarget => {
    const { name, position, points, cell, file, rubric = [] } = each;
    const isManual = manual.includes(each);
    const label = names.one(name) ? name : String(position);
    return {
      task: id,
      check: isManual && manual.length === 1 ? "" : label,
      aliases: [name, cell, file].flatMap((alias) => alias ?? []),
      position,
      name,
      points,
      rubric: isManual ? rubric : undefined,
    };
  });
  // A check that is called `bonus` keeps its name.
  if (new Lookup(targets, ({ aliases }) => aliases).all(BONUS).length === 0)
    targets.push({ ...BONUS_TARGET, task: id });
  if (manual.length === 1) return targets;
  const points = manual.length === 0 ? total(checks.map((check) => check.points)) : undefined;
  return [...targets, { task: id, check: "", aliases: [], name: id, points }];
}
