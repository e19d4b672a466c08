// Searches for one small edit that makes a failing case right, and weighs whether that could be chance.
import type { Observation } from "../run/observation.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import { EDIT_ADVICE } from "./edit-advice.ts";
import { isSameLine } from "./places.ts";
import type { Case, Judgement } from "./replay.ts";
import type { JudgedEdit, Trials } from "./trials.ts";

/** The cases of a task, each with how the code as it is does. */
export type Evidence = Map<Case, Judgement>;

export interface Repair extends JudgedEdit {
  /** The failing cases that it makes right. */
  fixes: Case[];
  /** No case fails with it. */
  isComplete: boolean;
}

export interface Search {
  repair?: Repair;
  /** The line of the best edit that could be chance, but makes more cases right than wrong. */
  lead?: Place;
  /** Whether an edit of this kind on this line changed the result of the failing case. */
  hasEffect(kind: JudgedEdit["kind"], place: Place): boolean;
}

/** Edits that fit the failing case and are tried on all others. */
const MOST_CONFIRMED = 40;
/** How many cases must be right with an edit. One that leaves others wrong is more often chance. */
const ENOUGH = { complete: 3, partial: 5 };

/** What a run gave, apart from how it was judged. */
export function resultOf({ returned, step }: Observation = {}): string {
  return JSON.stringify([returned?.shown.replace(/0x\w+/g, ""), step?.raised?.type, step?.stdout]);
}

/** Many edits give `True`, `0` or `[]` by chance, but hardly any gives `1.19262` or a page of output. */
function isHardToGuess({ observation: { returned, step, files = {}, plots } = {} }: Judgement): boolean {
  const shown = (returned?.shown ?? "").replace(/^(True|False|None)$/, "") + (step?.stdout ?? "");
  return shown.length > 4 || plots !== undefined || Object.keys(files).length > 0;
}

const rightWith = ({ judgements }: JudgedEdit): number => judgements.filter(({ isRight }) => isRight).length;

function isConvincing({ kind, judgements, isComplete }: Repair, wasRight: boolean[]): boolean {
  if (judgements.some(({ isRight }, at) => wasRight[at] && !isRight)) return false;
  const right = judgements.filter(({ isRight }) => isRight).length;
  const hardToGuess = judgements.filter(
    (each, at) => each.isRight && !wasRight[at] && isHardToGuess(each),
  ).length;
  if (EDIT_ADVICE[kind].isSelfEvident) return true;
  return isComplete
    ? right >= ENOUGH.complete || hardToGuess > 0
    : right >= ENOUGH.partial || hardToGuess > 1;
}

/** `suspect` is a line that other evidence points at. It decides between edits that do equally well. */
export async function searchRepair(
  trials: Trials,
  failing: Case,
  evidence: Evidence,
  suspect?: Place,
): Promise<Search> {
  const tried = await trials.tryEdits([failing]);
  const before = resultOf(evidence.get(failing)?.observation);
  const hasEffect: Search["hasEffect"] = (kind, place) =>
    tried.some(
      (edit) =>
        edit.kind === kind &&
        isSameLine(edit.place, place) &&
        resultOf(edit.judgements[0]?.observation) !== before,
    );
  const fitting = tried.filter(({ judgements }) => judgements[0]?.isRight).map(({ id }) => id);
  if (fitting.length === 0) return { hasEffect };

  const cases = [failing, ...[...evidence.keys()].filter((each) => each !== failing)];
  const wasRight = cases.map((each) => evidence.get(each)?.isRight === true);
  const helpful = (await trials.tryEdits(cases, fitting.slice(0, MOST_CONFIRMED)))
    .filter((edit) => edit.judgements[0]?.isRight && rightWith(edit) > wasRight.filter(Boolean).length)
    .map((edit) => ({
      ...edit,
      fixes: cases.filter((_, at) => edit.judgements[at]?.isRight && !wasRight[at]),
      isComplete: edit.judgements.every(({ isRight }) => isRight),
    }));
  const isSuspected = ({ place, kind }: Repair) =>
    Number(kind !== "empty-case" && isSameLine(place, suspect));
  helpful.sort((one, other) => rightWith(other) - rightWith(one) || isSuspected(other) - isSuspected(one));
  if (process.env.DIAG)
    console.error(
      "DIAG",
      JSON.stringify(
        helpful.slice(0, 4).map((r) => [r.place.line, r.newLines.trim(), rightWith(r), r.isComplete]),
      ),
    );
  const repair = helpful.find((edit) => isConvincing(edit, wasRight));
  return { repair, lead: helpful.find(({ kind }) => kind !== "empty-case")?.place, hasEffect };
}
