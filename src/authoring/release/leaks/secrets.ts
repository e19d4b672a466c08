// What students must not get: the solution's own lines, the hidden checks and the marking guides.

import { existsSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { UsageError, unlessItThrows } from "../../../base/errors.ts";
import { readText } from "../../../base/text.ts";
import { formsOf } from "../../../manifest/kinds/sealed-reading.ts";
import { checksIn, isCode, isNotebook, type Manifest, SOLUTION } from "../../../manifest/manifest.ts";
import { solutionFiles } from "../../exercise-files.ts";
import { cutStarters } from "../../master/master.ts";
import { blockOf, splitCode } from "../../master/statements.ts";
import { allCells, linesOf, notebookIn, readCleanNotebook } from "../../notebook-file.ts";
import { isTellingNumber, spellingsOfSealed } from "../../sealed-answers.ts";
import { isStudents, textRun } from "../mentions.ts";
import { isFrame, isTellingCode, isTellingText, tokensOf } from "./commonplace.ts";
import { lineSearch, type Places, SHORTEST_LINE, squeezed } from "./line-search.ts";

export interface SecretLine {
  /** Squeezed. */
  text: string;
  /** As in `solution/lab.py:3`. */
  origin: string;
  /** It does some work, and students do not have it yet. */
  isOwn: boolean;
  /** The opposite of commonplace. */
  isTelling: boolean;
}

/** A function, the rest of a cell or of a file, or a check. */
export interface Passage {
  /** The file that it is in. */
  source: string;
  /** Prose is a written answer or a marking guide. Data is what a hidden check reads or expects. */
  kind: "solution" | "hidden test" | "hidden check" | "sealed answer" | "prose" | "data";
  /** The function's name, unless the starter has the whole function or never names it. */
  defines?: string;
  /** The plain values that a hidden check expects. */
  results?: string[];
  lines: SecretLine[];
}

const LARGEST_SOURCE = 2 ** 24;
const MOST_ROWS = 50;

export const headingOf = (name: string): string => squeezed(`def ${name}(`);

/** Where `text` has the function's heading, with all of its lines before the next heading. */
export function placeOfFunction(
  { defines, lines }: Passage,
  places: Places,
  text: string,
): number | undefined {
  if (!defines || !lines.every((line) => places.has(line.text))) return undefined;
  return places.get(headingOf(defines))?.find((start) => {
    const last = Math.max(
      ...lines.map((line) => places.get(line.text)?.find((at) => at > start) ?? Infinity),
    );
    const inner = lines.filter((line) => /^(async)?def/.test(line.text)).length;
    return (
      last < Infinity && (text.slice(start + 1, last).match(/\bdef\b\W+\w+\W*\(/g) ?? []).length <= inner
    );
  });
}

const lineOfCode = (code: string, origin: string, given?: Set<string>): SecretLine => ({
  text: squeezed(code),
  origin,
  isOwn: !isFrame(code),
  isTelling: isTellingCode(code, given),
});

function textAt(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  const text = stats?.isFile() && stats.size <= LARGEST_SOURCE ? readText(path) : "";
  return text.includes("\0") ? "" : text;
}

interface Piece {
  lines: string[];
  isCode: boolean;
  originOf(index: number): string;
}

/** A file's lines, or those of each of its cells. `cut` is the text of a starter that is not on disk. */
function piecesOf({ folder }: Manifest, file: string, cut?: string): Piece[] {
  const path = join(folder, file);
  const open = () => (cut ? notebookIn(cut) : readCleanNotebook(path));
  const notebook = isNotebook(file) && (cut || existsSync(path)) && unlessItThrows(open, UsageError);
  if (notebook) {
    return allCells(notebook).map((cell, number) => ({
      lines: linesOf(cell),
      isCode: cell.cell_type === "code",
      originOf: (index) => `${file}, cell ${number + 1}, line ${index + 1}`,
    }));
  }
  const lines = (cut ?? textAt(path)).split(/\r\n?|\n/);
  return [{ lines, isCode: /\.py$/i.test(file), originOf: (index) => `${file}:${index + 1}` }];
}

/** A passage for each outermost function, and one for the rest. Comments and docstrings are left out. */
function passagesOfCode(
  { lines: written, originOf }: Piece,
  source: string,
  kind: Passage["kind"],
): Passage[] {
  const { lines, statements } = splitCode(written);
  const rest: Passage = { source, kind, lines: [] };
  const passages = [rest];
  let [current, end] = [rest, -1];
  for (const [index, { first, last, bare }] of statements.entries()) {
    if (first > end) current = rest;
    const defines = current === rest && /^(?:async )?def (\w+)/.exec(bare)?.[1];
    if (defines) {
      current = { source, kind, defines, lines: [] };
      passages.push(current);
      end = blockOf(written, statements, index).at(-1)?.last ?? last;
    }
    if ((defines && bare.endsWith(":")) || /^([a-z]?"")?$/i.test(bare)) continue;
    for (let at = first; at <= last; at++) {
      const code = (lines[at]?.code ?? "").replace(/^\s*(async )?def .*?\)( *->.*?)?:/, "");
      current.lines.push(lineOfCode(code, originOf(at)));
    }
  }
  return passages;
}

function passageOfText(
  { lines, originOf }: Omit<Piece, "isCode">,
  source: string,
  kind: Passage["kind"],
): Passage {
  // Rows from all over a table show a copy of it as well as all rows would.
  const step = kind === "data" ? Math.ceil(lines.length / MOST_ROWS) : 1;
  const kept = lines.flatMap((line, index) =>
    index % step === 0 &&
    (kind === "data" || isTellingText(line) || (/\w\(|=/.test(line) && isTellingCode(line)))
      ? {
          text: squeezed(line),
          origin: originOf(index),
          isOwn: true,
          isTelling: kind !== "data" || isTellingText(line),
        }
      : [],
  );
  return { source, kind, lines: kept };
}

function passagesOfFile(manifest: Manifest, file: string, kind: Passage["kind"], textKind?: Passage["kind"]) {
  return piecesOf(manifest, file).flatMap((piece) => {
    if (piece.isCode) return passagesOfCode(piece, file, kind);
    return textKind ? passageOfText(piece, file, textKind) : [];
  });
}

const stringsIn = (value: unknown, types = ["string"], depth = 6): string[] =>
  types.includes(typeof value)
    ? [String(value)]
    : depth > 0 && (Array.isArray(value) || value?.constructor === Object)
      ? Object.values(value as object).flatMap((each) => stringsIn(each, types, depth - 1))
      : [];

function passagesOfManifest(manifest: Manifest, given: Set<string>): Passage[] {
  const source = posix.basename(manifest.path.replaceAll("\\", "/"));
  const checks = checksIn(manifest)
    .filter(({ hidden }) => hidden)
    .flatMap((check): Passage[] => {
      const lines = textRun(check)
        .flatMap((text) => splitCode(text?.split("\n") ?? []).lines)
        .map(({ code }) => lineOfCode(code, check.origin, given));
      const expected = stringsIn(check.expect).flatMap((text) => text.split("\n"));
      const prose = { lines: expected.slice(0, MOST_ROWS), originOf: () => check.origin };
      const results = stringsIn(check.expect, ["string", "number", "bigint"]);
      return [{ source, kind: "hidden check", lines, results }, passageOfText(prose, source, "data")];
    });
  const guides = manifest.tasks
    .flatMap(({ manual }) => manual)
    .flatMap(({ name, guide = "", rubric = [] }) => {
      const items = { lines: rubric.map(({ text }) => text), originOf: () => `the rubric of ${name}` };
      return [
        passageOfText({ lines: guide.split("\n"), originOf: () => `the guide of ${name}` }, source, "prose"),
        passageOfText(items, source, "prose"),
        // One short item may stand anywhere by chance, but most of them do not.
        passageOfText(items, source, "data"),
      ];
    });
  return [...checks, ...guides];
}

/** A sealed value alone may be one of a question's options, and so may one after a colon. After `=` it is the answer. */
function passagesOfSealed(manifest: Manifest): Passage[] {
  return checksIn(manifest).flatMap((check) => {
    const [values, origin] = [spellingsOfSealed(check), `the sealed answer at ${check.origin}`];
    // Tests compare a number with `approx`, `isclose` or a difference.
    const inTests = values.every(isTellingNumber) ? ["==approx(", "==pytest.approx(", ",", "-"] : [];
    return (values.length > 0 ? ["=", "==", ":", ...inTests] : []).map(
      (sign): Passage => ({
        source: check.origin,
        kind: sign === ":" ? "prose" : "sealed answer",
        lines: formsOf(check.expression ?? "").flatMap((form) =>
          values.map((value) => ({
            text: squeezed(form + sign + value),
            origin,
            isOwn: true,
            isTelling: true,
          })),
        ),
      }),
    );
  });
}

const wholeText = (pieces: Piece[]): string => pieces.flatMap(({ lines }) => lines).join("\n");

/** `hidden` are the files of hidden checks, and `tests` those of the visible ones. */
export function secretsOf(manifest: Manifest, files: string[], hidden: string[], tests: string[]): Passage[] {
  const read = (names: string[]) => wholeText(names.flatMap((file) => piecesOf(manifest, file)));
  const starter = [
    read(files.filter((file) => isStudents(manifest, file))),
    ...[...cutStarters(manifest)].map(([file, text]) => wholeText(piecesOf(manifest, file, text))),
    ...checksIn(manifest).flatMap((check) =>
      check.hidden ? [] : [...textRun(check), check.hint, ...(check.seal ? [] : stringsIn(check.expect))],
    ),
  ].join("\n");
  // Tests may compute an answer again, hidden tests often repeat the visible ones, and prose often quotes the question.
  const withTests = `${starter}\n${read(tests)}`;
  const withReadme = `${withTests}\n${read(files.filter((file) => /^README\b/i.test(file)))}`;

  const hasStarter = (file: string) => files.includes(file) || cutStarters(manifest).has(file);
  const passages = [
    ...solutionFiles(manifest).flatMap((file) => {
      const isAnswered =
        hasStarter(posix.relative(SOLUTION, file)) ||
        manifest.tasks.some(({ manual }) => manual.some((check) => `${SOLUTION}/${check.file}` === file));
      return passagesOfFile(manifest, file, "solution", isAnswered || isCode(file) ? "prose" : undefined);
    }),
    ...hidden.flatMap((file) => passagesOfFile(manifest, file, "hidden test", "data")),
    ...passagesOfManifest(manifest, tokensOf(starter)),
  ];
  for (const passage of passages)
    passage.lines = passage.lines.filter(({ text }) => text.length >= SHORTEST_LINE);

  const search = searchFor(passages);
  const [inStarter, inTests, inReadme] = [search(starter), search(withTests), search(withReadme)];
  const named = new Set(withReadme.match(/[\p{L}\p{N}_]+/gu));
  for (const passage of passages) {
    const { defines = "", kind, lines } = passage;
    const isSecret =
      kind === "solution"
        ? named.has(defines) &&
          !/^(__\w+__|main)$/.test(defines) &&
          placeOfFunction(passage, inStarter, starter) === undefined
        : defines.startsWith("test") && placeOfFunction(passage, inTests, withTests) === undefined;
    if (!isSecret) passage.defines = undefined;
    const known = kind === "prose" || kind === "data" ? inReadme : inTests;
    for (const line of lines) line.isOwn &&= !known.has(line.text);
    // A row that is open already says nothing about a copy.
    if (kind === "data") passage.lines = lines.filter(({ isOwn }) => isOwn);
  }
  return [...passages.filter(({ lines }) => lines.length > 0), ...passagesOfSealed(manifest)];
}

export const searchFor = (passages: Passage[]) =>
  lineSearch(
    passages.flatMap(({ defines, lines }) => [
      ...lines.map(({ text }) => text),
      ...(defines ? [headingOf(defines)] : []),
    ]),
  );
