import type { MatcherReader } from "./reader.ts";

export const contains: MatcherReader<string[]> = {
  sees: "text",
  read(entry) {
    if (!entry.texts.includes("")) return entry.texts;
    return entry.refuse("Every text contains the empty text. Say what must be there.");
  },
};
