import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageOf, UsageError } from "../base/errors.ts";
import { isDesktopLitter } from "../base/files.ts";
import { isWithin } from "../base/paths.ts";
import { RESULTS_FILE, type Shard } from "./results.ts";

export interface Roster {
  /** Folder names, in the order of the gradebook. */
  students: string[];
  /** Loose files, such as archives that were not unpacked. */
  files: string[];
}

export const isPassedOver = (name: string): boolean => name.startsWith(".") || isDesktopLitter(name);

export function parseShard(text = "1/1"): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`--shard ${text} is not a shard. Write I/N with I from 1 to N, such as 2/4.`);
}

export function formatShard({ index, count }: Shard): string {
  return `${index}/${count}`;
}

export function studentsOf({ index, count }: Shard, students: string[]): string[] {
  return students.filter((_, position) => position % count === index - 1);
}

/** Alphabetical, with 2 before 10. Shards must agree on it, so it owes nothing to the machine's locale. */
export function inRosterOrder(names: string[]): string[] {
  const keyOf = (name: string): string => {
    const plain = name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
    return `${plain.replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${name.normalize()}`;
  };
  const keyed = names.map((name) => ({ name, key: keyOf(name) }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
}

function isFile(path: string): boolean {
  try {
    return !statSync(path).isDirectory();
  } catch {
    // A broken link or an unreadable name still stands for a student, who must get a row.
    return false;
  }
}

function namesIn(submissions: string): string[] {
  if (!existsSync(submissions) || isFile(submissions))
    throw new UsageError(`${submissions} is not a folder. Give a folder with one sub-folder per student.`);
  try {
    return readdirSync(submissions).filter((name) => !isPassedOver(name));
  } catch (error) {
    throw new UsageError(`Cannot read the submissions folder ${submissions}: ${messageOf(error)}`);
  }
}

/** One student per sub-folder, apart from the results and the exercise itself. All paths are real. */
export function readRoster(submissions: string, out: string, exercise: string): Roster {
  if (isWithin(submissions, out) && dirname(out) !== submissions)
    throw new UsageError(`--out ${out} would write among the submissions. Choose a folder of its own.`);
  if (
    dirname(out) === submissions &&
    existsSync(out) &&
    !isFile(out) &&
    namesIn(out).length > 0 &&
    !existsSync(join(out, RESULTS_FILE))
  )
    throw new UsageError(`--out ${out} is a student's folder. Choose a new one.`);
  const names = namesIn(submissions).filter((name) => ![out, exercise].includes(join(submissions, name)));
  const files = new Set(names.filter((name) => isFile(join(submissions, name))));
  const students = inRosterOrder(names.filter((name) => !files.has(name)));
  if (students.length > 0) return { students, files: [...files] };
  throw new UsageError(`${submissions} has no sub-folders. Give a folder with one sub-folder per student.`);
}
