// From a stored result to the grade. Marks and dates apply here, so changing them runs no code again.
import { isDeepStrictEqual } from "node:util";
import { brief, code, counted, listed, type Prose } from "../base/prose.ts";
import { isUnmarked, manualChecksOf, samePoints, total } from "../report/score.ts";
import { daysLate } from "./deadline.ts";
import { absentReport, type Lateness, markedReport } from "./marked-report.ts";
import type { Enrolment, Mark, Question, Result, Run, Version } from "./records.ts";
import { sentences } from "./submissions/arrange.ts";

/** Its reports hold the marks and the penalty. Its `answers` are those that the marker must see. */
export interface Grade extends Omit<Result, "inTime"> {
  name?: string;
  /** Absent if nothing dates the work. */
  handedIn?: "on time" | "late" | "empty" | "absent";
  /** There is a due date, and nothing to compare with it. */
  isUndated?: boolean;
  hasMarks?: boolean;
  /** An answer is no longer the one that was marked. */
  hasChanged?: boolean;
}

export function statusOf({ report, handedIn }: Grade): "graded" | "unmarked" | "absent" | "fault" {
  if (handedIn === "absent") return "absent";
  if (!report) return "fault";
  return manualChecksOf(report).some(isUnmarked) ? "unmarked" : "graded";
}

export const questionsOf = ({ tasks }: Run): (Question & { task: string })[] =>
  tasks.flatMap(({ id, manual = [] }) => manual.map((question) => ({ ...question, task: id })));

export const hasDueDates = ({ conditions, enrolled = [] }: Run): boolean =>
  conditions.due !== undefined || enrolled.some(({ due }) => due);

/** With a roster, a download or a deadline, the gradebook also says who handed in, and when. */
export const tracksHandIn = ({ enrolled, conditions }: Run): boolean =>
  Boolean(enrolled ?? conditions?.before ?? conditions?.due);

const isAbove = (one: number, other: number): boolean => one > other && !samePoints(one, other);

const commitOf = ({ commit = "" }: Version): Prose => code(commit.slice(0, 7));

/** The student must know why their other commit did not count. */
function preferredTo(other: Version, version: Version): Version {
  const when = version.report?.late ? "was in time" : "came late";
  const remark = `Commit ${commitOf(other)} ${when}, and would earn no more.`;
  const [report, unredacted] = [version.report, version.unredacted].map(
    (each) => each && { ...each, notes: [...each.notes, remark] },
  );
  return { ...version, report, unredacted };
}

export class Grader {
  readonly #run: Run;
  readonly #questions: ReturnType<typeof questionsOf>;
  readonly #enrolled: Map<string, Enrolment>;
  readonly #marks = new Map<string, Mark[]>();

  constructor(run: Run) {
    this.#run = run;
    this.#questions = questionsOf(run);
    this.#enrolled = new Map(run.enrolled?.map((enrolment) => [enrolment.student, enrolment]));
    for (const mark of run.marks ?? [])
      this.#marks.set(mark.student, [...(this.#marks.get(mark.student) ?? []), mark]);
  }

  enrolmentOf(student: string): Enrolment {
    return this.#enrolled.get(student) ?? { student };
  }

