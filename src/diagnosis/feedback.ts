// Puts what the trace and the search found into a failure's feedback.
import { brief } from "../base/prose.ts";
import { isCausedBy } from "../judge/failures/cause.ts";
import { placeKey } from "../judge/failures/failure.ts";
import type { Feedback } from "../judge/feedback-schema.ts";
import type { Trace } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import { EDIT_ADVICE } from "./edit-advice.ts";
import { isSameLine, lineWords } from "./places.ts";
import type { Repair } from "./search.ts";
import { type Finding, type Known, TRACE_RULES } from "./trace-rules.ts";

/** The line to look at, and why. */
export interface Diagnosis extends Finding {
  rule: string;
  repair?: Repair;
}

export function fromRepair(repair: Repair, file: string): Diagnosis {
  const { kind, place, part, isComplete } = repair;
  const extent = isComplete ? "this" : "this, though other cases would still fail";
  const advice = EDIT_ADVICE[kind].say(brief(part, 80));
  const text = `One small change at ${lineWords(place, file)} would fix ${extent}. ${advice}`;
  return { rule: `edit/${kind}`, place, text, repair };
}

/** A repair outranks a finding of the trace, unless both are about the same thing. */
export function diagnosisOf(trace: Trace, known: Known): Diagnosis | undefined {
  const { file, search } = known;
  const { repair } = search;
  const findings = Object.entries(TRACE_RULES).flatMap(([rule, { find }]): Diagnosis[] => {
    const finding = find(trace, known);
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

/** The advice on an exception at the same line covers these mistakes already. */
const SEEN_IN_ERRORS: Repair["kind"][] = [
  "variable",
  "item-for-list",
  "function",
  "conversion",
  "missing-call",
  "none-stored",
  "empty-case",
];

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
  const repeatsError = isSameLine(place, stoppedAt) && (!repair || SEEN_IN_ERRORS.includes(repair.kind));
  const isSaid = suggestion !== undefined && (repeatsError || (isLostResult && isCertain));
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
