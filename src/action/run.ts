import { randomUUID } from "node:crypto";
import { error, info } from "@actions/core";
import { Cancelled, cancellation } from "../base/cancellation.ts";
import { exitCodeOf, exitCodes, isForeseen, messageOf } from "../base/errors.ts";
import { shorten } from "../base/prose.ts";
import type { CheckedCommit } from "../github/pull-request.ts";
import { words } from "../report/messages/words.ts";
import { printable } from "../report/printable.ts";
import type { Report } from "../report/report-schema.ts";
import { formatScore, percentOf, reachesPassMark } from "../report/score.ts";
import { renderTerminal } from "../report/terminal.ts";
import { annotate } from "./annotations.ts";
import { readSubject, refusalOfEvent } from "./event.ts";
import { grade } from "./grade.ts";
import { type Exercise, locateInWorkspace, readInputs } from "./inputs.ts";
import { writeFaultOutputs, writeOutputs } from "./outputs.ts";
import { blameOf, faultPosting, gradePosting, type Posting, postComment, writeSummary } from "./posting.ts";

interface Ending {
  exitCode: number;
  posting: Posting;
}

/** The runner obeys nothing until it sees the token again, whatever the text turns out to hold. */
function logAsText(text: string): void {
  const token = randomUUID();
  info(`::stop-commands::${token}\n${text.trimEnd()}\n::${token}::`);
}

function reportGrade(report: Report, passMark: number, subject: CheckedCommit, exercise: Exercise): Ending {
  const passes = reachesPassMark(report, passMark);
  writeOutputs(report, passes);
  logAsText(renderTerminal(report, { color: !process.env.NO_COLOR, width: 100 }));
  annotate(report, exercise);
  if (!passes) {
    const [score, percent] = [formatScore(report), percentOf(report)];
    error(
      percent < 100
        ? words("action/pass-mark", { score, percent, passMark })
        : words("bonus/pass-mark", { score }),
    );
  }
  const exitCode = passes ? exitCodes.passed : exitCodes.failed;
  return { exitCode, posting: gradePosting(report, subject, exercise) };
}

function logFault(fault: unknown): void {
  if (fault instanceof Error && !isForeseen(fault)) logAsText(printable(fault.stack ?? ""));
  const text = `${blameOf(fault)}\n${messageOf(fault)}`;
  error(shorten(printable(text), 4000), { title: words("action/not-checked") });
}

function reportFault(fault: unknown, subject: CheckedCommit, exercise: Exercise): Ending {
  writeFaultOutputs(messageOf(fault));
  logFault(fault);
  return { exitCode: exitCodeOf(fault), posting: faultPosting(fault, subject, exercise) };
}

async function gradeAndPublish(signal: AbortSignal): Promise<number> {
  const inputs = readInputs();
  const [subject, exercise] = [readSubject(), locateInWorkspace(inputs)];
  const refusal = refusalOfEvent(inputs.reportPath === undefined);
  const { exitCode, posting } = await (refusal ? Promise.reject(refusal) : grade(inputs, signal)).then(
    (report) => reportGrade(report, inputs.passMark, subject, exercise),
    (fault) => {
      signal.throwIfAborted();
      return reportFault(fault, subject, exercise);
    },
  );
  await writeSummary(posting);
  // Only now is GitHub's API called, so nothing that it does can cost or change the grade.
  if (inputs.comment && !refusal) {
    const { token, openPullRequest: mayOpen } = inputs;
    await postComment(posting, { subject, exercise: exercise.identity, token, mayOpen, signal });
  }
  return exitCode;
}

/** One step of a workflow, from its inputs to its exit code. */
export async function run(): Promise<number> {
  const signal = cancellation();
  try {
    return await gradeAndPublish(signal);
  } catch (fault) {
    if (signal.reason instanceof Cancelled) {
      info("Cancelled.");
      return signal.reason.exitCode;
    }
    logFault(fault);
    return exitCodeOf(fault);
  }
}
