import { msg } from "../../base/message.ts";
import { formatSeconds, type Prose } from "../../base/prose.ts";
import { growthNoun } from "../../judge/wording.ts";
import type { HotLine, Place, Profile, Usage } from "../../run/protocol/evidence-schema.ts";
import { inWords, words } from "../messages/words.ts";
import type { Report } from "../report-schema.ts";
import { checksOf, shownName } from "../score.ts";
import {
  type Block,
  type ColumnId,
  dotted,
  fold,
  type Growth,
  type Line,
  paragraph,
  present,
  quiet,
  strong,
  table,
} from "./document.ts";
import {
  byteWords,
  countWords,
  percentWords,
  placeLink,
  placeWords,
  positionWords,
  printableCode,
} from "./wording.ts";

const TOP = 8;

/** A line's code and where it is. The file is named only where there are several. */
function located(place: Place, among: Place[], text = place.source?.trim()): Line {
  const isClear = among.every(({ file }) => file === place.file) && positionWords(place);
  return present(
    text && printableCode(text),
    isClear ? { text: isClear, place, style: "quiet" } : placeLink(place),
  );
}

function lineTable(lines: (HotLine & { hits?: number })[]): Block[] {
  const hasHits = lines.some(({ hits }) => hits !== undefined);
  return table(
    present<ColumnId>("column/line", "column/time", hasHits && "column/runs"),
    lines.map((line) => [
      located(line, lines),
      [{ share: line.share }, percentWords(line.share)],
      ...(hasHits ? [[countWords(line.hits ?? 0)]] : []),
    ]),
    2,
  );
}

const FORMATS = {
  steps: countWords,
  seconds: formatSeconds,
  copies: countWords,
  scans: countWords,
  bytes: byteWords,
};

function growthBlocks(growth: Growth): Block[] {
  const { points, measured, allowed } = growth;
  const measures = Object.keys(FORMATS) as (keyof typeof FORMATS)[];
  const taken = measures.filter((key) => points.some((point) => point[key] !== undefined));
  const rows = points.map((point) => [
    [countWords(point.n)],
    ...taken.map((key) => present(point[key] !== undefined && FORMATS[key](point[key]))),
  ]);
  return [
    paragraph(words("usage/growth", { measured: growthNoun(measured), allowed })),
    { kind: "curve", growth },
    ...table(["column/size", ...taken.map((key) => `column/${key}` as const)], rows, 0),
  ];
}

/** Far more time than interpreting a line takes, even under the tracer. */
const INTERPRETING_SECONDS = { line: 1e-6, instruction: 50e-9 };

/** Only a line whose time goes into interpreting gains from a loop in compiled code. */
function costWords({ lines: [hottest] = [], functions = [], growth }: Profile, listing: string): Prose {
  const total = functions.reduce((sum, { ownSeconds }) => sum + ownSeconds, 0);
  const each = hottest ? (hottest.share * total) / Math.max(hottest.hits, 1) : 0;
  const { line, instruction } = INTERPRETING_SECONDS;
  const isInside = each > line + instruction * listing.split("\n").length;
  return inWords([
    // A faster loop does not change how the work grows.
    msg("usage/interpreted", { compiledHelps: !isInside && !growth }),
    isInside && msg("usage/inside-instruction", { each }),
  ]);
}

function bytecodeBlocks(bytecode: NonNullable<Profile["bytecode"]>, profile: Profile): Block[] {
  const blocks: Block[] = [
    paragraph(located(bytecode, [bytecode])),
    { kind: "code", language: "text", text: bytecode.listing },
    paragraph(costWords(profile, bytecode.listing)),
  ];
  return fold([words("usage/bytecode")], blocks, true);
}

export function profileBlocks(profile: Profile): Block[] {
  const { steps, peakAllocated, speedup, functions = [], lines = [], allocations = [] } = profile;
  const smallest = profile.growth?.points[0];
  const figures = dotted(
    steps !== undefined && words("usage/steps", { count: steps }),
    peakAllocated !== undefined && words("usage/peak", { peak: peakAllocated }),
    speedup && words("usage/speedup", { ...speedup, factor: Number(speedup.factor.toPrecision(3)) }),
  );
  return present(
    profile.growth && growthBlocks(profile.growth),
    figures.length > 0 && paragraph(smallest && strong(words("usage/at-size", smallest)), figures),
    lineTable(lines.slice(0, TOP)),
    table(
      ["column/function", "column/calls", "column/total-time", "column/own-time"],
      functions
        .slice(0, TOP)
        .map((cost) => [
          located(cost, functions, cost.name),
          [countWords(cost.calls)],
          [formatSeconds(cost.seconds)],
          [formatSeconds(cost.ownSeconds)],
        ]),
    ),
    table(
      ["column/line", "column/allocated"],
      allocations.slice(0, TOP).map((line) => [located(line, allocations), [byteWords(line.bytes)]]),
    ),
    profile.bytecode && bytecodeBlocks(profile.bytecode, profile),
  );
}

interface ProfiledCheck {
  name: Prose;
  usage: Usage;
}

function usageTable(title: ColumnId, measured: ProfiledCheck[]): Block[] {
  return table(
    [title, "column/time", "column/peak"],
    measured.map(({ name, usage: { seconds, peakMemory } }) => [
      [name],
      [formatSeconds(seconds)],
      [peakMemory > 0 ? byteWords(peakMemory) : words("usage/unknown")],
    ]),
  );
}

/** Time and peak memory of every file, cell and check, and the hot lines of the `most` slowest. */
export function usageBlocks(report: Report, most: number): Block[] {
  const files = report.files.map(({ file, usage }) => ({ name: printableCode(file), usage }));
  const cells = report.files.flatMap(({ file, cells = [] }) =>
    cells.map(({ cell, usage }) => ({ name: placeWords({ file, cell }), usage })),
  );
  const checks = checksOf(report).flatMap((check) =>
    check.usage ? [{ name: shownName(check), usage: check.usage }] : [],
  );
  const hotLines = (measured: ProfiledCheck[], count: number) =>
    measured
      .filter(({ usage }) => usage.hotLines.length > 0)
      .sort((one, other) => other.usage.seconds - one.usage.seconds)
      .slice(0, count)
      .flatMap(({ name, usage }) => [
        paragraph(quiet(words("usage/hot-lines")), strong(name), quiet(`(${formatSeconds(usage.seconds)})`)),
        ...lineTable(usage.hotLines.slice(0, 3)),
      ]);
  return present(
    usageTable("column/file", files),
    hotLines([...files, ...checks], most),
    fold([words("usage/cells")], [...usageTable("column/cell", cells), ...hotLines(cells, most)], true),
    fold([words("usage/checks")], usageTable("column/check", checks), true),
  );
}
