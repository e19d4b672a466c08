// Every kind of check that runs, by its key in the manifest.
import { type AssertsCheck, assertsKind } from "./asserts.ts";
import { type CommandCheck, commandKind } from "./command.ts";
import { type DialogueCheck, dialogueKind } from "./dialogue.ts";
import { type DoctestCheck, doctestKind } from "./doctest.ts";
import { type EvalCheck, evalKind } from "./eval.ts";
import { type GivenCheck, givenKind } from "./given.ts";
import type { Kind, Snippet } from "./kind.ts";
import { type PytestCheck, pytestKind } from "./pytest.ts";
import { type RunCheck, runKind } from "./run.ts";
import { type SourceCheck, sourceKind } from "./source.ts";

export interface CheckByKind {
  eval: EvalCheck;
  given: GivenCheck;
  run: RunCheck;
  dialogue: DialogueCheck;
  asserts: AssertsCheck;
  doctest: DoctestCheck;
  source: SourceCheck;
  pytest: PytestCheck;
  command: CommandCheck;
}
export type KindName = keyof CheckByKind;
export type Check = CheckByKind[KindName];

export const KINDS: { [Name in KindName]: Kind<CheckByKind[Name]> } = {
  eval: evalKind,
  given: givenKind,
  run: runKind,
  dialogue: dialogueKind,
  asserts: assertsKind,
  doctest: doctestKind,
  source: sourceKind,
  pytest: pytestKind,
  command: commandKind,
};

export const KIND_NAMES = Object.keys(KINDS) as KindName[];

export const kindOf = (check: Check): Kind<Check> => KINDS[check.kind];

/** All of a check's Python, its `setup` first. */
export function pythonOf(check: Check): Snippet[] {
  const setup: Snippet[] = check.setup ? [{ key: "setup", source: check.setup, mode: "exec" }] : [];
  return [...setup, ...kindOf(check).python(check)];
}
