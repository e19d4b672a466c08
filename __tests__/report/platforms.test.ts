import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { renderClassroom50 } from "../../src/report/classroom50.ts";
import { renderGradescope } from "../../src/report/gradescope.ts";
import { renderJunit } from "../../src/report/junit.ts";
import { sciencePython } from "../support/cli.ts";
import { classroom50Variables, failed, passed, reportOf, rewritten, sample, TRICKS } from "./samples.ts";

function parseXml(xml: string) {
  const program = `
import json, sys, xml.etree.ElementTree as tree
def plain(node): return {"tag": node.tag, **node.attrib, "text": node.text, "children": [*map(plain, node)]}
print(json.dumps(plain(tree.parse(sys.stdin.buffer).getroot())))`;
  return JSON.parse(execFileSync(sciencePython, ["-c", program], { input: xml, encoding: "utf8" }));
}

describe("JUnit", () => {
  test("has a suite per task and a case per check", () => {
    const root = parseXml(renderJunit(sample));
    expect(root).toMatchObject({ tag: "testsuites", tests: "10", failures: "6", errors: "1", time: "1.250" });
    const [density, flow, summary] = root.children;
    expect(density).toMatchObject({
      name: "Air density",
      tests: "3",
      failures: "2",
      errors: "0",
      skipped: "0",
    });
    const [points, right, wrong] = density.children;
    expect(points.children.map(({ name, value }) => `${name}=${value}`)).toEqual(["score=1", "maxScore=4"]);
    expect(right).toMatchObject({ classname: "density", name: "keeps the temperature", children: [] });
    expect(wrong.children).toMatchObject([
      {
        tag: "failure",
        type: "wrong",
        message: "p.calc_density() returned 0.0119262; expected 1.19262.",
        text: expect.stringContaining("Hint: Pascals?"),
      },
    ]);
    expect(flow.children[1].children[0].tag).toBe("error");
    expect(summary.children[1].children[0].tag).toBe("skipped");
  });

  test("is well-formed whatever the report holds", () => {
    const root = parseXml(renderJunit(rewritten(sample, () => TRICKS.join("").replaceAll("`", ""))));
    expect(root.children).toHaveLength(3);
    expect(root.children[0].children[2].children[0].text).toContain("<script>alert(1)</script>");
  });
});

describe("Gradescope", () => {
  test("gets the exact points and plain text", () => {
    const results = JSON.parse(renderGradescope(sample));
    expect(results).toMatchObject({ score: 2.5, output_format: "text" });
    expect(results.output).toContain("Fix this first: ✗ relative flow");
    expect(results.tests).toHaveLength(10);
    expect(results.tests[1]).toEqual({
      number: "1.2",
      name: "Air density: density at 298 K",
      score: 0,
      max_score: 2,
      status: "failed",
      output: expect.stringContaining("100 times too small"),
      output_format: "text",
      visibility: "visible",
    });
    expect(results.tests[8]).toMatchObject({ score: 0.5, status: "passed", output: "" });
  });

  test("is told that a check without points failed, which it would take for a pass", () => {
    const { tests } = JSON.parse(renderGradescope(reportOf([failed("style", {}, { maxScore: 0 })])));
    expect(tests[0].status).toBe("failed");
  });
});

describe("Classroom 50", () => {
  const resultOf = (checks) => JSON.parse(renderClassroom50(reportOf(checks), classroom50Variables));
  const worth = (score: number, maxScore: number) => failed("b", {}, { score, maxScore });

  test("gets its identity fields and no others", () => {
    expect(resultOf([passed("a", 2)])).toEqual({
      schema: "classroom50/result/v1",
      classroom: "hydrology",
      assignment: "flow",
      assignment_type: "group",
      owner: "student-001",
      submission: classroom50Variables.SUBMISSION_TAG,
      commit: classroom50Variables.COMMIT_URL,
      release: classroom50Variables.RELEASE_URL,
      review: classroom50Variables.COMMIT_URL,
      datetime: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/),
      score: 2,
      "max-score": 2,
      tests: [{ "test-name": "task: a", passed: true, score: 2, "max-score": 2 }],
    });
  });

  test("names the variables that are not set", () => {
    const env = { ...classroom50Variables, OWNER: "", CLASSROOM: undefined };
    expect(() => renderClassroom50(sample, env)).toThrow("needs CLASSROOM and OWNER");
  });

  test.each([
    ["2/5", [passed("a", 2), worth(0, 3)]],
    ["4/5", [passed("a", 2), worth(2.99, 3)]],
    ["3/4", [passed("a", 1.5), worth(0, 0.5)]],
    ["1/3", [passed("a", 0.1), worth(0, 0.2)]],
    ["100/101", [passed("a", 1), worth(0, 0.001)]],
  ])("makes whole points: %s", (points, checks) => {
    const result = resultOf(checks);
    expect(`${result.score}/${result["max-score"]}`).toBe(points);
  });

  test("gives full marks exactly when no points were lost", () => {
    const points = fc.oneof(
      fc.nat(40).map((n) => n / 4),
      fc.double({ min: 1e-6, max: 50, noNaN: true }),
    );
    const check = fc
      .tuple(points, fc.nat(1000), fc.boolean())
      .map(([most, share, passes]) => (passes ? passed("a", most) : worth((most * share) / 1001, most)));
    fc.assert(
      fc.property(fc.array(check, { minLength: 1 }), (checks) => {
        const result = resultOf(checks);
        for (const part of [result, ...result.tests]) {
          expect([part.score, part["max-score"]].every(Number.isInteger)).toBe(true);
          expect(part.score).toBeLessThanOrEqual(part["max-score"]);
        }
        expect(result.score === result["max-score"]).toBe(checks.every((one) => one.score === one.maxScore));
      }),
    );
  });
});
