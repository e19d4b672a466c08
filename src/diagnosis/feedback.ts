// Puts what the trace and the search found into a failure's feedback.
import { brief } from "../base/prose.ts";
import { isCausedBy } from "../judge/failures/cause.ts";
import { placeKey } from "../judge/failures/failure.ts";
import type { Feedback } from "../judge/feedback-schema.ts";
import type { Trace } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import { EDIT_ADVICE } from "./edit-advice.ts";
import { isSameLine, lineWords } from "./places.ts";
import type { Case } from "./replay.ts";
import type { Repair, Search } from "./search.ts";
import { type Finding, TRACE_RULES } from "./trace-rules.ts";

/** The line to look at, and why. */
export interface Diagnosis extends Finding {
  rule: string;
  repair?: Repair;
}

function fromRepair(repair: Repair, file: string): Diagnosis {
  const { kind, place, part, isComplete } = repair;
  const extent = isComplete ? "this" : "this case, though not every one";
  const advice = EDIT_ADVICE[kind].say(brief(part, 80));
  const text = `One small change at ${lineWords(place, file)} would fix ${extent}. ${advice}`;
  return { rule: `edit/${kind}`, place, text, repair };
}

/** A repair outranks a finding of the trace, unless both are about the same thing. */
export function diagnosisOf({ job }: Case, trace: Trace, search: Search): Diagnosis | undefined {
  const { check, task } = job;
  const { file = "" } = task;
  const { repair } = search;
  const findings = Object.entries(TRACE_RULES).flatMap(([rule, { find }]): Diagnosis[] => {
    const finding = find(trace, { check, search, file });
    return finding ? [{ rule, ...finding }] : [];
  });
  const [finding] = findings;
  if (!repair) return finding;
  const agreeing = findings.find(({ explains }) => explains?.includes(repair.kind));
  if (agreeing) return { ...agreeing, repair };
  if (finding && !finding.isLead && !repair.isComplete) return finding;
  if (repair.kind === "empty-case") {
    // Any line could hold the missing case, so the edit's own line says nothing.
    const text = EDIT_ADVICE[repair.kind].say(brief(repair.part));
    return { rule: "edit/empty-case", place: finding?.place ?? repair.place, text, repair, isLead: true };
  }
  const edit = fromRepair(repair, file);
  return finding?.isCertain ? { ...edit, text: `${finding.text} ${edit.text}`, isCertain: true } : edit;
}

function diffOf({ oldLines, newLines }: Repair): string {
  const [before, after] = [oldLines.split("\n"), newLines.split("\n")];
  const isAddition = before.length < after.length && before.every((line) => after.includes(line));
  const lines = isAddition
    ? after.map((line) => `${before.includes(line) ? " " : "+"} ${line}`)
    : [...before.map((line) => `- ${line}`), ...after.map((line) => `+ ${line}`)];
  return lines.join("\n");
}

/** The judge's advice, unless it is a guess that the diagnosis replaces with a fact. */
function adviceToKeep({ rule = "", suggestion }: Feedback, { isLead }: Diagnosis): string | undefined {
  const isGuess =
    rule.endsWith("/general") || ["result/reaches-end", "result/returns-none-call"].includes(rule);
  return isGuess && !isLead ? undefined : suggestion;
}

/** `stoppedAt` is the line at which the code raised or was stopped. */
export function withDiagnosis(
  feedback: Feedback,
  diagnosis: Diagnosis,
  { showsFix, stoppedAt }: { showsFix: boolean; stoppedAt?: Place },
): Feedback {
  const { repair, isLead, isCertain } = diagnosis;
  const suggestion = adviceToKeep(feedback, diagnosis);
  const place = isLead && stoppedAt ? stoppedAt : diagnosis.place;
  const isLostResult = isCausedBy(feedback, "no-return");
  // The advice on an exception is about its line already, and that on a lost result says it all.
  const isSaid = suggestion !== undefined && (isSameLine(place, stoppedAt) || (isLostResult && isCertain));
  const keepsCause = isLead || isSameLine(place, stoppedAt) || isLostResult;
  return {
    ...feedback,
    place,
    suggestion,
    diagnosis: isSaid ? undefined : diagnosis.text,
    rule: suggestion !== undefined && (isSaid || isLead) ? feedback.rule : diagnosis.rule,
    cause: keepsCause ? feedback.cause : `line:${diagnosis.rule}:${placeKey(place)}`,
    fix: showsFix && repair?.isComplete ? diffOf(repair) : undefined,
  };
}
