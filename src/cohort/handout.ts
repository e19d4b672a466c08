// A student's own folder among the results. It holds nothing that they may not see.

import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../base/stored.ts";
import { renderComment } from "../report/comment.ts";
import { type Block, paragraph } from "../report/document/document.ts";
import { marksSection } from "../report/document/marks.ts";
import { writeHtml } from "../report/html/blocks.ts";
import { htmlPage } from "../report/html/page.ts";
import { renderHtml } from "../report/html.ts";
import { renderJson } from "../report/json.ts";
import { writeMarkdown } from "../report/markdown.ts";
import { currentLanguage, words } from "../report/messages/words.ts";
import { formatScore } from "../report/score.ts";
import type { Grade } from "./final-grade.ts";
import { RESERVED_NAMES } from "./output-files.ts";
import { isFolderName } from "./roster.ts";

/** The cause of a fault stays with the instructor: it may name their files. */
function noticeFor({ report, hasMarks }: Grade): Block[] {
  if (!report) return [paragraph(words("cohort/not-graded"))];
  const absence = paragraph(words("cohort/absent"));
  return hasMarks
    ? [paragraph(words("report/score", { score: formatScore(report) })), absence, ...marksSection(report)]
    : [absence];
}

function filesOf(grade: Grade): Record<string, string | undefined> {
  const { report, handedIn, exhibits = { pictures: [], sources: [] } } = grade;
  if (report && handedIn !== "absent")
    return {
      "report.json": renderJson(report),
      "feedback.html": renderHtml(report, exhibits),
      "feedback.md": renderComment(report),
    };
  const notice = noticeFor(grade);
  return {
    "report.json": undefined,
    "feedback.html": htmlPage({
      title: words("page/title"),
      language: currentLanguage(),
      body: writeHtml(notice),
    }),
    "feedback.md": `${writeMarkdown(notice)}\n`,
  };
}

export function handOut(grade: Grade, out: string): void {
  if (RESERVED_NAMES.includes(grade.student.toLowerCase())) return;
  for (const [name, content] of Object.entries(filesOf(grade))) {
    const path = join(out, grade.student, name);
    if (content === undefined) rmSync(path, { force: true });
    else if (!existsSync(path) || readFileSync(path, "utf8") !== content) writeAtomically(path, content);
  }
}

/** Removes what `handOut` wrote, and the folder unless the instructor keeps more there. */
export function takeBack(student: string, out: string): void {
  const folder = join(out, student);
  if (!isFolderName(student) || RESERVED_NAMES.includes(student.toLowerCase()) || !existsSync(folder)) return;
  for (const name of Object.keys(filesOf({ student }))) rmSync(join(folder, name), { force: true });
  if (readdirSync(folder).length === 0) rmdirSync(folder);
}
