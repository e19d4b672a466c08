import { once } from "node:events";
import { describe, expect, test, vi } from "vitest";
import { pullRequestEvent } from "../support/action.ts";
import { type Fault, GitHub, refusal, sha } from "../support/github.ts";
import { fullMarks, halfMarks, publish, startPublishing } from "./publishing.ts";

// These tests mostly wait.
vi.setConfig({ maxConcurrency: 30 });

const badGateway: Fault = () => refusal(502, "Bad Gateway");
const spent = (seconds: number) => ({
  "x-ratelimit-remaining": "0",
  "x-ratelimit-reset": String(Math.floor(Date.now() / 1000) + seconds),
});
const storedBut =
  (fault: Fault): Fault =>
  (serve, response) => {
    serve();
    return fault(serve, response);
  };
const silence: Fault = () => undefined;
const reset: Fault = (_, response) => void response.destroy();
const brokenOff: Fault = (_, response) => {
  response.writeHead(200, { "content-type": "application/json", "content-length": 5000 });
  response.write("[", () => response.destroy());
  return undefined;
};
const count = (github: GitHub, operation: string) =>
  github.requests.filter((one) => one === operation).length;

function expectPublished(github: GitHub, run) {
  expect(github.comments).toMatchObject([{ body: expect.stringContaining("2/2") }]);
  expect(run).toMatchObject({
    code: 0,
    outputs: { score: "2", "comment-url": github.urlOf(github.comments[0]) },
  });
  expect(run.commands.map(({ name }) => name)).toEqual(["notice", "notice"]);
}

async function withComment() {
  const github = await GitHub.start();
  await publish(halfMarks, { github });
  github.requests = [];
  return github;
}

describe.concurrent("the one comment is still written after", () => {
  test.for([
    ["a POST that timed out but was stored", storedBut(silence), 1],
    ["a POST that failed but was stored", storedBut(badGateway), 1],
    ["a POST that was stored before the connection broke", storedBut(reset), 1],
    ["a POST that failed and was not stored", badGateway, 2],
  ] as const)("%s", async ([, fault, posts]) => {
    const github = await GitHub.start();
    github.inject("issues/create-comment", fault);
    expectPublished(github, await publish(fullMarks, { github }));
    expect(count(github, "issues/create-comment")).toBe(posts);
  });

  test("a POST that failed and turns up only after the next one", async () => {
    const github = await GitHub.start();
    let storeLate: () => unknown;
    const hold: Fault = (serve) => {
      storeLate = serve;
      return refusal(504, "Gateway Timeout");
    };
    github.inject("issues/create-comment", hold, (serve) => storeLate() && serve());
    expectPublished(github, await publish(fullMarks, { github }));
  });

  test.for([
    ["a 5xx on finding the pull request", "pulls/list", badGateway],
    ["a 5xx on asking who we are", "graphql", badGateway],
    ["a list of comments that breaks off", "issues/list-comments", brokenOff],
    ["a 5xx on the update", "issues/update-comment", () => refusal(503, "Service Unavailable")],
  ] as const)("%s", async ([, operation, fault]) => {
    const github = await withComment();
    github.inject(operation, fault);
    expectPublished(github, await publish(fullMarks, { github }));
    expect(count(github, operation)).toBe(2);
    expect(count(github, "issues/create-comment")).toBe(0);
  });

  test.for([
    [
      "a secondary rate limit",
      "issues/create-comment",
      () => refusal(403, "You have exceeded a secondary rate limit.", { "retry-after": "3" }),
    ],
    ["a 429", "pulls/list", () => refusal(429, "Too Many Requests", { "retry-after": "3", ...spent(3600) })],
    ["a spent rate limit", "issues/list-comments", () => refusal(403, "API rate limit exceeded", spent(3))],
    [
      "GraphQL's rate limit",
      "graphql",
      () => ({ status: 200, headers: spent(3), body: { errors: [{ message: "API rate limit exceeded" }] } }),
    ],
  ] as const)("%s, which it waits out", async ([, operation, limit]) => {
    const github = await GitHub.start();
    let liftedAt: number;
    const begin: Fault = () => {
      liftedAt = Date.now() + 2000;
      return limit();
    };
    github.inject(operation, begin, (serve) => (Date.now() < liftedAt ? refusal(401, "Too soon") : serve()));
    expectPublished(github, await publish(fullMarks, { github }));
    expect(github.requests).not.toContain("users/get-authenticated");
  });

  test("it was deleted, even in the middle of a run", async () => {
    const github = await withComment();
    github.inject("issues/update-comment", (serve) => github.comments.pop() && serve());
    expectPublished(github, await publish(fullMarks, { github }));
  });

  test("a newer run commented while this one waited to try again", async () => {
    const github = await withComment();
    github.inject("issues/update-comment", async () => {
      await publish(fullMarks, { github, commit: sha("c") });
      return refusal(502, "Bad Gateway");
    });
    await publish(halfMarks, { github, commit: sha("b") });
    expect(github.comments).toMatchObject([{ body: expect.stringContaining("`ccccccc`") }]);
  });
});

