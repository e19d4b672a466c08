// Searches for one small edit that makes a failing case right, and weighs whether that could be chance.

import { isSameLine } from "../judge/places.ts";
import { hasExpression } from "../manifest/manifest.ts";
import { runnerOf } from "../run/kinds/table.ts";
import type { Observation } from "../run/observation.ts";
import type { ConditionFact } from "../run/protocol/diagnosis-schema.ts";
import type { Place } from "../run/protocol/evidence-schema.ts";
import type { Case } from "./cases.ts";
import { EDIT_ADVICE } from "./edit-advice.ts";
import type { EditTest } from "./further-cases.ts";
import { isSingleTest } from "./single-tests.ts";
import type { JudgedEdit, Judgement, Trials } from "./trials.ts";

/** The cases of a task, each with how the code as it is does. */
export type Evidence = Map<Case, Judgement>;

export interface Repair extends JudgedEdit {
  /** The failing cases that it makes right. */
  fixes: Case[];
  /** No case of the same function or variable fails with it. */
  isComplete: boolean;
  /** Those that still fail go exactly as they did, so they have a mistake in another branch. */
  leavesOthers: boolean;
  /** It agrees with the solution on further inputs. */
  isConfirmed?: boolean;
  /** How many cases speak for it. */
  support: number;
  /** Few cases speak for it, and this edit of another kind or line does as well. */
  rival?: JudgedEdit;
}

export interface Search {
  repair?: Repair;
  /** The line of the best edit that could be chance, but makes more cases right and none wrong. */
  lead?: Place;
  /** The failing case is right when this condition goes the other way. */
  decider?: ConditionFact;
  /** Whether an edit of this kind on this line changed the result of the failing case, if one was tried. */
  hasEffect(kind: JudgedEdit["kind"], place: Place): boolean | undefined;
}

/** Edits are tried this many at a time, so that a search can end at its first repair. */
const BATCH = 60;
/** The likeliest edits come first, and often one of these makes every case right. */
const FIRST_BATCH = 12;
/** Where a trial takes milliseconds, the search looks no further than the next edit for a better repair. */
const SLOW_BATCH = 2;
/** Of the edits in a batch that fit the failing case, this many are tried on all others. */
const MOST_CONFIRMED = 12;
/** How many cases must be right with an edit. One that leaves others wrong is more often chance. */
const ENOUGH = { complete: 3, partial: 5, moreForCommon: 2, withoutSolution: 8 };

/** Edits that the probe holds to be unlikely rank after every kind. */
const UNLIKELY_RANK = Object.keys(EDIT_ADVICE).length;

/** What a run gave, apart from how it was judged. */
export function resultOf({ returned, step, asserted, tests: [test] = [] }: Observation = {}): string {
  const shown = (returned ?? (test ?? asserted)?.assertion?.operands?.[0]?.value)?.shown;
  const { raised, stdout } = test ?? step ?? {};
  return JSON.stringify([shown, raised?.type, stdout, test?.place?.line]).replace(/0x\w+/g, "");
}

/** An edited test is not described, so only the values that it compared show what the edit did. */
function effectOf({ observation }: Partial<Judgement> = {}): string {
  const { raised } = observation?.tests?.[0] ?? observation?.step ?? {};
  return !observation || raised ? "raised" : (observation.tests?.[0]?.compared ?? resultOf(observation));
}

/** A check may look at a part of the output only. A real repair seldom changes the rest, where that was right. */
function isDisturbed({ observation }: Judgement, before?: Judgement): boolean {
  const { returned, asserted, tests, step } = before?.observation ?? {};
  const isOfScript = before?.isRight === true && !(returned || asserted || tests);
  return isOfScript && observation?.step?.stdout !== step?.stdout;
}

/** Output that shows every value on the way contains the right one too. */
function floodsOutput({ judgements: [edited] }: JudgedEdit, { job }: Case, before?: Judgement): boolean {
  const linesIn = (text = "") => text.split("\n").length;
  const wanted = job.check.expect.stdout?.contains?.join("\n");
  const added = linesIn(edited?.observation?.step?.stdout) - linesIn(before?.observation?.step?.stdout);
  return wanted !== undefined && !before?.observation?.step?.raised && added > linesIn(wanted) + 2;
}

const disturbedBy = ({ judgements }: JudgedEdit, before: (Judgement | undefined)[]): number =>
  judgements.filter((each, at) => isDisturbed(each, before[at])).length;

/** The value that a failed assertion asked for. */
function wantedBy({ asserted, tests: [test] = [] }: Observation = {}): string {
  const { claim = "", operands = [] } = (test ?? asserted)?.assertion ?? {};
  return (["equal", "contains"].includes(claim) && operands[1]?.value.shown) || "";
}

