import { abridge } from "./document/abridge.ts";
import { describe, FULL, scoreLine, tallyOf } from "./document/describe.ts";
import { dotted, paragraph } from "./document/document.ts";
import type { Report } from "./report-schema.ts";
import { type TextOptions, writeText } from "./text.ts";

/** The score is repeated at the end, which is all that a long report leaves on the screen. */
export function renderTerminal(report: Report, options: TextOptions): string {
  const blocks = describe(report, { ...FULL, problems: 25, rows: 100 });
  const ending = abridge([paragraph(dotted(scoreLine(report)[0], tallyOf(report)))], FULL);
  return `${writeText([...blocks, ...ending], { ...options, width: Math.min(Math.max(options.width, 40), 110) })}\n`;
}
