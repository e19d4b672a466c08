// What `release --update` prints.
import type { FileChange } from "../authoring/release/update/changes.ts";
import { type UpdateOptions, update } from "../authoring/release/update/update.ts";
import { exitCodes } from "../base/errors.ts";
import { formatCount } from "../base/prose.ts";
import { progressBar } from "./progress-bar.ts";
import { indented, say, sayList, shown } from "./say.ts";

const MOST_NAMED = 10;

const advised = ({ line, advice }: FileChange): string => (advice ? `${line}; ${advice}` : line);

function lastLine({ push, dryRun }: UpdateOptions, changed: number, all: number): string {
  const share = `${formatCount(changed)} of ${formatCount(all)}`;
  if (dryRun) return `This was a dry run, so nothing was changed. Repositories that would change: ${share}.`;
  if (changed === 0) return "Nothing was changed.";
  return push
    ? `Repositories that got the update: ${share}. Tell your students to run \`git pull\` before they go on.`
    : "Nothing is committed yet. Commit and push these changes in each repository.";
}

/** Returns the exit code. */
export async function runUpdate(
  folder: string,
  repositories: string[],
  options: UpdateOptions,
): Promise<number> {
  const [draw, total] = [progressBar(process.stderr), repositories.length];
  const onProgress = (done: number) => total > MOST_NAMED && draw({ done, unchanged: 0, total });
  const { updated, warnings } = await update(folder, repositories, { ...options, onProgress });
  const failed = updated.filter(({ failure }) => failure);
  // Most repositories of a cohort get the same changes, which are then listed once.
  const groups = new Map<string, string[]>();
  for (const { repository, changes } of updated.filter((each) => !each.failure)) {
    const lines = changes.flatMap((change) => (change.line && !change.isLeftOut ? advised(change) : []));
    const key = lines.join("\n") || (changes.length > 0 ? "" : "up to date");
    if (key) groups.set(key, [...(groups.get(key) ?? []), shown(repository)]);
  }
  const most = Math.max(...[...groups.values()].map((names) => names.length));
  for (const [changes, names] of groups) {
    const isCrowd = names.length === most && most > MOST_NAMED;
    say(
      `${isCrowd ? `${formatCount(most)} repositories` : names.join(", ")}:`,
      ...indented(changes.split("\n")),
    );
  }
  const leftOut = updated.flatMap(({ repository, changes }) =>
    changes.flatMap((change) => (change.isLeftOut ? `${shown(repository)}: ${advised(change)}` : [])),
  );
  sayList("These students do not get all of the update:", leftOut);
  sayList(
    "These repositories were not updated. It is safe to run the same command again.",
    failed.map(({ repository, failure }) => `${shown(repository)}: ${failure}`),
  );
  for (const warning of warnings) say(`Warning: ${warning}`);
  const changed = updated.filter(({ changes }) => changes.some(({ apply }) => apply));
  say(lastLine(options, changed.length, updated.length));
  return failed.length > 0 ? exitCodes.fault : exitCodes.passed;
}
