import { msg } from "../../base/message.ts";
import { formatSeconds, type Prose } from "../../base/prose.ts";
import { inWords, words } from "../messages/words.ts";
import { type Problem, problemsOf, unreportedCells } from "../problems.ts";
import type { CheckReport, Report, TaskReport } from "../report-schema.ts";
import {
  bonusOf,
  checksOf,
  formatScore,
  hasPassed,
  isEarned,
  isUnmarked,
  type Points,
  reachesMaximum,
  requiredOf,
  shownName,
} from "../score.ts";
import { abridge, type Bounds } from "./abridge.ts";
import { bonusSection, bonusSummary } from "./bonus.ts";
import {
  type Block,
  dotted,
  fold,
  heading,
  type Line,
  list,
  paragraph,
  present,
  quiet,
  table,
} from "./document.ts";
import { explanation } from "./explanation.ts";
import { problemBlocks, titleOf } from "./failure.ts";
import { followThroughSection, followThroughSummary } from "./follow-through.ts";
import { countsMoreLater, marksSection, marksSummary } from "./marks.ts";
import { profileBlocks, usageBlocks } from "./performance.ts";
import { splitOffToDo } from "./to-do.ts";
import { placeLink, placeWords, scoreWords, signOf } from "./wording.ts";

/** How much to say. Problems beyond `problems` get one line each. */
export interface ReportScope extends Bounds {
  problems: number;
}

/** Beyond any real report, but finite. */
export const FULL: ReportScope = { problems: 500, rows: 1000, characters: 4000 };

/** More open problems than this would be a wall of text. */
const OPEN = 4;

/** Of one task or of all. `skipped` means that it waits for another task or the marker, or is an open bonus. */
function standingOf(points: Points, tasks: TaskReport[]): "passed" | "skipped" | "wrong" {
  const checks = requiredOf(tasks.flatMap((task) => task.checks));
  const manual = tasks.flatMap((task) => task.manual ?? []);
  if (tasks.some((task) => task.adjustment === undefined && !requiredOf(task.checks).every(isEarned)))
    return checks.every(({ outcome }) => outcome === "skipped") ? "skipped" : "wrong";
  if (manual.some(isUnmarked)) return "skipped";
  if (checks.length === 0 && manual.every(({ status, bonus }) => !status || bonus))
    return points.score > 0 ? "passed" : "skipped";
  return reachesMaximum(points) ? "passed" : "wrong";
}

const STYLES = { passed: "good", skipped: "strong", wrong: "bad" } as const;

/** Without automatic checks there is no score until a person has marked. */
const hasScore = (points: Points, checks: CheckReport[]): boolean => checks.length > 0 || points.maxScore > 0;

export function scoreLine(report: Report): Line {
  const standing = standingOf(report, report.tasks);
  const score = hasScore(report, checksOf(report))
    ? words(countsMoreLater(report) ? "later/score" : "report/score", { score: formatScore(report) })
    : words("report/no-score");
  return dotted({ text: `${signOf(standing)} ${score}`, style: STYLES[standing] }, report.title);
}

export function tallyOf(report: Report): string {
  const checks = requiredOf(checksOf(report));
  const [passed, count] = [checks.filter(hasPassed).length, checks.length];
  const tally =
    passed < count ? msg("report/some-passed", { passed, count }) : msg("report/all-passed", { count });
  return inWords([
    (count > 0 || checksOf(report).length === 0) && tally,
    bonusSummary(report),
    followThroughSummary(report),
    marksSummary(report),
  ]);
}

function profileFold({ profile }: CheckReport, check?: Prose): Block[] {
  return profile ? fold([words("usage/profile", { check })], profileBlocks(profile)) : [];
}

function problemSection(problems: Problem[], most: number): Block[] {
  const explained = problems.slice(0, most).map((problem, index): Block => {
    const blocks = [...problemBlocks(problem), ...profileFold(problem[0].check)];
    const isOpen = index < OPEN && problem[0].check.outcome !== "skipped";
    return { kind: isOpen || blocks.length === 0 ? "card" : "fold", line: titleOf(problem), blocks, problem };
  });
  const rest = problems.slice(most);
  return present(
    explained.length > 0 && [
      heading(words("report/problems", { count: problems.length })),
      ...explained.slice(0, 1),
    ],
    problems.length > 1 && [heading(words("report/later-problems")), ...explained.slice(1)],
    fold([words("report/more-problems", { count: rest.length })], list(rest.map(titleOf))),
  );
}

