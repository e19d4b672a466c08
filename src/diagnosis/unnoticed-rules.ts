// Mistakes that Python passes over without an error. Each is told only if it bears on the failure.
import { msg } from "../base/message.ts";
import { code } from "../base/prose.ts";
import { explainException } from "../judge/explain/exception.ts";
import { exceptionText } from "../judge/failures/exception.ts";
import type { Feedback } from "../judge/feedback.ts";
import { isSameLine, lineNoun, lineSubject } from "../judge/places.ts";
import { isClass } from "../judge/python.ts";
import type { Swallowed, Trace, Unnoticed } from "../run/protocol/diagnosis-schema.ts";
import { placeOnly } from "../run/protocol/step.ts";
import { EDIT_ADVICE } from "./edit-advice.ts";
import type { FailureFacts, TraceFinding } from "./trace-rule.ts";
import { showsValue } from "./wrong-text.ts";

type EditedKind = Exclude<Unnoticed["kind"], "no-number">;

/** The edit that the student would have written repairs the check, or at least changes its result. */
const confirmedByEdit =
  (kind: EditedKind) =>
  ({ unnoticed }: Trace, { search, file, feedback }: FailureFacts): TraceFinding | undefined => {
    const { repair } = search;
    const seen = unnoticed.filter((each) => each.kind === kind);
    const repaired = seen.find(({ place }) => repair?.kind === kind && isSameLine(place, repair.place));
    // Another edit that repairs everything shows that this line does no harm, unless it converts the text.
    const isHarmless = repair?.isComplete && !(kind === "text-and-number" && repair.kind === "conversion");
    // Digits that are put in order as text are meant as numbers, if the check asks for one of them.
    const { expected, parts: wanted, numbers } = feedback.compared ?? {};
    const isUnmeant = ({ mayBeMeant, parts }: Unnoticed) =>
      !mayBeMeant ||
      (kind === "ordered-as-text" &&
        parts.some((part) => showsValue(`${expected ?? wanted ?? numbers}`, part)));
    const found =
      repaired ?? seen.find((each) => !isHarmless && isUnmeant(each) && search.hasEffect(kind, each.place));
    if (!found) return undefined;
    const { place, parts, warning } = found;
    const [first = "", second = ""] = parts;
    return {
      place,
      text: [
        msg(`unnoticed/${kind}`, { line: lineSubject(place, file), first, second }),
        warning !== undefined && msg("unnoticed/warning", { warning }),
      ],
      explains: repaired ? [kind] : kind === "text-and-number" ? ["conversion"] : [],
      replacesAdvice: true,
    };
  };

/** Advice on a path that knows which file was meant. */
const WRONG_PATHS = ["file/backslash", "file/other-case", "file/absolute-path"];
/** Code that runs both in and outside a notebook tests for these names. */
const PROBED_NAMES = /^(get_ipython|display|__\w+__|raw_input|xrange|unicode)$/;

/** No input could have avoided the error, and the handler was not written for it. */
function isSlip(swallowed: Swallowed, adviceRule = ""): boolean {
  const { raised, catchesAll, hasFallback, dependsOnInput } = swallowed;
  const { bases, message, name = "", frames } = raised;
  if (isClass(bases, "NameError"))
    return catchesAll && !PROBED_NAMES.test(name) && !/^(del )?\w+$/.test(frames.at(-1)?.source ?? "");
  if (hasFallback || dependsOnInput) return false;
  if (WRONG_PATHS.includes(adviceRule)) return true;
  // `None` often stands for an input in which nothing was found.
  const isWrongUse = ["TypeError", "AttributeError"].some((type) => isClass(bases, type));
  return catchesAll && isWrongUse && !message.includes("NoneType");
}

function swallowedError(swallowed: Swallowed, known: FailureFacts): TraceFinding | undefined {
  const { raised, handler, firstLine, unset } = swallowed;
  const { search, file, context } = known;
  const { repair } = search;
  const frame = raised.frames.at(-1);
  if (!frame) return undefined;
  const { rule, suggestion } = explainException(raised, context, "");
  const isWanted =
    repair?.kind === "swallowed-error" && isSameLine(repair.place, { ...handler, line: firstLine });
  const isRepaired = repair !== undefined && !isWanted && isSameLine(repair.place, frame);
  const isAtFault = isRepaired || (!isWanted && isSlip(swallowed, rule));
  if (!isWanted && !isAtFault && unset === undefined) return undefined;
  const caught = msg("unnoticed/swallowed-error", {
    line: lineSubject(frame, file),
    exception: exceptionText(raised),
    handler: lineNoun(handler, file),
    unset: unset === undefined ? undefined : code(unset),
  });
  const advice = isAtFault
    ? suggestion
    : isWanted
      ? msg("unnoticed/let-through", { isExit: isClass(raised.bases, "SystemExit") })
      : msg("unnoticed/went-on");
  return {
    place: isAtFault ? placeOnly(frame) : handler,
    text: [caught, advice],
    explains: repair && (isWanted || isRepaired || unset !== undefined) ? [repair.kind] : [],
    isCertain: true,
    replacesAdvice: true,
  };
}

function countNotFinite(value: NonNullable<Feedback["compared"]>["actual"]): number {
  const asText = (_: string, part: unknown) =>
    ["number", "bigint"].includes(typeof part) ? `${part}` : part;
  return JSON.stringify(value ?? "", asText).match(/(\b|\\n)(nan|inf|infinity)\b/gi)?.length ?? 0;
}

const ruleFor = (kind: EditedKind) => ({ title: EDIT_ADVICE[kind].title, find: confirmedByEdit(kind) });

/** These are tried before the other rules of a trace. */
export const UNNOTICED_RULES = {
  "trace/swallowed-error": {
    title: "An `except` hides an error",
    find: ({ swallowed }: Trace, known: FailureFacts) =>
      swallowed.map((each) => swallowedError(each, known)).find(Boolean),
  },
  "edit/compared-not-set": ruleFor("compared-not-set"),
  "edit/text-and-number": ruleFor("text-and-number"),
  "edit/ordered-as-text": ruleFor("ordered-as-text"),
  "edit/chained-assignment": ruleFor("chained-assignment"),
  "edit/column-as-attribute": ruleFor("column-as-attribute"),
  "edit/result-dropped": ruleFor("copy-dropped"),
  "edit/defined-again": ruleFor("defined-again"),
  "trace/no-number": {
    title: "A calculation gives `nan` or `inf`",
    find({ unnoticed }: Trace, { feedback: { compared }, file }: FailureFacts): TraceFinding | undefined {
      const { place, warning } = unnoticed.find(({ kind }) => kind === "no-number") ?? {};
      if (!place || !warning || countNotFinite(compared?.actual) <= countNotFinite(compared?.expected))
        return undefined;
      const text = msg("unnoticed/no-number", { line: lineSubject(place, file), warning });
      return { place, text, isCertain: true, replacesAdvice: true };
    },
  },
};
