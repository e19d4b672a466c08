// Where no edit repairs the code, these say which line made the wrong value. They do not say that the line is wrong.
import { msg } from "../base/message.ts";
import { nearMiss } from "../base/near-miss.ts";
import { isCausedBy, sharedCause } from "../judge/failures/cause.ts";
import { isSameLine, lineNoun, lineSubject } from "../judge/places.ts";
import { repr } from "../judge/python.ts";
import type { Trace } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import type { FailureFacts, TraceRule } from "./trace-rule.ts";
import { hasOtherNumber, isInOtherBranch, showsValue, wrongLineOf } from "./wrong-text.ts";

/** The line of a notebook that seems meant to replace a starter's `name = None`. */
function answerBeside(name: string, starter: Place, cells: FailureFacts["cells"]) {
  const statements = cells.flatMap(({ cell, source }) =>
    source.split("\n").flatMap((text, index) => {
      const [, target = "", sign] = /^\s*(\w+) *(==?)(?![ =]*None\b)/.exec(text) ?? [];
      const place = { file: starter.file, cell, line: index + 1, source: text.trim().slice(0, 300) };
      const isLater = (cell - (starter.cell ?? 0) || place.line - (starter.line ?? 0)) > 0;
      return sign ? { target, place, isLater, isCompared: sign === "==" } : [];
    }),
  );
  const own = statements.findLast(
    ({ target, place, isLater }) => target === name && (isLater || place.cell === starter.cell),
  );
  if (own) return { place: own.place, kind: own.isCompared ? "compared" : own.isLater ? "later" : "earlier" };
  // A name that has a placeholder of its own is another answer.
  const others = statements.filter(
    ({ target, isLater }) => isLater && !cells.some(({ source }) => source.includes(`${target} = None`)),
  );
  const near = nearMiss(
    name,
    others.map(({ target }) => target),
  );
  const similar = others.find(({ target }) => target === near);
  return similar && { place: similar.place, kind: "similar" };
}

export const STILL_NONE: TraceRule = {
  title: "A variable keeps the `None` that it started with",
  find({ origin, neverEntered }, { file, cells }) {
    const { name, place } = origin ?? {};
    if (!name || !place || neverEntered || !/^\w+ *= *None\b/.test(place.source ?? "")) return undefined;
    const text = msg("trace/still-none", { name, line: lineNoun(place, file) });
    const answer = answerBeside(name, place, cells);
    if (!answer)
      return {
        place,
        text,
        needsNoSearch: true,
        cause: sharedCause("stub", place.file, place.cell ?? place.line),
      };
    const other = msg("trace/answer-elsewhere", {
      name,
      line: lineSubject(answer.place, file),
      kind: answer.kind,
    });
    return {
      place: answer.kind === "earlier" ? place : answer.place,
      text: [text, other],
      needsNoSearch: true,
    };
  },
};

/** What made the wrong value, or the wrong part of the output. */
function makerOf(trace: Trace, { check, feedback, isAboutValue }: FailureFacts) {
  if (check.expect.raises !== undefined) return {};
  let wrong = wrongLineOf(trace, feedback);
  // A part that is nowhere in the output can only have been meant by a `print` that shows a result.
  const [only, ...others] = trace.prints.filter(({ makers }) => makers.length > 0);
  if (wrong?.isPart && !wrong.found && only && others.length === 0 && !isAboutValue)
    wrong = { ...wrong, found: only.text, print: only };
  if (!wrong?.print) {
    const { actual, expected } = feedback.compared ?? {};
    const hasOtherLength =
      Array.isArray(actual) && Array.isArray(expected)
        ? actual.length !== expected.length
        : trace.expression.startsWith("len(");
    return isAboutValue ? { maker: trace.maker, hasOtherLength } : {};
  }
  const { found = "", wanted, print } = wrong;
  if (wanted === undefined) return {};
  // A branch that shows no number says nothing about the values here.
  if (isInOtherBranch(trace, wrong) && !/\d/.test(wanted)) return {};
  const wrongParts = print.makers.filter(
    ({ value }) => showsValue(found, value) && !showsValue(wanted, value),
  );
  const [maker, ...rest] = wrongParts.length === 0 && hasOtherNumber(wrong) ? print.makers : wrongParts;
  const hasOtherLength = found.split(",").length !== wanted.split(",").length;
  return rest.length === 0 ? { maker, hasOtherLength, isPrinted: true } : {};
}

export const ORIGIN_RULES = {
  "trace/replaced": {
    title: "A later pass of a loop replaces the right result",
    find({ origin, replaced = [] }, { feedback: { compared }, file, isAboutValue }) {
      const expected = isAboutValue ? compared?.expected : undefined;
      const right =
        expected === undefined ? undefined : replaced.find(({ value }) => value === repr(expected));
      if (!origin || !right) return undefined;
      const { place } = origin;
      return {
        place,
        text: msg("trace/replaced", { line: lineSubject(place, file), name: right.name }),
        isLead: true,
      };
    },
  },
  "trace/item-count": {
    title: "Too many or too few items are kept or counted",
    find(trace, known) {
      const { maker, hasOtherLength } = makerOf(trace, known);
      if (!maker?.guard || !(maker.adds === "item" ? hasOtherLength : maker.adds && maker.isAlone))
        return undefined;
      const { guard: place } = maker;
      const lines = { guard: lineSubject(place, known.file), line: lineNoun(maker.place, place.file) };
      return { place, text: msg("trace/item-count", lines), isLead: true };
    },
  },
  "trace/origin": {
    title: "A wrong value",
    find(trace, known) {
      const { maker, isPrinted } = makerOf(trace, known);
      const { feedback, search } = known;
      if (!maker || isCausedBy(feedback, "unused")) return undefined;
      const losesDigits =
        /^scale\/(rounded|truncated)/.test(feedback.rule ?? "") &&
        /round\(|int\(|\/\//.test(maker.place.source ?? "");
      // A change of a line that uses other values can make up for a mistake in those.
      const isRepairable = maker.uses.length === 0 && isSameLine(search.lead, maker.place);
      if (!maker.isAlone && !losesDigits && !isRepairable) return undefined;
      const { place, guard } = maker;
      const uses = maker.uses.map((each) =>
        msg("noun/name-from-line", { name: each.name, line: lineNoun(each.place, place.file) }),
      );
      const text = [
        msg("trace/origin", { line: lineSubject(place, known.file), isPrinted, count: uses.length, uses }),
        msg("trace/origin-or-earlier"),
        guard?.source?.match(/^(el)?if\b/)
          ? msg("trace/led-there", { line: lineSubject(guard, place.file) })
          : undefined,
      ];
      return { place, text, isLead: true };
    },
  },
} satisfies Record<`trace/${string}`, TraceRule>;
