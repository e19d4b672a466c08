import { decodeValue } from "../base/value.ts";
import { type Check, type Expect, isNotebook, type Manifest } from "../manifest/manifest.ts";
import { observeTests } from "./kinds/pytest.ts";
import { hasFailed, type LoadedFile } from "./loaded-file.ts";
import { type CellStep, cellFailed, type Observation, type Obstacle, type Step } from "./observation.ts";
import type { FigureSource } from "./pictures.ts";
import type { Workspace } from "./process/workspace.ts";
import type { Reply } from "./protocol/reply-schema.ts";
import type { Operation, Request } from "./protocol/request.ts";
import type { Job } from "./schedule.ts";
import { readOutput } from "./scratch/outputs.ts";
import type { StudentFiles } from "./submission/student-files.ts";
import { totalUsage } from "./usage.ts";

export interface Setting {
  loaded: LoadedFile;
  files: StudentFiles;
  manifest: Manifest;
  /** The checks that are certain to be observed next, on the same loaded state. */
  following: () => Job[];
  onDrawing?: (figureSource: FigureSource) => void;
}

function obstacleTo({ task: { file }, check, upTo }: Job, files: StudentFiles): Obstacle | undefined {
  if (!file) return undefined;
  const { obstacle, cells = [] } = files.read(file);
  if (obstacle || upTo !== undefined || check.kind !== "eval") return obstacle;
  return {
    kind: "missing-cell",
    file,
    after: check.after ?? "",
    known: [...new Set(cells.flatMap(({ tags }) => tags))],
  };
}

function operationFor({ task: { file = "" }, check }: Job, { files, manifest }: Setting): Operation {
  switch (check.kind) {
    case "eval": {
      const { setup, expression, expect, budget } = check;
      // A lazy result does its work, and raises its exceptions, only as it is consumed.
      const view = [expect.value, expect.raises, budget].some((wanted) => wanted !== undefined);
      return {
        op: "eval",
        setup,
        expression,
        view,
        n: budget?.growth?.sizes[0],
        listLibraries: check.profile,
      };
    }
    case "run":
      return isNotebook(file) ? { op: "look" } : { op: "script", file, args: check.args };
    case "command":
      return { op: "command", line: check.line, seed: manifest.seed };
    case "pytest":
      return {
        op: "pytest",
        target: check.target,
        args: check.args,
        file: file || undefined,
        protected: manifest.protected,
      };
    case "source": {
      const cells = files
        .read(file)
        .cells?.filter(({ isCode, tags }) => isCode && !tags.includes("skip-execution"));
      return {
        op: "source",
        file,
        cells: cells?.map(({ cell, source }) => ({ cell, source })),
        in: check.in,
        require: check.require,
        forbid: check.forbid,
      };
    }
  }
}

const expectOf = (check: Check): Expect => ("expect" in check ? check.expect : {});

function requestFor(job: Job, setting: Setting): Request {
  const { check, cwd } = job;
  const { files, plots } = expectOf(check);
  const operation = operationFor(job, setting);
  return {
    ...operation,
    // Loaded code may have changed the folder, and that is part of its state.
    cwd: operation.op === "eval" || operation.op === "look" ? undefined : cwd,
    stdin: "stdin" in check ? check.stdin : undefined,
    flush: files !== undefined,
    plots: plots !== undefined,
  };
}

function outputsOf({ scratch }: Workspace, paths: string[]): Pick<Observation, "files" | "written"> {
  const written = scratch.written();
  return {
    written,
    files: Object.fromEntries(paths.map((path) => [path, readOutput(scratch.work, path, written)])),
  };
}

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

function decoded({ returned, plots }: Reply): Pick<Observation, "returned" | "plots"> {
  try {
    const view = returned?.view === undefined ? undefined : decodeValue(returned.view);
    return {
      returned: returned && { ...returned, view },
      plots: plots === undefined ? undefined : decodeValue(plots),
    };
  } catch {
    // Only a forged reply gets here. Without a value it cannot pass.
    return {};
  }
}

/** Runs one check and gathers all that the judge may need. */
export async function observe(job: Job, setting: Setting): Promise<Observation> {
  const { loaded, files } = setting;
  const obstacle = obstacleTo(job, files);
  if (obstacle) return { obstacle };
  const loading = await loaded.load(job.upTo);
  if (loading?.import && hasFailed(loading.import)) return { loading };

  const request = requestFor(job, setting);
  if (request.op === "pytest") return observeTests(loaded, request, job.check.limits);
  const paths = Object.keys(expectOf(job.check).files ?? {});
  const inspect = paths.length > 0 ? (workspace: Workspace) => outputsOf(workspace, paths) : undefined;
  const following = () =>
    setting.following().map((next) => ({ request: requestFor(next, setting), limits: next.check.limits }));
  const { step, reply, seen } = await loaded.isolated(request, job.check.limits, { inspect, following });
  const { inSetup, callee, exit, drew, findings } = reply;
  if (drew && !step.stop) setting.onDrawing?.({ job, drew, request });
  const observation = {
    loading,
    step,
    inSetup,
    callee,
    libraries: reply.libraries,
    exit,
    findings,
    ...decoded(reply),
    ...seen,
  };
  if (request.op !== "look") return observation;
  const whole = wholeNotebook(loading?.cells ?? [], step);
  return { ...observation, step: whole, exit: hasFailed(whole) ? undefined : 0 };
}
