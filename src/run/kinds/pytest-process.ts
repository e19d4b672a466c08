// Runs pytest. A test that ends the process costs only itself: the others run in a new one.
import type { Limits } from "../../manifest/manifest.ts";
import type { LoadedFile } from "../loaded-file.ts";
import type { Observation, Step, Stop } from "../observation.ts";
import { placeInTrace } from "../process/stack-dump.ts";
import type { Workspace } from "../process/workspace.ts";
import type { RequestOf } from "../protocol/request-schema.ts";
import { parseReply } from "../protocol/step.ts";
import type { TestResult } from "../protocol/tests-schema.ts";
import { readOutput } from "../scratch/outputs.ts";
import { totalUsage } from "../usage.ts";

const JOURNAL = ".test-results";
const ENDINGS: Record<Stop["reason"], string> = {
  time: "it was still running when its time was up",
  deadline: "it was still running when its time was up",
  memory: "it used more memory than is allowed",
  output: "it printed more than is allowed",
  disk: "it wrote more to disk than is allowed",
  processes: "it started more processes than are allowed",
  crash: "Python itself stopped while it ran",
};

export type TestRun = Observation & { step: Step; tests: TestResult[] };

interface Journal {
  /** Every collected test, with its result if it has one. */
  tests: TestResult[];
  /** Set if a test ran past its share of the time. */
  overrun?: Pick<Stop, "reason" | "place">;
}

/** As `probe/testing/recorder.py` writes it: the collected tests, then a line for each that ended. */
function readJournal({ scratch }: Workspace): Journal {
  const file = readOutput(scratch.home, JOURNAL, [JOURNAL]);
  const text = file.state === "written" ? file.bytes.toString() : "";
  const [collected = [], ...ended] = text.split("\n").map((line) => parseReply(line)?.tests ?? []);
  const results = new Map(ended.flat().map((test) => [test.name, test]));
  const place = placeInTrace(text, scratch.work, undefined);
  return {
    tests: collected.map((test) => results.get(test.name) ?? test),
    overrun: /^Timeout \(/m.test(text) ? { reason: "time", place } : undefined,
  };
}

const isPending = ({ status }: TestResult): boolean => status === "not-run";

/** The tests get the time limit. If it stops one and the run `resumes`, those after it share as much again. */
export async function observeTests(
  loaded: LoadedFile,
  request: RequestOf<"pytest">,
  limits: Limits,
  { resumes }: { resumes: boolean },
): Promise<TestRun> {
  const steps: Step[] = [];
  let tests: TestResult[] = [];
  let exit: number | undefined;
  const cannotFail: string[] = [];
  for (let left = 2 * limits.time; left > 0; ) {
    const time = Math.min(left, limits.time);
    const done = tests.filter((test) => !isPending(test)).map(({ name }) => name);
    const sharedSeconds = steps.some(({ stop }) => stop?.reason === "time") ? time : undefined;
    const { step, reply, seen } = await loaded.isolated(
      { ...request, progress: { journal: JOURNAL, done, sharedSeconds } },
      { ...limits, time },
      { inspect: readJournal },
    );
    const news = new Map(seen?.tests.map((test) => [test.name, test]));
    tests =
      steps.length === 0
        ? (seen?.tests ?? [])
        : tests.map((test) => (isPending(test) && news.get(test.name)) || test);
    const stop = seen?.overrun ?? step.stop;
    const culprit = stop && tests.find((test) => isPending(test) && news.has(test.name));
    if (culprit)
      Object.assign(culprit, {
        status: "failed",
        message: ENDINGS[stop.reason],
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
