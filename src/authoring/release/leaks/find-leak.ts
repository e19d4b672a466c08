// Looks for the secrets in every byte of one file.

import { lstatSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { contentDigest } from "../../../base/content-digest.ts";
import { UsageError, unlessItThrows } from "../../../base/errors.ts";
import { groupBy } from "../../../base/groups.ts";
import { isAtOrBelow } from "../../../base/paths.ts";
import { readText } from "../../../base/text.ts";
import { SEALED_KEY } from "../../../manifest/kinds/sealed.ts";
import { isCode, isNotebook, type Manifest, SOLUTION } from "../../../manifest/manifest.ts";
import { sha256Of } from "../../../manifest/settings/pins.ts";
import { allCells, cellText, formatNotebook, readCleanNotebook, readCode } from "../../notebook-file.ts";
import type { Places } from "./line-search.ts";
import { type Reading, readingsOf, startOf, unwrapped } from "./readings.ts";
import { type Passage, placeOfFunction, type SecretLine, searchFor } from "./secrets.ts";

export interface Leak {
  /** As in `:3` or `, page 2`, to follow the file's name. Empty where the file has no lines. */
  place: string;
  /** Follows the place, as in "has a line of solution/lab.py:3". */
  what: string;
  /** It stops the release of a file that students need. Otherwise it may be meant for them, as a copy of data may. */
  isCertain: boolean;
}

const LONGEST_LINE = 200;
const LARGEST_TEXT = 2 ** 22;
/** Bytecode starts with a version and a line end. Marshalled and pickled functions hold bytecode too. */
const BYTECODE = /^(..\r\n.\0\0\0.{8})?[c\xe3].\0\0\0|^\x80.*(cloudpickle|dill\._dill)/s;
const HIDDEN_FLAG = /\bhidden\W*:\s*true/i;
const SEALED_FLAG = /\bsealed\W*:\s*true/i;
const MANIFEST_MARKS = [/\btasks"?:/, /\bchecks"?:/, /\b(expect|pytest|command|manual)"?:/];
const RECORDINGS = /"recordings": *\[\s*\{[^{}]*"key":/;

/** Equal for files with the same bytes, or the same text or code in any layout. Empty for an empty file. */
export function fingerprint(path: string): string {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return "";
  const digestOf = (text: string) => {
    const bare = text.replace(/\s/g, "");
    return bare && sha256Of(bare);
  };
  const code = isNotebook(path) && unlessItThrows(() => readCode(path), UsageError);
  if (code) return digestOf(code.join(""));
  return stats.size > LARGEST_TEXT ? contentDigest(path) : digestOf(readText(path));
}

type FilePart = Reading & { cell?: number };

/** A notebook goes out without its outputs. Its cells come first, since they give the better place. */
function partsOfNotebook(path: string): FilePart[] | undefined {
  const notebook = isNotebook(path) && unlessItThrows(() => readCleanNotebook(path), UsageError);
  if (!notebook) return undefined;
  const cells = allCells(notebook).map((cell, at) => ({ text: cellText(cell), firstLine: 1, cell: at + 1 }));
  return [...cells, ...[...unwrapped(formatNotebook(notebook))].map((text) => ({ text }))];
}

function placeIn({ text, firstLine, page, cell }: FilePart, offset: number): string {
  if (!firstLine) return page ? `, page ${page}` : "";
  const line = firstLine + (text.slice(0, offset).match(/\r\n?|\n/g) ?? []).length;
  return cell ? `, cell ${cell}, line ${line}` : `:${line}`;
}

const ownLines = (passages: Passage[]): SecretLine[] => [
  ...new Map(
    passages.flatMap(({ lines }) => lines.filter(({ isOwn }) => isOwn).map((line) => [line.text, line])),
  ).values(),
];

const isMostOf = (found: number, all: number): boolean => found >= 3 && found >= all / 2;

/** A call such as `area(3, 4)` is commonplace, until what a hidden check expects of it follows on the same line. */
function standsBeforeResult(
  { results = [] }: Passage,
  call: SecretLine,
  part: FilePart,
  places: Places,
): boolean {
  return (places.get(call.text) ?? []).some((start) => {
    const [line = ""] = part.text.slice(start, start + LONGEST_LINE).split("\n");
    const words = line.slice(line.indexOf(")") + 1).match(/-?\d+(\.\d+)?|\p{L}+/gu) ?? [];
    return words.some((word) => results.includes(word));
  });
}

/** `inFile` are the own lines of the passage's whole file. */
function leakOf(passage: Passage, inFile: SecretLine[], part: FilePart, places: Places): Leak | undefined {
  const { kind, defines, lines } = passage;
  const isFound = ({ text }: SecretLine) => places.has(text);
  const leakAt = ({ text, origin }: SecretLine, what: string, isCertain: boolean): Leak => ({
    place: placeIn(part, places.get(text)?.[0] ?? 0),
    what: `has ${what} ${origin}`,
    isCertain,
  });
  const own = ownLines([passage]);
  const found = own.filter(isFound);
  const telling = found.find(({ isTelling }) => isTelling);
  const first = telling ?? found[0] ?? lines.find(isFound);
  if (!first) return undefined;
  if (placeOfFunction(passage, places, part.text) !== undefined)
    return leakAt(first, `the function ${defines} of`, true);
  if (found.length === 0) return undefined;
  if (kind === "hidden check" && HIDDEN_FLAG.test(part.text))
    return leakAt(first, "the hidden check of", true);
  if (!telling && standsBeforeResult(passage, first, part, places))
    return leakAt(first, "the hidden check of", false);
  if (kind === "data")
    return isMostOf(found.length, own.length) ? leakAt(first, "the lines of", false) : undefined;
  if (kind === "sealed answer") return leakAt(first, "the value of", true);
  // A marking guide often quotes the question.
  if (kind === "prose") return leakAt(first, "a line of", isAtOrBelow(passage.source, SOLUTION));
  if (telling) return leakAt(first, "a line of", true);
  return inFile.length >= 3 && inFile.every(isFound) ? leakAt(first, "the lines of", true) : undefined;
}

/** The source of a test that Gradescope would keep on its server. */
function gradescopeLeaks(part: FilePart): Leak[] {
  const at = part.text.search(/^[ \t]*@(\w+\.)*visibility\(\s*["'](?!visible)/m);
  return at < 0
    ? []
    : [{ place: placeIn(part, at), what: "has a test that `@visibility` hides", isCertain: true }];
}

const leakOfWholeFile = (what: string, isCertain: boolean): Leak => ({ place: "", what, isCertain });

/** An earlier manifest has hidden checks that this one does not know. */
function manifestLeaks(text: string): Leak[] {
  if (RECORDINGS.test(text)) return [leakOfWholeFile("is a copy of recorded values", true)];
  if (!MANIFEST_MARKS.every((mark) => mark.test(text))) return [];
  const isUnsealed = SEALED_FLAG.test(text) && !text.includes(SEALED_KEY);
  const hasSecrets = HIDDEN_FLAG.test(text) || isUnsealed || /\b(?:guide|rubric)"?:/.test(text);
  return [leakOfWholeFile("is a copy of a manifest", hasSecrets)];
}

/** Bytecode has no lines, but it keeps the names of its file and its functions. */
function compiledLeak(path: string, passages: Passage[]): Leak | undefined {
  if (!BYTECODE.test(startOf(path))) return undefined;
  const bytes = readFileSync(path);
  const match = passages.find(
    ({ source, defines }) => bytes.includes(posix.basename(source)) || (defines && bytes.includes(defines)),
  );
  return match && leakOfWholeFile(`is bytecode that may be made from ${match.source}`, true);
}

export type LeakFinder = (path: string, isInArchive?: boolean) => Promise<Leak | undefined>;

/** `secretFiles` are found by their content as a whole too. */
export function leakFinder({ folder }: Manifest, passages: Passage[], secretFiles: string[]): LeakFinder {
  const search = searchFor(passages);
  const twins = new Map(secretFiles.map((file) => [fingerprint(join(folder, file)), file]));
  twins.delete("");
  const fileKey = ({ kind, source }: Passage) => `${kind} ${source}`;
  const byFile = new Map([...groupBy(passages, fileKey)].map(([key, group]) => [key, ownLines(group)]));
  return async (path, isInArchive = false) => {
    if (!lstatSync(path).isFile()) return undefined;
    let slight: Leak | undefined;
    for await (const part of (!isInArchive && partsOfNotebook(path)) || readingsOf(path)) {
      const places = search(part.text, part.isBinary);
      const leaks = [
        ...(places.size > 0 ? passages : []).flatMap(
          (passage) => leakOf(passage, byFile.get(fileKey(passage)) ?? [], part, places) ?? [],
        ),
        ...manifestLeaks(part.text),
        ...gradescopeLeaks(part),
      ];
      const certain = leaks.find(({ isCertain }) => isCertain);
      if (certain) return certain;
      slight ??= leaks[0];
    }
    const twin = twins.get(fingerprint(path));
    if (!twin) return compiledLeak(path, passages) ?? slight;
    // Hidden tests often have their own copy of the open data.
    const isCertain = isInArchive || (isCode(twin) && isAtOrBelow(twin, SOLUTION));
    return leakOfWholeFile(`is the same as ${twin}`, isCertain);
  };
}
