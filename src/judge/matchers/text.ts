// The `contains` and `regex` matchers.
import { brief } from "../../base/prose.ts";
import type { Matchers } from "../../manifest/manifest.ts";
import { quotedValue } from "../python.ts";
import { tidyText } from "../read/text.ts";
import { someOf } from "../wording.ts";
import type { Mismatch, Subject } from "./mismatch.ts";
import { withinSeconds } from "./time-limit.ts";

const MOST_SECONDS = 5;

/** In tidied text, white space at the end of `part` may stand for the end of a line. */
function tidiedHolds(text: string, part: string): boolean {
  const core = tidyText(part);
  const ending = part.slice(part.trimEnd().length);
  if (!ending) return text.includes(core);
  return `${text}\n`.includes(`${core}\n`) || (!/[\r\n]/.test(ending) && text.includes(core + ending));
}

const shown = (text: string): string => (text ? quotedValue(text) : "nothing");

export function matchContains(subject: Subject, text: string, parts: string[]): Mismatch | undefined {
  const absent = parts.filter(
    (part) => !(subject.text === undefined ? text.includes(part) : tidiedHolds(text, part)),
  );
  if (absent.length === 0) return undefined;
  const loosely = (words: string) => words.toLowerCase().replace(/\s/g, "");
  const looseText = loosely(text);
  const near = absent.find((part) => loosely(part) && looseText.includes(loosely(part)));
  const named = someOf(absent, (part) => quotedValue(part, 200));
  return {
    message: `${subject.lead} ${shown(text)}; expected text that contains ${named}.`,
    suggestion:
      near && `${quotedValue(near)} is there with other capitals or spacing. Both must match exactly.`,
    symptom: `${subject.verb} text without ${named}`,
  };
}

export function matchRegex(
  subject: Subject,
  text: string,
  { written, pattern }: NonNullable<Matchers["regex"]>,
): Mismatch | undefined {
  // Tidying took the last line end away, which a pattern may spell out.
  const readings = subject.text !== undefined && /\\n|\n/.test(written) ? [text, `${text}\n`] : [text];
  if (withinSeconds(MOST_SECONDS, () => readings.some((reading) => reading.search(pattern) >= 0)))
    return undefined;
  return {
    message: `${subject.lead} ${shown(text)}; expected text that matches the pattern ${brief(written, 200)}.`,
    symptom: `${subject.verb} ${shown(text)}`,
  };
}
