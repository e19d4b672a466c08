// Where no edit repairs the code, these say which line made the wrong value. They do not say that the line is wrong.
import { msg } from "../base/message.ts";
import { nearMiss } from "../base/near-miss.ts";
import { sharedCause } from "../judge/failures/cause.ts";
import { lineNoun, lineSubject } from "../judge/places.ts";
import { repr } from "../judge/python.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import type { FailureFacts, TraceRule } from "./trace-rule.ts";
import { otherLines } from "./working-rule.ts";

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

export const ORIGIN_RULES = {
  "trace/replaced": {
    title: "A later pass of a loop replaces the right result",
    find({ origin, working, replaced = [] }, { feedback: { compared }, file, isAboutValue }) {
      const expected = isAboutValue ? compared?.expected : undefined;
      const right =
        expected === undefined ? undefined : replaced.find(({ value }) => value === repr(expected));
      if (!origin || !right) return undefined;
      const { place } = origin;
      const text = [
        msg("trace/replaced", { line: lineSubject(place, file), name: right.name }),
        // The line may be right, and run when it should not.
        working && otherLines(working, [place], file, []),
      ];
      return { place, text, isLead: true };
    },
  },
  "trace/loop-did-not-run": {
    title: "A script prints nothing, as its last loop never runs",
    find({ steps }, { feedback }) {
      const { event, count, file = "", cell, line = 0, source } = steps.at(-1) ?? {};
      if (feedback.rule !== "output/nothing-printed" || event !== "loop-end" || count) return undefined;
      const text = msg("trace/loop-did-not-run", { line, empty: undefined });
      return { place: { file, cell, line, source }, text, isLead: true };
    },
  },
} satisfies Record<`trace/${string}`, TraceRule>;
