import { availableParallelism } from "node:os";
import { formatBytes, formatSeconds } from "../src/base/prose.ts";
import type { Result } from "./race.ts";
import { median } from "./statistics.ts";

/** The cells of one line in the table of docs/performance.md. */
export type Finding = [ours: string, against: string, figure: string, target: string];

/** Holds our result against another. */
export type Target = (ours: Result, other: Result) => Finding;

export const OURS = "exercise-checker";

function targetOf(
  target: string,
  figureOf: (ours: number, other: number) => string,
  clock: "seconds" | "cpuSeconds" = "seconds",
): Target {
  const timeOf = (result: Result) =>
    `${result.contestant.name}: ${formatSeconds(median(result[clock]))}`.replace(`${OURS}: `, "");
  return (ours, other) => [
    timeOf(ours),
    timeOf(other),
    figureOf(median(ours[clock]), median(other[clock])),
    target,
  ];
}

export const atMostTimes = (most: number, clock?: "cpuSeconds"): Target =>
  targetOf(`at most ${most}`, (ours, other) => (ours / other).toFixed(2), clock);

export const atMostSecondsOver = (most: number): Target =>
  targetOf(`at most ${most} s`, (ours, other) => `${(ours - other).toFixed(2)} s more`);

/** Against a peer that grades one student at a time, while we use every core. */
export const atLeastTimesAsFast = (least: number): Target =>
  targetOf(`at least ${least}`, (ours, other) => {
    const speed = other / ours;
    return `${speed.toFixed(1)} times as fast, ${(speed / availableParallelism()).toFixed(1)} for each core`;
  });

export const nodePeak = ({ peaks }: Result): number => Math.max(...peaks.map(({ own }) => own));

export function nodePeakUnder(bytes: number, ours: Result): Finding {
  return [ours.contestant.name, "", formatBytes(nodePeak(ours)), `under ${formatBytes(bytes)}`];
}
