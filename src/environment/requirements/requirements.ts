import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { kindOf } from "../../manifest/kinds/table.ts";
import { isNotebook, type Manifest } from "../../manifest/manifest.ts";
import { textNotebooksOf, worksAsScript } from "../../manifest/text-notebooks.ts";
import {
  DECLARING_FILES,
  declarationIn,
  PYPROJECT,
  scriptsWithHeader,
  unlessUnreadable,
} from "../declared/project-files.ts";
import { type ReadingPlace, withSources } from "./declaration-reader.ts";
import { RequirementsReader } from "./reader.ts";
import { type AbsentPackage, nameOf, type Requirement } from "./requirement.ts";

/** What the checker itself needs for this manifest, each with the reason. Where no package can be added, ask for `onlyEssential`. */
export function toolsFor(manifest: Manifest, onlyEssential = false): Requirement[] {
  const { tasks } = manifest;
  const texts = [...textNotebooksOf(manifest)].filter(
    ([file]) => !onlyEssential || !worksAsScript(manifest, file),
  );
  const readers = new Set(texts.map(([, reader]) => reader));
  const hasNotebook = readers.size > 0 || tasks.some(({ file }) => file && isNotebook(file));
  const checks = tasks.flatMap((task) => task.checks);
  const reasons = new Map(
    checks.flatMap((check) => (kindOf(check).packages?.(check) ?? []).map((name) => [name, check.kind])),
  );
  return [
    ...(hasNotebook ? [{ text: "ipython", origin: "needed to run notebooks" }] : []),
    ...[...readers].map((text) => ({ text, origin: "needed to read text notebooks" })),
    ...[...reasons].map(([text, kind]) => ({ text, origin: `needed for ${kind} checks` })),
  ];
}

export function isPackage({ text, local, isConstraint }: Requirement): boolean {
  return !isConstraint && (local ? !local.option : !/^-(?!r|-req)/.test(text));
}

/** Where the manifest lists nothing: the first file that declares a package, and the scripts' headers. */
async function readFound(reader: RequirementsReader, manifest: Manifest, place: ReadingPlace): Promise<void> {
  const { requirements } = manifest.python;
  const files =
    typeof requirements === "string" && requirements !== PYPROJECT ? [requirements] : DECLARING_FILES;
  for (const file of files.filter((each) => existsSync(join(manifest.folder, each)))) {
    await reader.file(file, place);
    if (reader.found.some(isPackage)) break;
  }
  for (const script of scriptsWithHeader(manifest)) await reader.file(script, place);
}

/** Students can edit the project's file, so beside the manifest's list it may stop a run but not install code. */
function requireNoNamesake(found: Requirement[], own: ReadingPlace["known"]): void {
  for (const line of found) {
    const name = nameOf(line) ?? "";
    const local = own.get(name)?.sources.find(({ kind, marker }) => /path|workspace/.test(kind) && !marker);
    if (!local || line.isConstraint || /\.lock:\d+$/.test(line.origin) || line.text.includes("@")) continue;
    throw new UsageError(
      `${line.origin}: ${name} would come from the package index, but ${PYPROJECT} says that it is the course's own. ` +
        `Write its path in place of its name${local.location && `: ./${local.location.replace(/^\.\//, "")}`}`,
    );
  }
}

export interface Needs {
  /** Empty for an exercise that needs only the standard library. */
  requirements: Requirement[];
  absent: AbsentPackage[];
}

/** Everything to install for a manifest, and what is declared but will not be. Only the manifest's folder is read. */
export async function readNeeds(manifest: Manifest, python?: string): Promise<Needs> {
  const { folder } = manifest;
  const { requirements = [], isListed } = manifest.python;
  const reader = new RequirementsReader(manifest, python);
  const project = await unlessUnreadable(declarationIn(folder, PYPROJECT));
  const own = withSources(new Map(), folder, project?.sources);
  const place = { origin: basename(manifest.path), folder, parents: [], known: isListed ? new Map() : own };
  if (!isListed) await readFound(reader, manifest, place);
  else if (typeof requirements !== "string") for (const line of requirements) await reader.line(line, place);
  else await reader.file(requirements.replace(/(?<=^|\/)(uv|poetry)\.lock$/, PYPROJECT), place);
  if (isListed) requireNoNamesake(reader.found, own);

  const asked = reader.found.filter(({ isConstraint, isOptional }) => !isConstraint && !isOptional);
  // A second, bare mention is harmless, except to pip when the first one has a hash.
  const hashed = asked.filter(({ text }) => text.includes("--hash")).map(nameOf);
  // Without an exact repeat, scripts and notebooks that have the same list share one environment.
  const named = [...hashed, ...asked.map(({ text }) => text)];
  const tools = toolsFor(manifest, hashed.length > 0).filter(({ text }) => !named.includes(text));
  const all = [...reader.found, ...tools];
  return { requirements: all.some(isPackage) ? all : [], absent: reader.absent };
}
