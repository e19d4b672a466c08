import { existsSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { portablePath } from "../../base/paths.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import {
  type Declaration,
  type DeclaredPackage,
  nameIn,
  type PackageSource,
  withMarkers,
} from "../declared/declaration.ts";
import {
  declarationIn,
  LOCK_FILES,
  lockedIn,
  PYPROJECT,
  parseDeclaration,
  unlessUnreadable,
} from "../declared/project-files.ts";
import type { AbsentPackage, Requirement } from "./requirement.ts";
import { readSetup } from "./setup-files.ts";

/** By normalised name, with the folder at which their paths start. */
type KnownSources = Map<string, { folder: string; sources: PackageSource[] }>;

export interface ReadingPlace
  extends Pick<Requirement, "origin" | "isConstraint" | "isOptional" | "needsWheel"> {
  folder: string;
  parents: string[];
  known: KnownSources;
  /** The package that a path stands for. */
  name?: string;
  /** Whether a package that is installed asks for it. */
  isDependency?: boolean;
}

/** What takes the lines that a declaration gives. */
export interface RequirementLines {
  readonly manifest: Manifest;
  readonly python?: string;
  readonly found: Requirement[];
  readonly absent: AbsentPackage[];
  line(written: string, place: ReadingPlace): Promise<void>;
  localPackage(target: string, place: ReadingPlace): Promise<void>;
}

export const withSources = (
  known: KnownSources,
  folder: string,
  added: Declaration["sources"] = new Map(),
): KnownSources =>
  new Map([...known, ...[...added].map(([name, sources]) => [name, { folder, sources }] as const)]);

const NAMED = /^[\w.-]+\s*(\[[^\]]*\])?[^;@]*(?:;(.*?))?(?:\s+--.*)?$/s;

/** Turns what a project declares, with its lock and its sources, into requirement lines. */
export class DeclarationReader {
  readonly #lines: RequirementLines;

  constructor(lines: RequirementLines) {
    this.#lines = lines;
  }

  async read(text: string, from: ReadingPlace, extras: string[]): Promise<void> {
    const { origin: file, folder } = from;
    const declared = await parseDeclaration(text, file, extras);
    if (declared.isDynamic) {
      throw new UsageError(
        `${file}: only the project's build tool can read its dependencies. ` +
          "List them under project.dependencies, or under python.requirements in the manifest.",
      );
    }
    let known = withSources(from.known, folder, declared.sources);
    if (file === PYPROJECT) known = await this.#lockedVersions(known);
    const place = { ...from, known };
    for (const index of declared.indexes ?? []) this.#ownIndex(index, place);
    for (const links of declared.findLinks ?? []) await this.#lines.line(`--find-links ${links}`, place);
    for (const text of declared.constraints ?? [])
      this.#lines.found.push({ text, origin: file, isConstraint: true });
    // As with `pip install`, a project that another file asks for comes without its groups.
    const development = from.parents.length === 1 ? (declared.development ?? []) : [];
    for (const each of [...declared.packages, ...development]) {
      const ownExtras =
        declared.name && nameIn(each.line) === declared.name && /\[(.*?)\]/.exec(each.line)?.[1];
      const lines =
        ownExtras && !each.whyNot ? await this.#linesOfExtras(text, file, ownExtras) : [each.line];
      for (const line of lines) await this.#declaredPackage({ ...each, line }, place);
    }
  }

