// From a stored result to the grade. Marks and dates apply here, so changing them runs no code again.

import { isDeepStrictEqual } from "node:util";
import { type Message, msg } from "../base/message.ts";
import { brief, code, counted, listed, type Prose } from "../base/prose.ts";
import { inWords } from "../report/messages/words.ts";
import {
  BONUS_POSITION,
  formatPoints,
  hasEveryPoint,
  isUnmarked,
  manualChecksOf,
  samePoints,
  total,
} from "../report/score.ts";
import { daysLate, deadlinesOf } from "./deadline.ts";
import { sharedMarks } from "./group-marks.ts";
import { absentReport, type Lateness, markedReport } from "./marked-report.ts";
import type { Enrolment, Mark, Question, Result, Run, Version } from "./records.ts";
import { sentences } from "./submissions/arrange.ts";
import { redatedNote } from "./submissions/work.ts";

/** Its reports hold the marks and the penalty. */
export interface Grade extends Omit<Result, "inTime" | "earlier" | "outscored"> {
  name?: string;
  group?: string;
  /** The name of the folder or download, where that is not `student`. */
  submission?: string;
  /** Absent if nothing dates the work. */
  handedIn?: "on time" | "late" | "empty" | "absent";
  /** There is a due date, and nothing to compare with it. */
  isUndated?: boolean;
  hasMarks?: boolean;
  /** A newer commit was in time too, but earns less. */
  isFromEarlierCommit?: boolean;
  /** A commit would earn more by the date on which it was written. */
  isRedated?: boolean;
  /** An answer is no longer the one that was marked, so its mark does not count for it. */
  hasChanged?: boolean;
  /** The version that the marker must see, without marks. */
  shown?: Version;
}

export function statusOf({
  report,
  handedIn,
  hasChanged,
}: Grade): "graded" | "unmarked" | "absent" | "fault" {
  if (handedIn === "absent") return "absent";
  if (!report) return "fault";
  return hasChanged || manualChecksOf(report).some(isUnmarked) ? "unmarked" : "graded";
}

const questionsOf = ({ tasks }: Run): (Question & { task: string })[] =>
  tasks.flatMap(({ id, manual = [] }) => manual.map((question) => ({ ...question, task: id })));

export const hasDueDates = ({ conditions, enrolled = [] }: Run): boolean =>
  conditions.due !== undefined || enrolled.some(({ due }) => due);

/** With a roster, a download or a deadline, the gradebook also says who handed in, and when. */
export const tracksHandIn = ({ enrolled, conditions }: Run): boolean =>
  Boolean(enrolled ?? conditions?.before ?? conditions?.due);

const isAbove = (one: number, other: number): boolean => one > other && !samePoints(one, other);

/** Of those that earn the same, the first. */
const bestOf = (versions: Version[]): Version =>
  versions.reduce((one, other) => (isAbove(other.report?.score ?? 0, one.report?.score ?? 0) ? other : one));

const shortId = (commit = ""): string => commit.slice(0, 7);

