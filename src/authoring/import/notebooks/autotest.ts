// nbgrader's `### AUTOTEST` lines, which compare an expression with what the solution gives.
import { findRegions, markerOn } from "../../../base/markers.ts";
import { statementsIn, topLevelOf } from "../../../manifest/kinds/asserts-text.ts";
import type { DraftCheck } from "./draft.ts";

const AUTOTEST = /^([ \t]*)#+ *(HASHED )?AUTOTEST\b(.*)$/m;
const RECORDED = { $recorded: true };
/** nbgrader's own template rounds floats to two decimals. */
const TOLERANCE = 0.005;

export const hasAutotest = (source: string): boolean => AUTOTEST.test(source);

function expressionsIn(list: string): string[] {
  let start = 0;
  return topLevelOf(list)
    .split(";")
    .map(({ length }) => {
      start += length + 1;
      return list.slice(start - length - 1, start - 1).trim();
    })
    .filter(Boolean);
}

/** Returns nothing if a line is inside a loop or another block, where no `eval` can reach it. */
export function autotestChecks(lines: string[], shared: string[]): DraftCheck[] | undefined {
  const { regions } = findRegions(lines);
  const checks: DraftCheck[] = [];
  const above = shared.length > 0 ? [`global ${shared.join(", ")}`] : [];
  const code = () =>
    statementsIn(above.join("\n")).some(({ text }) => !/^["']/.test(text))
      ? `${above.join("\n").trim()}\n`
      : undefined;
  for (const [index, line] of lines.entries()) {
    const [, indent, hashed, list] = AUTOTEST.exec(line) ?? [];
    if (indent) return undefined;
    if (list === undefined && !markerOn(line)) above.push(line);
    // Below a hidden part, `setup` holds that part.
    const hidden = Boolean(hashed) || regions.some(({ start }) => start < index) || undefined;
    for (const expression of expressionsIn(list ?? "")) {
      checks.push(
        { setup: code(), eval: expression, expect: { equals: RECORDED, tolerance: TOLERANCE }, hidden },
        { setup: code(), eval: `type(${expression}).__name__`, expect: { equals: RECORDED }, hidden },
      );
    }
  }
  const asserts = /\b(assert|raise)/.test(above.join("\n")) && code();
  return asserts ? [...checks, { asserts, hidden: regions.length > 0 || undefined }] : checks;
}
