import { ENGLISH, languageFor, unknownLanguage } from "../../base/language.ts";
import type { Entry } from "../yaml/entry.ts";

export function readLanguage(entry: Entry | undefined): string {
  if (!entry) return ENGLISH;
  return languageFor(entry.text) ?? entry.refuse(unknownLanguage(entry.text)) ?? ENGLISH;
}
