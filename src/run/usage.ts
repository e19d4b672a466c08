import type { HotLine, Usage } from "./protocol/evidence-schema.ts";

const MOST_LINES = 5;
const LEAST_SHARE = 0.05;

/** The cost of several steps that ran one after another. */
export function totalUsage(parts: Usage[]): Usage {
  const seconds = parts.reduce((sum, part) => sum + part.seconds, 0);
  const lines = new Map<string, HotLine>();
  for (const part of parts) {
    for (const line of part.hotLines) {
      const key = `${line.file}:${line.cell}:${line.line}`;
      lines.set(key, {
        ...line,
        share: (lines.get(key)?.share ?? 0) + (line.share * part.seconds) / seconds,
      });
    }
  }
  return {
    seconds: Number(seconds.toFixed(6)),
    peakMemory: parts.reduce((most, part) => Math.max(most, part.peakMemory), 0),
    hotLines: [...lines.values()]
      .filter(({ share }) => share >= LEAST_SHARE)
      .sort((a, b) => b.share - a.share)
      .slice(0, MOST_LINES)
      .map((line) => ({ ...line, share: Number(line.share.toFixed(3)) })),
  };
}
