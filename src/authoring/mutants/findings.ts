// What `verify --mutants` says of each task.

import { groupsBy } from "../../base/groups.ts";
import { code, counted, formatCount } from "../../base/prose.ts";
import type { Value } from "../../base/value.ts";
import type { EvalCheck } from "../../manifest/checks.ts";
import { pythonOf } from "../../manifest/kinds/table.ts";
import type { Check, Manifest, Matchers, Task } from "../../manifest/manifest.ts";
import { inWords } from "../../report/messages/words.ts";
import { formatJson } from "../recorded-file.ts";
import type { TrialResult } from "../trial.ts";
import { findingOf, type VerifyFinding, type VerifyOptions } from "../verify-finding.ts";
import { type Fate, scopeOf, tryMutants } from "./search.ts";

const LONGEST_VALUE = 100;

/** The task that names a function; among several, or none, the one that caught most of its edits. */
function ownerOf(group: Fate[], tasks: Task[]): Task | undefined {
  const { file, scope = "" } = group[0]?.mutant ?? {};
  const name =
    scope
      .replace(/\.__init__$/, "")
      .split(".")
      .at(-1) ?? "";
  const weight = (task: Task): number[] => [
    Number(task.checks.flatMap(pythonOf).some(({ source }) => name && source.split(/\W+/).includes(name))),
    group.filter(({ caughtBy }) => caughtBy === task.id).length,
    Number(!scope && task.file === file),
  ];
  const compare = (a: number[], b: number[]) =>
    b.map((each, index) => each - (a[index] ?? 0)).find(Boolean) ?? 0;
  const related = tasks.filter((task) => weight(task).some(Boolean));
  return related.sort((a, b) => compare(weight(a), weight(b)))[0];
}

type FlowFields = Record<string, string | number | undefined>;

/** A YAML mapping on one line, without the fields that are absent. */
const flow = (fields: FlowFields): string =>
  `{ ${Object.entries(fields)
    .flatMap(([key, text]) => (text === undefined ? [] : `${key}: ${text}`))
    .join(", ")} }`;

/** JSON is YAML too, apart from `NaN` and `Infinity`. */
function valueText(value: Value): string {
  const text = formatJson(value);
  return text.length > LONGEST_VALUE || /\n|NaN|Infinity/.test(text) ? "{ $recorded: true }" : text;
}

function matcherFields({ equals, tolerance, unordered, sortedBy }: Matchers = {}): FlowFields {
  const amounts = Object.entries(tolerance ?? {}).filter(([, amount]) => amount);
  return {
    equals: equals === undefined ? undefined : valueText(equals),
    tolerance: tolerance && flow(Object.fromEntries(amounts)),
    unordered: unordered ? "true" : undefined,
    "sorted-by": sortedBy && JSON.stringify(sortedBy),
  };
}

/** As a line of the manifest. */
function checkText({ setup, after, before, stdin, expression, expect, hiddenFiles }: EvalCheck): string {
  const quote = (text?: string) => text && JSON.stringify(text);
  const printed = (matchers?: Matchers) =>
    matchers?.equals === undefined ? undefined : flow(matcherFields(matchers));
  const [stdout, stderr] = [printed(expect.stdout), printed(expect.stderr)];
  const expected = flow({ ...matcherFields(expect.value), raises: expect.raises, stdout, stderr });
  return flow({
    setup: quote(setup),
    after: quote(after),
    before: quote(before),
    stdin: quote(stdin),
    eval: quote(expression),
    expect: expected === flow({}) ? "{ equals: { $recorded: true } }" : expected,
    ...(hiddenFiles.length > 0 && { hidden: "true", "hidden-files": JSON.stringify(hiddenFiles) }),
  });
}

/** The lines that an edit changes, and how. */
function changeText(before: string, after: string): string {
  const trimmedLines = (text: string) => text.split("\n").map((line) => line.trim());
  const [was, is] = [trimmedLines(before).join("; "), trimmedLines(after).join("; ")];
  const indentOf = (text: string) => text.match(/^ */gm)?.join("").length ?? 0;
  if (was === is) return `${code(is)} indented ${indentOf(after) > indentOf(before) ? "more" : "less"}`;
  return is && is !== "pass" ? `${code(is)} for ${code(was)}` : `${code(was)} left out`;
}

function survivorLines({ mutant, difference }: Fate, task?: Task): string[] {
  const { file, cell, line, before, after } = mutant;
  const edit = `${file}${cell ? `, cell ${cell}` : ""}, line ${line}: ${changeText(before, after)}`;
  if (!difference) return [edit];
  const { failingCall, verdict } = difference;
  if (!failingCall)
    return [edit, `  It differs: ${inWords([verdict.feedback?.message, verdict.feedback?.details?.[0]])}`];
  const where = difference.task.id === task?.id ? "" : ` to ${difference.task.id}`;
  return [edit, `  Add${where}: - ${checkText(failingCall)}`];
}

function findingOn(task: Task | undefined, fates: Fate[]): VerifyFinding {
  const survivors = fates.filter(({ caughtBy }) => caughtBy === undefined);
  const wrong = survivors.filter(({ difference }) => difference);
  const unknown = survivors.filter(({ difference }) => !difference);
  const score = `mutants of ${task?.id ?? "code that no check names"}: ${formatCount(fates.length - survivors.length)} of ${formatCount(fates.length)} caught`;
  const heading = "No input is known on which these differ from the solution. They may be harmless:";
  const details = [
    ...wrong.flatMap((fate) => survivorLines(fate, task)),
    ...(unknown.length > 0 ? [heading] : []),
    ...unknown.flatMap((fate) => survivorLines(fate, task)),
  ];
  if (wrong.length === 0) return { level: unknown.length > 0 ? "warning" : "ok", summary: score, details };
  const pass = wrong.length === 1 ? "passes" : "pass";
  return findingOf(
    "failure",
    `${score}; ${counted(wrong.length, "wrong edit")} ${pass} every check`,
    details,
  );
}

export async function mutantFindings(
  manifest: Manifest,
  solved: Map<Check, TrialResult>,
  options: VerifyOptions,
) {
  const fates = await tryMutants(manifest, solved, options);
  if (fates.length === 0) return [findingOf("warning", "mutants: the solution has no code to edit")];
  const tasks = manifest.tasks.filter(({ checks }) => checks.length > 0);
  const groups = groupsBy(fates, ({ mutant }) => scopeOf(mutant)).map((group) => ({
    group,
    owner: ownerOf(group, tasks),
  }));
  return [...tasks, undefined].flatMap((task) => {
    const own = groups.flatMap(({ group, owner }) => (owner === task ? group : []));
    return own.length > 0 ? findingOn(task, own) : [];
  });
}
