// Tasks that are not begun yet are no mistakes. They get one line each, in place of the same error for each.
import { msg } from "../../base/message.ts";
import type { Prose } from "../../base/prose.ts";
import { isCausedBy } from "../../judge/failures/cause.ts";
import type { WordedFeedback } from "../feedback-schema.ts";
import { inWords, words } from "../messages/words.ts";
import { type FailedCheck, failuresOf, type Problem } from "../problems.ts";
import type { Report, TaskReport } from "../report-schema.ts";
import {
  type Block,
  dotted,
  heading,
  type Line,
  list,
  paragraph,
  present,
  quiet,
  strong,
} from "./document.ts";
import { placeLink, pointWords } from "./wording.ts";

const isSkipped = ({ check }: FailedCheck): boolean => check.outcome === "skipped";

/** Any other advice on a placeholder or a missing name is about work that is there, such as a misspelt name. */
const NOTHING_WRITTEN = /^(placeholder\/|call\/|missing\/(definition|method|attribute|import)$|$)/;

const isUnwritten = (feedback: WordedFeedback): boolean =>
  isCausedBy(feedback, "stub", "missing") && NOTHING_WRITTEN.test(feedback.rule ?? "");

const failuresIn = (task: TaskReport): FailedCheck[] =>
  task.checks.flatMap((check) => (check.followThrough || check.bonus ? [] : failuresOf(task, check)));

/** For each task to do, its first failure that has feedback. */
export function tasksToDo({ tasks }: Report): Map<TaskReport, FailedCheck> {
  const explained = new Map(tasks.map((task) => [task, failuresIn(task).filter(({ feedback }) => feedback)]));
  const notBegun = tasks.filter((task) => {
    const own = explained.get(task)?.filter((failure) => !isSkipped(failure)) ?? [];
    return own.length > 0 && own.every(({ feedback }) => feedback && isUnwritten(feedback));
  });
  // A starter has placeholders. Names that are only missing may be in the wrong file, or misspelt.
  const hasStub = notBegun.some((task) =>
    explained.get(task)?.some(({ feedback }) => isCausedBy(feedback, "stub")),
  );
  const waitsFor = new Set(notBegun.map(({ id }) => `needs ${id}`));
  const toDo = [...explained].flatMap(([task, [first]]) =>
    first && (notBegun.includes(task) || waitsFor.has(first.feedback?.cause ?? ""))
      ? [[task, first] as const]
      : [],
  );
  return new Map(hasStub && toDo.length > 1 ? toDo : []);
}

function lineFor(task: TaskReport, first: FailedCheck): Line {
  const { place, symptom = "" } = first.feedback ?? {};
  const where = place ?? (task.file && { file: task.file });
  const remark: Prose = isSkipped(first) || isCausedBy(first.feedback, "missing") ? symptom : "";
  return dotted(
    strong(task.title ?? task.id),
    task.maxScore > 0 && pointWords(task.maxScore),
    where && !isSkipped(first) && placeLink(where),
    remark && quiet(remark),
  );
}

/** The section that lists the tasks to do, and the problems that remain beside them. */
export function splitOffToDo(report: Report, all: Problem[]): { toDo: Block[]; problems: Problem[] } {
  const tasks = tasksToDo(report);
  if (tasks.size === 0) return { toDo: [], problems: all };
  const isDone = (task: TaskReport) =>
    task.checks.some(({ bonus }) => !bonus) && failuresIn(task).length === 0;
  const hasMistakes = all.flat().some(({ task, feedback }) => feedback && !tasks.has(task));
  const isUntouched = !hasMistakes && !report.tasks.some(isDone);
  // A student who has finished a task gets the next one in full, with its hint.
  const next = [...tasks.values()].find((first) => !isSkipped(first));
  if (next && !hasMistakes && !isUntouched) tasks.delete(next.task);
  const problems = all
    .map((problem) => problem.filter((failure) => !isUntouched && !tasks.has(failure.task)))
    .filter((problem): problem is Problem => problem.length > 0);
  const toDo = present<Block>(
    heading(words("report/to-do", { isUntouched })),
    paragraph(inWords([isUntouched && msg("report/begin"), msg("report/to-do-advice")])),
    list([...tasks].map(([task, first]) => lineFor(task, first))),
  );
  return { toDo, problems };
}
