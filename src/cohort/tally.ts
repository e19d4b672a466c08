import { type Prose, shorten } from "../base/prose.ts";
import { outcomeWords } from "../report/document/wording.ts";
import { type Failure, failuresOf, problemsOf } from "../report/problems.ts";
import type { CheckReport } from "../report/report-schema.ts";
import { hasPassed } from "../report/score.ts";
import type { Result } from "./results.ts";

/** Students who failed alike, by their rows. */
export interface Group {
  symptom: Prose;
  /** The check, where the symptom means nothing without it. */
  check?: Prose;
  rows: number[];
}

export interface CheckTally extends Pick<CheckReport, "name" | "hidden"> {
  task: string;
  passed: number;
  groups: Map<string, Group>;
}

function symptomOf({ check, test, feedback }: Failure): Prose {
  const symptom = shorten(feedback?.symptom ?? outcomeWords[check.outcome], 300);
  return test ? `${symptom} in ${shorten(test, 100)}` : symptom;
}

function addToGroup(groups: Map<string, Group>, row: number, symptom: Prose, check?: Prose): void {
  const key = JSON.stringify([symptom, check]);
  const group = groups.get(key) ?? { symptom, check, rows: [] };
  if (group.rows.at(-1) !== row) group.rows.push(row);
  groups.set(key, group);
}

/** The largest first. */
export function ranked(groups: Map<string, Group>): Group[] {
  return [...groups.values()].sort((one, other) => other.rows.length - one.rows.length);
}

/** What the instructor wants to know of a cohort, gathered one result at a time. */
export class Tally {
  readonly scores: number[] = [];
  readonly checks: CheckTally[] = [];
  /** Each mistake of a student counts once, however many checks it fails. */
  readonly causes = new Map<string, Group>();
  readonly faults: (Pick<Result, "student" | "note"> & { row: number })[] = [];
  readonly doubted: Pick<Result, "student" | "note">[] = [];
  /** What confinement could not stop. */
  readonly gaps = new Set<string>();

  get students(): number {
    return this.scores.length + this.faults.length;
  }

  add({ student, note, isDoubted, report: handedOut, unredacted: report = handedOut }: Result): void {
    const row = this.students;
    if (!report) {
      this.faults.push({ student, note, row });
      return;
    }
    this.scores.push(report.score);
    if (isDoubted) this.doubted.push({ student, note });
    for (const gap of report.confinement.gaps) this.gaps.add(gap);
    const checks = report.tasks.flatMap((task) => task.checks.map((check) => ({ task, check })));
    for (const [index, { task, check }] of checks.entries()) {
      const { name, hidden } = check;
      const tally = this.checks[index] ?? {
        task: task.title ?? task.id,
        name,
        hidden,
        passed: 0,
        groups: new Map(),
      };
      this.checks[index] = tally;
      if (hasPassed(check)) tally.passed++;
      for (const failure of failuresOf(task, check)) addToGroup(tally.groups, row, symptomOf(failure));
    }
    for (const [first] of problemsOf(report)) {
      const { outcome, name } = first.check;
      const standsAlone = outcome === "error" || outcome === "missing";
      if (outcome !== "skipped")
        addToGroup(this.causes, row, symptomOf(first), standsAlone ? undefined : name);
    }
  }
}
