// Asks `analyse.py` about Python source.
import type { DoctestExample } from "../../../manifest/kinds/doctest-examples.ts";
import type { StoredNotebook } from "../../../run/submission/notebook.ts";
import { runScript } from "../../run-script.ts";
import type { DraftCheck, OkTest } from "./draft.ts";

export interface LiteralComparison {
  setup?: string;
  eval: string;
  hint?: string;
  /** Holds whenever Python's comparison does. */
  loose: object;
  /** Holds only then. */
  exact?: object | null;
}

export interface CellFacts {
  /** The names that the test must declare `global`. */
  shared: string[];
  comparisons: LiteralComparison[];
  isOnlyComparisons: boolean;
  /** The names that it reads before it binds them. */
  needs: string[];
  definitions: { text: string; binds: string[] }[];
  /** The cell's last expression, if it may be a number. `line` counts from 0. */
  lastValue?: { line: number; text: string } | null;
}

export interface ModuleFacts {
  defines: string[];
  /** The functions and names that are left empty, and the functions that are not. */
  stubs: string[];
  written: string[];
  hollow: string;
}

export interface NameFacts {
  needs: string[];
  /** Apart from imports. */
  binds: string[];
  imports: { path: string; name: string }[];
}

interface Readers {
  cell: [string, CellFacts];
  examples: [DoctestExample[], { comparison?: LiteralComparison | null }];
  otterCell: [string, { statements: string[]; function?: string | null; endsInCondition: boolean }];
  testFile: [string, Partial<OkTest>];
  imports: [string, { modules: string[] }];
  module: [string, ModuleFacts];
  names: [string, NameFacts];
  settings: [
    { text: string; defaults: object },
    { settings: Record<string, { line: number; value?: unknown }>; opaque: number[] },
  ];
}

/** `error` is a clause. */
export type Analysed<T> = (T & { error?: undefined }) | { error: string };

/** Returns the answers by item. `program` is the solved notebook's code, apart from its tests. */
export const analystWith =
  (python: string) =>
  async <Kind extends keyof Readers>(kind: Kind, items: Readers[Kind][0][], program: string[] = []) => {
    const text = JSON.stringify([items, program]);
    const hasNose =
      /from nose\.tools import/.test(text) && !/testing import[^\\]*(\bassert_equal\b|\*)/.test(text);
    const [name, request] = ["import.notebooks.analyse.answers_to", { kind, items, program, hasNose }];
    const answers: Analysed<Readers[Kind][1]>[] =
      items.length > 0 ? await runScript(python, name, request, "analyse the tests") : [];
    return (item: Readers[Kind][0]) => answers[items.indexOf(item)] ?? { error: "it was not read" };
  };

export type Analyst = ReturnType<typeof analystWith>;

export const asEval = ({ setup, eval: expression, hint }: LiteralComparison, expect: object): DraftCheck => ({
  setup,
  eval: expression,
  expect,
  hint,
});

/** The one check that stands for the whole test, if the test is a single comparison. */
export function onlyComparison({ comparisons: [first, second], isOnlyComparisons }: CellFacts) {
  return isOnlyComparisons && first?.exact && !second ? asEval(first, first.exact) : undefined;
}

/** A notebook of the assignment, with what it takes to read it. */
export interface SourceNotebook {
  source: StoredNotebook;
  file: string;
  folder: string;
  analyse: Analyst;
}
