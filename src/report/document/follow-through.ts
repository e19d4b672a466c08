// The points for answers that are wrong only because another answer is.

import { msg, type Sentences } from "../../base/message.ts";
import { words } from "../messages/words.ts";
import type { CheckReport, Report, TaskReport } from "../report-schema.ts";
import { checksOf, followThroughPointsOf, formatScore, shownName } from "../score.ts";
import { type Block, dotted, heading, type Line, list, paragraph, present, strong } from "./document.ts";
import { tasksToDo } from "./to-do.ts";
import { pointsNoun } from "./wording.ts";

/** For the top of the feedback. */
export function followThroughSummary(report: Report): Sentences {
  const points = followThroughPointsOf(checksOf(report));
  return [points > 0 && msg("follow-through/summary", { points: pointsNoun(points) })];
}

/** For the platforms that show each check alone. */
export function followThroughRemark({ followThrough, mayFollowThrough }: CheckReport): Block[] {
  return present(
    followThrough && paragraph(words("follow-through/earned", { count: 1 })),
    mayFollowThrough && paragraph(words("follow-through/possible", { count: 1 })),
  );
}

function listing(id: "earned" | "possible", tasks: TaskReport[]): Block[] {
  const isListed = (check: CheckReport) => (id === "earned" ? check.followThrough : check.mayFollowThrough);
  const lineOf = (task: TaskReport, check: CheckReport): Line =>
    dotted(
      strong(task.title ?? task.id),
      shownName(check),
      check.followThrough && check.maxScore > 0 && formatScore(check),
    );
  const lines = tasks.flatMap((task) => task.checks.filter(isListed).map((check) => lineOf(task, check)));
  const count = lines.length;
  return present(count > 0 && paragraph(words(`follow-through/${id}`, { count })), list(lines));
}

export function followThroughSection(report: Report): Block[] {
  const toDo = tasksToDo(report);
  const begun = report.tasks.filter((task) => !toDo.has(task));
  const blocks = [...listing("earned", report.tasks), ...listing("possible", begun)];
  return present(blocks.length > 0 && heading(words("follow-through/heading")), blocks);
}
