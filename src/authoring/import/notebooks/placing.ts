// Decides whose each file beside the notebooks is: by the flags and settings, by the code, or by grading it.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { isAtOrBelow } from "../../../base/paths.ts";
import { listed, listedUpTo } from "../../../base/prose.ts";
import { decodeText } from "../../../base/text.ts";
import { quoted } from "../../../manifest/errors.ts";
import { SOLUTION } from "../../../manifest/manifest.ts";
import { formatPoints } from "../../../report/score.ts";
import { cutAnswers, hasSolution } from "../../master/cut.ts";
import { codeCells, linesOf, nbgraderOf, tagsOf } from "../../notebook-file.ts";
import type { Tried } from "../../trial.ts";
import { type Owner, unclearOwners } from "../owners.ts";
import { passesOf, type Rehearsal, scoreOf } from "../rehearsal.ts";
import { automaticChecks, codeOfCheck, type NotebookDraft } from "./draft.ts";
import { exerciseFiles, type FileRole, type ImportedAssignment, isMasterDraft } from "./exercise-layout.ts";
import { withoutMarkers } from "./markers.ts";
import type { ModuleUse } from "./module-facts.ts";
import { waitsForAnswer } from "./otter-cells.ts";
import { configured, type FilesSetting, isNamed } from "./support-files.ts";

const hasAnswerCells = ({ notebook }: NotebookDraft): boolean =>
  codeCells(notebook).some(
    (cell) =>
      nbgraderOf(cell).solution ||
      hasSolution(linesOf(cell), "code cell") ||
      waitsForAnswer(cell) ||
      tagsOf(cell).some((tag) => /^otter_(answer|assign_solution)_cell$/.test(String(tag))),
  );

const passesAll = (tried?: Tried): boolean => tried !== undefined && passesOf(tried).every(Boolean);

export class Placing {
  readonly places: Map<string, FileRole>;
  readonly #assignment: ImportedAssignment;
  readonly #drafts: NotebookDraft[];
  readonly #uses: Map<string, ModuleUse>;
  readonly #rehearsal: Rehearsal;
  readonly #doubts = new Map<string, string>();

  constructor(assignment: ImportedAssignment, uses: Map<string, ModuleUse>, rehearsal: Rehearsal) {
    this.#assignment = assignment;
    this.#drafts = [...assignment.drafts.values()];
    this.#uses = uses;
    this.#rehearsal = rehearsal;
    this.places = new Map([...assignment.support.keys()].map((file) => [file, "given"]));
  }

  /** Whether students write in a file other than the notebooks. */
  get hasStudentFiles(): boolean {
    return [...this.places.values()].some((place) => place === "starter" || place === "solved");
  }

  /** Grades the exercise as it is placed so far, or with one file `changed`. Without a text, that file is absent. */
  #grade(version: "starter" | "solution", changed?: { file: string; text?: string }) {
    const places = new Map(this.places);
    if (changed && changed.text === undefined) places.delete(changed.file);
    const files = exerciseFiles(this.#assignment, places, []);
    if (changed?.text !== undefined) files[changed.file] = changed.text;
    return this.#rehearsal.grade(files, version);
  }

