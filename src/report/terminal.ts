import { abridge } from "./document/abridge.ts";
import { describe, FULL, scoreLine, tallyOf } from "./document/describe.ts";
import { dotted, paragraph, present } from "./document/document.ts";
import { titleOf } from "./document/failure.ts";
import { splitOffToDo } from "./document/to-do.ts";
import { words } from "./messages/words.ts";
import { problemsOf } from "./problems.ts";
import type { Report } from "./report-schema.ts";
import { type TextOptions, writeText } from "./text.ts";

/** It ends with the score and where to start, since a long report leaves only its end on the screen. */
export function renderTerminal(report: Report, { color, width }: TextOptions): string {
  const { problems } = splitOffToDo(report, problemsOf(report));
  const ending = present(
    problems.length > 1 && problems[0] && paragraph(words("report/start-with"), titleOf(problems[0])),
    paragraph(dotted(scoreLine(report)[0], tallyOf(report))),
  );
  const blocks = [...describe(report, { ...FULL, problems: 25, rows: 100 }), ...abridge(ending, FULL)];
  return `${writeText(blocks, { color, width: Math.min(Math.max(width, 40), 110) })}\n`;
}
