// How each matcher is read. A key of `matchers-schema.ts` that is missing here does not compile.

import { messageOf } from "../../base/errors.ts";
import { quoted } from "../errors.ts";
import type { Entry } from "../yaml/entry.ts";
import { refusePythonSpellings } from "../yaml/python-spellings.ts";
import type { Expected, Matchers, Output } from "./expected.ts";
import { refuseBrokenLibraryForms } from "./library-forms.ts";
import type { matchers as written } from "./matchers-schema.ts";
import type { Pending } from "./pending.ts";
import { compileRegex, matchesAnything } from "./regex.ts";

export interface MatcherContext {
  /** The mapping that holds the matcher's key. */
  parent: Entry;
  output: Output;
  /** The check's expression seems to give text, as `str(point)` does. */
  givesText: boolean;
  /** What is being filled in, for a matcher that `pending` completes. */
  matchers: Matchers;
  pending: Pending;
}

export interface MatcherReader<Expected> {
  /** Whether it looks at a value, for which output is parsed, or at text only. */
  sees: "value" | "text";
  /** `undefined` after a refusal, or when `pending` completes it. */
  read(entry: Entry, reading: MatcherContext): Expected | undefined;
}

export const DATABASE_ENDING = /\.(db3?|sqlite3?)$/i;

/** Whether the output is compared as text, which a schema beside it would parse as JSON. */
export function isReadAsText({ output, parent }: MatcherContext): boolean {
  if (parent.child("schema") || parent.child("table")) return false;
  if (output.kind === "file") return !/\.(json|[ct]sv|xlsx)$/i.test(output.path);
  return output.kind !== "value" && output.kind !== "plots";
}

const mentionsRecorded = (entry: Entry): boolean =>
  entry.child("$recorded") !== undefined || entry.parts.some(mentionsRecorded);

/** Keys that change how a matcher compares, and ask for nothing themselves. */
type Modifier = "tolerance" | "unordered" | "sorted-by";
export const MODIFIERS: string[] = ["tolerance", "unordered", "sorted-by"] satisfies Modifier[];
export type MatcherName = Exclude<keyof typeof written, Modifier>;

/** In the order in which they are judged. */
export const READERS: { [Name in MatcherName]: MatcherReader<Expected[Name]> } = {
  /** `null` expects `None`; only `undefined` expects nothing. */
  equals: {
    sees: "value",
    read(entry, reading) {
      const { parent, output, matchers, pending, givesText } = reading;
      const asText = isReadAsText(reading) && !parent.child("tolerance");
      if (entry.fields.length === 1 && entry.child("$recorded")?.json === true) {
        matchers.isRecorded = true;
        pending.recorded.push({ entry, matchers, output });
      } else if (mentionsRecorded(entry)) {
        entry.refuse("`$recorded` stands for a whole value. Write exactly `equals: {$recorded: true}`.");
      } else if (entry.isPlain && entry.text === "") {
        entry.refuse('`equals` is empty. Give the value: `null` for `None`, or `""` for empty text.');
      } else if (output.kind === "plots" && !("items" in entry.content)) {
        entry.refuse(
          "`plots` is a list of axes, so this can never be equal to it. Put it between `[` and `]`.",
        );
      } else if (!(asText && entry.isScalar)) {
        refuseBrokenLibraryForms(entry);
        refusePythonSpellings(entry, {
          wordsMayBeText: asText,
          callsMayBeText: asText || givesText || output.kind === "file",
        });
      }
      return asText && entry.isScalar ? entry.text : entry.exact;
    },
  },
  /** Schemas are compiled later, together: they may be files that refer to each other. */
  schema: {
    sees: "value",
    read: (entry, { output, matchers, pending }) => void pending.schemas.push({ entry, matchers, output }),
  },
  contains: {
    sees: "text",
    read(entry) {
      if (!entry.texts.includes("")) return entry.texts;
      return entry.refuse("Every text contains the empty text. Say what must be there.");
    },
  },
  regex: {
    sees: "text",
    read(entry) {
      const written = entry.text;
      if (written.includes("\b"))
        return entry.refuse("Between double quotes `\\b` is a backspace. Use single quotes.");
      try {
        const pattern = compileRegex(written);
        if (!matchesAnything(written, pattern)) return { written, pattern };
        return entry.refuse(
          `${quoted(written)} is found in every text. Make it ask for something, or anchor it with \`^\` and \`$\`.`,
        );
      } catch (error) {
        return entry.refuse(
          `${quoted(written)} is not a regular expression: ${messageOf(error)}. A backslash makes a sign literal.`,
        );
      }
    },
  },
  numbers: {
    sees: "text",
    read: (entry) => entry.exact as (number | bigint)[],
  },
};

export const MATCHERS = Object.keys(READERS) as MatcherName[];

/** The matchers that are given. */
export function matchersIn(matchers: Partial<Expected>): MatcherName[] {
  return MATCHERS.filter((name) => matchers[name] !== undefined);
}