function cellSection(report: Report, problems: Problem[], most: number): Block[] {
  const cells = unreportedCells(report, problems).map((feedback) => ({
    line: dotted(feedback.place && placeLink(feedback.place), feedback.symptom),
    feedback,
  }));
  return present(
    cells.length > 0 && heading(words("report/failed-cells", { hasProblems: problems.length > 0 })),
    cells.slice(0, most).flatMap(({ line, feedback }) => fold(line, explanation(feedback))),
    list(cells.slice(most).map(({ line }) => line)),
  );
}

export function noteSection(report: Report): Block[] {
  const notes = new Map<string, Line>(report.notes.map((note) => [note, [note]]));
  const sources = [
    ...report.files.map(({ file, notes }) => ({ name: placeWords({ file }), notes })),
    ...checksOf(report).map((check) => ({ name: shownName(check), notes: check.notes })),
  ];
  for (const { name, notes: own = [] } of sources) {
    for (const note of own) if (!notes.has(note)) notes.set(note, [`${name}:`, note]);
  }
  const items = list([...notes.values()]);
  if (notes.size > 4) return fold([words("report/folded-notes", { count: notes.size })], items);
  return present(notes.size > 0 && heading(words("report/notes")), items);
}

function taskTable({ tasks }: Report): Block[] {
  if (tasks.length < 2) return [];
  const rows = tasks.map((task): Line[] => {
    const required = requiredOf(task.checks);
    const checks = required.length > 0 ? required : task.checks;
    const bonus = bonusOf([task]);
    const isBonus = task.maxScore === 0 && bonus.maxScore > 0;
    return [
      [`${signOf(standingOf(task, [task]))} ${task.title ?? task.id}`],
      [words("report/task-passes", { passed: checks.filter(isEarned).length, count: checks.length })],
      hasScore(task, task.checks) || isBonus
        ? [scoreWords({ ...task, maxScore: isBonus ? bonus.maxScore : task.maxScore, bonus: isBonus })]
        : [],
    ];
  });
  return table(["column/task", "column/checks", "column/points"], rows);
}

function overviewSection(report: Report, problems: Problem[], most: number, isTimed: boolean): Block[] {
  const passes = checksOf(report).filter(hasPassed);
  const passLines = passes.map((check) =>
    dotted(`${signOf("passed")} ${shownName(check)}`, scoreWords(check)),
  );
  const explained = new Set(problems.map(([first]) => first.check));
  const profiled = checksOf(report).filter((check) => check.profile && !explained.has(check));
  const blocks = present(
    taskTable(report),
    fold([words("report/passes", { count: passes.length })], list(passLines)),
    profiled.slice(0, most).flatMap((check) => profileFold(check, shownName(check))),
    isTimed && fold([words("usage/heading")], usageBlocks(report, Math.min(most, 5))),
  );
  return present(blocks.length > 0 && heading(words("report/overview")), blocks);
}

function footer(
  { confinement: { level, gaps }, checker, python, seconds, files }: Report,
  isTimed: boolean,
): Block[] {
  const warning = words("report/unconfined", { level });
  const versions = present(
    `exercise-checker ${checker.version}`,
    `Python ${python.version}`,
    isTimed && formatSeconds(seconds),
  );
  return present(
    level !== "full" &&
      (gaps.length > 0 ? fold([warning], list(gaps.map((gap) => [gap]))) : paragraph(`${warning}.`)),
    files.some(({ cells }) => cells) && paragraph(quiet(words("report/cell-counting"))),
    paragraph(quiet(versions.join(" · "))),
  );
}

/** What the report cannot know: which commit was graded, and what goes right under the score. */
interface Occasion {
  graded?: Line;
  news?: Block[];
  /** `false` leaves out the time and memory of the run, which differ each time. */
  isTimed?: boolean;
}

/** All of the feedback, most important first. */
export function describe(
  report: Report,
  scope: ReportScope = FULL,
  { graded, news, isTimed = true }: Occasion = {},
): Block[] {
  const all = problemsOf(report);
  const { toDo, problems } = splitOffToDo(report, all);
  const blocks = present<Block>(
    { kind: "heading", level: 1, line: scoreLine(report) },
    paragraph(tallyOf(report), graded),
    news,
    problemSection(problems, scope.problems),
    followThroughSection(report),
    toDo,
    cellSection(report, all, scope.problems),
    bonusSection(problemsOf(report, { ofBonus: true }), scope.problems),
    marksSection(report),
    noteSection(report),
    overviewSection(report, problems, scope.problems, isTimed),
    footer(report, isTimed),
  );
  return abridge(blocks, scope);
}
