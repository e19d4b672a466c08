// A GitHub on the loopback interface, with one repository. It pages its lists, refuses what the real
// one refuses, and holds every REST request against GitHub's API description.
import type { IncomingMessage, ServerResponse } from "node:http";
import { describedRequest } from "./api-description.ts";
import { serve } from "./loopback.ts";

export const repository = {
  owner: "course",
  name: "exercise-student-001",
  full: "course/exercise-student-001",
};

/** A commit's hash, from one digit: `sha("a")`. */
export const sha = (digit: string) => digit.repeat(40);

/** By token. An installation's token belongs to a `[bot]`. */
const accounts = {
  "workflow-token": { login: "github-actions[bot]", writes: true },
  "contents-token": { login: "github-actions[bot]", writes: true, pushes: true },
  "read-only-token": { login: "github-actions[bot]", writes: false },
  "app-token": { login: "course-app[bot]", writes: true },
  "personal-token": { login: "instructor-001", writes: true },
};

export interface Pull {
  number: number;
  branch?: string;
  /** The repository of the branch, as `owner/name`; `null` once that is deleted. */
  from?: string | null;
  base?: string;
  head?: string;
  state?: "open" | "closed";
  locked?: boolean;
}

interface Answer {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

/** Replaces one answer. `serve()` does what GitHub would have done; no answer leaves `response` to you. */
export type Fault = (
  serve: () => Answer,
  response: ServerResponse,
) => Answer | undefined | Promise<Answer | undefined>;

export const refusal = (status: number, message: string, headers = {}): Answer => {
  return { status, headers, body: { message, documentation_url: "https://docs.github.com/rest" } };
};

export class GitHub {
  serverUrl = "https://github.com";
  apiUrl = "";
  pulls: Pull[] = [{ number: 7 }];
  /** The default branch's commits, newest first. */
  history = [sha("a"), sha("1")];
  /** The other branches, and their commits. */
  branches: Record<string, string> = {};
  /** The repository's setting, which GitHub has off by default. */
  actionsMayOpenPulls = true;
  comments: { id: number; pull: number; login: string; body: string }[] = [];
  /** The operation of each request, such as `issues/create-comment` or `graphql`. */
  requests: string[] = [];
  /** Requests that GitHub's description does not allow. */
  violations: string[] = [];
  #faults: { operation: string; fault: Fault }[] = [];
  #lastId = 5_000_000_000;

  /** With Classroom's Feedback pull request, as number 7. */
  static async start({ enterprise = false } = {}) {
    const github = new GitHub();
    const origin = await serve((...exchange) => github.#handle(...exchange));
    github.apiUrl = enterprise ? `${origin}/api/v3` : origin;
    if (enterprise) github.serverUrl = "https://git.example.edu";
    return github;
  }

  /** Each fault meets one later request for this operation, in order. */
  inject(operation: string, ...faults: Fault[]) {
    this.#faults.push(...faults.map((fault) => ({ operation, fault })));
  }

  addComment(login: string, body: string, pull = 7) {
    const comment = { id: ++this.#lastId, pull, login, body };
    this.comments.push(comment);
    return comment;
  }

  urlOf({ id, pull }) {
    return `${this.serverUrl}/${repository.full}/pull/${pull}#issuecomment-${id}`;
  }

  #comment = (comment) => {
    return {
      id: comment.id,
      body: comment.body,
      html_url: this.urlOf(comment),
      user: { login: comment.login },
    };
  };

  #pull = ({ number, branch = "main", from = repository.full, base = "feedback", ...rest }: Pull) => {
    const { head = sha("0"), state = "open", locked = false } = rest;
    const [label, repo] = [`${from?.split("/")[0] ?? "unknown"}:${branch}`, from && { full_name: from }];
    return {
      number,
      state,
      locked,
      base: { ref: base },
      head: { ref: branch, sha: head, label, repo },
    };
  };

  #page(items: unknown[], url: URL, { page = 1, per_page = 30 }): Answer {
    const size = Math.min(per_page, 100);
    const next = new URL(`${this.apiUrl}${url.pathname}${url.search}`);
    next.searchParams.set("page", String(page + 1));
    const headers = items.length > page * size ? { link: `<${next}>; rel="next"` } : {};
    return { status: 200, headers, body: items.slice((page - 1) * size, page * size) };
  }

