// Turns tests in the format of otter and OK into tasks.

import { ruleBrokenBy } from "../../../manifest/kinds/doctest.ts";
import { readExamples } from "../../../manifest/kinds/doctest-examples.ts";
import { total } from "../../../report/score.ts";
import type { StoredCell, StoredNotebook } from "../../../run/submission/notebook.ts";
import { cellText, codeCells } from "../../notebook-file.ts";
import { type Analyst, asEval, onlyComparison } from "./analysis.ts";
import { allOrNothing, type DraftCheck, type DraftTask, type OkCase, type OkTest } from "./draft.ts";

/** Takes the place of `grader.check`. It is locked, so that it returns if a student deletes it. */
export function checkpointCell(name: string, { nbformat_minor: minor = 0 }: StoredNotebook): StoredCell {
  return {
    cell_type: "code",
    execution_count: null,
    ...(minor >= 5 && { id: `check-${name.replace(/[^\w-]/g, "-")}`.slice(0, 64) }),
    metadata: { deletable: false, editable: false, tags: [name] },
    outputs: [],
    source: [`# Your answer to ${name} is checked at this point.`],
  };
}

/** As otter does it: the cases that name no points share what is left, or 1 point if none names any. */
export function pointsOfCases(points: OkTest["points"], cases: OkCase[]): number[] {
  const own = cases.map((each, index) => (Array.isArray(points) ? points[index] : each.points) ?? undefined);
  const named = total(own.map((each) => each ?? 0));
  let all = named || 1;
  if (typeof points === "number") all = points;
  else if (points && !Array.isArray(points)) all = (points.each ?? 1) * cases.length;
  const share = Math.max(all - named, 0) / own.filter((each) => each === undefined).length;
  return own.map((each) => each ?? share);
}

/** Spaces at the end of a line stay, since doctest compares them. */
function dedented(text = ""): string {
  const margin = Math.min(...[...text.matchAll(/^[ \t]*(?=\S)/gm)].map(([indent]) => indent.length));
  return text
    .split("\n")
    .map((line) => (line.trim() ? line.slice(margin) : ""))
    .join("\n")
    .replace(/^\n+|\n+$/g, "");
}

const casesOf = ({ suites }: OkTest) =>
  suites.flatMap(({ cases = [], setup, type = "doctest" }) =>
    cases.map((each) => {
      const code = [dedented(setup), dedented(each.code)].filter(Boolean).join("\n");
      return { ...each, type, code, ...readExamples(code) };
    }),
  );

interface TestSurroundings {
  analyse: Analyst;
  notebook: StoredNotebook;
  /** The questions that have a `checkpointCell`. The others are checked at the notebook's end. */
  placed: Set<string>;
  notes: string[];
}

export async function tasksFor(tests: OkTest[], { analyse, notebook, placed, notes }: TestSurroundings) {
  const program = codeCells(notebook).map(cellText);
  const questions = tests.map((test) => ({ test, cases: casesOf(test) }));
  const all = questions.flatMap(({ cases }) => cases);
  const allExamples = all.flatMap(({ examples }) => (examples.length > 0 ? [examples] : []));
  const allStatements = all.flatMap(({ statements }) => statements ?? []);
  const ofExamples = await analyse("examples", allExamples, program);
  const ofStatements = await analyse("cell", allStatements, program);

  /** Returns the reason if there can be no check. */
  function checkFor(each: (typeof all)[number]): DraftCheck | string {
    const { type, locked, statements, code, examples, error } = each;
    if (type !== "doctest") return `it is of the type \`${type}\``;
    if (locked) return "it is locked, so its expected output is unknown";
    if (statements !== undefined) {
      const facts = ofStatements(statements);
      return facts.error ?? onlyComparison(facts) ?? { asserts: `${statements}\n` };
    }
    if (error) return `doctest cannot read it. ${ruleBrokenBy(error.problem).replace(/\.$/, "")}`;
    // Otter passes a case without examples.
    if (examples.length === 0) return { asserts: "pass" };
    const facts = ofExamples(examples);
    if (facts.error !== undefined) return facts.error;
    return facts.comparison?.exact
      ? asEval(facts.comparison, facts.comparison.exact)
      : { doctest: `${code}\n` };
  }

  return questions.flatMap(({ test, cases }): DraftTask | [] => {
    const points = pointsOfCases(test.points, cases);
    const checks = cases.flatMap((each, index): DraftCheck[] => {
      const check = checkFor(each);
      const place = `${each.place}: case ${index + 1} of \`${test.name}\``;
      if (typeof check === "string") {
        notes.push(`${place}, worth ${Number(points[index]?.toFixed(3))}, is left out, since ${check}.`);
        return [];
      }
      if (check.asserts === "pass")
        notes.push(`${place} has no code, so every student gets its points, as before.`);
      const after = placed.has(test.name) ? test.name : undefined;
      const hint = each.failure_message?.toString() || check.hint;
      return [{ ...check, hint, after, hidden: each.hidden || undefined, points: points[index] }];
    });
    if (checks.length === 0) return [];
    return test.all_or_nothing ? allOrNothing(test.name, checks, total(points)) : { id: test.name, checks };
  });
}
