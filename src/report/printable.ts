import { escapeCharacter } from "../base/text.ts";

const UNSEEN =
  /[^\P{Cc}\n\t]|[\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\ufff9-\ufffb\ufffe\uffff]/gu;
/** Emoji and several scripts need joiners and variation selectors. */
const JOINED =
  /[^\0-\x7f](?<=[\p{L}\p{M}\p{Extended_Pictographic}\p{Emoji_Modifier}])(?:\u200c|\u200d|\ufe0e|\ufe0f)$/u;

/** Writes control, direction and other invisible characters as Python would. Tabs and line ends stay. */
export function visible(text: string): string {
  const lines = text.replaceAll("\r\n", "\n");
  return lines.replace(UNSEEN, (character, at: number) =>
    JOINED.test(lines.slice(Math.max(at - 2, 0), at + character.length))
      ? character
      : escapeCharacter(character),
  );
}

/**
 * Breaks the runner's `::command` at the start of a line and `##[command]` anywhere with a backslash.
 * The runner's culture-sensitive comparison ignores some non-ASCII characters, so all of them are ignored here.
 */
export function withoutCommands(text: string): string {
  return text
    .replace(/^[ \t\u0080-\u2027\u202a-\uffff]*(?=:[\u0080-\uffff]*:)/gm, "$&\\")
    .replace(/#[\u0080-\uffff]*#[\u0080-\uffff]*(?=\[)/g, "$&\\");
}

/** Text that is safe in a terminal or a workflow's log. Apply it to whole lines, after joining them. */
export function printable(text: string): string {
  return withoutCommands(visible(text));
}
