// Groups the students who failed in the same way, whatever they called their variables.

import { type Prose, shorten } from "../../base/prose.ts";
import { DIAGNOSIS_TITLES } from "../../diagnosis/titles.ts";
import { outcomeWords } from "../../report/document/wording.ts";
import { inEnglish, words } from "../../report/messages/words.ts";
import type { FailedCheck, Problem } from "../../report/problems.ts";
import { titleOfRule } from "./rule-titles.ts";

/** What one student's failure looked like. */
export interface GroupExample {
  /** The check or test. */
  name: Prose;
  symptom: Prose;
  expected?: Prose;
  advice?: Prose;
}

export interface Group {
  /** What they all have in common. */
  symptom: Prose;
  task?: string;
  /** The students, by their rows in the table. */
  rows: number[];
  /** By check and symptom, with how often each came up. */
  examples: Map<string, GroupExample & { count: number }>;
}

export type Groups = Map<string, Group>;

type Likeness = Pick<Group, "symptom" | "task"> & { check?: Prose };

/** The class of the exception. Reports of 1.1.0 and earlier, which are all in English, have it only in the symptom. */
export const exceptionOf = ({ feedback }: FailedCheck): string | undefined =>
  feedback?.raised ?? /^raised `(\w+)`/.exec(feedback?.symptom ?? "")?.[1];

/** Without the student's own line, which the symptom of an exception goes on with. */
function symptomOf(failure: FailedCheck): Prose {
  const { check, feedback } = failure;
  const type = exceptionOf(failure);
  if (type) return inEnglish(() => words("symptom/raised", { type, source: undefined }));
  return shorten(feedback?.symptom ?? inEnglish(() => outcomeWords(check.outcome)), 300);
}

/** For the failures of one check. */
export function bySymptom(failure: FailedCheck): Likeness {
  const symptom = symptomOf(failure);
  return { symptom: failure.test ? `${symptom} in ${shorten(failure.test, 100)}` : symptom };
}

/** This diagnosis finds a line that affects a result, which says nothing about the mistake. */
const ONLY_A_PLACE = "trace/origin";

/** For the failures of a whole task. Where no rule knows the mistake, the check and its result must match. */
export function byMistake(failure: FailedCheck): Likeness {
  const { check, feedback } = failure;
  const rule = feedback?.rule === ONLY_A_PLACE ? undefined : feedback?.rule;
  const task = failure.task.title ?? failure.task.id;
  const title = rule && titleOfRule(rule);
  if (title) return { task, symptom: title };
  if (exceptionOf(failure)) return { task, symptom: symptomOf(failure) };
  const needsCheck = check.outcome !== "error" && check.outcome !== "missing";
  return { ...bySymptom(failure), task, check: needsCheck ? check.name : undefined };
}

export function addToGroup(groups: Groups, row: number, failure: FailedCheck, likeness: Likeness): void {
  const { symptom, task, check } = likeness;
  const key = JSON.stringify([symptom, task, check]);
  const group: Group = groups.get(key) ?? { symptom, task, rows: [], examples: new Map() };
  groups.set(key, group);
  if (group.rows.at(-1) === row) return;
  group.rows.push(row);

  const { rule, expected, diagnosis, suggestion } = failure.feedback ?? {};
  const advice = rule && Object.hasOwn(DIAGNOSIS_TITLES, rule) ? (diagnosis ?? suggestion) : suggestion;
  const example = { name: shorten(failure.test ?? failure.check.name, 200), symptom: symptomOf(failure) };
  const exampleKey = JSON.stringify(example);
  const known = group.examples.get(exampleKey) ?? { ...example, expected, advice, count: 0 };
  group.examples.set(exampleKey, { ...known, count: known.count + 1 });
}

/** The first problem of each task. Later ones often follow from it, and would list the same students again. */
export function firstProblems(problems: Problem[]): FailedCheck[] {
  const covered = new Set<string>();
  return problems.flatMap((problem) => {
    const first = problem.find(({ task, check }) => !covered.has(task.id) && check.outcome !== "skipped");
    for (const { task } of problem) covered.add(task.id);
    return first ?? [];
  });
}

/** The largest first. */
export function ranked(groups: Groups): Group[] {
  return [...groups.values()].sort((one, other) => other.rows.length - one.rows.length);
}

export function commonestExample({ examples }: Group): GroupExample | undefined {
  return [...examples.values()].sort((one, other) => other.count - one.count)[0];
}
