import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { olderActionWarnings } from "../../../src/authoring/release/older-action.ts";
import { sealedAnswerWarnings } from "../../../src/authoring/sealed-answers.ts";
import { renderHtml } from "../../../src/report/html.ts";
import { contentsOf, withSolution } from "../../support/authoring.ts";
import { checkExercise, runCli, sciencePython } from "../../support/cli.ts";
import { folderWith, manifestFor, writeFiles } from "../../support/files.ts";
import { load, refusal, withChecks } from "../../support/manifests.ts";

const release = (folder, ...args) =>
  runCli(["release", folder, ...args, "--action", "course/checker@v1.1.0", "--python", sciencePython]);

/** A value, with Python that gives an equal one and Python that gives another. */
const scalar = fc.oneof(
  fc
    .tuple(
      fc.integer({ min: -999, max: 999 }),
      fc.constantFrom("int", "float", "np.int64", "np.float32", "Fraction"),
    )
    .map(([value, type]) => ({ value, right: `${type}(${value})`, wrong: `${type}(${value + 1})` })),
  fc
    .tuple(
      fc.integer({ min: 100, max: 998 }),
      fc.integer({ min: -22, max: 9 }),
      fc.constantFrom("float", "np.float64", "np.float32"),
    )
    .map(([amount, power, type]) => ({
      value: Number(`${amount}.1e${power}`),
      right: `${type}(${amount}.4e${power})`,
      wrong: `${type}(${amount}.6e${power})`,
    })),
  fc
    .tuple(fc.string({ unit: "grapheme", maxLength: 4 }), fc.constantFrom("str", "np.str_"))
    .map(([value, type]) => ({
      value,
      right: `${type}(${JSON.stringify(value)})`,
      wrong: JSON.stringify(`${value} `),
    })),
  fc.boolean().map((value) => ({ value, right: `np.bool_(${Number(value)})`, wrong: `${Number(value)}` })),
);
const sequence = fc
  .tuple(fc.array(scalar, { minLength: 1, maxLength: 3 }), fc.constantFrom("list", "tuple"))
  .map(([items, type]) => ({
    value: items.map(({ value }) => value),
    right: `${type}([${items.map(({ right }) => right)}])`,
    wrong: `${type}([${items.map((item, at) => (at === 0 ? item.wrong : item.right))}])`,
  }));

