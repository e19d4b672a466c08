import { posix } from "node:path";
import { CheckerError, UsageError } from "../../base/errors.ts";
import { msg } from "../../base/message.ts";
import { isAtOrBelow } from "../../base/paths.ts";
import type { Limits, LintCheck } from "../../manifest/checks.ts";
import { LINTER_NAMES } from "../../manifest/kinds/lint.ts";
import { kindOf } from "../../manifest/kinds/table.ts";
import { checksIn, isCode, isProtected, isTestCode, type Manifest } from "../../manifest/manifest.ts";
import { defaultLimits } from "../../manifest/settings/units.ts";
import type { Observation, Obstacle } from "../observation.ts";
import { isRunnable } from "../submission/notebook.ts";
import type { Runner, Setting } from "./kind.ts";
import { observeRequest } from "./single-request.ts";

const LEAST_SECONDS = 120;

/** The tool's work is not the student's, so a tight limit on their code does not apply to it. */
function generous(limits: Limits): Limits {
  const raised = { ...defaultLimits, time: LEAST_SECONDS };
  for (const key of Object.keys(raised) as (keyof Limits)[]) raised[key] = Math.max(raised[key], limits[key]);
  return raised;
}

function isInstructors(manifest: Manifest, file: string): boolean {
  if (manifest.tasks.some((task) => task.file === file)) return false;
  const tests = checksIn(manifest).flatMap((check) => kindOf(check).testPaths?.(check) ?? []);
  const isTest = isTestCode(file) && tests.some((path) => isAtOrBelow(file, path));
  return isTest || isProtected(manifest, file);
}

/** The file at `path`, or the student's code in that folder. */
function codeAt(path: string, { files, manifest }: Pick<Setting, "files" | "manifest">): string[] {
  if (isCode(path)) return [path];
  return files.paths
    .filter((file) => isCode(file) && isAtOrBelow(file, path))
    .filter((file) => !/(^|\/)\./.test(posix.relative(path, file)) && !isInstructors(manifest, file))
    .sort();
}

const withoutCode = (file: string): Obstacle => ({
  kind: "unusable-file",
  file,
  reason: msg("reason/no-code"),
});

function toolError(check: LintCheck, { lintFailure, step }: Observation): Error {
  const tool = LINTER_NAMES[check.tool];
  const { text = "", isOfSettings } = lintFailure ?? {};
  if (isOfSettings) {
    const { origin } = check.select.find(({ rule }) => text.includes(`\`${rule}\``)) ?? check.config ?? check;
    const cause = text.replace(/^ruff failed\n|^ *(Cause|warning): | in `select` from the CLI/gm, "");
    return new UsageError(`${origin}: ${tool} cannot use these settings. ${cause}`);
  }
  const stop = step?.stop;
  const why =
    stop?.reason === "crash"
      ? (stop.probeError ?? step?.stderr)
      : stop && `It reached the ${stop.reason} limit. Raise that under this check's \`limits\`.`;
  return new CheckerError(`${check.origin}: ${tool} failed, so there is no score.\n${why ?? text}`.trim());
}

export const lintRunner: Runner<LintCheck> = {
  runsCode: false,
  canBeDiagnosed: () => false,
  probeModules: () => ["lint.operation"],

  request({ check: { tool, select, config, allowIgnore, paths } }, setting) {
    const { files, manifest } = setting;
    const linted = new Set(paths.flatMap((path) => codeAt(path, setting)));
    // A student's stub would be read in place of their module.
    const isModule = (file: string) =>
      file.endsWith(".py") || (file.endsWith(".pyi") && isProtected(manifest, file));
    return {
      op: "lint",
      // With the task's `PYTHONPATH`, a student's module could stand in for the tool.
      env: undefined,
      settings: {
        tool,
        select: select.map(({ rule }) => rule),
        config: config && { name: posix.basename(config.path), text: config.text },
        allowIgnore,
      },
      files: [...linted].map((file) => ({
        file,
        cells: files
          .read(file)
          .cells?.filter(isRunnable)
          .map(({ cell, source, tags }) => ({ cell, source, mayRaise: tags.includes("raises-exception") })),
      })),
      others: files.paths.filter((file) => isModule(file) && !linted.has(file)),
    };
  },

  async observe(job, request, setting) {
    const { check } = job;
    const { files } = setting;
    for (const path of check.paths) {
      const code = codeAt(path, setting);
      const obstacle = code.map((file) => files.read(file).obstacle).find(Boolean);
      if (obstacle || code.length === 0) return { obstacle: obstacle ?? withoutCode(path) };
    }
    const limits = generous(check.limits);
    const seen = await observeRequest({ ...job, check: { ...check, limits } }, request, setting);
    const { linted, step } = seen;
    if (step.stop ? step.stop.reason === "deadline" : step.raised) return seen;
    if (step.stop || !linted) throw toolError(check, seen);
    const blank = check.paths.find((path) =>
      codeAt(path, setting).every((file) => linted.blank.includes(file)),
    );
    return blank === undefined ? seen : { obstacle: withoutCode(blank) };
  },
};
