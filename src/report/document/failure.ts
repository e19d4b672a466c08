import { counted, type Prose } from "../../base/prose.ts";
import type { Feedback } from "../../judge/feedback-schema.ts";
import type { Frame, Place } from "../../run/evidence-schema.ts";
import type { Failure, Problem } from "../problems.ts";
import { formatScore, total } from "../score.ts";
import { type Block, dotted, fold, type Line, list, paragraph, present, quiet, strong } from "./document.ts";
import { markOf, outcomeWords, placeLink, pointWords, quoted } from "./wording.ts";

/** More lines than fit beside an explanation on a phone. */
const LONG = 8;

type Language = Extract<Block, { kind: "code" }>["language"];

function listing(title: Prose, text: string | undefined, language: Language = "text"): Block[] {
  if (!text?.trim()) return [];
  const block: Block = { kind: "code", language, text: text.replace(/\r?\n$/, "") };
  const lines = block.text.split("\n").length;
  const isLong = lines > (language === "text" ? LONG : LONG * 2) || text.length > 1000;
  if (isLong) return fold([title, quiet(`(${counted(lines, "line")})`)], [block]);
  const label = quiet(`${title.replace(/:$/, "")}:`);
  // A phone wraps a short line within a sentence, but scrolls a block sideways.
  const isShort = /^\S.{0,100}$/.test(block.text) && block.text === block.text.trim();
  return isShort ? [paragraph(label, quoted(block.text))] : [paragraph(label), block];
}

/** A hint may have paragraphs and fenced code. */
function hintBlocks(hint: string): Block[] {
  const parts = hint.split(/^ {0,3}```\w* *\r?$/m, 20).flatMap((part, index): Block[] => {
    if (index % 2) return [{ kind: "code", language: "python", text: part.replace(/^\n|\r?\n$/g, "") }];
    return part
      .split(/\n\r?\n|\n(?=[-*] |\d\. )/, 20)
      .flatMap((text) => (text.trim() ? paragraph(text) : []));
  });
  const [first, ...rest] = parts;
  const label = strong("Hint:");
  return first?.kind === "paragraph" ? [paragraph(label, first.line), ...rest] : [paragraph(label), ...parts];
}

function sourceBlocks({ line, source }: Place): Block[] {
  if (!source?.trim()) return [];
  return [
    paragraph(quiet(line ? `Line ${line}:` : "The line:")),
    { kind: "code", language: "python", text: source.trim() },
  ];
}

function variablesOf({ variables }: Frame): Prose {
  return variables.map(({ name, value }) => quoted(`${name}=${value}`)).join(", ");
}

function frameLines(frame: Frame): Line[] {
  const name = frame.function === "<module>" ? "Top level" : `In ${quoted(frame.function)}`;
  const source = frame.source?.trim();
  const variables = variablesOf(frame);
  return present<Line>(
    [present(dotted(name, placeLink(frame), source && quoted(source)), variables && ["with", variables])],
    !!frame.omitted && [[quiet(`… ${counted(frame.omitted, "more recursive call")} …`)]],
  );
}

/** The innermost variables are in plain sight; the calls that led there fold away. */
function frameBlocks({ frames = [], place }: Feedback): Block[] {
  const last = frames.at(-1);
  if (!last) return [];
  const isShown = last.file === place?.file && last.cell === place.cell && last.line === place.line;
  const variables = isShown && variablesOf(last);
  return present(
    variables && paragraph(quiet("Variables at that moment:"), variables),
    (frames.length > 1 || !isShown || !!last.omitted) &&
      fold(["The calls that led there"], list(frames.flatMap(frameLines))),
  );
}

/** What ran, what happened, where and what to try; then the evidence. */
export function explanation(
  feedback: Feedback,
  { setup, hint }: { setup?: string; hint?: string } = {},
): Block[] {
  return present<Block>(
    listing("The check first ran", setup, "python"),
    paragraph(feedback.message),
    list((feedback.details ?? []).map((detail) => [detail])),
    feedback.place && sourceBlocks(feedback.place),
    frameBlocks(feedback),
    feedback.blocks?.slice(0, 10).flatMap(({ title, text, language }) => listing(title, text, language)),
    feedback.suggestion && paragraph(feedback.suggestion),
    hint && hintBlocks(hint),
    listing("Your code printed", feedback.stdout),
    listing("Warnings and error output", feedback.stderr),
  );
}

function nameOf({ check, test }: Failure): Prose {
  return test === undefined ? check.name : quoted(test);
}

function costOf({ check, test, lost }: Failure): string {
  return test === undefined ? formatScore(check) : `costs ${pointWords(lost)}`;
}

function countOf(failures: Failure[]): string {
  return counted(failures.length, failures.every(({ test }) => test !== undefined) ? "test" : "check");
}

/** The name, the cost and the place. */
export function titleOf(problem: Problem): Line {
  const [first] = problem;
  const { check, feedback, task } = first;
  const isAlone = problem.length === 1;
  const areHidden = problem.every((failure) => failure.check.hidden);
  const name =
    feedback || isAlone ? nameOf(first) : counted(problem.length, areHidden ? "hidden check" : "check");
  const lost = pointWords(total(problem.map((failure) => failure.lost)));
  const place = feedback?.place ?? (feedback && task.file ? { file: task.file } : undefined);
  return dotted(
    { text: `${markOf(check.outcome)} ${name}`, style: check.outcome === "skipped" ? "strong" : "bad" },
    isAlone ? costOf(first) : `costs ${lost}${feedback ? ` in ${countOf(problem)}` : ""}`,
    isAlone && (!feedback || check.outcome === "skipped") && outcomeWords[check.outcome],
    first.test !== undefined && check.name,
    place && placeLink(place),
  );
}

function unexplained(problem: Problem): Block[] {
  const [{ check }] = problem;
  const items = problem.map((failure) =>
    dotted(nameOf(failure), costOf(failure), outcomeWords[failure.check.outcome]),
  );
  return present(
    problem.length > 1 && list(items),
    check.hidden && paragraph("A hidden check shows only its outcome. Test your code on other inputs too."),
    check.hint && hintBlocks(check.hint),
  );
}

/** The other failures of a problem, each with its own hint. */
function othersOf(problem: Problem): Block[] {
  if (problem.length === 1) return [];
  const hints = new Set([problem[0].check.hint]);
  const items = problem.map((failure) => {
    const { hint } = failure.check;
    return dotted(
      nameOf(failure),
      costOf(failure),
      hint && !hints.has(hint) && hints.add(hint) && `Hint: ${hint}`,
    );
  });
  const title = `The same cause is behind ${countOf(problem)}`;
  return problem.length > 4 ? fold([title], list(items)) : [paragraph(quiet(`${title}:`)), ...list(items)];
}

export function problemBlocks(problem: Problem): Block[] {
  const [{ check, feedback }] = problem;
  return feedback ? [...explanation(feedback, check), ...othersOf(problem)] : unexplained(problem);
}
