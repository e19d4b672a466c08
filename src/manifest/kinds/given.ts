import type { CheckBase, GivenCheck } from "../checks.ts";
import { quoted } from "../errors.ts";
import { readExpect } from "../expect/expect.ts";
import type { OpenMatcher } from "../expect/pending.ts";
import type { FileMatchers } from "../manifest.ts";
import { callsOf } from "../recorded/examples.ts";
import { type Kind, keyOf, type Written } from "./kind.ts";

const DEFAULT_EXAMPLES = 100;
const NAME = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;

export const hasInputs = (check: CheckBase): check is GivenCheck => "strategies" in check;

function readStrategies(entry: Written): GivenCheck["strategies"] {
  const fields = keyOf(entry, "given").fields;
  const code = [entry.get("eval")?.text, entry.get("setup")?.text];
  return fields.map(([name, field], index) => {
    const users = [...code, ...fields.slice(index + 1).map(([, later]) => later.text)].join("\n");
    if (!NAME.test(name)) field.refuse(`${quoted(name)} cannot be the name of a Python variable. Rename it.`);
    else if (!field.text.trim())
      field.refuse(`${quoted(name)} needs a strategy, such as \`integers(0, 9)\`.`);
    else if (entry.get("eval") && !users.split(/\P{XID_Continue}+/u).includes(name))
      field.refuse(`Neither \`eval\` nor \`setup\` uses ${quoted(name)}. Use it, or remove it.`);
    return [name, field.text.trim()];
  });
}

export const givenKind: Kind<GivenCheck> = {
  keys: ["eval", "examples", "setup", "after", "stdin", "expect"],
  needsCodeFile: true,

  read(entry, _task, pending) {
    const expression = entry.get("eval")?.text.trim() ?? "";
    const written = entry.get("expect");
    if (!entry.get("eval")) {
      entry.refuse(
        "`given` makes the inputs of an expression. Add one that uses them, such as `eval: f(x)`.",
      );
    } else if (!written?.fields.length) {
      (written ?? entry).refuse(
        "This check expects nothing, so any value would pass. Add, say, `expect: { equals: { $recorded: true } }`.",
      );
    }
    const recordedOutputs: OpenMatcher[] = [];
    const visible = { kind: "given", hasValue: true, seesPython: true };
    const expect = readExpect(written, visible, { ...pending, recorded: recordedOutputs });
    // The inputs and all their results are stored as one value, which is needed whatever `expect` says.
    const recording = {};
    pending.recorded.push({ entry: keyOf(entry, "given"), matchers: recording, output: { kind: "value" } });
    return {
      kind: "given",
      name: expression,
      expression,
      expect,
      strategies: readStrategies(entry),
      examples: entry.get("examples")?.json ?? DEFAULT_EXAMPLES,
      recordedOutputs,
      recording,
    };
  },

  whatRuns: ({ expression }) => expression,
  python: ({ expression }) => [{ key: "eval", source: expression, mode: "eval" }],
  texts: ({ strategies }) => strategies.map(([, source]) => source),
  recordedInputs: (check) => [
    check.expression,
    check.setup,
    check.stdin,
    check.after,
    check.before,
    check.strategies,
    check.examples,
    // A hidden check has other inputs than a visible one with the same strategies.
    check.hidden,
    check.expect.raises,
    check.recordedOutputs.map(({ output, matchers }) => {
      const { sheet, table, header = true } = matchers as FileMatchers;
      return [output, sheet ?? table, header];
    }),
  ],
  calls: callsOf,
};
