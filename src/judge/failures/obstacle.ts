// Checks for which nothing could be run.

import { brief } from "../../base/prose.ts";
import type { Obstacle } from "../../run/observation.ts";
import { TAG_RULES } from "../explain/answer-cells.ts";
import { SUBMISSION_RULES } from "../explain/paths.ts";
import { explainWith } from "../explain/rule.ts";
import type { Context } from "../verdict.ts";
import { sharedCause } from "./cause.ts";
import type { Failure } from "./failure.ts";

export function obstacleFailure(obstacle: Obstacle, context: Context): Failure {
  const { file } = obstacle;
  const name = brief(file);
  switch (obstacle.kind) {
    case "missing-file":
      return {
        outcome: "missing",
        message: `There is no file ${name}.`,
        ...explainWith(SUBMISSION_RULES, { file, paths: context.paths }),
        cause: sharedCause("file", file),
        symptom: `${name} is missing`,
      };
    case "unusable-file":
      return {
        outcome: "error",
        message: `${name} cannot be used: ${obstacle.reason}.`,
        suggestion: obstacle.advice,
        place: { file, line: obstacle.line },
        cause: sharedCause("file", file),
        symptom: `${name} cannot be used`,
      };
    case "missing-cell": {
      const tag = brief(obstacle.after);
      return {
        outcome: "missing",
        message: `${name} has no cell with the tag or id ${tag}, after which this check looks at your work.`,
        ...explainWith(TAG_RULES, obstacle),
        place: { file },
        cause: sharedCause("tag", file, obstacle.after),
        symptom: `the cell ${tag} is missing`,
      };
    }
  }
}
