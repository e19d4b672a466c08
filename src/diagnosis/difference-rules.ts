// The kind of difference between a result and the expected one chooses the line to look at.
import { msg } from "../base/message.ts";
import { nearMiss } from "../base/near-miss.ts";
import { isObject, type Value } from "../base/value.ts";
import { columnsOf, differences } from "../judge/compare/difference.ts";
import type { Feedback } from "../judge/feedback.ts";
import { isSameLine, lineNoun, lineSubject } from "../judge/places.ts";
import { type Path, subscripts } from "../judge/python.ts";
import { tidyText } from "../judge/read/text.ts";
import type { FixedText, Trace } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import {
  isAsNearOtherBranch,
  isInOtherBranch,
  mostSimilarText,
  placeOfWording,
  unprintablePart,
} from "./fixed-texts.ts";
import type { FailureFacts, TraceRule } from "./trace-rule.ts";
import {
  kindOfDifference,
  mayLackValue,
  showsValue,
  type WrongLine,
  wordsIn,
  wrongLineOf,
} from "./wrong-text.ts";

const isPrinted = ({ compared }: Feedback): boolean => compared?.output.kind !== "value";

function unprintable(trace: Trace, wrong: WrongLine, { input, feedback }: FailureFacts): string | undefined {
  return (isPrinted(feedback) || wrong.print) && !trace.mayHaveOtherWords
    ? unprintablePart(trace, wrong, input)
    : undefined;
}

const namesOf = (value: Value = null): string[] =>
  isObject(value) ? Object.keys(value) : (columnsOf(value) ?? []);

/** The columns or keys that the result has too many, and those that it lacks. */
function otherNames({ feedback: { compared }, absentKey }: FailureFacts): {
  extra: string[];
  lacking: string[];
} {
  const [names, wanted] = [namesOf(compared?.actual), namesOf(compared?.expected)];
  if (absentKey) return { extra: [], lacking: [absentKey] };
  if (names.length === 0 || wanted.length === 0) return { extra: [], lacking: [] };
  return {
    extra: names.filter((name) => !wanted.includes(name)),
    lacking: wanted.filter((name) => !names.includes(name)),
  };
}

/** The `print` that ran where the wanted text should have come. A menu or a question often follows it. */
function printInPlaceOf({ prints, print, isPart }: WrongLine & Pick<Trace, "prints">) {
  const shown = isPart ? prints.filter(({ text }) => text.trim()) : [];
  const answers = shown.filter(({ place }) => !place.source?.includes("input("));
  return (
    print ??
    answers.findLast(({ guard }) => guard?.source?.startsWith("if")) ??
    answers.at(-1) ??
    shown.at(-1)
  );
}

/** Whether what was printed is the answer for other inputs, and not another wording of the wanted text. */
function lacksBranch(printed: string, word: string, { check, rightOutput }: FailureFacts): boolean {
  if (check.kind === "run" && !check.stdin && check.args.length === 0) return false;
  const rightWords = wordsIn(rightOutput ?? "");
  const isUsual = /\d/.test(printed) || wordsIn(printed).every((each) => rightWords.includes(each));
  return rightOutput !== undefined && isUsual && wordsIn(word).length > 0;
}

/** The words are right, and so is each value that the `print` was given. What is left is its own text. */
const hasOnlyRightValues = ({ found = "", wanted = "", print }: WrongLine): boolean =>
  wordsIn(found).length > 0 &&
  `${wordsIn(found)}` === `${wordsIn(wanted)}` &&
  print?.text.trim() === found.trim() &&
  print.values?.every((value) => showsValue(wanted, value)) === true;

