import { mayBeShortened, type Prose } from "../../base/prose.ts";
import { isCausedBy } from "../../judge/failures/cause.ts";
import { isInSameCell, isSameLine } from "../../judge/places.ts";
import type { Frame } from "../../run/protocol/evidence-schema.ts";
import type { WordedFeedback } from "../feedback-schema.ts";
import { words } from "../messages/words.ts";
import { type Block, dotted, fold, type Line, list, paragraph, present, quiet, strong } from "./document.ts";
import { gridTable, traceFold, variablesText } from "./trace.ts";
import { placeLink, placeWords, printableCode } from "./wording.ts";

/** More lines than fit beside an explanation on a phone. */
const LONG = 8;

type Language = Extract<Block, { kind: "code" }>["language"];

function listing(title: Prose, text: string | undefined, language: Language = "text"): Block[] {
  if (!text?.trim()) return [];
  const block: Block = { kind: "code", language, text: text.replace(/\r?\n$/, "") };
  const lines = block.text.split("\n").length;
  const isLong = lines > (language === "text" ? LONG : LONG * 2) || text.length > 1000;
  const count = !mayBeShortened(text) && quiet(words("report/line-count", { count: lines }));
  if (isLong) return fold(present(title, count), [block]);
  const label = quiet(`${title.replace(/:$/, "")}:`);
  // A phone wraps a short line within a sentence, but scrolls a block sideways.
  const isShort = /^\S.{0,100}$/.test(block.text) && block.text === block.text.trim();
  return isShort ? [paragraph(label, printableCode(block.text))] : [paragraph(label), block];
}

/** A hint may have paragraphs and fenced code. */
export function hintBlocks(hint: string): Block[] {
  const parts = hint.split(/^ {0,3}```\w* *\r?$/m, 20).flatMap((part, index): Block[] => {
    if (index % 2) return [{ kind: "code", language: "python", text: part.replace(/^\n|\r?\n$/g, "") }];
    return part
      .split(/\n\r?\n|\n(?=[-*] |\d\. )/, 20)
      .flatMap((text) => (text.trim() ? paragraph(text) : []));
  });
  const [first, ...rest] = parts;
  const label = strong(words("report/hint"));
  return first?.kind === "paragraph" ? [paragraph(label, first.line), ...rest] : [paragraph(label), ...parts];
}

/** A line's number is enough if the line is in the same file and cell as the `heading`. */
function sourceBlocks(feedback: WordedFeedback, heading = feedback.place): Block[] {
  const { place, blocks = [], details = [], diagnosis = "" } = feedback;
  const source = place?.source?.trim() ?? "";
  const isInBlock = blocks.some(({ text }) => text.split("\n", LONG).some((line) => line.trim() === source));
  // A wrong result points at its function, whose first line is seldom the faulty one.
  const isDefinition = /^(async def|def|class) /.test(source);
  const isQuoted = [...details, diagnosis].some((text) => text.includes(printableCode(source)));
  if (!place || isInBlock || isQuoted) return [];
  const label = isInSameCell(place, heading)
    ? words("report/source", { line: place.line || undefined, isDefinition })
    : placeWords(place);
  return listing(label, source, "python");
}

function frameLines(frame: Frame): Line[] {
  const name = words("report/frame", { name: frame.function === "<module>" ? undefined : frame.function });
  const source = frame.source?.trim();
  const variables = variablesText(frame.variables);
  const call = present(
    dotted(name, placeLink(frame), source && printableCode(source)),
    variables && words("report/frame-variables", { variables }),
  );
  return frame.omitted ? [call, [quiet(words("report/recursion", { count: frame.omitted }))]] : [call];
}

/** The innermost variables are always shown; the calls that led there are in a fold. */
function frameBlocks(feedback: WordedFeedback): Block[] {
  const { frames = [], place } = feedback;
  const last = frames.at(-1);
  if (!last || isCausedBy(feedback, "stub")) return [];
  const isShown = isSameLine(last, place);
  const variables = isShown && variablesText(last.variables);
  return present(
    variables && paragraph(quiet(words("report/variables")), variables),
    (frames.length > 1 || !isShown || !!last.omitted) &&
      fold([words("report/calls")], list(frames.flatMap(frameLines))),
  );
}

/** What ran, what happened, where and what to try; then the evidence. */
export function explanation(
  feedback: WordedFeedback,
  { setup, hint }: { setup?: string; hint?: string } = {},
): Block[] {
  const last = feedback.frames?.at(-1);
  // The diagnosis may point at an earlier line than the one that raised. Then both are shown.
  const isMoved =
    last && (feedback.diagnosis || feedback.cause.startsWith("line:")) && !isSameLine(last, feedback.place);
  const stopped = isMoved ? { ...feedback, place: last } : feedback;
  const where = [...sourceBlocks(stopped, feedback.place), ...frameBlocks(stopped)];
  // Advice on an exception refers to its line, so the line comes first. Other advice follows the message.
  const wasUnderWay = !!feedback.frames?.length;
  return present<Block>(
    listing(words("report/setup"), setup, "python"),
    paragraph(feedback.message),
    list((feedback.details ?? []).map((detail) => [detail])),
    wasUnderWay && where,
    feedback.blocks?.slice(0, 10).flatMap(({ title, text, language }) => listing(title, text, language)),
    feedback.table && [paragraph(quiet(words("report/marked-table"))), gridTable(feedback.table)],
    feedback.suggestion && paragraph(feedback.suggestion),
    feedback.diagnosis && paragraph(feedback.diagnosis),
    (!wasUnderWay || isMoved) && sourceBlocks(feedback),
    listing(words("report/fix"), feedback.fix, "diff"),
    hint && hintBlocks(hint),
    traceFold(feedback.trace),
    listing(words("report/stdout"), feedback.stdout),
    listing(words("report/stderr"), feedback.stderr),
  );
}
