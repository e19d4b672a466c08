// Judges one run of pytest, test by test.

import { msg, type Sentences } from "../../base/message.ts";
import { brief } from "../../base/prose.ts";
import type { PytestCheck } from "../../manifest/checks.ts";
import { pathOfTarget } from "../../manifest/manifest.ts";
import { isWeighted } from "../../run/kinds/pytest-process.ts";
import type { Step, StepObservation } from "../../run/observation.ts";
import type { TestResult } from "../../run/protocol/tests-schema.ts";
import { explainTest } from "../explain/result.ts";
import { sharedCause } from "../failures/cause.ts";
import { exceptionFailure } from "../failures/exception.ts";
import { type Failure, feedbackOf, printsOf, wrong } from "../failures/failure.ts";
import { obstacleFailure } from "../failures/obstacle.ts";
import { stopFailure } from "../failures/stop.ts";
import type { TestVerdict } from "../feedback.ts";
import type { Context } from "../verdict.ts";
import { assertionFailure, type TestSetting } from "./assertion.ts";
import { wrongOutput } from "./doctest.ts";

type ScoredTest = TestResult & { score: number; isLowScore?: boolean };

async function testFailure(result: ScoredTest, setting: TestSetting): Promise<Failure> {
  const { name, status, raised, reason, text = "", stoppedBy, example, assertion = { text: "" } } = result;
  const test = brief(name);
  if (raised && status === "failed") return exceptionFailure(test, raised, setting.context);
  if (status === "not-run")
    return {
      ...wrong(msg("test/not-run", { test }), msg("symptom/not-run")),
      cause: sharedCause("not-run", setting.check.name, name),
    };
  if (status === "skipped") {
    const skipped = msg("test/skipped", { test, reason: text ? brief(text, 200) : undefined });
    return wrong(
      reason === "mayFail" ? msg("test/may-fail", { test }) : skipped,
      msg("symptom/test-skipped"),
    );
  }
  const symptom = msg("symptom/test-failed", { test });
  if (stoppedBy) return wrong(msg("test/stopped", { test, reason: stoppedBy }), symptom);
  if (result.isLowScore) {
    const score = Number(result.score.toPrecision(4));
    return wrong(msg("test/low-score", { test, score, weight: result.weight ?? 0 }), symptom);
  }
  const found = await (example
    ? wrongOutput(example, example)
    : assertionFailure(assertion, setting, symptom));
  return {
    ...found,
    message: [msg("test/failed-because", { test, reason, fixture: text }), found.message],
    symptom,
  };
}

/** The mistake is in the student's code, so the line of the instructor's test is only quoted. */
function placeOf(result: TestResult, found: Failure, check: PytestCheck): Pick<Failure, "place" | "blocks"> {
  const { place, callee, assertion, raised } = result;
  if (check.isOwn || !place?.source || !(assertion || raised)) return { place: found.place ?? place };
  const title = msg("test/line", { line: place.line ?? 0, file: place.file });
  return {
    place: found.place ?? callee?.place,
    blocks: [...(found.blocks ?? []), { title, language: "python", text: place.source }],
  };
}

/** As on Gradescope, a test that calls `set_score` has that score, and fails if that is less than its weight. */
function scored(result: TestResult): ScoredTest {
  const { status, weight = 0, score = status === "passed" ? weight : 0 } = result;
  if (status === "skipped" || status === "not-run") return { ...result, score: 0 };
  if (status === "failed" || score >= weight - 1e-9 * Math.abs(weight)) return { ...result, score };
  return { ...result, score, status: "failed", isLowScore: true };
}

function summary(target: string, results: TestResult[], tests: TestVerdict[]): Failure {
  const failing = tests.filter((test) => !test.passed);
  const tally = ["failed", "skipped", "not-run"].flatMap((status) => {
    const count = results.filter((result) => result.status === status).length;
    return count > 0 ? [msg("noun/test-tally", { count, status })] : [];
  });
  const [cause, ...otherCauses] = new Set(
    failing.map((test) => (test.hidden ? undefined : test.feedback?.cause)),
  );
  const first = failing.find((test) => !test.hidden);
  return {
    outcome: "wrong",
    message: msg("tests/summary", {
      passed: tests.length - failing.length,
      total: tests.length,
      target,
      tally,
    }),
    place: first?.feedback?.place,
    cause: otherCauses.length === 0 ? cause : undefined,
    symptom: msg("symptom/not-passed", { test: first?.name ?? target }),
  };
}

