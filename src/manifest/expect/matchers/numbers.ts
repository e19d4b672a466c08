import type { MatcherReader } from "./reader.ts";

export const numbers: MatcherReader<(number | bigint)[]> = {
  sees: "text",
  read: (entry) => entry.exact as (number | bigint)[],
};
