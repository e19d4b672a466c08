// A group's mark is each member's, unless the member has one of their own.

import { groupBy } from "../base/groups.ts";
import { brief } from "../base/prose.ts";
import { aliasesOf } from "./lms/table.ts";
import type { Enrolment, Mark, Run } from "./records.ts";
import { Lookup } from "./sheets/lookup.ts";

/** No student's name has a slash, since it is a folder's too. */
const GROUP_PREFIX = "group/";

/** The names by which a marks file may call a student alone. */
export function ownNamesOf(
  { student, submission, group, login, github }: Enrolment,
  { platform }: Pick<Run, "platform">,
): string[] {
  const folder = group || !submission ? [] : [submission, ...aliasesOf(submission, platform)];
  return [student, ...aliasesOf(student, platform), ...folder, login, github].flatMap((name) => name ?? []);
}

/** The same for two marks of one check, or of one task as a whole. */
const targetKeyOf = ({ task, position }: Mark): string => JSON.stringify([task, position]);

/** A member's own points replace the group's, and their own comment follows the group's. */
function memberMark(student: string, ofGroup: Mark, own?: Mark): Mark {
  if (!own) return { ...ofGroup, student };
  const { points, comment } = ofGroup;
  return {
    ...own,
    points: own.points ?? points,
    comment:
      [comment && !own.comment?.includes(comment) && comment, own.comment].filter(Boolean).join("\n") ||
      undefined,
    answer: own.points === undefined ? ofGroup.answer : own.answer,
    ofGroup: { points, comment },
  };
}

/** Whom a row of the marks file can be about: a student or a group. */
export class Markees {
  readonly #students: Lookup<Enrolment>;
  readonly #groups: Lookup<string>;
  readonly #members: Map<string, Enrolment[]>;

  constructor(run: Pick<Run, "roster" | "enrolled" | "platform">) {
    const enrolled = run.enrolled ?? run.roster.map((student): Enrolment => ({ student }));
    this.#members = groupBy(enrolled, ({ group }) => group || undefined);
    this.#students = new Lookup(enrolled, (each) => ownNamesOf(each, run));
    this.#groups = new Lookup(this.#members.keys(), (group) => [
      group,
      `group ${group}`,
      ...(this.#members.get(group) ?? []).map(({ submission }) => submission),
    ]);
  }

  /** A student, or a key for a group that `forEachMember` replaces. */
  find(name: string, refuse: (cause: string) => never): string {
    const [[student, ...namesakes], group] = [this.#students.all(name), this.#groups.one(name)];
    if (!student && group) return GROUP_PREFIX + group;
    if (!student)
      return refuse(
        `There is no student ${brief(name)}.${this.#students.suggestion(name) || this.#groups.suggestion(name)}`,
      );
    if (namesakes.length > 0)
      refuse(`${brief(name)} fits several students. Write it in full, like ${brief(student.student, 100)}.`);
    if (group && student.student !== name && student.group !== group)
      refuse(
        `${brief(name)} fits a student and a group. Write ${brief(student.student, 100)} or ${brief(`group ${group}`)}.`,
      );
    return student.student;
  }

  nameOf(found: string): string {
    return found.replace(GROUP_PREFIX, "group ");
  }

  /** `marks` with each group's replaced by one for each member. */
  forEachMember(marks: Mark[]): Mark[] {
    const keyOf = (student: string, mark: Mark): string => `${student}/${targetKeyOf(mark)}`;
    const own = marks.filter(({ student }) => !student.startsWith(GROUP_PREFIX));
    const all = new Map(own.map((mark) => [keyOf(mark.student, mark), mark]));
    for (const mark of marks.filter(({ student }) => student.startsWith(GROUP_PREFIX)))
      for (const { student } of this.#members.get(mark.student.slice(GROUP_PREFIX.length)) ?? [])
        all.set(keyOf(student, mark), memberMark(student, mark, all.get(keyOf(student, mark))));
    return [...all.values()];
  }
}

/** Of each member's marks, what every member may read: what the group was given, and what all have alike. */
export function sharedMarks(byMember: Mark[][]): Mark[] {
  return (byMember[0] ?? []).flatMap((first): Mark[] => {
    const marks = byMember.map((own) => own.find((mark) => targetKeyOf(mark) === targetKeyOf(first)));
    const common = <Key extends "points" | "comment">(key: Key): Pick<Mark, "points" | "comment">[Key] => {
      if (marks.every((mark) => mark?.[key] === first[key])) return first[key];
      return marks.find((mark) => mark?.ofGroup)?.ofGroup?.[key];
    };
    const [points, comment] = [common("points"), common("comment")];
    return points === undefined && comment === undefined
      ? []
      : [{ ...first, points, comment, ofGroup: undefined }];
  });
}
