// The bundled course, verified as an instructor would: with each exercise's packages really installed.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadExercise } from "../../src/manifest/load.ts";
import { runCli } from "../support/cli.ts";
import { folderWith, projectRoot } from "../support/files.ts";

const course = join(projectRoot, "exercises");

/**
 * `answers` are textbook values by check, which `verify` then holds the solution to.
 * `told` has, for every mistake, the words of its comment that point to the fix.
 */
const exercises = {
  "coin-machine": {
    told: {
      "asks-once-too-often": "Compare `<` with `<=`",
      "negative-change": "what was paid, less the price",
      "takes-any-coin": "one of the three",
      "test-expects-numbers": "The mistake is in the test",
      "text-for-number": "`int`",
      "too-few-tests": "None of them fails on `versions/one-of-each`",
    },
  },
  functions: {
    answers: { "10 ft in metres": 3.048, "three lengths at factor 0.25": [0.75, 0.25, 2.5] },
    told: {
      "no-wraps": "`functools.wraps`",
      "only-value-error": "raise different exceptions",
      "opens-strings": "each letter is again a string",
      "print-for-return": "prints, but does not return",
      "recursion-not-yielded": "must still be yielded",
    },
  },
  "weather-station": {
    answers: { "density at 298 K and 102000 Pa": 1.1926197881346023 },
    told: {
      celsius: "kelvin",
      hectopascals: "100 times too small",
      "method-never-called": "was never called",
      "parent-not-initialised": "`super()",
    },
  },
  fish: {
    answers: { "a deleted length cannot be read": "AttributeError" },
    told: {
      "add-changes-self": "Make a new fish",
      "init-skips-setter": "go through the setter",
      "no-deleter": "needs a deleter",
      "setter-calls-itself": "A property that uses its own name",
      "stores-before-testing": "before you store it",
    },
  },
  "data-files": {
    told: {
      "backslash-path": "backslash",
      "mean-for-nanmean": "nanmean",
      "w-for-a": "empties the file",
      "wrong-axis": "one mean for each column",
    },
  },
  flume: {
    answers: {
      "from the first start to the last": ((5 * 24 + 3) * 60 + 45) * 60 + 30,
      "on the boundaries": { 0.95: "just subcritical", "1.0": "critical", 1.05: "just supercritical" },
    },
    told: {
      "seconds-of-timedelta": "keeps its days apart",
      "sheet-overwritten": "no sheet `'runs'`",
      "slice-end": "includes the end of a slice",
    },
  },
  "debugging-profiling": {
    told: {
      "dry-day-as-zero": "neither in the sum nor in the number of days",
      "list-version": "generator",
      "search-in-list": "if record not in kept",
    },
  },
  "channel-depth": {
    answers: { "the discharge at a depth of 1 m": 8.672696, "the depth at 15.5 m³/s": 1.356331 },
    told: {
      "argument-as-text": "convert it with `float()`",
      "caret-for-power": "a power is written `**`",
      "exponent-without-brackets": "needs brackets",
      "no-step-limit": "Count the steps",
      "step-without-abs": "whatever its sign",
    },
  },
  reservoir: {
    told: {
      "glob-order": "sorted by the year as a number",
      "range-for-fall": "an earlier high to a later low",
      "show-before-save": "before `plt.show()`",
      "sum-with-blanks": "nansum",
    },
  },
  "flood-return": {
    answers: { "a 100-year flood within 100 years": expect.closeTo(0.634, 4) },
    told: {
      "descending-rank": "The smallest flood comes first",
      "linear-axis": "`'log'`",
      "risk-in-percent": "100 times too large",
    },
  },
  sediment: {
    answers: { "transport above the threshold": 0.548377 },
    told: {
      "index-in-workbook": "adds the index as a column",
      "no-grain-share": "`0.744406`",
      "no-threshold": "negative number",
      "result-not-returned": "test_returns_the_result",
    },
  },
};

const foldersIn = (path) =>
  readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^[._]/.test(entry.name))
    .map(({ name }) => name)
    .sort();

const manifestOf = (name) => loadExercise({ folder: join(course, name) });
const checksOf = ({ tasks }) => tasks.flatMap((task) => task.checks);

describe.each(Object.entries(exercises))("%s", (name, { answers = {}, told }) => {
  test("verifies, and the feedback on each mistake says what to fix", { timeout: 400_000 }, async () => {
    const comments = folderWith();
    const { code, stdout, stderr } = await runCli(["verify", join(course, name), "--comments", comments]);
    expect(code, stdout + stderr).toBe(0);
    expect(stdout).toMatch(/✓ starter: 0\/\d/);

    expect(Object.keys(told)).toEqual(foldersIn(join(course, name, "mistakes")));
    for (const [mistake, words] of Object.entries(told))
      expect(readFileSync(join(comments, name, "mistakes", `${mistake}.md`), "utf8")).toContain(words);
  });

  test.each(Object.entries(answers))("expects the known answer for %s", async (title, answer) => {
    const { value, raises } = checksOf(await manifestOf(name)).find((check) => check.name === title).expect;
    expect(raises ?? value.equals).toEqual(answer);
  });
});

test("no exercise is left out", () => {
  expect(foldersIn(course)).toEqual(Object.keys(exercises).sort());
});

test("the course uses the main kinds of check and every budget", async () => {
  const checks = (await Promise.all(Object.keys(exercises).map(manifestOf))).flatMap(checksOf);
  const budgets = checks.flatMap(({ budget = {} }) => Object.keys(budget).filter((key) => budget[key]));
  expect(new Set(checks.map(({ kind }) => kind))).toEqual(
    new Set(["eval", "given", "dialogue", "run", "source", "pytest", "command"]),
  );
  expect(new Set(budgets)).toEqual(new Set(["steps", "memory", "speedup", "growth"]));
});
