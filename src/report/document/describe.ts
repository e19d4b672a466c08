import { counted, formatCount, formatSeconds } from "../../base/prose.ts";
import { type Problem, problemsOf, unreportedCells } from "../problems.ts";
import type { CheckReport, Report, TaskReport } from "../report-schema.ts";
import { checksOf, formatScore, hasPassed, isUnmarked, type Points, samePoints } from "../score.ts";
import { abridge, type Bounds } from "./abridge.ts";
import { type Block, dotted, fold, type Line, list, paragraph, present, quiet, table } from "./document.ts";
import { explanation } from "./explanation.ts";
import { problemBlocks, titleOf } from "./failure.ts";
import { marksSection, marksSummary } from "./marks.ts";
import { profileBlocks, usageBlocks } from "./performance.ts";
import { splitOffToDo } from "./to-do.ts";
import { markOf, placeLink, placeWords } from "./wording.ts";

/** How much to say. Problems beyond `problems` get one line each. */
export interface Scope extends Bounds {
  problems: number;
}

/** Beyond any real report, but finite. */
export const FULL: Scope = { problems: 500, rows: 1000, characters: 4000 };

/** More open problems than this would be a wall of text. */
const OPEN = 4;

const heading = (text: string): Block => ({ kind: "heading", level: 2, line: [text] });

/** Of one task or of all. `skipped` means that it waits, for another task or for the marker. */
function standingOf(points: Points, tasks: TaskReport[]): "passed" | "skipped" | "wrong" {
  const checks = tasks.flatMap((task) => task.checks);
  const manual = tasks.flatMap((task) => task.manual ?? []);
  if (tasks.some((task) => task.adjustment === undefined && !task.checks.every(hasPassed)))
    return checks.every(({ outcome }) => outcome === "skipped") ? "skipped" : "wrong";
  if (manual.some(isUnmarked) || (checks.length === 0 && manual.every(({ status }) => !status)))
    return "skipped";
  return samePoints(points.score, points.maxScore) ? "passed" : "wrong";
}

const STYLES = { passed: "good", skipped: "strong", wrong: "bad" } as const;

/** Without automatic checks there is no score until a person has marked. */
const hasScore = (points: Points, checks: CheckReport[]): boolean => checks.length > 0 || points.maxScore > 0;

export function scoreLine(report: Report): Line {
  const standing = standingOf(report, report.tasks);
  const score = hasScore(report, checksOf(report)) ? `${formatScore(report)} points` : "No score yet";
  return dotted({ text: `${markOf(standing)} ${score}`, style: STYLES[standing] }, report.title);
}

function checkTally(checks: CheckReport[]): string {
  const passed = checks.filter(hasPassed).length;
  if (passed < checks.length) return `${formatCount(passed)} of ${counted(checks.length, "check")} passed.`;
  if (passed === 0) return "Nothing here is checked automatically.";
  return passed === 1 ? "The check passed." : `All ${counted(passed, "check")} passed.`;
}

export function tallyOf(report: Report): string {
  return [checkTally(checksOf(report)), ...marksSummary(report)].join(" ");
}

function profileFold({ name, profile }: CheckReport, title = `Profile of ${name}`): Block[] {
  return profile ? fold([title], profileBlocks(profile)) : [];
}

function problemSection(problems: Problem[], most: number): Block[] {
  const explained = problems.slice(0, most).map((problem, index): Block => {
    const blocks = [
      ...problemBlocks(problem),
      ...profileFold(problem[0].check, "Where the time and memory go"),
    ];
    const isOpen = index < OPEN && problem[0].check.outcome !== "skipped";
    return { kind: isOpen || blocks.length === 0 ? "card" : "fold", line: titleOf(problem), blocks };
  });
  const rest = problems.slice(most);
  return present(
    explained.length > 0 && [
      heading(problems.length > 1 ? "Fix this first" : "What to fix"),
      ...explained.slice(0, 1),
    ],
    problems.length > 1 && [heading("After that"), ...explained.slice(1)],
    fold(
      [`${counted(rest.length, "more problem")}, explained once those above are fixed`],
      list(rest.map(titleOf)),
    ),
  );
}

