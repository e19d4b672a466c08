// Runs a student's own tests once on each of the instructor's versions.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { isAtOrBelow } from "../../base/paths.ts";
import type { PytestCheck } from "../../manifest/checks.ts";
import { isTestCode, type Manifest, pathOfTarget } from "../../manifest/manifest.ts";
import type { Observation, Step } from "../observation.ts";
import type { Raised } from "../protocol/exception-schema.ts";
import type { RequestOf } from "../protocol/request-schema.ts";
import { hasFailed, totalUsage } from "../protocol/step.ts";
import { type Layout, walk } from "../scratch/layout.ts";
import type { Setting } from "./kind.ts";
import { observeTests, type TestRun } from "./pytest-process.ts";

export interface VersionsObservation extends Observation {
  /** By folder. The runs end at the first right version on which the tests do not pass. */
  versions?: Map<string, TestRun>;
}

/** A skipped test neither helps nor harms. */
export function passesOn({ step, tests, exit }: TestRun): boolean {
  const ran = tests.filter(({ status }) => status !== "skipped");
  return !hasFailed(step) && exit === 0 && ran.length > 0 && ran.every(({ status }) => status === "passed");
}

/** A version may be `solution`, whose own tests must not replace the student's. */
function filesOf(version: string, { target }: PytestCheck, { folder }: Manifest): Layout {
  const tests = pathOfTarget(target);
  const layout = walk(realpathSync(join(folder, version)), { wanted: [] });
  const isTest = (path: string) => path === tests || (isTestCode(path) && isAtOrBelow(path, tests));
  return new Map([...layout].filter(([path, { kind }]) => kind === "file" && !isTest(path)));
}

/** The version's lines are not the student's to fix. */
function withoutFramesIn(files: Layout, run: TestRun): TestRun {
  const own = (raised?: Raised): Raised | undefined =>
    raised && {
      ...raised,
      frames: raised.frames.filter(({ file }) => !files.has(file)),
      origin: files.has(raised.frames.at(-1)?.file ?? "") ? "library" : raised.origin,
    };
  const { stop } = run.step;
  const place = files.has(stop?.place?.file ?? "") ? undefined : stop?.place;
  return {
    ...run,
    step: { ...run.step, raised: own(run.step.raised), stop: stop && { ...stop, place } },
    tests: run.tests.map((test) => ({
      ...test,
      raised: own(test.raised),
      callee: undefined,
      place: files.has(test.place?.file ?? "") ? undefined : test.place,
    })),
  };
}

export async function observeVersions(
  check: PytestCheck,
  request: RequestOf<"pytest">,
  { loaded, manifest }: Setting,
): Promise<VersionsObservation> {
  const { right = [], wrong = [] } = check.against ?? {};
  const { hiddenFiles } = loaded;
  const versions = new Map<string, TestRun>();
  const steps: Step[] = [];
  for (const version of [...right, ...wrong]) {
    const files = filesOf(version, check, manifest);
    const versionFiles = [...files.keys()].filter((path) => path.endsWith(".py"));
    loaded.hiddenFiles = new Map([...(hiddenFiles ?? []), ...files]);
    // The request must not show whether the version is right or wrong.
    const run = await observeTests(loaded, { ...request, versionFiles }, check.limits, { resumes: false });
    versions.set(version, withoutFramesIn(files, run));
    steps.push(run.step);
    if (run.step.stop?.reason === "deadline" || (right.includes(version) && !passesOn(run))) break;
  }
  loaded.hiddenFiles = hiddenFiles;
  const usage = { ...totalUsage(steps.map((step) => step.usage)), hotLines: [] };
  return { step: { stdout: "", stderr: "", usage, notes: steps[0]?.notes ?? [] }, versions };
}
