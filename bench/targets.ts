import { availableParallelism } from "node:os";
import { counted, formatBytes } from "../src/base/prose.ts";
import type { Result } from "./race.ts";
import { median } from "./statistics.ts";

export interface Finding {
  figure: string;
  target: string;
  met: boolean;
}

/** Judges our result, which is a race's first, against another. */
export type Target = (ours: Result, other: Result) => Finding;

const ratio = (a: Result, b: Result): number => median(a.seconds) / median(b.seconds);

export const nodePeak = ({ peaks }: Result): number => Math.max(...peaks.map(({ own }) => own));

export const atMostTimes =
  (most: number): Target =>
  (ours, other) => ({
    figure: `${ratio(ours, other).toFixed(2)} × ${other.contestant.name}`,
    target: `at most ${most}`,
    met: ratio(ours, other) <= most,
  });

export const atMostSecondsOver =
  (most: number): Target =>
  (ours, other) => {
    const over = median(ours.seconds) - median(other.seconds);
    const figure = `${over.toFixed(3)} s over ${other.contestant.name}`;
    return { figure, target: `at most ${most} s`, met: over <= most };
  };

/** Against a peer that grades one student at a time, while we use every core. */
export const atLeastTimesAsFast =
  (least: number): Target =>
  (ours, other) => {
    const [speed, cores] = [ratio(other, ours), availableParallelism()];
    const perCore = `${(speed / cores).toFixed(1)} per core, on ${counted(cores, "core")}`;
    const figure = `${speed.toFixed(1)} times as fast as ${other.contestant.name}; ${perCore}`;
    return { figure, target: `at least ${least}`, met: speed >= least };
  };

export function nodePeakUnder(bytes: number, ours: Result): Finding {
  const figure = `${formatBytes(nodePeak(ours))} on ${ours.contestant.name}`;
  return { figure, target: `under ${formatBytes(bytes)}`, met: nodePeak(ours) < bytes };
}

export const atMostCpuTimes =
  (most: number): Target =>
  (ours, other) => {
    const times = median(ours.cpuSeconds) / median(other.cpuSeconds);
    return {
      figure: `${times.toFixed(2)} × the CPU time of ${other.contestant.name}`,
      target: `at most ${most}`,
      met: times <= most,
    };
  };
