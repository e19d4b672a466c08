import type { Report } from "../report/report-schema.ts";
import { checksOf, hasPassed } from "../report/score.ts";

/** What adding fractions in binary can lose, and no more: 0.29 of 1 is 28.999999999999996 %. */
const SLACK = 1e-12;

/** Compares the unrounded score. As with `percent`, 100 takes every check, even one without points. */
export function reachesPassMark(report: Report, passMark: number): boolean {
  const checks = checksOf(report);
  if (checks.every(hasPassed)) return true;
  const share =
    report.maxScore > 0 ? report.score / report.maxScore : checks.filter(hasPassed).length / checks.length;
  return passMark < 100 && share * 100 >= passMark * (1 - SLACK);
}
