import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CheckerError } from "../../base/errors.ts";
import { cacheFolder } from "../../base/locations.ts";
import { portablePath } from "../../base/paths.ts";
import { listed } from "../../base/prose.ts";
import type { Manifest } from "../../manifest/manifest.ts";
import { nameIn } from "../declared/declaration.ts";
import { pinOf } from "../declared/lock-files.ts";
import { LOCK_FILES, lockedIn, unlessUnreadable } from "../declared/project-files.ts";
import { concessionNotes } from "../install/give-way.ts";
import { installFailure } from "../install/install-failure.ts";
import { type InstallInputs, withInstallInputs } from "../install/install-files.ts";
import { obtainUv, runUv } from "../install/uv.ts";
import type { Ended } from "../program.ts";
import { choosePython } from "../python/choose-python.ts";
import { allowedMinors, asRange, minorOf, NEWEST_TESTED_MINOR } from "../python/versions.ts";
import { absenceComment, nameOf, type Requirement } from "./requirement.ts";
import { readNeeds } from "./requirements.ts";

export interface LockOptions {
  python?: string;
  /** An earlier lock, whose versions stay where they still fit. */
  keep?: string;
}

export interface Lock {
  /** A requirements file for the exercise folder; empty when the exercise needs nothing. */
  text: string;
  /** A narrower `python.version`, if the pins do not install on every Python that the manifest allows. */
  pythonRange?: string;
  /** Says so to the instructor. */
  warning?: string;
  /** What else differs from the course's files. */
  notes?: string[];
  /** The course's own locks that have other versions, each with the reason for withholding it. */
  contradicted?: [file: string, reason: string][];
}

const PIN = /^[\w.-]+==/;
const NO_SOLUTION = /No solution found/;

/** A local path or the course's own index, as a requirements file in the exercise folder writes it. */
function localLine({ local, text, isOwnIndex }: Requirement, { folder }: Manifest): string[] {
  if (isOwnIndex) return [text.replace(/(:\/\/)[^\s/]+@/, "$1")];
  return local ? [`${local.option}./${portablePath(folder, local.path)}${text}`] : [];
}

/** With these, uv resolves requirements for Python versions that need not be installed. */
type Resolving = InstallInputs & { uv: string };

/** Throws unless uv succeeds or finds that there is no solution. */
async function compile(inputs: Resolving, minor: number, flags: string[]): Promise<Ended> {
  const target = ["--python", inputs.interpreter.python, "--python-version", `3.${minor}`];
  const command = [inputs.uv, "pip", "compile", ...target, ...flags, "--no-header", "--no-annotate"];
  const ended = await runUv(command, inputs);
  if (ended.ok || NO_SOLUTION.test(ended.output)) return ended;
  throw installFailure(inputs, "uv", ended.output);
}

/** Pins for every platform, from the first of `minors` for which there are any. */
async function pinsFor(inputs: Resolving, minors: number[], keep: string[]) {
  const earlier = join(inputs.workFolder, "earlier.txt");
  let output = "";
  for (const oldest of minors) {
    // uv prefers the versions that it finds in its output file.
    writeFileSync(earlier, keep.filter((line) => PIN.test(line)).join("\n"));
    const ended = await compile(inputs, oldest, ["--universal", "--output-file", earlier]);
    output = ended.output;
    if (!ended.ok) continue;
    // A user's uv.toml can ask for index options in the output, and local packages appear as their copies.
    const lines = ended.stdout.split(/\r?\n/).filter((line) => /^\w/.test(line) && !line.includes("file://"));
    return { pins: lines.map((line) => line.replace(/\s*\\$/, "")), oldest };
  }
  throw installFailure(inputs, "uv", output);
}

/** The first of `pins`, by name, that has no wheel for this Python on this platform. */
async function lackingWheel(inputs: Resolving, pins: string[], minor: number): Promise<string | undefined> {
  const requirementsFile = join(inputs.workFolder, "pins.txt");
  writeFileSync(requirementsFile, pins.join("\n"));
  const flags = ["--no-deps", "--only-binary", ":all:"];
  const { ok, output } = await compile({ ...inputs, requirementsFile }, minor, flags);
  return ok ? undefined : (/([\w.-]+)(?:\{.*?\})?==/s.exec(output)?.[1] ?? "a package");
}

/** Leaves out packages that come as source even for this Python. They are built wherever they are installed. */
async function withWheels(inputs: Resolving, pins: string[], minor: number): Promise<string[]> {
  const lacking = await lackingWheel(inputs, pins, minor);
  if (!lacking) return pins;
  const rest = pins.filter((pin) => !pin.startsWith(`${lacking}==`));
  return rest.length < pins.length ? withWheels(inputs, rest, minor) : [];
}

