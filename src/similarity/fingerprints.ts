// A fingerprint is the hash of a short run of tokens. Two programs that share many were written alike.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RollingHash, TokenHash } from "@dodona/dolos-core";
import { CheckerError } from "../base/errors.ts";
import { shippedPath } from "../base/locations.ts";
import { inTemporaryFolder } from "../base/temporary-folder.ts";
import { runProgram } from "../environment/program.ts";
import type { CodePiece } from "./code-pieces.ts";

/** About one line. Every run is kept, because a sample of them would miss too much of a short answer. */
export const RUN_LENGTH = 10;

/** A run that leads into a definition has this hash, so that the order of functions does not count. */
export const NO_FINGERPRINT = 2 ** 32 - 1;

export interface Fingerprinted extends CodePiece {
  /** The line of each token. It is empty if Python could not read the piece, or if it is the starter's. */
  lines: Uint32Array;
  /** The fingerprint of the run that starts at each token. */
  hashes: Uint32Array;
  /** The cell in which the last runs go on. Many cells are shorter than a run. */
  next?: Fingerprinted;
  isUnread: boolean;
}

export interface Tokenized extends CodePiece {
  /** `null` if Python could not read the piece. */
  read: { tokens: string[]; lines: number[] } | null;
}

export const wordingOf = ({ read }: Tokenized): string => read?.tokens.join(" ") ?? "";

function hashesOf(tokens: string[]): Uint32Array {
  const [rolling, hasher] = [new RollingHash(RUN_LENGTH), new TokenHash()];
  let lastDefinition = -1;
  return Uint32Array.from(tokens, (token, at) => {
    const hash = rolling.nextHash(hasher.hashToken(token));
    if (token === "FunctionDef" || token === "ClassDef") lastDefinition = at;
    return lastDefinition > at + 1 - RUN_LENGTH ? NO_FINGERPRINT : hash;
  }).subarray(RUN_LENGTH - 1);
}

/** A notebook's cells count as one text. It skips those with a `given` wording, which would pad a short answer. */
export function fingerprintsOf(pieces: Tokenized[], given = new Set<string>()): Fingerprinted[] {
  return [...new Set(pieces.map(({ file }) => file))].flatMap((file) => {
    const cells = pieces.filter((piece) => piece.file === file);
    const own = cells.map((cell) => (given.has(wordingOf(cell)) ? null : cell.read));
    const hashes = hashesOf(own.flatMap((read) => read?.tokens ?? []));
    let start = 0;
    const made = cells.map(({ read, ...piece }, at): Fingerprinted => {
      const lines = Uint32Array.from(own[at]?.lines ?? []);
      start += lines.length;
      return { ...piece, lines, hashes: hashes.subarray(start - lines.length, start), isUnread: !read };
    });
    for (const [at, piece] of made.entries()) piece.next = made[at + 1];
    return made;
  });
}

/** One Python process reads the pieces of many students. */
export function tokenizeAll(
  works: CodePiece[][],
  python: string,
  signal?: AbortSignal,
): Promise<Tokenized[][]> {
  return inTemporaryFolder(async (folder) => {
    const [request, reply] = [join(folder, "request.json"), join(folder, "reply.json")];
    writeFileSync(request, JSON.stringify(works.map((pieces) => pieces.map(({ text }) => text))));
    const script = shippedPath("similarity/syntax_tokens.py");
    const { ok, output } = await runProgram([python, "-I", "-S", "-W", "ignore", script, request, reply], {
      signal,
    });
    if (!ok) throw new CheckerError(`Python could not read the code: ${output.trim().split("\n").at(-1)}`);
    const read: Tokenized["read"][][] = JSON.parse(readFileSync(reply, "ascii"));
    return works.map((pieces, work) =>
      pieces.map((piece, index) => ({ ...piece, read: read[work]?.[index] ?? null })),
    );
  });
}
