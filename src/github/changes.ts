import type { Report } from "../report/report-schema.ts";
import { hasPassed, shownName } from "../report/score.ts";
import { type CommentState, shortHash } from "./marker.ts";

/** A check is stored as a letter and a hash: Passed or Failed as before, fiXed, or Broken. */
const ENTRY = /([PFXB])([0-9a-z]{6})/g;
/** Keeps the state under a quarter of a comment. */
const MOST_CHECKS = 2000;

/** Whether each check passed at the commit before `commit`, so that a repeated run says the same. */
function baseline(graded: CommentState["graded"], commit: string): Map<string | undefined, boolean> {
  const passing = graded?.commit === commit ? "PB" : "PX";
  const entries = [...(graded?.checks ?? "").slice(0, MOST_CHECKS * 7).matchAll(ENTRY)];
  return new Map(entries.map(([, letter = "", hash]) => [hash, passing.includes(letter)]));
}

/** What was fixed and newly broken. A check that is new, or was renamed, is neither. */
export function compareWithLast(report: Report, commit: string, last: CommentState["graded"]) {
  const passedBefore = baseline(last, commit);
  const changes: Record<"fixed" | "broken", string[]> = { fixed: [], broken: [] };
  const namesakes = new Map<string, number>();
  const entries = report.tasks.flatMap((task) =>
    task.checks.map((check) => {
      const { name } = check;
      const identity = JSON.stringify([task.id, name]);
      const nth = (namesakes.get(identity) ?? 0) + 1;
      namesakes.set(identity, nth);
      const hash = shortHash(`${identity}${nth}`, 6);
      const passes = hasPassed(check);
      const hasChanged = passedBefore.has(hash) && passedBefore.get(hash) !== passes;
      if (!hasChanged) return `${passes ? "P" : "F"}${hash}`;
      if (passes || !check.bonus) changes[passes ? "fixed" : "broken"].push(shownName(check));
      return `${passes ? "X" : "B"}${hash}`;
    }),
  );
  return { changes, graded: { commit, checks: entries.slice(0, MOST_CHECKS).join("") } };
}
