import { readdirSync } from "node:fs";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { gradeMarker } from "../../src/cohort/return/posts.ts";
import { nextWriteTime } from "../../src/github/pace.ts";
import { runCli, startCli } from "../support/cli.ts";
import { folderWith, writeFiles } from "../support/files.ts";
import { refusal } from "../support/github.ts";
import { serve } from "../support/loopback.ts";
import { Organisation } from "../support/organisation.ts";
import { grade, read } from "./grading.ts";
import { repositoriesIn } from "./repositories.ts";

const MARKS = "student,task,points,comment\n";
const marked = ["ann", "cy", "open", "away", "twin-1", "twin-2", "red"].map(
  (student) => `${student},essay,2,Clear`,
);
const cwd = folderWith({
  "exercise/exercise.yml": {
    version: 1,
    title: "Rain",
    diagnosis: "off",
    tasks: [
      {
        id: "code",
        file: "work.py",
        checks: [
          { eval: "a", expect: { equals: 1 } },
          { eval: "a * 77", hidden: true, expect: { equals: 77 } },
        ],
      },
      { id: "essay", file: "work.py", checks: [{ manual: {}, points: 3 }] },
    ],
  },
  "roster.csv": `student,group\n${["ann", "cy", "open", "away", "twin-1", "twin-2", "unread", "gone"].join(",\n")},\nbo,red\nbea,red\n`,
  "marks.csv": `${MARKS}${marked.join("\n")}\nbea,essay,0,Bea wrote nothing\n`,
});
let github: Organisation;
const settings = (token = "teacher-token") => ({
  cwd,
  env: { GITHUB_API_URL: github.apiUrl, GITHUB_TOKEN: token },
});
const QUICKLY = ["return", "results", "--yes", "--no-pacing"];
const giveBack = (...more) => runCli([...QUICKLY, ...more], settings());
const regrade = () => grade(cwd, "results", "--roster", "roster.csv", "--marks", "marks.csv");
const counts = () => ["ann", "cy", "red"].map((name) => github.postsIn(`lab-${name}`).length);

beforeAll(async () => {
  const { git, commit } = repositoriesIn(cwd);
  for (const name of ["ann", "cy", "open", "away", "twin-1", "twin-2", "unread", "red"]) {
    commit(`lab-${name}`, "01", { "work.py": `a = ${name === "cy" ? 2 : 1}  # ${name}` });
    // No command here fetches or pushes, so these addresses are only read.
    const host = name === "away" ? "git.example.invalid" : "github.com";
    git(`lab-${name}`, [
      "remote",
      "add",
      "origin",
      `https://${host}/course/lab-${name.replace(/-\d/, "")}.git`,
    ]);
  }
  expect((await regrade()).stdout).toContain("Graded");
});

beforeEach(async () => {
  github = await Organisation.start();
  for (const name of ["ann", "red", "away", "twin", "unread"]) github.add(`lab-${name}`);
  github.add("lab-cy", { hasPull: false });
  github.add("lab-open", { visibility: "public" });
});
afterEach(() => expect(github.violations).toEqual([]));

test("each grade goes to its own repository, a second apart, and the others are named with the reason", async () => {
  const own = github.comment(
    "lab-ann",
    "github-actions[bot]",
    "<!-- exercise-checker 0123456789 v1 -->\nfeedback",
  );
  const { code, stdout, stderr } = await runCli(["return", "results", "--yes"], settings());
  expect(code).toBe(0);
  expect(github.postsIn("lab-ann")).toEqual([own.body, expect.stringMatching(/4\/5 points[\s\S]*Clear/)]);
  const [issue] = github.repositories.get("course/lab-cy").issues;
  expect(issue).toMatchObject({ title: "Your grade for Rain", body: expect.stringContaining("2/5 points") });
  expect(issue.body).not.toMatch(/\b(77|154)\b(?! ms)/);
  expect(github.postsIn("lab-red")).toEqual([expect.stringContaining("4/5 points")]);
  expect(github.postsIn("lab-red")[0]).not.toMatch(/bea/i);
  expect(["open", "away", "twin", "unread"].flatMap((name) => github.postsIn(`lab-${name}`))).toEqual([]);
  for (const line of [
    /bea.feedback.html/,
    /open: .* not private/,
    /away: .*git.example.invalid/,
    /twin-1, twin-2: .*someone else/,
    /unread: Not all/,
    /gone: Absent/,
  ])
    expect(stdout).toMatch(line);
  const times = github.writes.map(({ at }) => at);
  expect(times.slice(1).filter((at, index) => at - times[index] < 990)).toEqual([]);
  const files = readdirSync(`${cwd}/results`, { recursive: true, withFileTypes: true }).filter((each) =>
    each.isFile(),
  );
  expect(
    [stdout, stderr, ...files.map(({ parentPath, name }) => read(parentPath, name))].join(),
  ).not.toContain("teacher-token");
});

