import { groupBy } from "../../base/groups.ts";
import { type Message, msg } from "../../base/message.ts";
import { code, type Prose } from "../../base/prose.ts";
import { isCausedBy } from "../../judge/failures/cause.ts";
import { firstFew } from "../../judge/wording.ts";
import { inWords, words } from "../messages/words.ts";
import type { FailedCheck, Problem } from "../problems.ts";
import { formatScore, shownName, total } from "../score.ts";
import { type Block, dotted, fold, type Line, list, paragraph, present, quiet } from "./document.ts";
import { explanation, hintBlocks } from "./explanation.ts";
import { outcomeWords, placeLink, pointsNoun, printableCode, signOf } from "./wording.ts";

/** Causes that keep a check from reaching the student's answer at all. */
const UNREAD = ["syntax", "file", "import", "tag"] as const;

function nameOf({ check, test }: FailedCheck): Prose {
  return test === undefined ? shownName(check) : printableCode(test);
}

function costOf({ check, test }: FailedCheck): Prose {
  if (check.maxScore === 0) return "";
  return test === undefined
    ? formatScore(check)
    : words("report/part-of", { check: shownName(check), score: formatScore(check) });
}

function failuresNoun(problem: Problem): Message {
  const areTests = problem.every(({ test }) => test !== undefined);
  const kind = problem.every(({ check }) => check.hidden) ? "hidden" : areTests ? "test" : "check";
  const count = areTests ? problem.length : new Set(problem.map(({ check }) => check)).size;
  return msg("noun/failures", { kind, count });
}

/** A name for several failures, where the first one's name would mislead. */
function sharedName(problem: Problem): string | undefined {
  const [{ check, feedback }] = problem;
  const failures = failuresNoun(problem);
  if (problem.length === 1) return undefined;
  if (check.outcome === "skipped") return words("report/all-skipped", { failures });
  if (isCausedBy(feedback, "syntax")) return words("report/syntax-stops", { failures });
  return feedback ? undefined : inWords(failures);
}

/** The name, the cost and the place. */
export function titleOf(problem: Problem): Line {
  const [first] = problem;
  const { check, feedback, task } = first;
  const isSkipped = check.outcome === "skipped";
  const shared = sharedName(problem);
  const points = total(problem.map((failure) => failure.lost));
  const failures = shared ? undefined : failuresNoun(problem);
  const cost = points > 0 ? msg("report/cost", { points: pointsNoun(points), failures }) : failures;
  const place = feedback?.place ?? (feedback && task.file && !isSkipped && { file: task.file });
  return dotted(
    { text: `${signOf(check.outcome)} ${shared ?? nameOf(first)}`, style: isSkipped ? "strong" : "bad" },
    problem.length === 1
      ? present(costOf(first), (!feedback || isSkipped) && outcomeWords(check.outcome))
      : cost && inWords(cost),
    place && placeLink(place),
  );
}

/** The failures that the title does not name, each with its own hint. */
function membersOf(problem: Problem): Block[] {
  const [{ check, feedback }] = problem;
  const members = sharedName(problem) ? problem : problem.slice(1);
  // Hints on details do not help while there is no answer yet.
  const isBegun = !isCausedBy(feedback, "stub", "missing", ...UNREAD);
  const hints = new Set([check.hint]);
  const items = members.map((failure) => {
    const { hint, outcome } = failure.check;
    const isNew = isBegun && Boolean(hint) && !hints.has(hint);
    hints.add(hint);
    return dotted(
      nameOf(failure),
      costOf(failure),
      !feedback && outcomeWords(outcome),
      isNew && `${words("report/hint")} ${hint}`,
    );
  });
  if (!feedback || items.length === 0) return list(items);
  const title = words("report/members", { isWhole: members === problem });
  return items.length > 3 ? fold([title], list(items)) : [paragraph(quiet(`${title}:`)), ...list(items)];
}

/** Names the later values that are computed from the first failure's. */
function followersOf([first, ...others]: Problem): Block[] {
  const followers = others.flatMap(({ feedback }) => feedback?.follows ?? []);
  const source = followers.find(({ cause }) => cause === first.feedback?.cause)?.source;
  const names = new Set(followers.map(({ name }) => name).filter((name) => name && name !== source));
  if (!source || names.size === 0) return [];
  return [
    paragraph(words("report/followers", { names: firstFew([...names], code), count: names.size, source })),
  ];
}

/** Each reason, with the checks that wait for it. */
function skippedBlocks(problem: Problem): Block[] {
  const reasonOf = ({ feedback }: FailedCheck) => feedback?.message ?? words("report/hidden-check-waits");
  return [...groupBy(problem, reasonOf)].flatMap(([reason, waiting]) => [
    paragraph(reason),
    ...list(problem.length > 1 ? waiting.map((failure) => dotted(nameOf(failure), costOf(failure))) : []),
  ]);
}

/** The check's setup and hint, if they are relevant to the failure. */
function backgroundOf({ check: { setup, hint }, feedback }: FailedCheck): { setup?: string; hint?: string } {
  const saysNothing = isCausedBy(feedback, ...UNREAD) || /^import \w+(?: as \w+)?\s*$/.test(setup ?? "");
  return { setup: saysNothing ? undefined : setup, hint: isCausedBy(feedback, "syntax") ? undefined : hint };
}

export function problemBlocks(problem: Problem): Block[] {
  const [first] = problem;
  const { check, feedback } = first;
  if (check.outcome === "skipped") return skippedBlocks(problem);
  if (feedback)
    return [...explanation(feedback, backgroundOf(first)), ...followersOf(problem), ...membersOf(problem)];
  const advice = words("report/hidden-check-advice");
  return present(membersOf(problem), check.hidden && paragraph(advice), check.hint && hintBlocks(check.hint));
}
