import { counted, formatCount, type Prose } from "../../base/prose.ts";
import { spansOf } from "../../report/document/spans.ts";
import { percentWords } from "../../report/document/wording.ts";
import { barHtml } from "../../report/html/blocks.ts";
import { escapeHtml, proseHtml } from "../../report/html/escape.ts";
import { formatPoints, reachesMaximum, roundDown, total } from "../../report/score.ts";
import type { Run } from "../records.ts";
import { formatShard } from "../roster.ts";
import type { CheckTally, GradeFlag, Tally } from "../tally.ts";
import { commonestExample, type Group, ranked } from "./groups.ts";

const MOST_GROUPS = 10;
const MOST_FOLDED_GROUPS = 50;
const MOST_COLUMNS = 10;
const RARER = "failed in rarer ways";

const FLAG_WORDS: Record<GradeFlag, string> = {
  absent: "absent",
  late: "late",
  empty: "with no work of their own",
  unmarked: "unmarked",
};

/** A button that narrows the table to these rows, and says above it what they have in common. */
function selector(rows: number[], heading: Prose, label = counted(rows.length, "student")): string {
  const plain = spansOf(heading).map(({ text }) => text);
  return `<button class="select" data-rows="${rows.join(" ")}" data-heading="${escapeHtml(plain.join(""))}">${label}</button>`;
}

function averages(scores: number[]): string {
  const sorted = scores.toSorted((a, b) => a - b);
  const middle = sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1);
  const mean = (amounts: number[]): string => formatPoints(total(amounts) / amounts.length);
  return `mean ${mean(scores)} and median ${mean(middle)}`;
}

function summary({ maxScore, shard }: Run, { scores, checkedScores, students, flagged }: Tally): string[] {
  const full = scores.filter((score) => reachesMaximum({ score, maxScore })).length;
  const facts = [
    counted(students, "student") + (shard.count > 1 ? ` in shard ${formatShard(shard)}` : ""),
    scores.length > 0 && `${averages(scores)} of ${formatPoints(maxScore)}`,
    scores.length > 0 && `${formatCount(full)} with full marks`,
    ...Object.entries(FLAG_WORDS).map(([flag, what]) => {
      const rows = flagged[flag as GradeFlag];
      return rows.length > 0 && selector(rows, what, `${formatCount(rows.length)} ${what}`);
    }),
  ];
  const apart = `<p class="quiet">Absent students count in the scores, as in the gradebook, but not in the pass rates. Without them: ${averages(checkedScores)}.</p>`;
  const hasBoth = flagged.absent.length > 0 && checkedScores.length > 0;
  return [`<p>${facts.filter(Boolean).join(" · ")}</p>`, ...(hasBoth ? [apart] : [])];
}

function warnings({ faults, gaps }: Tally): string[] {
  const rows = faults.map(({ row }) => row);
  const ungraded = `${selector(rows, "could not be graded")} could not be graded, and ${rows.length === 1 ? "has" : "have"} no score.`;
  const texts = [
    ...(faults.length > 0 ? [ungraded] : []),
    ...(gaps.size > 0 ? [`Confinement was not full. ${proseHtml([...gaps].join(" "))}`] : []),
  ];
  return texts.map((text) => `<section class="card"><p>${text}</p></section>`);
}

/** A column for each whole score, or else for each tenth of the points. Full marks have their own. */
function distribution({ maxScore }: Run, { scores }: Tally): string[] {
  if (maxScore === 0 || scores.length === 0) return [];
  const isWhole = maxScore <= MOST_COLUMNS && [maxScore, ...scores].every(Number.isInteger);
  const steps = isWhole ? maxScore : MOST_COLUMNS;
  const counts = Array.from({ length: steps + 1 }, (_, step) => {
    return scores.filter((score) => roundDown(Math.min(score / maxScore, 1) * steps) === step).length;
  });
  const hasMore = scores.some((score) => !reachesMaximum({ score: maxScore, maxScore: score }));
  const columns = counts.map((count, step) => {
    const height = (100 * count) / Math.max(...counts);
    const bar = `<svg aria-hidden="true"><rect y="${100 - height}%" width="100%" height="${height}%"/></svg>`;
    return `<li><b>${formatCount(count)}</b>${bar}<span>${isWhole ? step : (100 * step) / steps}${step === steps && hasMore ? "+" : ""}</span></li>`;
  });
  const caption = `Students by ${isWhole ? "points" : "percentage, rounded down"}`;
  return [
    "<h2>Scores</h2>",
    `<figure><ol class="histogram">${columns.join("")}</ol><figcaption>${caption}</figcaption></figure>`,
  ];
}

const continued = (start: string, symptom: string): string => `${start}: ${proseHtml(symptom)}`;

const expectedHtml = (expected?: string): string => (expected ? `; expected ${proseHtml(expected)}` : "");

