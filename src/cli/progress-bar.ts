import { formatCount, formatSeconds } from "../base/prose.ts";
import type { Count } from "../cohort/grade.ts";

const CELLS = 24;

/** Redraws one line in a terminal. In a log it writes a line for each tenth. */
export function progressBar(stream: NodeJS.WriteStream): (count: Count) => void {
  let started: number | undefined;
  let lastTenth = -1;
  return ({ done, unchanged, total }) => {
    started ??= performance.now();
    const share = total > 0 ? done / total : 1;
    const tenth = Math.floor(share * 10);
    if (!stream.isTTY && tenth === lastTenth) return;
    lastTenth = tenth;
    const secondsLeft = ((performance.now() - started) / 1000 / (done - unchanged)) * (total - done);
    const left =
      done > unchanged && secondsLeft >= 1 ? `, about ${formatSeconds(Math.round(secondsLeft))} left` : "";
    const bar = "█".repeat(Math.floor(share * CELLS)).padEnd(CELLS, "░");
    const line = `${bar} ${formatCount(done)}/${formatCount(total)}${left}`;
    if (!stream.isTTY) stream.write(`${line}\n`);
    else stream.write(`\r${line.slice(0, (stream.columns || 80) - 1)}\u001b[K${done === total ? "\n" : ""}`);
  };
}
