import type { Check, CheckByKind, KindName } from "../../manifest/checks.ts";
import { unitsIn } from "../../manifest/expect/library-forms.ts";
import { dialogueRunner } from "./dialogue.ts";
import { doctestRunner } from "./doctest.ts";
import { givenRunner } from "./given.ts";
import { loadsForNames, type Runner } from "./kind.ts";
import { lintRunner } from "./lint.ts";
import { pytestRunner } from "./pytest.ts";
import { runRunner } from "./run.ts";

const RUNNERS: { [Name in KindName]: Runner<CheckByKind[Name]> } = {
  eval: {
    loads: loadsForNames,
    runsCode: true,
    canBeDiagnosed: () => true,
    // Imported before student code is, the instruments keep the real clocks.
    probeModules: ({ profile }) => (profile ? ["measure.operation"] : []),
    request: ({ check: { setup, expression, expect, budget, profile, ownNames } }) => ({
      op: "eval",
      setup,
      expression,
      ownNames,
      baseline: budget?.speedup?.over,
      // A lazy result does its work, and raises its exceptions, only as it is consumed.
      view: [expect.value, expect.raises, budget].some((wanted) => wanted !== undefined),
      units: unitsIn(expect.value),
      n: budget?.growth?.sizes[0],
      listLibraries: profile,
    }),
  },
  given: givenRunner,
  run: runRunner,
  dialogue: dialogueRunner,
  asserts: {
    loads: loadsForNames,
    runsCode: true,
    probeModules: () => ["testing.asserts"],
    canBeDiagnosed: () => true,
    request: ({ check: { setup, statements } }) => ({ op: "asserts", setup, statements }),
  },
  doctest: doctestRunner,
  source: {
    runsCode: false,
    canBeDiagnosed: () => false,
    takesCells: () => true,
    probeModules: () => ["source.search"],
    request: ({ task: { file = "" }, check }, { files }) => ({
      op: "source",
      file,
      cells: files
        .read(file)
        .cells?.filter(({ isCode, tags }) => isCode && !tags.includes("skip-execution"))
        .map(({ cell, source }) => ({ cell, source })),
      in: check.in,
      require: check.require,
      forbid: check.forbid,
    }),
  },
  pytest: pytestRunner,
  lint: lintRunner,
  command: {
    runsCode: true,
    canBeDiagnosed: () => false,
    probeModules: () => ["operations.command"],
    request: ({ check }, { manifest }) => ({ op: "command", line: check.line, seed: manifest.seed }),
  },
};

export const runnerOf = (check: Check): Runner<Check> => RUNNERS[check.kind];
