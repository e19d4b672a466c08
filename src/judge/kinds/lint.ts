// Judges `lint` checks.

import { groupsBy } from "../../base/groups.ts";
import { type Message, msg, type Sentences } from "../../base/message.ts";
import type { LintCheck } from "../../manifest/checks.ts";
import { LINTER_NAMES } from "../../manifest/kinds/lint.ts";
import type { Place } from "../../run/protocol/evidence-schema.ts";
import type { LintFinding } from "../../run/protocol/lint-schema.ts";
import { notRun, placeKey } from "../failures/failure.ts";
import { stepFailure } from "../failures/stop.ts";
import { actorOf, firstFew } from "../wording.ts";
import type { Judge } from "./kind.ts";
import { inPlainWords } from "./lint-rules.ts";

const MOST_SENTENCES = 15;
const MOST_PLACES = 10;
const MOST_FINDINGS = 100;

const byPlace = ({ place: one }: LintFinding, { place: other }: LintFinding): number =>
  Number(one.file > other.file) - Number(one.file < other.file) ||
  (one.cell ?? 0) - (other.cell ?? 0) ||
  (one.line ?? 0) - (other.line ?? 0);

/** One sentence for all the lines that have the same finding. */
function detailsOf(findings: LintFinding[], { paths }: LintCheck): Sentences[] {
  const namesFiles = paths.length > 1 || findings.some(({ place }) => place.file !== paths[0]);
  const where = ({ file, cell, line = 1 }: Place): Message =>
    msg("noun/linted-line", { file: namesFiles ? file : undefined, cell, line });
  const groups = groupsBy(findings, (each) => JSON.stringify([each.rule, inPlainWords(each)]));
  const rest = groups.slice(MOST_SENTENCES).flat().length;
  return [
    ...groups
      .slice(0, MOST_SENTENCES)
      .map((group) => [
        msg("lint/at", { places: firstFew(group, ({ place }) => where(place), MOST_PLACES) }),
        inPlainWords(group[0]),
        msg("lint/rule", { rule: group[0].rule }),
      ]),
    ...(rest > 0 ? [msg("lint/more", { count: rest })] : []),
  ];
}

export const judgeLint: Judge<LintCheck> = (check, { linted, step }, context) => {
  const reading = msg("noun/reading", { actor: actorOf(check) });
  const interrupted = stepFailure(reading, step, context);
  if (interrupted || !linted) return { failure: interrupted ?? notRun(reading) };
  const { isBlocked, hasSilencer } = linted;
  // What the student is told once costs once.
  const findings = groupsBy(linted.findings, ({ place, rule, text }) => `${placeKey(place)} ${rule} ${text}`)
    .map(([first]) => first)
    .sort(byPlace);
  if (findings.length === 0 && !isBlocked) return {};
  const { points } = check;
  const each = isBlocked ? undefined : check.each;
  const tool = LINTER_NAMES[check.tool];
  const commonest = groupsBy(findings, ({ rule }) => rule).sort((one, other) => other.length - one.length)[0];
  return {
    credit: each === undefined ? 0 : Math.max(0, 1 - (each * findings.length) / points),
    failure: {
      outcome: isBlocked ? "error" : "wrong",
      message: isBlocked
        ? msg("lint/blocked", { tool })
        : [
            msg("lint/found", { tool, count: findings.length }),
            points > 0 &&
              (each === undefined
                ? msg("lint/all-or-nothing")
                : msg("lint/each", { each, count: findings.length })),
          ],
      details: detailsOf(findings, check),
      suggestion: hasSilencer && !check.allowIgnore ? msg("lint/silenced", { tool }) : undefined,
      place: findings[0]?.place,
      findings: findings
        .slice(0, MOST_FINDINGS)
        .map((finding) => ({ place: finding.place, rule: finding.rule, message: inPlainWords(finding) })),
      symptom: msg("symptom/lint", { tool, rule: commonest?.[0].rule ?? "" }),
    },
  };
};
