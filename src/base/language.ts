import { LANGUAGES } from "./languages.generated.ts";
import { code, listed } from "./prose.ts";

export const ENGLISH = "en";

/** The catalogue for a code in any case. `pt-BR` and `pt_BR` get `pt`, unless the region has one of its own. */
export function languageFor(written: string): string | undefined {
  const tag = written.trim().toLowerCase().replaceAll("_", "-");
  const named = (wanted?: string) => LANGUAGES.find((language) => language.toLowerCase() === wanted);
  return named(tag) ?? named(/^([a-z]+)-(?:[a-z]{2}|\d{3})$/.exec(tag)?.[1]);
}

export const unknownLanguage = (written: string): string =>
  `There is no feedback in the language ${code(written)}. Use ${listed(LANGUAGES.map(code), "or")}.`;
