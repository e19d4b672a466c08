// What the student's function, and the kind of thing that came back, say about a wrong result.

import { type Message, msg } from "../../base/message.ts";
import { code } from "../../base/prose.ts";
import type { EvalCheck } from "../../manifest/checks.ts";
import type { Observation, ReturnedValue } from "../../run/observation.ts";
import type { Callee } from "../../run/protocol/exception-schema.ts";
import type { TestResult } from "../../run/protocol/tests-schema.ts";
import { isNumeric } from "../compare/equal.ts";
import { sharedCause } from "../failures/cause.ts";
import { type Explanation, placeKey } from "../failures/failure.ts";
import { isClass, isIdentifier, lastName } from "../python.ts";
import { numbersIn } from "../read/numbers-in-text.ts";
import { needsSpecialMethod } from "./exceptions/classes.ts";
import { quotedLine } from "./exceptions/facts.ts";
import { explainWith, type Rules } from "./rule.ts";

const FUNCTIONS = /^(method|function|builtin_function_or_method|method-wrapper)$/;

export function givesNone(call: string): Message {
  if (call === "print") return msg("none/from-print");
  const isOfList = /^(append|extend|insert|remove|sort|reverse|clear|update|shuffle)$/.test(call);
  return msg("none/in-place-call", { isOfList, method: `.${call}()` });
}

type Stub = Pick<Callee, "name" | "place">;

export const STUB_RULES: Rules<Stub> = {
  "placeholder/function": ({ name, place }) => ({
    suggestion: msg("placeholder/function", { name }),
    cause: sharedCause("stub", place.file, lastName(name)),
    place,
  }),
};

export const explainStub = (stub: Stub): Explanation => explainWith(STUB_RULES, stub) ?? {};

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

interface NoResult {
  callee: Callee;
  hasPrinted: boolean;
  hasPrintedAnswer: boolean;
}

/** The one way in which the function can give `None`, if its syntax shows no other. */
function onlySource({ noneSources = [] }: Callee, kind: string) {
  return noneSources.length === 1 && noneSources[0]?.kind === kind ? noneSources[0] : undefined;
}

export const NO_RESULT_RULES: Rules<NoResult> = {
  "result/prints-instead": ({ callee, hasPrinted, hasPrintedAnswer }) =>
    hasPrinted &&
    (!callee.returnsValue ||
      hasPrintedAnswer ||
      callee.noneSources?.some(({ noneFrom }) => noneFrom === "print")) && {
      suggestion: msg("result/prints-instead", { name: callee.name }),
      cause: sharedCause("no-return", placeKey(callee.place)),
    },
  "result/no-return": ({ callee }) =>
    !callee.returnsValue && {
      suggestion: msg("result/no-return", { name: callee.name }),
      place: callee.noneSources?.findLast(({ kind }) => kind === "return")?.place ?? callee.place,
      cause: sharedCause("no-return", placeKey(callee.place)),
    },
  "result/returns-none-call": ({ callee }) => {
    const { place, noneFrom } = onlySource(callee, "call") ?? {};
    return (
      place &&
      noneFrom && {
        suggestion: [msg("result/returns-none-call", { line: quotedLine(place) }), givesNone(noneFrom)],
        place,
      }
    );
  },
  "result/returns-none": ({ callee }) => {
    const { place } = onlySource(callee, "return") ?? {};
    return place && { suggestion: msg("result/returns-none", { line: quotedLine(place) }), place };
  },
  "result/reaches-end": ({ callee }) =>
    onlySource(callee, "end") && msg("result/reaches-end", { name: callee.name }),
};

interface WrongResult {
  check: EvalCheck;
  returned?: ReturnedValue;
  /** The class of what came back. */
  type: string;
  callee?: Callee;
  file: string;
}

const ignoredParameter = ({ name, unusedParameter = "" }: Callee): Message =>
  msg("result/unused-parameter", { name, unusedParameter });

