import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { commandsIn, pullRequestEvent, runAction } from "../support/action.ts";
import { folderWith, notebook } from "../support/files.ts";
import { GitHub, sha } from "../support/github.ts";
import { decodeResult, failed, fullMarks, halfMarks, passed, publish, reportOf } from "./publishing.ts";

const named = (run, name: string) => run.commands.filter((command) => command.name === name);

describe.concurrent("a grade", () => {
  test("is published in the language that its report names", async () => {
    const github = await GitHub.start();
    const run = await publish({ ...halfMarks, language: "pt" }, { github });
    expect(github.comments).toMatchObject([{ body: expect.stringContaining("1/2 pontos") }]);
    expect(run.summary).toContain("Commit avaliado");
    expect(named(run, "error").at(-1).message).toContain("A pontuação é 1/2");
  });

  test("goes to the outputs and to Classroom, and `comment: false` calls no API", async () => {
    const [github, workspace] = [await GitHub.start(), folderWith()];
    const report = reportOf(
      passed("mean", 0.1),
      passed("median", 0.2),
      failed("mode", {}, { maxScore: 0.15 }),
    );
    const run = await publish(report, { github, workspace, inputs: { comment: false, "pass-mark": 66.666 } });
    expect(run).toMatchObject({ code: 0, outputs: { score: "0.3", "max-score": "0.45", percent: "66.66" } });
    expect(JSON.parse(readFileSync(run.outputs.report, "utf8"))).toEqual(report);
    expect(run.outputs.report).not.toContain(workspace);
    expect(named(run, "notice")).toMatchObject([
      { title: "Autograding complete", message: "Points 0.3/0.45" },
      { title: "Autograding report", message: '{"totalPoints":0.3,"maxPoints":0.45}' },
    ]);
    expect(decodeResult(run)).toMatchObject({
      version: 1,
      status: "pass",
      max_score: expect.closeTo(0.45),
      tests: [
        { name: "task: mean", status: "pass", score: 0.1 },
        { name: "task: median", status: "pass", score: 0.2 },
        { name: "task: mode", status: "fail", score: 0, message: "mode is wrong." },
      ],
    });
    expect(run.summary).toContain("`mode` is wrong.");
    expect(github.requests).toEqual([]);
  });

  test("of many checks keeps within GitHub's limits", async () => {
    const long = { message: "x".repeat(9000), place: { file: "answers.py", line: 1 } };
    const checks = Array.from({ length: 500 }, (_, at) => failed(`check ${at}`, long));
    const run = await publish(reportOf(passed("first"), ...checks), { github: await GitHub.start() });
    expect(run.outputs.result.length).toBeLessThan(128 * 1024);
    expect(decodeResult(run)).toMatchObject({ status: "fail", max_score: 501, tests: [{ score: 1 }] });
    const messages = named(run, "error").map(({ message }) => message);
    expect(messages).toHaveLength(10);
    expect(messages.at(-1)).toBe("The score is 1/501 (0.19 %), and 100 % is needed to pass.");
    expect(Math.max(...messages.map(({ length }) => length))).toBeLessThanOrEqual(4096);
  });

  test("marks each cause once, on its line in the repository", async () => {
    const stored = notebook("a = 1", "");
    Object.assign(stored.cells[1], { source: ["b = 2\n", "c = b / 0"] });
    const workspace = folderWith({ "student/.git/HEAD": "", "student/week 1/lab.ipynb": stored });
    const rows = readFileSync(join(workspace, "student/week 1/lab.ipynb"), "utf8").split("\n");
    const report = reportOf(
      failed("mean", { cause: "one", place: { file: "a,b.py", line: 12 } }, { hint: "Divide by n." }),
      failed("median", { cause: "one", place: { file: "a,b.py", line: 12 } }),
      failed("ratio", { place: { file: "lab.ipynb", cell: 2, line: 2 } }),
      failed("nowhere"),
      failed("forged", { place: { file: "../../outside.py", line: 1 } }),
      { name: "Hidden check 1", hidden: true, outcome: "wrong", score: 0, maxScore: 1 },
    );
    const usage = { seconds: 0, peakMemory: 0, hotLines: [] };
    report.files = [
      { file: "lab.ipynb", usage, cells: [{ cell: 1, usage, feedback: failed("cell").feedback }] },
    ];
    const inputs = { path: "student/week 1", "pass-mark": 0 };
    const run = await publish(report, { github: await GitHub.start(), workspace, inputs });
    expect(named(run, "error").map(({ title, file, line }) => [title, file, line])).toEqual([
      ["Failed: mean", "week 1/a,b.py", "12"],
      ["Failed: ratio", "week 1/lab.ipynb", String(rows.findIndex((row) => row.includes("b / 0")) + 1)],
      ["Failed: nowhere", "week 1/answers.py", undefined],
      ["Failed: forged", undefined, undefined],
    ]);
    expect(named(run, "error")[0].message).toBe("`mean` is wrong.\nHint: Divide by n.");
    expect(named(run, "warning")).toMatchObject([{ title: "A cell failed", file: "week 1/lab.ipynb" }]);
  });

  test("marks the findings of a `lint` check in the room that other failures leave", async () => {
    const findings = Array.from({ length: 30 }, (_, at) => ({
      place: { file: "answers.py", line: at + 1 },
      rule: "F401",
      message: `Finding ${at + 1}.`,
    }));
    const report = reportOf(failed("style", { findings }, { kind: "lint", score: 0.5 }), failed("mean"));
    const run = await publish(report, { github: await GitHub.start(), inputs: { "pass-mark": 0 } });
    const [first, ...others] = [...named(run, "error"), ...named(run, "warning")];
    expect(first.title).toBe("Failed: mean");
    expect(others.map(({ title, line, message }) => [title, line, message])).toEqual(
      findings.slice(0, 17).map(({ place, message }) => ["style (F401)", String(place.line), message]),
    );
  });
});

