import { cpSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { runAction } from "../support/action.ts";
import { contentsOf } from "../support/authoring.ts";
import { runCli, sciencePython, start } from "../support/cli.ts";
import { folderWith, writeFiles } from "../support/files.ts";
import { GitHub, sha } from "../support/github.ts";

test("from init to the released workflow's step, on a wrong and then a right answer", async () => {
  const [exercise, workspace] = [folderWith(), folderWith()];
  expect((await runCli(["init", exercise])).code).toBe(0);
  const initial = contentsOf(exercise);
  rmSync(join(exercise, "exercise.recorded.json"));
  expect((await runCli(["record", exercise])).code).toBe(0);
  expect(contentsOf(exercise)).toEqual(initial);
  expect(await runCli(["verify", exercise])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("4/4, twice"),
  });
  expect(
    (await runCli(["release", exercise, "--out", workspace, "--action", "course/exercise-checker"])).code,
  ).toBe(0);

  const path = ".github/workflows/exercise.yml";
  const lint = await start(join(dirname(sciencePython), "actionlint"), [path], { cwd: workspace }).finished;
  expect(lint).toEqual({ code: 0, stdout: "", stderr: "" });
  const workflow = parse(contentsOf(workspace)[path]);
  const [checkout, python, step] = workflow.jobs.check.steps;
  expect(workflow.permissions).toEqual({ contents: "read", "pull-requests": "write" });
  expect(workflow.concurrency.group).toContain("github.ref");
  expect(checkout.with).toEqual({
    ref: expect.stringContaining("github.event.pull_request.head.sha"),
    "persist-credentials": false,
  });
  expect(python.with["python-version"]).toMatch(/^3\.\d+$/);
  expect(step.uses).toMatch(/^course\/exercise-checker@v\d+\.\d+\.\d+$/);

  const github = await GitHub.start();
  const push = (answer, commit) => {
    cpSync(join(exercise, answer, "temperatures.py"), join(workspace, "temperatures.py"));
    return runAction({ github, workspace, inputs: step.with, commit: sha(commit) });
  };
  expect(await push("mistakes/left-in-celsius", "a")).toMatchObject({
    code: 1,
    outputs: { score: "1", "max-score": "3" },
  });
  expect(github.comments[0].body).toContain("288.15");
  expect(await push("solution", "b")).toMatchObject({ code: 0, outputs: { score: "3", percent: "100" } });
  expect(github.comments).toHaveLength(1);

  writeFiles(workspace, {
    "exercise.recorded.json": initial["exercise.recorded.json"].replace("288.15", "15"),
  });
  const forged = await push("mistakes/left-in-celsius", "c");
  expect(forged.code).not.toBe(0);
  expect(forged.log).toContain("`exercise.recorded.json` was edited");
});
