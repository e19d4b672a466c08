// Finds the translations, and holds each of their messages against the English one.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parse, type Token } from "@messageformat/parser";
import { parse as parseYaml } from "yaml";
import type { Catalogue } from "./messages.ts";

/** The one key of a translation that is no message: a mapping such as `de el: del`. */
const CONTRACTIONS = "contractions";

/** Formats that follow a language's grammar, so a translation adds and drops them as it needs. */
const FREE_FORMATS = ["capital", "after"];

/** The word that joins a list is easily overlooked, since it stands among the names of formats. */
const ENGLISH_LIST = /\{\w+, *list, *(and|or)\}/g;

export interface Translation {
  language: string;
  /** Those that can stand in for the English ones. */
  messages: Catalogue;
  /** What is wrong with the others, which stay English. */
  flaws: string[];
}

/** What a translation must keep: each argument with its format, each case of a choice, and all quoted code. */
function partsOf(tokens: Token[]): string[] {
  return tokens.flatMap((token): string[] => {
    if (token.type === "content") return token.value.match(/`[^`]+`/g) ?? [];
    if (token.type === "octothorpe") return ["#"];
    const argument = `the argument ${token.arg}`;
    if (token.type === "argument") return [argument, `{${token.arg}}`];
    if (token.type === "function") {
      if (FREE_FORMATS.includes(token.key)) return [argument, `{${token.arg}}`];
      // A list's parameter is a word.
      const limit = token.key === "list" ? [] : (token.param ?? []).map(({ ctx }) => ctx.text.trim());
      return [argument, `{${[token.arg, token.key, ...limit].join(", ")}}`];
    }
    // Each language has its own plural forms, and may add exact ones such as `=1`. It must keep the English ones.
    const cases = token.cases.filter(({ key }) => token.type === "select" || key.startsWith("="));
    return [
      argument,
      ...cases.map(({ key }) => `the case ${key} of ${token.arg}`),
      ...partsOf(token.cases.flatMap(({ tokens }) => tokens)),
    ];
  });
}

function flawsOf(text: unknown, english: string | undefined): string[] {
  if (english === undefined) return ["is not an English message"];
  if (text === undefined) return ["is missing"];
  if (typeof text !== "string" || !text.trim()) return ["is not a text"];
  try {
    const [found, wanted] = [new Set(partsOf(parse(text))), new Set(partsOf(parse(english)))];
    return [
      ...(text.match(ENGLISH_LIST) ?? []).map((list) => `has an English word in ${list}`),
      ...[...wanted].flatMap((part) => (found.has(part) ? [] : `lacks ${part}`)),
      ...[...found]
        .filter((part) => !wanted.has(part) && !part.startsWith("the case ="))
        .map((part) => `has ${part}, which the English does not`),
    ];
  } catch (error) {
    return [`cannot be read: ${(error as Error).message}`];
  }
}

/** Only the filler of a gap knows its article, so `de {part}` becomes `{part, after, de el=del}`. */
function withContractions(text: string, contractions: Record<string, string>): string {
  return text.replace(/(\p{L}+) \{(\w+)\}/gu, (whole, word: string, name: string) => {
    const forms = Object.entries(contractions).flatMap(([pair, joined]) => {
      const [first, second] = pair.split(" ");
      return first === word.toLowerCase() ? `${second}=${joined}` : [];
    });
    return forms.length > 0 ? `{${name}, after, ${word} ${forms.join(" ")}}` : whole;
  });
}

export function translationOf(language: string, yaml: string, english: Catalogue): Translation {
  const { [CONTRACTIONS]: contractions = {}, ...written } = parseYaml(yaml) ?? {};
  const translation: Translation = { language, messages: {}, flaws: [] };
  for (const id of Object.keys({ ...english, ...written })) {
    const flaws = flawsOf(written[id], english[id]);
    if (flaws.length === 0) translation.messages[id] = withContractions(written[id], contractions);
    translation.flaws.push(...flaws.map((flaw) => `${language}.yml: ${id} ${flaw}.`));
  }
  return translation;
}

/** Each `CODE.yml` in `folder` is a language. */
export function readTranslations(folder: string, english: Catalogue): Translation[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".yml"))
    .sort()
    .map((file) => translationOf(basename(file, ".yml"), readFileSync(join(folder, file), "utf8"), english));
}
