// Makes an update one commit on top of what the student has pushed, and pushes it.
import { join } from "node:path";
import { CheckerError } from "../../../base/errors.ts";
import { isWithin } from "../../../base/paths.ts";
import { inTemporaryFolder } from "../../../base/temporary-folder.ts";
import type { FileChange } from "./changes.ts";
import { Clone } from "./clone.ts";
import type { RepositoryHistory } from "./earlier-starter.ts";

const MOST_TRIES = 5;

export interface PushJob {
  folder: string;
  /** The folders of all the clones. */
  cohort: string[];
  dryRun?: boolean;
  /** The starts of the paths that `plan` looks at, given the files that are in `folder` so far. */
  pathsIn(folder: string): string[];
  plan(folder: string, history: RepositoryHistory): Promise<FileChange[]>;
}

/** Students read it, and it keeps the list of collisions after the terminal has gone. */
const messageFor = (changes: FileChange[]): string =>
  `Update the exercise\n\n${changes.map(({ line }) => line && `${line}\n`).join("")}`;

function refusal(cause: string): CheckerError {
  const hint = /workflow.? (scope|permission)/.test(cause) ? " Run `gh auth refresh --scopes workflow`." : "";
  return new CheckerError(`The push was refused: ${cause}.${hint}`);
}

export function pushUpdate({ folder, cohort, dryRun, pathsIn, plan }: PushJob): Promise<FileChange[]> {
  return inTemporaryFolder(async (scratch) => {
    const clone = new Clone(folder, scratch);
    const head = await clone.open(false);
    const origin = await clone.origin();
    // A repository on this machine runs its own hooks when it is pushed to.
    if (cohort.some((each) => origin.path && isWithin(each, origin.path)))
      throw new CheckerError("Its `origin` lies inside a student's folder.");
    let commit = await clone.fetch(origin);
    for (let tries = 1; ; tries++) {
      const work = join(scratch, `try-${tries}`);
      await clone.extract(commit, pathsIn, work);
      const changes = await plan(work, { clone, commit });
      if (dryRun) return changes;
      const files = changes.flatMap((change) => change.files ?? []);
      if (files.length > 0) {
        for (const { apply } of changes) apply?.();
        const [parent, made] = [commit, await clone.commit(commit, work, files, messageFor(changes))];
        const cause = await clone.push(made, origin);
        commit = cause === undefined ? made : await clone.fetch(origin);
        // The push may have arrived although its answer did not.
        if (cause !== undefined && !(await clone.isAncestor(made, commit))) {
          if (commit === parent) throw refusal(cause);
          if (tries < MOST_TRIES) continue;
          throw new CheckerError(`The student pushed during each of ${MOST_TRIES} tries.`);
        }
      }
      const isPulled = await clone.fastForward(head, commit, origin).catch(() => false);
      return isPulled
        ? changes
        : [...changes, { line: "your clone was left as it is; run `git pull` in it" }];
    }
  });
}
