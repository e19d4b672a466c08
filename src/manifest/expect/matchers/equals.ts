import type { Value } from "../../../base/value.ts";
import type { Entry } from "../../yaml/entry.ts";
import { refusePythonSpellings } from "../../yaml/python-spellings.ts";
import { isReadAsText, type MatcherReader } from "./reader.ts";

function mentionsRecorded(entry: Entry): boolean {
  const parts = [...entry.items, ...entry.fields.map(([, field]) => field)];
  return entry.child("$recorded") !== undefined || parts.some(mentionsRecorded);
}

/** `null` expects `None`; only `undefined` expects nothing. */
export const equals: MatcherReader<Value> = {
  sees: "value",
  read(entry, reading) {
    const { parent, output, matchers, pending, givesText } = reading;
    const asText = isReadAsText(reading) && !parent.child("tolerance");
    if (entry.fields.length === 1 && entry.child("$recorded")?.json === true) {
      matchers.isRecorded = true;
      pending.recorded.push({ entry, matchers, output });
    } else if (mentionsRecorded(entry)) {
      entry.refuse("`$recorded` stands for a whole value. Write exactly `equals: {$recorded: true}`.");
    } else if (entry.isPlain && entry.text === "") {
      entry.refuse('`equals` is empty. Give the value: `null` for `None`, or `""` for empty text.');
    } else if (output.kind === "plots" && !("items" in entry.content)) {
      entry.refuse(
        "`plots` is a list of axes, so this can never be equal to it. Put it between `[` and `]`.",
      );
    } else if (!(asText && entry.isScalar)) {
      refusePythonSpellings(entry, {
        wordsMayBeText: asText,
        callsMayBeText: asText || givesText || output.kind === "file",
      });
    }
    return asText && entry.isScalar ? entry.text : entry.exact;
  },
};
