// The `regex` matcher.
import { brief } from "../../base/prose.ts";
import type { Expected } from "../../manifest/expect/matchers/table.ts";
import { onText, shownText } from "./text.ts";
import { withinSeconds } from "./time-limit.ts";

const MOST_SECONDS = 5;

export const matchRegex = onText<Expected["regex"]>((subject, text, { written, pattern }) => {
  // Tidying removed the last line end, which a pattern may ask for.
  const readings = subject.text !== undefined && /\\n|\n/.test(written) ? [text, `${text}\n`] : [text];
  if (withinSeconds(MOST_SECONDS, () => readings.some((reading) => reading.search(pattern) >= 0)))
    return undefined;
  return {
    message: `${subject.lead} ${shownText(text)}; expected text that matches the pattern ${brief(written, 200)}.`,
    symptom: `${subject.verb} ${shownText(text)}`,
  };
});
