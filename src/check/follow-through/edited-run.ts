// Runs one task's checks on files that hold code of the solution. What it returns must reach no student.
import type { Check, Task } from "../../manifest/manifest.ts";
import type { CheckReport } from "../../report/report-schema.ts";
import { hasPassed } from "../../report/score.ts";
import type { Observation } from "../../run/observation.ts";
import type { Step } from "../../run/protocol/step.ts";
import type { RunOptions, SubmissionRun } from "../../run/run.ts";
import type { Source } from "../../run/submission/student-files.ts";
import { Attempts } from "../attempts.ts";
import { Scorecard } from "../scorecard.ts";

export interface EditedResult {
  check: Check;
  report: CheckReport;
  /** All that ran for the check, under names that are the same in each run of the file. */
  steps: [name: string, step: Step][];
}

function stepsOf({ step, loading }: Observation): EditedResult["steps"] {
  const all = { check: step, import: loading?.import };
  return [
    ...Object.entries(all).flatMap(([name, each]): EditedResult["steps"] => (each ? [[name, each]] : [])),
    ...(loading?.cells ?? []).map((each): [string, Step] => [`cell ${each.cell}`, each]),
  ];
}

export const passedIn = (results: EditedResult[]): Check[] =>
  results.filter(({ report }) => hasPassed(report)).map(({ check }) => check);

/** The edited code gets a process and a scratch folder of its own, and both are gone afterwards. */
export async function runEdited(
  edit: Source[],
  task: Task,
  run: SubmissionRun,
  { environment: { packages, installer } }: RunOptions,
): Promise<EditedResult[]> {
  const context = { paths: [], packages, installed: installer !== "none", expressions: [], file: task.file };
  const alone = { ...task, needs: [] };
  const [scorecard, attempts] = [new Scorecard([alone]), new Attempts()];
  const steps = new Map<Check, EditedResult["steps"]>();
  await run.observe(
    [alone],
    {
      triesAddedCells: true,
      isWanted: (_, check) => attempts.isOpen(check),
      onPictures() {},
      async onObservation(_, check, seen, rerun, attempt) {
        const judged = await attempts.judge(check, { seen, rerun, context }, attempt);
        steps.set(check, [...(steps.get(check) ?? []), ...stepsOf(seen)]);
        if (judged) scorecard.enter(alone, check, judged.observation, judged.verdict);
      },
    },
    edit,
  );
  return scorecard.reportOn(alone).checks.map((report, index) => {
    const check = task.checks[index] as Check;
    return { check, report, steps: steps.get(check) ?? [] };
  });
}