test("the instructor's run and the student's give the same verdict, and the right one", async () => {
  const cases = [
    ...fc.sample(fc.oneof(scalar, sequence), { seed: 25, numRuns: 30 }),
    { value: ["a", "c"], unordered: true, right: "('c', 'a')", wrong: "['c', 'a', 'a']" },
    { value: { 1: 2, b: 3 }, right: "{'b': 3.0, 1.0: 2}", wrong: "{'b': 2, 1: 3}" },
    { value: { a: 2, b: 3 }, right: "pd.Series({'b': 3, 'a': 2})", wrong: "pd.Series({'b': 2, 'a': 3})" },
    { value: [2, 3], right: "pd.Series({'b': 2, 'a': 3})", wrong: "np.array([3, 2])" },
    { value: null, right: "None", wrong: "..." },
    { value: 2, right: "2 + 0j", wrong: "2 + 1j" },
  ];
  const checks = cases.flatMap(({ value, unordered }, at) => {
    const digits = [value].flat().some((each) => typeof each === "number" && !/^-?\d{1,3}$/.test(`${each}`));
    const rest = { sealed: true, digits: digits ? 3 : undefined, expect: { equals: value, unordered } };
    return [`right${at}`, `wrong${at}`].map((name) => ({ eval: name, ...rest }));
  });
  const answers = cases.map(({ right, wrong }, at) => `right${at} = ${right}\nwrong${at} = ${wrong}\n`);
  const work = {
    "a.py": `import numpy as np, pandas as pd\nfrom fractions import Fraction\n${answers.join("")}`,
  };
  const [lab, out] = [folderWith({ "exercise.yml": manifestFor("a.py", checks), "a.py": "" }), folderWith()];
  const { stdout, stderr } = await release(lab, "--out", out);
  expect(stdout + stderr).toContain("will refuse this manifest, because it has `sealed` and `digits`");
  writeFiles(out, work);
  const [own, instructors] = await Promise.all([
    checkExercise(out),
    checkExercise(work, ["--manifest", join(lab, "exercise.yml")]),
  ]);
  expect(own.outcomes).toEqual(cases.flatMap(() => ["passed", "wrong"]));
  expect(instructors.checks.map(({ feedback }) => feedback)).toEqual(
    own.checks.map(({ feedback }) => feedback),
  );
  // Questions with the same answer must not show it.
  const hashes = contentsOf(out)["exercise.yml"].match(/:[\da-f]{64}"/g);
  expect(new Set(hashes).size).toBe(checks.length);
});

test("nothing gives a sealed answer away, and students learn what else will count", async () => {
  const lab = folderWith({
    "exercise.yml": `version: 1
diagnosis: fix
tasks:
  - id: quiz
    file: quiz.py
    checks:
      - { manual: null, points: 3 }
      - { eval: summary, sealed: true, hint: Look at the outlier., expect: { equals: &it trimean } } # trimean
      - { eval: slope(), sealed: true, digits: 3, expect: { equals: { $recorded: true } } }
      - { eval: broken(), sealed: true, expect: { equals: *it } }
      - { eval: len(summary), hidden: true, points: 9, expect: { equals: 7 } }
      - { eval: "summary[0]", hidden: true, bonus: true, points: 0.5, expect: { equals: t } }
`,
    "solution/quiz.py":
      'summary = "trimean"\ndef slope():\n    return 6.05 / 7\ndef broken():\n    return summary\n',
    "quiz.py": "summary = ...\n",
    "notes.txt": "slope(): 0.864\n",
  });
  expect(await withSolution("record", lab)).toMatchObject({ code: 0, stderr: "" });
  const out = folderWith();
  expect((await release(lab, "--out", out)).stdout).toMatch(
    /notes.txt: .*the sealed answer at .*exercise.yml:9/,
  );
  const released = contentsOf(out);
  expect(await release(lab, "--update", out)).toMatchObject({ code: 0 });
  expect(contentsOf(out)).toEqual(released);
  writeFiles(lab, { "README.md": "Such as `slope() == approx(0.8643)`." });
  expect(await release(lab, "--update", out)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("README.md:1 has the value of the sealed answer"),
  });

  const work = {
    "quiz.py":
      'summary = "Trimean "[::-1]\ndef slope():\n    return 6.05 * 7 / 4900\ndef broken():\n    return 1 / 0\n',
  };
  writeFiles(out, work);
  const runs = await Promise.all([
    checkExercise(out),
    checkExercise(work, ["--manifest", join(lab, "exercise.yml")]),
  ]);
  for (const { report, checks, comment, stdout } of runs) {
    expect(JSON.stringify([released, checks.map(({ usage, ...rest }) => rest), comment, stdout])).not.toMatch(
      /trimean|0\.864|times too/,
    );
    expect(report.tasks[0].checks[1].feedback).toEqual({
      message: expect.stringMatching(/^`slope\(\)` returned `0.00864\d+`. That is not the right answer/),
      details: ["Numbers are rounded to 3 significant digits before they are compared."],
      symptom: expect.any(String),
      cause: expect.any(String),
      place: expect.objectContaining({ line: 2 }),
    });
    expect(comment).toContain("Look at the outlier.");
    expect(comment).toContain("ZeroDivisionError");
  }
  const [own, instructors] = runs;
  for (const text of [own.comment, own.stdout.replace(/\s+/g, " "), renderHtml(own.report)]) {
    expect(text).toContain("0/3 points so far");
    expect(text).toContain("will also count 2 hidden checks, worth 9 points and a bonus of 0.5 points.");
    expect(text).toMatch(/1 question worth 3 points .* will count in your final grade/);
  }
  expect(instructors.report.withheldChecks).toBeUndefined();
});

/** At most twenty errors are told at once. */
const MISUSES = [
  [
    ["{ eval: a, digits: 3, expect: { equals: 1.5 } }", "applies to sealed checks"],
    ["{ eval: b, sealed: true, expect: { equals: [1.5] } }", "how many significant digits"],
    ["{ eval: c, sealed: true, digits: 3, expect: { equals: x } }", "no number to apply to"],
    ["{ eval: d, sealed: true, digits: 0, expect: { equals: 1.5 } }", "digits"],
    ["{ eval: e, sealed: true, expect: { equals: 1.5, tolerance: 0.1 } }", "in place of `tolerance`"],
    ["{ eval: f, sealed: true, expect: { contains: x } }", "could read `contains`"],
    ["{ eval: g, sealed: true, expect: { type: int } }", "nothing to seal"],
    ["{ eval: h, sealed: true, hidden: true, expect: { equals: 1 } }", "Remove `sealed` or `hidden`"],
    ["{ eval: i == 'b', sealed: true, expect: { equals: true } }", "would give the answer away"],
    ["{ eval: j, sealed: true, expect: { equals: { $rows: [[a, 1]] } } }", "tied rows"],
    ["{ eval: k, sealed: true, expect: { equals: {} } }", "public attributes"],
    ["{ eval: l, sealed: true, expect: { equals: { $sealed: abc } } }", "not a hash"],
    ["{ eval: m, expect: { equals: { $sealed: abc } } }", "Add `sealed: true`"],
    ["{ run: null, sealed: true }", "belongs to `eval`"],
    ["{ eval: n, given: { x: integers() }, sealed: true, expect: { equals: 1 } }", "beside `given`"],
  ],
  [
    ["{ eval: o.strip().lower(), sealed: true, expect: { equals: 1.5 } }", "significant digits"],
    ["{ eval: b, sealed: true, expect: { equals: [1.5] } }", "significant digits"],
    ["{ eval: b, expect: { equals: [1.5] } }", "that line 7 seals"],
    ["{ eval: f(b=b), expect: { equals: 3 } }", "that line 7 seals"],
    ["{ eval: b, expect: { regex: '1.5' } }", "that line 7 seals"],
    ["{ eval: 'b[0] > 1', expect: { equals: true } }", "that line 7 seals"],
    ["{ asserts: assert len(b) == 1 }", "that line 7 seals"],
    ["{ eval: o, expect: { contains: B } }", "that line 6 seals"],
    ...[
      "eval: int(p == 3), expect: { equals: 1 }",
      "eval: abs(p-0.427), digits: 1, expect: { equals: 0.0001 }",
      "eval: p.count('median'), expect: { equals: 1 }",
      `eval: 'f"{p == 3}"', expect: { equals: "True" }`,
      "eval: d1, setup: d1 = p - 0.427, expect: { equals: 0 }",
    ].map((keys) => [`{ sealed: true, ${keys} }`, "would give the answer away"]),
  ],
];

