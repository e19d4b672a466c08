import type { EvalCheck } from "../checks.ts";
import { readExpect } from "../expect/expect.ts";
import { readBudget } from "./budget.ts";
import type { Kind } from "./kind.ts";
import { readSeal } from "./sealed.ts";

export const evalKind: Kind<EvalCheck> = {
  keys: ["setup", "after", "stdin", "expect", "profile", "budget", "sealed", "digits"],
  needsCodeFile: true,

  read(entry, _task, pending) {
    const expression = entry.get("eval")?.text.trim() ?? "";
    const [expect, budget, profile] = [entry.get("expect"), entry.get("budget"), entry.get("profile")];
    if (!expect?.fields.length) {
      (expect ?? entry).refuse(
        "This check expects nothing, so any value would pass. Add, say, `expect: { equals: 42 }`.",
      );
    }
    if (budget && profile?.json === false)
      profile.refuse("A `budget` always takes a profile. Remove `profile: false`.");
    if (expect?.get("raises"))
      budget?.refuse("A `budget` measures a call that returns. Remove it, or `raises`.");
    const visible = { kind: "eval", hasValue: true, seesPython: true, expression };
    const expected = readExpect(expect, visible, pending);
    return {
      kind: "eval",
      name: expression,
      expression,
      expect: expected,
      seal: readSeal(entry, expected, expression),
      profile: profile?.json === true || budget !== undefined,
      budget: budget && readBudget(budget, `${entry.get("setup")?.text ?? ""}\n${expression}`),
    };
  },

  whatRuns: ({ expression }) => expression,
  python: ({ expression, budget }) => [
    { key: "eval", source: expression, mode: "eval" },
    ...(budget?.speedup ? [{ key: "over", source: budget.speedup.over, mode: "eval" } as const] : []),
  ],
  recordedInputs: ({ expression, setup, stdin, after, before, budget }) => [
    expression,
    setup,
    stdin,
    after ?? (before && `before ${before}`),
    budget?.growth?.sizes[0],
  ],
  calls: (check) => [check],
};
