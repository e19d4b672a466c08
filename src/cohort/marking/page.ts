import { browserScript } from "../../base/browser-script.ts";
import { digestOf } from "../../base/stored.ts";
import { abridge } from "../../report/document/abridge.ts";
import { problemBlocks, titleOf } from "../../report/document/failure.ts";
import { writeHtml } from "../../report/html/blocks.ts";
import { escapeHtml, proseHtml } from "../../report/html/escape.ts";
import { htmlPage } from "../../report/html/page.ts";
import { visible } from "../../report/printable.ts";
import { type FailedCheck, failuresOf } from "../../report/problems.ts";
import type { Grade } from "../final-grade.ts";
import { ownNamesOf } from "../group-marks.ts";
import type { Answer, Question, Run, TaskCode } from "../records.ts";
import { BLANK_ROW, markFromFile, withOwnColumnsRead } from "./marks.browser.js";
import type { MarkRow, MarkTarget, PageAnswer, PageData, PageQuestion } from "./page-data.js";
import { MARKING_LAYOUT, TITLE_PLACE } from "./page-layout.ts";
import { codeHtml, markdownHtml, partsHtml } from "./render.ts";
import { MARKING_STYLES } from "./styles.ts";
import { markTargetsOf } from "./targets.ts";

const CONTENT = "<!--content-->";
const MODULES = "marks csv places shelf store question view dialogs desk letters files marking";
/** The page holds the failures of a whole class. */
const FAILURE_BOUNDS = { tests: 5, rows: 20, characters: 1000 };

const script = (): string =>
  browserScript(
    "report/html/searchable.browser.js",
    ...MODULES.split(" ").map((name) => `cohort/marking/${name}.browser.js` as const),
  );

function guideHtml({ guide, prompt, solution }: Question): string {
  const fold = (title: string, html?: string, state = ""): string =>
    html ? `<details ${state}><summary>${title}</summary>${html}</details>` : "";
  return [
    fold("Guide", guide && `<div class="prose guide">${markdownHtml(guide)}</div>`, "open"),
    fold("Question", prompt && partsHtml(prompt), "open"),
    fold("Your solution", solution && partsHtml(solution)),
  ].join("");
}

function failuresHtml(failures: FailedCheck[]): string {
  const cards = failures.slice(0, FAILURE_BOUNDS.tests).map((failure) => ({
    kind: "card" as const,
    line: titleOf([failure]),
    blocks: problemBlocks([failure]),
  }));
  return writeHtml(abridge(cards, FAILURE_BOUNDS));
}

const firstWords = (text = ""): string =>
  visible(text.slice(0, 200).replace(/^(.{60}).+/su, "$1…")).replace(/\s+/g, " ");

function startOf({ parts, isBlank }: Answer): string {
  const texts = parts.flatMap((part) => ("text" in part && part.kind !== "note" ? part.text : []));
  return isBlank ? "No answer" : firstWords(texts[0]);
}

/** Results of release 1.1.0 hold only the marks that came of the rows. */
function markRowsOf({ markRows, marks = [] }: Run, targets: MarkTarget[]): MarkRow[] {
  return (
    markRows ??
    marks.map(({ student, task, position, points = "", comment = "", answer = "", others }) => {
      const { check = "" } = targets.find((each) => each.task === task && each.position === position) ?? {};
      const row = { ...BLANK_ROW, student, task, check, points: `${points}`, comment, answer, others };
      return markFromFile(withOwnColumnsRead(row));
    })
  );
}

function classOf(run: Run): Pick<PageData, "students" | "groups"> {
  const enrolled = new Map(run.enrolled?.map((enrolment) => [enrolment.student, enrolment]));
  const all = run.roster.map((student) => enrolled.get(student) ?? { student });
  const groups = [...new Set(all.flatMap(({ group }) => group || []))];
  return {
    students: all.map((each) => ({
      id: each.student,
      name: each.name,
      aliases: ownNamesOf(each, run).slice(1),
      group: each.group && `group ${each.group}`,
    })),
    groups: groups.map((group) => ({
      id: `group ${group}`,
      aliases: [group, ...all.flatMap((each) => (each.group === group && each.submission) || [])],
    })),
  };
}

/** Collects the page's data, and the templates that it names. A template costs nothing until it is shown. */
class PageContent {
  readonly #run: Run;
  readonly #targets: MarkTarget[];
  readonly #questions: PageQuestion[] = [];
  /** For each manual check in the manifest's order, and then for each file. */
  readonly #answers: PageAnswer[][];
  readonly #files: string[];
  readonly #manualCount: number;
  /** For each task, those of its automatic checks. */
  readonly #failures: NonNullable<PageQuestion["failures"]>[][];
  readonly #written = new Set<string>();
  #pending: string[] = [];

