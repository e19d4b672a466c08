import { join } from "node:path";
import { createInterface } from "node:readline/promises";
import { cancellation } from "../base/cancellation.ts";
import { exitCodes, UsageError } from "../base/errors.ts";
import { groupBy } from "../base/groups.ts";
import { counted, formatCount } from "../base/prose.ts";
import type { NotReached } from "../cohort/return/recipients.ts";
import { type ReturnOptions, returnGrades } from "../cohort/return/return-grades.ts";
import { WRITES_IN_AN_HOUR } from "../github/pace.ts";
import { printable } from "../report/printable.ts";
import { progressBar } from "./progress-bar.ts";
import { say, sayList, tell } from "./say.ts";

export type ReturnFlags = Pick<ReturnOptions, "dryRun" | "allowPublic" | "pacing"> & { yes?: boolean };

async function agrees(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(question).catch(() => undefined);
  terminal.close();
  // Ctrl-C and Ctrl-D leave the line open.
  if (answer === undefined) process.stderr.write("\n");
  return /^y(es)?$/i.test(answer?.trim() ?? "");
}

/** Students who were not reached for the same reason share a line. */
const byReason = (all: NotReached[]): string[] =>
  [...groupBy(all, ({ why }) => why)].map(
    ([why, same]) => `${same.flatMap(({ students }) => students).join(", ")}: ${why}`,
  );

export async function runReturn(results: string, { yes, ...flags }: ReturnFlags): Promise<number> {
  if (!yes && !flags.dryRun && !process.stdin.isTTY)
    throw new UsageError(
      "`return` asks before it posts, and there is no terminal to ask in. Give --yes, or --dry-run to post nothing.",
    );
  const confirm: ReturnOptions["confirm"] = async ({ repositories, host, login }) => {
    const plan = `grades in ${counted(repositories, "repository", "repositories")} on ${host}, as ${login}`;
    if (flags.pacing && repositories > WRITES_IN_AN_HOUR)
      tell(`GitHub allows about ${WRITES_IN_AN_HOUR} posts an hour, so this can take long.`);
    if (yes) tell(`Posting ${plan}`);
    else if (!(await agrees(printable(`Post ${plan}? [y/N] `)))) throw new UsageError("Nothing was posted.");
  };
  const signal = cancellation();
  const watching = { signal, confirm, onProgress: tell, onStudent: progressBar(process.stderr) };
  const { reached, leftOut, failed } = await returnGrades({ ...flags, ...watching, results });
  const [posted, edited, unchanged] = ["posted", "edited", "unchanged"].map((wanted) =>
    formatCount(reached.filter(({ state }) => state === wanted).length),
  );
  for (const { state, students, repository } of flags.dryRun ? reached : [])
    if (state !== "unchanged") say(`${students.join(", ")} → ${repository}`);
  const done = flags.dryRun ? `Would post ${posted} and edit` : `Posted ${posted} and edited`;
  say(`${done} ${edited}. Up to date: ${unchanged}.`);
  sayList(
    "These members of groups have marks of their own, which were not posted. Hand them out yourself:",
    reached.flatMap(({ withOwnMarks }) => withOwnMarks).map((each) => join(results, each, "feedback.html")),
  );
  sayList("Left out:", byReason(leftOut));
  sayList("Not reached; the same command tries again:", byReason(failed));
  signal.throwIfAborted();
  return failed.length > 0 ? exitCodes.fault : exitCodes.passed;
}
