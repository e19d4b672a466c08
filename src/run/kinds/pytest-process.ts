// Runs pytest. A test that ends the process costs only itself: the others run in a new one.
import type { Limits } from "../../manifest/checks.ts";
import type { Host, LoadedFile } from "../loaded-file.ts";
import type { Step, StepObservation, Stop } from "../observation.ts";
import { placeInTrace } from "../process/stack-dump.ts";
import type { RequestOf } from "../protocol/request-schema.ts";
import { parseReply, totalUsage } from "../protocol/step.ts";
import type { TestResult } from "../protocol/tests-schema.ts";
import { readOutput } from "../scratch/outputs.ts";

const JOURNAL = ".test-results";

export type TestRun = StepObservation & { tests: TestResult[] };

/** Whether Gradescope's weights, and not equal shares, divide the points. */
export const isWeighted = (tests: TestResult[]): boolean => tests.some(({ weight = 0 }) => weight > 0);

interface Journal {
  /** Every collected test, with its result if it has one. */
  tests: TestResult[];
  /** Set if a test ran past its share of the time. */
  overrun?: Pick<Stop, "reason" | "place">;
}

/** As `probe/testing/recorder.py` writes it: the collected tests, then a line for each that ended. */
function readJournal({ scratch }: Host): Journal {
  const file = readOutput(scratch.home, JOURNAL, [JOURNAL]);
  const text = file.state === "written" ? file.bytes.toString() : "";
  const [collected = [], ...ended] = text.split("\n").map((line) => parseReply(line)?.tests ?? []);
  const results = new Map(ended.flat().map((test) => [test.name, test]));
  const place = placeInTrace(text, scratch.work, undefined);
  return {
    tests: collected.map((test) => ({ ...test, ...results.get(test.name) })),
    overrun: /^Timeout \(/m.test(text) ? { reason: "time", place } : undefined,
  };
}

interface TestChoice {
  /** Whether the tests after one that was stopped run in a new process. */
  resumes: boolean;
  withHidden?: boolean;
  /** All tests, if an earlier run has collected them. Only those that are `not-run` will run. */
  collected?: TestResult[];
}

/** The tests get the time limit. If it stops one and the run `resumes`, those after it share as much again. */
export async function observeTests(
  loaded: LoadedFile,
  request: RequestOf<"pytest">,
  limits: Limits,
  { resumes, withHidden = false, collected = [] }: TestChoice,
): Promise<TestRun> {
  const steps: Step[] = [];
  const isPending = ({ status, isHidden }: TestResult) => status === "not-run" && (withHidden || !isHidden);
  let tests = collected;
  let exit: number | undefined;
  const cannotFail: string[] = [];
  for (let left = 2 * limits.time; left > 0; ) {
    const time = Math.min(left, limits.time);
    const done = tests.filter((test) => !isPending(test)).map(({ name }) => name);
    const sharedSeconds = steps.some(({ stop }) => stop?.reason === "time") ? time : undefined;
    const { step, reply, seen } = await loaded.isolated(
      { ...request, progress: { journal: JOURNAL, done, withHidden, sharedSeconds } },
      { ...limits, time },
      readJournal,
    );
    const news = new Map(seen?.tests.map((test) => [test.name, test]));
    tests =
      tests.length === 0
        ? (seen?.tests ?? [])
        : tests.map((test) => (isPending(test) && news.get(test.name)) || test);
    const stop = seen?.overrun ?? step.stop;
    const culprit = stop && tests.find((test) => isPending(test) && news.has(test.name));
    if (culprit)
      Object.assign(culprit, {
        status: "failed",
        place: stop.place,
        stoppedBy: stop.reason,
      });
    steps.push(step.stop?.reason === "time" ? { ...step, stop: { ...step.stop, limit: limits.time } } : step);
    exit = reply.exit;
    cannotFail.push(...(reply.cannotFail ?? []));
    left -= Math.min(step.usage.seconds, time);
    const pending = tests.filter(isPending).length;
    if (!resumes || pending === 0 || tests.length - pending === done.length || stop?.reason === "deadline")
      break;
  }
  const decisive = steps.find(({ stop }) => stop) ?? (steps[0] as Step);
  const notes = [...new Set(steps.flatMap((step) => step.notes))];
  const usage = totalUsage(steps.map((step) => step.usage));
  return { step: { ...decisive, notes, usage }, tests, exit, cannotFail };
}

/**
 * The visible tests run first, without the hidden ones, so nothing that a student sees can hold their data.
 * Then all run in their own order, since a hidden test may build on a visible one.
 */
export async function observeVisibleThenHidden(
  loaded: LoadedFile,
  request: RequestOf<"pytest">,
  limits: Limits,
): Promise<TestRun> {
  const visible = await observeTests(loaded, request, limits, { resumes: true });
  if (visible.step.raised && !visible.step.stop) return visible;
  if (!visible.tests.some(({ isHidden }) => isHidden)) return visible;
  const collected = visible.tests.map(
    (test): TestResult => (test.stoppedBy ? test : { ...test, status: "not-run" }),
  );
  const all = await observeTests(loaded, request, limits, { resumes: true, withHidden: true, collected });
  const tests = visible.tests.map((test, index) => (test.isHidden && all.tests[index]) || test);
  const deadline = all.step.stop?.reason === "deadline" ? { ...all.step.stop, place: undefined } : undefined;
  const step = { ...visible.step, stop: visible.step.stop ?? deadline };
  const exit = tests.every(({ isHidden }) => isHidden) ? all.exit : visible.exit;
  return { step, tests, exit, cannotFail: all.cannotFail };
}
