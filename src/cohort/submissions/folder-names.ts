// Classroom tools name a repository `CLASSROOM-ASSIGNMENT-NAME`, after a student or a group.

import { groupBy } from "../../base/groups.ts";

/** GitHub ignores case, and writes `Red Pandas` as `red-pandas`. */
export const slugOf = (name: string): string =>
  name
    .normalize("NFKD")
    .replace(/(?<=\p{Script=Latin})\p{M}+/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_.]+/gu, "-")
    .replace(/^-|-$/g, "");

export interface NamedFolder {
  folder: string;
  /** A slug. */
  name: string;
  /** What stands before the name. */
  prefix: string;
}

/**
 * The name that each folder ends in. `py1-lab-octo-c` ends in both `c` and `octo-c`: it has the name that leaves the
 * prefix which most folders have, or else the longer name.
 */
export function namedFolders(folders: string[], names: string[]): NamedFolder[] {
  const slugs = new Set(names.map(slugOf));
  const readings = folders.map((folder) => {
    const parts = slugOf(folder).split("-");
    return parts
      .map((_, at) => ({ folder, name: parts.slice(at).join("-"), prefix: parts.slice(0, at).join("-") }))
      .filter(({ name }) => name && slugs.has(name));
  });
  const uses = groupBy(readings.flat(), ({ prefix }) => prefix);
  const weight = ({ prefix }: NamedFolder): number =>
    prefix ? (uses.get(prefix)?.length ?? 0) : folders.length + 1;
  return readings.flatMap((some) => some.sort((one, other) => weight(other) - weight(one)).slice(0, 1));
}

/** Beside `py1-lab-ann`, the folder `py1-lab-octo-c` is more likely that of `octo-c` than of `c`. This gives `octo-c`. */
export function longerNameOf({ name, prefix }: NamedFolder, all: NamedFolder[]): string | undefined {
  const usual = all.find((other) => other.prefix && prefix.startsWith(`${other.prefix}-`));
  return usual && `${prefix.slice(usual.prefix.length + 1)}-${name}`;
}