/** The words and numbers that an edit had to hit: those not printed before, or all if it only moved or removed some. */
function newIn(output: string, before = ""): string {
  const wordsOf = (text: string) => text.match(/\p{L}+|\d+(\.\d+)?/gu) ?? [];
  const old = new Map<string, number>();
  for (const word of wordsOf(before)) old.set(word, (old.get(word) ?? 0) + 1);
  const isNew = (word: string) => (old.set(word, (old.get(word) ?? 0) - 1).get(word) ?? 0) < 0;
  return wordsOf(output).filter(isNew).join(" ") || output;
}

/** Many edits give `True`, `0` or `[]` by chance, but hardly any gives `1.19262` or a page of output. */
function isHardToGuess(
  { kind }: Repair,
  { job }: Case,
  { observation = {} }: Judgement,
  before?: Judgement,
): boolean {
  const { returned, step, tests, files = {}, plots } = observation;
  const value = returned?.shown ?? wantedBy(before?.observation);
  const output = job.check.expect.stdout?.contains?.join(" ") ?? (tests ? "" : (step?.stdout ?? ""));
  const printed = newIn(output, before?.observation?.step?.stdout);
  const shown = value.replace(/^(True|False|None)$/, "") + printed;
  const hasThreeDigits = /[1-9]\.?\d\.?\d/.test(shown.replace(/\.0$/, ""));
  // Some constant gives any small number, however long the prompts and labels around it are.
  const isLong = shown.length > 4 && !(kind === "constant" && /\d/.test(printed));
  return isLong || hasThreeDigits || plots !== undefined || Object.keys(files).length > 0;
}

const rightWith = ({ judgements }: JudgedEdit): number => judgements.filter(({ isRight }) => isRight).length;

const isWeak = ({ support, kind, isConfirmed }: Repair): boolean =>
  !isConfirmed && support < ENOUGH.complete && !EDIT_ADVICE[kind].isSelfEvident;

/** The others, such as a reversed list, too often hide a mistake that is elsewhere. */
const isLikely = ({ kind, rank }: Repair): boolean =>
  rank < UNLIKELY_RANK && kind !== "empty-case" && kind !== "conversion";

/** An edit that makes a condition always true or always false. */
interface Forcing extends JudgedEdit {
  condition: ConditionFact;
}

/** `<` for `<=`, which few cases can tell from a condition that is always true. */
const movesBoundary = ({ oldLines, newLines }: JudgedEdit): boolean =>
  oldLines.replace(/([<>])=/g, "$1") === newLines.replace(/([<>])=/g, "$1");

/** Whether the cases cannot tell the edit from one that only makes a condition constant. */
function actsLike(repair: Repair, { condition: { place, lastLine }, judgements }: Forcing): boolean {
  const { file, cell, line = 0 } = repair.place;
  const isInBranch =
    file === place.file && cell === place.cell && line > (place.line ?? 0) && line <= lastLine;
  const isAsGood = repair.judgements.every(({ isRight }, at) => !isRight || judgements[at]?.isRight);
  return isAsGood && !(isInBranch && repair.kind !== "surplus-statement") && !movesBoundary(repair);
}

const breaksCase = ({ judgements }: JudgedEdit, before: (Judgement | undefined)[]): boolean =>
  judgements.some(({ isRight }, at) => before[at]?.isRight && !isRight);

