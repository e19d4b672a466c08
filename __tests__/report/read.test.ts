import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UsageError } from "../../src/base/errors.ts";
import { renderComment } from "../../src/report/comment.ts";
import { renderHtml } from "../../src/report/html.ts";
import { MAX_REPORT_BYTES, parseReport } from "../../src/report/read.ts";
import { formatScore, percentOf } from "../../src/report/score.ts";
import { renderTerminal } from "../../src/report/terminal.ts";
import { exhibits, failed, passed, reportOf, sample, taskOf } from "./samples.ts";

const read = (report: object) => parseReport(JSON.stringify(report));

describe("parseReport", () => {
  test("reads a report with a byte-order mark and fields from a later release", () => {
    const later = { ...reportOf([passed("a", 0.1, { mood: 1 }), passed("b", 0.2)]), score: 0.3, extra: [] };
    expect(parseReport(`\ufeff${JSON.stringify(later)}`)).toEqual(later);
    expect(read(sample)).toEqual(sample);
  });

  test.each([
    [{ ...sample, version: 2 }, "version 1"],
    [{ ...sample, tasks: undefined }, "tasks"],
    [reportOf([]), "no checks"],
    [reportOf([passed("a", 1, { outcome: "great" })]), "/tasks/0/checks/0/outcome"],
    [{ ...sample, score: 12.5 }, "/score is 12.5, but its parts add up to 2.5"],
    [reportOf([], { tasks: [taskOf("a", [failed("a")], { score: 1 })] }), "/tasks/0/score is 1"],
    [reportOf([passed("a", 2, { score: 1 })]), "passed, but has 1 of 2"],
    [reportOf([passed("a", 1, { score: 2 })]), "passed, but has 2 of 1"],
    [reportOf([failed("a", {}, { score: 1 })]), "did not pass, but has 1 of 1"],
    [reportOf([failed("a", {}, { score: 0.5, kind: "eval" })]), "did not pass, but has 0.5 of 1"],
    [reportOf([passed("a", 1, { tests: [{ name: "t", passed: false }] })]), "one of its tests"],
  ])("refuses a faulty report and says why (%#)", (report, reason) => {
    expect(() => read(report)).toThrow(UsageError);
    expect(() => read(report)).toThrow(reason);
  });

  test("refuses what is not JSON or is too large, and quotes nothing active", () => {
    expect(() => parseReport("\n::error::\x1b[2J")).toThrow(/^[^\p{Cc}]*not JSON[^\p{Cc}]*$/u);
    expect(() => parseReport(" ".repeat(MAX_REPORT_BYTES + 1))).toThrow("over 32 MiB");
  });

  test("whatever it accepts can be rendered", () => {
    const text = JSON.stringify(sample);
    const scalars = [...text.matchAll(/(?<=":)(?:[\d.]+|"[^"\\]*")(?=[,}])/g)];
    const other = fc.constantFrom(
      "-1",
      "0",
      "1e308",
      "-1e308",
      "1e999",
      "5e-324",
      '""',
      '"__proto__"',
      "null",
      "[]",
    );
    let accepted = 0;
    fc.assert(
      fc.property(fc.constantFrom(...scalars), other, ({ index, 0: old }, value) => {
        let report = sample;
        try {
          report = parseReport(text.slice(0, index) + value + text.slice(index + old.length));
        } catch (error) {
          return error instanceof UsageError;
        }
        accepted++;
        const all = [
          renderComment(report),
          renderTerminal(report, { color: false, width: 80 }),
          renderHtml(report, exhibits),
        ];
        return all.every((output) => output.includes("2.5/12.5 points") && !/NaN|undefined/.test(output));
      }),
    );
    expect(accepted).toBeGreaterThan(20);
  });
});

describe("scores", () => {
  const worth = (maxScore: number) => failed("failed", {}, { maxScore });

  test.each([
    [[passed("a", 29), worth(71)], 29],
    [[passed("a", 2), worth(1)], 66.66],
    [[passed("a", 99_999), worth(1)], 99.99],
    [[passed("a"), worth(0)], 99.99],
    [[passed("a", 0), worth(0)], 50],
    [[passed("a", 0)], 100],
    [[passed("a", 0.1), passed("b", 0.2)], 100],
  ])("the percentage is 100 only if all passed (%#)", (checks, percent) => {
    expect(percentOf(reportOf(checks))).toBe(percent);
  });

  test.each([
    [9.999, 10, "9.99/10"],
    [4 / 3, 2, "1.33/2"],
    [0.1 + 0.2, 0.3, "0.3/0.3"],
    [0, 0.001, "0/0.001"],
  ])("%d of %d is written %s", (score, maxScore, written) => {
    expect(formatScore({ score, maxScore })).toBe(written);
  });
});