/** The range that keeps the unbroken run of versions around `chosen`, and a warning that says why. */
function narrowed(
  wanted: string | undefined,
  chosen: number,
  unusable: Map<number, string>,
): Omit<Lock, "text"> {
  if (unusable.size === 0) return {};
  const below = [...unusable.keys()].filter((minor) => minor < chosen);
  const above = [...unusable.keys()].filter((minor) => minor > chosen);
  const pythonRange = [
    ...(below.length > 0 ? [`>=3.${Math.max(...below) + 1}`] : []),
    ...(wanted ? asRange(wanted).split(/\s*,\s*/) : []).filter(
      (clause) => !(below.length > 0 && /^>=\s*3(\.\d+)?$/.test(clause)),
    ),
    ...(above.length > 0 ? [`<3.${Math.min(...above)}`] : []),
  ].join(",");
  const versions = listed([...unusable.keys()].map((minor) => `3.${minor}`));
  const reasons = [...new Set(unusable.values())].join("; ");
  const warning = `The requirements cannot be installed on Python ${versions} (${reasons}), so the released manifest asks for Python ${pythonRange}.`;
  return { pythonRange, warning };
}

/** The pins of each lock that another tool keeps in the exercise folder. */
async function projectLocks({ folder }: Manifest): Promise<[file: string, pins: string[]][]> {
  const locks: [string, string[]][] = [];
  for (const file of LOCK_FILES) {
    const locked = (await unlessUnreadable(lockedIn(folder, file))) ?? [];
    const pins = locked.map((each) => pinOf({ ...each, marker: undefined }));
    locks.push([file, pins.filter((pin) => PIN.test(pin))]);
  }
  return locks;
}

/** A pin for a Python that the other lock does not cover is no contradiction, so one equal version is enough. */
function contradiction(pins: string[], theirs: string[]): string | undefined {
  const ours = pins.filter((pin) => PIN.test(pin)).map((pin) => pin.replace(/\s.*/, ""));
  const agreed = new Set(ours.filter((pin) => theirs.includes(pin)).map(nameIn));
  for (const pin of ours.filter((each) => !agreed.has(nameIn(each)))) {
    const other = theirs.find((each) => nameIn(each) === nameIn(pin));
    if (other) return `it has ${other}, and the checks run with ${pin}`;
  }
  return undefined;
}

/** Pins all that the manifest needs. Markers make the pins hold on every platform and every allowed Python. */
export async function makeLock(manifest: Manifest, options: LockOptions = {}): Promise<Lock> {
  const { requirements, absent } = await readNeeds(manifest, options.python);
  const comments = absent.map(absenceComment);
  if (requirements.length === 0) return { text: comments.map((line) => `${line}\n`).join("") };
  const wanted = manifest.python.version;
  const { interpreter } = await choosePython(manifest, options);
  const locks = await projectLocks(manifest);
  const earlier = options.keep?.split("\n") ?? [];
  const isNew = (pin: string): boolean => !earlier.some((line) => nameIn(line) === nameIn(pin));
  const keep = [...earlier, ...locks.flatMap(([, pins]) => pins.filter(isNew))];
  const chosen = minorOf(interpreter.version);
  const allowed = await allowedMinors(wanted, Math.max(chosen, NEWEST_TESTED_MINOR));

  return withInstallInputs({ interpreter, requirements }, join(cacheFolder(), "tools"), async (inputs) => {
    const uv = await obtainUv(inputs);
    if (!uv)
      throw new CheckerError("Locking the requirements needs uv, which could not be fetched. Install uv.");
    const resolving = { ...inputs, uv };
    const upToChosen = allowed.filter((minor) => minor <= chosen);
    const { pins, oldest } = await pinsFor(resolving, upToChosen, keep);
    const others = allowed.filter((minor) => minor !== chosen);
    const fromIndex = pins.filter((pin) => PIN.test(pin));
    const binaries = others.length > 0 ? await withWheels(resolving, fromIndex, chosen) : [];
    const unusable = new Map<number, string>();
    for (const minor of others) {
      const lacking = minor >= oldest && (await lackingWheel(resolving, binaries, minor));
      if (lacking) unusable.set(minor, `${lacking} has no wheel`);
      else if (minor < oldest) unusable.set(minor, `a package needs Python 3.${oldest} or later`);
    }
    const locals = requirements.flatMap((requirement) => localLine(requirement, manifest));
    const whyNot = "the index has nothing that fits";
    const leftOut = inputs.concessions.flatMap(({ line, isLeftOut }) =>
      isLeftOut ? absenceComment({ name: nameOf(line) ?? "", origin: line.origin, whyNot }) : [],
    );
    const notes = concessionNotes(inputs.concessions);
    const contradicted = locks.flatMap(([file, theirs]): [string, string][] => {
      const reason = contradiction(pins, theirs);
      return reason ? [[file, reason]] : [];
    });
    return {
      text: [...locals, ...pins, ...comments, ...leftOut, ""].join("\n"),
      ...narrowed(wanted, chosen, unusable),
      ...(notes.length > 0 && { notes }),
      ...(contradicted.length > 0 && { contradicted }),
    };
  });
}
