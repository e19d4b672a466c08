// Follows a dialogue turn by turn, and stops at the first step that goes wrong.

import { stripVTControlCharacters } from "node:util";
import { type Gap, msg } from "../../base/message.ts";
import { brief, shorten } from "../../base/prose.ts";
import type { DialogueCheck } from "../../manifest/checks.ts";
import { keysOf } from "../../manifest/kinds/dialogue.ts";
import type { StepObservation } from "../../run/observation.ts";
import type { Screen } from "../../run/output-marks.ts";
import { explainProgramOutput } from "../explain/output.ts";
import { type Failure, printsOf, wrong } from "../failures/failure.ts";
import { match } from "../matchers/matchers.ts";
import type { ValueOrigin } from "../matchers/mismatch.ts";
import { textSubject } from "../subjects/subject.ts";
import type { Context } from "../verdict.ts";
import { actorOf } from "../wording.ts";
import { executionFailure, wasInterrupted } from "./execution.ts";
import type { Judge } from "./kind.ts";

const LONGEST_TURN = 600;
const MOST_TURNS_SHOWN = 12;

/** The screen as a person would have seen it, up to the end of `last`. */
function transcript(
  { typed }: DialogueCheck,
  { turns }: Screen,
  last: number,
): NonNullable<Failure["blocks"]> {
  const shown = turns
    .slice(0, last + 1)
    .map(
      (text, turn) =>
        shorten(stripVTControlCharacters(text), LONGEST_TURN) +
        (turn < last ? `«${keysOf(typed[turn])}»\n` : ""),
    );
  const text =
    `${shown.length > MOST_TURNS_SHOWN ? "…\n" : ""}${shown.slice(-MOST_TURNS_SHOWN).join("")}`.trimEnd();
  const title = msg("dialogue/screen", { hasTyped: last > 0 });
  return text ? [{ title, language: "text", text }] : [];
}

const shownLine = (line = ""): Gap => (line ? brief(keysOf(line)) : msg("noun/empty-line"));

async function wrongText(
  check: DialogueCheck,
  screen: Screen,
  turn: number,
  origin: ValueOrigin,
): Promise<Failure | undefined> {
  const [printed = "", errors = ""] = [screen.turns[turn], screen.errorTurns[turn]];
  const plain = stripVTControlCharacters(printed);
  // Colour codes are not seen, and standard error is. Neither may fail text that is right without them.
  const readings = new Set([plain.trim() ? plain : plain + errors, plain + errors, plain, printed]);
  for (const { matchers } of check.sees.filter((each) => each.turn === turn)) {
    const failures = [];
    for (const text of readings) {
      const subject = textSubject(text, matchers, origin);
      failures.push("outcome" in subject ? subject : await match(subject, matchers));
    }
    const { equals: expected, contains: parts, numbers } = matchers;
    const compared = {
      output: { kind: "sees", turn },
      actual: plain + errors,
      expected,
      parts,
      numbers,
    } as const;
    if (failures[0] && failures.every(Boolean)) return { ...failures[0], compared };
  }
  return undefined;
}

function wrongEnding(
  { typed, waits }: DialogueCheck,
  { questions }: Screen,
  turn: number,
  { actor, typed: before }: ValueOrigin,
): Failure | undefined {
  const [asks, shouldAsk] = [turn < questions.length, turn < typed.length || waits];
  if (asks === shouldAsk) return undefined;
  if (asks) {
    const message = msg("dialogue/asked-again", { actor, typed: before });
    return {
      ...wrong(message, msg("symptom/asked-again"), msg("dialogue/asked-again-advice")),
      place: questions[turn],
    };
  }
  const next = turn < typed.length ? shownLine(typed[turn]) : undefined;
  const message = msg("dialogue/ended", { actor, typed: before, next });
  const advice = msg(turn > 0 ? "dialogue/ask-again" : "dialogue/ask");
  return { ...wrong(message, msg("symptom/ended"), advice), place: questions[turn - 1] };
}

async function firstFailure(
  check: DialogueCheck,
  observation: StepObservation,
  context: Context,
): Promise<[Failure | undefined, number]> {
  const { screen = { turns: [""], errorTurns: [], questions: [] } } = observation;
  const actor = actorOf(check, context.file);
  const last = Math.min(screen.turns.length - 1, check.typed.length);
  for (let turn = 0; turn <= last; turn++) {
    const isLastShown = turn === screen.turns.length - 1;
    if (isLastShown && wasInterrupted(check, observation, context)) break;
    const origin: ValueOrigin = {
      actor,
      how: "showed",
      typed: turn > 0 ? shownLine(check.typed[turn - 1]) : undefined,
    };
    const failure =
      (await wrongText(check, screen, turn, origin)) ?? wrongEnding(check, screen, turn, origin);
    if (!failure) continue;
    const asksAtEnd = turn === screen.questions.length - 1 && turn === check.typed.length && !check.waits;
    if (asksAtEnd && screen.isInInputLoop)
      return [{ ...failure, suggestion: msg("dialogue/input-loop"), place: screen.questions[turn] }, turn];
    // Only a program that never asked can be silent as a whole.
    if (!failure.suggestion && screen.questions.length === 0)
      return [{ ...failure, ...explainProgramOutput(check, observation, context.file) }, turn];
    return [failure, turn];
  }
  return [await executionFailure(check, observation, context, { isScript: true }), last];
}

export const judgeDialogue: Judge<DialogueCheck> = async (check, observation, context) => {
  const [failure, turn] = await firstFailure(check, observation, context);
  if (!failure || !observation.screen) return { failure };
  const blocks = [...transcript(check, observation.screen, turn), ...(failure.blocks ?? [])];
  return {
    failure: { ...failure, blocks, stdout: undefined, ...printsOf({ stderr: observation.step.stderr }) },
  };
};
