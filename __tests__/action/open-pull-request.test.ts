import { describe, expect, test } from "vitest";
import { GitHub, refusal, sha } from "../support/github.ts";
import { fullMarks, halfMarks, publish } from "./publishing.ts";

const inputs = { "open-pull-request": true, token: "contents-token" };

async function withoutPullRequest(changes = {}) {
  return Object.assign(await GitHub.start(), { pulls: [] }, changes);
}

describe.concurrent("open-pull-request", () => {
  test("opens the Feedback pull request once, from the first commit", async () => {
    const history = Array.from({ length: 150 }, (_, index) => String(index).padStart(40, "b"));
    const github = await withoutPullRequest({ history, branches: { "feedback-old": sha("9") } });
    await Promise.all([publish(halfMarks, { github, inputs }), publish(halfMarks, { github, inputs })]);
    await publish(fullMarks, { github, inputs });
    expect(github.branches.feedback).toBe(history.at(-1));
    expect(github.pulls).toMatchObject([{ base: "feedback", branch: "main" }]);
    expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining("2/2")]);

    github.pulls[0].state = "closed";
    const { summary } = await publish(fullMarks, { github, inputs });
    expect(github.pulls).toHaveLength(1);
    expect(summary).toContain("is closed");
  });

  test("waits for the first push after the template's own commit", async () => {
    const github = await withoutPullRequest({ history: [sha("a")] });
    const first = await publish(fullMarks, { github, inputs });
    expect(first.summary).toContain("opens on the next push");
    expect(first.commands.filter(({ name }) => name === "warning")).toEqual([]);
    github.history.unshift(sha("b"));
    await publish(fullMarks, { github, inputs, commit: sha("b") });
    expect(github.comments).toHaveLength(1);
  });

  test("does not open a second one when GitHub stored the first but failed to answer", async () => {
    const github = await withoutPullRequest();
    github.inject("pulls/create", (serve) => serve() && refusal(502, "Bad Gateway"));
    await publish(fullMarks, { github, inputs });
    expect([github.pulls.length, github.comments.length]).toEqual([1, 1]);
  });

  test.for([
    [{}, { inputs: { token: "contents-token" } }, "there is no open pull request"],
    [{}, { inputs, event: { name: "push", ref: "refs/heads/try" } }, "there is no open pull request"],
    [{}, { inputs: { ...inputs, token: "workflow-token" } }, "`contents: write`"],
    [
      { branches: { feedback: sha("1") } },
      { inputs: { ...inputs, token: "read-only-token" } },
      "`pull-requests: write`",
    ],
    [{ actionsMayOpenPulls: false }, { inputs }, "Allow GitHub Actions to create and approve pull requests"],
  ])("opens none, keeps the grade and says why: %j %j", async ([changes, step, words]) => {
    const github = await withoutPullRequest(changes);
    const { code, summary } = await publish(fullMarks, { github, ...step });
    expect([code, github.pulls]).toEqual([0, []]);
    expect(summary).toContain(words);
  });
});
