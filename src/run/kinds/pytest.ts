import { isAtOrBelow } from "../../base/paths.ts";
import type { PytestCheck } from "../../manifest/kinds/pytest.ts";
import { pathOfTarget } from "../../manifest/manifest.ts";
import type { RequestOf } from "../protocol/request-schema.ts";
import { ownTestPaths } from "../scratch/plan.ts";
import type { Runner } from "./kind.ts";
import { observeTests } from "./pytest-process.ts";
import { observeVersions } from "./pytest-versions.ts";

export const pytestRunner: Runner<PytestCheck> = {
  runsCode: true,
  probeModules: () => ["testing.launch"],
  isSingleStep: () => false,

  request({ task: { file }, check: { target, args, isOwn } }, { manifest }) {
    const folder = pathOfTarget(target);
    const isInside = (path: string) => path !== folder && isAtOrBelow(path, folder);
    return {
      op: "pytest",
      target,
      args,
      file,
      isOwn,
      answers: manifest.tasks.flatMap((task) => task.file ?? []),
      protected: manifest.protected,
      // The student's tests have a check of their own, and would earn a share of this one.
      ignored: isOwn ? [] : ownTestPaths(manifest).filter((path) => isInside(path) && path !== file),
    };
  },

  observe: ({ check }, request, setting) =>
    check.against
      ? observeVersions(check, request as RequestOf<"pytest">, setting)
      : observeTests(setting.loaded, request as RequestOf<"pytest">, check.limits, { resumes: true }),
};