const GLOBAL_RULES: Rules<{ callee?: Callee }> = {
  "result/global-for-parameter": ({ callee }) =>
    callee?.globalRead && {
      suggestion: [
        ignoredParameter(callee),
        msg("result/global-for-parameter", {
          line: callee.globalRead.place.line ?? 0,
          name: callee.globalRead.name,
          unusedParameter: callee.unusedParameter ?? "",
        }),
      ],
      cause: sharedCause("unused", placeKey(callee.place)),
      place: callee.globalRead.place,
    },
};

export const RESULT_RULES: Rules<WrongResult> = {
  "placeholder/value": ({ type, file, callee, check }) =>
    type === "ellipsis" && {
      suggestion: msg("placeholder/value"),
      cause: sharedCause("stub", file, callee?.name ?? check.expression.trim()),
    },
  "result/defined-as-function": ({ type, check, callee }) =>
    type === "function" &&
    !FUNCTIONS.test(check.expect.type ?? "") &&
    callee?.name === check.expression.trim() &&
    msg("result/defined-as-function", { name: callee.name }),
  "result/not-called": ({ type, check, returned }) => {
    if (!FUNCTIONS.test(type) || FUNCTIONS.test(check.expect.type ?? "")) return undefined;
    const name = /(?:method|function) (<?\w+)/.exec(returned?.shown ?? "")?.[1];
    const call = name && !name.startsWith("<") ? code(`${name}()`) : undefined;
    return msg("result/not-called", { type, call });
  },
  "result/complex": ({ type, check }) => type === "complex" && isNumeric(check.expect.value?.equals),
  "result/list-for-generator": ({ check, callee, returned }) =>
    check.expect.type === "generator" && callee && returned && isClass(returned.types, "list"),
  "result/no-str-method": ({ check, returned }) => {
    const [, builtin] = /^(str|repr)\(/.exec(check.expression.trim()) ?? [];
    const [, owner] = /^'<[\w.]+\.(\w+) object at 0x/.exec(returned?.shown ?? "") ?? [];
    return builtin && owner && needsSpecialMethod(owner, `__${builtin}__`);
  },
  ...GLOBAL_RULES,
  "result/unused-parameter": ({ callee }) =>
    callee?.unusedParameter && {
      suggestion: ignoredParameter(callee),
      cause: sharedCause("unused", placeKey(callee.place)),
    },
};

/** For a wrong type or value. */
export function explainResult(
  check: EvalCheck,
  { returned, callee, step }: Observation,
  file = "",
): Explanation | undefined {
  const type = lastName(returned?.types[0] ?? "");
  if (type !== "NoneType" || !callee || !givesResultOf(check.expression.trim(), callee))
    return explainWith(RESULT_RULES, { check, returned, type, callee, file });
  const stdout = step?.stdout ?? "";
  const hasPrinted = stdout.trim() !== "";
  return explainWith(NO_RESULT_RULES, {
    callee,
    hasPrinted,
    hasPrintedAnswer: printsTheAnswer(check, stdout),
  });
}

/** For a failed test. A function need not return anything, so the test must have met a `None`. */
export function explainTest({
  callee,
  assertion,
  raised,
  stdout = "",
}: Pick<TestResult, "callee" | "assertion" | "raised" | "stdout">): Explanation | undefined {
  if (!callee || (raised && isClass(raised.bases, "NameError"))) return undefined;
  if (callee.isStub) return explainStub(callee);
  const metNone = raised
    ? raised.message.includes("NoneType")
    : assertion?.operands?.[0]?.value.shown === "None";
  if (!metNone || callee.returnsValue) {
    const isWrongValue = !raised || isClass(raised.bases, "AssertionError");
    return isWrongValue ? explainWith(GLOBAL_RULES, { callee }) : undefined;
  }
  return explainWith(NO_RESULT_RULES, { callee, hasPrinted: stdout.trim() !== "", hasPrintedAnswer: false });
}
