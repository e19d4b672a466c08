// Which files of a folder are someone's work, and which were left there by tools.
import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";

const TOOL_FOLDER = /^(\.git|\.hg|\.svn|node_modules|__pycache__|\.ipynb_checkpoints)$/;
const ENVIRONMENT_MARK = /^(pyvenv\.cfg|conda-meta)$/;
const DESKTOP_LITTER = /^(\.DS_Store|\._.*|__MACOSX|Thumbs\.db|desktop\.ini|~\$.*|\.~lock\..*#)$/;
/** Several of these can hold an earlier, solved version of a file. */
const EDITOR_LITTER =
  /^(\.env|\.idea|\.history|\.virtual_documents|\.\w+_cache|#.*#|.*(\.py[co]|\.sw[op]|\.orig|\.bak|~))$/;
/** What we and editors write first, to rename it a moment later. */
const UNFINISHED = /^(.*\.\d+\.tmp|\.~.*|\.#.*|.*___jb_(tmp|old)___|.*\.crswap|\.goutputstream-\w+)$/;
const SAVING_MS = 100;

let lastWait = Number.NEGATIVE_INFINITY;

/** Many files that go together cost one wait. */
function waitForSaving(): void {
  if (performance.now() - lastWait < 10 * SAVING_MS) return;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SAVING_MS);
  lastWait = performance.now();
}

/**
 * Does `work` on a path that was listed earlier, and gives nothing if the path is no longer there.
 * An editor may move a file away while it saves, so there is a second try.
 */
export function unlessGone<Result>(path: string, work: () => Result): Result | undefined {
  for (const isLast of [false, true]) {
    try {
      return work();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
      const isThere = lstatSync(path, { throwIfNoEntry: false });
      if (isThere && isLast) throw error;
      if (!isThere && !isLast) waitForSaving();
    }
  }
  return undefined;
}

/** For work that lists a folder and then reads all of it. It starts again if a file went in between. */
export async function againIfFileGoes<Result>(work: () => Promise<Result>, tries = 4): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const { code, syscall = "" } = error as NodeJS.ErrnoException;
    if (code !== "ENOENT" || syscall.startsWith("spawn") || tries === 1) throw error;
    waitForSaving();
    return againIfFileGoes(work, tries - 1);
  }
}

/** History, caches and checkpoints, which no code under test has a use for. */
export const isToolFolder = (name: string): boolean => TOOL_FOLDER.test(name);

/** Whether a folder with these entries is a virtual or conda environment. */
export const isEnvironment = (names: string[]): boolean => names.some((name) => ENVIRONMENT_MARK.test(name));

/** What archivers, file managers and office programs leave behind. */
export const isDesktopLitter = (name: string): boolean => DESKTOP_LITTER.test(name);

const isLitter = (name: string): boolean =>
  isToolFolder(name) || isDesktopLitter(name) || EDITOR_LITTER.test(name) || UNFINISHED.test(name);

/** Every file and link below `folder` but the litter, with forward slashes, sorted. */
export function filesIn(folder: string, below = ""): string[] {
  const entries = readdirSync(join(folder, below), { withFileTypes: true });
  if (below && isEnvironment(entries.map(({ name }) => name))) return [];
  return entries
    .flatMap((entry) => {
      const path = below ? `${below}/${entry.name}` : entry.name;
      if (isLitter(entry.name)) return [];
      if (entry.isDirectory()) return unlessGone(join(folder, path), () => filesIn(folder, path)) ?? [];
      return entry.isFile() || entry.isSymbolicLink() ? [path] : [];
    })
    .sort();
}
