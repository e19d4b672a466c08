import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { notice, setOutput } from "@actions/core";
import { nameWithBonus, plainLine } from "../report/check-text.ts";
import { outcomeWords } from "../report/document/wording.ts";
import { renderJson } from "../report/json.ts";
import { storedLanguage, words } from "../report/messages/words.ts";
import { printable } from "../report/printable.ts";
import type { CheckReport, Report } from "../report/report-schema.ts";
import { hasPassed, type Points, percentOf, reachesMaximum, tidyPoints } from "../report/score.ts";

interface ClassroomTest {
  name: string;
  status: "pass" | "fail" | "error";
  score: number;
  message: string;
}

/** `result` reaches the reporter in an environment variable, which Linux limits to 128 KiB. */
const MOST_RESULT_BYTES = 100_000;

function encodeResult(status: ClassroomTest["status"], maxScore: number, tests: ClassroomTest[]): string {
  // The reporter logs names and messages as they are, and prints `line_no` unless it is 0.
  const safe = tests.map((test) => {
    return { ...test, name: printable(test.name), message: printable(plainLine(test.message)), line_no: 0 };
  });
  return Buffer.from(JSON.stringify({ version: 1, status, max_score: maxScore, tests: safe })).toString(
    "base64",
  );
}

/** In English it is the report's own word, which workflows of earlier releases may look for. */
const translatedOutcome = ({ outcome }: CheckReport): string =>
  storedLanguage() ? outcomeWords(outcome) : outcome;

/** One test per check; if that is too long, per task, or one for all. The scores add up each way. */
function classroomResult(report: Report, passes: boolean): string {
  const statusOf = (passed: boolean): ClassroomTest["status"] => (passed ? "pass" : "fail");
  const summed = (name: string, points: Points): ClassroomTest => {
    return {
      name: plainLine(name),
      status: statusOf(reachesMaximum(points)),
      score: points.score,
      message: "",
    };
  };
  const checks = report.tasks.flatMap((task) =>
    task.checks.map((check) => ({
      name: nameWithBonus(task, check),
      status: statusOf(hasPassed(check) || check.bonus === true),
      score: check.score,
      message: hasPassed(check) || check.bonus ? "" : (check.feedback?.message ?? translatedOutcome(check)),
    })),
  );
  const encode = (tests: ClassroomTest[]): string => encodeResult(statusOf(passes), report.maxScore, tests);
  const choices = [checks, report.tasks.map((task) => summed(task.title ?? task.id, task))].map(encode);
  return (
    choices.find(({ length }) => length <= MOST_RESULT_BYTES) ??
    encode([summed(words("report/all-tasks"), report)])
  );
}

/** The grade, for later steps and for Classroom. */
export function writeOutputs(report: Report, passes: boolean): void {
  const [totalPoints, maxPoints] = [tidyPoints(report.score), tidyPoints(report.maxScore)];
  setOutput("score", totalPoints);
  setOutput("max-score", maxPoints);
  setOutput("percent", percentOf(report));
  setOutput("result", classroomResult(report, passes));
  if (maxPoints > 0) {
    notice(`Points ${totalPoints}/${maxPoints}`, { title: "Autograding complete" });
    notice(JSON.stringify({ totalPoints, maxPoints }), { title: "Autograding report" });
  }
  // A folder for each step, since one job may check several exercises.
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "exercise-checker-"));
  const path = join(folder, "report.json");
  writeFileSync(path, renderJson(report));
  setOutput("report", path);
}

/** No score at all. With no points possible, Classroom's reporter records none either. */
export function writeFaultOutputs(message: string): void {
  setOutput(
    "result",
    encodeResult("error", 0, [{ name: words("action/not-checked"), status: "error", score: 0, message }]),
  );
}