function symptomHtml(group: Group, check: Prose): string {
  const expected = expectedHtml(commonestExample(group)?.expected);
  const students = selector(group.rows, `${check} ${group.symptom}`);
  return `${continued(students, group.symptom)}<span class="quiet">${expected}</span>`;
}

function mistakeHtml(group: Group, showsTask: boolean): string {
  const task = showsTask && group.task;
  const students = selector(group.rows, task ? `${group.symptom} (${task})` : group.symptom);
  const tag = task ? ` <span class="tag">${proseHtml(task)}</span>` : "";
  const heading = continued(students, group.symptom) + tag;
  const example = commonestExample(group);
  if (!example) return heading;
  const { name, symptom, expected, advice = "" } = example;
  const result = continued(`<b>${proseHtml(name)}</b>`, symptom) + expectedHtml(expected);
  return `${heading}<div class="example quiet">For example, ${result}. ${proseHtml(advice)}</div>`;
}

/** `rest` are the groups that only get counted. */
function groupList(items: string[], rest: Group[]): string {
  const rows = [...new Set(rest.flatMap((group) => group.rows))];
  const all = rows.length > 0 ? [...items, `${selector(rows, RARER)} ${RARER}`] : items;
  return `<ul class="groups">${all.map((item) => `<li>${item}</li>`).join("")}</ul>`;
}

function commonFailures({ tasks }: Run, { mistakes }: Tally): string[] {
  const groups = ranked(mistakes);
  const common = groups.filter(({ rows }) => rows.length > 1).slice(0, MOST_GROUPS + MOST_FOLDED_GROUPS);
  if (common.length === 0) return [];
  const items = common.map((group) => mistakeHtml(group, tasks.length > 1));
  const [first, more] = [items.slice(0, MOST_GROUPS), items.slice(MOST_GROUPS)];
  const rest = groups.slice(common.length);
  const fold = `<details><summary>${counted(more.length, "smaller group")}</summary>${groupList(more, rest)}</details>`;
  return [
    "<h2>Common failures</h2>",
    '<p class="quiet">A student counts once for each task, under the first thing that they have to fix.</p>',
    more.length > 0 ? groupList(first, []) + fold : groupList(first, rest),
  ];
}

function exceptionKinds({ exceptions }: Tally): string[] {
  const groups = ranked(exceptions);
  const items = groups
    .slice(0, MOST_FOLDED_GROUPS)
    .map((group) => `${proseHtml(group.symptom)} ${selector(group.rows, `raised ${group.symptom}`)}`);
  return items.length > 0
    ? ["<h2>Exceptions</h2>", `<div class="kinds">${groupList(items, groups.slice(items.length))}</div>`]
    : [];
}

function checkLine({ name, hidden, bonus, passed, groups }: CheckTally, graded: number): string {
  const tags = [hidden && "hidden", bonus && "bonus"].map((tag) =>
    tag ? ` <span class="tag">${tag}</span>` : "",
  );
  const label = `<span class="name">${proseHtml(name)}${tags.join("")}</span>`;
  const percent =
    passed < graded && passed / graded > 0.99 ? "&gt;99%" : escapeHtml(percentWords(passed / graded));
  const rate = `${barHtml(passed / graded)}<span class="rate">${percent}</span>`;
  const rest = ranked(groups);
  const items = rest.splice(0, MOST_GROUPS).map((group) => symptomHtml(group, name));
  const failures = items.length > 0 ? groupList(items, rest) : '<p class="quiet">Everyone passed.</p>';
  return `<details class="check"><summary>${label}${rate}</summary>${failures}</details>`;
}

function passRates({ checks, checkedScores }: Tally): string[] {
  const lines = checks.flatMap((check, index) => [
    ...(check.task === checks[index - 1]?.task ? [] : [`<h3>${proseHtml(check.task)}</h3>`]),
    checkLine(check, checkedScores.length),
  ]);
  return lines.length > 0 ? ["<h2>Pass rate per check</h2>", ...lines] : [];
}

function followThroughList({ checks }: Tally): string[] {
  const items = checks
    .filter(({ followed }) => followed.length > 0)
    .map(
      ({ task, name, followed }) =>
        `${continued(selector(followed, `follow-through on ${name}`), name)} <span class="tag">${proseHtml(task)}</span>`,
    );
  if (items.length === 0) return [];
  return [
    "<h2>Follow-through</h2>",
    '<p class="quiet">These checks failed, but earned points: they pass with your answers to the other tasks that the student got wrong.</p>',
    groupList(items, []),
  ];
}

/** The cohort as a whole: scores, common failures and pass rates. */
export function overviewHtml(run: Run, tally: Tally): string {
  const parts = [
    summary(run, tally),
    warnings(tally),
    distribution(run, tally),
    commonFailures(run, tally),
    followThroughList(tally),
    exceptionKinds(tally),
    passRates(tally),
  ];
  return parts.flat().join("\n");
}
