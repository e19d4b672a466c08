// The `contains` matcher.
import { ABSENT_TEXT_RULES } from "../explain/absent-text.ts";
import { explainWith } from "../explain/rule.ts";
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

export const matchContains = onText<string[]>((subject, text, parts) => {
  const absent = parts.filter(
    (part) => !(subject.text === undefined ? text.includes(part) : tidiedHolds(text, part)),
  );
  if (absent.length === 0) return undefined;
  const named = someOf(absent, (part) => quotedValue(part, 200));
  return {
    message: `${subject.lead} ${shownText(text)}; expected text that contains ${named}.`,
    ...explainWith(ABSENT_TEXT_RULES, { text, absent }),
    symptom: `${subject.verb} text without ${named}`,
  };
});
