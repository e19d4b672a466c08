import { join } from "node:path";
import { cancellation } from "../base/cancellation.ts";
import { counted } from "../base/prose.ts";
import { findSimilar, PAIRS_FILE, PAIRS_PAGE, type SimilarOptions } from "../similarity/similar.ts";
import { NOT_PROOF } from "../similarity/similarity-page.ts";
import { progressBar } from "./progress-bar.ts";
import { say, tell } from "./say.ts";

export type SimilarFlags = Omit<SimilarOptions, "submissions">;

const MOST_NAMED = 5;

export async function runSimilar(submissions: string, flags: SimilarFlags): Promise<void> {
  const watching = { onStudent: progressBar(process.stderr), signal: cancellation() };
  const { students, pairs, notes } = await findSimilar({ ...flags, ...watching, submissions });
  say(
    `Compared ${counted(students, "student")}. ${pairs.length > 0 ? "The closest pairs:" : "No two share enough code to be listed."}`,
  );
  for (const { first, second, similarity } of pairs.slice(0, MOST_NAMED))
    say(`  ${similarity.toFixed(2)}  ${first.student} and ${second.student}`);
  say(`Pairs: ${join(flags.out, PAIRS_FILE)}`, `Page:  ${join(flags.out, PAIRS_PAGE)}`);
  if (pairs.length > 0) say(NOT_PROOF);
  if (notes.length > 0)
    tell(
      `Some or all of the work of ${counted(notes.length, "student")} could not be compared. The page says why.`,
    );
}
