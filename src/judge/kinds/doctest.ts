// Judges `doctest` checks. Only here does an example's output meet the expected text.

import { type Message, msg } from "../../base/message.ts";
import { brief } from "../../base/prose.ts";
import type { DoctestCheck } from "../../manifest/checks.ts";
import { statementsIn, topLevelOf } from "../../manifest/kinds/asserts-text.ts";
import {
  type DoctestExample,
  type DoctestExamples,
  readExamples,
} from "../../manifest/kinds/doctest-examples.ts";
import { kindOf } from "../../manifest/kinds/table.ts";
import type { Observation, StepObservation } from "../../run/observation.ts";
import type { Docstring, ExampleResult } from "../../run/protocol/tests-schema.ts";
import { textDiff } from "../compare/text-diff.ts";
import { type Failure, wrong } from "../failures/failure.ts";
import { lastName, namesIn } from "../python.ts";
import type { Context } from "../verdict.ts";
import { firstFew } from "../wording.ts";
import { assertionFailure } from "./assertion.ts";
import { interruptedLine, wrongLine } from "./asserts-line.ts";
import { exampleHolds } from "./doctest-output.ts";
import type { Judge } from "./kind.ts";

export type OwnExamples = (Docstring & DoctestExamples)[];

const ownExamples = ({ docstrings = [] }: Observation): OwnExamples =>
  docstrings.map((docstring) => ({ ...docstring, ...readExamples(docstring.text) }));

function inOwnDocstring(failure: Failure, example: DoctestExample, own: OwnExamples): Failure {
  const { name = "", place } = own.find(({ examples }) => examples.includes(example)) ?? {};
  const source = msg("example/in-docstring", { name });
  return { ...failure, details: [source, ...(failure.details ?? [])], place: failure.place ?? place };
}

/** An import or an assignment only prepares an example, and a copy adds nothing. */
function countTests(examples: DoctestExample[]): number {
  const prepares = ({ source, expected }: DoctestExample): boolean =>
    !expected &&
    /^(?:import|from|def|class)\b|(?<![=!<>])=(?!=)/.test(topLevelOf(statementsIn(source)[0]?.text ?? ""));
  const tests = examples.filter((example) => !prepares(example));
  return new Set(tests.map(({ source, expected }) => `${source.trim()}\n${expected}`)).size;
}

/** For examples that all hold, but that are unreadable, too few or about something else. */
function tooFewExamples(
  { own: wanted }: DoctestCheck,
  own: OwnExamples,
  { callee }: Observation,
  { file = "" }: Context,
): Failure | undefined {
  const unreadable = own.find(({ error }) => error);
  if (unreadable?.error) {
    const { name, text, error, place } = unreadable;
    const message = msg("example/unreadable", { line: text.split("\n")[error.line]?.trim() ?? "", name });
    const rule = msg("example/rule", { directive: "", ...error.problem });
    return { ...wrong(message, msg("symptom/unreadable-example"), rule), place };
  }
  const { in: scope, atLeast = 1 } = wanted ?? {};
  const examples = own.flatMap((docstring) => docstring.examples);
  const [count, owner, place] = [countTests(examples), brief(scope ?? file), own[0]?.place ?? callee?.place];
  const tooFew = {
    ...wrong(msg("example/too-few", { owner, count, atLeast }), msg("symptom/examples", { count })),
    place,
  };
  if (count === 0) return { ...tooFew, outcome: "missing", suggestion: msg("example/how-to-write") };
  const name = lastName(scope ?? "");
  const isUsed = ({ source }: DoctestExample) => namesIn(source).has(name);
  if (name && !name.startsWith("__") && !examples.some(isUsed))
    return { ...wrong(msg("example/unused", { owner, name }), msg("symptom/no-example-uses")), place };
  if (count >= atLeast) return undefined;
  return { ...tooFew, suggestion: count < examples.length ? msg("example/not-counted") : undefined };
}

const LONGEST_INLINE = 120;

const codeOf = ({ source }: Pick<DoctestExample, "source">): string =>
  statementsIn(source)
    .map(({ text }) => text)
    .join("\n");
const withoutEnd = (text: string): string => text.replace(/\n$/, "");

