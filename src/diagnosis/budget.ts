// How much one submission's searches may try. It goes by counts, so that every machine finds the same edits.
import type { SwappedEdit } from "../run/protocol/diagnosis-schema.ts";
import type { Source } from "../run/submission/student-files.ts";
import type { TracedRun } from "../run/traced-session.ts";

/** In units of about a microsecond: a step, a call in a library, a character to compile. */
const BUDGET = 700_000;
/** Each start of pytest takes about so long, and the diagnosis may take as long again. */
const BUDGET_FOR_PYTEST = 120_000;
const COST = { trial: 250, newProcess: 20_000, loadingTest: 6000, itemOfTable: 0.01 };
/** The part of what is left that a search keeps for later ones. */
const RESERVED_SHARE = 0.15;

export class SearchBudget {
  left: number;
  reserve = 0;
  #costOfTrial = COST.trial;

  constructor(startsOfPytest: number) {
    this.left = BUDGET + BUDGET_FOR_PYTEST * startsOfPytest;
  }

  /** `mostItems` is the size of the largest array or table in the code. */
  startSearch(mostItems: number): void {
    this.reserve = Math.floor(this.left * RESERVED_SHARE);
    this.#costOfTrial = COST.trial + Math.max(mostItems, 0) * COST.itemOfTable;
  }

  payForCompiling(source: Source | undefined): void {
    this.left -= source?.text.replace(/\s+/g, " ").length ?? 0;
  }

  payForSwaps(swapped: SwappedEdit[]): void {
    const forTables = this.#costOfTrial - COST.trial;
    this.left -= swapped.reduce((sum, { cost }) => sum + Math.max(cost, 0) + forTables, COST.loadingTest);
  }

  payForTrial({ spent, transcript }: TracedRun, usualCalls: number, hasEndedProcess: boolean): void {
    // An edit can make a library import more of itself, which costs nothing the next time.
    this.left -= this.#costOfTrial + spent.steps + 2 * Math.min(spent.libraryCalls, usualCalls);
    this.left -= transcript.length / 8 + (hasEndedProcess ? COST.newProcess : 0);
  }
}
