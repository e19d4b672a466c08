// Judges `source` checks.

import { brief, code, type Prose } from "../../base/prose.ts";
import type { SourceCheck } from "../../manifest/kinds/source.ts";
import type { Place } from "../../run/protocol/evidence-schema.ts";
import type { SourceFindings } from "../../run/protocol/reply-schema.ts";
import { explainAskedName } from "../explain/names.ts";
import { explainStub } from "../explain/result.ts";
import { sharedCause } from "../failures/cause.ts";
import { exceptionFailure } from "../failures/exception.ts";
import type { Failure } from "../failures/failure.ts";
import { stopFailure } from "../failures/stop.ts";
import type { Context } from "../verdict.ts";
import { actorOf, someOf } from "../wording.ts";
import type { Judge } from "./kind.ts";

/** Each fits both "must …" and "must not …". */
const CONSTRUCTS = new Map(
  Object.entries({
    loop: "use a `for` or `while` loop",
    comprehension: "use a comprehension, such as `[x * 2 for x in values]`",
    lambda: "use a `lambda`",
    generator: "use a generator, as `yield` makes one",
    decorator: "use a decorator, written `@name` above a `def`",
    recursion: "use recursion, where a function calls itself",
    with: "use a `with` block",
    try: "use `try` and `except`",
    global: "use `global`",
    docstring: 'have a docstring: a description in `"""` as its first statement',
    import: "import",
    call: "call",
    inherits: "inherit from",
  }),
);

function actionOf(construct: string): Prose {
  const [kind = "", name] = construct.split(":");
  return `${CONSTRUCTS.get(kind) ?? `use ${code(kind)}`}${name ? ` ${brief(name)}` : ""}`;
}

const lineOf = ({ cell, line }: Place): string =>
  `${cell === undefined ? "" : `cell ${cell} `}line ${line ?? 1}`;

function sourceFailure(
  check: SourceCheck,
  findings: SourceFindings | undefined,
  context: Context,
): Failure | undefined {
  const actor = actorOf(check, context.file);
  if (findings && !findings.scope && check.in !== undefined) {
    return {
      outcome: "missing",
      message: `${brief(context.file ?? "")} has no function or class ${actor}.`,
      suggestion: explainAskedName(check.in, findings.candidates, context),
      cause: sharedCause("missing", context.file, check.in),
      symptom: `${actor} is missing`,
    };
  }
  const usesOf = (construct: string) =>
    findings?.scope && Object.hasOwn(findings.uses, construct) ? findings.uses[construct] : undefined;
  const forbidden = check.forbid.flatMap((construct) => {
    const uses = usesOf(construct);
    const evidence = uses
      ? `It does in ${someOf([...new Set(uses.map(lineOf))], String, 3)}.`
      : "That could not be checked.";
    return uses?.length === 0
      ? []
      : [{ rule: `must not ${actionOf(construct)}`, evidence, place: uses?.[0] }];
  });
  const absent = check.require
    .filter((construct) => !usesOf(construct)?.length)
    .map((construct) => ({
      rule: `must ${actionOf(construct)}`,
      evidence: "It does not yet.",
      place: findings?.scope,
    }));
  const broken = [...forbidden, ...absent];
  const [message, ...details] = broken.map(
    ({ rule, evidence }) => `In this task, ${actor} ${rule}. ${evidence}`,
  );
  return (
    broken[0] && {
      outcome: "wrong",
      message: message as string,
      details,
      place: broken[0].place,
      symptom: `broke the rule: ${broken[0].rule}`,
      ...(findings?.isStub && findings.scope && explainStub({ name: check.in ?? "", place: findings.scope })),
    }
  );
}

export const judgeSource: Judge<SourceCheck> = (check, { findings }, step, context) => {
  const actor = `Reading ${actorOf(check, context.file)}`;
  if (step.stop) return { failure: stopFailure(actor, step.stop, step) };
  if (step.raised) return { failure: exceptionFailure(actor, step.raised, context) };
  return { failure: sourceFailure(check, findings, context) };
};