describe.concurrent("the grade stands, and the summary says what to change, with", () => {
  const inject =
    (...faults: Fault[]) =>
    (github: GitHub) =>
      github.inject("issues/create-comment", ...faults);
  const readOnly = { inputs: { token: "read-only-token" } };

  test.for([
    { with: "a GitHub that stays down", arrange: inject(...Array(9).fill(badGateway)), says: "kept failing" },
    {
      with: "an hour's rate limit",
      arrange: inject(() => refusal(403, "API rate limit exceeded", spent(3600))),
      says: "rate limit",
    },
    {
      with: "a refused comment",
      arrange: inject(() => refusal(422, "Validation Failed")),
      says: "Validation Failed",
    },
    { with: "a locked pull request", pull: { locked: true }, says: "Unlock" },
    { with: "a closed pull request", pull: { state: "closed" }, says: "Open or reopen", quietly: true },
    {
      with: "a tag",
      step: { event: { name: "push", ref: "refs/tags/v1" } },
      says: "at the commit `aaaaaaa`",
      quietly: true,
    },
    { with: "a read-only token", step: readOnly, says: "`pull-requests: write`" },
    {
      with: "a fork",
      step: { ...readOnly, event: pullRequestEvent(7, sha("a"), "student-002/exercise") },
      says: "`workflow_run`",
      quietly: true,
    },
    { with: "an expired token", step: { inputs: { token: "expired" } }, says: "has not expired" },
    { with: "no token", step: { inputs: { token: "" } }, says: "is empty" },
  ])("$with", async ({ arrange, pull, step, says, quietly }) => {
    const github = await GitHub.start();
    Object.assign(github.pulls[0], pull);
    arrange?.(github);
    const run = await publish(fullMarks, { github, ...step });
    expect(run).toMatchObject({ code: 0, outputs: { score: "2", percent: "100" } });
    expect(run.outputs).not.toHaveProperty("comment-url");
    expect(run.summary).toContain("2/2");
    expect(run.summary).toContain(says);
    expect(run.commands.map(({ name }) => name)).toEqual([
      "notice",
      "notice",
      ...(quietly ? [] : ["warning"]),
    ]);
    expect(github.comments).toEqual([]);
    expect(count(github, "issues/create-comment")).toBeLessThanOrEqual(4);
  });
});

test.concurrent("the grade is out before the first request, and cancelling ends a wait", async () => {
  const github = await GitHub.start();
  const step = startPublishing(halfMarks, { github });
  let writtenFirst: unknown;
  github.inject("pulls/list", (_, response) => {
    writtenFirst = step.written();
    once(response, "finish").then(() => step.child.kill("SIGINT"));
    return refusal(429, "Too Many Requests");
  });
  const run = await step.finished;
  expect(writtenFirst).toMatchObject({ outputs: { score: "1" }, summary: expect.stringContaining("1/2") });
  expect(run.code).toBe(130);
  expect(run.log).toContain("Points 1/2");
  expect(github.requests).toEqual(["pulls/list"]);
});
