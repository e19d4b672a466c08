import type { CheckReport, ManualReport, Report, TaskReport } from "./report-schema.ts";

export interface Points {
  score: number;
  maxScore: number;
}

/** Sums of fractions are off by far less than this share. */
const SLACK = 1e-9;

export function checksOf(report: Report): CheckReport[] {
  return report.tasks.flatMap((task) => task.checks);
}

export function manualChecksOf(report: Report): ManualReport[] {
  return report.tasks.flatMap((task) => task.manual ?? []);
}

export function isUnmarked({ status }: ManualReport): boolean {
  return status === "unmarked";
}

export function hasPassed(check: CheckReport): boolean {
  return check.outcome === "passed";
}

/** It passed, or has all of its points by follow-through. */
export const isEarned = (check: CheckReport): boolean =>
  hasPassed(check) || (check.followThrough === true && samePoints(check.score, check.maxScore));

/** The `position` of a bonus that the marks file gives, which belongs to no check. */
export const BONUS_POSITION = 0;

export const requiredOf = (checks: CheckReport[]): CheckReport[] => checks.filter(({ bonus }) => !bonus);

/** A missed bonus is no failure. */
export function allPassed(report: Report): boolean {
  return requiredOf(checksOf(report)).every(hasPassed);
}

export function total(amounts: number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

export function followThroughPointsOf(checks: CheckReport[]): number {
  return tidyPoints(total(checks.map(({ followThroughPoints = 0 }) => followThroughPoints)));
}

/** Removes the noise of binary fractions, so that 0.1 and 0.2 points make 0.3. */
export function tidyPoints(points: number): number {
  return Number(points.toPrecision(12));
}

export function sumOfPoints(parts: { score?: number; maxScore: number; bonus?: boolean }[]): Points {
  return {
    score: total(parts.map(({ score = 0 }) => score)),
    maxScore: total(parts.map(({ maxScore, bonus }) => (bonus ? 0 : maxScore))),
  };
}

const countedParts = ({ checks, manual = [] }: TaskReport) => [
  ...checks,
  ...manual.filter(({ status }) => status),
];

/** The bonus points that were earned, and those that could be. */
export function bonusOf(tasks: TaskReport[]): Points {
  const parts = tasks.flatMap(countedParts).filter(({ bonus }) => bonus);
  return sumOfPoints(parts.map(({ score, maxScore }) => ({ score, maxScore })));
}

/** A bonus can lift the score above the maximum. */
export const reachesMaximum = ({ score, maxScore }: Points): boolean =>
  score > maxScore || samePoints(score, maxScore);

/** Nothing is left to earn, not even a bonus. */
export function hasEveryPoint({ score, maxScore, tasks }: Report): boolean {
  return reachesMaximum({ score, maxScore: maxScore + bonusOf(tasks).maxScore });
}

/** What a task's `score` and `maxScore` must be. Manual checks count only once `grade` gave them a status. */
export function pointsOfTask(task: TaskReport): Points {
  const { score, maxScore } = sumOfPoints(countedParts(task));
  return { score: score + (task.adjustment ?? 0), maxScore };
}

export function samePoints(one: number, other: number): boolean {
  return Math.abs(one - other) <= SLACK * Math.max(one, other, 1);
}

/** Rounds down, but not 28.999999999999996, which is 29. */
export function roundDown(amount: number): number {
  return samePoints(amount, Math.round(amount)) ? Math.round(amount) : Math.floor(amount);
}

/** From 0 to 1. With no points to earn, checks count. */
export function shareOf(report: Report): number {
  const checks = requiredOf(checksOf(report));
  if (report.maxScore > 0) return Math.min(report.score / report.maxScore, 1);
  return checks.length > 0 ? checks.filter(hasPassed).length / checks.length : 1;
}

/** Rounded down to two decimals, and 100 only if nothing failed or was lost, or a bonus makes up for it. */
export function percentOf(report: Report): number {
  const isMadeUp = report.maxScore > 0 && bonusOf(report.tasks).score > 0;
  if (reachesMaximum(report) && (allPassed(report) || isMadeUp)) return 100;
  return Math.min(roundDown(shareOf(report) * 10_000) / 100, 99.99);
}

/** Two decimals, or two digits of an amount that would otherwise look like none. */
export function formatPoints(points: number): string {
  return String(Number(points < 0.01 ? points.toPrecision(2) : points.toFixed(2)));
}

/** `1.33/2`. A score that falls short never rounds up to the maximum. */
export function formatScore({ score, maxScore }: Points): string {
  const [earned, most] = [formatPoints(score), formatPoints(maxScore)];
  if (earned !== most || reachesMaximum({ score, maxScore })) return `${earned}/${most}`;
  return `${formatPoints(Math.max(Number(most) - 0.01, 0))}/${most}`;
}

/** The rounding error of floating-point sums: 0.29 of 1 is 28.999999999999996 %. */
const PERCENT_SLACK = 1e-12;

/** Compares the unrounded score. As with `percent`, 100 takes every check, even one without points. */
export function reachesPassMark(report: Report, passMark: number): boolean {
  if (allPassed(report)) return true;
  return passMark < 100 && shareOf(report) * 100 >= passMark * (1 - PERCENT_SLACK);
}

/** What students read in place of a check's or a test's `name`. */
export const shownName = ({ name, title }: { name: string; title?: string }): string => title ?? name;
