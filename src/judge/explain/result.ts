// What the student's function, and the kind of thing that came back, say about a wrong result.

import { code } from "../../base/prose.ts";
import type { EvalCheck } from "../../manifest/kinds/eval.ts";
import type { RunCheck } from "../../manifest/kinds/run.ts";
import { isNotebook } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import type { Callee } from "../../run/protocol/exception-schema.ts";
import type { TestResult } from "../../run/protocol/tests-schema.ts";
import { isNumeric } from "../compare/equal.ts";
import { sharedCause } from "../failures/cause.ts";
import { type Explanation, placeKey } from "../failures/failure.ts";
import { isClass, isIdentifier, lastName } from "../python.ts";
import { numbersIn } from "../read/numbers-in-text.ts";
import { tidyText } from "../read/text.ts";
import { explainUnusedParameter } from "./answer-cells.ts";
import { needsSpecialMethod } from "./classes.ts";

const FUNCTIONS = /^(method|function|builtin_function_or_method|method-wrapper)$/;

export function explainStub({ name, place }: Pick<Callee, "name" | "place">): Explanation {
  return {
    suggestion: `${code(name)} has no code of yours yet. Replace its placeholder with your solution, then save and hand in the file.`,
    cause: sharedCause("stub", place.file, lastName(name)),
    place,
  };
}

function printsTheAnswer({ expect }: EvalCheck, stdout: string): boolean {
  const expected = expect.value?.equals;
  if (typeof expected === "string") return expected.trim() !== "" && stdout.includes(expected.trim());
  const isClose = (number: number | bigint) =>
    Math.abs(Number(number) - Number(expected)) <= Math.abs(Number(expected)) * 1e-3;
  return isNumeric(expected) && numbersIn(stdout.slice(-10_000)).some(isClose);
}

/** `f()['a']` and `f().get('a')` may be `None` although `f()` is not. */
function givesResultOf(expression: string, { name }: Callee): boolean {
  let outer = expression;
  while (/\([^()]*\)/.test(outer)) outer = outer.replace(/\([^()]*\)/g, "");
  return expression.endsWith(")") && (isIdentifier(outer) || lastName(outer) === lastName(name));
}

function explainNone(callee: Callee, stdout: string, printsAnswer: boolean): Explanation {
  const name = code(callee.name);
  if (stdout.trim() && (!callee.returnsValue || printsAnswer)) {
    const suggestion = `${name} prints, but does not return its result. \`print\` only shows a value; \`return\` hands it to the caller.`;
    return { suggestion, cause: sharedCause("no-return", placeKey(callee.place)) };
  }
  if (!callee.returnsValue)
    return {
      suggestion: `${name} has no \`return\` with a value, so it gives \`None\`. End it with \`return\` and the result.`,
      cause: sharedCause("no-return", placeKey(callee.place)),
    };
  return {
    suggestion: `Either this call reaches the end of ${name} without meeting a \`return\`, or it returns the result of something like \`.sort()\` or \`.append()\`, which is \`None\`.`,
  };
}

/** For a wrong type or value. */
export function explainResult(
  check: EvalCheck,
  { returned, callee, step, loading }: Observation,
  file = "",
): Explanation | undefined {
  const type = lastName(returned?.types[0] ?? "");
  const expression = check.expression.trim();

  if (type === "ellipsis")
    return {
      suggestion: "`...` is the placeholder from the starter. Replace it with your answer.",
      cause: sharedCause("stub", file, callee?.name ?? expression),
    };
  if (type === "NoneType" && callee && givesResultOf(expression, callee))
    return explainNone(callee, step?.stdout ?? "", printsTheAnswer(check, step?.stdout ?? ""));
  if (FUNCTIONS.test(type) && !FUNCTIONS.test(check.expect.type ?? "")) {
    const name = /(?:method|function) (<?\w+)/.exec(returned?.shown ?? "")?.[1];
    const call = name && !name.startsWith("<") ? `, as in ${code(`${name}()`)}` : "";
    return {
      suggestion: `That is the ${type === "function" ? "function" : "method"} itself, which was never called. Brackets after its name call it${call}.`,
    };
  }
  if (check.expect.type === "generator" && callee && returned && isClass(returned.types, "list"))
    return {
      suggestion: "A function gives a generator when it hands out its items with `yield`, not in a list.",
    };
  const [, builtin] = /^(str|repr)\(/.exec(expression) ?? [];
  const [, owner] = /^'<[\w.]+\.(\w+) object at 0x/.exec(returned?.shown ?? "") ?? [];
  if (builtin && owner) return { suggestion: needsSpecialMethod(owner, `__${builtin}__`) };
  return callee && loading && explainUnusedParameter(callee, loading);
}

/** For a failed test. A function need not return anything, so the test must have met a `None`. */
export function explainTest({
  callee,
  message = "",
  raised,
  stdout = "",
}: TestResult): Explanation | undefined {
  if (!callee || (raised && isClass(raised.bases, "NameError"))) return undefined;
  if (callee.isStub) return explainStub(callee);
  const metNone = raised
    ? raised.message.includes("NoneType")
    : message.split("expected")[0]?.includes("`None`");
  return metNone && !callee.returnsValue ? explainNone(callee, stdout, false) : undefined;
}

/** For wrong output. */
export function explainOutput({ returned, callee, step }: Observation): Explanation | undefined {
  const uncalled = /<(?:bound method|function|built-in method) ([\w.]+)/.exec(step?.stdout ?? "")?.[1];
  if (uncalled)
    return {
      suggestion: `The output shows ${code(lastName(uncalled))} itself, which was never called. Write ${code(`${lastName(uncalled)}()`)}, with brackets.`,
    };
  if (
    callee &&
    returned &&
    !isClass(returned.types, "NoneType") &&
    !step?.stdout.trim() &&
    callee.returnsValue
  )
    return {
      suggestion: `${code(callee.name)} returns a value but prints nothing. This task asks you to \`print\` it.`,
      cause: sharedCause("no-print", placeKey(callee.place)),
    };
  return undefined;
}

/** For the wrong output of a whole script or notebook. */
export function explainProgramOutput(
  { stdin, expect }: RunCheck,
  { step, exit }: Observation,
  file = "",
): Explanation | undefined {
  const printed = tidyText(step?.stdout ?? "");
  if (!printed && exit === 0 && !step?.stderr)
    return {
      suggestion: isNotebook(file)
        ? "Jupyter shows a cell's last value, but that is not printed output. Use `print`."
        : 'A script shows only what it prints, and a function runs only when it is called. If you wrote `main`, call it under `if __name__ == "__main__":`.',
    };
  const expected = expect.stdout?.equals;
  const answer = typeof expected === "string" && tidyText(expected);
  if (
    stdin &&
    answer &&
    printed.endsWith(answer) &&
    /[:?>]\s*$/.test(printed.slice(0, -answer.length).slice(-20))
  )
    return {
      suggestion:
        'The end is right. If the text before it asks for input, write it as `input("Question: ")`; a prompt given there does not count as output.',
    };
  return undefined;
}