  /** Among the manual checks, or -1. */
  #indexOf({ task, position }: Mark): number {
    return this.#questions.findIndex((question) => question.task === task && question.position === position);
  }

  #latenessOf(version: Version, enrolment: Enrolment): Lateness {
    const { conditions } = this.#run;
    const { due = conditions.due, submitted = version.submitted } = enrolment;
    const days = due && submitted ? daysLate(submitted, due) : 0;
    return { days, share: Math.min((days * (conditions.latePenalty ?? 0)) / 100, 1) };
  }

  #marked(version: Version, enrolment: Enrolment, marks: Mark[]): Version {
    const lateness = this.#latenessOf(version, enrolment);
    const [report, unredacted] = [version.report, version.unredacted].map(
      (each) => each && markedReport(each, this.#run.tasks, marks, lateness),
    );
    return { ...version, report, unredacted };
  }

  /** Of two commits, the marker sees the one that could earn more. That must not depend on the marks. */
  #toMark(latest: Version, inTime: Version, enrolment: Enrolment): Version {
    const best = (version: Version): number => {
      const open = this.#questions.filter((_, index) => !version.answers?.[index]?.isBlank);
      const points = (version.report?.score ?? 0) + total(open.map(({ points }) => points));
      return points * (1 - this.#latenessOf(version, enrolment).share);
    };
    if (!samePoints(best(latest), best(inTime))) return best(latest) > best(inTime) ? latest : inTime;
    return inTime.isEmpty || this.#differing(latest, inTime).length > 0 ? latest : inTime;
  }

  /** The indexes of the answers that differ. */
  #differing(one: Version, other: Version): number[] {
    return [...this.#questions.keys()].filter(
      (index) => !isDeepStrictEqual(one.answers?.[index], other.answers?.[index]),
    );
  }

  /** What the checks gave for the task or automatic check that `mark` is about. */
  #earned({ report }: Version, mark: Mark): number {
    const at = this.#run.tasks.findIndex(({ id }) => id === mark.task);
    const index = this.#run.tasks[at]?.checks?.findIndex(({ position }) => position === mark.position);
    const task = report?.tasks[at];
    return (task?.checks[index ?? -1] ?? task)?.score ?? 0;
  }

  /** The better version. The one that was not marked gains only by the marks of answers that it shares. */
  #choose({ inTime, ...latest }: Result, enrolment: Enrolment, marks: Mark[]): Version {
    if (!inTime) return this.#marked(latest, enrolment, marks);
    const shown = this.#toMark(latest, inTime, enrolment);
    const other = shown === latest ? inTime : latest;
    const differing = this.#differing(shown, other);
    const carried = marks.map((mark): Mark => {
      const index = this.#indexOf(mark);
      if (mark.points === undefined) return mark;
      if (index < 0) return { ...mark, points: Math.min(mark.points, this.#earned(other, mark)) };
      return differing.includes(index) ? { ...mark, points: 0, comment: undefined } : mark;
    });
    const [chosen, rival] = [this.#marked(shown, enrolment, marks), this.#marked(other, enrolment, carried)];
    if (isAbove(rival.report?.score ?? 0, chosen.report?.score ?? 0))
      return preferredTo(shown, { ...rival, answers: shown.answers });
    const isUnseen = differing.some((index) => !other.answers?.[index]?.isBlank);
    const remark = `Commit ${commitOf(other)} has other answers to mark, but could earn no more.`;
    return preferredTo(other, { ...chosen, note: sentences(chosen.note, isUnseen ? remark : "") });
  }

  #timing(result: Result, version: Version, enrolment: Enrolment): [Grade["handedIn"], Prose?] {
    const { before, due: common } = this.#run.conditions;
    const { due = common, submitted = version.submitted, isFlaggedLate } = enrolment;
    const late = version.report?.late;
    if (!version.report || !tracksHandIn(this.#run)) return [undefined];
    if (version.isEmpty && !result.hasLaterWork) return ["empty"];
    if (version.isEmpty) return ["late", version.commit && "Only later commits can hold work."];
    if (late) return ["late", `${counted(late.days, "day")} late.`];
    if (submitted && (due || before)) return ["on time"];
    if (isFlaggedLate) return ["late", "Canvas marks it LATE; that alone costs nothing."];
    return [undefined];
  }

  gradeOf(result: Result): Grade {
    const { student } = result;
    const enrolment = this.enrolmentOf(student);
    const marks = this.#marks.get(student) ?? [];
    const known = {
      student,
      name: enrolment.name,
      hasMarks: marks.some(({ points }) => points !== undefined),
    };
    if (enrolment.isAbsent)
      return {
        ...known,
        ...this.#marked({ report: absentReport(this.#run) }, { student }, marks),
        handedIn: "absent",
      };
    const version = this.#choose(result, enrolment, marks);
    const [handedIn, timing] = this.#timing(result, version, enrolment);
    // Canvas has judged the time itself.
    const isUndated =
      Boolean(version.report && !handedIn && (enrolment.due ?? this.#run.conditions.due)) &&
      this.#run.platform !== "canvas";
    const changed = marks.flatMap((mark) => {
      const index = this.#indexOf(mark);
      const digest = version.answers?.[index]?.digest;
      return mark.answer && digest && mark.answer !== digest
        ? brief(this.#questions[index]?.name ?? "", 60)
        : [];
    });
    const warning = changed.length > 0 ? `Changed since it was marked: ${listed(changed)}.` : "";
    return {
      ...version,
      ...known,
      handedIn,
      isUndated,
      submitted: enrolment.submitted ?? version.submitted,
      hasChanged: changed.length > 0,
      note: sentences(version.note, isUndated ? "It has no date, so it cannot be late." : timing, warning),
    };
  }
}
