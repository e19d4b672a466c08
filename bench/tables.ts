import { availableParallelism, cpus, release, totalmem, type } from "node:os";
import { checkerVersion } from "../src/base/locations.ts";
import { counted, formatBytes, formatSeconds } from "../src/base/prose.ts";
import type { Result } from "./race.ts";
import type { Row } from "./rows.ts";
import { median } from "./statistics.ts";
import { nodePeak } from "./targets.ts";

export function table(head: string[], body: (string | number)[][]): string {
  return [head, head.map(() => "---"), ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Prints records of the same fields. */
export function printTable(records: object[]): void {
  console.log(`${table(Object.keys(records[0] ?? {}), records.map(Object.values))}\n`);
}

export function targetsTable(rows: Map<string, Row>): string {
  const body = [...rows].flatMap(([name, { title, findings }]) =>
    findings.map((finding, index) => [...(index === 0 ? [`\`${name}\``, title] : ["", ""]), ...finding]),
  );
  return table(["Row", "Work", "Ours", "Against", "Figure", "Target"], body);
}

function measurements(result: Result): (string | number)[] {
  const { contestant, seconds, peaks } = result;
  const range = [Math.min(...seconds), Math.max(...seconds)].map(formatSeconds).join(" to ");
  const isNode = contestant.commands.every(({ argv }) => argv[0] === process.execPath);
  return [
    contestant.name,
    seconds.length,
    formatSeconds(median(seconds)),
    seconds.length > 1 ? range : "",
    formatBytes(Math.max(...peaks.map(({ total }) => total))),
    isNode ? formatBytes(nodePeak(result)) : "",
  ];
}

export function timesTable(rows: Row[]): string {
  const body = rows.flatMap(({ title, results }) =>
    results
      .filter(({ seconds }) => seconds.length > 0)
      .map((result, index) => [index === 0 ? title : "", ...measurements(result)]),
  );
  return table(["Work", "Run", "Runs", "Median", "Range", "Peak memory", "Node's peak"], body);
}

export function conditions(versions: [string, string | undefined][], load: number): string {
  const hardware = `${cpus()[0]?.model}, ${counted(availableParallelism(), "core")}, ${formatBytes(totalmem())}`;
  const software = [["exercise-checker", checkerVersion], ["Node", process.versions.node], ...versions];
  return [
    `${hardware}, ${type()} ${release()}; load average ${load.toFixed(2)} at the start.`,
    `${software.map((pair) => pair.join(" ")).join(", ")}.`,
  ].join("\n");
}
