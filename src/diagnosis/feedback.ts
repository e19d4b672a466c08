// Puts what the trace and the search found into a failure's feedback.
import { msg } from "../base/message.ts";
import { isCausedBy } from "../judge/failures/cause.ts";
import { placeKey } from "../judge/failures/failure.ts";
import type { Feedback } from "../judge/feedback.ts";
import { isSameLine, lineNoun } from "../judge/places.ts";
import type { Trace } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import { EDIT_ADVICE } from "./edit-advice.ts";
import type { Repair } from "./search.ts";
import type { FailureFacts, TraceFinding } from "./trace-rule.ts";
import { TRACE_RULES } from "./trace-rules.ts";
import { UNNOTICED_RULES } from "./unnoticed-rules.ts";

/** The line to look at, and why. */
export interface Diagnosis extends TraceFinding {
  rule: string;
  repair?: Repair;
}

export function fromRepair(repair: Repair, file: string): Diagnosis {
  const { kind, place, part, isComplete, leavesOthers, rival } = repair;
  // An edit that takes other cases from one wrong result to another may be on the right line, but is not the repair.
  const isExplained = !rival && (isComplete || leavesOthers || EDIT_ADVICE[kind].isSelfEvident);
  const other = rival && !isSameLine(rival.place, place) ? lineNoun(rival.place, file) : undefined;
  const text = [
    msg("edit/one-change", { line: lineNoun(place, file), other, isComplete }),
    isExplained && msg(`edit/${kind}`, { part }),
  ];
  return { rule: `edit/${kind}`, place, text, repair };
}

/** A repair outranks a finding of the trace, unless both are about the same thing. */
export function diagnosisOf(trace: Trace, known: FailureFacts): Diagnosis | undefined {
  const { file, search } = known;
  const { repair } = search;
  const findings = Object.entries({ ...UNNOTICED_RULES, ...TRACE_RULES }).flatMap(
    ([rule, { find }]): Diagnosis[] => {
      const finding = find(trace, known);
      return finding ? [{ rule, ...finding }] : [];
    },
  );
  const [finding] = findings;
  if (!repair) return finding;
  const agreeing = findings.find(({ explains }) => explains?.includes(repair.kind));
  if (agreeing) return { ...agreeing, repair };
  if (finding && !finding.isLead && !repair.isComplete) return finding;
  if (repair.kind === "empty-case") {
    // Any line could hold the missing case, so the start of the function is only the last choice.
    const place = search.lead ?? (finding?.isLead ? undefined : finding?.place) ?? repair.place;
    const text = msg("edit/empty-case", { part: repair.part });
    return { rule: "edit/empty-case", place, text, repair, isLead: true };
  }
  const edit = fromRepair(repair, file);
  return finding?.isCertain ? { ...edit, text: [finding.text, edit.text], isCertain: true } : edit;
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
function adviceToKeep(
  { rule = "", suggestion, place, frames }: Feedback,
  found: Diagnosis,
): Feedback["suggestion"] {
  // The advice on an error is about its own line, and a trial has shown that this line can stay as it is.
  const isElsewhere = frames?.length && found.repair?.isComplete && !isSameLine(found.place, place);
  // A conversion is needed on either line, and only the advice says which.
  if (found.replacesAdvice || (isElsewhere && !found.isLead && found.rule !== "edit/conversion"))
    return undefined;
  if (rule.startsWith("none/") && ["edit/print-for-return", "trace/stub"].includes(found.rule))
    return undefined;
  if (found.rule === "trace/none-stored" && /^none\/(?!.*in-place)/.test(rule)) return undefined;
  // The script did run, so it needs no advice on calling `main`.
  if (rule === "output/nothing-printed" || found.rule === "trace/still-none") return undefined;
  const isGuess =
    rule.endsWith("/general") || ["result/reaches-end", "result/returns-none-call"].includes(rule);
  if (rule === "attribute/not-set" && found.rule === "edit/missing-self") return undefined;
  return isGuess && !found.isLead ? undefined : suggestion;
}

/** The advice on an exception at the same line covers these mistakes already. */
const SEEN_IN_ERRORS: Repair["kind"][] = [
  "compared-not-set",
  "variable",
  "item-for-list",
  "function",
  "conversion",
  "missing-call",
  "missing-update",
  "none-stored",
  "empty-case",
  "move-before-loop",
];

/** A lead is worth less than the line that raised, or one that the judge found in the syntax. */
function outranksLead({ place }: Feedback, stoppedAt?: Place): boolean {
  return stoppedAt !== undefined || (!!place?.source && !/^(async def|def|class) /.test(place.source));
}

/** Whether the judge's advice says what the diagnosis would. */
function isSaidBy(
  feedback: Feedback,
  { place, rule, repair, isCertain }: Diagnosis,
  stoppedAt?: Place,
): boolean {
  if (isCertain && (isCausedBy(feedback, "no-return") || feedback.rule?.startsWith("none/"))) return true;
  if (rule === "trace/changed-in-loop") return feedback.rule === "index/list-shrank";
  return isSameLine(place, stoppedAt) && (!repair || SEEN_IN_ERRORS.includes(repair.kind));
}

/** `stoppedAt` is the line at which the code raised or was stopped. */
export function withDiagnosis(
  feedback: Feedback,
  found: Diagnosis,
  { showsFix, stoppedAt }: { showsFix: boolean; stoppedAt?: Place },
): Feedback {
  const keepsPlace = found.isLead && outranksLead(feedback, stoppedAt);
  if (keepsPlace && !found.repair) return feedback;
  const diagnosis = { ...found, place: (keepsPlace && feedback.place) || found.place };
  const { place, repair, isLead } = diagnosis;
  const suggestion = adviceToKeep(feedback, diagnosis);
  const isSaid = suggestion !== undefined && isSaidBy(feedback, diagnosis, stoppedAt);
  // Wrong results with nothing to say but the same line are one problem.
  const isOnlyLead = isLead && !repair && !stoppedAt && suggestion === undefined;
  const keepsCause =
    (isLead && !isOnlyLead) || isSameLine(place, stoppedAt) || isCausedBy(feedback, "no-return");
  return {
    ...feedback,
    place,
    suggestion,
    diagnosis: isSaid ? undefined : diagnosis.text,
    rule: suggestion !== undefined && (isSaid || isLead) ? feedback.rule : diagnosis.rule,
    cause:
      diagnosis.cause ??
      (keepsCause ? feedback.cause : `line:${isOnlyLead ? "lead" : diagnosis.rule}:${placeKey(place)}`),
    fix: showsFix && repair?.isComplete ? diffOf(repair) : undefined,
  };
}
