import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError, unlessItThrows } from "../../base/errors.ts";
import { isWithin, portablePath } from "../../base/paths.ts";
import { readText } from "../../base/text.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import { normalised } from "../declared/declaration.ts";
import { isDeclaringFile } from "../declared/project-files.ts";
import { DeclarationReader, type ReadingPlace, type RequirementLines } from "./declaration-reader.ts";
import { type AbsentPackage, absencesIn, type Requirement } from "./requirement.ts";
import { readSetup } from "./setup-files.ts";

const LARGEST_FILE = 4 * 2 ** 20;
const MOST_FILES = 200;
const URL_START = /^[a-z][a-z\d+.-]+:\/\//i;
const OPTION = /^(?:(-[rcef])\s*|(--(?:requirement|constraint|editable|find-links))[\s=]+)(.+)$/;
const PATH_LIKE = /^(\.|file:|[a-z]:\\|[^\s@;<>=]*[\\/]|[^\s@]+\.(whl|zip|tar\.gz)\b)/i;

function withoutFileScheme(location: string): string {
  // Read as a plain path, a malformed URL is reported as one that does not exist.
  const path = location.startsWith("file:/") && unlessItThrows(() => fileURLToPath(location));
  return path || location.replace(/^file:/, "");
}

/** Flattens includes, so that the lines are both the content to hash and all that the installer reads. */
export class RequirementsReader implements RequirementLines {
  readonly found: Requirement[] = [];
  readonly absent: AbsentPackage[] = [];
  readonly manifest: Manifest;
  readonly python?: string;
  readonly #declarations: DeclarationReader = new DeclarationReader(this);
  #filesRead = 0;

  constructor(manifest: Manifest, python?: string) {
    this.manifest = manifest;
    this.python = python;
  }

  #locate(written: string, { folder, origin }: ReadingPlace): string {
    const plain = written.replace(/^(["'])(.*)\1$/, "$2");
    const path = resolve(folder, withoutFileScheme(plain).replaceAll("\\", "/"));
    if (!existsSync(path))
      throw new UsageError(`${origin}: ${written} does not exist. Add it, or ask for the package by name.`);
    const real = realpathSync(path);
    if (isWithin(this.manifest.folder, real)) return real;
    throw new UsageError(`${origin}: ${written} lies outside the exercise folder. Copy it into the folder.`);
  }

  async file(written: string, from: ReadingPlace, extras: string[] = []): Promise<void> {
    const path = this.#locate(written, from);
    const name = portablePath(this.manifest.folder, path);
    const stats = statSync(path);
    if (from.parents.includes(path)) throw new UsageError(`${from.origin}: ${name} includes itself.`);
    if (++this.#filesRead > MOST_FILES)
      throw new UsageError(`${from.origin}: the requirements include more than ${MOST_FILES} files.`);
    if (!stats.isFile() || stats.size > LARGEST_FILE)
      throw new UsageError(`${from.origin}: ${name} must be a text file of at most 4 MiB.`);
    const text = readText(path);
    const source = { ...from, origin: name, folder: dirname(path), parents: [...from.parents, path] };
    if (isDeclaringFile(name)) return this.#declarations.read(text, source, extras);
    this.absent.push(...absencesIn(text));
    const lines = text.split(/\r\n|\r|\n/).map((line) => line.replace(/(^|\s)#.*/, "").trimEnd());
    for (let index = 0; index < lines.length; index++) {
      const origin = `${name}:${index + 1}`;
      let line = lines[index] ?? "";
      while (line.endsWith("\\")) line = line.slice(0, -1) + (lines[++index] ?? "");
      await this.line(line, { ...source, origin });
    }
  }

  async line(written: string, source: ReadingPlace): Promise<void> {
    const line = written.trim();
    const { origin, isConstraint, isOptional, needsWheel } = source;
    const [, short, long, argument] = OPTION.exec(line) ?? [];
    const option = short?.[1] ?? long?.[2];
    const target = (argument ?? line).replace(/^[\w.-]+\s*@\s*(?=file:|\.)/, "");
    const isRemote = URL_START.test(target) && !target.startsWith("file:");
    if (isRemote || !(option || (PATH_LIKE.test(target) && !line.startsWith("-")))) {
      if (!line || (await this.#declarations.fromSources(line, source))) return;
      const isOwnIndex = /\.lock:\d+$/.test(origin) && line.startsWith("--extra-index-url ");
      // An editable install would point at a folder that student code cannot read.
      const text = option === "e" ? target : line;
      this.found.push({
        text,
        origin,
        isConstraint,
        isOptional: isOptional && !text.startsWith("-"),
        needsWheel,
        isOwnIndex,
      });
    } else if (option === "r" || option === "c") {
      await this.file(target, { ...source, isConstraint: isConstraint || option === "c" });
    } else if (option === "f") {
      const local = { path: this.#locate(target, source), option: "--find-links " } as const;
      this.found.push({ text: "", origin, local });
    } else {
      await this.localPackage(target, source);
    }
  }

  #isGraded(path: string): boolean {
    const { folder, tasks } = this.manifest;
    return path === folder || tasks.some(({ file }) => file && isWithin(path, join(folder, file)));
  }

  async localPackage(target: string, source: ReadingPlace): Promise<void> {
    const [, written = "", extras = "", rest = ""] =
      /^(.*?)(\[[^\]]*\])?(\s*;.*|\s+--.*)?$/s.exec(target) ?? [];
    const path = this.#locate(written, source);
    const { folder } = this.manifest;
    const named = extras.match(/[\w.-]+/g) ?? [];
    if (!this.#isGraded(path)) {
      const text = extras + rest.replace(/^\s*;/, " ;");
      if (this.found.some((each) => each.local?.path === path && each.text === text)) return;
      // It is never optional: without it, a package that needs it would get one of that name from the index.
      this.found.push({ text, origin: source.origin, local: { path, option: "", name: source.name } });
      return this.#declarations.localDependencies(path, named, source);
    }
    if (source.isDependency && source.name) {
      throw new UsageError(
        `${source.origin}: it needs ${source.name}, which holds the students' work and is never installed. Take that dependency out.`,
      );
    }
    // An installed copy of the code under test would be graded in place of the student's own.
    const project = join(path, "pyproject.toml");
    const setup = await readSetup(path, this.manifest, this.python);
    if (setup.error) throw new UsageError(posix.join(portablePath(folder, path), setup.error));
    const extraOf = (name: string): string[] | undefined =>
      Object.entries(setup.extras_require ?? {}).find(([key]) => normalised(key) === normalised(name))?.[1];
    const inProject = { ...source, folder: path, parents: [...source.parents, path] };
    if (existsSync(project) && !source.parents.includes(project))
      await this.file(
        project,
        inProject,
        named.filter((name) => !extraOf(name)),
      );
    if (source.parents.includes(path)) return;
    for (const line of [...(setup.install_requires ?? []), ...named.flatMap((name) => extraOf(name) ?? [])]) {
      // A project may read its dependencies from the very file that asks for it.
      if (!source.parents.includes(resolve(path, line.replace(/^-r\s*/, ""))))
        await this.line(line, inProject);
    }
  }
}
