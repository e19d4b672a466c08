import type { Report } from "../report/report-schema.ts";
import { allPassed, shareOf } from "../report/score.ts";

/** The rounding error of floating-point sums: 0.29 of 1 is 28.999999999999996 %. */
const SLACK = 1e-12;

/** Compares the unrounded score. As with `percent`, 100 takes every check, even one without points. */
export function reachesPassMark(report: Report, passMark: number): boolean {
  if (allPassed(report)) return true;
  return passMark < 100 && shareOf(report) * 100 >= passMark * (1 - SLACK);
}
