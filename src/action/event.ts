import { context } from "@actions/github";
import { UsageError } from "../base/errors.ts";
import type { CheckedCommit } from "../github/pull-request.ts";

/** These events hand a write token and the secrets to a run that anyone with a fork can start. */
export function refusalOfEvent(runsCode: boolean): UsageError | undefined {
  if (context.eventName === "pull_request_target") {
    return new UsageError(
      "The checker does not run on `pull_request_target`, which would put a stranger's code beside the repository's secrets. Use `push` or `pull_request`.",
    );
  }
  if (context.eventName === "workflow_run" && runsCode) {
    return new UsageError(
      "On `workflow_run` the checker only publishes, since a stranger's code would run beside the repository's secrets. Grade on `pull_request`, and pass the result here as `report`.",
    );
  }
  return undefined;
}

export function readSubject(): CheckedCommit {
  const { repo: repository, payload, sha, ref } = context;
  const home = `${repository.owner}/${repository.repo}`;
  const own = { repository, run: context.runId || 0, commit: sha, isFork: false };
  if (payload.pull_request) {
    const { number, head } = payload.pull_request;
    return { ...own, commit: head?.sha ?? sha, pull: number, isFork: head?.repo?.full_name !== home };
  }
  if (payload.workflow_run) {
    // Its `pull_requests` is empty for a fork, so the branch has to lead there.
    const { id, head_sha, head_branch, head_repository: source } = payload.workflow_run;
    const branch = head_branch && source ? { home: source.full_name, name: head_branch } : undefined;
    return { repository, run: id, commit: head_sha, branch, isFork: source?.full_name !== home };
  }
  const name = /^refs\/heads\/(.+)/.exec(ref)?.[1];
  return { ...own, branch: name ? { home, name } : undefined };
}
