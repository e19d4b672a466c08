import { browserScript } from "../base/browser-script.ts";
import { shorten } from "../base/prose.ts";
import { describe, FULL, type ReportScope } from "./document/describe.ts";
import type { Exhibits } from "./exhibits.ts";
import { lineHtml, writeHtml } from "./html/blocks.ts";
import { Gallery } from "./html/gallery.ts";
import { heatMap } from "./html/heat-map.ts";
import { htmlPage } from "./html/page.ts";
import { STEPPER_STYLES } from "./html/stepper.ts";
import { currentLanguage, words } from "./messages/words.ts";
import type { Report } from "./report-schema.ts";
import { checksOf, formatScore } from "./score.ts";

/** One report's feedback. Without exhibits it has no ids, so a page can hold many. */
export function reportFragment(report: Report, exhibits?: Exhibits, scope: ReportScope = FULL): string {
  const { html, anchors } = heatMap(report, exhibits?.sources ?? []);
  const blocks = describe(report, scope);
  const footer = blocks.splice(-1);
  const gallery = new Gallery(exhibits?.pictures ?? [], (line) => lineHtml(line, anchors));
  const parts = [
    writeHtml(blocks, exhibits && { anchors, sources: exhibits.sources, gallery }),
    gallery.others(),
    html,
    writeHtml(footer),
  ];
  return parts.filter(Boolean).join("\n");
}

/** One self-contained page: the feedback, the student's plots and a heat map of their code. */
export function renderHtml(report: Report, exhibits: Exhibits): string {
  const title = `${formatScore(report)} · ${shorten(report.title ?? words("page/title"), 200)}`;
  const body = reportFragment(report, exhibits);
  const hasTrace = checksOf(report).some(({ feedback }) => feedback?.trace);
  const script = hasTrace ? browserScript("report/html/stepper.browser.js") : undefined;
  return htmlPage({
    title,
    body,
    script,
    language: currentLanguage(),
    styles: hasTrace ? STEPPER_STYLES : "",
  });
}
