// Where no edit repairs the code, this names the lines that the wrong result came from, and the one to start with.
import { type Gap, msg, type Sentences } from "../base/message.ts";
import { differences } from "../judge/compare/difference.ts";
import { isCausedBy } from "../judge/failures/cause.ts";
import type { Feedback } from "../judge/feedback.ts";
import { isInSameCell, isSameLine, lineNoun, lineSubject } from "../judge/places.ts";
import { isNotebook } from "../manifest/manifest.ts";
import type { Trace, Working } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import { isInOtherBranch, skippedText } from "./fixed-texts.ts";
import type { FailureFacts, TraceRule } from "./trace-rule.ts";
import { isRepeated, numbersIn, printOfSameShape, showsValue, wrongLineOf } from "./wrong-text.ts";

const STARTS_EMPTY = /^(\w+) *= *(0|0\.0|\[\]|\{\}|""|'') *(#|$)/;
/** Lines of several cells or files each need their own words. */
const MOST_SCATTERED = 8;

/** A longer list is hard to read, so lines that are near each other become a range. */
const MOST_SINGLE = 4;

function inRanges(lines: number[]): Gap[] {
  if (lines.length <= MOST_SINGLE) return lines;
  const firsts = lines.filter((line, at) => line - (lines[at - 1] ?? -Infinity) > 3);
  return firsts.flatMap((first, at): Gap[] => {
    const last = lines.findLast((line) => line < (firsts[at + 1] ?? Infinity)) ?? first;
    return last > first + 1 ? [msg("noun/line-range", { first, last })] : [...new Set([first, last])];
  });
}

/** Names the lines of a working that are not among those `told` already. Undefined if they are too many. */
export function otherLines(
  { lines }: Working,
  told: Place[],
  file: string,
  ifNone: Sentences,
): Sentences | undefined {
  const others = lines
    ?.filter((line) => !told.some((each) => isSameLine(each, line)))
    .sort(
      (one, other) =>
        one.file.localeCompare(other.file) ||
        (one.cell ?? 0) - (other.cell ?? 0) ||
        (one.line ?? 0) - (other.line ?? 0),
    );
  if (!others?.length) return others && ifNone;
  const areNear = [...others, ...told].every((each) => isInSameCell(each, told[0]));
  const firsts = others.filter((each, at) => !isInSameCell(each, others[at - 1]));
  const numbersOf = (group: Place[]) => ({
    count: group.length,
    lines: inRanges(group.map(({ line = 0 }) => line)),
  });
  const nouns = firsts.flatMap((first) => {
    const [{ cell, file: own }, group] = [first, others.filter((each) => isInSameCell(each, first))];
    return cell && isNotebook(own) && group.length > 1
      ? msg("noun/lines-of-cell", { lines: numbersOf(group).lines, cell })
      : group.map((each) => lineNoun(each, file));
  });
  if (!areNear && nouns.length > MOST_SCATTERED) return undefined;
  return [
    areNear ? msg("trace/other-numbers", numbersOf(others)) : msg("trace/other-lines", { lines: nouns }),
    msg("trace/any-or-missing"),
  ];
}

interface Suspect {
  working?: Working;
  /** The kind of difference can choose another line to start with than the last that calculated. */
  from?: "start" | "counter" | "end";
  /** A line that would have printed the wanted text. */
  skipped?: Place;
}

const kindOf = (value: unknown): string =>
  Array.isArray(value) ? "list" : (typeof value).replace("bigint", "number");

/** The way to the first wrong number. Where only its label, place or format differs, the packing matters. */
export function wrongEntryOf({ compared, rule }: Pick<Feedback, "compared" | "rule">): string[] | undefined {
  const { output, actual, expected, tolerance = { relative: 1e-9 } } = compared ?? {};
  if (output?.kind !== "value" || actual === undefined || expected === undefined) return undefined;
  const [first] = differences(actual, expected, tolerance).first;
  const formOf = (value: unknown) =>
    typeof value === "string" ? value.replace(/\d[\d,]*/g, "0") : kindOf(value);
  const isSameForm =
    first && formOf(first.actual) === formOf(first.expected) && kindOf(first.actual) !== "object";
  return isSameForm && rule !== "difference/order" ? first.path.map(String) : undefined;
}

function behindValue(
  { working, expression }: Trace,
  { feedback: { compared, rule } }: FailureFacts,
): Suspect {
  const { actual, expected } = compared ?? {};
  if (actual && expected && kindOf(actual) !== kindOf(expected) && !wrongEntryOf({ compared, rule }))
    return { working, from: "end" };
  const hasOtherItems =
    Array.isArray(actual) && Array.isArray(expected)
      ? actual.length !== expected.length || rule === "difference/order"
      : expression.startsWith("len(");
  return { working, from: hasOtherItems ? "counter" : "start" };
}

function behindOutput(trace: Trace, { feedback }: FailureFacts): Suspect {
  const wrong = wrongLineOf(trace, feedback);
  if (!wrong) return {};
  const { found = "", wanted = "", isPart, isNumber, surplusNumbers, prints } = wrong;
  const skipped = skippedText(trace, wrong);
  if (skipped) return { working: trace.workings[skipped.working ?? -1], skipped: skipped.place };
  const isAskedFor = ({ value }: { value: string }) =>
    feedback.compared?.parts?.some((part) => showsValue(`${part}`, value) && `${part}` !== wanted);
  const results = prints.filter(({ parts }) => !parts.every(isAskedFor));
  // A part that is nowhere in the output can only have been meant by a `print` that shows a result.
  const isOnly = isPart && !isInOtherBranch(trace, wrong) && results.length === 1;
  const print = wrong.print ?? printOfSameShape(prints, wanted) ?? (isOnly ? results[0] : undefined);
  if (!print) return {};
  if (surplusNumbers) {
    const showsMany = print.parts.some(
      ({ value }) => /\d\D*[ ,]\D*\d/.test(value) && showsValue(print.text, value),
    );
    const working = trace.workings[print.working];
    if (showsMany || isRepeated(prints, print)) return { working, from: "counter" };
    // Nothing shows that a missing number belongs to a `print` whose one result is right.
    const isRight =
      numbersIn(print.text).length === 1 &&
      feedback.compared?.numbers?.some((each) => Number(each) === Number(found));
    return surplusNumbers < 0 && isRight && !working?.counter ? {} : { working, from: "end" };
  }
  const [part, ...others] = print.parts.filter(
    ({ value }) => showsValue(found, value) && !showsValue(wanted, value),
  );
  const hasOtherItems =
    !wanted || (!found && !isPart) || found.split(",").length !== wanted.split(",").length;
  return {
    working: trace.workings[(part && others.length === 0 ? part : print).working],
    from: hasOtherItems && !isNumber ? "counter" : "start",
  };
}

export const WORKING_RULE: TraceRule = {
  title: "A wrong value",
  find(trace, known) {
    const { check, feedback, search, file, isAboutValue } = known;
    if (check.expect.raises !== undefined || isCausedBy(feedback, "unused")) return undefined;
    const { working, from = "start", skipped } = (isAboutValue ? behindValue : behindOutput)(trace, known);
    if (!working) return undefined;
    const losesDigits = ({ source = "" }: Place) =>
      /^scale\/(rounded|truncated)/.test(feedback.rule ?? "") && /\b(round|int)\(|\/\//.test(source);
    const suspect = working.lines?.findLast((each) => isSameLine(each, search.lead) || losesDigits(each));
    const place = suspect ?? working[from] ?? working.start;
    const others = otherLines(working, [place], file, msg("trace/there-or-missing"));
    const isTest = skipped !== undefined || /^(if|elif|for|while)\b/.test(place.source ?? "");
    const [, unchanged] = (place === working.start && STARTS_EMPTY.exec(place.source ?? "")) || [];
    const text = [
      skipped && msg("trace/skipped", { line: lineSubject(skipped, file) }),
      msg("trace/origin", { line: lineSubject(place, file), isTest, isPrinted: !isAboutValue }),
      unchanged !== undefined && msg("trace/unchanged", { name: unchanged }),
      others,
    ];
    return others && { place, text, isLead: true };
  },
};
