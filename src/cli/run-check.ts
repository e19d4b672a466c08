import { accessSync, constants, existsSync, mkdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { cancellation } from "../base/cancellation.ts";
import { diskFull, exitCodeOf, exitCodes, isDiskFull, messageOf, UsageError } from "../base/errors.ts";
import { msg } from "../base/message.ts";
import { writeOutput } from "../base/stored.ts";
import type { CallGraph, Checked } from "../check/submission.ts";
import { renderJson } from "../report/json.ts";
import { allPassed } from "../report/score.ts";
import { pstatsFile } from "../run/measure/pstats.ts";
import { HeadStartPool, type WorkerPool } from "../run/process/worker-pool.ts";
import { failureMessage, tell } from "./say.ts";

/** Before the run, so that a wrong path does not cost its result. */
function requireProfileFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new UsageError(`--profile-out cannot write to ${folder}: ${messageOf(error)}`);
  }
}

/** Writes `TASK-POSITION.prof` for each graph, and returns a sentence on what was saved. */
function writeProfiles(folder: string, graphs: CallGraph[]): string {
  const paths = graphs.map(({ task, position, functions }) => {
    const safe = task.replace(/[^\p{L}\p{N}_.-]/gu, (sign) => `%${Buffer.from(sign).toString("hex")}`);
    const path = join(folder, `${safe}-${position}.prof`);
    writeOutput(path, pstatsFile(functions));
    return path;
  });
  return paths.length > 0
    ? `Saved ${paths.join(", ")}.`
    : "No profile was saved. It takes a visible check with `profile: true` or a `budget` that runs to its end.";
}

const formats = {
  json: async ({ report }: Checked) => renderJson(report),
  markdown: async ({ report }: Checked) => (await import("../report/comment.ts")).renderComment(report),
  html: async ({ report, exhibits }: Checked) =>
    (await import("../report/html.ts")).renderHtml(report, exhibits),
  junit: async ({ report }: Checked) => (await import("../report/junit.ts")).renderJunit(report),
  gradescope: async ({ report }: Checked) =>
    (await import("../report/gradescope.ts")).renderGradescope(report),
  classroom50: async ({ report }: Checked) =>
    (await import("../report/classroom50.ts")).renderClassroom50(report, process.env),
};
type Format = keyof typeof formats;

export interface CheckFlags extends Partial<Record<Format, string>> {
  manifest?: string;
  python?: string;
  language?: string;
  install: boolean;
  diagnosis: boolean;
  watch?: boolean;
  task?: string[];
  requireConfinement?: boolean;
  profileOut?: string;
}

/** Before the run, so that a wrong path does not cost its result. */
function requireWritable(format: Format, path: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
  } catch (error) {
    if (isDiskFull(error)) throw diskFull(path);
    throw new UsageError(`--${format} cannot write to ${path}: ${messageOf(error)}`);
  }
}

function outputsOf(flags: CheckFlags): { format: Format; path: string }[] {
  return (Object.keys(formats) as Format[]).flatMap((format) => {
    const path = flags[format];
    return path === undefined ? [] : [{ format, path }];
  });
}

async function checkOnce(
  folder: string,
  flags: CheckFlags,
  pool: WorkerPool,
  signal: AbortSignal,
): Promise<number> {
  const { check } = await import("../check/check.ts");
  const checking = check({
    ...flags,
    folder,
    pool,
    manifestPath: flags.manifest,
    taskIds: flags.task,
    exhibits: flags.html !== undefined,
    onProgress: tell,
    signal,
  }).catch(async (error) => {
    // The error's own text is for the instructor, in English.
    const { translated } = await import("../report/messages/words.ts");
    const comfort = translated(msg("fault/not-yours"));
    if (comfort && !signal.aborted && exitCodeOf(error) === exitCodes.fault) tell(comfort);
    throw error;
  });
  // The report's code is loaded while Python works.
  const [checked, { renderTerminal }, { savedWorkHeading }] = await Promise.all([
    checking,
    import("../report/terminal.ts"),
    import("./saved-work.ts"),
  ]);
  // Python ends while the report is written.
  if (!flags.watch) pool.dismiss();
  const { isTTY, columns = 100 } = process.stdout;
  const heading = savedWorkHeading(folder, checked.report);
  console.log(
    heading +
      renderTerminal(checked.report, {
        color: isTTY && process.stdout.hasColors(),
        width: columns,
      }).trimEnd(),
  );
  for (const { format, path } of outputsOf(flags))
    writeOutput(path, (format === "markdown" ? heading : "") + (await formats[format](checked)));
  if (flags.profileOut !== undefined) tell(writeProfiles(flags.profileOut, checked.callGraphs));
  return allPassed(checked.report) ? exitCodes.passed : exitCodes.failed;
}

export async function runCheck(folder: string, flags: CheckFlags): Promise<number> {
  const outputs = outputsOf(flags);
  for (const { format, path } of outputs) requireWritable(format, path);
  if (flags.profileOut !== undefined) requireProfileFolder(flags.profileOut);
  if (flags.classroom50) (await import("../report/classroom50.ts")).classroom50Identity(process.env);

  const pool = new HeadStartPool([resolve(folder), flags.manifest, flags.python, flags.install]);
  const run = (signal: AbortSignal): Promise<number> => checkOnce(folder, flags, pool, signal);
  const signal = cancellation();
  try {
    // Without the folder there is nothing to watch, and one run says so.
    if (!flags.watch || !existsSync(folder)) return await run(signal);
    const { watch } = await import("./watch.ts");
    return await watch({
      folder,
      manifest: flags.manifest,
      ignored: outputs.map(({ path }) => path),
      signal,
      run,
      onError: (error) => tell(failureMessage(error)),
    });
  } finally {
    await pool.close();
  }
}