  constructor(run: Run) {
    this.#run = run;
    this.#targets = run.tasks.flatMap(markTargetsOf);
    this.#files = [...new Set(run.tasks.map(({ file = "" }) => file))];
    for (const { id, title = id, manual = [] } of run.tasks)
      for (const check of manual)
        this.#questions.push({
          ...this.#heading(id, title, check),
          answers: this.#questions.length,
          guide: this.#template(guideHtml(check)),
          rubric: check.rubric ?? [],
        });
    this.#manualCount = this.#questions.length;
    this.#answers = [...this.#questions, ...this.#files].map(() => []);
    this.#failures = run.tasks.map(({ id, title = id, file = "", checks = [] }) =>
      checks.map((check) => {
        const failures: PageQuestion["failures"] = [];
        const answers = this.#manualCount + this.#files.indexOf(file);
        this.#questions.push({ ...this.#heading(id, title, check), answers, failures });
        return failures;
      }),
    );
  }

  #heading(task: string, title: string, { name, position, points }: Question): Omit<PageQuestion, "answers"> {
    const { check = "" } =
      this.#targets.find((each) => each.task === task && each.position === position) ?? {};
    return { task, check, title: name === title ? title : `${title}: ${name}`, points };
  }

  /** The id of a template with this content. An answer without a digest gets one of its own. */
  #template(html: string, digest: string | number = ""): string {
    const id = `t${digestOf([digest, html]).slice(0, 12)}`;
    if (!this.#written.has(id)) this.#pending.push(`<template id="${escapeHtml(id)}">${html}</template>\n`);
    this.#written.add(id);
    return id;
  }

  #codeAnswer(student: string, code?: TaskCode): PageAnswer {
    const template = this.#template(codeHtml(code), code?.digest ?? this.#written.size);
    const start = firstWords(code?.sources[0]?.text);
    return { student, template, digest: code?.digest ?? "", start, isBlank: !start || undefined };
  }

  add({ student, shown = {} }: Grade): void {
    const { answers = [], code, report, unredacted = report } = shown;
    for (const [index, answer] of answers.entries()) {
      const { digest = "", parts, isBlank } = answer;
      const template = this.#template(partsHtml(parts), digest || this.#written.size);
      this.#answers[index]?.push({ student, template, digest, start: startOf(answer), isBlank });
    }
    if (!unredacted) return;
    const codeIn = (file: string) => code?.find((each) => each.file === file);
    for (const [index, file] of this.#files.entries())
      this.#answers[this.#manualCount + index]?.push(this.#codeAnswer(student, codeIn(file)));
    for (const [at, task] of unredacted.tasks.entries())
      for (const [index, check] of task.checks.entries()) {
        const failures = failuresOf(task, check);
        if (failures.length === 0) continue;
        const [template, place] = [this.#template(failuresHtml(failures)), failures[0]?.feedback?.place];
        this.#failures[at]?.[index]?.push([student, { template, score: check.score, place }]);
      }
  }

  /** The templates that were added since the last call. */
  takeTemplates(): string {
    const html = this.#pending.join("");
    this.#pending = [];
    return html;
  }

  get data(): PageData {
    const { title = "", tasks } = this.#run;
    const data = {
      title,
      ...classOf(this.#run),
      tasks: tasks.map((task) => ({ id: task.id, aliases: task.title ? [task.title] : [] })),
      targets: this.#targets,
      questions: this.#questions,
      answers: this.#answers,
      marks: markRowsOf(this.#run, this.#targets),
    };
    return { ...data, stamp: digestOf(data) };
  }
}

/** The page for marking by hand, piece by piece. */
export function* markingPage(run: Run, grades: Iterable<Grade>): Generator<string> {
  const body = MARKING_LAYOUT.replace(TITLE_PLACE, () => proseHtml(run.title ?? "Marking")) + CONTENT;
  const title = run.title ? `Marking · ${run.title}` : "Marking";
  const page = htmlPage({ title, body, styles: MARKING_STYLES, script: script(), framesItself: true });
  const [start = "", end = ""] = page.split(CONTENT);
  const content = new PageContent(run);
  yield start + content.takeTemplates();
  for (const grade of grades) {
    content.add(grade);
    yield content.takeTemplates();
  }
  const json = JSON.stringify(content.data).replaceAll("<", "\\u003c");
  yield `<script type="application/json" id="data">${json}</script>${end}`;
}
