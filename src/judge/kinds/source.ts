// Judges `source` checks.

import { type Message, msg } from "../../base/message.ts";
import { brief } from "../../base/prose.ts";
import type { SourceCheck } from "../../manifest/checks.ts";
import type { Place } from "../../run/protocol/evidence-schema.ts";
import type { SourceFindings } from "../../run/protocol/reply-schema.ts";
import { explainAskedName } from "../explain/names.ts";
import { explainStub } from "../explain/result.ts";
import { sharedCause } from "../failures/cause.ts";
import type { Failure } from "../failures/failure.ts";
import { stepFailure } from "../failures/stop.ts";
import type { Context } from "../verdict.ts";
import { actorOf, firstFew } from "../wording.ts";
import type { Judge } from "./kind.ts";

function actionOf(written: string): Message {
  const [construct = "", name] = written.split(":");
  return msg("noun/action", { construct, name: name ? brief(name) : undefined });
}

function linesOf(places: Place[]): Message {
  const distinct = new Map(places.map(({ cell, line = 1 }) => [`${cell}:${line}`, { cell, line }]));
  return firstFew([...distinct.values()], (place) => msg("noun/line-in-cell", place), 3);
}

function sourceFailure(
  check: SourceCheck,
  findings: SourceFindings | undefined,
  context: Context,
): Failure | undefined {
  const actor = actorOf(check, context.file);
  if (findings && !findings.scope && check.in !== undefined) {
    return {
      outcome: "missing",
      message: msg("source/no-scope", { file: context.file ?? "", actor }),
      suggestion: explainAskedName(check.in, findings.candidates, context)?.suggestion,
      cause: sharedCause("missing", context.file, check.in),
      symptom: msg("symptom/missing", { name: actor }),
    };
  }
  const usesOf = (construct: string) =>
    findings?.scope && Object.hasOwn(findings.uses, construct) ? findings.uses[construct] : undefined;
  const forbidden = check.forbid.flatMap((construct) => {
    const uses = usesOf(construct);
    if (uses?.length === 0) return [];
    const action = actionOf(construct);
    const message = msg("source/forbidden", { actor, action, lines: uses && linesOf(uses) });
    return { message, action, isForbidden: true, place: uses?.[0] };
  });
  const absent = check.require
    .filter((construct) => !usesOf(construct)?.length)
    .map(actionOf)
    .map((action) => ({
      message: msg("source/required", { actor, action }),
      action,
      isForbidden: false,
      place: findings?.scope,
    }));
  const [first, ...others] = [...forbidden, ...absent];
  return (
    first && {
      outcome: "wrong",
      message: first.message,
      details: others.map(({ message }) => message),
      place: first.place,
      symptom: msg("symptom/rule", { isForbidden: first.isForbidden, action: first.action }),
      ...(findings?.isStub && findings.scope && explainStub({ name: check.in ?? "", place: findings.scope })),
    }
  );
}

export const judgeSource: Judge<SourceCheck> = (check, { findings, step }, context) => {
  const actor = msg("noun/reading", { actor: actorOf(check, context.file) });
  return { failure: stepFailure(actor, step, context) ?? sourceFailure(check, findings, context) };
};
