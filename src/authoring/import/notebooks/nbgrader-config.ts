// The settings of an nbgrader course that change a grade, or what students get.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { UsageError, unlessItThrows } from "../../../base/errors.ts";
import { listed } from "../../../base/prose.ts";
import { readText } from "../../../base/text.ts";
import { quoted, shownPath } from "../../../manifest/errors.ts";
import type { Analyst } from "./analysis.ts";

export interface NbgraderCourse {
  /** Whether a file of settings was found. Without one, the defaults are only an assumption. */
  isKnown: boolean;
  /** Each of the course's own delimiters, with the usual words for it. */
  delimiters: [own: string, usual: string][];
  /** The files that nbgrader takes from the student. */
  studentFiles: string[];
  isHandedOut: (file: string) => boolean;
  /** The folder with the copy that students got. It may not exist. */
  released: string;
  header?: string;
  footer?: string;
  /** For each cell. It is infinite if the course has no limit. */
  seconds?: number;
  notes: string[];
}

const DELIMITERS = {
  "ClearSolutions.begin_solution_delimeter": "BEGIN SOLUTION",
  "ClearSolutions.end_solution_delimeter": "END SOLUTION",
  "ClearHiddenTests.begin_test_delimeter": "BEGIN HIDDEN TESTS",
  "ClearHiddenTests.end_test_delimeter": "END HIDDEN TESTS",
  "ClearMarkScheme.begin_mark_scheme_delimeter": "BEGIN MARK SCHEME",
  "ClearMarkScheme.end_mark_scheme_delimeter": "END MARK SCHEME",
  "InstantiateTests.autotest_delimiter": "AUTOTEST",
  "InstantiateTests.hashed_delimiter": "HASHED",
};
const DEFAULTS = {
  ...DELIMITERS,
  "Autograde.exclude_overwriting": {} as Record<string, string[]>,
  "CourseDirectory.ignore": [".ipynb_checkpoints", "*.pyc", "__pycache__", "feedback"],
  "CourseDirectory.include": ["*"],
  "IncludeHeaderFooter.header": "",
  "IncludeHeaderFooter.footer": "",
};
/** A setting may also be made on a base class, or under the name that older versions had. */
const OTHER_SECTIONS: Record<string, string[]> = {
  Autograde: ["AutogradeApp"],
  CourseDirectory: ["NbGrader"],
  Execute: ["ExecutePreprocessor", "NotebookClient"],
};
const BASE_SECTIONS = ["NbGraderPreprocessor", "Preprocessor"];
/** These replace nbgrader's own steps, so they may cut or grade in any way. */
const STEPS = /^(GenerateAssignment|Assign|Autograde)\w*\.\w*preprocessors$/;
const NOT_CARRIED_OVER: [RegExp, string][] = [
  [
    /^(LateSubmissionPlugin|AssignLatePenalties)\./,
    "For late work, give `grade` the flags --due and --late-penalty.",
  ],
  [/^ClearSolutions\.(code|text)_stub$/, "Starters get the usual prompt."],
  [/^Clear(Solutions|HiddenTests|MarkScheme)\.enabled$/, "Whatever is marked is cut."],
  [/\.(pre|post)_convert_hook$/, "Nothing runs before or after grading."],
];
const STEM = "nbgrader_config";
const REMEDY = "Name a copy of the file with --config, in which";

type CourseSettings = Map<string, { place: string; value?: unknown }>;

/** The course's folder is the nearest one with settings. Those of the user's own Jupyter count less. */
function findSettings(assignment: string): { root: string; paths: string[] } {
  const filesOf = (folder: string) =>
    [".py", ".json"].map((ending) => join(folder, STEM + ending)).filter((path) => existsSync(path));
  let root = assignment;
  while (filesOf(root).length === 0 && !existsSync(join(root, ".git")) && dirname(root) !== root)
    root = dirname(root);
  const own = filesOf(root);
  const paths = [...filesOf(process.env.JUPYTER_CONFIG_DIR || join(homedir(), ".jupyter")), ...own];
  return { root: own.length > 0 ? root : resolve(assignment, "../.."), paths };
}

function jsonSettings(text: string, place: string): CourseSettings {
  const entriesOf = ([section, values]: [string, object]) =>
    Object.entries(values).map(([key, value]) => [`${section}.${key}`, { place, value }] as const);
  const entries = unlessItThrows(() => Object.entries<object>(JSON.parse(text)).flatMap(entriesOf));
  if (!entries) throw new UsageError(`${place}: These settings are not valid JSON.`);
  return new Map(entries);
}

async function readSettingsFile(path: string, analyse: Analyst): Promise<CourseSettings> {
  if (!existsSync(path)) throw new UsageError(`${shownPath(path)} does not exist.`);
  const file = { text: readText(path), defaults: DEFAULTS };
  if (path.endsWith(".json")) return jsonSettings(file.text, shownPath(path));
  const read = (await analyse("settings", [file]))(file);
  if (read.error !== undefined)
    throw new UsageError(`${shownPath(path)} cannot be read, since ${read.error}.`);
  const [opaque] = read.opaque;
  if (opaque)
    throw new UsageError(
      `${shownPath(path)}:${opaque}: This line lets other code change the settings, such as which lines are hidden, and \`import\` runs none of it. ${REMEDY} those settings stand in its place.`,
    );
  return new Map(
    Object.entries(read.settings).map(([name, { line, ...known }]) => [
      name,
      { place: `${shownPath(path)}:${line}`, ...known },
    ]),
  );
}

