import { growthNoun } from "../../judge/wording.ts";
import type { GrowthClass } from "../../manifest/checks.ts";
import { CLASSES } from "../../run/measure/trend.ts";
import { plainLine } from "../check-text.ts";
import type { Growth } from "../document/document.ts";
import { countWords } from "../document/wording.ts";
import { words } from "../messages/words.ts";
import { escapeHtml, htmlWords } from "./escape.ts";

const [RIGHT, TOP, BOTTOM] = [350, 12, 180];
const DIGIT_WIDTH = 8;

type CurvePoint = [n: number, work: number];

/** As multiples of the first, so that lines, seconds and the budget share one axis. */
function relative(points: [number, number | undefined][]): CurvePoint[] {
  const known = points.filter((point): point is CurvePoint => point[0] >= 0 && (point[1] ?? 0) > 0);
  return known.length < 2 ? [] : known.map(([n, work]) => [n, work / (known[0]?.[1] ?? 1)]);
}

/** A round step that gives two to five ticks. */
function ticksUpTo(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(Math.max(most / 2, 1)));
  const step = power * ([5, 2, 1].find((factor) => power * factor <= most / 2) ?? 1);
  return [0, 1, 2, 3, 4, 5].map((index) => index * step).filter((tick) => tick <= most);
}

/** The measured work against the size, beside the growth that the budget allows. */
export function curveHtml({ allowed, measured, points }: Growth): string {
  // These are counted at the largest sizes only, and all curves must start from the same size.
  const having = (key: keyof Growth["points"][number]) => points.filter((point) => point[key]);
  const count = (["copies", "scans", "bytes"] as const).find((key) => having(key).length > 1);
  const sizes = (count ? having(count) : points).slice(0, 50);
  const growth = Object.hasOwn(CLASSES, allowed) ? CLASSES[allowed as GrowthClass] : undefined;
  const series = [
    {
      name: "allowed",
      label: `┅ ${words("curve/allowed", { allowed })}`,
      points: relative(sizes.map(({ n }) => [n, growth?.at(n)])),
    },
    ...(["steps", "seconds", ...(count ? [count] : [])] as const).map((measure) => ({
      name: measure,
      label: `● ${words("curve/measure", { measure })}`,
      points: relative(sizes.map((point) => [point.n, point[measure]])),
    })),
  ].filter((one) => one.points.length > 0);
  const all = series.flatMap((one) => one.points);
  const widest = Math.max(...all.map(([n]) => n), 1);
  const highest = Math.max(...all.map(([, work]) => work), 2);
  if (all.length === 0 || !Number.isFinite(highest)) return "";

  const left = 20 + DIGIT_WIDTH * Math.min(countWords(Math.round(highest)).length, 15);
  const x = (n: number) => Math.round(left + ((RIGHT - left) * n) / widest);
  const y = (work: number) => Math.round(BOTTOM - ((BOTTOM - TOP) * work) / highest);
  const shapes = [
    ...ticksUpTo(highest).flatMap((work) => [
      `<line x1="${left}" x2="${RIGHT}" y1="${y(work)}" y2="${y(work)}"/>`,
      `<text x="${left - 6}" y="${y(work) + 4}" text-anchor="end">${countWords(work)}×</text>`,
    ]),
    ...ticksUpTo(widest).map(
      (n) => `<text x="${x(n)}" y="${BOTTOM + 18}" text-anchor="middle">${countWords(n)}</text>`,
    ),
    `<text x="${(left + RIGHT) / 2}" y="${BOTTOM + 36}" text-anchor="middle">${htmlWords("curve/size")}</text>`,
    ...series.map(({ name, points }) => {
      const line = `<polyline points="${points.map(([n, work]) => `${x(n)},${y(work)}`).join(" ")}"/>`;
      const dots =
        name === "allowed" ? [] : points.map(([n, work]) => `<circle cx="${x(n)}" cy="${y(work)}" r="3"/>`);
      return `<g class="${name}">${line}${dots.join("")}</g>`;
    }),
  ];
  const label = escapeHtml(plainLine(words("curve/label", { measured: growthNoun(measured), allowed })));
  const legend = series.map(({ name, label }) => `<span class="${name}">${escapeHtml(label)}</span>`);
  return `<figure><svg class="curve" viewBox="0 0 384 222" role="img" aria-label="${label}">${shapes.join("")}</svg>
<figcaption>${htmlWords("curve/caption")}<br>${legend.join(" &nbsp; ")}</figcaption></figure>`;
}
