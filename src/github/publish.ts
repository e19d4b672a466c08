import { messageOf } from "../base/errors.ts";
import { brief, code } from "../base/prose.ts";
import { type Connection, connect } from "./client.ts";
import { type CommentRequest, type KeptComment, keepComment } from "./comment.ts";
import { type NoComment, openFeedbackPullRequest } from "./feedback-pull-request.ts";
import { findPullRequest, type Subject } from "./pull-request.ts";
import { isTransient, rateLimitSeconds, retrying, statusOf } from "./retry.ts";

function withoutPullRequest({ branch, commit }: Subject): NoComment {
  const place = branch ? `from the branch ${code(branch.name)}` : `at the commit ${code(commit.slice(0, 7))}`;
  const reason = `there is no open pull request ${place}. Open or reopen one to get this feedback as a comment.`;
  return { reason, isExpected: true };
}

function explain(error: unknown, { isFork, pull }: Subject): NoComment {
  const [status, message] = [statusOf(error), messageOf(error)];
  const said = brief(message.replace(/ - https?:\S+$/, ""), 200);
  if (rateLimitSeconds(error) !== undefined) {
    return { reason: "the token has reached GitHub's rate limit. Run the job again later." };
  }
  if (isTransient(error)) return { reason: `GitHub kept failing (${said}). Run the job again later.` };
  if (/\blocked\b/i.test(message)) return { reason: "the pull request is locked. Unlock its conversation." };
  if (status === 401) return { reason: "GitHub did not accept the `token`. Check that it has not expired." };
  if (status !== 403 && status !== 404) return { reason: `GitHub refused it (${said}).` };
  if (isFork && pull !== undefined) {
    const reason =
      "a fork's pull request gets a read-only token. To comment, pass the `report` to a `workflow_run` workflow.";
    return { reason, isExpected: true };
  }
  return {
    reason: `the token may not write to pull requests (${said}). Add \`pull-requests: write\` under \`permissions:\` in the workflow.`,
  };
}

/** Keeps the exercise's comment current. Whatever GitHub does, this rejects only when cancelled. */
export async function publishComment(
  connection: Connection,
  request: CommentRequest,
  { mayOpen = false } = {},
): Promise<KeptComment | NoComment> {
  if (!connection.token)
    return { reason: "the `token` input is empty. Leave it out to use the workflow's own." };
  const octokit = connect(connection);
  try {
    return await retrying(async () => {
      const { subject } = request;
      const pull =
        (await findPullRequest(octokit, subject)) ??
        (mayOpen ? await openFeedbackPullRequest(octokit, subject) : undefined);
      return typeof pull === "number"
        ? keepComment(octokit, pull, request)
        : (pull ?? withoutPullRequest(subject));
    }, connection.signal);
  } catch (error) {
    connection.signal.throwIfAborted();
    return explain(error, request.subject);
  }
}
