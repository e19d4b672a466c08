import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { code } from "../../src/base/prose.ts";
import { renderComment } from "../../src/report/comment.ts";
import { renderGradescope } from "../../src/report/gradescope.ts";
import { renderJunit } from "../../src/report/junit.ts";
import { escapeMarkdown } from "../../src/report/markdown.ts";
import { printable } from "../../src/report/printable.ts";
import { renderTerminal } from "../../src/report/terminal.ts";
import { hostileReport, hostileText } from "./samples.ts";

const markdown = new MarkdownIt({ html: true, linkify: true });
// GitHub links no bare name such as `flow.py`.
markdown.linkify.set({ fuzzyLink: false });

const blobUrl = "https://github.test/course/lab/blob/abc/week-1";
const UNSEEN = /[^\P{Cc}\n\t]|[\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}\u200b\ufeff\uffff]/u;
const COMMAND = /^\s*::|##\[/m;

function expectInert(output: string) {
  expect(output).not.toMatch(UNSEEN);
  expect(output.replace(/[\u200c\u200d]/g, "")).not.toMatch(COMMAND);
}

/** The text that GitHub goes through for mentions and the like. */
function outsideCode(html: string) {
  return html
    .replace(/<code[^>]*>.*?<\/code>/gs, " ")
    .replace(/<[^>]*>/g, "")
    .replaceAll("&#39;", "'");
}

function expectBalanced(html: string) {
  const open: string[] = [];
  for (const [, closes, name] of html.matchAll(/<(\/?)([^\s>]*)/g)) {
    if (closes) expect(open.pop()).toBe(name);
    else if (name !== "hr") open.push(name);
  }
  expect(open).toEqual([]);
}

describe("escapeMarkdown", () => {
  test("gives one paragraph of text and code, with nothing for GitHub to link", () => {
    fc.assert(
      fc.property(hostileText, (text) => {
        const html = markdown.render(escapeMarkdown(text));
        expect(html.replace(/<\/?code>/g, "")).toMatch(/^(<p>[^<\n]*<\/p>\n)?$/);
        expect(outsideCode(html)).not.toMatch(/@\w|#\d|\bGH-\d|:\/\/|www\.|:tada:|\$/);
      }),
      { numRuns: 2000 },
    );
  });

  test("loses nothing of ordinary text or of quoted code", () => {
    const shown = (prose: string) =>
      markdown.utils.unescapeAll(
        markdown
          .render(escapeMarkdown(prose))
          .replace(/<[^>]*>|\n/g, "")
          .replaceAll("\\", "&#92;"),
      );
    fc.assert(
      fc.property(
        fc.string().filter((text) => /\S/.test(text) && !/<!--|##\[|^ *::/.test(text)),
        (text) => {
          expect(shown(`See ${code(text)}.`)).toBe(`See ${text}.`);
          if (!text.includes("`")) expect(shown(text)).toBe(text.trim());
        },
      ),
      { numRuns: 1000 },
    );
  });

  test("leaves plain sentences readable", () => {
    const sentence = "Divide (do not multiply): 3.5 ft is 1.07 m, and `a[::2] * b_c` is fine.";
    expect(escapeMarkdown(sentence)).toBe(sentence);
    expect(escapeMarkdown("Ask @tutor about #12")).toBe("Ask `@tutor` about `#12`");
  });
});

describe("printable", () => {
  test("leaves no control sequence or workflow command", () => {
    fc.assert(
      fc.property(hostileText, (text) => expectInert(printable(text))),
      { numRuns: 2000 },
    );
  });

  test("shows what it disarms, and keeps other scripts and emoji", () => {
    expect(printable("\x1b[2J\u202e\r\n ::error::x ##[error]")).toBe(
      "\\x1b[2J\\u202e\n \\::error::x ##\\[error]",
    );
    const ordinary = "Größe 5 µm\tx[::2] می\u200cخواهم 👩\u200d🔬 ❤\ufe0f";
    expect(printable(ordinary)).toBe(ordinary);
  });
});

describe("with hostile text in every string of a report", () => {
  test("the comment has only its own markup, links and marker, at any limit", () => {
    const marker = "<!-- marker -->";
    fc.assert(
      fc.property(
        hostileReport,
        hostileText,
        fc.integer({ min: 1000, max: 60_000 }),
        (report, text, limit) => {
          const changes = { fixed: [text], broken: [text, text] };
          const comment = renderComment(report, { marker, blobUrl, changes, notices: [text], limit });
          expect(Buffer.byteLength(comment)).toBeLessThanOrEqual(limit);
          expect(comment.lastIndexOf("<!--")).toBe(0);
          expectInert(comment);

          const html = markdown.render(comment).slice(marker.length);
          const own =
            /<\/?(h2|h3|p|b|strong|ul|li|pre|code|hr|details|summary|table|thead|tbody|tr|th|td|a)>/g;
          const attributes =
            /<(t[hd] style="text-align:\w+"|code class="language-(text|diff|python)"|a href="[^"]*")>/g;
          expect(html.replace(own, "").replace(attributes, "")).not.toContain("<");
          expect(html.match(/<h2>/g)).toHaveLength(1);
          expectBalanced(html);
          expect(outsideCode(html)).not.toMatch(/@\w|#\d|:\/\/|www\.|:tada:|\$/);
          for (const [, url] of html.matchAll(/href="([^"]*)"/g)) {
            expect(new URL(url).href.startsWith(`${blobUrl}/`)).toBe(true);
          }
        },
      ),
      { numRuns: 100 },
    );
  });

  test("the terminal and the platforms' files hold no control sequence or workflow command", () => {
    fc.assert(
      fc.property(hostileReport, fc.integer({ min: 0, max: 120 }), (report, width) => {
        expectInert(renderTerminal(report, { color: false, width }));
        const coloured = renderTerminal(report, { color: true, width });
        expectInert(coloured.replace(/\p{Cc}\[[\d;]+m/gu, "_"));
        expectInert(renderJunit(report));
        const { output, tests } = JSON.parse(renderGradescope(report));
        for (const text of [output, ...tests.flatMap((one) => [one.name, one.output])]) expectInert(text);
      }),
      { numRuns: 40 },
    );
  });
});
