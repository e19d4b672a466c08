// What the authoring commands print, and how they end.

import { resolve } from "node:path";
import type { InitOptions } from "../authoring/init/init.ts";
import type { ReleaseOptions } from "../authoring/release/release.ts";
import type { TrialOptions } from "../authoring/trial.ts";
import { cancellation } from "../base/cancellation.ts";
import { exitCodeOf, exitCodes, isForeseen, messageOf } from "../base/errors.ts";
import { counted, listedUpTo, shorten } from "../base/prose.ts";
import { quoted, shownPath } from "../manifest/errors.ts";
import { checksIn } from "../manifest/manifest.ts";
import { printable } from "../report/printable.ts";
import { formatPoints, total } from "../report/score.ts";
import { tell } from "./tell.ts";

const MARKS = { ok: "✓", warning: "! Warning:", failure: "✗" };

const say = (...lines: string[]): void => console.log(printable(lines.join("\n")));
const indented = (lines: string[], indent = "  "): string[] => lines.map((line) => indent + line);
const shown = (path: string): string => shownPath(resolve(path));

function withProgress<T extends TrialOptions>(options: T): T {
  return { ...options, signal: cancellation(), onProgress: tell };
}

export async function runInit(folder: string, options: InitOptions): Promise<void> {
  const { init } = await import("../authoring/init/init.ts");
  const { written, notes, needsRecording } = await init(folder, options);
  const next = [...(needsRecording ? ["record"] : []), "verify"];
  const argument = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
  say(`Wrote in ${shown(folder)}:`, ...indented(written), ...notes);
  say("Next:", ...indented(next.map((command) => `exercise-checker ${command} ${argument}`)));
}

export async function runRecord(folder: string, options: TrialOptions): Promise<void> {
  const { record } = await import("../authoring/record.ts");
  const { formatJson } = await import("../authoring/recorded-file.ts");
  const { path, values, ignored } = await record(folder, withProgress(options));
  if (values.length === 0) return say("Nothing to record: no check has `equals: {$recorded: true}`.");
  const news = values
    .filter(({ state }) => state !== "same")
    .map(({ state, task, check, output, value }) => {
      const start = shorten(formatJson(value).slice(0, 1000).replace(/\n\s*/g, " "), 60);
      return `${state}: ${task}/${check}${output === "value" ? "" : `, ${output}`} = ${start}`;
    });
  const ending = news.length > 0 ? "Review the file, and commit it." : "No value changed.";
  say(`Recorded ${counted(values.length, "value")} in ${shownPath(path)}. ${ending}`, ...indented(news));
  if (ignored.length > 0)
    say(
      `Warning: git ignores ${listedUpTo(ignored.map(quoted), 5)}, and a checkout without that is refused. ` +
        "Commit it, or move it away and record again.",
    );
}

export async function runVerify(folders: string[], given: TrialOptions): Promise<void> {
  const { verify } = await import("../authoring/verify.ts");
  const options = withProgress(given);
  const codes: number[] = [];
  for (const folder of folders) {
    let code: number = exitCodes.passed;
    say(shown(folder));
    try {
      for await (const { level, summary, details } of verify(folder, options)) {
        say(`  ${MARKS[level]} ${summary}`, ...indented(details, "      "));
        if (level === "failure") code = exitCodes.failed;
      }
    } catch (error) {
      // One broken exercise should not hide the state of the others.
      if (!isForeseen(error)) throw error;
      tell(messageOf(error));
      code = exitCodeOf(error);
    }
    codes.push(code);
  }
  const sound = codes.filter((code) => code === exitCodes.passed).length;
  say(`${sound} of ${counted(folders.length, "exercise")} verified.`);
  process.exitCode = Math.max(...codes);
}

/** A line for each file, or one for a whole folder, so that a cohort's results do not bury the rest. */
function keptBack(withheld: Map<string, string>, written: string[]): string[] {
  const topOf = (file: string) => file.replace(/\/.*/s, "/");
  const reached = new Set(written.map(topOf));
  const lines = [...withheld].map(
    ([file, reason]) => `${reached.has(topOf(file)) ? file : topOf(file)}: ${reason}`,
  );
  return [...new Set(lines)].sort();
}

export async function runRelease(folder: string, options: ReleaseOptions): Promise<void> {
  const { release } = await import("../authoring/release/release.ts");
  const { WORKFLOW_PATH } = await import("../authoring/release/workflow.ts");
  const { written, withheld, warnings, leftOver, uses, pythonVersion } = await release(folder, options);
  say(`Wrote in ${shown(options.out)}:`, ...indented(written));
  if (withheld.size > 0) say("Kept back:", ...indented(keptBack(withheld, written)));
  for (const warning of warnings) say(`Warning: ${warning}`);
  if (leftOver.length > 0)
    say("Warning: these were there already, and are no part of this release:", ...indented(leftOver));
  say(`The workflow runs ${uses} with Python ${pythonVersion}.`);
  if (uses.startsWith("OWNER/"))
    say(`Replace OWNER in ${WORKFLOW_PATH} with the account that hosts the Action, or give --action.`);
}

export async function runImport(source: string): Promise<void> {
  const { importClassroom } = await import("../authoring/import/import.ts");
  const { manifest, notes } = await importClassroom(source);
  const points = checksIn(manifest).map((check) => check.points);
  say(
    `Wrote ${shownPath(manifest.path)}: ${counted(points.length, "check")}, worth ${formatPoints(total(points))} in all.`,
  );
  if (notes.length > 0) say("What differs from Classroom:", ...indented(notes, "  - "));
  say("Next: put your solution in solution/ beside the manifest, then run `exercise-checker verify`.");
}
