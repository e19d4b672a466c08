import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { languageFor } from "../../src/base/language.ts";
import { msg } from "../../src/base/message.ts";
import { readCatalogue } from "../../src/build/messages.ts";
import { readTranslations, translationOf } from "../../src/build/translations.ts";
import { inEnglish, useLanguage, words } from "../../src/report/messages/words.ts";
import { projectRoot } from "../support/files.ts";

const folder = join(projectRoot, "src/report/messages");
const english = readCatalogue(join(folder, "en"));
const translations = readTranslations(folder, english);

afterEach(() => useLanguage());

test("every translation has every message, with the same arguments, cases and code", () => {
  expect(translations.map(({ language }) => language)).toEqual(expect.arrayContaining(["es", "pt"]));
  expect(translations.flatMap(({ flaws }) => flaws)).toEqual([]);
});

const SAMPLE =
  "{name, code} has {n, plural, =0 {none} other {{n, count}}} {kind, select, row {`rows`} other {x}}";

test.each([
  [{}, "a is missing"],
  [{ a: SAMPLE, b: "x" }, "b is not an English message"],
  [{ a: SAMPLE.replace("{name, code}", "") }, "lacks the argument name"],
  [{ a: `${SAMPLE} {more}` }, "has the argument more"],
  [{ a: SAMPLE.replace("code", "verbatim") }, "lacks {name, code}"],
  [{ a: SAMPLE.replace("row {", "fila {") }, "lacks the case row of kind"],
  [{ a: SAMPLE.replace("=0 {none}", "") }, "lacks the case =0 of n"],
  [{ a: SAMPLE.replace("`rows`", "`filas`") }, "lacks `rows`"],
  [{ a: `${SAMPLE} {b c}` }, "a cannot be read"],
  [{ a: "{name, list, and}" }, "has an English word"],
])("a flaw in a translation is found (%#)", (written, flaw) => {
  const { flaws } = translationOf("es", JSON.stringify(written), { a: SAMPLE });
  expect(flaws.join("\n")).toContain(flaw);
});

// Equal advice makes two failures one problem, and equal symptoms put two students in one group.
test.each(translations)("$language tells apart the messages that English tells apart", ({ messages }) => {
  const isGrouped = (id: string) => !/^(noun|reason|column|steps|report|page|bonus|pull-request)\//.test(id);
  const alike = (catalogue: Record<string, string>) => {
    const ids = Object.keys(messages).filter(isGrouped);
    const byText = Map.groupBy(ids, (id) => catalogue[id]);
    return [...byText.values()].filter((same) => same.length > 1);
  };
  expect(alike(messages)).toEqual(alike(english));
});

test("a preposition joins the article of the noun that fills its gap", async () => {
  const line = msg("noun/line-in-task", { line: 4 });
  const series = () => words("noun/series", { series: 2, plot: msg("noun/plot", { plot: 1 }) });
  await useLanguage("es");
  expect(series()).toBe("la 2.ª serie del gráfico n.º 1");
  expect(words("result/returns-none-call", { line })).toBe("El `None` viene de la línea 4.");
  await useLanguage("pt");
  expect(series()).toBe("a 2ª série do 1º gráfico");
  expect(words("trace/still-none", { name: "x", line })).toContain("recebeu na linha 4.");
  expect(inEnglish(series)).toBe("the 2 series in the 1 plot");
});

test("no thousands look like decimals, and decimals keep Python's point", async () => {
  await useLanguage("pt");
  expect(words("noun/count", { count: 1500 })).toBe("1\u00a0500");
  expect(words("noun/size", { size: 1010 })).toBe("1\u00a0010 B");
  expect(words("noun/points", { points: 2.5 })).toBe("2.5 pontos");
});

test("a code may have capitals and a region", () => {
  const codes = ["ES", "pt-BR", "pt_br", "es-419", "en-GB", "spanish", "es-", "pt-Brazil", "", "constructor"];
  expect(codes.map((code) => languageFor(code) ?? "-").join(" ")).toBe("es pt pt es en - - - - -");
});
