import { counted, formatBytes, formatCount, formatSeconds, type Prose } from "../../base/prose.ts";
import type { HotLine, Place, Profile, Usage } from "../../run/protocol/evidence-schema.ts";
import type { Report } from "../report-schema.ts";
import { checksOf } from "../score.ts";
import {
  type Block,
  type Column,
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
import { percentWords, placeLink, placeWords, positionWords, printableCode } from "./wording.ts";

const TOP = 8;
const figure = (title: string) => ({ title, numeric: true });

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
    present<Column>({ title: "Line" }, { title: "Time" }, hasHits && figure("Runs")),
    lines.map((line) => [
      located(line, lines),
      [{ share: line.share }, percentWords(line.share)],
      ...(hasHits ? [[formatCount(line.hits ?? 0)]] : []),
    ]),
  );
}

const MEASURES = [
  { key: "steps", title: "Lines run", format: formatCount },
  { key: "seconds", title: "CPU time", format: formatSeconds },
  { key: "copies", title: "Items copied", format: formatCount },
  { key: "scans", title: "Items gone through", format: formatCount },
  { key: "bytes", title: "Memory filled", format: formatBytes },
] as const;

function growthBlocks(growth: Growth): Block[] {
  const taken = MEASURES.filter(({ key }) => growth.points.some((point) => point[key] !== undefined));
  return [
    paragraph(
      `The work grows like ${printableCode(growth.measured)}; the budget allows ${printableCode(growth.allowed)}.`,
    ),
    { kind: "curve", growth },
    ...table(
      [figure("Size n"), ...taken.map(({ title }) => figure(title))],
      growth.points.map((point) => [
        [formatCount(point.n)],
        ...taken.map(({ key, format }) => present(point[key] !== undefined && format(point[key]))),
      ]),
    ),
  ];
}

/** Far more time than interpreting a line takes, even under the tracer. */
const INTERPRETING_SECONDS = { line: 1e-6, instruction: 50e-9 };

/** Only a line whose time goes into interpreting gains from a loop in compiled code. */
function costWords({ lines: [hottest] = [], functions = [], growth }: Profile, listing: string): Prose {
  const total = functions.reduce((sum, { ownSeconds }) => sum + ownSeconds, 0);
  const each = hottest ? (hottest.share * total) / Math.max(hottest.hits, 1) : 0;
  const interpreted =
    "Python interprets these instructions one by one each time the line runs, checking types as it goes, " +
    "so a loop pays for all of them on every pass";
  const { line, instruction } = INTERPRETING_SECONDS;
  if (each > line + instruction * listing.split("\n").length)
    return (
      `${interpreted}. Here that is the smaller part: most of the ${formatSeconds(each)} that one run takes ` +
      "is spent inside an instruction, such as a call or a search through a list."
    );
  // A faster loop does not change how the work grows.
  return growth
    ? `${interpreted}.`
    : `${interpreted}; a built-in or NumPy function loops in compiled code instead.`;
}

function bytecodeBlocks(bytecode: NonNullable<Profile["bytecode"]>, profile: Profile): Block[] {
  const blocks: Block[] = [
    paragraph(located(bytecode, [bytecode])),
    { kind: "code", language: "text", text: bytecode.listing },
    paragraph(costWords(profile, bytecode.listing)),
  ];
  return fold([`What Python does on the hottest line (${printableCode("dis")})`], blocks, true);
}

export function profileBlocks(profile: Profile): Block[] {
  const { steps, peakAllocated, speedup, functions = [], lines = [], allocations = [] } = profile;
  const smallest = profile.growth?.points[0];
  const figures = dotted(
    steps !== undefined && `Ran ${counted(steps, "line")} of your code`,
    peakAllocated !== undefined && `${formatBytes(peakAllocated)} allocated at the peak`,
    speedup && `${Number(speedup.factor.toPrecision(3))} times the speed of ${printableCode(speedup.over)}`,
  );
  return present(
    profile.growth && growthBlocks(profile.growth),
    figures.length > 0 && paragraph(smallest && strong(`At n = ${formatCount(smallest.n)}:`), figures),
    lineTable(lines.slice(0, TOP)),
    table(
      [{ title: "Function" }, figure("Calls"), figure("Total time"), figure("Own time")],
      functions
        .slice(0, TOP)
        .map((cost) => [
          located(cost, functions, cost.name),
          [formatCount(cost.calls)],
          [formatSeconds(cost.seconds)],
          [formatSeconds(cost.ownSeconds)],
        ]),
    ),
    table(
      [{ title: "Line" }, figure("Allocated")],
      allocations.slice(0, TOP).map((line) => [located(line, allocations), [formatBytes(line.bytes)]]),
    ),
    profile.bytecode && bytecodeBlocks(profile.bytecode, profile),
  );
}

interface Measured {
  name: Prose;
  usage: Usage;
}

function usageTable(title: string, measured: Measured[]): Block[] {
  return table(
    [{ title }, figure("Time"), figure("Peak memory")],
    measured.map(({ name, usage: { seconds, peakMemory } }) => [
      [name],
      [formatSeconds(seconds)],
      [peakMemory > 0 ? formatBytes(peakMemory) : "unknown"],
    ]),
  );
}

/** Time and peak memory of every file, cell and check, and the hot lines of the `most` slowest. */
export function usageBlocks(report: Report, most: number): Block[] {
  const files = report.files.map(({ file, usage }) => ({ name: printableCode(file), usage }));
  const cells = report.files.flatMap(({ file, cells = [] }) =>
    cells.map(({ cell, usage }) => ({ name: placeWords({ file, cell }), usage })),
  );
  const checks = checksOf(report).flatMap(({ name, usage }) => (usage ? [{ name, usage }] : []));
  const hotLines = (measured: Measured[], count: number) =>
    measured
      .filter(({ usage }) => usage.hotLines.length > 0)
      .sort((one, other) => other.usage.seconds - one.usage.seconds)
      .slice(0, count)
      .flatMap(({ name, usage }) => [
        paragraph(quiet("Hot lines of"), strong(name), quiet(`(${formatSeconds(usage.seconds)})`)),
        ...lineTable(usage.hotLines.slice(0, 3)),
      ]);
  return present(
    usageTable("File", files),
    hotLines([...files, ...checks], most),
    fold(["Each cell"], [...usageTable("Cell", cells), ...hotLines(cells, most)], true),
    fold(["Each check"], usageTable("Check", checks), true),
  );
}
