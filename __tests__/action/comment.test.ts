import { describe, expect, test } from "vitest";
import { pullRequestEvent } from "../support/action.ts";
import { GitHub, refusal, repository, sha } from "../support/github.ts";
import { failed, fullMarks, halfMarks, passed, publish, reportOf } from "./publishing.ts";

const bodies = (github: GitHub) => github.comments.map(({ body }) => body);
const lineWith = (body: string, label: string) => body.split("\n").find((line) => line.includes(label));

describe.concurrent("one comment per exercise", () => {
  test("is updated in place, with what changed since the last graded commit", async () => {
    const github = await GitHub.start();
    const first = await publish(reportOf(failed("mean"), passed("median"), failed("mode")), { github });
    const [comment] = github.comments;
    expect(first.outputs["comment-url"]).toBe(github.urlOf(comment));
    expect(comment.body).toContain(`https://github.com/${repository.full}/commit/${sha("a")}`);
    expect(comment.body).not.toMatch(/Fixed|Newly broken/);

    const second = reportOf(passed("mean"), failed("median"), failed("mode"), passed("range"));
    await publish(second, { github, commit: sha("b"), run: 30_000_000_000 });
    const afterSecond = comment.body;
    expect(afterSecond).toContain("`bbbbbbb`");
    expect(lineWith(afterSecond, "Fixed")).toMatch(/\*\* mean$/);
    expect(lineWith(afterSecond, "Newly broken")).toMatch(/\*\* median$/);

    github.requests = [];
    await publish(second, { github, commit: sha("b"), run: 30_000_000_000 });
    expect(bodies(github)).toEqual([afterSecond]);
    expect(github.requests).not.toContain("issues/update-comment");

    await publish("", { github, commit: sha("b"), run: 30_000_000_000 });
    expect(bodies(github), "a repeated run that fails keeps the commit's grade").toEqual([afterSecond]);

    await publish("", { github, commit: sha("c"), run: 30_000_000_001 });
    expect(comment.body).toMatch(/Not checked.*not a mistake in your answers.*`ccccccc`/s);
    expect(comment.body).not.toContain("2/4");

    const last = reportOf(passed("mean"), failed("median"), passed("mode"), passed("range"));
    await publish(last, { github, commit: sha("d"), run: 30_000_000_002 });
    expect(lineWith(comment.body, "Fixed")).toMatch(/\*\* mode$/);
    expect(comment.body).not.toContain("Newly broken");
    expect(github.comments).toEqual([comment]);
  });

  test("for each folder and each manifest of a repository", async () => {
    const github = await GitHub.start();
    const exercises = [
      { path: "week 1" },
      { path: "week-2" },
      { path: "week-2", manifest: "week-2/extra.yml" },
    ];
    await Promise.all(exercises.map((inputs) => publish(halfMarks, { github, inputs })));
    await publish(fullMarks, { github, inputs: { path: "./week 1/", manifest: "week 1/exercise.yaml" } });
    expect(github.comments).toHaveLength(3);
    expect(bodies(github).filter((body) => body.includes("2/2"))).toEqual([
      expect.stringContaining("week 1"),
    ]);
  });

  test.for(["workflow-token", "app-token", "personal-token"])("is only ever our own: %s", async (token) => {
    const github = await GitHub.start();
    await publish(halfMarks, { github, inputs: { token } });
    const [{ body, login }] = github.comments.splice(0);
    github.addComment("student-001", body);
    github.addComment("other-app[bot]", body);
    github.addComment(login, `> ${body}`);
    github.addComment(login, `Earlier feedback:\n${body}`);
    for (let count = 0; count < 230; count++) github.addComment("student-001", "Thanks");
    const others = structuredClone(github.comments);
    github.addComment(login, body);

    await publish(fullMarks, { github, commit: sha("b"), inputs: { token } });
    expect(github.comments.slice(0, -1)).toEqual(others);
    expect(github.comments.at(-1).body).toContain("2/2");
  });

  test.for(["workflow-token", "personal-token"])("is found without GraphQL: %s", async (token) => {
    const github = await GitHub.start();
    await publish(halfMarks, { github, inputs: { token } });
    github.inject("graphql", () => refusal(404, "Not Found"));
    await publish(fullMarks, { github, inputs: { token } });
    expect(bodies(github)).toEqual([expect.stringContaining("2/2")]);
  });

  test.for(["older", "newer"])("survives a race to create it that the %s run wins", async (winner) => {
    const github = await GitHub.start();
    github.pulls[0].head = sha("b");
    const [arrived, stored] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    const newer = () => publish(fullMarks, { github, commit: sha("b"), run: 2 });
    const older = () => publish(halfMarks, { github, commit: sha("a"), run: 1 });
    github.inject(
      "issues/create-comment",
      (serve) => {
        arrived.resolve();
        return stored.promise.then(serve);
      },
      (serve) => {
        stored.resolve();
        return serve();
      },
    );
    const [slow, quick] = winner === "older" ? [newer, older] : [older, newer];
    const runs = await Promise.all([slow(), arrived.promise.then(quick)]);
    expect(github.requests.filter((one) => one === "issues/create-comment")).toHaveLength(2);
    expect(bodies(github)).toEqual([expect.stringMatching(/2\/2.*`bbbbbbb`/s)]);
    for (const { outputs } of runs) expect(outputs["comment-url"]).toBe(github.urlOf(github.comments[0]));
  });

  test("keeps a newer run's feedback, unless its state was tampered with", async () => {
    const github = await GitHub.start();
    github.pulls[0].head = sha("b");
    await publish(fullMarks, { github, commit: sha("b"), run: 2 });
    const [comment] = github.comments;
    const { body } = comment;
    const late = await publish(halfMarks, { github, commit: sha("a"), run: 1 });
    await publish("", { github, commit: sha("a"), run: 1 });
    expect(bodies(github)).toEqual([body]);
    expect(late).toMatchObject({ code: 1, outputs: { score: "1" } });
    expect(late.summary).toMatch(/1\/2.*A newer run/s);

    for (const forged of ["run=999999999999999", "run=@everyone"]) {
      comment.body = body.replace("run=2", forged);
      github.addComment(comment.login, body);
      await publish(halfMarks, { github, commit: sha("b"), run: 3 });
      expect(bodies(github)).toEqual([expect.stringMatching(/run=3 .*1\/2/s)]);
    }
  });

  test("fits with 3,000 failing checks", async () => {
    const github = await GitHub.start();
    const checks = Array.from({ length: 3000 }, (_, at) =>
      failed(`check ${at}`, { message: "é".repeat(400) }),
    );
    const { summary } = await publish(reportOf(...checks), { github });
    expect(bodies(github)).toEqual([expect.stringContaining("0/3000")]);
    expect(Buffer.byteLength(summary)).toBeLessThan(1024 ** 2);
  });
});

