import { browserScript } from "../../base/browser-script.ts";
import { present } from "../../report/document/document.ts";
import { marksSection } from "../../report/document/marks.ts";
import { writeHtml } from "../../report/html/blocks.ts";
import { escapeHtml, proseHtml } from "../../report/html/escape.ts";
import { htmlPage } from "../../report/html/page.ts";
import { reportFragment } from "../../report/html.ts";
import type { Report } from "../../report/report-schema.ts";
import {
  checksOf,
  followThroughPointsOf,
  formatPoints,
  formatScore,
  reachesMaximum,
} from "../../report/score.ts";
import { type Grade, hasDueDates } from "../final-grade.ts";
import { MARKING_FILE } from "../output-files.ts";
import type { Run } from "../records.ts";
import { flagsOf, type Tally } from "../tally.ts";
import { overviewHtml } from "./overview.ts";
import { COHORT_STYLES } from "./styles.ts";

/** Thousands of students share the page, so each gets less room than on a page of their own. */
const SCOPE = { problems: 50, rows: 200, characters: 2000 };
const ROWS = "<!--rows-->";
const MARKING_LINK = `<p><a href="${MARKING_FILE}">Mark the written answers</a>. A question without a mark counts as 0 here.</p>`;
const CHANGING_LINK = `<p><a href="${MARKING_FILE}">Read the code, and change a check's points</a></p>`;

function heading(html: string, className = ""): string {
  return `<th scope="col" class="${className}"><button class="sort">${html}</button></th>`;
}

function studentTable(run: Run): string {
  const titles = ["Score", ...(hasDueDates(run) ? ["Penalty"] : []), ...run.tasks.map(({ id }) => id)];
  const headings = titles.map((title) => heading(escapeHtml(title), "numeric"));
  return `<h2 id="students" tabindex="-1">Students</h2>
<p class="controls"><input type="search" placeholder="Search names and notes" aria-label="Search names and notes">
<span role="status" class="quiet"></span> <button id="all" hidden>Show all</button></p>
<div class="scroll" id="roll"><table id="grades" aria-labelledby="students">
<thead><tr>${heading("Student")}${headings.join("")}</tr></thead>
<tbody>${ROWS}</tbody>
</table></div>
<dialog aria-labelledby="shown"><header><b id="shown"></b><button id="close">Close</button></header><div></div></dialog>`;
}

function labelsOf(grade: Grade): string {
  const { student, name, group, report } = grade;
  const followed = report ? followThroughPointsOf(checksOf(report)) : 0;
  const tags = present(
    group && `group ${group}`,
    followed > 0 && `follow-through +${formatPoints(followed)}`,
    flagsOf(grade),
  );
  const labels = present(
    name && !student.includes(name) && ` <span class="quiet">${escapeHtml(name)}</span>`,
    tags.map((tag) => ` <span class="tag">${escapeHtml(tag)}</span>`),
  );
  return `<span class="labels">${labels.join("")}</span>`;
}

function detailsOf({ handedIn, hasMarks, report: handedOut, unredacted: report = handedOut }: Grade): string {
  if (!report) return "<h1>Not graded</h1>";
  if (handedIn !== "absent") return reportFragment(report, undefined, SCOPE);
  const marks = hasMarks ? writeHtml(marksSection(report)) : "";
  return `<h1>${formatScore(report)} points</h1><p>On the roster, but no submission was found.</p>${marks}`;
}

/** The score, the penalty and the points of each task, as in the gradebook. */
function pointCells(run: Run, report: Report | undefined, isDated: boolean): string[] {
  const cell = (points: number, text: string, style = ""): string =>
    `<td class="numeric ${style}" data-points="${points}">${text}</td>`;
  if (!report) return [cell(-1, "fault", "bad"), cell(-1, "").repeat(run.tasks.length + Number(isDated))];
  const [score = "", ...tasks] = [report, ...report.tasks].map((points) => {
    const text = points === report ? formatScore(points) : formatPoints(points.score);
    const isFull = reachesMaximum(points) && (points.maxScore > 0 || points.score > 0);
    return cell(points.score, text, isFull ? "good" : "");
  });
  const { penalty = 0 } = report.late ?? {};
  const taken = penalty > 0 ? cell(penalty, `−${formatPoints(penalty)}`, "bad") : cell(0, "");
  return [score, isDated ? taken : "", ...tasks];
}

/** The details are in a template, which a browser does not lay out until it is opened. */
function row(run: Run, grade: Grade, isDated: boolean): string {
  const { student, submission = "", note, report } = grade;
  const remark = note ? `<div class="quiet note">${proseHtml(note)}</div>` : "";
  const name = `<td><button class="open">${escapeHtml(student)}</button>${labelsOf(grade)}${remark}<template>${remark}${detailsOf(grade)}</template></td>`;
  return `<tr data-aliases="${escapeHtml(submission)}">${name}${pointCells(run, report, isDated).join("")}</tr>\n`;
}

/** The instructor's page, hidden checks included, piece by piece. */
export function* cohortPage(run: Run, tally: Tally, grades: Iterable<Grade>): Generator<string> {
  const { checker, python, before } = run.conditions;
  const facts = present(
    `exercise-checker ${checker}`,
    `Python ${python}`,
    before && `commits before ${before}`,
  );
  const body = [
    `<h1>${proseHtml(run.title ?? "Grades")}</h1>`,
    run.tasks.some(({ manual }) => manual?.length) ? MARKING_LINK : CHANGING_LINK,
    overviewHtml(run, tally),
    studentTable(run),
    `<p class="quiet">For instructors only: this page shows hidden checks and everyone's grades.<br>${escapeHtml(facts.join(" · "))}</p>`,
  ].join("\n");
  const title = run.title ? `Grades · ${run.title}` : "Grades";
  const script = browserScript("report/html/searchable.browser.js", "cohort/page/students.browser.js");
  const [start = "", end = ""] = htmlPage({ title, body, styles: COHORT_STYLES, script }).split(ROWS);
  yield start;
  const isDated = hasDueDates(run);
  for (const grade of grades) yield row(run, grade, isDated);
  yield end;
}
