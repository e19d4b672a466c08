import { msg } from "../../base/message.ts";
import type { DoctestCheck } from "../checks.ts";
import { quoted } from "../errors.ts";
import { DOTTED_NAME } from "../expect/expect.ts";
import type { Entry } from "../yaml/entry.ts";
import { type DefaultName, nameAfter, statementsIn } from "./asserts-text.ts";
import { type DoctestExample, type ExampleProblem, readExamples } from "./doctest-examples.ts";
import { type Kind, keyOf } from "./kind.ts";

/** For the instructor. Students get the message `example/rule`. */
export const ruleBrokenBy = ({ fault, directive = "" }: ExampleProblem): string =>
  ({
    uneven: "Its `...` lines must start in the same column as its `>>>`.",
    noSpace: "A space must follow `>>>` and `...`.",
    outdented: "Its expected output must not start further left than its `>>>`.",
    directive: `doctest has no directive ${quoted(directive)}.`,
  })[fault];

function readInstructors(entry: Entry): DoctestExample[] {
  const { examples, error } = readExamples(entry.text);
  if (error)
    entry.refuse(
      `doctest cannot read the example on line ${error.line + 1} of this text. ${ruleBrokenBy(error.problem)}`,
    );
  else if (examples.length === 0)
    entry.refuse(
      "This `doctest` has no example to run. Start one with `>>> `, in a block after `doctest: |`. For the student's own examples, write `doctest: { in: NAME }`.",
    );
  return examples;
}

function defaultName({ examples, own }: Pick<DoctestCheck, "examples" | "own">, file = ""): DefaultName {
  const scope = own?.in ?? file;
  if (own) return { name: `the examples in ${scope}`, title: msg("title/examples", { scope }), code: scope };
  const tests = examples.filter(({ expected }) => expected);
  const shown = tests.length > 0 ? tests : examples.slice(-1);
  return nameAfter(shown.map(({ source }) => statementsIn(source)[0]?.text ?? source));
}

export const doctestKind: Kind<DoctestCheck> = {
  keys: ["setup", "after", "stdin"],
  needsCodeFile: true,

  read(check, { file }) {
    const entry = keyOf(check, "doctest");
    const scope = entry.child("in");
    if (scope && !DOTTED_NAME.test(scope.text))
      scope.refuse(
        `${quoted(scope.text)} is not the name of a function or class. Write it like \`Till.pay\`.`,
      );
    const action = entry.isScalar
      ? { examples: readInstructors(entry) }
      : { examples: [], own: { in: scope?.text, atLeast: Number(entry.child("at-least")?.json ?? 1) } };
    const { name, title } = defaultName(action, file);
    return { kind: "doctest", name, title, ...action };
  },

  whatRuns: (check, file) => defaultName(check, file).code,
  python: ({ examples }) =>
    examples
      .filter(({ exception }) => !/^(Syntax|Indentation|Tab)Error\b/.test(exception ?? ""))
      .map(({ source }) => ({ key: "doctest", source, mode: "exec" })),
};
