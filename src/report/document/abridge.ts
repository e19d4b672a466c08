import { brief, mayBeShortened, type Prose, shorten } from "../../base/prose.ts";
import { words } from "../messages/words.ts";
import { visible } from "../printable.ts";
import { type Block, type Inline, type Line, quiet } from "./document.ts";
import { spansOf } from "./spans.ts";

/** The most to keep of any one text, and of any one list, table or listing. */
export interface Bounds {
  characters: number;
  rows: number;
}

/** Shortens the quoted values first, so that the sentence around them survives. */
function shortProse(prose: Prose, most: number): Prose {
  if (prose.length <= most) return prose;
  const spans = spansOf(shorten(prose, 20_000));
  const parts = spans.map(({ text, isCode }) => (isCode ? brief(text, Math.floor(most / 3)) : text));
  return shorten(parts.join(""), most);
}

/** Keeps both ends: output tends to go wrong at its end, a diff at its start. */
function shortListing(text: string, { characters, rows }: Bounds): string {
  const short = shorten(text, characters * 4);
  const lines = visible(short).split("\n");
  const half = Math.max(Math.floor(rows / 2), 3);
  if (lines.length <= half * 2 + 1) return lines.join("\n");
  const count = mayBeShortened(short) ? undefined : lines.length - half * 2;
  return [...lines.slice(0, half), words("report/lines-left-out", { count }), ...lines.slice(-half)].join(
    "\n",
  );
}

/** The same document within bounds. It is cut before it is written, so never inside markup. */
export function abridge(blocks: Block[], bounds: Bounds): Block[] {
  const inline = (part: Inline): Inline => {
    if (typeof part === "string") return shortProse(part, bounds.characters);
    return "text" in part ? { ...part, text: shortProse(part.text, bounds.characters) } : part;
  };
  const line = (parts: Line): Line => parts.map(inline);
  const rest = ({ length }: unknown[]): Line[] =>
    length > bounds.rows ? [[quiet(words("report/rows-left-out", { count: length - bounds.rows }))]] : [];

  return blocks.map((block): Block => {
    switch (block.kind) {
      case "code":
        return { ...block, text: shortListing(block.text, bounds) };
      case "list":
        return { ...block, items: [...block.items.slice(0, bounds.rows).map(line), ...rest(block.items)] };
      case "table": {
        const rows = block.rows.slice(0, bounds.rows).map((row) => row.map(line));
        const more = rest(block.rows).map((first) => block.columns.map((_, index) => (index ? [] : first)));
        return { ...block, rows: [...rows, ...more] };
      }
      case "card":
      case "fold":
        return { ...block, line: line(block.line), blocks: abridge(block.blocks, bounds) };
      case "curve":
      case "stepper":
        return block;
      default:
        return { ...block, line: line(block.line) };
    }
  });
}
