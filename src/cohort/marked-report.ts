// A report with the instructor's marks and a late penalty in it.
import { msg } from "../base/message.ts";
import { named } from "../report/messages/words.ts";
import type { ManualReport, Report, TaskReport } from "../report/report-schema.ts";
import { BONUS_POSITION, pointsOfTask, samePoints, tidyPoints, total } from "../report/score.ts";
import type { Mark, Run, TaskOutline } from "./records.ts";

export interface Lateness {
  days: number;
  /** The share of the points that is taken off. */
  share: number;
}

/** A `bonus` row is shown as one more question, which is worth what it was given. */
function bonusQuestion({ points = 0, comment }: Mark): ManualReport {
  return {
    ...named(msg("bonus/mark")),
    position: BONUS_POSITION,
    maxScore: points,
    bonus: true,
    status: "marked",
    score: points,
    comment,
  };
}

/** The manual check or automatic check at a position, or else the whole task, gets the mark's points. */
function markedTask(task: TaskReport, { checks = [] }: TaskOutline, marks: Mark[]): TaskReport {
  const markAt = (position?: number): Mark | undefined => marks.find((mark) => mark.position === position);
  const questions = task.manual?.map((check): ManualReport => {
    const { points, comment } = markAt(check.position) ?? {};
    return { ...check, status: points === undefined ? "unmarked" : "marked", score: points, comment };
  });
  const bonus = markAt(BONUS_POSITION);
  const manual = bonus ? [...(questions ?? []), bonusQuestion(bonus)] : questions;
  const [whole, replaced] = [markAt(undefined), checks.map(({ position }) => markAt(position))];
  const changes = task.checks.flatMap(({ score }, index) => {
    const points = replaced[index]?.points;
    return points === undefined ? [] : points - score;
  });
  const ofChecks = changes.length > 0 ? total(changes) : undefined;
  const change = whole?.points === undefined ? ofChecks : whole.points - task.score;
  const comment = [whole, ...replaced].flatMap((mark) => mark?.comment ?? []).join("\n") || undefined;
  const marked = { ...task, manual, adjustment: change && tidyPoints(change), comment };
  const { score, maxScore } = pointsOfTask(marked);
  return { ...marked, score: samePoints(score, 0) ? 0 : tidyPoints(score), maxScore: tidyPoints(maxScore) };
}

/** `marks` are one student's. */
export function markedReport(
  report: Report,
  outline: TaskOutline[],
  marks: Mark[],
  { days, share }: Lateness,
): Report {
  const tasks = report.tasks.map((task, index) =>
    markedTask(
      task,
      outline[index] ?? { id: task.id },
      marks.filter((mark) => mark.task === task.id),
    ),
  );
  const earned = tidyPoints(total(tasks.map(({ score }) => score)));
  const penalty = tidyPoints(earned * share);
  return {
    ...report,
    score: tidyPoints(earned - penalty),
    maxScore: tidyPoints(total(tasks.map(({ maxScore }) => maxScore))),
    tasks,
    late: days > 0 ? { days, penalty } : undefined,
  };
}

/** No points for any check. It gives the marks of an absent student a place. */
export function absentReport({ title, tasks, conditions }: Run): Report {
  return {
    version: 1,
    title,
    language: conditions.language,
    score: 0,
    maxScore: 0,
    tasks: tasks.map(({ id, title, checks = [], manual = [] }) => ({
      id,
      title,
      score: 0,
      maxScore: 0,
      checks: checks.map(({ name, points, bonus }) => ({
        name,
        outcome: "missing",
        score: 0,
        maxScore: points,
        bonus,
      })),
      manual: manual.map(({ name, position, points, bonus }) => ({
        name,
        position,
        maxScore: points,
        bonus,
      })),
    })),
    files: [],
    notes: [],
    seconds: 0,
    checker: { version: conditions.checker },
    python: { version: conditions.python, packages: {} },
    manifest: { sha256: "" },
    confinement: { level: "full", measures: [], gaps: [] },
  };
}
