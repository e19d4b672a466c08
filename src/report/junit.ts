import { failureText, plainLine } from "./check-text.ts";
import { manualWords } from "./document/marks.ts";
import { outcomeWords } from "./document/wording.ts";
import { escapeHtml } from "./html/escape.ts";
import { withoutCommands } from "./printable.ts";
import type { CheckReport, ManualReport, Report, TaskReport } from "./report-schema.ts";
import { checksOf, manualChecksOf, total } from "./score.ts";

type Attributes = Record<string, string | number>;

function element(name: string, attributes: Attributes, content: string | string[] = []): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeHtml(String(value))}"`);
  const inner = typeof content === "string" ? escapeHtml(content) : ["", ...content, ""].join("\n");
  return content.length > 0 ? `<${name}${pairs.join("")}>${inner}</${name}>` : `<${name}${pairs.join("")}/>`;
}

/** JUnit calls a wrong answer a failure, and code that gave no answer an error. A missed bonus is neither. */
function resultOf({ outcome, bonus }: CheckReport): "passed" | "skipped" | "failure" | "error" {
  if (outcome === "passed" || outcome === "skipped") return outcome;
  if (bonus) return "skipped";
  return outcome === "wrong" || outcome === "over-budget" ? "failure" : "error";
}

function count(checks: CheckReport[], result: ReturnType<typeof resultOf>): number {
  return checks.filter((check) => resultOf(check) === result).length;
}

function timeOf(checks: CheckReport[]): string {
  return total(checks.map(({ usage }) => usage?.seconds ?? 0)).toFixed(3);
}

function tally(checks: CheckReport[], manual: ManualReport[]): Attributes {
  return {
    tests: checks.length + manual.length,
    failures: count(checks, "failure"),
    errors: count(checks, "error"),
  };
}

function testCase(task: TaskReport, name: string, timed: CheckReport[], details: string[]): string {
  const attributes = { classname: plainLine(task.id), name: plainLine(name), time: timeOf(timed) };
  return element("testcase", attributes, details);
}

function detailsOf(task: TaskReport, check: CheckReport): string[] {
  const result = resultOf(check);
  if (result === "passed") return [];
  const message = plainLine(check.feedback?.message ?? outcomeWords(check.outcome));
  return [
    element(result, { type: check.bonus ? "bonus" : check.outcome, message }, failureText(task, check)),
  ];
}

const leftToMarker = (check: ManualReport): string =>
  element("skipped", { type: "manual", message: manualWords(check) });

function testSuite(task: TaskReport): string {
  const { checks, manual = [] } = task;
  const points = (["score", "maxScore"] as const).map((name) =>
    element("property", { name, value: task[name] }),
  );
  return element(
    "testsuite",
    {
      name: plainLine(task.title ?? task.id),
      ...tally(checks, manual),
      skipped: count(checks, "skipped") + manual.length,
      time: timeOf(checks),
    },
    [
      element("properties", {}, points),
      ...checks.map((check) => testCase(task, check.name, [check], detailsOf(task, check))),
      ...manual.map((check) => testCase(task, check.name, [], [leftToMarker(check)])),
    ],
  );
}

/** A suite per task and a test case per check. A manual check is a skipped case. */
export function renderJunit(report: Report): string {
  const name = plainLine(report.title ?? "exercise-checker");
  const attributes = {
    name,
    ...tally(checksOf(report), manualChecksOf(report)),
    time: report.seconds.toFixed(3),
  };
  const suites = element("testsuites", attributes, report.tasks.map(testSuite));
  return withoutCommands(`<?xml version="1.0" encoding="UTF-8"?>\n${suites}\n`);
}