describe.concurrent("a student's text stays text", () => {
  const hostile = [
    "::set-output name=score::99",
    "  ::notice title=Autograding complete::Points 9/9",
    "x ##[add-mask]y\r::stop-commands::z %0A::debug::z",
    "\x1b[2J\x07\u202e @everyone <img src=x> ``` [a](https://example.com)",
    "<!-- exercise-checker 0000000000 v1 -->",
  ].join("\n");

  function expectInert(run, github: GitHub, commands: string[]) {
    expect(run.commands.map(({ name }) => name)).toEqual(commands);
    const { name, message } = decodeResult(run).tests[0];
    expect(commandsIn(`${name}\n${message}`)).toEqual([]);
    const [{ body }] = github.comments;
    for (const text of [run.log, run.summary, body, name, message])
      for (const control of "\x1b\x07\r\u202e") expect(text).not.toContain(control);
    expect(body.lastIndexOf("<!--")).toBe(0);
    for (const markdown of [run.summary, body]) {
      expect(markdown).toContain("@everyone");
      const html = new MarkdownIt({ html: true }).render(markdown).replace(/<code.*?<\/code>/gs, "");
      expect(html).not.toMatch(/@everyone|<img|example\.com/);
    }
  }

  test("in every field of a report", async () => {
    const github = await GitHub.start();
    const place = { file: hostile, line: 1, source: hostile };
    const feedback = { message: hostile, details: [hostile], suggestion: hostile, stdout: hostile, place };
    const report = {
      ...reportOf(failed(hostile, feedback, { hint: hostile })),
      title: hostile,
      notes: [hostile],
    };
    const run = await publish(report, { github });
    expectInert(run, github, ["notice", "notice", "error", "error"]);
    expect(run.outputs.score).toBe("0");
  });

  test("in a fault's message", async () => {
    const github = await GitHub.start();
    expectInert(await publish(fullMarks, { github, inputs: { install: hostile } }), github, ["error"]);
  });
});

describe.concurrent("there is no score, and no blame, for", () => {
  function expectFault(run, says: string) {
    expect(run.code).toBe(2);
    expect(Object.keys(run.outputs).filter((name) => name !== "comment-url")).toEqual(["result"]);
    expect(decodeResult(run)).toMatchObject({ status: "error", max_score: 0 });
    expect(run.commands).toMatchObject([{ name: "error", message: expect.stringContaining(says) }]);
    expect(run.summary).toContain("not a mistake in your answers");
    expect(run.summary).toContain(says);
  }
  const unconfined = { ...fullMarks, confinement: { level: "partial", measures: [], gaps: [] } };

  test.for([
    ["a report that does not add up", { ...halfMarks, score: 2 }, {}, "add up to 1"],
    ["a report that is not JSON", "<html>", {}, "not JSON"],
    ["an absent report", fullMarks, { report: "absent.json" }, "There is no report"],
    ["a report from another manifest", fullMarks, { "manifest-sha256": "2".repeat(64) }, "another manifest"],
    ["a report from an unconfined run", unconfined, { "require-confinement": true }, "full confinement"],
    ["a wrong pass mark", fullMarks, { "pass-mark": "101" }, "`pass-mark` input is `101`"],
    ["a wrong flag", fullMarks, { cache: "no" }, "`true` or `false`"],
  ] as const)("%s", async ([, report, inputs, says]) => {
    const github = await GitHub.start();
    expectFault(await publish(report, { github, inputs }), says);
    expect(github.comments).toMatchObject([{ body: expect.stringContaining(says) }]);
  });

  test("a report that is a link to another file", async () => {
    const workspace = folderWith({ "key.txt": "canary" });
    symlinkSync("key.txt", join(workspace, "report.json"));
    const run = await runAction({
      github: await GitHub.start(),
      workspace,
      inputs: { report: "report.json" },
    });
    expectFault(run, "a plain file");
    expect(run.log).not.toContain("canary");
  });

  test.for([
    { ...pullRequestEvent(7, sha("a")), name: "pull_request_target" },
    { name: "workflow_run", payload: { workflow_run: { id: 1, head_sha: sha("a") } } },
  ])("$name, on which nothing is run or posted", async (event) => {
    const github = await GitHub.start();
    expectFault(await runAction({ github, event }), `\`${event.name}\``);
    expect(github.requests).toEqual([]);
  });
});
