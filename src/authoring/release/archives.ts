// Applies the same rules to the files inside archives as to the files around them.

import { lstatSync, mkdirSync, readdirSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { filesIn } from "../../base/files.ts";
import { shippedPath } from "../../base/locations.ts";
import { isAtOrBelow, portablePath } from "../../base/paths.ts";
import { inTemporaryFolder } from "../../base/temporary-folder.ts";
import { runProgram } from "../../environment/program.ts";
import { readNeeds } from "../../environment/requirements/requirements.ts";
import { isNotebook, type Manifest } from "../../manifest/manifest.ts";
import { inWords } from "../../report/messages/words.ts";
import {
  ARCHIVE_NAME,
  FEEDBACK,
  feedbackIn,
  isTakenFromInstructor,
  namedAmong,
  suspectsByName,
} from "./leaked-answers.ts";
import { fingerprint, type Leak, type LeakFinder, leakFinder } from "./leaks/find-leak.ts";
import { startOf } from "./leaks/readings.ts";
import { isToHandOut } from "./mentions.ts";
import { IGNORED, reasonOf, type Selection } from "./withheld.ts";

const DEEPEST = 3;
const HISTORY = /(^|\/)\.(git|hg|svn)\//;
/** Zip, as Office documents are too; gzip, bzip2, xz and tar; and 7z, RAR, Zstandard and git's bundles, which stay shut. */
const SIGNATURES = ["PK\x03\x04", "\x1f\x8b\x08", "\xfd7zXZ", "7z\xbc\xaf", "Rar!\x1a", "\x28\xb5\x2f\xfd"];
const SPELT_SIGNATURE = /^(BZh\d1AY&SY|.{257}ustar|# v\d git bundle|#!.*\nPK[^ -~]{2})/s;

function isArchive(path: string): boolean {
  if (!lstatSync(path).isFile()) return false;
  const start = startOf(path);
  return (
    ARCHIVE_NAME.test(path) ||
    SIGNATURES.some((each) => start.startsWith(each)) ||
    SPELT_SIGNATURE.test(start)
  );
}

/** Unpacks `archive` below `root`, with the archives inside it. Returns a doubt for each that cannot be opened. */
async function unpack(
  python: string,
  from: string,
  root: string,
  archive: string,
  depth = 1,
): Promise<Leak[]> {
  const target = join(root, archive);
  const unopened = (reason: string) => [
    { place: archive, what: `cannot be looked into: ${reason}`, isCertain: false },
  ];
  mkdirSync(target, { recursive: true });
  if (depth > DEEPEST) return unopened("it lies within too many others");
  const script = shippedPath("base/unpack_archive.py");
  const { ok, stdout, output } = await runProgram([python, "-I", "-S", script, from, target]);
  if (ok && stdout.trim()) return unopened(inWords(JSON.parse(stdout)));
  if (!ok || output.trim()) return unopened(output.trim() || "unpacking was stopped");
  const doubts: Leak[] = [];
  for (const inner of membersOf(root, archive).filter((file) => isArchive(join(root, file)))) {
    await inTemporaryFolder(async (aside) => {
      renameSync(join(root, inner), join(aside, basename(inner)));
      doubts.push(...(await unpack(python, join(aside, basename(inner)), root, inner, depth + 1)));
    });
  }
  return doubts;
}

/** Includes the files of editors and tools, since they cannot be left out of an archive. */
function membersOf(root: string, archive: string): string[] {
  const folder = join(root, archive);
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => join(folder, path));
  return paths
    .filter((path) => lstatSync(path).isFile())
    .map((path) => portablePath(root, path))
    .sort();
}

/** The worst that is found among the members, with the member's name at the start of its place. */
async function leakAmong(
  manifest: Manifest,
  root: string,
  archive: string,
  members: string[],
  findLeak: LeakFinder,
  isNew: (file: string) => boolean,
) {
  const leaks: Leak[] = [];
  const add = (file: string, { place, ...leak }: Leak) =>
    leaks.push({ ...leak, place: file.slice(archive.length) + place });
  for (const file of members) {
    const leak = await findLeak(join(root, file), true);
    if (leak) add(file, leak);
  }
  for (const file of feedbackIn(manifest, members, root))
    add(file, { place: "", what: `is ${FEEDBACK}`, isCertain: true });
  const history = members
    .filter((file) => HISTORY.test(file))
    .map((file) => [file, "part of a repository's history"] as const);
  for (const [file, reason] of [...suspectsByName(manifest, members.filter(isNew)), ...history])
    add(file, { place: "", what: `is ${reason}`, isCertain: false });
  return leaks.find(({ isCertain }) => isCertain) ?? leaks[0];
}

/** An archive is treated as the worst of its members would be. One that cannot be opened is in doubt. */
export async function screenArchives(
  manifest: Manifest,
  selection: Selection,
  python: string,
): Promise<Selection> {
  const { folder } = manifest;
  const archives = selection.handedOut.filter(
    (file) => !isToHandOut(manifest, file) && isArchive(join(folder, file)),
  );
  if (archives.length === 0) return selection;
  const [withheld, leaks] = [new Map(selection.withheld), new Map(selection.leaks)];
  const handedOut = new Set(selection.handedOut);
  const open = new Set(selection.handedOut.map((file) => fingerprint(join(folder, file))));
  // Ignored files are often what an archive of data was unpacked to.
  const secret = filesIn(folder).filter(
    (file) =>
      !handedOut.has(file) && withheld.get(file) !== IGNORED && !open.has(fingerprint(join(folder, file))),
  );
  const findLeak = leakFinder(manifest, selection.secrets, secret);
  const found = new Map<string, Leak>();
  for (const archive of archives) {
    const leak = await inTemporaryFolder(async (root) => {
      const [unopened] = await unpack(python, join(folder, archive), root, archive);
      // A notebook's copy keeps its outputs, which its fingerprint does not cover.
      const isNew = (file: string) =>
        !open.has(fingerprint(join(root, file))) && fingerprint(join(root, file)) !== "";
      const members = membersOf(root, archive).filter((file) => isNew(file) || isNotebook(file));
      const doubt = unopened && { ...unopened, place: unopened.place.slice(archive.length) };
      return (await leakAmong(manifest, root, archive, members, findLeak, isNew)) ?? doubt;
    });
    if (leak) found.set(archive, leak);
  }
  const named = namedAmong(manifest, [...found.keys()], selection.handedOut);
  const packages = (await readNeeds(manifest)).requirements.flatMap(({ local }) =>
    local ? portablePath(folder, local.path) : [],
  );
  for (const [archive, leak] of found) {
    if (
      !named.has(archive) &&
      !isTakenFromInstructor(manifest, archive) &&
      !packages.some((path) => isAtOrBelow(archive, path))
    )
      withheld.set(archive, reasonOf(leak));
    else if (!leaks.get(archive)?.isCertain) leaks.set(archive, leak);
  }
  return {
    ...selection,
    handedOut: selection.handedOut.filter((file) => !withheld.has(file)),
    withheld,
    leaks,
  };
}
