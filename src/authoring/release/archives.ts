// Applies the same rules to the files inside archives as to the files around them.
import { lstatSync, mkdirSync, readdirSync, renameSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { contentDigest } from "../../base/content-digest.ts";
import { UsageError } from "../../base/errors.ts";
import { filesIn } from "../../base/files.ts";
import { shippedPath } from "../../base/locations.ts";
import { isAtOrBelow, portablePath } from "../../base/paths.ts";
import { runProgram } from "../../environment/program.ts";
import { readRequirements } from "../../environment/requirements/requirements.ts";
import { quoted } from "../../manifest/errors.ts";
import { isCode, isProtected, type Manifest } from "../../manifest/manifest.ts";
import { inTemporaryFolder } from "../temporary-folder.ts";
import { ARCHIVE, CERTAIN, leakedAnswers } from "./leaked-answers.ts";
import { textOf } from "./mentions.ts";
import { bareCode, IGNORED, type Selection } from "./withheld.ts";

const DEEPEST = 3;
const HISTORY = /(^|\/)\.(git|hg|svn)\//;

/** Unpacks `archive` below `root`, with the archives inside it. Returns a message for each that cannot be opened. */
async function unpack(
  python: string,
  from: string,
  root: string,
  archive: string,
  depth = 1,
): Promise<string[]> {
  const target = join(root, archive);
  const unopened = (reason: string) => [`${quoted(archive)} cannot be looked into: ${reason}`];
  mkdirSync(target, { recursive: true });
  if (depth > DEEPEST) return unopened("it lies within too many others");
  const script = shippedPath("base/unpack_archive.py");
  const { ok, output } = await runProgram([python, "-I", "-S", script, from, target]);
  if (!ok || output.trim()) return unopened(output.trim() || "unpacking was stopped");
  const doubts: string[] = [];
  for (const inner of filesIn(root, archive).filter((file) => ARCHIVE.test(file))) {
    await inTemporaryFolder(async (aside) => {
      renameSync(join(root, inner), join(aside, basename(inner)));
      doubts.push(...(await unpack(python, join(aside, basename(inner)), root, inner, depth + 1)));
    });
  }
  return doubts;
}

/** Equal for files with the same bytes, or the same code. Empty for an empty file or a link. */
function fingerprint(path: string): string {
  if (!lstatSync(path).isFile() || lstatSync(path).size === 0) return "";
  try {
    if (isCode(path)) return bareCode(path);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
  }
  return contentDigest(path);
}

/** Includes the files of editors and tools, since they cannot be left out of an archive. */
function membersOf(root: string): string[] {
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" }).map((path) => join(root, path));
  return paths.filter((path) => lstatSync(path).isFile()).map((path) => portablePath(root, path));
}

/** Throws for a member that gives answers away, and returns those that only may. */
function doubtsOf(
  manifest: Manifest,
  root: string,
  open: Set<string>,
  secret: Map<string, string>,
): string[] {
  const refuse = (finding: string): never => {
    throw new UsageError(
      `${finding}. Take it out of the archive, or move that out of the exercise's folder.`,
    );
  };
  const members = membersOf(root).sort();
  const unknown = members.filter((file) => {
    const content = fingerprint(join(root, file));
    if (open.has(content) || !content) return false;
    const twin = secret.get(content);
    if (twin) refuse(`${quoted(file)} is the same as ${quoted(twin)}, which students must not get`);
    return true;
  });
  const byName = Object.entries(leakedAnswers(manifest, unknown, root));
  const findings = byName.flatMap(([reason, [file]]) => {
    if (file && CERTAIN.includes(reason)) refuse(`${quoted(file)} is ${reason}`);
    return file ? `${quoted(file)} is ${reason}` : [];
  });
  const history = members.find((file) => HISTORY.test(file));
  return history ? [...findings, `${quoted(history)} is part of a repository's history`] : findings;
}

/** An archive in doubt is kept back, unless the exercise has a use for it: then it goes out with a warning. */
export async function screenArchives(
  manifest: Manifest,
  selection: Selection,
  python: string,
): Promise<Selection> {
  const { folder } = manifest;
  const archives = selection.handedOut.filter(
    (file) => ARCHIVE.test(file) && lstatSync(join(folder, file)).isFile(),
  );
  if (archives.length === 0) return selection;
  const [withheld, warnings] = [new Map(selection.withheld), [...selection.warnings]];
  const handedOut = new Set(selection.handedOut);
  const open = new Set(selection.handedOut.map((file) => fingerprint(join(folder, file))));
  // Ignored files are often what an archive of data was unpacked to.
  const secrets = filesIn(folder).filter((file) => !handedOut.has(file) && withheld.get(file) !== IGNORED);
  const secret = new Map(secrets.map((file) => [fingerprint(join(folder, file)), file]));
  const text = textOf(manifest, false, selection.handedOut);
  const packages = (await readRequirements(manifest)).flatMap(({ local }) =>
    local ? portablePath(folder, local.path) : [],
  );
  const isUsed = (file: string) =>
    isProtected(manifest, file) ||
    text.includes(posix.basename(file)) ||
    packages.some((path) => isAtOrBelow(file, path));

  for (const archive of archives) {
    const [doubt] = await inTemporaryFolder(async (root) => {
      const unopened = await unpack(python, join(folder, archive), root, archive);
      return [...doubtsOf(manifest, root, open, secret), ...unopened];
    });
    if (!doubt) continue;
    if (isUsed(archive))
      warnings.push(`${doubt}. Students get ${quoted(archive)}, so see that it holds no answer.`);
    else withheld.set(archive, `${doubt}; name the archive in the README if students need it`);
  }
  return { handedOut: selection.handedOut.filter((file) => !withheld.has(file)), withheld, warnings };
}
