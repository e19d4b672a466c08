// Judges a student's own tests by their results on right and wrong versions.
import { msg } from "../../base/message.ts";
import { brief } from "../../base/prose.ts";
import type { PytestCheck } from "../../manifest/checks.ts";
import type { TestRun } from "../../run/kinds/pytest-process.ts";
import { passesOn, type VersionsObservation } from "../../run/kinds/pytest-versions.ts";
import { type Failure, wrong } from "../failures/failure.ts";
import { stopFailure } from "../failures/stop.ts";
import type { Context } from "../verdict.ts";
import type { KindVerdict } from "./kind.ts";
import { judgeTestRun } from "./pytest-run.ts";

const MOST_LISTED = 5;

/** A wrong version that makes a test hang, or that cannot be imported as a right one can, is caught too. */
function catches(run: TestRun | undefined): boolean {
  if (!run || run.step.stop?.reason === "deadline") return false;
  const { step, tests } = run;
  return Boolean(step.stop ?? step.raised) || tests.some(({ status }) => status === "failed");
}

async function rejectsRightCode(
  check: PytestCheck,
  version: string,
  run: TestRun,
  context: Context,
): Promise<Failure> {
  const { failure, tests } = await judgeTestRun(check, run, context);
  const failed = tests.filter((_, index) => run.tests[index]?.status === "failed");
  const [first, ...others] = failed.flatMap(({ feedback }) => feedback ?? []);
  const [opening, advice] = [msg("own-tests/fail-on-right", { version }), msg("own-tests/mistaken")];
  if (first) {
    const isInTest = run.tests.find(({ status }) => status === "failed")?.raised?.origin === "student";
    return {
      ...first,
      outcome: "wrong",
      // Advice on a wrong value is about the code, which is right here.
      rule: isInTest ? first.rule : undefined,
      message: [opening, first.message],
      details: others.slice(0, MOST_LISTED).map(({ message }) => message),
      suggestion: (isInTest && first.suggestion) || advice,
      cause: undefined,
      symptom: msg("symptom/fails-on-right"),
    };
  }
  if (
    !failure ||
    (run.tests.some(({ status }) => status === "skipped") && !run.step.raised && !run.step.stop)
  )
    return wrong(msg("own-tests/none-passed", { version }), msg("symptom/no-test"), msg("own-tests/skipped"));
  // Such as importing a helper that only the student's own code has.
  const needsOwnCode = run.step.raised?.owner?.isStudents === true;
  return needsOwnCode
    ? { ...failure, message: [opening, failure.message], suggestion: advice, cause: undefined }
    : failure;
}

export async function judgeVersions(
  check: PytestCheck,
  { versions = new Map() }: VersionsObservation,
  context: Context,
): Promise<KindVerdict> {
  const { right = [], wrong: wrongs = [] } = check.against ?? {};
  for (const version of right) {
    const run = versions.get(version);
    if (!run) return { failure: wrong(msg("own-tests/not-run", { version }), msg("symptom/not-run")) };
    if (!passesOn(run)) return { failure: await rejectsRightCode(check, version, run, context) };
  }
  const missed = wrongs.filter((version) => !catches(versions.get(version)));
  if (missed.length === 0) return {};
  const caught = wrongs.length - missed.length;
  const credit = check.partial ? caught / wrongs.length : 0;
  const late = [...versions.values()].find(({ step }) => step.stop?.reason === "deadline")?.step;
  if (late?.stop)
    return { failure: stopFailure(msg("noun/testing", { tests: check.target }), late.stop, late), credit };
  const [names, count] = [missed.map((version) => brief(version)), missed.length];
  const message = msg("own-tests/missed", { caught, total: wrongs.length, names, count });
  const suggestion = msg("own-tests/add-one", { count });
  return { failure: wrong(message, msg("symptom/missed-versions", { names }), suggestion), credit };
}
