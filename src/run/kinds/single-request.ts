// Observes a check that is one request to the probe.
import { decodeValue } from "../../base/value.ts";
import { expectedFiles } from "../../manifest/manifest.ts";
import type { Host } from "../loaded-file.ts";
import type { Observation, StepObservation } from "../observation.ts";
import { type PlotViews, plotViews } from "../plot-views.ts";
import type { Reply } from "../protocol/reply-schema.ts";
import type { Request } from "../protocol/request-schema.ts";
import { readOutput } from "../scratch/outputs.ts";
import type { Job, Setting } from "./kind.ts";

function outputsOf({ scratch }: Host, paths: string[]): Pick<Observation, "files" | "written"> {
  const written = scratch.written();
  return {
    written,
    files: Object.fromEntries(paths.map((path) => [path, readOutput(scratch.work, path, written)])),
  };
}

/** The values of a reply, without their tags. */
export function decoded({ returned, plots }: Reply): Pick<Observation, "returned"> & PlotViews {
  try {
    const view = returned?.view === undefined ? undefined : decodeValue(returned.view);
    return {
      returned: returned && { ...returned, view },
      ...(plots !== undefined && plotViews(decodeValue(plots))),
    };
  } catch {
    // Only a forged reply gets here. Without a value it cannot pass.
    return {};
  }
}

export async function observeRequest(job: Job, request: Request, setting: Setting): Promise<StepObservation> {
  const { loaded, onDrawing } = setting;
  const paths = Object.keys(expectedFiles(job.check));
  const inspect = paths.length > 0 ? (workspace: Host) => outputsOf(workspace, paths) : undefined;
  const { step, reply, seen } = await loaded.isolated(request, job.check.limits, inspect);
  const { raised, returned, plots, drew, pictures, measured, hotLines, notes, ...replied } = reply;
  if (drew && !step.stop) onDrawing?.({ job, drew, request });
  return { ...replied, step, ...decoded(reply), ...seen };
}