  #createBranch({ ref, sha }): Answer {
    const name = ref.replace("refs/heads/", "");
    if (name in this.branches) return refusal(422, "Reference already exists");
    this.branches[name] = sha;
    return { status: 201, body: { ref } };
  }

  #createPull({ base, head }): Answer {
    const invalid = (message) => ({
      status: 422,
      body: { message: "Validation Failed", errors: [{ resource: "PullRequest", code: "custom", message }] },
    });
    if (!this.actionsMayOpenPulls)
      return refusal(403, "GitHub Actions is not permitted to create or approve pull requests.");
    if (!(base in this.branches)) return refusal(422, "Validation Failed");
    if (this.branches[base] === this.history[0]) return invalid(`No commits between ${base} and ${head}`);
    if (this.pulls.some((pull) => pull.base === base && pull.state !== "closed"))
      return invalid(`A pull request already exists for ${repository.owner}:${head}.`);
    const pull = { number: this.pulls.length + 1, base, branch: head, head: this.history[0] };
    this.pulls.push(pull);
    return { status: 201, body: this.#pull(pull) };
  }

  #rest(operation: string, parameters, url: URL, sent, account): Answer {
    const notFound = refusal(404, "Not Found");
    const forbidden = refusal(403, "Resource not accessible by integration");
    if (operation === "users/get-authenticated")
      return account.login.endsWith("[bot]") ? forbidden : { status: 200, body: { login: account.login } };
    if (`${parameters.owner}/${parameters.repo}` !== repository.full) return notFound;
    if (operation === "repos/get") return { status: 200, body: { default_branch: "main" } };
    if (operation === "repos/list-commits") {
      const commits = this.history.map((sha, at) => ({ sha, parents: this.history.slice(at + 1, at + 2) }));
      return this.#page(commits, url, parameters);
    }
    if (operation === "git/list-matching-refs") {
      const names = Object.keys(this.branches).filter((name) => `heads/${name}`.startsWith(parameters.ref));
      return { status: 200, body: names.map((name) => ({ ref: `refs/heads/${name}` })) };
    }
    if (operation === "git/create-ref") return account.pushes ? this.#createBranch(sent) : forbidden;
    if (operation === "pulls/create") return account.writes ? this.#createPull(sent) : forbidden;
    if (operation === "pulls/list") {
      const { state = "open", head, base } = parameters;
      const pulls = this.pulls
        .map(this.#pull)
        .filter((pull) => (state === "all" || pull.state === state) && (!base || pull.base.ref === base));
      // The filter has been seen to miss a fork that has another name than its parent.
      const isFound = ({ label, repo }) => label === head && repo?.full_name.endsWith(`/${repository.name}`);
      const fitting = pulls.filter((pull) => !head?.includes(":") || isFound(pull.head));
      return this.#page(fitting.toReversed(), url, parameters);
    }

    const comment = this.comments.find(({ id }) => id === parameters.comment_id);
    const number = parameters.issue_number ?? parameters.pull_number ?? comment?.pull;
    const pull = this.pulls.find((one) => one.number === number);
    if (!pull) return notFound;
    if (operation === "pulls/get") return { status: 200, body: this.#pull(pull) };
    if (operation === "issues/list-comments")
      return this.#page(
        this.comments.filter((one) => one.pull === number).map(this.#comment),
        url,
        parameters,
      );

    // A token that may write may also edit and delete the comments of others.
    if (!account.writes) return forbidden;
    if (operation === "issues/delete-comment") {
      this.comments = this.comments.filter((one) => one !== comment);
      return { status: 204 };
    }
    if (!sent.body.trim() || sent.body.length > 65_536) return refusal(422, "Validation Failed");
    if (operation === "issues/update-comment")
      return { status: 200, body: this.#comment(Object.assign(comment, { body: sent.body })) };
    if (operation !== "issues/create-comment") throw new Error(`${operation} is not served here`);
    if (pull.locked) return refusal(403, "Unable to create comment because issue is locked.");
    return { status: 201, body: this.#comment(this.addComment(account.login, sent.body, number)) };
  }

  #route(request: IncomingMessage, sent): [string, (account) => Answer] {
    const prefix = new URL(this.apiUrl).pathname.replace(/\/$/, "");
    if (request.url === `${prefix.replace("/v3", "")}/graphql`) {
      if (sent.query.replace(/\s/g, "") !== "{viewer{login}}") throw new Error(`Unknown query ${sent.query}`);
      return ["graphql", ({ login }) => ({ status: 200, body: { data: { viewer: { login } } } })];
    }
    if (!request.url.startsWith(`${prefix}/`)) throw new Error(`${request.url} is outside ${prefix}`);
    const url = new URL(request.url.slice(prefix.length), this.apiUrl);
    const { operation, parameters } = describedRequest(request.method, url, sent);
    return [operation, (account) => this.#rest(operation, parameters, url, sent, account)];
  }

  async #handle(request: IncomingMessage, bytes: Buffer, response: ServerResponse) {
    let answer: Answer | undefined;
    try {
      if (!request.headers["user-agent"]) throw new Error("GitHub requires a User-Agent");
      const [operation, perform] = this.#route(request, bytes.length ? JSON.parse(String(bytes)) : undefined);
      const account = accounts[request.headers.authorization?.replace(/^(token|bearer) /i, "")];
      const serve = () => (account ? perform(account) : refusal(401, "Bad credentials"));
      this.requests.push(operation);
      const at = this.#faults.findIndex((one) => one.operation === operation);
      answer = at < 0 ? serve() : await this.#faults.splice(at, 1)[0].fault(serve, response);
    } catch (error) {
      this.violations.push(error.message);
      answer = refusal(400, error.message);
    }
    if (!answer) return;
    response.writeHead(answer.status, {
      "content-type": "application/json; charset=utf-8",
      ...answer.headers,
    });
    response.end(JSON.stringify(answer.body));
  }
}