function adviceForNoTests({ args, isOwn }: PytestCheck, { notes }: Step): Sentences {
  if (args.includes("--doctest-modules")) return msg("tests/example-rule");
  if (isOwn) return [msg("tests/name-rule"), msg("tests/write-one")];
  return (
    notes.find(({ id }) => id === "note/replaced-tests") ?? [msg("tests/name-rule"), msg("tests/restore")]
  );
}

export async function judgeTestRun(check: PytestCheck, observation: StepObservation, context: Context) {
  const { exit = 0, step } = observation;
  const results = (observation.tests ?? []).map(scored);
  const allWeights = results.reduce((sum, { weight = 0 }) => sum + Math.max(weight, 0), 0);
  const hasWeights = isWeighted(results);
  const { target } = check;
  // One endless loop is one cause, although each test is stopped on another of its lines.
  const stopCause = (reason: string): string => sharedCause("stopped", target, reason);
  const verdictOn = async (result: ScoredTest): Promise<TestVerdict> => {
    const { name, isHidden: hidden, score, weight = 0, callee, stdout = "" } = result;
    const worth = { name, hidden, ...(hasWeights && { weight, score }) };
    if (result.status === "passed") return { ...worth, passed: true };
    const ownStep = { ...step, stop: undefined, raised: undefined, stdout, stderr: "" };
    const found = await testFailure(result, { name, check, callee, step: ownStep, context });
    const failure = {
      ...found,
      ...placeOf(result, found, check),
      ...explainTest(result),
      ...(!result.hidesErrors && printsOf(result)),
    };
    if (result.stoppedBy) failure.cause = stopCause(result.stoppedBy);
    return { ...worth, passed: false, feedback: feedbackOf(failure, [target, result.name]) };
  };
  const tests = await Promise.all(results.map(verdictOn));
  const passed = tests.filter((test) => test.passed).length;
  const earned = hasWeights
    ? results.reduce((sum, { score }) => sum + score, 0) / allWeights
    : passed / Math.max(tests.length, 1);
  // A run that did not end well never earns all the points, even if every test passed.
  const most = passed === tests.length ? 1 - 1 / Math.max(passed, 1) : 1;
  const share = check.partial ? Math.max(0, Math.min(earned, most)) : 0;
  const earning = (credit: number, failure?: Failure) => ({ failure, credit, tests });
  if (step.stop) {
    // The variables of the interrupted code would show what the test gave it.
    const isSecret = results.find(({ stoppedBy, isHidden }) => stoppedBy && !isHidden)?.hidesErrors;
    const shown = isSecret ? { ...step, raised: undefined } : step;
    const failure = stopFailure(msg("noun/testing", { tests: target }), step.stop, shown);
    return earning(share, { ...failure, cause: failure.cause ?? stopCause(step.stop.reason) });
  }
  // Tests that could not be collected cannot be counted, so no share of the points is known.
  if (step.raised)
    return earning(0, exceptionFailure(msg("noun/loading-tests", { tests: target }), step.raised, context));
  const path = pathOfTarget(target);
  if (tests.length === 0 && path.endsWith(".py") && !context.paths.includes(path))
    return earning(0, obstacleFailure({ kind: "missing-file", file: path }, context));
  if (tests.length === 0)
    return earning(
      0,
      wrong(msg("tests/none", { target }), msg("symptom/no-test"), adviceForNoTests(check, step)),
    );
  if (passed < tests.length) return earning(share, summary(target, results, tests));
  if (exit === 0) return earning(1);
  return earning(share, wrong(msg("tests/exit", { target, exit }), msg("symptom/pytest-exit", { exit })));
}
