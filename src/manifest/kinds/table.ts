// Every kind of check that runs, by its key in the manifest.
import type { Check, CheckByKind, KindName } from "../checks.ts";
import { assertsKind } from "./asserts.ts";
import { commandKind } from "./command.ts";
import { dialogueKind } from "./dialogue.ts";
import { doctestKind } from "./doctest.ts";
import { evalKind } from "./eval.ts";
import { givenKind } from "./given.ts";
import type { Kind, Snippet } from "./kind.ts";
import { lintKind } from "./lint.ts";
import { pytestKind } from "./pytest.ts";
import { runKind } from "./run.ts";
import { sourceKind } from "./source.ts";

export const KINDS: { [Name in KindName]: Kind<CheckByKind[Name]> } = {
  eval: evalKind,
  given: givenKind,
  run: runKind,
  dialogue: dialogueKind,
  asserts: assertsKind,
  doctest: doctestKind,
  source: sourceKind,
  pytest: pytestKind,
  lint: lintKind,
  command: commandKind,
};

export const KIND_NAMES = Object.keys(KINDS) as KindName[];

export const kindOf = (check: Check): Kind<Check> => KINDS[check.kind];

/** All of a check's Python, its `setup` first. */
export function pythonOf(check: Check): Snippet[] {
  const setup: Snippet[] = check.setup ? [{ key: "setup", source: check.setup, mode: "exec" }] : [];
  return [...setup, ...(kindOf(check).python?.(check) ?? [])];
}

export const textsOf = (check: Check): string[] => kindOf(check).texts?.(check) ?? [];
