import type { ErrorCode, YAMLError } from "yaml";
import { TUPLE_ADVICE } from "./python-spellings.ts";

const QUOTE_IT = "If it is text or code, put it in quotes.";
const ALIGN = "Line it up with its neighbours, and check that brackets and quotes above it are closed.";
const COLON =
  "There is a `: ` inside this value, or the next line is indented too far. Quote the value, or align the line.";

const explanations: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: "This line is indented with a tab, which YAML does not allow. Use spaces.",
  BAD_INDENT: `The indentation does not fit here. ${ALIGN}`,
  BLOCK_AS_IMPLICIT_KEY: COLON,
  MULTILINE_IMPLICIT_KEY:
    "This line is not of the form `key: value`. Check its indentation and the space after `:`.",
  BAD_DQ_ESCAPE:
    "A backslash has a meaning between double quotes. Use single quotes, or double the backslash.",
  BAD_SCALAR_START: `A value cannot start with this character. ${QUOTE_IT}`,
  TAG_RESOLVE_FAILED: `YAML reads a value that starts with \`!\` as a tag. ${QUOTE_IT}`,
  NON_STRING_KEY: `A key must be plain text. ${QUOTE_IT}`,
  MULTIPLE_DOCS: "`---` starts a second document here. Remove it.",
  RESOURCE_EXHAUSTION: "This is nested too many levels deep. Flatten it.",
  UNEXPECTED_TOKEN: `Something unexpected follows a complete value. ${QUOTE_IT} Otherwise check the indentation.`,
};

/** The parser has one code for several causes; its message shows which. */
const reworded: [RegExp, string][] = [
  [/without - indicator/, `The indentation does not fit here. ${ALIGN}`],
  [/^Flow .* end with/, "A `[` or `{` on this line or above it is not closed. Add its `]` or `}`."],
  [/^Missing closing/, "A quotation mark on this line or above it is not closed. Close it."],
];

/** What merging and pasting leave behind, where the parser would name something else. */
const leftovers: [RegExp, string][] = [
  [/^<{7} /m, "A merge conflict starts here. Keep one side, and remove the markers."],
  [/^```/m, "This line is Markdown's code fence, not YAML. Remove it."],
  [
    /(^ *|:)\u00a0/m,
    "This line has a no-break space, as pasted text often does. Type a plain space instead.",
  ],
];

/** The first reason why a text is not YAML. Later ones mostly follow from it. */
export function explainSyntax(
  text: string,
  errors: YAMLError[],
): { offset: number; message: string } | undefined {
  const [first] = errors.toSorted((a, b) => a.pos[0] - b.pos[0]);
  if (text.includes("\0"))
    return { offset: 0, message: "This is not a text file. Save it as plain text in UTF-8." };
  if (!first) return undefined;
  for (const [pattern, message] of leftovers) {
    const offset = text.search(pattern);
    if (offset >= 0) return { offset, message };
  }
  const [at] = first.pos;
  const line = text.slice(text.lastIndexOf("\n", at - 1) + 1).split("\n", 1)[0] ?? "";
  if (/\bequals: *[[{](?:.*[ ,[])?\(.*,.*\)/.test(line)) return { offset: at, message: `${TUPLE_ADVICE}.` };
  const message =
    reworded.find(([pattern]) => pattern.test(first.message))?.[1] ??
    explanations[first.code] ??
    `This is not valid YAML: ${first.message}. ${QUOTE_IT}`;
  return { offset: Math.min(first.pos[0], text.trimEnd().length), message };
}