  #gradeHollow(version: "starter" | "solution", file: string) {
    return this.#grade(version, { file, text: this.#uses.get(file)?.hollow ?? "" });
  }

  /** The points that the starter earns only because the file has code in it. */
  async #earnedBy(file: string): Promise<number | undefined> {
    const starter = await this.#grade("starter");
    if (!starter || scoreOf(starter) === 0) return starter && 0;
    const hollow = await this.#gradeHollow("starter", file);
    return hollow && scoreOf(starter) - scoreOf(hollow);
  }

  #isListed(file: string, ...keys: FilesSetting[]): boolean {
    return configured(this.#drafts, ...keys).some((path) => isAtOrBelow(file, path));
  }

  /** Whether the grader would have put the instructor's copy over the student's. */
  #wasOverwritten(file: string): boolean {
    return Boolean(this.#assignment.course?.isKnown) || this.#isListed(file, "files", "autograder_files");
  }

  /** nbgrader handed out the source's copy, so that is the starter unless it earns points. */
  async #holdsAnswers(file: string): Promise<boolean> {
    if (this.#isListed(file, "student_files") && !this.#isListed(file, "files")) return true;
    if (this.#uses.get(file)?.isMostlyStubs || this.#assignment.support.get(file)?.length === 0) return false;
    if (!this.#assignment.course?.studentFiles.includes(file)) return true;
    const version = (await this.#grade("solution")) ? "solution" : "starter";
    const [whole, hollow] = [await this.#grade(version), await this.#gradeHollow(version, file)];
    return whole !== undefined && hollow !== undefined && scoreOf(whole) > scoreOf(hollow);
  }

  /** `reason` is a clause. */
  async #giveToStudents(file: string, reason: string): Promise<void> {
    const { course, support, starters, notes } = this.#assignment;
    const released = course && join(course.released, file);
    const handedOut = released && existsSync(released) ? readFileSync(released) : undefined;
    if (handedOut && !support.get(file)?.equals(handedOut)) starters.set(file, handedOut);
    const isSolved = starters.has(file) || (await this.#holdsAnswers(file));
    this.places.set(file, isSolved ? "solved" : "starter");
    const next = starters.has(file)
      ? "Its starter is the copy that was released."
      : isSolved
        ? `Your copy may hold answers, so it is in ${SOLUTION}/, and students do not get it. To give them a starter, mark the answers in it, or put one beside exercise.yml.`
        : `Your copy is their starter. Put a solved one in ${SOLUTION}/.`;
    notes.push(`Students write ${quoted(file)}, since ${reason}. They hand it in with the notebook. ${next}`);
  }

  /** A helper may keep the markers of an earlier exercise. If it were cut, it would break every student's notebook. */
  #placeMarked(file: string, flag?: Owner): void {
    const { support, notes } = this.#assignment;
    const use = this.#uses.get(file);
    if (flag === "instructor") {
      const lines = decodeText(support.get(file) ?? Buffer.of()).text.split("\n");
      if (use) support.set(file, Buffer.from(withoutMarkers(lines).join("\n")));
      return;
    }
    this.places.set(file, "solved");
    if (flag || this.#settingFor(file) || !use?.isUsed) return;
    const isStudentsCopy = !this.#drafts.some(isMasterDraft) && this.#drafts.some(hasAnswerCells);
    if (isStudentsCopy && use.testedAloneBy.length === 0)
      this.#doubts.set(file, "it has marked answers, but lies beside a notebook as students got it");
    notes.push(
      `Students write ${quoted(file)}, since it has marked answers. If it is yours, import again with --protect.`,
    );
  }

  /** The clause that says which setting gives the file to students, if one does. */
  #settingFor(file: string): string | undefined {
    if (this.#assignment.course?.studentFiles.includes(file)) return "`exclude_overwriting` names it";
    if (this.#isListed(file, "student_files")) return "`student_files` names it";
    const isHandedIn = this.#isListed(file, "submitted_files") && !this.#wasOverwritten(file);
    return isHandedIn ? "it is among the files that they submit" : undefined;
  }

  /** A solution that passes with the stubs in place shows that nobody has to write them. */
  async #placeByStubs(file: string, { neededStubs }: ModuleUse): Promise<void> {
    if (neededStubs.length === 0 || passesAll(await this.#grade("solution"))) return;
    await this.#giveToStudents(file, `it leaves ${listedUpTo(neededStubs.map(quoted), 3)} empty`);
  }

  /** Whether the notebook's answers, and not the module, decide the checks that name only the module. */
  async #onlyHelpsChecks(file: string, positions: number[]): Promise<boolean> {
    const starterCode = this.#drafts.flatMap(({ notebook }) =>
      codeCells(notebook).flatMap((cell) => cutAnswers(linesOf(cell), "code cell")),
    );
    if (!isNamed(starterCode.join("\n"), file)) return false;
    const [solution, starter] = [await this.#grade("solution"), await this.#grade("starter")];
    return Boolean(
      solution && starter && positions.every((at) => passesOf(solution)[at] && !passesOf(starter)[at]),
    );
  }

  async #placeByPoints(file: string, { testedAloneBy }: ModuleUse, hasOtherWork: boolean): Promise<void> {
    const [starter, earned] = [await this.#grade("starter"), await this.#earnedBy(file)];
    const earnsMost = starter && earned && earned > starter.unredacted.maxScore / 2;
    const earns = `with your copy, an untouched notebook earns ${formatPoints(earned ?? 0)} more than with an empty one`;
    if (earnsMost && testedAloneBy.length > 0)
      await this.#giveToStudents(file, `the tests call it, and ${earns}`);
    else if (earnsMost || (earned && !hasOtherWork)) this.#doubts.set(file, earns);
    else if (!hasOtherWork && !(starter && scoreOf(starter) > 0))
      this.#doubts.set(file, "the notebook uses it, and has no place for answers");
    else if (
      testedAloneBy.length > 0 &&
      !this.#wasOverwritten(file) &&
      !(await this.#onlyHelpsChecks(file, testedAloneBy))
    )
      this.#doubts.set(
        file,
        "some tests call it and nothing of the notebook, which has places for answers too",
      );
  }

  /** That the tests call a solved module does not show who writes it: it may be a harness around the real work. */
  async #doubtImportsOf(tested: string, undecided: string[]): Promise<void> {
    if (this.places.get(tested) !== "solved" || this.#assignment.starters.has(tested)) return;
    for (const file of this.#uses.get(tested)?.buildsOn ?? []) {
      if (!undecided.includes(file) || this.#wasOverwritten(file)) continue;
      const [whole, hollow] = [await this.#grade("solution"), await this.#gradeHollow("solution", file)];
      if (whole && hollow && scoreOf(whole) > 0 && scoreOf(hollow) >= scoreOf(whole)) continue;
      this.#doubts.set(
        file,
        `it is finished, and the tests reach it through ${quoted(tested)}, which may only be their harness (if so, also add --protect ${tested})`,
      );
    }
  }

  /** A run of the solution may have left the file that a check reads, which would then pass for everyone. */
  async #leaveOutResults(candidates: string[]): Promise<void> {
    const codes = automaticChecks(this.#drafts).map(codeOfCheck);
    const isReadBy = (file: string, code: string) => code.includes(posix.basename(file));
    for (const file of candidates.filter((each) => codes.some((code) => isReadBy(each, code)))) {
      const starter = await this.#grade("starter");
      if (!starter || !passesOf(starter).some((passes, at) => passes && isReadBy(file, codes[at] ?? "")))
        continue;
      const without = await this.#grade("starter", { file });
      const solved = await this.#grade("solution", { file });
      if (!without || scoreOf(without) >= scoreOf(starter) || !passesAll(solved)) continue;
      this.places.delete(file);
      this.#assignment.notes.push(
        `${quoted(file)} is not copied: the solution writes it, and with it the starter would earn points.`,
      );
    }
  }

  /** `flagged` holds the owners that the command line gives. Throws if an owner stays unclear. */
  async decide(flagged: Map<string, Owner>, masters: string[]): Promise<void> {
    for (const file of masters) this.#placeMarked(file, flagged.get(file));
    const given = () => [...this.places].flatMap(([file, place]) => (place === "given" ? file : []));
    const undecided = () => given().filter((file) => !flagged.has(file));
    const usedModules = () =>
      [...this.#uses].filter(([file, { isUsed }]) => isUsed && undecided().includes(file));
    for (const file of given().filter((each) => flagged.get(each) !== "instructor")) {
      const reason = flagged.has(file) ? "--student-file names it" : this.#settingFor(file);
      if (reason) await this.#giveToStudents(file, reason);
    }
    for (const [file, use] of usedModules()) await this.#placeByStubs(file, use);
    for (const [file, { redefined }] of this.#drafts.some(isMasterDraft) ? [] : usedModules()) {
      if (redefined.length === 0 || this.#wasOverwritten(file)) continue;
      const names = listedUpTo(redefined.map(quoted), 3);
      throw unclearOwners(
        new Map([[file, `the tests call ${names}, which both it and the notebook define`]]),
      );
    }
    const hasWork = () => this.hasStudentFiles || this.#drafts.some(hasAnswerCells);
    const unplaced = undecided();
    const onlyWork = hasWork() ? [] : usedModules().filter(([, use]) => use.testedAloneBy.length > 0);
    for (const [file] of onlyWork)
      await this.#giveToStudents(file, "the tests call it, and the notebook has no place for answers");
    const hasPoints = automaticChecks(this.#drafts).some(({ points }) => points !== 0);
    for (const [file, use] of hasPoints ? usedModules() : []) await this.#placeByPoints(file, use, hasWork());
    for (const file of unplaced) await this.#doubtImportsOf(file, undecided());
    if (this.#doubts.size > 0) throw unclearOwners(this.#doubts);
    const kept = usedModules().map(([file]) => quoted(file));
    if (kept.length > 0)
      this.#assignment.notes.push(
        `Your copy of ${listed(kept)} takes the place of each student's. If students are to write in it, import again with --student-file.`,
      );
    await this.#leaveOutResults(undecided().filter((file) => !this.#uses.has(file)));
  }
}
