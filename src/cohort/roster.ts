// The order of the students, and their division into shards.
import { basename } from "node:path";
import { UsageError } from "../base/errors.ts";
import { isDesktopLitter } from "../base/files.ts";
import { groupsBy } from "../base/groups.ts";
import type { Enrolment, Run, Shard } from "./records.ts";

/** Whether a file or folder of this name is nobody's work. */
export const isIgnored = (name: string): boolean => name.startsWith(".") || isDesktopLitter(name);

/** Each student gets a folder of their name among the results. */
export const isFolderName = (name: string): boolean => name === basename(name) && !/^\.|\0/.test(name);

export function parseShard(text = "1/1"): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`--shard ${text} is not a shard. Write I/N with I from 1 to N, such as 2/4.`);
}

export function formatShard({ index, count }: Shard): string {
  return `${index}/${count}`;
}

export const submissionOf = ({ student, submission = student }: Enrolment): string => submission;

type Division = Pick<Run, "shard" | "roster" | "enrolled">;

/** A shard's students, with those who share a submission together. A group is never split between shards. */
export function teamsOf({ shard: { index, count }, roster, enrolled = [] }: Division): string[][] {
  const groups = new Map(enrolled.map(({ student, group }) => [student, group]));
  const teams = groupsBy(roster, (student) => JSON.stringify(groups.get(student) ?? [student]));
  return teams.filter((_, position) => position % count === index - 1);
}

/** A shard's students, in the roster's order. */
export function studentsOf(run: Division): string[] {
  const own = new Set(teamsOf(run).flat());
  return run.roster.filter((student) => own.has(student));
}

/** Those of an `earlier` run whom `run` lacks: their work is `gone`, or the roster gives it to a student of another name. */
export function formerStudents(earlier: Run, run: Run): { gone: string[]; renamed: string[] } {
  const [students, submissions] = [
    new Set(run.roster),
    new Set([...run.roster, ...(run.enrolled ?? []).map(submissionOf)]),
  ];
  const had = new Map(earlier.enrolled?.map((each) => [each.student, submissionOf(each)]));
  const inGroups = new Set(earlier.enrolled?.flatMap(({ student, group }) => (group ? student : [])));
  const former = earlier.roster.filter((student) => !students.has(student));
  const renamed = former.filter(
    (student) => !inGroups.has(student) && submissions.has(had.get(student) ?? student),
  );
  return { gone: former.filter((student) => !renamed.includes(student)), renamed };
}

/** Alphabetical, with 2 before 10. Shards must agree on it, so it does not depend on the machine's locale. */
export function inRosterOrder(names: string[]): string[] {
  const keyOf = (name: string): string => {
    const plain = name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
    return `${plain.replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${name.normalize()}`;
  };
  const keyed = names.map((name) => ({ name, key: keyOf(name) }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
}