function adviceOn(expected: string, actual: string): Message | undefined {
  const unquoted = (text: string) => text.replace(/^(['"])(.*)\1$/, "$2");
  if (actual.replace(/\bnp\.(True|False)_|\bnp\.\w+\(([^()]*)\)/g, "$1$2") === expected)
    return msg("example/numpy-type");
  if (unquoted(actual) === expected) return msg("example/extra-quotes");
  if (unquoted(expected) === actual) return msg("example/missing-quotes");
  if (expected.replaceAll('"', "'") === actual) return msg("example/single-quotes");
  if (/^-?[\d.]+$/.test(actual) && expected !== "" && Number(actual) === Number(expected))
    return msg("example/equal-numbers");
  return undefined;
}

export async function wrongOutput(
  example: Pick<DoctestExample, "source" | "expected" | "exception">,
  result: ExampleResult,
): Promise<Failure> {
  const call = brief(codeOf(example));
  const actual = withoutEnd(result.exception ?? result.output);
  const expected = withoutEnd(example.exception ?? example.expected).replace(/^<BLANKLINE>$/gm, "");
  const mustRaise = example.exception !== undefined;
  const isShort = (text: string) => text.length <= LONGEST_INLINE && !/\n|^\s|\s$/.test(text);
  if (!mustRaise && actual && expected && !(isShort(actual) && isShort(expected))) {
    const failure = wrong(msg("example/other-output", { call }), msg("symptom/other-output", { call }));
    return { ...failure, blocks: [await textDiff(actual, expected)] };
  }
  const happened = { actual: actual ? brief(actual) : undefined, hasRaised: result.exception !== undefined };
  return wrong(
    msg("example/failed", { call, ...happened, mustRaise, expected: expected ? brief(expected) : undefined }),
    msg("symptom/example", { call: mustRaise ? undefined : call, ...happened }),
    mustRaise ? undefined : adviceOn(expected, actual),
  );
}

async function exampleFailure(
  check: DoctestCheck,
  example: DoctestExample,
  result: ExampleResult | undefined,
  whole: StepObservation,
  context: Context,
): Promise<Failure> {
  const line = codeOf(example);
  const { raised, callee } = result ?? {};
  const isOnPurpose = example.exception !== undefined && raised?.origin === "student" && !callee?.isStub;
  const step = result
    ? { ...whole.step, stop: undefined, raised: isOnPurpose ? undefined : raised, stdout: "" }
    : whole.step;
  const observation = { ...whole, callee, step };
  const interrupted = await interruptedLine(check, line, observation, context);
  if (interrupted && result && example.exception !== undefined)
    return {
      ...interrupted,
      details: [msg("example/expects", { exception: withoutEnd(example.exception) })],
    };
  if (interrupted) return interrupted;
  if (!result) return wrong(msg("test/unfinished", { test: brief(line) }), msg("symptom/unfinished-test"));
  const failure = await wrongOutput(example, result);
  const { assertion } = result;
  if (!assertion?.claim || !/^(np\.)?True/.test(example.expected))
    return wrongLine(failure, check, line, observation, context);
  // `False` alone says little, so the values that were compared follow.
  const setting = { name: line, check, callee, step, context };
  const compared = await assertionFailure(assertion, setting, failure.symptom);
  const { message, symptom, details = [], ...advice } = compared;
  const explained = {
    ...failure,
    ...advice,
    details: assertion.claim === "true" ? details : [message, ...details],
  };
  return wrongLine(explained, check, line, observation, context);
}

/** The examples that prepare what a later one looks at. */
function leadingTo(example: DoctestExample, examples: DoctestExample[]): NonNullable<Failure["blocks"]> {
  const earlier = examples.slice(0, examples.indexOf(example));
  if (earlier.every(({ expected }) => expected)) return [];
  const text = earlier.slice(-12).map(({ source }) => `>>> ${source.replaceAll("\n", "\n... ")}`);
  return [{ title: msg("example/earlier"), language: "python", text: text.join("\n") }];
}

export const judgeDoctest: Judge<DoctestCheck> = async (check, observation, context) => {
  const results = observation.examples ?? [];
  const own = check.own && ownExamples(observation);
  const groups = own?.map(({ examples }) => examples) ?? [check.examples];
  const examples = groups.flat();
  const whole = check.own?.in ?? kindOf(check).whatRuns(check, context.file ?? "");
  const stopped = () => interruptedLine(check, whole, observation, context);
  const early = observation.examples ? undefined : await stopped();
  if (early) return { failure: early };

  const [first, ...others] = examples.filter((example, index) => {
    const result = results[index];
    return result ? !exampleHolds(example, result) : index === results.length;
  });
  if (!first)
    return { failure: (await stopped()) ?? (own && tooFewExamples(check, own, observation, context)) };
  // A limit decides the outcome, whatever went wrong before it.
  const shown = (observation.step.stop && examples[results.length]) || first;
  const result = results[examples.indexOf(shown)];
  const failure = await exampleFailure(check, shown, result, observation, context);
  const more = [first, ...others].filter((example) => example !== shown);
  const { details = [], blocks = [] } = failure;
  const also = msg("example/also-failing", { examples: firstFew(more, (each) => brief(codeOf(each), 60)) });
  const explained = {
    ...failure,
    details: more.length > 0 ? [...details, also] : details,
    blocks: [...blocks, ...leadingTo(shown, groups.find((each) => each.includes(shown)) ?? [])],
  };
  return { failure: own ? inOwnDocstring(explained, shown, own) : explained };
};
