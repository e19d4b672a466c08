import type { Report } from "./report-schema.ts";

/** The report itself, as `parseReport` reads it back. */
export function renderJson(report: Report): string {
  return `${JSON.stringify(report, null, 2)}\n`;
}