  /** A project asks for its own extras by its own name, which on an index is somebody else's. */
  async #linesOfExtras(text: string, file: string, written: string): Promise<string[]> {
    const extras = new Set(written.match(/[\w.-]+/g));
    for (let count = -1; ; ) {
      const { name, packages } = await parseDeclaration(text, file, [...extras]);
      const lines = packages.map(({ line }) => line);
      if (count === extras.size) return lines.filter((line) => nameIn(line) !== name);
      count = extras.size;
      for (const line of lines.filter((each) => nameIn(each) === name))
        for (const extra of NAMED.exec(line)?.[1]?.match(/[\w.-]+/g) ?? []) extras.add(extra);
    }
  }

  async #declaredPackage(
    { line, lineNumber, whyNot, isUnasked, ...flags }: DeclaredPackage,
    place: ReadingPlace,
  ): Promise<void> {
    const origin = lineNumber ? `${place.origin}:${lineNumber}` : place.origin;
    const name = nameIn(line) ?? line;
    const { found, absent } = this.#lines;
    if (whyNot) {
      absent.push({ name, origin, whyNot, isUnasked });
      return;
    }
    const before = found.length;
    await this.#lines.line(line, { ...place, ...flags, origin }).catch((error) => {
      if (!flags.isOptional || !(error instanceof UsageError)) throw error;
      found.length = before;
      const reason = error.message.replace(`${origin}: `, "").replace(/\.( .*|$)/s, "");
      absent.push({ name, origin, whyNot: reason });
    });
  }

  /** Holds each package to its version in the project's lock. Returns the sources with the lock's commits. */
  async #lockedVersions(known: KnownSources): Promise<KnownSources> {
    const { folder } = this.#lines.manifest;
    const origin = LOCK_FILES.find((file) => existsSync(join(folder, file)));
    if (!origin) return known;
    const locked = await lockedIn(folder, origin);
    const { lockedSources, pinOf } = await import("../declared/lock-files.ts");
    for (const each of locked) {
      if (each.version && (!each.source || each.source.kind === "index"))
        this.#lines.found.push({ text: pinOf(each), origin, isConstraint: true, isOptional: true });
    }
    const repositoryOf = ({ location }: PackageSource) => /^git\+\w+:\/\/[^/]*[^@#]*/.exec(location)?.[0];
    const fromLock = [...lockedSources(locked)].filter(([name, sources]) => {
      const [written, ...others] = known.get(name)?.sources ?? [];
      if (!written) return sources.every(({ location }) => location !== ".");
      return (
        others.length === 0 &&
        sources.every((each) => repositoryOf(each) && repositoryOf(each) === repositoryOf(written))
      );
    });
    return withSources(known, folder, new Map(fromLock));
  }

  #ownIndex(url: string, { origin }: ReadingPlace): void {
    if (!/^https?:\/\/\S+$/.test(url))
      throw new UsageError(
        `${origin}: the index ${url} is not on a server. Give each of its packages a source with a path.`,
      );
    const text = `--extra-index-url ${url}`;
    if (!this.#lines.found.some((each) => each.text === text))
      this.#lines.found.push({ text, origin, isOwnIndex: true });
  }

  /** Takes a package from where the project says that it is. Returns whether no index is to be asked for it. */
  async fromSources(line: string, place: ReadingPlace): Promise<boolean> {
    const [name = "", parts] = [nameIn(line), NAMED.exec(line)];
    const { folder, sources = [] } = place.known.get(name) ?? {};
    if (!folder || !parts || place.isConstraint) return false;
    const [, extras = "", marker] = parts;
    for (const { kind, location, marker: where } of sources) {
      const rest = withMarkers(extras, marker?.trim(), where === marker?.trim() ? undefined : where);
      if (kind === "index") this.#ownIndex(location, place);
      else if (kind === "url")
        this.#lines.found.push({
          text: `${name}${extras} @ ${location}${rest.slice(extras.length)}`,
          origin: place.origin,
        });
      else if (kind === "path") await this.#lines.localPackage(location + rest, { ...place, folder, name });
      else {
        const { workspaceMember } = await import("../declared/workspace-members.ts");
        const top = this.#lines.manifest.folder;
        const member = await workspaceMember(top, name, place.origin);
        await this.#lines.localPackage(member + rest, { ...place, folder: top, name });
      }
    }
    return sources.some(
      ({ kind, marker: where }) => kind !== "index" && (!where || where === marker?.trim()),
    );
  }

  /** An installer would look on the index for what a local package needs, even if the course has that too. */
  async localDependencies(path: string, extras: string[], from: ReadingPlace): Promise<void> {
    const { manifest, python } = this.#lines;
    const { folder } = manifest;
    const file = posix.join(portablePath(folder, path), PYPROJECT);
    const project =
      (await unlessUnreadable(declarationIn(folder, file, extras))) ?? (await declarationIn(folder, file));
    const known = withSources(from.known, path, project?.sources);
    if (known.size === 0) return;
    const { install_requires: older = [] } = statSync(path).isDirectory()
      ? await readSetup(path, manifest, python)
      : {};
    const place = { origin: file, folder: path, parents: from.parents, known, isDependency: true };
    for (const line of [...(project?.packages.map((each) => each.line) ?? []), ...older])
      await this.fromSources(line, place);
  }
}