test("a grade is posted in the language that its results name", async () => {
  const stored = read(cwd, "results/results.jsonl").replace('"conditions":{', '$&"language":"es",');
  writeFiles(cwd, { "spanish/results.jsonl": stored });
  await runCli(["return", "spanish", "--yes", "--no-pacing"], settings());
  const [issue] = github.repositories.get("course/lab-cy").issues;
  expect(issue).toMatchObject({
    title: "Tu calificación de Rain",
    body: expect.stringContaining("2/5 puntos"),
  });
});

test("nothing is posted without consent, in a dry run, or with a bad token", async () => {
  const unasked = await runCli(["return", "results"], settings());
  expect([unasked.code, unasked.stderr]).toEqual([2, expect.stringContaining("--yes")]);
  expect((await runCli(["return", "results", "--dry-run"], settings())).stdout).toMatch(
    /ann → course\/lab-ann[\s\S]*Would post 3/,
  );
  const refused = await runCli(QUICKLY, settings("wrong"));
  expect([refused.code, refused.stderr]).toEqual([2, expect.stringContaining("does not accept the token")]);
  expect(github.writes).toEqual([]);
});

test("nothing is posted twice after a kill, a lost answer, a rate limit or a second run", async () => {
  // The grade lands on the second page of comments, in a repository that has got another name.
  for (let count = 0; count < 100; count++) github.comment("lab-red", "bo", "Thanks");
  github.repositories.set("course/reds", github.repositories.get("course/lab-red"));
  github.renamed.set("lab-red", "reds");
  const { child, finished } = startCli(QUICKLY, settings());
  github.inject("issues/create-comment", (perform) => void (perform() && child.kill("SIGTERM")));
  expect((await finished).stdout).toMatch(/cy, open: Not tried/);
  github.inject("issues/create-comment", () =>
    refusal(403, "You have exceeded a secondary rate limit.", { "retry-after": "0" }),
  );
  github.inject("issues/create", (perform, response) => void (perform() && response.destroy()));
  expect((await giveBack()).code).toBe(0);
  expect((await giveBack()).stdout).toContain("Posted 0 and edited 0. Up to date: 3.");
  const other = await runCli(QUICKLY, settings("assistant-token"));
  expect([other.code, other.stdout]).toEqual([
    3,
    expect.stringContaining("instructor-001 has posted this grade before"),
  ]);
  expect(counts()).toEqual([1, 1, 101]);
});

test("a student's imitation is not the grade, and the token follows no link to another server", async () => {
  const reached = [];
  const elsewhere = await serve((request, _, response) => reached.push(request.url) && response.end("[]"));
  github.inject("pulls/list", (perform) => ({
    ...perform(),
    headers: { link: `<${elsewhere}/more>; rel="next"` },
  }));
  const { exercise } = JSON.parse(read(cwd, "results/returned.json"));
  const imitation = github.comment("lab-ann", "ann", `<!-- exercise-checker-grade ${exercise} -->\n5/5`).body;
  await giveBack();
  expect(reached).toEqual([]);
  expect(github.postsIn("lab-ann")).toEqual([imitation, expect.stringContaining("4/5")]);
});

test("a regrade under another title edits the posts, the issue too once a pull request exists", async () => {
  await giveBack();
  github.repositories
    .get("course/lab-cy")
    .pulls.push({ number: 1, state: "open", base: { ref: "feedback" } });
  const manifest = read(cwd, "exercise/exercise.yml").replace("Rain", "Rainfall");
  writeFiles(cwd, {
    "exercise/exercise.yml": manifest,
    "marks.csv": read(cwd, "marks.csv").replace("cy,essay,2", "cy,essay,3"),
  });
  await regrade();
  await giveBack("--allow-public");
  expect(github.postsIn("lab-cy")).toEqual([expect.stringContaining("3/5 points")]);
  expect([...counts(), github.postsIn("lab-open").length]).toEqual([1, 1, 1, 1]);
});

test("another exercise that is graded into the same folder gets a post of its own", () => {
  const out = folderWith();
  const markerOf = (title, path, file = "work.py") =>
    gradeMarker({ title, conditions: { path }, tasks: [{ id: "q1", file }] } as never, out, true);
  const first = markerOf("Rain", "week-1");
  expect(markerOf("Rainfall", "week-1")).toBe(first);
  expect(new Set([first, markerOf("Rain", "week-2"), markerOf("Rain", "week-2", "next.py")]).size).toBe(3);
});

test("a thousand posts stay within 80 a minute and 500 an hour", () => {
  const times = [];
  for (let now = 0; times.length < 1000; now += 50) {
    now = Math.max(now, nextWriteTime(times));
    times.push(now);
  }
  const mostWithin = (ms) =>
    Math.max(...times.map((start) => times.filter((at) => at >= start && at < start + ms).length));
  expect([mostWithin(60_000), mostWithin(3_600_000)]).toEqual([60, 480]);
});
