// What a trace says about a failure. Each rule states facts of the run, and names the line to look at.

import { type Message, msg } from "../base/message.ts";
import { code, type Quoted } from "../base/prose.ts";
import { placeKey } from "../judge/failures/failure.ts";
import type { Feedback } from "../judge/feedback.ts";
import { isSameLine, lineNoun, lineSubject } from "../judge/places.ts";
import type { LoopFact, Trace } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import { BAD_VALUE } from "./bad-value-rule.ts";
import { DIFFERENCE_LINE_RULES } from "./difference-rules.ts";
import { ORIGIN_RULES, STILL_NONE } from "./origin-rules.ts";
import type { TraceRule } from "./trace-rule.ts";
import { otherLines, WORKING_RULE } from "./working-rule.ts";
import { wrongLineOf } from "./wrong-text.ts";

function firstValues(variables: LoopFact["variables"]): { count: number; values: Quoted[] } {
  const values = variables.slice(0, 3).map(({ name, value }) => code(`${name}=${value}`));
  return { count: values.length, values };
}

function loopEnd({ place: { line = 0 }, passes, over, items }: LoopFact): Message {
  if (passes > 0) return msg("trace/loop-ended", { line, passes });
  return msg("trace/loop-did-not-run", { line, empty: over && items === 0 ? code(over) : undefined });
}

/** The `if` that took no branch, where the wanted text was not printed. */
function unhandledBy(trace: Trace, feedback: Feedback): Place | undefined {
  // A returned value comes from its own line, whichever branches ran before it.
  if (trace.origin && feedback.compared?.output.kind === "value") return undefined;
  const wrong = trace.unhandled && wrongLineOf(trace, feedback);
  return wrong && wrong.found === undefined ? trace.unhandled : undefined;
}

/** The first that applies is used. */
export const TRACE_RULES = {
  "trace/none-stored": {
    title: "The `None` from a method such as `append` is used",
    find: ({ storedNone }, { file }) =>
      storedNone && {
        place: storedNone.place,
        text: msg("trace/none-stored", {
          line: lineSubject(storedNone.place, file),
          method: storedNone.method,
        }),
        explains: ["none-stored"],
        isCertain: true,
      },
  },
  "trace/not-called": {
    title: "A method is not called",
    find: ({ notCalled }, { file }) =>
      notCalled && {
        place: notCalled,
        text: msg("trace/not-called", { line: lineSubject(notCalled, file) }),
        explains: ["missing-call"],
      },
  },
  "trace/bad-value": BAD_VALUE,
  "trace/reached-end": {
    title: "A function ends without a `return`",
    find: ({ reachedEnd }, { check, isAboutValue }) =>
      reachedEnd && isAboutValue && check.expect.raises === undefined
        ? {
            place: reachedEnd.place,
            text: [
              reachedEnd.loop && loopEnd(reachedEnd.loop),
              msg("trace/reached-end", { name: reachedEnd.name, isAfterLoop: Boolean(reachedEnd.loop) }),
            ],
            explains: ["missing-return", "empty-case"],
            isCertain: true,
          }
        : undefined,
  },
  "trace/first-pass-exit": {
    title: "A loop ends in its first pass",
    find({ firstPassExit }, { file, search }) {
      if (!firstPassExit) return undefined;
      const { place, loop } = firstPassExit;
      // The loop may have had no more items.
      if (!loop.items && search.hasEffect("dedent", place) === false) return undefined;
      return {
        place,
        text: [
          msg("trace/first-pass-exit", {
            line: lineSubject(place, file),
            isReturn: place.source?.includes("return"),
            ...firstValues(loop.variables),
          }),
          loop.items ? msg("trace/items-not-seen") : msg("trace/no-second-pass"),
        ],
        explains: ["dedent", "surplus-statement"],
      };
    },
  },
  "trace/changed-in-loop": {
    title: "A list changes while a loop goes over it",
    find({ changedInLoop }, { search, file }) {
      // Many right programs do this too. It did harm if a loop over a copy ends differently.
      if (!changedInLoop || !search.hasEffect("copy", changedInLoop.loop.place)) return undefined;
      const { place, loop } = changedInLoop;
      const { over = "", passes, items = 0 } = loop;
      if (passes >= items) return undefined;
      return {
        place,
        text: msg("trace/changed-in-loop", {
          line: lineSubject(place, file),
          over,
          loopLine: loop.place.line ?? 0,
          passes,
          items,
        }),
        explains: ["copy"],
      };
    },
  },
  "trace/stub": {
    title: "A helper function is not written yet",
    find: ({ stub }) =>
      stub && {
        place: stub.place,
        text: msg("trace/stub", { name: stub.name, value: stub.value }),
        explains: ["constant", "missing-return", "return-value"],
      },
  },
  "trace/still-none": STILL_NONE,
  ...DIFFERENCE_LINE_RULES,
  "edit/deciding-condition": {
    title: "A condition leads to the wrong result",
    find(trace, { search: { decider }, feedback, file }) {
      if (!decider) return undefined;
      const { wasTrue, variables, working } = decider;
      const isAnswer = !isSameLine(working.start, decider.place);
      const doubt = msg("edit/condition-or-value");
      const unhandled = wasTrue ? undefined : unhandledBy(trace, feedback);
      const text = [
        unhandled ? msg("trace/no-branch-taken") : undefined,
        msg("edit/deciding-condition", {
          line: lineSubject(decider.place, file),
          wasTrue,
          ...firstValues(variables),
        }),
        isAnswer && msg("edit/tested-value", { line: lineSubject(working.start, file) }),
        otherLines(working, [decider.place, working.start], file, doubt) ?? doubt,
      ];
      const cause = unhandled && `line:lead:${placeKey(unhandled)}`;
      return { place: working.start, text, isLead: true, cause };
    },
  },
  "trace/wrong-file": {
    title: "An output file is written twice",
    find({ writers }, { feedback, file }) {
      const { output } = feedback.compared ?? {};
      const writer = writers.find(({ path }) => output?.kind === "file" && output.path === path);
      const text = writer?.isAgain && msg("trace/wrong-file", { line: lineSubject(writer.place, file) });
      return text ? { place: writer.place, text, isLead: true } : undefined;
    },
  },
  "trace/reordered": {
    title: "Items are put in the wrong order",
    find({ reordered: place }, { feedback, file }) {
      if (!place || feedback.rule !== "difference/order") return undefined;
      return { place, text: msg("trace/reordered", { line: lineSubject(place, file) }), isLead: true };
    },
  },
  "trace/never-changed": {
    title: "The lines that build the result never run",
    find({ origin, neverEntered: place }, { file }) {
      if (!place || !origin?.name) return undefined;
      const text = msg("trace/never-changed", { line: lineSubject(place, file), name: origin.name });
      return { place, text, isLead: true };
    },
  },
  "trace/no-branch": {
    title: "No branch handles an input",
    find(trace, { feedback, file }) {
      const place = unhandledBy(trace, feedback);
      if (!place) return undefined;
      return { place, text: msg("trace/no-branch", { line: lineSubject(place, file) }), isLead: true };
    },
  },
  ...ORIGIN_RULES,
  "trace/idle-call": {
    title: "A method does not change its object",
    find({ idleCall, expression }, { file, isAboutValue }) {
      if (!idleCall || !isAboutValue) return undefined;
      const { name, place } = idleCall;
      return {
        place,
        text: msg("trace/idle-call", { name, expression, line: lineNoun(place, file) }),
        isLead: true,
      };
    },
  },
  "trace/origin": WORKING_RULE,
} satisfies Record<`${"trace" | "edit"}/${string}`, TraceRule>;
