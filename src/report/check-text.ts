// One check at a time as plain text, for the platforms that list every check.

import { type Prose, shorten } from "../base/prose.ts";
import { abridge } from "./document/abridge.ts";
import { bonusTitle } from "./document/bonus.ts";
import type { Block } from "./document/document.ts";
import { problemBlocks, titleOf } from "./document/failure.ts";
import { followThroughRemark } from "./document/follow-through.ts";
import { spansOf } from "./document/spans.ts";
import { words } from "./messages/words.ts";
import { withoutCommands } from "./printable.ts";
import { type FailedCheck, failuresOf } from "./problems.ts";
import type { CheckReport, TaskReport } from "./report-schema.ts";
import { hasPassed, shownName } from "./score.ts";
import { writeText } from "./text.ts";

/** One short line without backticks. */
export function plainLine(prose: Prose): string {
  const spans = spansOf(shorten(prose, 500));
  return withoutCommands(spans.map(({ text }) => text).join(""));
}

/** With its task, since two tasks can have checks of the same name. */
export function fullName(task: TaskReport, check: CheckReport): string {
  return `${plainLine(task.title ?? task.id)}: ${plainLine(shownName(check))}`;
}

/** For formats that know only passed and failed, and in which a missed bonus must not fail. */
export function nameWithBonus(task: TaskReport, check: CheckReport): string {
  const name = fullName(task, check);
  return check.bonus ? words("bonus/name", { name, isEarned: hasPassed(check) || check.score > 0 }) : name;
}

export function plainText(blocks: Block[]): string {
  return writeText(abridge(blocks, { characters: 2000, rows: 60 }), { color: false, width: 100 });
}

/** Empty for a check that passed. */
export function failureText(task: TaskReport, check: CheckReport): string {
  const failures = failuresOf(task, check).slice(0, 50);
  const cardOf = (one: FailedCheck): Block => ({
    kind: "card",
    line: (check.bonus ? bonusTitle : titleOf)([one]),
    blocks: problemBlocks([one]),
  });
  return plainText([...followThroughRemark(check), ...failures.map(cardOf)]);
}
