import type { Octokit } from "@octokit/rest";
import { type CommentState, markerStart, readMarker } from "./marker.ts";
import { type CheckedCommit, isHeadOf } from "./pull-request.ts";
import { outdatedIfGone, unlessTransient } from "./retry.ts";

/** The login that this token's comments bear. Only GraphQL tells it for an App's token, but a server may refuse that. */
export async function ownLogin(octokit: Octokit): Promise<string> {
  const answer = await octokit
    .graphql<{ viewer: { login: string } }>("{ viewer { login } }")
    .catch(unlessTransient);
  return answer?.viewer.login ?? (await octokit.users.getAuthenticated()).data.login;
}

export interface CommentRequest {
  subject: CheckedCommit;
  /** Identifies this exercise among the others in the repository. */
  exercise: string;
  /** The body, marker first, given what the comment holds now. `undefined` keeps the existing comment. */
  compose(last: CommentState | undefined): string | undefined;
}

export interface KeptComment {
  url: string;
  /** A newer run has commented already, and its feedback stays. */
  isSuperseded: boolean;
}

interface OwnComment {
  id: number;
  url: string;
  body: string;
  state?: CommentState;
}

/** One attempt at leaving exactly one current comment. Any number of runs may be making theirs. */
export async function keepComment(
  octokit: Octokit,
  pull: number,
  request: CommentRequest,
): Promise<KeptComment> {
  const { subject, exercise, compose } = request;
  const { repository } = subject;
  const thread = { ...repository, issue_number: pull };
  const login = (await ownLogin(octokit).catch(unlessTransient)) ?? "github-actions[bot]";

  function read({ id, html_url, body = "" }: { id: number; html_url: string; body?: string }): OwnComment {
    return { id, url: html_url, body, state: readMarker(exercise, body) };
  }

  async function listOwn(): Promise<OwnComment[]> {
    const all = await octokit.paginate(octokit.issues.listComments, { ...thread, per_page: 100 });
    return all
      .filter(({ user, body }) => user?.login === login && body?.startsWith(markerStart(exercise)))
      .map(read);
  }

  async function update({ id }: OwnComment, body: string): Promise<void> {
    await octokit.issues
      .updateComment({ ...repository, comment_id: id, body })
      .catch((error) => outdatedIfGone(error, "The comment was deleted while it was updated."));
  }

  /** Racing runs all keep the oldest comment and give it the newest feedback, so they agree. */
  async function settle(oldest: OwnComment, doubles: OwnComment[]): Promise<KeptComment> {
    const runOf = ({ state }: OwnComment): number => state?.run ?? 0;
    const newest = doubles.reduce((best, other) => (runOf(other) > runOf(best) ? other : best), oldest);
    // A run of the head commit always writes, or an edited run number could block all later updates.
    const isSuperseded = runOf(newest) > subject.run && !(await isHeadOf(octokit, subject, pull));
    const body = (isSuperseded ? undefined : compose(newest.state)) ?? newest.body;
    if (body.trim() !== oldest.body.trim()) await update(oldest, body);
    for (const { id } of doubles) {
      await octokit.issues.deleteComment({ ...repository, comment_id: id }).catch(unlessTransient);
    }
    return { url: oldest.url, isSuperseded };
  }

  const [oldest, ...doubles] = await listOwn();
  if (oldest) return settle(oldest, doubles);
  const { data } = await octokit.issues.createComment({ ...thread, body: compose(undefined) ?? "" });
  // Another run may have found no comment at the same moment. If this request fails, the next run removes the duplicate.
  const rivals = (await listOwn().catch(() => [])).filter(({ id }) => id !== data.id);
  const [first, ...later] = [read(data), ...rivals].sort((one, other) => one.id - other.id);
  return first && later.length > 0 ? settle(first, later) : { url: data.html_url, isSuperseded: false };
}
