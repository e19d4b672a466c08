// Runs failed checks again with other tasks' answers from the solution. Only pass or fail leaves this file.
import type { Check, Task } from "../../manifest/manifest.ts";
import type { RunOptions, SubmissionRun } from "../../run/run.ts";
import type { Source } from "../../run/submission/student-files.ts";
import { passedIn, runEdited } from "./edited-run.ts";
import { checksPassedWithout } from "./guard.ts";
import { checksToRetry, type GradedTask, hasLostAnswer, judgesResult } from "./rules.ts";
import { swappingFor, withSolvedAnswers } from "./swaps.ts";

/** The failed checks that are right, given the other tasks' right answers. Those not tried within the deadline are missing. */
export async function checksThatFollowThrough(
  graded: GradedTask[],
  run: SubmissionRun,
  options: RunOptions,
  onGuard?: () => void,
): Promise<{ passed: Check[]; isCutShort: boolean }> {
  const { manifest } = options;
  const lost = graded.filter(hasLostAnswer).map(({ task }) => task);
  const othersThan = (task: Task) => lost.filter((other) => other !== task);
  const open = graded.filter(
    (each) => checksToRetry(each, graded).length > 0 && othersThan(each.task).length > 0,
  );
  const passed: Check[] = [];
  if (open.length === 0) return { passed, isCutShort: false };
  const edits = await run.withProbe(async (ask) => {
    const swapping = await swappingFor(manifest, ask);
    const found: Source[][] = [];
    for (const { task } of open)
      found.push(await withSolvedAnswers(othersThan(task), { ...swapping, task, run }));
    return found;
  });
  let secondsLeft = manifest.deadline;
  for (const [index, each] of open.entries()) {
    const [{ task }, edit = []] = [each, edits[index]];
    if (edit.length === 0) continue;
    if (secondsLeft <= 0) return { passed, isCutShort: true };
    const began = performance.now();
    const retried = { ...task, checks: checksToRetry(each, graded) };
    let earning = passedIn(await runEdited(edit, retried, run, options));
    secondsLeft -= (performance.now() - began) / 1000;
    if (earning.length > 0) onGuard?.();
    for (const standIn of ["nothing", "starter"] as const) {
      const unearned = earning.length > 0 ? await checksPassedWithout(task, standIn, options) : [];
      earning = earning.filter((check) => judgesResult(check) && !unearned.includes(check));
    }
    passed.push(...earning);
  }
  return { passed, isCutShort: false };
}