test.each(MISUSES.map((misuses) => [misuses]))("each misuse is refused on its line (%#)", async (misuses) => {
  const text = await refusal({
    "exercise.yml": withChecks(misuses.map(([check]) => `- ${check}`).join("\n")),
  });
  for (const [at, [, words]] of misuses.entries())
    expect(
      text.split("\n").find((line) => line.includes(`exercise.yml:${at + 6}:`)),
      text,
    ).toContain(words);
});

const warningsOf = async (checks) => sealedAnswerWarnings(await load({ "exercise.yml": withChecks(checks) }));

test("a hint with the answer, and a number at the edge of rounding, get a warning", async () => {
  const checks = `
- { eval: a, sealed: true, hint: Try the Median., expect: { equals: median } }
- { eval: b, sealed: true, digits: 3, expect: { equals: [0.42749] } }
- { eval: d, sealed: true, hint: Draw a plot., expect: { equals: a } }
- { eval: d, expect: { type: str } }
- { eval: "f(-1, [2])", sealed: true, expect: { equals: 0 } }
- { eval: "f(1, [2])", expect: { equals: 0 } }
- { eval: "t[t.year == 2020].a.max()", sealed: true, expect: { equals: 1 } }
- { eval: "[g(d) for d in t.b]", expect: { equals: [median] } }
- { eval: "h(1e-3, 10**6, np.pi / 2)", sealed: true, expect: { equals: 17 } }
- { eval: "bool(leap(year=1900))", sealed: true, expect: { equals: false } }
- { eval: "t.city.max()", sealed: true, expect: { equals: Oslo } }
- { eval: "list(t.city)", expect: { equals: [Bergen, Oslo] } }`;
  expect(await warningsOf(checks)).toEqual([
    expect.stringMatching(/:6: .*`hint`/),
    expect.stringMatching(/:17: .*what this check expects/),
    expect.stringMatching(/:7: 0.42749 is about halfway/),
  ]);
});

test.each([
  "{ eval: other, hint: It is near 0.4268., expect: { equals: 1 } }",
  "{ eval: other, hint: 'Es cerca de 0,427.', expect: { equals: 1 } }",
  "{ run: {}, expect: { stdout: 'Slope: 4.271e-01' } }",
  "{ run: {}, expect: { stdout: 'Slope: 0.427' } }",
  "{ run: {}, expect: { stdout: { regex: '0\\.427' } } }",
  "{ eval: fit(), expect: { equals: [0.42712, 3] } }",
  '{ doctest: ">>> fit()\\n(0.427, 3)" }',
])("%s shows the sealed answer, and is refused", async (check) => {
  const sealed = "{ eval: 'fit()[0]', sealed: true, digits: 3, expect: { equals: 0.4271 } }";
  await expect(warningsOf(`- ${sealed}\n- ${check}`)).rejects.toThrow(/:7: students can read .*:6\./);
});

test("an Action before 1.2.0 gets a warning for the keys that it does not know", () => {
  const warnings = (task, version = "1.1.0") => {
    const stage = folderWith({ "exercise.yml": { version: 1, tasks: [task] } });
    return olderActionWarnings(stage, `course/checker@v${version}`);
  };
  const newer = { answer: "a", "follow-through": "0%", checks: [{ lint: { tool: "ruff" } }] };
  expect(warnings(newer)).toEqual([expect.stringContaining("`answer`, `follow-through` and `lint`")]);
  expect(warnings(newer, "1.2.0")).toEqual([]);
  expect(warnings({ checks: [{ eval: "a", expect: { equals: { bonus: 1 } } }] })).toEqual([]);
});