function isConvincing(
  repair: Repair,
  cases: Case[],
  before: (Judgement | undefined)[],
  isOneBranchAway: boolean,
): boolean {
  const { kind, judgements, isComplete, support, fixes } = repair;
  if (breaksCase(repair, before)) return false;
  // Students often keep a first try above their answer, and it may be right on some inputs.
  if (kind === "defined-again") return isComplete;
  if (EDIT_ADVICE[kind].isSelfEvident || repair.isConfirmed) return true;
  const fixed = judgements.flatMap((edited, at) => {
    const each = cases[at];
    return each && fixes.includes(each) ? { each, edited, unedited: before[at] } : [];
  });
  // However long the result is, any edit that turns the deciding condition gives it.
  const isRare =
    !isOneBranchAway &&
    fixed.some(({ each, edited, unedited }) => isHardToGuess(repair, each, edited, unedited));
  // Half of all edits that change a `True` or `False` make it right.
  const isTruth = /^\["(True|False)"/.test(resultOf(before[0]?.observation));
  // Of the many edits that hit one common result, some leave two passing cases alone.
  const isOneHit =
    !isRare && fixed.length === 1 && (judgements[0]?.rounds || 1) === 1 && effectOf(before[0]) !== "raised";
  const more = (isTruth || isOneHit) && !movesBoundary(repair) ? ENOUGH.moreForCommon : 0;
  const enough = (isComplete ? ENOUGH.complete : ENOUGH.partial) + more;
  return support >= enough || (isRare && (isComplete || repair.leavesOthers));
}

/** The forced conditions that make the failing case right. Those that spoil the fewest others come first. */
async function forcingsAmong(
  trials: Trials,
  first: number,
  conditions: ConditionFact[],
  cases: Case[],
  before: (Judgement | undefined)[],
): Promise<Forcing[]> {
  const ids = conditions.map((_, index) => first + index);
  const fitting = (await trials.tryEdits(cases.slice(0, 1), ids)).filter(
    ({ judgements }) => judgements[0]?.isRight,
  );
  const confirmed =
    cases.length > 1
      ? await trials.tryEdits(
          cases,
          fitting.map(({ id }) => id),
        )
      : fitting;
  return fitting
    .map((edit) => confirmed.find(({ id }) => id === edit.id) ?? edit)
    .map((edit) => ({ ...edit, condition: conditions[edit.id - first] as ConditionFact }))
    .sort(
      (one, other) =>
        one.condition.depth - other.condition.depth ||
        rightWith(other) - rightWith(one) ||
        disturbedBy(one, before) - disturbedBy(other, before),
    );
}

/** Any of the conditions that make the case right may be the one to change, so the best one lists the others. */
function deciderAmong(forcings: Forcing[]): ConditionFact | undefined {
  const [best, ...others] = forcings.map(({ condition }) => condition).filter((each) => "wasTrue" in each);
  const lines = best?.working.lines;
  if (!lines) return best;
  const rivals = others.flatMap(({ place }) => (lines.some((each) => isSameLine(each, place)) ? [] : place));
  return { ...best, working: { ...best.working, lines: [...lines, ...rivals] } };
}

/** Among edits that do equally well, the heaviest is the likeliest to be the real repair. */
function weightOf({ kind }: Repair, isAboutEmpty: boolean): number {
  const { isSelfEvident, fitsEmptyInput } = EDIT_ADVICE[kind];
  if (isSelfEvident) return 3;
  if (kind === "empty-case") return 1;
  return fitsEmptyInput || !isAboutEmpty ? 2 : 0;
}

/** The function or variable that a case looks at. An edit need not repair the failures of another. */
export function testedNameOf(each: Case, evidence: Evidence): string | undefined {
  const { check } = each.job;
  const variable = hasExpression(check)
    ? /[\w.]+/.exec(check.expression)?.[0]
    : runnerOf(check).ownCell?.(check);
  return evidence.get(each)?.observation?.callee?.name ?? each.name ?? variable;
}

/** Tries on all cases the edits that fit the first, and keeps those that make more cases right than wrong. */
async function helpfulAmong(
  trials: Trials,
  ids: number[],
  cases: Case[],
  evidence: Evidence,
): Promise<Repair[]> {
  const before = cases.map((each) => evidence.get(each));
  const wasRight = before.map((each) => each?.isRight === true);
  const subjects = cases.map((each) => testedNameOf(each, evidence));
  // A passing test does not say which function it called.
  const isAboutOther = cases.map(
    (each, at) =>
      each.witnessed !== undefined || (subjects[at] !== subjects[0] && !(wasRight[at] && !subjects[at])),
  );
  const confirmed = ids.length > 0 ? await trials.tryEdits(cases, ids.slice(0, MOST_CONFIRMED)) : [];
  return confirmed
    .filter((edit) => edit.judgements[0]?.isRight && rightWith(edit) > wasRight.filter(Boolean).length)
    .map((edit) => ({
      ...edit,
      fixes: cases.filter((_, at) => edit.judgements[at]?.isRight && !wasRight[at]),
      isComplete: edit.judgements.every(({ isRight }, at) => isRight || (!wasRight[at] && isAboutOther[at])),
      leavesOthers: edit.judgements.every(
        (each, at) => each.isRight || each.isBeside || effectOf(each) === effectOf(before[at]),
      ),
      // A test that tries the code on several inputs counts as so many cases.
      support: edit.judgements
        .filter(
          (each, at) =>
            each.isRight &&
            !(wasRight[at] && (each.isBeside || isAboutOther[at] || isDisturbed(each, before[at]))),
        )
        .reduce((sum, { rounds }) => sum + (rounds || 1), 0),
    }));
}

/** With many cases behind a repair, only an edit that is as likely, at another line, may be the real one. */
function rivalOf(repair: Repair, helpful: Repair[]): Repair | undefined {
  const equals = helpful.filter(
    (other) => rightWith(other) === rightWith(repair) && other.rank < UNLIKELY_RANK,
  );
  const elsewhere = equals.filter(({ place }) => !isSameLine(place, repair.place));
  if (isWeak(repair)) return elsewhere[0] ?? equals.find(({ kind }) => kind !== repair.kind);
  return EDIT_ADVICE[repair.kind].isSelfEvident
    ? undefined
    : elsewhere.find(({ rank }) => rank <= repair.rank);
}

/** `suspect` is a line that other evidence points at. It decides between edits that do equally well. */
export async function searchRepair(
  trials: Trials,
  failing: Case,
  evidence: Evidence,
  testFurther: EditTest,
  suspect?: Place,
): Promise<Search> {
  const cases = [failing, ...[...evidence.keys()].filter((each) => each !== failing)];
  const unedited = cases.map((each) => evidence.get(each));
  const isSuspected = ({ place, rank }: Repair) => Number(isSameLine(place, suspect) && rank < UNLIKELY_RANK);
  const { count, isSlow, conditions } = await trials.listEdits(failing, suspect);
  const forcings = await forcingsAmong(trials, count, conditions, cases, unedited);
  // The conditions are listed from the last to the first, and an edit of one cannot turn those before it.
  const turnedBy = ({ place }: Repair) => {
    const own = conditions.findLastIndex((each) => isSameLine(each.place, place));
    return forcings.filter(({ id }) => own < 0 || id - count <= own);
  };
  // A new `return` also gets round an error by leaving before it.
  const mayEvade = ({ newLines }: Repair) =>
    effectOf(unedited[0]) === "raised" && /^\s*return /.test(newLines);
  const isChance = (edit: Repair) =>
    (!EDIT_ADVICE[edit.kind].isSelfEvident || mayEvade(edit)) &&
    (floodsOutput(edit, failing, unedited[0]) || turnedBy(edit).some((each) => actsLike(edit, each)));
  const tried: JudgedEdit[] = [];
  const helpful: Repair[] = [];
  let repair: Repair | undefined;
  for (let first = 0, end = isSlow ? SLOW_BATCH : FIRST_BATCH; first < count && !trials.isSpent; ) {
    const ids = Array.from({ length: Math.min(end, count) - first }, (_, index) => first + index);
    const batch = await trials.tryEdits([failing], ids);
    const fitting = batch.filter(({ judgements }) => judgements[0]?.isRight).map(({ id }) => id);
    tried.push(...batch);
    for (const edit of await helpfulAmong(trials, fitting, cases, evidence)) {
      const isOpen =
        !isSlow &&
        edit.isComplete &&
        edit.support < ENOUGH.withoutSolution &&
        !EDIT_ADVICE[edit.kind].isSelfEvident;
      const isReal = isOpen && !breaksCase(edit, unedited) ? await testFurther(edit) : undefined;
      edit.isConfirmed = isReal;
      if (isReal !== false && !isChance(edit)) helpful.push(edit);
    }
    const isAboutEmpty = helpful.some(({ kind }) => kind === "empty-case");
    helpful.sort(
      (one, other) =>
        rightWith(other) - rightWith(one) ||
        Number(other.isConfirmed ?? false) - Number(one.isConfirmed ?? false) ||
        disturbedBy(one, unedited) - disturbedBy(other, unedited) ||
        weightOf(other, isAboutEmpty) - weightOf(one, isAboutEmpty) ||
        isSuspected(other) - isSuspected(one) ||
        one.rank - other.rank,
    );
    repair = helpful.find((edit) => isConvincing(edit, cases, unedited, turnedBy(edit).length > 0));
    // With few cases, a second batch shows whether other edits fit as well.
    const isEnough =
      repair?.isComplete && (isSlow || first > 0 || (rightWith(repair) === cases.length && !isWeak(repair)));
    if (isEnough && repair && repair.kind !== "empty-case" && (isSlow || repair.rank < UNLIKELY_RANK)) break;
    [first, end] = [end, isSlow ? end + SLOW_BATCH : end - (end % BATCH) + BATCH];
  }
  // It may have been only swapped in so far.
  if (repair && isSingleTest(failing.job.check) && !(await trials.isRightWith(repair, failing)))
    repair = undefined;
  if (repair) repair.rival = rivalOf(repair, helpful);
  if (repair) trials.repairs.push(repair.newLines);
  const before = effectOf(evidence.get(failing));
  return {
    repair,
    lead: helpful.find((edit) => isLikely(edit) && !breaksCase(edit, unedited))?.place,
    decider: deciderAmong(forcings),
    hasEffect(kind, place) {
      const own = tried.filter((edit) => edit.kind === kind && isSameLine(edit.place, place));
      return own.length > 0 ? own.some(({ judgements }) => effectOf(judgements[0]) !== before) : undefined;
    },
  };
}
