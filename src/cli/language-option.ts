import { InvalidArgumentError, Option } from "commander";
import { languageFor, unknownLanguage } from "../base/language.ts";
import { LANGUAGES } from "../base/languages.generated.ts";

export const languageOption = (): Option =>
  new Option(
    "--language <CODE>",
    `write the feedback in this language (${LANGUAGES.join(", ")}); the default is the manifest's`,
  ).argParser((written) => {
    const language = languageFor(written);
    if (!language) throw new InvalidArgumentError(unknownLanguage(written));
    return language;
  });