function withRemark<Noted extends Version>(version: Noted, remark: Message): Noted {
  const [report, unredacted] = [version.report, version.unredacted].map(
    (each) => each && { ...each, notes: [...each.notes, inWords(remark)] },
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
    const { submitted = version.submitted } = enrolment;
    const { due } = deadlinesOf(enrolment, conditions);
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

  /** Of several commits, the marker sees the one that could earn the most. That must not depend on the marks. */
  #toMark(newest: Version, earlier: Version[], enrolment: Enrolment): Version {
    const merits = (version: Version): number[] => {
      const open = this.#questions.filter((_, index) => !version.answers?.[index]?.isBlank);
      const points = (version.report?.score ?? 0) + total(open.map(({ points }) => points));
      const { days, share } = this.#latenessOf(version, enrolment);
      const hasNewestAnswers = this.#differing(version, newest).length === 0;
      return [
        Number(!version.isDraft),
        points * (1 - share),
        Number(!version.isEmpty),
        Number(hasNewestAnswers),
        -days,
      ];
    };
    const isBetter = (one: Version, other: Version): boolean => {
      const [ours, theirs] = [merits(one), merits(other)];
      const at = ours.findIndex((merit, index) => !samePoints(merit, theirs[index] ?? 0));
      return (ours[at] ?? 0) > (theirs[at] ?? 0);
    };
    return earlier.reduce((best, each) => (isBetter(each, best) ? each : best), newest);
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

  /** The name of the check that `mark` is about, and what `version` has for it. */
  #subjectOf(mark: Mark, { answers, code: taskCode }: Version): { name?: string; digest?: string } {
    const index = this.#indexOf(mark);
    if (index >= 0) return { name: this.#questions[index]?.name, digest: answers?.[index]?.digest };
    const { file = "", checks } = this.#run.tasks.find(({ id }) => id === mark.task) ?? {};
    const name = checks?.find(({ position }) => position === mark.position)?.name;
    return { name, digest: name && taskCode?.find((each) => each.file === file)?.digest };
  }

  /** Whether `mark` was given for the work that `version` has. It is `undefined` where either lacks a digest. */
  #wasGivenFor(mark: Mark, version: Version): boolean | undefined {
    const { digest } = this.#subjectOf(mark, version);
    return mark.answer && digest ? mark.answer.split(" ").includes(digest) : undefined;
  }

  /**
   * The marks of a version that the marker is not `shown`. It keeps those that were given for its own work,
   * whatever the due date shows now, and gains by no others.
   */
  #marksOf(other: Version, shown: Version, given: Mark[]): Mark[] {
    const differing = this.#differing(shown, other);
    return given.flatMap((mark): Mark | Mark[] => {
      if (this.#wasGivenFor(mark, other)) return mark;
      if (this.#wasGivenFor(mark, shown) === false) return [];
      const index = this.#indexOf(mark);
      if (mark.points === undefined || mark.position === BONUS_POSITION) return mark;
      if (index < 0) return { ...mark, points: Math.min(mark.points, this.#earned(other, mark)) };
      return differing.includes(index) ? { ...mark, points: 0, comment: undefined } : mark;
    });
  }

  /** The version that earns the most. The student learns why another did not count. */
  #choose(result: Result, enrolment: Enrolment, given: Mark[]): Omit<Grade, "student"> {
    const { inTime, earlier = inTime ? [inTime] : [], outscored = [], ...newest } = result;
    const shown = this.#toMark(newest, earlier, enrolment);
    const outdated = given.filter((mark) => this.#wasGivenFor(mark, shown) === false);
    const marks = given.filter((mark) => !outdated.includes(mark));
    const changed = outdated.map((mark) => brief(this.#subjectOf(mark, shown).name ?? "", 60));
    const others = [newest, ...earlier].filter((each) => each !== shown);
    const versions = [shown, ...others, ...outscored];
    const marked = (version: Version, submitted = version.submitted): Version =>
      this.#marked(
        { ...version, submitted },
        enrolment,
        version === shown ? marks : this.#marksOf(version, shown, given),
      );
    const best = bestOf(versions.map((each) => marked(each)));
    // Git cannot tell a rebase from an amend that brings late work, so the instructor decides.
    const asWritten = versions.flatMap((each) =>
      each.written && !each.isForeign ? marked(each, each.written) : [],
    );
    const redated = bestOf([best, ...asWritten]);
    const isRedated = redated !== best;

    const isLate = (version: Version): boolean => this.#latenessOf(version, enrolment).days > 0;
    const isNewest = best.commit === newest.commit;
    const unseen = others.find(
      (other) =>
        !other.isDraft && this.#differing(shown, other).some((index) => !other.answers?.[index]?.isBlank),
    );
    const rival = [newest, ...earlier].find((each) => !isLate(each));
    const isFromEarlierCommit = !isLate(best) && rival?.commit !== best.commit;
    const lateCommit = result.needlessCommit ?? (!isNewest && isLate(newest) ? newest.commit : undefined);
    const remarks = [
      lateCommit && msg("cohort/late-commit", { commit: shortId(lateCommit) }),
      rival && isLate(best) && msg("cohort/commit-in-time", { commit: shortId(rival.commit) }),
      isFromEarlierCommit && msg("cohort/worse-commit", { commit: shortId(rival?.commit) }),
    ].flatMap((remark) => remark || []);
    const hasLost = best.report && !hasEveryPoint(best.report);
    const doubted = [
      hasLost && !isNewest ? newest : undefined,
      best.report?.late?.penalty ? rival : undefined,
    ].find((each) => each?.isDoubted && !best.isDoubted);
    const isForeign = best.isForeign && !best.isEmpty && Boolean(best.report?.score);
    const note = sentences(
      best.note,
      doubted ? `In commit ${code(shortId(doubted.commit))}: ${doubted.note}` : "",
      isRedated ? redatedNote(redated.commit ?? "", redated.written ?? "") : "",
      isForeign ? "Another student has this commit too. It may be a partner's work, or your solution." : "",
      isFromEarlierCommit ? `Commit ${code(shortId(rival?.commit))} is newer, but would earn less.` : "",
      unseen && best.commit === shown.commit
        ? `Commit ${code(shortId(unseen.commit))} has other answers to mark, but could earn no more.`
        : "",
      changed.length > 0 ? `Changed since it was marked: ${listed(changed)}.` : "",
    );
    const noted = {
      ...best,
      shown,
      note,
      isForeign,
      isRedated,
      isDoubted: Boolean(doubted) || best.isDoubted,
    };
    return { ...remarks.reduce(withRemark, noted), isFromEarlierCommit, hasChanged: changed.length > 0 };
  }

  #timing(result: Result, version: Version, enrolment: Enrolment): [Grade["handedIn"], Prose?] {
    const { before, due } = deadlinesOf(enrolment, this.#run.conditions);
    const { submitted = version.submitted, isFlaggedLate } = enrolment;
    const late = version.report?.late;
    if (!version.report || !tracksHandIn(this.#run)) return [undefined];
    // The starter may pass checks that the student's own work fails.
    const attempts = [result, ...(result.earlier ?? [])].filter(({ isEmpty }) => !isEmpty);
    if (version.isEmpty && attempts.length > 0) {
      const isLate = attempts.every((each) => this.#latenessOf(each, enrolment).days > 0);
      return [isLate ? "late" : "on time", "The starter earns as much as the work, so it counts."];
    }
    if (version.isEmpty && !result.hasLaterWork) return ["empty"];
    if (version.isEmpty) return ["late", version.commit && "Only later commits can hold work."];
    if (late) return ["late", `${counted(late.days, "day")} late.`];
    if (submitted && (due || before)) return ["on time"];
    if (isFlaggedLate) return ["late", "Canvas marks it LATE; that alone costs nothing."];
    return [undefined];
  }

  /** What the whole group may read. It lacks each mark and comment that is about one member alone. */
  sharedGradeOf(result: Result): Grade {
    const { group } = this.enrolmentOf(result.student);
    const members = [...this.#enrolled.values()].filter((each) => group && each.group === group);
    const marks = members.map(({ student }) => this.#marks.get(student) ?? []);
    return this.gradeOf(result, group ? sharedMarks(marks) : undefined);
  }

  gradeOf(result: Result, marks = this.#marks.get(result.student) ?? []): Grade {
    const { student } = result;
    const enrolment = this.enrolmentOf(student);
    const known = {
      student,
      name: enrolment.name,
      group: enrolment.group,
      submission: enrolment.submission,
      hasMarks: marks.some(({ points }) => points !== undefined),
    };
    if (enrolment.isAbsent)
      return {
        ...known,
        ...this.#marked({ report: absentReport(this.#run) }, { student }, marks),
        handedIn: "absent",
      };
    const chosen = this.#choose(result, enrolment, marks);
    const ignoresCommits = result.hasLaterWork && chosen.commit && !chosen.isEmpty;
    const version = ignoresCommits ? withRemark(chosen, msg("cohort/later-work")) : chosen;
    const [handedIn, timing] = this.#timing(result, version, enrolment);
    const better = result.betterCommit;
    // Canvas has judged the time itself.
    const isUndated =
      Boolean(version.report && !handedIn && (enrolment.due ?? this.#run.conditions.due)) &&
      this.#run.platform !== "canvas";
    return {
      ...version,
      ...known,
      handedIn,
      isUndated,
      hasLaterWork: result.hasLaterWork,
      betterCommit: better,
      submitted: enrolment.submitted ?? version.submitted,
      note: sentences(
        version.note,
        isUndated ? "It has no date, so it cannot be late." : timing,
        ignoresCommits ? "Later commits change the answers, and were not graded." : "",
        better &&
          `The checks give the earlier commit ${code(shortId(better.commit))} more: ${formatPoints(better.score)}.`,
      ),
    };
  }
}
