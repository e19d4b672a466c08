// What a person adds to the checks: marks, comments and a late penalty.
import { counted } from "../../base/prose.ts";
import type { ManualReport, Report, TaskReport } from "../report-schema.ts";
import { formatScore, isUnmarked, manualChecksOf, samePoints, total } from "../score.ts";
import { type Block, dotted, type Line, list, paragraph, present, strong } from "./document.ts";
import { markOf, pointWords } from "./wording.ts";

/** Sentences for the top of the feedback: what the score leaves out, or why it is lower than the checks'. */
export function marksSummary(report: Report): string[] {
  const manual = manualChecksOf(report);
  const questions = (some: ManualReport[]): string =>
    `${counted(some.length, "question")} worth ${pointWords(total(some.map(({ maxScore }) => maxScore)))}`;
  const [uncounted, unmarked] = [manual.filter(({ status }) => !status), manual.filter(isUnmarked)];
  const { late } = report;
  return present(
    uncounted.length > 0 && `Your instructor marks ${questions(uncounted)} by hand, apart from this score.`,
    unmarked.length > 0 && `Your instructor has yet to mark ${questions(unmarked)}.`,
    late &&
      `The work was ${counted(late.days, "day")} late${late.penalty > 0 ? `, which cost ${pointWords(late.penalty)}` : ""}.`,
  );
}

/** What a manual check stands at, in a few words. */
export function manualWords({ status, score = 0, maxScore }: ManualReport): string {
  if (status === "marked") return formatScore({ score, maxScore });
  return `${pointWords(maxScore)}, ${status ? "not marked yet" : "marked by hand"}`;
}

function commentBlocks(comment = ""): Block[] {
  return list(comment.split(/\r?\n/).flatMap((line) => (line.trim() ? [[line]] : [])));
}

function adjustmentWords({ adjustment, ...task }: TaskReport): string | undefined {
  if (adjustment === undefined) return undefined;
  const change = `${pointWords(Math.abs(adjustment))} ${adjustment > 0 ? "more" : "less"} than the checks gave`;
  return samePoints(adjustment, 0) ? formatScore(task) : `${formatScore(task)}, ${change}`;
}

interface Entry {
  line: Line;
  comment?: string;
}

function entriesOf(task: TaskReport): Entry[] {
  const title = task.title ?? task.id;
  const questions = (task.manual ?? []).map((check) => {
    const name = check.name === title ? title : `${title}: ${check.name}`;
    const label = check.status === "marked" ? strong(name) : `${markOf("skipped")} ${name}`;
    return { line: dotted(label, manualWords(check)), comment: check.comment };
  });
  const own = { line: dotted(strong(title), adjustmentWords(task)), comment: task.comment };
  return present<Entry>(questions, (task.adjustment !== undefined || task.comment !== undefined) && own);
}

export function marksSection(report: Report): Block[] {
  const entries = report.tasks.flatMap(entriesOf);
  return present<Block>(
    entries.length > 0 && { kind: "heading", level: 2, line: ["Marked by your instructor"] },
    entries.some(({ comment }) => comment)
      ? entries.flatMap(({ line, comment }) => [paragraph(...line), ...commentBlocks(comment)])
      : list(entries.map(({ line }) => line)),
  );
}