/** Returns the value, or nothing if it is not set. `fits` says whether nbgrader would take it. */
function settingOf<T>(settings: CourseSettings, name: string, fits: (value: unknown) => boolean) {
  const [section = "", key] = name.split(".");
  const found = [section, ...(OTHER_SECTIONS[section] ?? []), ...BASE_SECTIONS]
    .map((each) => settings.get(`${each}.${key}`))
    .find(Boolean);
  if (!found || ("value" in found && fits(found.value))) return found?.value as T | undefined;
  throw new UsageError(
    "value" in found
      ? `${found.place}: ${quoted(name)} cannot be ${quoted(JSON.stringify(found.value))}. Correct that line.`
      : `${found.place}: Only running this file would give ${quoted(name)}, which changes grades or what students get. ${REMEDY} the value is written out.`,
  );
}

const isText = (value: unknown): boolean => typeof value === "string";
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isFilesByAssignment = (value: unknown): boolean =>
  typeof value === "object" && value !== null && Object.values(value).every(isTexts);

/** As Python's `fnmatch`, where `*` also matches a leading dot. */
function matchesAny(name: string, globs: string[]): boolean {
  const asPattern = (part: string) =>
    ({ "*": ".*", "?": "." })[part] ?? (part.length > 1 ? part.replace("[!", "[^") : `\\${part}`);
  return globs.some((glob) =>
    new RegExp(`^${glob.replace(/\[[^\]\\]+\]|[^\w\s]/g, asPattern)}$`, "s").test(name),
  );
}

function notesOn(settings: CourseSettings): string[] {
  return [...settings].flatMap(([name, { place, value }]) => {
    const isOwn = (step: unknown) => String(step).startsWith("nbgrader.preprocessors.");
    if (STEPS.test(name) && !(Array.isArray(value) && value.every(isOwn)))
      throw new UsageError(
        `${place}: ${quoted(name)} may cut or grade in a way of its own, which \`import\` cannot follow. If nbgrader's usual steps will do, name a copy of the file without this line with --config.`,
      );
    const instead = STEPS.test(name)
      ? "The usual steps are taken."
      : NOT_CARRIED_OVER.find(([pattern]) => pattern.test(name))?.[1];
    return instead ? `${place}: ${quoted(name)} is not carried over. ${instead}` : [];
  });
}

/** `assignment` is the folder of the notebooks. `config` takes the place of the files that would be found. */
export async function readCourse(
  assignment: string,
  analyse: Analyst,
  config?: string,
): Promise<NbgraderCourse> {
  const { root, paths: found } = findSettings(assignment);
  const paths = config ? [resolve(config)] : found;
  const settings: CourseSettings = new Map();
  for (const path of paths) for (const entry of await readSettingsFile(path, analyse)) settings.set(...entry);
  const get = <Name extends keyof typeof DEFAULTS>(name: Name, fits: (value: unknown) => boolean) =>
    settingOf<(typeof DEFAULTS)[Name]>(settings, name, fits) ?? DEFAULTS[name];
  const pathOf = (name: "header" | "footer") => {
    const path = get(`IncludeHeaderFooter.${name}`, isText);
    return path ? resolve(root, path) : undefined;
  };
  const [ignore, include] = [get("CourseDirectory.ignore", isTexts), get("CourseDirectory.include", isTexts)];
  const isLimit = (value: unknown) => value === null || typeof value === "number";
  const seconds = ["Execute.timeout_func", "Execute.timeout"]
    .map((name) => settingOf<number | null>(settings, name, isLimit))
    .find((value, index) => (index === 0 ? typeof value === "number" : value !== undefined));
  const id = basename(assignment);
  const releases = settings.get("CourseDirectory.release_directory")?.value ?? "release";
  return {
    isKnown: paths.length > 0,
    delimiters: Object.entries(DELIMITERS).flatMap(([name, usual]) => {
      const own = get(name as keyof typeof DELIMITERS, (value) => isText(value) && value !== "");
      return own === usual ? [] : [[own, usual]];
    }),
    studentFiles:
      new Map(Object.entries(get("Autograde.exclude_overwriting", isFilesByAssignment))).get(id) ?? [],
    isHandedOut: (file) =>
      !file.split("/").some((name) => matchesAny(name, ignore)) &&
      (include.length === 0 || matchesAny(basename(file), include)),
    released: resolve(root, String(releases), id),
    header: pathOf("header"),
    footer: pathOf("footer"),
    seconds: seconds === undefined || Number(seconds) > 0 ? (seconds ?? undefined) : Number.POSITIVE_INFINITY,
    notes: [
      paths.length > 0
        ? `The course's settings were read from ${listed(paths.map(shownPath))}.`
        : `No ${STEM}.py was found, so nbgrader's defaults hold. If the course has one, as for delimiters of its own, name it with --config.`,
      ...notesOn(settings),
    ],
  };
}
