import { type Block, type Inline, type Line, type Style, textBar } from "./document/document.ts";
import { spansOf } from "./document/spans.ts";
import { visible, withoutCommands } from "./printable.ts";

export interface TextOptions {
  color: boolean;
  width: number;
}

const CODES: Record<Style | "code" | "added" | "removed", string> = {
  strong: "1",
  quiet: "2",
  good: "1;32",
  bad: "1;31",
  code: "36",
  added: "32",
  removed: "31",
};

/** Never broken across lines. `width` leaves out the colour codes. */
interface Word {
  text: string;
  width: number;
}

function paint(text: string, style: keyof typeof CODES | undefined, color: boolean): string {
  return color && style && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}

function wordsOf(part: Inline, color: boolean): Word[] {
  if (typeof part === "string") return wordsOf({ text: part }, color);
  if ("share" in part) return [{ text: textBar(part.share), width: 10 }];
  const words: Word[] = [];
  let word: Word = { text: "", width: 0 };
  for (const { text, isCode } of spansOf(part.text)) {
    for (const [index, piece] of (isCode ? [color ? text : `\`${text}\``] : text.split(" ")).entries()) {
      if (index > 0) {
        words.push(word);
        word = { text: "", width: 0 };
      }
      word.text += paint(piece, part.style ?? (isCode ? "code" : undefined), color);
      word.width += piece.length;
    }
  }
  return [...words, word].filter(({ width }) => width > 0);
}

function wrap(line: Line, { color, width }: TextOptions): Word[] {
  const rows: Word[] = [];
  for (const word of line.flatMap((part) => wordsOf(part, color))) {
    const row = rows.at(-1);
    if (!row || row.width + 1 + word.width > width) rows.push(word);
    else Object.assign(row, { text: `${row.text} ${word.text}`, width: row.width + 1 + word.width });
  }
  return rows;
}

/** The first column gets the room that the others leave. */
function tableRows({ columns, rows }: Extract<Block, { kind: "table" }>, options: TextOptions): string[] {
  const all = [columns.map(({ title }): Line => [{ text: title, style: "quiet" }]), ...rows];
  const widest = (index: number, width: number) =>
    Math.max(
      ...all.flatMap((row) => wrap(row[index] ?? [], { ...options, width }).map((cell) => cell.width)),
    );
  // Code is never broken, so the other columns wrap earlier beside a long line of it.
  const most = Math.min(options.width >> 1, Math.max(options.width - widest(0, 0) - 2, 20));
  const others = columns.slice(1).map((_, index) => Math.min(widest(index + 1, most), most));
  const room = Math.max(options.width - others.reduce((sum, width) => sum + width + 2, 0), 20);
  const widths = [Math.min(widest(0, room), room), ...others];
  return all.flatMap((row) => {
    const cells = widths.map((width, index) => wrap(row[index] ?? [], { ...options, width }));
    return Array.from({ length: Math.max(...cells.map((cell) => cell.length)) }, (_, line) => {
      const padded = widths.map((width, index) => {
        const cell = cells[index]?.[line] ?? { text: "", width: 0 };
        const padding = " ".repeat(Math.max(width - cell.width, 0));
        return columns[index]?.numeric ? padding + cell.text : cell.text + padding;
      });
      return padded.join("  ").trimEnd();
    });
  });
}

function rowsOf(block: Block, options: TextOptions): string[] {
  const inner = { ...options, width: options.width - 2 };
  const write = (line: Line, within = options) => wrap(line, within).map(({ text }) => text);
  switch (block.kind) {
    case "heading":
      return write(block.line.map((text) => (typeof text === "string" ? { text, style: "strong" } : text)));
    case "paragraph":
      return write(block.line);
    case "list":
      return block.items.flatMap((item) =>
        write(item, inner).map((row, index) => `${index ? " " : "-"} ${row}`),
      );
    case "code":
      return visible(block.text)
        .split("\n")
        .map((row) => {
          const change =
            block.language === "diff" ? ({ "+": "added", "-": "removed" } as const)[row[0] ?? ""] : undefined;
          return `${paint("│", "quiet", options.color)} ${paint(row, change, options.color)}`;
        });
    case "table":
      return tableRows(block, options);
    case "card":
    case "fold": {
      if (block.kind === "fold" && block.minor) return [];
      const content = block.blocks.flatMap((child, index) => {
        const rows = rowsOf(child, inner).map((row) => row && `  ${row}`);
        return rows.length > 0 && block.blocks[index - 1]?.kind === "table" ? ["", ...rows] : rows;
      });
      return content.length > 0 || block.kind === "card" ? [...write(block.line), ...content] : [];
    }
    case "curve":
    case "stepper":
      return [];
  }
}

/** Blocks as plain or coloured text, safe for a terminal and for a workflow's log. */
export function writeText(blocks: Block[], options: TextOptions): string {
  const written = blocks.map((block) => rowsOf(block, options).join("\n"));
  return withoutCommands(written.filter(Boolean).join("\n\n"));
}
