// Holds code that ran to its end against `expect`.
import { brief, code, type Prose } from "../../base/prose.ts";
import type { CommandCheck, EvalCheck, FileMatchers, Matchers, RunCheck } from "../../manifest/manifest.ts";
import type { Observation } from "../../run/observation.ts";
import { explainOutput, explainProgramOutput, explainResult } from "../explain/result.ts";
import { type Failure, placeKey } from "../failures/failure.ts";
import { match } from "../matchers/matchers.ts";
import { isClass, lastName } from "../python.ts";
import type { Context } from "../verdict.ts";
import { actorOf } from "../wording.ts";
import { noPlot, subjectOf, type Target, unwritten, verbOf } from "./subject.ts";

export type ExpectingCheck = EvalCheck | RunCheck | CommandCheck;

function notRaised(check: ExpectingCheck, { returned }: Observation, actor: Prose): Failure {
  const happened = returned ? `${verbOf(check)} ${brief(returned.shown)}` : "ended without an exception";
  const name = brief(check.expect.raises ?? "");
  return {
    outcome: "wrong",
    message: `${actor} ${happened}; expected it to raise ${name}.`,
    suggestion: returned?.types.includes("BaseException") ? "Write `raise` in place of `return`." : undefined,
    symptom: `did not raise ${name}`,
  };
}

function wrongExit(
  { kind, expect }: ExpectingCheck,
  { exit: found, step }: Observation,
  actor: Prose,
): Failure | undefined {
  const wanted = expect.exit ?? 0;
  if (kind === "eval" || step?.raised || found === wanted) return undefined;
  const symptom = found === undefined ? "did not reach its end" : `ended with exit code ${found}`;
  const lastWords = step?.stderr.trim().split("\n").at(-1);
  const suggestion =
    kind === "run" && found === 0
      ? `A script sets its exit code with ${code(`sys.exit(${wanted})`)}.`
      : undefined;
  return {
    outcome: "wrong",
    message: `${actor} ${symptom}; expected ${wanted === 0 ? "exit code 0, which means success" : `exit code ${wanted}`}.`,
    details: lastWords && found ? [`Its last message was ${brief(lastWords, 300)}.`] : [],
    suggestion,
    symptom,
  };
}

function wrongType(
  check: ExpectingCheck,
  { returned, step }: Observation,
  actor: Prose,
): Failure | undefined {
  const { type } = check.expect;
  const needsValue = type !== undefined || (check.kind === "eval" && !step?.raised);
  if (!returned)
    return needsValue
      ? { outcome: "wrong", message: `${actor} gave no value.`, symptom: "gave no value" }
      : undefined;
  if (type === undefined || isClass(returned.types, type)) return undefined;
  const found = code(lastName(returned.types[0] ?? "object"));
  return {
    outcome: "wrong",
    message: `${actor} ${verbOf(check)} ${brief(returned.shown.replace(/ at 0x\w+/g, ""))}, of type ${found}; expected type ${brief(type)}.`,
    symptom: `${verbOf(check)} a value of type ${found}`,
  };
}

const asksNothing = ({ equals, schema, contains, regex, numbers, sheet }: FileMatchers): boolean =>
  [equals, schema, contains, regex, numbers, sheet].every((matcher) => matcher === undefined);

/** A schema on each plot holds trivially when there is none. Only one that rules plots out may pass then. */
function needsAPlot({ schema, equals }: Matchers = {}): boolean {
  if (!schema || equals !== undefined) return false;
  return !schema([{}]).some(
    ({ instancePath, keyword }) => !instancePath && /^(maxItems|const)$/.test(keyword),
  );
}

/** Every expectation that does not hold, the most basic first. */
export async function unmetExpectations(
  check: ExpectingCheck,
  observation: Observation,
  { file }: Context,
): Promise<Failure[]> {
  const { expect } = check;
  const { callee, step } = observation;
  const actor = actorOf(check, file);

  async function mismatch(target: Target, matchers?: FileMatchers): Promise<Failure | undefined> {
    if (!matchers) return undefined;
    if (typeof target === "object" && asksNothing(matchers))
      return unwritten(target.file, observation, actor);
    const subject = await subjectOf(check, target, matchers, observation, file);
    const failure = "outcome" in subject ? subject : await match(subject, matchers);
    // The same factor is the same mistake only when it comes from the same function.
    const cause =
      failure?.cause && callee && `${failure.cause}:${JSON.stringify(target)}:${placeKey(callee.place)}`;
    return failure && { ...failure, cause };
  }

  const ending =
    expect.raises !== undefined && !step?.raised
      ? notRaised(check, observation, actor)
      : wrongExit(check, observation, actor);
  const value = wrongType(check, observation, actor) ?? (await mismatch("value", expect.value));
  const output = await mismatch("stdout", expect.stdout);
  const failures = [
    ending,
    value && { ...value, ...(check.kind === "eval" && explainResult(check, observation, file)) },
    output && {
      ...output,
      ...(check.kind === "run" && explainProgramOutput(check, observation, file)),
      ...explainOutput(observation),
    },
  ];
  for (const [path, matchers] of Object.entries(expect.files ?? {}))
    failures.push(await mismatch({ file: path }, matchers));
  const plots = await mismatch("plots", expect.plots);
  const drewNone = Array.isArray(observation.plots) && observation.plots.length === 0;
  failures.push(drewNone && (plots || needsAPlot(expect.plots)) ? noPlot(actor) : plots);
  return failures.filter((failure) => failure !== undefined);
}
