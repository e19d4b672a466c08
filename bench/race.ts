// Runs contestants in turns, so that a change in the machine's load falls on all alike.
import assert from "node:assert/strict";
import { type Command, run, type Timed } from "./command.ts";
import type { Peaks } from "./memory.ts";

/** Points by student. */
export type Scores = Record<string, number>;

export interface Contestant {
  name: string;
  /** Run one after another, and timed together. */
  commands: Command[];
  /** Removes what an earlier run left. It is not timed, nor is reading the scores. */
  reset?(): void;
  scores?: { due: Scores; read(stdout: string): Scores | Promise<Scores> };
  /** For one that takes too long for the usual number. */
  mostRuns?: number;
}

export interface Result {
  contestant: Contestant;
  seconds: number[];
  cpuSeconds: number[];
  peaks: Peaks[];
}

export interface Rules {
  runs: number;
  /** Long runs need no rehearsal, and are not disturbed by a few samples of their memory. */
  long?: boolean;
}

const SAMPLE_MS = { rehearsal: 2, long: 250 };

async function turn(
  { contestant, peaks }: Result,
  sampleMs?: number,
): Promise<Pick<Timed, "seconds" | "cpuSeconds">> {
  const { name, commands, reset, scores } = contestant;
  reset?.();
  let [seconds, cpuSeconds, stdout] = [0, 0, ""];
  for (const command of commands) {
    const timed = await run(command, sampleMs);
    seconds += timed.seconds;
    cpuSeconds += timed.cpuSeconds;
    stdout += timed.stdout;
    if (timed.peaks) peaks.push(timed.peaks);
  }
  if (scores)
    assert.deepEqual(await scores.read(stdout), scores.due, `${name} gave a score that is not due.`);
  return { seconds, cpuSeconds };
}

export async function race(contestants: Contestant[], { runs, long }: Rules): Promise<Result[]> {
  const results = contestants.map(
    (contestant): Result => ({ contestant, seconds: [], cpuSeconds: [], peaks: [] }),
  );
  if (!long) for (const result of results) await turn(result, SAMPLE_MS.rehearsal);
  for (let round = 0; round < runs; round++) {
    const first = round % results.length;
    for (const result of [...results.slice(first), ...results.slice(0, first)]) {
      if (round >= (result.contestant.mostRuns ?? runs)) continue;
      const { seconds, cpuSeconds } = await turn(result, long ? SAMPLE_MS.long : undefined);
      result.seconds.push(seconds);
      result.cpuSeconds.push(cpuSeconds);
    }
  }
  return results;
}
