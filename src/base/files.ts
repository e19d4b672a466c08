// Which files of a folder are someone's work, and which were left there by tools.
import { readdirSync } from "node:fs";
import { join } from "node:path";

const TOOL_FOLDER = /^(\.git|\.hg|\.svn|node_modules|__pycache__|\.ipynb_checkpoints)$/;
const ENVIRONMENT_MARK = /^(pyvenv\.cfg|conda-meta)$/;
const DESKTOP_LITTER = /^(\.DS_Store|\._.*|__MACOSX|Thumbs\.db|desktop\.ini|~\$.*|\.~lock\..*#)$/;
/** Several of these can hold an earlier, solved version of a file. */
const EDITOR_LITTER =
  /^(\.env|\.idea|\.history|\.virtual_documents|\.\w+_cache|#.*#|.*(\.py[co]|\.sw[op]|\.orig|\.bak|~))$/;

/** History, caches and checkpoints, which no code under test has a use for. */
export const isToolFolder = (name: string): boolean => TOOL_FOLDER.test(name);

/** Whether a folder with these entries is a virtual or conda environment. */
export const isEnvironment = (names: string[]): boolean => names.some((name) => ENVIRONMENT_MARK.test(name));

/** What archivers, file managers and office programs leave behind. */
export const isDesktopLitter = (name: string): boolean => DESKTOP_LITTER.test(name);

const isLitter = (name: string): boolean =>
  isToolFolder(name) || isDesktopLitter(name) || EDITOR_LITTER.test(name);

/** Every file and link below `folder` but the litter, with forward slashes, sorted. */
export function filesIn(folder: string, below = ""): string[] {
  const entries = readdirSync(join(folder, below), { withFileTypes: true });
  if (below && isEnvironment(entries.map(({ name }) => name))) return [];
  return entries
    .flatMap((entry) => {
      const path = below ? `${below}/${entry.name}` : entry.name;
      if (isLitter(entry.name)) return [];
      if (entry.isDirectory()) return filesIn(folder, path);
      return entry.isFile() || entry.isSymbolicLink() ? [path] : [];
    })
    .sort();
}
