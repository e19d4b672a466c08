import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { type Message, msg } from "../../base/message.ts";
import { isAtOrBelow, isWithin } from "../../base/paths.ts";
import type { PytestCheck } from "../../manifest/checks.ts";
import { kindOf } from "../../manifest/kinds/table.ts";
import {
  type Check,
  checksIn,
  isProtected,
  isTestCode,
  type Manifest,
  pathOfTarget,
  SOLUTION,
} from "../../manifest/manifest.ts";
import { type Item, type Layout, overlay, walk } from "./layout.ts";

/** Whose version of each file student code gets to see. */
export interface ScratchPlan {
  common: Layout;
  /** Tests and data that exist only while their own check runs. */
  hidden: Map<Check, Layout>;
  /** On files of the student's that a check did not use. */
  notes?: Map<Check, Message[]>;
}

/** Files through which a student could control pytest or the interpreter before any test runs. */
const SETTINGS_FILE =
  /(?:^|\/)(?:conftest\.py|\.?pytest\.(?:ini|toml)|tox\.ini|setup\.cfg|pyproject\.toml)$|^(?:(?:site|user)customize|_?pytest|pluggy|unittest|gradescope_utils|[^/]*\.(?:dist|egg)-info)(?:\.pyc?$|\/|$)/;
/** What pytest collects unless told otherwise, doctests included. */
const TEST_FILE = /(?:^|\/)(?:(?:test_[^/]*|[^/]*_test)\.py|test[^/]*\.txt)$/;

const CONFTEST = /(?:^|\/)conftest\.py$/;

const trustedLayouts = new WeakMap<Manifest, Layout>();

const targetOf = (check: PytestCheck): string =>
  posix.normalize(pathOfTarget(check.target)).replace(/\/$/, "");

const pytestsIn = (manifest: Manifest): PytestCheck[] =>
  checksIn(manifest).filter((check) => "isOwn" in check);

/** The files and folders of tests that the student writes. */
export const ownTestPaths = (manifest: Manifest): string[] =>
  pytestsIn(manifest).flatMap((check) => (check.isOwn ? targetOf(check) : []));

/** Line ends may differ, as git changes them on Windows. */
function differs(students: Item | undefined, instructors: Item): boolean {
  if (students?.kind !== "file" || instructors.kind !== "file") return false;
  const [one, other] = [students, instructors].map(({ from }) =>
    readFileSync(from, "latin1").replaceAll("\r", ""),
  );
  return one !== other;
}

/** In a folder that also holds the student's work, only files named like tests count. */
function testFilesIn(layout: Layout, target: string, taskFiles: string[]): Layout {
  const isShared = target === "." || taskFiles.some((file) => isAtOrBelow(file, target));
  const belongs = (path: string): boolean =>
    isAtOrBelow(path, target) && !taskFiles.includes(path) && (!isShared || TEST_FILE.test(path));
  return new Map([...layout].filter(([path, item]) => item.kind !== "folder" && belongs(path)));
}

/** The instructor's whole repository, if that was checked out inside the student's folder. */
function checkoutOf(manifestFolder: string, folder: string): string {
  for (let path = manifestFolder; path !== folder && isWithin(folder, path); path = dirname(path)) {
    if (existsSync(join(path, ".git"))) return path;
  }
  return manifestFolder;
}

