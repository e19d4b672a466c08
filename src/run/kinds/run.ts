import type { RunCheck } from "../../manifest/kinds/run.ts";
import { isNotebook } from "../../manifest/manifest.ts";
import { type CellStep, cellFailed } from "../observation.ts";
import { hasFailed, type Step } from "../protocol/step.ts";
import { totalUsage } from "../usage.ts";
import type { Runner } from "./kind.ts";
import { observeRequest } from "./single-request.ts";

/** A notebook's cells as the one step that a `run` check judges. */
function wholeNotebook(cells: CellStep[], afterwards: Step): Step {
  const failed = [...cells.filter(cellFailed), afterwards].find(hasFailed);
  const usage = totalUsage(cells.map((cell) => cell.usage));
  return {
    stop: failed?.stop,
    raised: failed?.raised,
    stdout: cells.map(({ stdout }) => stdout).join(""),
    stderr: cells.map(({ stderr }) => stderr).join(""),
    usage,
    notes: [],
  };
}

export const runRunner: Runner<RunCheck> = {
  loads: ({ limits, stdin }, { file = "" }) => (isNotebook(file) ? { limits, stdin } : undefined),
  runsCode: true,
  isSingleStep: () => true,
  request: ({ task: { file = "" }, check }) =>
    isNotebook(file) ? { op: "look" } : { op: "script", file, args: check.args },

  async observe(job, request, setting, { loading }) {
    const observation = await observeRequest(job, request, setting);
    if (!loading) return observation;
    const whole = wholeNotebook(loading.cells, observation.step);
    return { ...observation, step: whole, exit: hasFailed(whole) ? undefined : 0 };
  },
};
