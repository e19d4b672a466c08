// An error is raised where a bad value is used. This names the line that made it so.
import { msg } from "../base/message.ts";
import { lineNoun, lineSubject } from "../judge/places.ts";
import type { TraceRule } from "./trace-rule.ts";

export const BAD_VALUE: TraceRule = {
  title: "An earlier line makes a value unfit",
  find({ badValue }, { feedback, file }) {
    const raisedAt = feedback.frames?.at(-1);
    if (!badValue) return undefined;
    const { kind, place, name = "", part = "", isMeant } = badValue;
    // A selection may rightly be empty. It did harm if the result is nothing, or an item is missing.
    const showsNothing =
      /^(0|NaN|)$/.test(`${feedback.compared?.actual}`) || /Index|Key|Value|Zero/.test(feedback.raised ?? "");
    if (kind === "emptied" ? !showsNothing : !raisedAt) return undefined;
    if (kind === "never-set" && !/not-reached|set-later|undefined/.test(feedback.rule ?? ""))
      return undefined;
    const text = msg(`bad-value/${kind}`, {
      line: lineSubject(place, file),
      user: lineNoun(raisedAt ?? place, file),
      name,
      part,
      kind: msg("noun/kind-of-operand", { type: part }),
    });
    return {
      place: (isMeant && feedback.place) || place,
      text,
      // The judge takes the value as it is for granted, and advises how to use it.
      replacesAdvice: kind !== "path" && feedback.rule !== "name/hides-builtin",
      explains: kind === "replaced" || kind === "key-lost" ? ["surplus-statement", "old-value-lost"] : [],
    };
  },
};