/** Throws `TooLarge`. `folder` and `keepOut` have their links resolved. */
export function planScratch(
  folder: string,
  manifest: Manifest,
  keepOut: string[],
  withSolution = false,
): ScratchPlan {
  const taskFiles = manifest.tasks.flatMap(({ file }) => file ?? []);
  const checks = checksIn(manifest);
  const pytests = pytestsIn(manifest).filter(({ isOwn }) => !isOwn);
  const ownTests = ownTestPaths(manifest);
  const versions = checks.flatMap((check) => kindOf(check).versionPaths?.(check) ?? []);
  const liesIn = (paths: string[], path: string): boolean => paths.some((each) => isAtOrBelow(path, each));
  const hiddenFiles = checks.flatMap((check) => check.hiddenFiles);
  const list = (root: string, others: string[], followFileLinks: boolean): Layout =>
    walk(root, {
      skip: new Set([
        ...[...manifest.privateFiles, ...versions].map((path) => join(root, path)),
        ...others.filter((other) => isWithin(root, other)),
      ]),
      wanted: [...taskFiles, ...manifest.protected, ...hiddenFiles, ...pytests.map(targetOf), ...ownTests],
      followFileLinks,
    });

  const common = list(folder, [checkoutOf(manifest.folder, folder), ...keepOut], false);
  if (withSolution) {
    const solved = [...list(realpathSync(join(folder, SOLUTION)), [], true)];
    overlay(
      common,
      solved.filter(([path, { kind }]) => kind === "file" && !isProtected(manifest, path)),
    );
  }
  const submitted: Layout = new Map(common);
  // As for hidden tests, a file goes with the check that names it most closely.
  const isOwnTest = (path: string): boolean =>
    ownTests.some(
      (own) =>
        isAtOrBelow(path, own) &&
        !pytests
          .map(targetOf)
          .some((other) => other !== own && isAtOrBelow(other, own) && isAtOrBelow(path, other)),
    );
  const studentsWork = [...taskFiles, ...[...common.keys()].filter(isOwnTest)];
  let trusted: Layout = new Map();
  if (manifest.folder !== folder) {
    trusted = trustedLayouts.get(manifest) ?? list(manifest.folder, [folder, ...keepOut], true);
    trustedLayouts.set(manifest, trusted);
    const isInstructors = (path: string): boolean =>
      isProtected(manifest, path) || (SETTINGS_FILE.test(path) && !taskFiles.includes(path));
    for (const path of common.keys()) if (isInstructors(path)) common.delete(path);
    overlay(
      common,
      [...trusted].filter(([path]) => isInstructors(path)),
    );
  }

  const tests = new Map<Check, Layout>();
  const notes = new Map<Check, Message[]>();
  for (const check of pytests) {
    const target = targetOf(check);
    const instructors = testFilesIn(trusted, target, studentsWork);
    const students = testFilesIn(common, target, studentsWork);
    tests.set(check, instructors.size > 0 ? instructors : students);
    const replaced = [...instructors].filter(
      ([path, item]) => isTestCode(path) && differs(submitted.get(path), item),
    );
    notes.set(
      check,
      replaced.map(([path]) => msg("note/replaced-tests", { path })),
    );
  }
  for (const check of pytests) {
    // Tests that a student added beside the instructor's would earn a share of the points.
    for (const path of testFilesIn(common, targetOf(check), studentsWork).keys()) {
      if (!tests.get(check)?.has(path) && (TEST_FILE.test(path) || path.endsWith(".py"))) common.delete(path);
    }
    if (!check.hidden) overlay(common, tests.get(check) ?? []);
  }
  withholdHiddenTests(common, tests, pytests);
  const instructors = manifest.folder === folder ? common : trusted;
  // The student's fixtures serve their own tests, and must not affect any others.
  const fixtures = [...submitted].filter(([path]) => CONFTEST.test(path) && !isProtected(manifest, path));
  for (const check of pytestsIn(manifest).filter(({ isOwn }) => isOwn && manifest.folder !== folder))
    tests.set(check, new Map(fixtures));
  for (const check of checks.filter(({ hiddenFiles }) => hiddenFiles.length > 0)) {
    const data = [...instructors].filter(
      ([path, { kind }]) => kind !== "folder" && liesIn(check.hiddenFiles, path),
    );
    tests.set(check, new Map([...(tests.get(check) ?? []), ...data]));
  }
  for (const path of common.keys()) if (liesIn(hiddenFiles, path)) common.delete(path);
  return { common, hidden: tests, notes };
}

/** A file goes with the check that names it most closely, so a visible folder may hold a hidden file. */
function withholdHiddenTests(common: Layout, tests: Map<Check, Layout>, pytests: PytestCheck[]): void {
  const visible = pytests.filter(({ hidden }) => !hidden);
  for (const check of pytests.filter(({ hidden }) => hidden)) {
    for (const path of tests.get(check)?.keys() ?? []) {
      const isAlsoVisible = visible.some(
        (other) => tests.get(other)?.has(path) && isAtOrBelow(targetOf(other), targetOf(check)),
      );
      if (!isAlsoVisible && (path === targetOf(check) || !/(?:^|\/)(?:conftest|__init__)\.py$/.test(path)))
        common.delete(path);
    }
  }
  for (const check of visible) tests.delete(check);
}
