// The `contains` matcher.
import type { Prose } from "../../base/prose.ts";
import { quotedValue } from "../python.ts";
import { tidyText } from "../read/text.ts";
import { someOf } from "../wording.ts";
import { onText, shownText } from "./text.ts";

/** In tidied text, white space at the end of `part` may stand for the end of a line. */
function tidiedHolds(text: string, part: string): boolean {
  const core = tidyText(part);
  const ending = part.slice(part.trimEnd().length);
  if (!ending) return text.includes(core);
  return `${text}\n`.includes(`${core}\n`) || (!/[\r\n]/.test(ending) && text.includes(core + ending));
}

const withoutCaseOrSpace = (text: string): string => text.toLowerCase().replace(/\s/g, "");

const withoutLookAlikes = (text: string): string =>
  text
    .replace(/[º˚]/g, "°")
    .replace(/[‘’´]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐-―−]/g, "-")
    .normalize("NFKC");

const NEAR_MISSES: [simplify: (text: string) => string, advice: Prose][] = [
  [withoutCaseOrSpace, "is there with other capitals or spacing. Both must match exactly."],
  [
    withoutLookAlikes,
    "seems to be there, but a symbol or an accented letter is another character that looks alike. Copy it from the task.",
  ],
];

function nearMissAdvice(text: string, absent: string[]): Prose | undefined {
  for (const [simplify, advice] of NEAR_MISSES) {
    const simple = simplify(text);
    const near = absent.find((part) => simplify(part) && simple.includes(simplify(part)));
    if (near) return `${quotedValue(near)} ${advice}`;
  }
  return undefined;
}

export const matchContains = onText<string[]>((subject, text, parts) => {
  const absent = parts.filter(
    (part) => !(subject.text === undefined ? text.includes(part) : tidiedHolds(text, part)),
  );
  if (absent.length === 0) return undefined;
  const named = someOf(absent, (part) => quotedValue(part, 200));
  return {
    message: `${subject.lead} ${shownText(text)}; expected text that contains ${named}.`,
    suggestion: nearMissAdvice(text, absent),
    symptom: `${subject.verb} text without ${named}`,
  };
});
