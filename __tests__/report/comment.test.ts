import { describe, expect, test } from "vitest";
import { renderComment } from "../../src/report/comment.ts";
import { problemsOf } from "../../src/report/problems.ts";
import { failed, passed, reportOf, rewritten, sample, taskOf, usage } from "./samples.ts";

const blobUrl = "https://github.test/course/lab/blob/abc/week 1";
const comment = renderComment(sample, { blobUrl });

function expectInOrder(text: string, phrases: string[]) {
  const found = phrases.filter((phrase) => text.includes(phrase));
  expect(found.toSorted((one, other) => text.indexOf(one) - text.indexOf(other))).toEqual(phrases);
}

/** What a reader sees before opening any fold. */
function unfolded(text: string): string {
  const outer = text.replace(/<details>(?:(?!<details>).)*?<\/details>/gs, "");
  return outer === text ? text : unfolded(outer);
}

describe("what comes first", () => {
  test("where marks took points, although every check passed", () => {
    const manual = [
      { name: "why", position: 2, maxScore: 3, status: "marked", score: 2 },
      { name: "how", position: 3, maxScore: 1, status: "unmarked" },
    ];
    const task = taskOf("task", [passed("a", 4)], { manual, adjustment: -1, score: 5, maxScore: 8 });
    const text = renderComment(reportOf([], { tasks: [task] }));
    expect(text).toMatch(/5\/8 points.*\n\nThe check passed\..* 1 point less .* 2\/3 points/);
    expect(text).toContain("\n- task: how · 1 point, not marked yet");
  });

  test("the marker, the score, the commit and what changed", () => {
    const text = renderComment(sample, {
      marker: "<!-- one -->",
      commit: { sha: "a1b2c3d4e5f6", url: "https://github.test/commit/a1b2c3d4e5f6" },
      changes: { fixed: ["a", "b"], broken: ["c", "d", "e", "f", "g"] },
      notices: ["Add `pull-requests: write`."],
    });
    expect(text).toMatch(/^<!-- one -->\n## .*2\.5\/12\.5 points.* Weather station\n/);
    expectInOrder(text, [
      "2 of 10 checks passed",
      "[`a1b2c3d`](https://github.test/commit/a1b2c3d4e5f6)",
      "a and b",
      "c, d, e and 2 more",
      "Add `pull-requests: write`.",
      "Fix this first",
    ]);
  });

  test("syntax errors, load failures, exceptions, then the manifest's order; hidden and skipped last", () => {
    const error = { outcome: "error", kind: "eval" };
    const inCell = failed("in a cell", {}, error);
    const checks = [
      failed("waiting", {}, { outcome: "skipped" }),
      { name: "Hidden check 1", hidden: true, outcome: "error" as const, score: 0, maxScore: 1 },
      failed("slow", {}, { outcome: "over-budget" }),
      failed("mistaken"),
      failed("not begun", { cause: "stub:a.py:f" }, error),
      failed("raising", {}, error),
      inCell,
      failed("unreadable", { cause: "syntax:b.py:1" }, error),
    ];
    const files = [{ file: "a.ipynb", usage, cells: [{ cell: 1, usage, feedback: inCell.feedback }] }];
    const text = renderComment(reportOf(checks, { files }));
    expectInOrder(text, [
      "unreadable",
      "in a cell",
      "raising",
      "slow",
      "mistaken",
      "not begun",
      "Hidden check 1",
      "waiting",
    ]);
    expect(text.match(/in a cell went wrong/g)).toHaveLength(1);
  });
});

describe("one fix is told once", () => {
  const advised = (name, line, more = {}, suggestion = "Write `raise`.") =>
    failed(name, { suggestion, place: { file: "a.py", line } }, more);
  const groups = (...checks) => problemsOf(reportOf(checks)).map((all) => all.map(({ check }) => check.name));

  test("the same advice on the same line, or after the same setup", () => {
    expect(groups(advised("a", 3), advised("b", 3), advised("c", 4), advised("d", 3, {}, "Other."))).toEqual([
      ["a", "b"],
      ["c"],
      ["d"],
    ]);
    const after = (name, setup) => advised(name, undefined, { setup, outcome: "error" });
    expect(
      groups(after("a", "x = 1"), after("b", "x = 1"), after("c", undefined), after("d", undefined)),
    ).toEqual([["a", "b"], ["c"], ["d"]]);
  });

  test("a lost result comes before its caller's exception, and a method not yet written after it", () => {
    const error = { outcome: "error" };
    const checks = [
      failed("unwritten", { cause: "missing:a.py:A.__add__" }, error),
      failed("prints", { cause: "no-return:a.py::1" }),
      failed("caller", {}, error),
    ];
    expect(groups(...checks)).toEqual([["prints"], ["caller"], ["unwritten"]]);
  });

  test("all skipped checks share one fold, each under its reason", () => {
    const checks = ["one", "two"].map((name) => failed(name, {}, { outcome: "skipped" }));
    const text = renderComment(reportOf(checks));
    expectInOrder(text, ["2 checks skipped", "one went wrong", "- one", "two went wrong", "- two"]);
  });
});

describe("advice that would mislead is left out", () => {
  test("a syntax error comes without the checks' setup and hints, and a lone import is no setup", () => {
    const told = (cause, setup = "p = Point()") =>
      renderComment(
        reportOf(["a", "b"].map((name) => failed(name, { cause }, { setup, hint: `${name} tip` }))),
      );
    expect(told("syntax:a.py:1")).not.toMatch(/Point|tip/);
    expect(told("raised:a.py:1")).toMatch(/Point.*a tip.*b tip/s);
    expect(told("raised:a.py:1", "import numpy as np")).not.toContain("setup");
  });

  test("a stopped check and its tests count as one check", () => {
    const { feedback } = failed("a", { cause: "stopped:a.py:2" });
    const tests = ["one", "two"].map((name) => ({ name, passed: false, feedback }));
    const text = renderComment(reportOf([failed("a", feedback, { outcome: "timeout", tests })]));
    expect(text).toContain("in 1 check");
  });

  test("the lines of shortened output are not counted", () => {
    const told = (stdout) => renderComment(reportOf([failed("a", { stdout })]));
    expect(told("1\n".repeat(500))).toMatch(/\(500 lines\).*… \d+ lines left out/s);
    expect(told(`${"1\n".repeat(400)}…${"2\n".repeat(100)}`)).not.toMatch(/\d lines/);
  });

  test("the line that raised is named with its cell, if the heading names another", () => {
    const place = { file: "a.ipynb", cell: 1, line: 7, source: "len = 3" };
    const frames = [{ ...place, cell: 2, source: "n = len(days)", function: "<module>", variables: [] }];
    const text = renderComment(reportOf([failed("a", { place, frames, cause: "line:bad-value" })]));
    expect(text).toMatch(/cell 2, line 7:.*n = len\(days\)/);
  });

  test("a function not yet begun gets its first hint only", () => {
    const told = (cause) =>
      renderComment(
        reportOf(["first", "second"].map((name) => failed(name, { cause }, { hint: `${name} tip` }))),
      );
    expect(told("stub:a.py:f")).toContain("first tip");
    expect(told("stub:a.py:f")).not.toContain("second tip");
    expect(told("raised:a.py:3")).toContain("second tip");
  });

  test("built-ins are not advised for a line whose time is in compiled code", () => {
    const told = (ownSeconds) => {
      const place = { file: "a.py", line: 1 };
      const profile = {
        functions: [{ ...place, name: "f", calls: 1, seconds: ownSeconds, ownSeconds }],
        lines: [{ ...place, hits: 1000, share: 1 }],
        bytecode: { ...place, listing: "CONTAINS_OP" },
      };
      return renderComment(reportOf([passed("profiled", 1, { profile })]));
    };
    expect(told(0.0002)).toContain("NumPy function");
    expect(told(0.02)).toContain("inside an instruction");
    expect(told(0.02)).not.toContain("NumPy function");
  });

  test("a skipped hidden check does not ask for more testing", () => {
    const told = (outcome) =>
      renderComment(reportOf([{ name: "Hidden check 1", hidden: true, outcome, score: 0, maxScore: 1 }]));
    expect(told("wrong")).toContain("other inputs");
    expect(told("skipped")).not.toContain("other inputs");
    expect(told("skipped")).toContain("builds on");
  });
});

describe("a failure", () => {
  test("says what ran, what happened, where and what to try, without a fold to open", () => {
    expectInOrder(unfolded(comment), [
      "p = ObsPoint(298)",
      "`p.calc_density()` returned `0.0119262`; expected `1.19262`.",
      "100 times too small",
      "return p / (R * t)",
      "Pascals?",
      "pressure 1020",
    ]);
  });

  test("is told once per cause, with the checks, their hints and the points that it costs", () => {
    expect(comment.match(/0\.0119262/g)).toHaveLength(1);
    expect(comment).toMatch(/density at 298 K.*costs 3 points in 2 checks/);
    expect(comment).toMatch(/density at 273 K · 0\/1 · Hint: Kelvin\?/);
  });

  test("that is a syntax error is not named after one of the checks that it stops", () => {
    const place = { file: "a.py", line: 1, source: "def f(x)" };
    const blocks = [{ title: "Where", language: "text", text: "def f(x)\n        ^" }];
    const checks = ["one", "two"].map((name) => failed(name, { cause: "syntax:a.py:1", place, blocks }));
    const text = renderComment(reportOf(checks));
    expectInOrder(text, ["A syntax error stops 2 checks", "costs 2 points", "- one · 0/1", "- two · 0/1"]);
    expect(text.match(/def f\(x\)/g)).toHaveLength(1);
  });

  test("is told for each failing test of a pytest check", () => {
    expectInOrder(comment, ["test_wet", "wet went wrong", "test_flood", "flood went wrong"]);
    expect(comment).toMatch(/test_wet.*part of river tests \(1\/3\)/);
  });

  test("says what stopped a test run, not each test that it kept from running", () => {
    const tests = [
      { name: "test_wet", passed: false, feedback: failed("wet").feedback },
      { name: "test_late", passed: false, feedback: failed("late", { symptom: "did not run" }).feedback },
    ];
    const text = renderComment(reportOf([failed("the run", {}, { outcome: "timeout", tests })]));
    expectInOrder(text, ["the run went wrong", "wet went wrong"]);
    expect(text).not.toContain("test_late");
  });

  test("shows variables as name=value and folds recursion", () => {
    expect(unfolded(comment)).toContain("`top=617`");
    expectInOrder(comment, ["`x=1`", "990 more recursive calls"]);
  });

  test("links a script's line, and a notebook without an anchor", () => {
    const folder = "https://github.test/course/lab/blob/abc/week%201";
    expect(comment).toContain(`[\`lib/flow.py\`, line 9](${folder}/lib/flow.py#L9)`);
    expect(comment).toContain(`[\`station.ipynb\`, cell 6, line 2](${folder}/station.ipynb)`);
  });

  test("folds long output away", () => {
    const text = renderComment(reportOf([failed("noisy", { stdout: "again\n".repeat(30) })]));
    expect(text).toContain("again");
    expect(unfolded(text)).not.toContain("again");
  });

  test("keeps the code in a hint as it was written", () => {
    const hint = "Loop:\n\n```python\nfor x in xs:\n    print(x)\n```\n";
    expect(renderComment(reportOf([failed("a", {}, { hint })]))).toContain("\nfor x in xs:\n    print(x)\n");
  });
});

test("mentions a failed cell that costs nothing, the notes and a gap in confinement", () => {
  for (const phrase of ["cell 8", "cell went wrong", "pip install", "passed over", "network was reachable"]) {
    expect(comment).toContain(phrase);
  }
  expect(renderComment(reportOf([passed("a")]))).not.toContain("confined");
});

test("folds passes, profiles and timings away", () => {
  const folded = [
    "keeps the temperature",
    "| 465 |",
    "████████░░",
    "4 KiB",
    "CONTAINS_OP",
    "Python interprets",
    "25 MiB",
  ];
  for (const phrase of folded) {
    expect(comment).toContain(phrase);
    expect(unfolded(comment)).not.toContain(phrase);
  }
});

test("a failed check without points is still a failure", () => {
  const text = renderComment(reportOf([passed("a"), failed("style", {}, { maxScore: 0 })]));
  expectInOrder(text, ["✗ 1/1 points", "1 of 2 checks passed", "style went wrong"]);
});

describe("size", () => {
  const many = Array.from({ length: 500 }, (_, index) =>
    failed(`check ${index}.`, { stdout: "é\n".repeat(900) }),
  );

  test.each([undefined, 20_000, 3000])("500 failures fit a limit of %s, from the first on", (limit) => {
    const text = renderComment(reportOf(many), { limit });
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(limit ?? 65_536);
    expectInOrder(text, ["0/500 points", "check 0. went wrong", "more problems"]);
  });

  test("giant strings everywhere leave the score and both ends of the first message", () => {
    const text = renderComment(rewritten(sample, (old) => `${old}${"😀 <`".repeat(5000)} end`));
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(65_536);
    expect(text).toContain("2.5/12.5 points");
    expect(text).toMatch(/`relative\(1\)` raised.* end\n/);
  });

  test.each([" ", "\n", "`", "\u200b"])("a flood of %j does not hang it", (filler) => {
    const report = rewritten(sample, () => `a${filler.repeat(100_000)}b`);
    expect(renderComment(report)).toContain("2.5/12.5 points");
  });

  test("a giant value does not push the expected one out of its sentence", () => {
    const message = `\`f()\` returned \`${"9".repeat(9000)}\`; expected \`42\`, not \`${"8".repeat(9000)}\`.`;
    expect(renderComment(reportOf([failed("a", { message })]))).toContain("; expected `42`, not");
  });
});
