import { type Gap, type Message, msg } from "../base/message.ts";
import { brief, type Quoted } from "../base/prose.ts";
import { kindOf } from "../manifest/kinds/table.ts";
import type { Check } from "../manifest/manifest.ts";

/** `1st` for index 0. Counting from 0 or from 1 is then not in doubt. */
export const nth = (index: number): Message => msg("noun/ordinal", { count: index + 1 });

/** `a, b, c and 4 more`. */
export function firstFew<Item>(items: readonly Item[], show: (item: Item) => Gap, most = 5): Message {
  const rest = items.length > most ? [msg("noun/more", { count: items.length - most })] : [];
  return msg("noun/list", { items: [...items.slice(0, most).map((item) => show(item)), ...rest] });
}

/** What a check runs, to start a sentence with. */
export function actorOf(check: Check, file = ""): Quoted {
  return brief(kindOf(check).whatRuns(check, file));
}

/** A measured class of growth. The report's own text for the last one is English. */
export const growthNoun = (growth: string): Message =>
  msg("noun/growth", { growth, isBeyond: growth.startsWith("n^4") });