function cellSection(report: Report, problems: Problem[], most: number): Block[] {
  const cells = unreportedCells(report, problems).map((feedback) => ({
    line: dotted(feedback.place && placeLink(feedback.place), feedback.symptom),
    feedback,
  }));
  return present(
    cells.length > 0 && heading(problems.length > 0 ? "Other cells that failed" : "Cells that failed"),
    cells.slice(0, most).flatMap(({ line, feedback }) => fold(line, explanation(feedback))),
    list(cells.slice(most).map(({ line }) => line)),
  );
}

export function noteSection(report: Report): Block[] {
  const notes = new Map<string, Line>(report.notes.map((note) => [note, [note]]));
  const sources = [
    ...report.files.map(({ file, notes }) => ({ name: placeWords({ file }), notes })),
    ...checksOf(report),
  ];
  for (const { name, notes: own = [] } of sources) {
    for (const note of own) if (!notes.has(note)) notes.set(note, [`${name}:`, note]);
  }
  const items = list([...notes.values()]);
  if (notes.size > 4) return fold([counted(notes.size, "note")], items);
  return present(notes.size > 0 && heading("Notes"), items);
}

function taskTable({ tasks }: Report): Block[] {
  if (tasks.length < 2) return [];
  const rows = tasks.map((task): Line[] => {
    const passed = task.checks.filter(hasPassed).length;
    return [
      [`${markOf(standingOf(task, [task]))} ${task.title ?? task.id}`],
      [task.checks.length > 0 ? `${passed} of ${task.checks.length}` : "by hand"],
      hasScore(task, task.checks) ? [formatScore(task)] : [],
    ];
  });
  return table(
    [{ title: "Task" }, { title: "Checks", numeric: true }, { title: "Points", numeric: true }],
    rows,
  );
}

function overviewSection(report: Report, problems: Problem[], most: number): Block[] {
  const passes = checksOf(report).filter(hasPassed);
  const passLines = passes.map((check) => dotted(`${markOf("passed")} ${check.name}`, formatScore(check)));
  const explained = new Set(problems.map(([first]) => first.check));
  const profiled = checksOf(report).filter((check) => check.profile && !explained.has(check));
  const blocks = present(
    taskTable(report),
    fold([`${counted(passes.length, "check")} passed`], list(passLines)),
    profiled.slice(0, most).flatMap((check) => profileFold(check)),
    fold(["Time and memory"], usageBlocks(report, Math.min(most, 5))),
  );
  return present(blocks.length > 0 && heading("Overview"), blocks);
}

function footer({ confinement: { level, gaps }, checker, python, seconds, files }: Report): Block[] {
  const words = `Your code ran ${level === "none" ? "unconfined" : "only partly confined"} on this system`;
  const versions = [
    `exercise-checker ${checker.version}`,
    `Python ${python.version}`,
    formatSeconds(seconds),
  ];
  return present(
    level !== "full" &&
      (gaps.length > 0 ? fold([words], list(gaps.map((gap) => [gap]))) : paragraph(`${words}.`)),
    files.some(({ cells }) => cells) &&
      paragraph(quiet("Cells are counted from the top of the notebook, text cells included.")),
    paragraph(quiet(versions.join(" · "))),
  );
}

/** What the report cannot know: which commit was graded, and what goes right under the score. */
interface Occasion {
  graded?: Line;
  news?: Block[];
}

/** All of the feedback, most important first. */
export function describe(report: Report, scope: Scope = FULL, { graded, news }: Occasion = {}): Block[] {
  const all = problemsOf(report);
  const { toDo, problems } = splitOffToDo(report, all);
  const blocks = present<Block>(
    { kind: "heading", level: 1, line: scoreLine(report) },
    paragraph(tallyOf(report), graded),
    news,
    problemSection(problems, scope.problems),
    toDo,
    cellSection(report, all, scope.problems),
    marksSection(report),
    noteSection(report),
    overviewSection(report, problems, scope.problems),
    footer(report),
  );
  return abridge(blocks, scope);
}
