import { shorten } from "../base/prose.ts";
import type { Exhibits } from "./exhibits.ts";
import { reportFragment } from "./html/fragment.ts";
import { htmlPage } from "./html/page.ts";
import type { Report } from "./report-schema.ts";
import { formatScore } from "./score.ts";

/** One self-contained page: the feedback, the student's plots and a heat map of their code. */
export function renderHtml(report: Report, exhibits: Exhibits): string {
  const title = `${formatScore(report)} · ${shorten(report.title ?? "Feedback", 200)}`;
  return htmlPage({ title, body: reportFragment(report, exhibits) });
}
