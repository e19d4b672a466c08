import { existsSync, mkdirSync, readdirSync, renameSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { CheckerError } from "../../base/errors.ts";
import { shippedPath } from "../../base/locations.ts";
import type { Message } from "../../base/message.ts";
import { inTemporaryFolder } from "../../base/temporary-folder.ts";
import { runProgram } from "../../environment/program.ts";
import { isIgnored } from "../roster.ts";

export const ARCHIVE = /\.(zip|tgz|tar(\.(gz|bz2|xz))?)$/i;

/** Resolves to a clause that says why the archive was refused, or to nothing. */
export type Unpacker = (archive: string, target: string, mostMib: number) => Promise<Message | undefined>;

export function unpackerWith(python: string, signal?: AbortSignal): Unpacker {
  return async (archive, target, mostMib) => {
    mkdirSync(target, { recursive: true });
    const script = [python, "-I", "-S", "-X", "utf8", shippedPath("base/unpack_archive.py")];
    const { ok, stdout, output } = await runProgram([...script, archive, target, String(mostMib)], {
      signal,
    });
    if (!ok)
      throw new CheckerError(
        `Could not unpack ${basename(archive)}: ${output.trim() || "Python was stopped"}.`,
      );
    return stdout.trim() ? JSON.parse(stdout) : undefined;
  };
}

const visibleIn = (folder: string) =>
  readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isIgnored(name));

/** Moves into lone wrapping folders, but not into one that is in `keep`. */
function contentOf(folder: string, keep: string[]): string {
  const [only, ...others] = visibleIn(folder);
  const isWrapper = only?.isDirectory() && others.length === 0 && !keep.includes(only.name);
  return only && isWrapper ? contentOf(join(folder, only.name), keep) : folder;
}

export interface Unpacking {
  unpack: Unpacker;
  scratch: string;
  mostMib: number;
  /** Folder names that belong to the exercise's own layout. */
  keep: string[];
}

/** Unpacks beside the archive if it is `alone` and replaces nothing, and else into a new folder there. */
export async function unpackInPlace(
  archive: string,
  alone: boolean,
  { unpack, scratch, mostMib, keep }: Unpacking,
): Promise<Message | undefined> {
  return inTemporaryFolder(async (aside) => {
    const refusal = await unpack(archive, aside, mostMib);
    if (refusal) return refusal;
    const content = contentOf(aside, keep);
    const names = visibleIn(content).map(({ name }) => name);
    let target = dirname(archive);
    if (!alone || names.some((name) => existsSync(join(target, name)))) {
      target = archive.replace(ARCHIVE, "");
      while (existsSync(target)) target += "_";
      mkdirSync(target);
    }
    for (const name of names) renameSync(join(content, name), join(target, name));
    return undefined;
  }, scratch);
}
