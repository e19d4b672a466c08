import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { startIndex } from "../environment/package-index.ts";
import { startAction } from "../support/action.ts";
import { sciencePython } from "../support/cli.ts";
import { folderWith, manifestFor } from "../support/files.ts";
import { GitHub } from "../support/github.ts";
import { startCacheService } from "./cache-service.ts";

const index = await startIndex([["alpha", "1.0"]]);
afterAll(() => index.close());

async function setUp() {
  const [github, service, cache] = [await GitHub.start(), await startCacheService(), folderWith()];
  const checks = [
    { eval: "alpha.version", expect: { equals: "1.0" } },
    { eval: "f'loaded at {loaded}'", expect: { equals: "" } },
  ];
  const workspace = folderWith({
    "exercise.yml": manifestFor("answers.py", checks, { python: { requirements: ["alpha"] } }),
    "answers.py": "import alpha, time\nloaded = time.time_ns() // 10**6\n",
  });
  const indexes = { PIP_INDEX_URL: index.url, UV_DEFAULT_INDEX: index.url };
  /** As on a new runner, whose own cache is empty. */
  function start(inputs = {}, env = {}) {
    for (const name of readdirSync(cache)) rmSync(join(cache, name), { recursive: true });
    return startAction({
      github,
      workspace,
      inputs: { python: sciencePython, comment: false, ...inputs },
      env: { ...service.env, ...indexes, EXERCISE_CHECKER_CACHE: cache, ...env },
    });
  }
  return { service, start };
}

function expectGraded(run) {
  expect(run, run.log).toMatchObject({ code: 1, outputs: { score: "1" } });
  const told = run.commands.map(({ name }) => name).filter((name) => name !== "add-mask");
  expect(told).toEqual(["notice", "notice", "error", "error"]);
}

describe.concurrent("the Actions cache", () => {
  test("is filled before student code runs, and then spares the install", async () => {
    const { service, start } = await setUp();
    let savedAt = Number.NaN;
    service.intercept = (call) => {
      if (call === "FinalizeCacheEntryUpload") savedAt = Date.now();
    };
    const cold = await start().finished;
    expectGraded(cold);
    const loadedAt = Number(/loaded at (\d+)/.exec(readFileSync(cold.outputs.report, "utf8"))[1]);
    expect(savedAt).toBeLessThanOrEqual(loadedAt);

    service.calls = [];
    const noIndex = { PIP_NO_INDEX: "1" };
    expectGraded(await start({}, noIndex).finished);
    expect(service.calls).toEqual(["GetCacheEntryDownloadURL", "GET"]);

    service.calls = [];
    const uncached = await start({ cache: false }, noIndex).finished;
    expect(uncached.code).toBe(3);
    expect(uncached.summary).toMatch(/not a mistake in your answers.*alpha/s);
    expect(service.calls).toEqual([]);

    for (const [name, archive] of service.blobs)
      service.blobs.set(name, archive.subarray(0, archive.length / 2));
    service.intercept = (call, response) =>
      call === "CreateCacheEntry" && !!response.writeHead(403).end("{}");
    const despiteFaults = await start().finished;
    expectGraded(despiteFaults);
    expect(despiteFaults.log).toContain("Could not restore");
    expect(service.calls).toContain("CreateCacheEntry");
  });

  test("that does not answer is left when the job is cancelled", async () => {
    const { service, start } = await setUp();
    const step = start();
    const hungUp = new Promise((resolve) => {
      service.intercept = (_, response) => response.on("close", resolve) && step.child.kill("SIGTERM");
    });
    const run = await step.finished;
    expect(run.code).toBe(143);
    await hungUp;
    expect(service.calls).toEqual(["GetCacheEntryDownloadURL"]);
  });
});
