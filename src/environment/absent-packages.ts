// A package that the course declared and that is not installed must not cost a student points.
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { CheckerError } from "../base/errors.ts";
import { portablePath } from "../base/paths.ts";
import type { Manifest } from "../manifest/manifest.ts";
import { indexNameOf } from "./declared/conda-names.ts";
import { nameIn, normalised } from "./declared/declaration.ts";
import { DECLARING_FILES, declarationIn, unlessUnreadable } from "./declared/project-files.ts";
import type { Environment } from "./environment.ts";
import { DISTRIBUTIONS } from "./requirements/distributions.ts";
import type { AbsentPackage } from "./requirements/requirement.ts";
import { readNeeds } from "./requirements/requirements.ts";

/** The exercise's folder, the tasks' folders in it, and the folders above it in the same repository. */
function projectFolders({ folder, tasks }: Manifest): Set<string> {
  const upTo = (path: string, isTop: (path: string) => boolean): string[] | undefined => {
    if (isTop(path)) return [path];
    const above = dirname(path) === path ? undefined : upTo(dirname(path), isTop);
    return above && [path, ...above];
  };
  const inside = tasks.flatMap(
    ({ file }) => (file && upTo(dirname(join(folder, file)), (path) => path === folder)) || [],
  );
  return new Set([folder, ...inside, ...(upTo(folder, (path) => existsSync(join(path, ".git"))) ?? [])]);
}

/** Every package that the course declares, with why it would be absent. */
async function declaredPackages(manifest: Manifest, environment: Environment): Promise<AbsentPackage[]> {
  const { requirements = [], absent = [] } =
    (await unlessUnreadable(readNeeds(manifest, environment.python))) ?? {};
  const whyNot =
    environment.installer === "none"
      ? "installing is turned off"
      : `it could not be installed for Python ${environment.version} here`;
  const asked = requirements.flatMap(({ text, origin, local, isConstraint }) => {
    const name = local ? nameIn(local.name ?? basename(local.path)) : nameIn(text);
    return name && !isConstraint ? { name, origin, whyNot } : [];
  });
  const unread: AbsentPackage[] = [];
  // A manifest that lists the requirements may well leave a package out on purpose.
  for (const folder of manifest.python.isListed ? [] : projectFolders(manifest)) {
    for (const file of DECLARING_FILES) {
      const { packages = [], development = [] } = (await unlessUnreadable(declarationIn(folder, file))) ?? {};
      const origin = portablePath(manifest.folder, join(folder, file));
      for (const { line } of [...packages, ...development])
        unread.push({
          name: nameIn(line) ?? "",
          origin,
          whyNot: "the requirements are not taken from that file",
        });
    }
  }
  return [...asked, ...absent, ...unread];
}

/** What is left of a name without the parts in which a module's and its distribution's often differ. */
const stemOf = (name: string): string =>
  normalised(name)
    .replace(/^(python-|py-?)|(-(python|py|binary|headless|base|core|cpu|ce)|\d)+$/g, "")
    .replaceAll("-", "");

/** Throws if one of these modules, which were not found, belongs to a package that the course declares. */
export async function requireDeclaredModules(
  modules: string[],
  manifest: Manifest,
  environment: Environment,
): Promise<void> {
  const absent = (await declaredPackages(manifest, environment)).filter(
    ({ name }) => name && !Object.hasOwn(environment.packages, name),
  );
  for (const module of modules) {
    const distribution = normalised(DISTRIBUTIONS.get(module) ?? module);
    const stems = [module, distribution].map(stemOf);
    const mayBeInAnaconda = indexNameOf(distribution) && !Object.hasOwn(environment.packages, distribution);
    const found =
      absent.find(({ name }) => stems.includes(stemOf(name))) ??
      absent.find(({ name }) => name === "anaconda" && mayBeInAnaconda);
    if (!found) continue;
    throw new CheckerError(
      `The code imports ${module}. The exercise declares ${found.name} (${found.origin}), but it is not installed: ${found.whyNot}.\n` +
        "This is a fault in the set-up, not in the submitted work. List what the checks need under python.requirements " +
        "in the manifest, or use a Python that has it, with --python and --no-install.",
    );
  }
}
