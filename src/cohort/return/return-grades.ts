// The `return` command: posts each final grade in its repository, one after the other.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UsageError } from "../../base/errors.ts";
import { formatSeconds, type Prose } from "../../base/prose.ts";
import { connect } from "../../github/client.ts";
import { ownLogin } from "../../github/comment.ts";
import { quotedAnswer } from "../../github/feedback-pull-request.ts";
import { keepGradePost, type Poster } from "../../github/grade-post.ts";
import { configuredServer, findToken, type GitHubServer } from "../../github/instructor-login.ts";
import { nextWriteTime } from "../../github/pace.ts";
import { httpStatusOf, isTransient, retrying } from "../../github/retry.ts";
import { useLanguage } from "../../report/messages/words.ts";
import type { Count } from "../grade.ts";
import { withOutputFolder } from "../output-folder.ts";
import { RESULTS_FILE, Results, type Run } from "../results.ts";
import { gradeMarker, postFor } from "./posts.ts";
import { type NotReached, type Recipient, recipientsOf } from "./recipients.ts";

export interface ReturnOptions {
  results: string;
  dryRun?: boolean;
  allowPublic?: boolean;
  /** `false` for a server that does not limit how fast content is created. */
  pacing?: boolean;
  signal: AbortSignal;
  /** Rejects unless the instructor agrees. */
  confirm(plan: { repositories: number; host: string; login: string }): Promise<void>;
  onProgress(line: string): void;
  onStudent(count: Count): void;
}

export interface ReturnOutcome {
  reached: (Recipient & { state: "posted" | "edited" | "unchanged" })[];
  /** On purpose. */
  leftOut: NotReached[];
  failed: NotReached[];
}

/** After this many failures in a row, the server is down, and waiting for each further student would take hours. */
const MOST_FAILURES_IN_A_ROW = 3;
const LONG_WAIT_SECONDS = 10;
/** GitHub's limits last an hour at most. */
const PATIENCE = { attempts: 6, seconds: 2 * 3600 };

function whyFailed(error: unknown, repository: string): Prose {
  const said = `GitHub said ${quotedAnswer(error)}.`;
  if (httpStatusOf(error) === 404) return `${repository} does not exist, or your token cannot see it.`;
  if (httpStatusOf(error) === 410)
    return `${repository} has no Feedback pull request, and its issues are turned off.`;
  return isTransient(error)
    ? `GitHub failed or could not be reached. ${said}`
    : `${repository} refused the post. ${said}`;
}

async function postAll(
  recipients: Recipient[],
  run: Run,
  { apiUrl, host, token }: GitHubServer & { token: string },
  options: ReturnOptions,
): Promise<ReturnOutcome> {
  const { signal, dryRun, allowPublic, pacing = true, onProgress } = options;
  const octokit = connect({ token, apiUrl, fetch, signal });
  const onWait = (seconds: number): void => {
    if (seconds >= LONG_WAIT_SECONDS)
      onProgress(
        `Waiting ${formatSeconds(seconds)} for GitHub's limits. It is safe to stop, and to run the same command later.`,
      );
  };
  const patiently = <T>(attempt: () => Promise<T>): Promise<T> =>
    retrying(attempt, signal, { ...PATIENCE, onWait });
  const explained = (error: unknown, repository: string): Prose =>
    whyFailed(error, repository).replaceAll(token, "…");
  let login: string;
  try {
    login = await patiently(() => ownLogin(octokit));
  } catch (error) {
    signal.throwIfAborted();
    if (httpStatusOf(error) === 401)
      throw new UsageError(`${host} does not accept the token. Run \`gh auth login\`, or set GITHUB_TOKEN.`);
    const why = explained(error, apiUrl);
    return { reached: [], leftOut: [], failed: recipients.map(({ students }) => ({ students, why })) };
  }
  if (!dryRun) await options.confirm({ repositories: recipients.length, host, login });

  const writes: number[] = [];
  const paced: Poster["paced"] = async (write) => {
    const wait = pacing ? Math.max(nextWriteTime(writes) - Date.now(), 0) : 0;
    onWait(wait / 1000);
    await sleep(wait, undefined, { signal });
    return write().finally(() => writes.push(Date.now()));
  };
  const marker = gradeMarker(run, options.results, !dryRun);
  const returned: ReturnOutcome = { reached: [], leftOut: [], failed: [] };
  let failuresInARow = 0;
  for (const [done, recipient] of recipients.entries()) {
    const { students, repository } = recipient;
    options.onStudent({ done, unchanged: 0, total: recipients.length });
    if (failuresInARow >= MOST_FAILURES_IN_A_ROW || signal.aborted) {
      returned.failed.push({ students, why: "Not tried, because the run stopped early." });
      continue;
    }
    try {
      const post = postFor(recipient, run, marker);
      const outcome = await patiently(() =>
        keepGradePost({ octokit, login, allowPublic, dryRun, paced }, post),
      );
      failuresInARow = 0;
      if (outcome.state === "public") {
        const why = `${repository} is not private. Make it private, or give --allow-public.`;
        returned.leftOut.push({ students, why });
      } else if (outcome.state === "posted by another") {
        const why = `${outcome.login} has posted this grade before. Run \`return\` as them, or delete their post.`;
        returned.failed.push({ students, why });
      } else returned.reached.push({ ...recipient, ...outcome });
    } catch (error) {
      failuresInARow = isTransient(error) || httpStatusOf(error) === 401 ? failuresInARow + 1 : 0;
      const why = signal.aborted ? "The run was stopped while it posted." : explained(error, repository);
      returned.failed.push({ students, why });
    }
  }
  options.onStudent({ done: recipients.length, unchanged: 0, total: recipients.length });
  return returned;
}

export async function returnGrades(options: ReturnOptions): Promise<ReturnOutcome> {
  const { results: out, onProgress, signal } = options;
  const path = join(out, RESULTS_FILE);
  if (!existsSync(path))
    throw new UsageError(`${out} has no ${RESULTS_FILE}. Give the --out folder of \`grade\` or \`merge\`.`);
  const server = configuredServer();
  const token = await findToken(server);
  if (!token) throw new UsageError("There is no GitHub token. Run `gh auth login`, or set GITHUB_TOKEN.");
  // The lock keeps a regrade, and a second `return`, waiting.
  return withOutputFolder({ out, onProgress, signal }, async () => {
    const results = await Results.open(path, "r");
    try {
      const { run } = results;
      if (!run?.finished)
        throw new UsageError(`The last \`grade\` in ${out} did not finish. Run it again first.`);
      if (!run.repositories)
        throw new UsageError(
          `${out} names no repository. Run \`grade\` again, on clones or with a roster that has a column \`repository\`.`,
        );
      await useLanguage(run.conditions.language);
      const { recipients, leftOut } = recipientsOf(run, (student) => results.get(student), server.host);
      if (recipients.length === 0) return { reached: [], leftOut, failed: [] };
      const returned = await postAll(recipients, run, { ...server, token }, options);
      return { ...returned, leftOut: [...leftOut, ...returned.leftOut] };
    } finally {
      results.close();
    }
  });
}
