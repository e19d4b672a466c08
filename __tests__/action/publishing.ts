// Publishes made-up reports through the `report` input, which needs no Python.
import { join } from "node:path";
import type { CheckReport, Report } from "../../src/report/report-schema.ts";
import { type Step, startAction } from "../support/action.ts";
import { folderWith } from "../support/files.ts";

/** A check that failed with this feedback, for a cause of its own unless one is given. */
export function failed(name: string, feedback: object = {}, rest: object = {}): CheckReport {
  const told = { message: `\`${name}\` is wrong.`, cause: name, symptom: "wrong", ...feedback };
  return { name, kind: "eval", outcome: "wrong", score: 0, maxScore: 1, feedback: told, ...rest };
}

export function passed(name: string, points = 1): CheckReport {
  return { name, kind: "eval", outcome: "passed", score: points, maxScore: points };
}

export function reportOf(...checks: CheckReport[]): Report {
  const sum = (field: "score" | "maxScore") => checks.reduce((total, check) => total + check[field], 0);
  const points = { score: sum("score"), maxScore: sum("maxScore") };
  return {
    version: 1,
    ...points,
    tasks: [{ id: "task", file: "answers.py", ...points, checks }],
    files: [],
    notes: [],
    seconds: 0.1,
    checker: { version: "1.0.0" },
    python: { version: "3.12.1", packages: {} },
    manifest: { sha256: "1".repeat(64) },
    confinement: { level: "full", measures: [], gaps: [] },
  };
}

export const fullMarks = reportOf(passed("mean"), passed("median"));
export const halfMarks = reportOf(passed("mean"), failed("median"));

export function startPublishing(report: object | string, step: Step) {
  const path = join(folderWith({ "report.json": report }), "report.json");
  return startAction({ ...step, inputs: { report: path, ...step.inputs } });
}

export function publish(report: object | string, step: Step) {
  return startPublishing(report, step).finished;
}

export const decodeResult = ({ outputs }) => JSON.parse(Buffer.from(outputs.result, "base64").toString());
