// The page of `similar`: clusters, and each of the closest pairs side by side. It needs no script.
import { counted, formatCount, type Prose } from "../base/prose.ts";
import { escapeHtml, proseHtml } from "../report/html/escape.ts";
import { htmlPage } from "../report/html/page.ts";
import { type Fingerprinted, RUN_LENGTH } from "./fingerprints.ts";
import { type ComparedWork, clustersOf, type Ranking, type SimilarPair } from "./ranking.ts";

/** For each piece, its shared lines, each with the number of the part that it belongs to. */
export type SharedLines = Map<Fingerprinted, Map<number, number>>;

function sharedLines({ first, second }: SimilarPair, { counts }: Ranking): SharedLines {
  const marks: SharedLines = new Map([...first.pieces, ...second.pieces].map((piece) => [piece, new Map()]));
  const mark = (from: Fingerprinted, start: number, runs: number, part: number): void => {
    let left = runs + RUN_LENGTH - 1;
    for (let piece: Fingerprinted | undefined = from; piece && left > 0; piece = piece.next) {
      const [lines, covered] = [
        marks.get(piece),
        piece.lines.subarray(piece === from ? start : 0).subarray(0, left),
      ];
      for (const line of covered) if (!lines?.has(line)) lines?.set(line, part);
      left -= covered.length;
    }
  };
  const places = new Map<number, [Fingerprinted, number]>();
  for (const piece of second.pieces)
    for (const [at, hash] of piece.hashes.entries())
      if (counts(hash) && !places.has(hash)) places.set(hash, [piece, at]);

  let parts = 0;
  for (const piece of first.pieces) {
    for (let at = 0; at < piece.hashes.length; at++) {
      const [other, start = 0] = places.get(piece.hashes[at] as number) ?? [];
      if (!other) continue;
      // A part goes on through ordinary code, but ends with code that counts.
      let length = 1;
      for (
        let next = 1;
        at + next < piece.hashes.length && piece.hashes[at + next] === other.hashes[start + next];
        next++
      )
        if (counts(piece.hashes[at + next] as number)) length = next + 1;
      mark(piece, at, length, ++parts);
      mark(other, start, length, parts);
      at += length - 1;
    }
  }
  return marks;
}

export const NOT_PROOF =
  "Similarity is not proof of copying. Short answers, a shared lecture example or allowed teamwork give similar code too. " +
  "Read the code, and talk to the students, before you draw a conclusion.";

const MOST_PAIRS = 100;
const CLUSTER_FROM = 0.6;
const CONTEXT_LINES = 3;
const COLOURS = 4;

const STYLES = `
main { max-width: 90rem; }
main > p, main > ul { max-width: 54rem; }
.notice { border-left: 4px solid rgb(var(--heat)); padding: .4rem .9rem; background: var(--panel); }
.pair { margin: 0; border-bottom: 1px solid var(--rule); }
.pair > summary { overflow-wrap: anywhere; }
.pair > summary b { display: inline-block; min-width: 3rem; font-variant-numeric: tabular-nums; }
.sides { display: grid; grid-template-columns: 1fr 1fr; gap: .75rem; margin: 0 0 1rem; }
.sides > section { min-width: 0; }
.sides h3 { margin: .2rem 0; font-size: 1rem; overflow-wrap: anywhere; }
.sides .scroll { max-height: 75vh; overflow: auto; margin: 0; }
.listing td:last-child { white-space: pre-wrap; overflow-wrap: anywhere; }
.listing th { padding-top: .6rem; }
.listing :target { outline: 2px solid var(--link); outline-offset: -2px; }
.part-0 { background: rgb(234 108 0 / .22); }
.part-1 { background: rgb(20 130 240 / .2); }
.part-2 { background: rgb(30 170 90 / .2); }
.part-3 { background: rgb(190 70 210 / .2); }
@media print { .sides .scroll { max-height: none; } .listing tr { print-color-adjust: exact; } }
`;

const percent = (similarity: number): string => `${Math.round(similarity * 100)}%`;