/** A list is printed where one is wanted. Its quotes and commas then come from its items, and not from the `print`. */
function hasOtherItems({ found = "", wanted = "", print }: WrongLine): boolean {
  const [list, wantedList] = [found, wanted].map((text) => /[[({].*[\])}]/.exec(text)?.[0]);
  const printsList = Boolean(print?.parts.some(({ value }) => /^[[({]/.test(value)));
  return printsList && wantedList !== undefined && list !== wantedList;
}

/** The sign that differs may be a result, like the `-` of the grade `A-`, and not a matter of layout. */
function mayBeChosen(
  { texts = [] }: Trace,
  { found = "", wanted = "", print }: WrongLine,
  place: Place,
): boolean {
  const isWrong = ({ value }: { value: string }) =>
    value === "''" || (showsValue(found, value) && !showsValue(wanted, value));
  const isSkippedSign = ({ text, hasRun, place: { source = "" } }: FixedText) =>
    !hasRun &&
    /^[^\s\p{L}\d]+$/u.test(text) &&
    source.split(/["']/).includes(text) &&
    wanted.includes(text) &&
    !found.includes(text);
  return Boolean(isSameLine(place, print?.place) && print?.parts.some(isWrong)) || texts.some(isSkippedSign);
}

/** Rounding in an earlier line loses digits that no `print` can show. */
const isRoundedEarlier = ({ print }: WrongLine): boolean =>
  !/round|format|%|:\S*\.\d|\bint\(/.test(print?.place.source ?? "") &&
  Boolean(print?.sources.some(({ source = "" }) => /round|\/\//.test(source)));

/** A returned text cannot have its wording from a line that only ran for another result. */
function withTextsBehind(trace: Trace, { print }: WrongLine): Trace {
  const lines = print ? undefined : trace.working?.lines;
  const texts = trace.texts?.filter(({ place }) => lines?.some((each) => isSameLine(each, place)) ?? true);
  return { ...trace, texts };
}

/** The way to the first wrong element of a result that is mostly right. */
export function wrongElementOf({ compared, rule }: Feedback): Path | undefined {
  const { output, actual, expected, tolerance = { relative: 1e-9 } } = compared ?? {};
  if (output?.kind !== "value" || actual === undefined || expected === undefined) return undefined;
  const { first, count, compared: total } = differences(actual, expected, tolerance);
  return first[0]?.path.length && 2 * count <= total && rule !== "difference/order"
    ? first[0].path
    : undefined;
}

export const DIFFERENCE_LINE_RULES = {
  "trace/surplus-output": {
    title: "A line prints something that is not asked for",
    find(trace, { feedback, file }) {
      const { print } = wrongLineOf(trace, feedback) ?? {};
      const expected = feedback.compared?.expected;
      if (!print || typeof expected !== "string") return undefined;
      const rest = trace.prints.flatMap(({ place, text }) => (isSameLine(place, print.place) ? [] : text));
      if (rest.length === 0 || tidyText(rest.join("")) !== tidyText(expected)) return undefined;
      // The mistake may be in the condition above it.
      const text = msg("trace/surplus-output", { line: lineSubject(print.place, file) });
      return { place: print.place, text, isLead: true };
    },
  },
  "trace/empty-line": {
    title: "An empty line is missing, or is too many",
    find(trace, { feedback, file }) {
      const { found, wanted, print, next } = wrongLineOf(trace, feedback) ?? {};
      const place = wanted === "" ? next?.place : found === "" ? print?.place : undefined;
      if (!place) return undefined;
      const text =
        wanted === ""
          ? msg("trace/missing-before", { line: lineNoun(place, file), isEmpty: true })
          : msg("trace/empty-line", { line: lineSubject(place, file) });
      // The mistake may be in a loop or condition that let a bare `print()` run.
      return { place, text, isLead: true };
    },
  },
  "trace/wording": {
    title: "The wording or layout of a text differs",
    find(trace, known) {
      const wrong = wrongLineOf(trace, known.feedback);
      if (wrong?.wanted === undefined || wrong.isNumber || isInOtherBranch(trace, wrong)) return undefined;
      if (hasOtherItems(wrong)) return undefined;
      const [word, kind, print] = [unprintable(trace, wrong, known), kindOfDifference(wrong), wrong.print];
      if (kind === "value" && print && hasOnlyRightValues(wrong) && !isAsNearOtherBranch(trace, wrong))
        return {
          place: print.place,
          text: msg("trace/wording", { line: lineSubject(print.place, known.file), kind: "words" }),
        };
      if (kind === "value" || (kind === "digits" && isRoundedEarlier(wrong))) return undefined;
      const isMisspelt = word && nearMiss(word, wordsIn(wrong.found ?? ""));
      if (word && !isMisspelt && kind === "words" && isAsNearOtherBranch(trace, wrong)) return undefined;
      if (!word && mayLackValue(wrong)) return undefined;
      const place =
        (kind === "digits" && print?.place) || placeOfWording(withTextsBehind(trace, wrong), wrong);
      if (!place || (kind === "separators" && mayBeChosen(trace, wrong, place))) return undefined;
      const text = [
        msg("trace/wording", { line: lineSubject(place, known.file), kind }),
        word && word.length > 3 ? msg("trace/unprintable", { word }) : undefined,
      ];
      // An edit can still change a count of spaces, or where a line of several prints ends.
      const isOnePrint = print?.text.trim() === wrong.found?.trim() && !place.source?.includes("*");
      return { place, text, needsNoSearch: word !== undefined || (isOnePrint && kind !== "digits") };
    },
  },
  "trace/unprintable": {
    title: "No line prints the expected word",
    find(trace, known) {
      const wrong = wrongLineOf(trace, known.feedback);
      const word = wrong && unprintable(trace, wrong, known);
      if (!word) return undefined;
      const { file, rightOutput } = known;
      // If other inputs pass, the missing line belongs in a branch, which may be far from the gap.
      const next = rightOutput === undefined ? wrong.next : undefined;
      const similar =
        isAsNearOtherBranch(trace, wrong) && wrong.found ? undefined : mostSimilarText(trace, wrong);
      // A line that printed something else rightly is not the one that is missing.
      const isOtherLine =
        !wrong.found && !wrong.isPart && trace.prints.some(({ place }) => isSameLine(place, similar));
      if (similar && !isOtherLine && !wrong.next) {
        const text = [
          msg("trace/unprintable", { word }),
          msg("trace/similar-text", { line: lineSubject(similar, file) }),
        ];
        return { place: similar, text, isLead: true, needsNoSearch: true };
      }
      const print = printInPlaceOf(wrong);
      const isAtEnd =
        !print &&
        !trace.unhandled &&
        tidyText(`${known.feedback.compared?.expected}`).startsWith(
          tidyText(`${known.feedback.compared?.actual}`),
        );
      const last = isAtEnd ? wrong.prints.at(-1) : undefined;
      const needsBranch = !last && !next && lacksBranch(print?.text ?? "", word, known);
      // The `print` is right for other inputs, so the case belongs among the conditions that led to it.
      const guard = needsBranch && /^(el)?if\b/.test(print?.guard?.source ?? "") ? print?.guard : undefined;
      const text = [
        msg("trace/unprintable", { word }),
        needsBranch && msg("trace/needs-branch"),
        print && msg("trace/printed-instead", { line: lineNoun(print.place, file), text: print.text.trim() }),
        last && msg("trace/output-ends", { line: lineNoun(last.place, file) }),
        next && msg("trace/missing-before", { line: lineNoun(next.place, file), isEmpty: false }),
        guard && msg("trace/led-there", { line: lineSubject(guard, file) }),
      ];
      const place = guard ?? print?.place ?? next?.place ?? trace.unhandled ?? last?.place ?? { file };
      return { place, text, isLead: true, needsNoSearch: true };
    },
  },
  "trace/other-name": {
    title: "A column or key has another name",
    find(trace, known) {
      const keys = trace.texts?.filter(({ role, hasRun }) => role === "key" && hasRun) ?? [];
      const names = keys.map(({ text }) => text);
      for (const name of otherNames(known).lacking.slice(0, 20)) {
        const key = names.includes(name) ? undefined : keys[names.indexOf(nearMiss(name, names) ?? name)];
        if (!key) continue;
        const text = msg("trace/other-name", {
          line: lineSubject(key.place, known.file),
          near: key.text,
          name,
        });
        return { place: key.place, text, needsNoSearch: true };
      }
      return undefined;
    },
  },
  "trace/absent-column": {
    title: "A column or key is not set",
    find({ texts, origin }, { absentKey: name, file }) {
      if (!name || !texts) return undefined;
      const uses = texts.filter(({ text }) => text === name);
      const place = uses.findLast(({ role, hasRun }) => role === "key" && hasRun)?.place;
      if (place)
        return {
          place,
          text: msg("trace/set-elsewhere", { line: lineSubject(place, file), name }),
          isLead: true,
        };
      if (uses.length > 0 || !origin) return undefined;
      const text = msg("trace/never-set", { name, line: lineSubject(origin.place, file) });
      return { place: origin.place, text, isLead: true };
    },
  },
  "trace/surplus-columns": {
    title: "A table has columns that are not asked for",
    find({ texts = [], tableMakers = [] }, known) {
      const { extra, lacking } = otherNames(known);
      const [column] = extra;
      const builder = tableMakers.at(-1);
      if (!column || !builder || lacking.length > 0 || !columnsOf(known.feedback.compared?.actual ?? null))
        return undefined;
      const keys = texts.filter(({ role, text }) => role === "key" && text === column);
      const adder = tableMakers.find((maker) => keys.some(({ place }) => isSameLine(place, maker)));
      const place = adder ?? builder;
      const text = msg("trace/surplus-columns", {
        line: lineSubject(place, known.file),
        column,
        isAdded: !!adder,
      });
      return { place, text };
    },
  },
  "trace/wrong-element": {
    title: "A line writes a wrong element",
    find({ elementWriter }, { feedback, file }) {
      const path = elementWriter && wrongElementOf(feedback);
      if (!path) return undefined;
      const { place, name } = elementWriter;
      const text = msg("trace/wrong-element", {
        line: lineSubject(place, file),
        name,
        path: subscripts(path),
      });
      return { place, text, isLead: true };
    },
  },
} satisfies Record<`trace/${string}`, TraceRule>;
