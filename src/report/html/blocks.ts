import type { Place } from "../../run/protocol/evidence-schema.ts";
import type { Block, Inline, Line } from "../document/document.ts";
import type { Exhibits } from "../exhibits.ts";
import { curveHtml } from "./curve.ts";
import { escapeHtml, proseHtml } from "./escape.ts";
import type { Gallery } from "./gallery.ts";
import { stepperHtml } from "./stepper.ts";

/** The id of the element that shows a place, if the page has one. */
export type Anchors = (place: Place) => string | undefined;

/** What a student's own page has, and a page with many reports lacks. */
export interface PageParts {
  anchors: Anchors;
  sources: Exhibits["sources"];
  gallery: Gallery;
}

export function barHtml(share: number): string {
  const width = Math.round(Math.min(Math.max(share, 0), 1) * 100);
  return `<svg class="bar" aria-hidden="true"><rect width="${width}%" height="100%"/></svg>`;
}

function inlineHtml(part: Inline, anchors?: Anchors): string {
  if (typeof part === "string") return proseHtml(part);
  if ("share" in part) return barHtml(part.share);
  const id = part.place && anchors?.(part.place);
  if (id) return `<a href="#${id}">${proseHtml(part.text)}</a>`;
  return part.style ? `<span class="${part.style}">${proseHtml(part.text)}</span>` : proseHtml(part.text);
}

export const lineHtml = (line: Line, anchors?: Anchors): string =>
  line.map((part) => inlineHtml(part, anchors)).join(" ");

/** A problem's plots follow its explanation, and come before what is folded away. */
function contentHtml({ blocks, problem }: Extract<Block, { blocks: Block[] }>, page?: PageParts): string {
  const parts = blocks.map((block) => blockHtml(block, page));
  const plots = problem && page?.gallery.beside(problem);
  const firstFold = blocks.findIndex(({ kind }) => kind === "fold");
  if (plots) parts.splice(firstFold < 0 ? parts.length : firstFold, 0, plots);
  return parts.join("\n");
}

function blockHtml(block: Block, page?: PageParts): string {
  const write = (line: Line) => lineHtml(line, page?.anchors);
  switch (block.kind) {
    case "heading":
      return `<h${block.level}>${write(block.line)}</h${block.level}>`;
    case "paragraph":
      return `<p>${write(block.line)}</p>`;
    case "list":
      return `<ul>${block.items.map((item) => `<li>${write(item)}</li>`).join("")}</ul>`;
    case "code": {
      const text = escapeHtml(block.text);
      const marked = () => text.replace(/^\+.*/gm, "<ins>$&</ins>").replace(/^-.*/gm, "<del>$&</del>");
      // A browser drops the first line end after `<pre>`.
      return `<pre class="${block.language}">\n${block.language === "diff" ? marked() : text}</pre>`;
    }
    case "table": {
      const classOf = (index: number) => (block.columns[index]?.numeric ? ' class="numeric"' : "");
      const row = (tag: string, cells: Line[]) =>
        cells.map((cell, index) => `<${tag}${classOf(index)}>${write(cell)}</${tag}>`).join("");
      const titles = block.columns.map(({ title }) => [title]);
      const rows = [row("th", titles), ...block.rows.map((cells) => row("td", cells))];
      return `<div class="scroll"><table>${rows.map((cells) => `<tr>${cells}</tr>`).join("")}</table></div>`;
    }
    case "card":
      return `<section class="card"><p>${write(block.line)}</p>\n${contentHtml(block, page)}</section>`;
    case "fold": {
      const open = block.blocks.some(({ kind }) => kind === "curve") ? " open" : "";
      return `<details${open}><summary>${write(block.line)}</summary>\n${contentHtml(block, page)}</details>`;
    }
    case "curve":
      return curveHtml(block.growth);
    case "stepper":
      return page ? stepperHtml(block.steps, page.sources) : "";
  }
}

export function writeHtml(blocks: Block[], page?: PageParts): string {
  return blocks.map((block) => blockHtml(block, page)).join("\n");
}
