// What a person adds to the checks: marks, comments and a late penalty.

import { msg, type Sentences } from "../../base/message.ts";
import { words } from "../messages/words.ts";
import type { ManualReport, Report, TaskReport } from "../report-schema.ts";
import {
  BONUS_POSITION,
  formatScore,
  isUnmarked,
  manualChecksOf,
  samePoints,
  shownName,
  sumOfPoints,
  total,
} from "../score.ts";
import { type Block, dotted, heading, type Line, list, paragraph, present, strong } from "./document.ts";
import { pointsNoun, scoreWords } from "./wording.ts";

/** Whether the final grade has hidden checks or marks that this run leaves out. */
export const countsMoreLater = (report: Report): boolean =>
  report.withheldChecks !== undefined || manualChecksOf(report).some(({ status }) => !status);

/** Sentences for the top of the feedback: what the score leaves out, and why it differs from the checks'. */
export function marksSummary(report: Report): Sentences {
  const manual = manualChecksOf(report);
  const questions = (some: ManualReport[]) =>
    msg("noun/questions", {
      count: some.length,
      points: pointsNoun(total(some.map(({ maxScore }) => maxScore))),
    });
  const [uncounted, unmarked] = [manual.filter(({ status }) => !status), manual.filter(isUnmarked)];
  const marked = manual.filter(({ status, bonus }) => status === "marked" && !bonus);
  const adjustment = total(report.tasks.map((task) => task.adjustment ?? 0));
  const { late, withheldChecks: hidden } = report;
  return [
    hidden &&
      msg("later/hidden", {
        count: hidden.count,
        points: pointsNoun(hidden.points),
        bonus: hidden.bonusPoints > 0 ? pointsNoun(hidden.bonusPoints) : undefined,
      }),
    uncounted.length > 0 && msg("marks/apart", { questions: questions(uncounted) }),
    uncounted.length > 0 && msg("later/marks"),
    !samePoints(adjustment, 0) &&
      msg("marks/changed", { points: pointsNoun(Math.abs(adjustment)), isMore: adjustment > 0 }),
    marked.length > 0 &&
      msg("marks/given", { count: marked.length, score: formatScore(sumOfPoints(marked)) }),
    unmarked.length > 0 && msg("marks/awaited", { questions: questions(unmarked) }),
    late &&
      msg("marks/late", {
        days: late.days,
        penalty: late.penalty > 0 ? pointsNoun(late.penalty) : undefined,
      }),
  ];
}

/** What a manual check stands at, in a few words. */
export function manualWords({ status, score = 0, maxScore, bonus, position }: ManualReport): string {
  if (position === BONUS_POSITION) return words("bonus/given", { points: pointsNoun(score) });
  if (status === "marked") return scoreWords({ score, maxScore, bonus });
  return words(bonus ? "bonus/open" : "marks/open", { points: pointsNoun(maxScore), status });
}

function commentBlocks(comment = ""): Block[] {
  return list(comment.split(/\r?\n/).flatMap((line) => (line.trim() ? [[line]] : [])));
}

function adjustmentWords({ adjustment, ...task }: TaskReport): string | undefined {
  if (adjustment === undefined) return undefined;
  const [score, points] = [formatScore(task), pointsNoun(Math.abs(adjustment))];
  return samePoints(adjustment, 0)
    ? score
    : words("marks/adjusted", { score, points, isMore: adjustment > 0 });
}

interface MarkedQuestion {
  line: Line;
  comment?: string;
}

function entriesOf(task: TaskReport): MarkedQuestion[] {
  const title = task.title ?? task.id;
  const questions = (task.manual ?? []).map((check) => {
    const name = check.name === title ? title : `${title}: ${shownName(check)}`;
    const label = check.status === "marked" ? strong(name) : name;
    return { line: dotted(label, manualWords(check)), comment: check.comment };
  });
  const own = { line: dotted(strong(title), adjustmentWords(task)), comment: task.comment };
  return present<MarkedQuestion>(
    questions,
    (task.adjustment !== undefined || task.comment !== undefined) && own,
  );
}

export function marksSection(report: Report): Block[] {
  const entries = report.tasks.flatMap(entriesOf);
  return present<Block>(
    entries.length > 0 && heading(words("marks/heading")),
    entries.some(({ comment }) => comment)
      ? entries.flatMap(({ line, comment }) => [paragraph(...line), ...commentBlocks(comment)])
      : list(entries.map(({ line }) => line)),
  );
}
