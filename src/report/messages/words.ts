// Turns messages into text. A command has one language, which it sets with `useLanguage` once it knows it.
import { ENGLISH } from "../../base/language.ts";
import { type Message, type MessageId, msg, type Sentences } from "../../base/message.ts";
import type { Prose } from "../../base/prose.ts";
import compiled from "./en.generated.ts";
import { TRANSLATIONS } from "./translations.generated.ts";

type CompiledMessages = Record<MessageId, (args: unknown) => unknown>;

const english: { language: string; catalogue: CompiledMessages } = { language: ENGLISH, catalogue: compiled };
let current = english;

/** A stored report may come from a release with more languages. What this one adds to it is then in English. */
export async function useLanguage(language = ENGLISH): Promise<void> {
  const translation = await TRANSLATIONS.get(language)?.();
  current = translation ? { language, catalogue: { ...english.catalogue, ...translation.default } } : english;
}

export const currentLanguage = (): string => current.language;

/** For a stored field. It is absent for English, as in the releases that had no other language. */
export const storedLanguage = (): string | undefined => (current === english ? undefined : current.language);

/** For what only the instructor reads. `write` must not wait for anything. */
export function inEnglish<Text>(write: () => Text): Text {
  const before = current;
  current = english;
  try {
    return write();
  } finally {
    current = before;
  }
}

function filled(argument: unknown): unknown {
  if (Array.isArray(argument)) return argument.map(filled);
  return typeof argument === "object" && argument !== null ? inWords(argument as Message) : argument;
}

export function inWords(sentences: Sentences): Prose {
  if (!("id" in sentences)) return sentences.flatMap((each) => (each && inWords(each)) || []).join(" ");
  const args = Object.entries(sentences.args ?? {}).map(([name, argument]) => [name, filled(argument)]);
  return String(current.catalogue[sentences.id](Object.fromEntries(args)));
}

/** One message as text, for the renderers. */
export const words = <Id extends MessageId>(...message: Parameters<typeof msg<Id>>): Prose =>
  inWords(msg<Id>(...message));

/** Nothing in English, where the caller has a text of its own, such as the `name` that identifies a check. */
export const translated = (message: Message | undefined): Prose | undefined =>
  message && storedLanguage() && inWords(message);

/** A report's `name` is the same in every language, and students read the `title`. */
export const named = (name: Message): { name: string; title?: Prose } => ({
  name: inEnglish(() => inWords(name)),
  title: translated(name),
});

/** The English for a sentence of `confinement.gaps`, which a report holds only as text. */
export function gapInEnglish(gap: Prose): Prose {
  const ids = Object.keys(english.catalogue) as MessageId[];
  const id = ids.find((id) => id.startsWith("gap/") && inWords({ id }) === gap);
  return id ? inEnglish(() => inWords({ id })) : gap;
}
