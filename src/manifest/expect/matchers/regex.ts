import { messageOf } from "../../../base/errors.ts";
import { quoted } from "../../errors.ts";
import { compileRegex, matchesAnything } from "../regex.ts";
import type { MatcherReader } from "./reader.ts";

export const regex: MatcherReader<{ written: string; pattern: RegExp }> = {
  sees: "text",
  read(entry) {
    const written = entry.text;
    if (written.includes("\b"))
      return entry.refuse("Between double quotes `\\b` is a backspace. Use single quotes.");
    try {
      const pattern = compileRegex(written);
      if (!matchesAnything(written, pattern)) return { written, pattern };
      return entry.refuse(
        `${quoted(written)} is found in every text. Make it ask for something, or anchor it with \`^\` and \`$\`.`,
      );
    } catch (error) {
      return entry.refuse(
        `${quoted(written)} is not a regular expression: ${messageOf(error)}. A backslash makes a sign literal.`,
      );
    }
  },
};