describe.concurrent("the pull request", () => {
  const pulls = [
    { number: 2, state: "closed" as const },
    { number: 3 },
    { number: 4, base: "release" },
    { number: 5, branch: "try/über", base: "main", head: sha("e") },
    { number: 6, from: "student-002/exercise", base: "main" },
    // An organisation may hold many forks of one repository, and all have the same label.
    { number: 7, from: "course/exercise-student-002", base: "main" },
    { number: 8, from: "course/exercise-student-003", base: "main" },
    { number: 9, from: null },
    ...Array.from({ length: 120 }, (_, at) => ({ number: 10 + at, branch: `topic-${at}`, base: "main" })),
  ];
  const afterRunIn = (full_name: string) => {
    const head_repository = { full_name, owner: { login: full_name.split("/")[0] } };
    const workflow_run = { id: 77, head_sha: sha("e"), head_branch: "main", head_repository };
    return { name: "workflow_run", payload: { workflow_run } };
  };

  test.for([
    ["of a push is the open one into `feedback`", 3, { name: "push" }, sha("e")],
    ["of another branch", 5, { name: "workflow_dispatch", ref: "refs/heads/try/über" }, sha("e")],
    ["of a tag is the one at its commit", 5, { name: "push", ref: "refs/tags/submit/1" }, sha("e")],
    ["of its own event names the head, not the merge", 4, pullRequestEvent(4, sha("e")), sha("f")],
    ["of its own event may be closed", 2, pullRequestEvent(2, sha("e")), sha("f")],
    ["of a fork's workflow run", 6, afterRunIn("student-002/exercise"), sha("f")],
    ["of a fork among others of one owner", 7, afterRunIn("course/exercise-student-002"), sha("f")],
  ] as const)("%s", async ([, pull, event, commit]) => {
    const github = Object.assign(await GitHub.start(), { pulls });
    await publish(fullMarks, { github, event, commit });
    expect(github.comments).toMatchObject([{ pull, body: expect.stringContaining("`eeeeeee`") }]);
    expect(github.comments[0].body).not.toContain("fffffff");
  });

  test("of a fork is led to the log of the run that left no report", async () => {
    const github = Object.assign(await GitHub.start(), { pulls });
    await publish("", { github, event: afterRunIn("student-002/exercise") });
    expect(bodies(github)).toEqual([expect.stringContaining(`${repository.full}/actions/runs/77)`)]);
  });

  test("may be on an Enterprise server", async () => {
    const github = await GitHub.start({ enterprise: true });
    const report = reportOf(failed("mean", { place: { file: "answers.py", line: 3 } }));
    await publish(report, { github, inputs: { path: "week 1" } });
    const link = `https://git.example.edu/${repository.full}/blob/${sha("a")}/week%201/answers.py#L3`;
    expect(bodies(github)).toEqual([expect.stringContaining(link)]);
  });
});