/** The shared lines with a few around them. A part's number links to the same part on the other side. */
function sideHtml(
  { student, pieces }: ComparedWork,
  marks: SharedLines,
  id: string,
  otherId: string,
): string {
  const named = new Set<number>();
  const rows = pieces.flatMap((piece) => {
    const parts = marks.get(piece) ?? new Map<number, number>();
    if (parts.size === 0) return [];
    const isShown = (line: number): boolean =>
      Array.from({ length: 2 * CONTEXT_LINES + 1 }).some((_, step) => parts.has(line + step - CONTEXT_LINES));
    const lines = piece.text
      .trimEnd()
      .split("\n")
      .map((text, index) => {
        const [line, part] = [index + 1, parts.get(index + 1)];
        if (!isShown(line))
          return line === 1 || isShown(line - 1) ? '<tr><td></td><td></td><td class="quiet">…</td></tr>' : "";
        const code = `<td class="numeric">${line}</td><td>${escapeHtml(text)}</td>`;
        if (part === undefined) return `<tr><td></td>${code}</tr>`;
        const link = named.has(part)
          ? ""
          : `<a id="${id}-${part}" href="#${otherId}-${part}" title="This part on the other side">${part}</a>`;
        named.add(part);
        return `<tr class="part-${part % COLOURS}"><td>${link}</td>${code}</tr>`;
      });
    return [
      `<tr><th colspan="3">${escapeHtml(piece.file)}${piece.cell ? `, cell ${piece.cell}` : ""}</th></tr>`,
      ...lines,
    ];
  });
  return `<section><h3>${escapeHtml(student)}</h3><div class="scroll" tabindex="0"><table class="listing">${rows.join("")}</table></div></section>`;
}

function pairHtml(pair: SimilarPair, index: number, ranking: Ranking): string {
  const { first, second, similarity } = pair;
  const [marks, left, right] = [sharedLines(pair, ranking), `left-${index}`, `right-${index}`];
  return `<details class="pair"${index === 0 ? " open" : ""}><summary><b>${percent(similarity)}</b> ${escapeHtml(`${first.student} and ${second.student}`)}</summary>
<div class="sides" id="pair-${index}">${sideHtml(first, marks, left, right)}${sideHtml(second, marks, right, left)}</div></details>`;
}

function clustersHtml({ pairs }: Ranking): string {
  const items = clustersOf(pairs.filter(({ similarity }) => similarity >= CLUSTER_FROM)).map((cluster) => {
    const closest = cluster.pairs[0] as SimilarPair;
    const [index, most] = [
      pairs.indexOf(closest),
      `${cluster.pairs.length > 1 ? "up to " : ""}${percent(closest.similarity)}`,
    ];
    const shown = index < MOST_PAIRS ? `<a href="#pair-${index}">${most}</a>` : most;
    return `<li>${counted(cluster.students.length, "student")}, ${shown}: ${escapeHtml(cluster.students.join(", "))}</li>`;
  });
  if (items.length === 0) return `<p>No pair reaches ${percent(CLUSTER_FROM)}.</p>`;
  return `<p>Each student in a cluster shares ${percent(CLUSTER_FROM)} or more with another one in it.</p><ul>${items.join("")}</ul>`;
}

export function similarityPage(
  title: string | undefined,
  students: number,
  ranking: Ranking,
  notes: Prose[],
): string {
  const { pairs, mostHolders } = ranking;
  const heading = title ? `Similar work · ${title}` : "Similar work";
  const rest =
    pairs.length > MOST_PAIRS
      ? ` These are the closest ${MOST_PAIRS} of the ${formatCount(pairs.length)} pairs in <code>pairs.csv</code>.`
      : "";
  const body = [
    `<h1>${escapeHtml(heading)}</h1>`,
    `<p class="notice">${NOT_PROOF}</p>`,
    `<p>The work of ${counted(students, "student")} was compared. Names, comments and layout do not count. Nor does the starter, or code that more than ${mostHolders} students have.</p>`,
    `<h2>Clusters</h2>${clustersHtml(ranking)}`,
    `<h2>Pairs</h2><p>${pairs.length > 0 ? "Shared parts have the same number and colour on both sides." : "No two students share enough code to be listed."}${rest}</p>`,
    ...pairs.slice(0, MOST_PAIRS).map((pair, index) => pairHtml(pair, index, ranking)),
    notes.length > 0
      ? `<h2>Not compared</h2><ul>${notes.map((note) => `<li>${proseHtml(note)}</li>`).join("")}</ul>`
      : "",
    '<p class="quiet">For instructors only: this page shows students\' code.</p>',
  ];
  return htmlPage({ title: heading, body: body.join("\n"), styles: STYLES });
}
