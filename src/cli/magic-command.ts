// Not for users: `python/exercise_checker/magic.py` gets its few sentences here, so that it needs no catalogue.
import type { Command } from "commander";
import { languageFor } from "../base/language.ts";

/** Where no manifest names a language, the computer's own is the best that is known. */
async function languageIn(folder: string): Promise<string | undefined> {
  const { loadExercise } = await import("../manifest/load.ts");
  return loadExercise({ folder }).then(
    ({ language }) => language,
    () => languageFor(new Intl.DateTimeFormat().resolvedOptions().locale),
  );
}

export function addMagicCommand(program: Command): void {
  program.command("magic-texts <DIR>", { hidden: true }).action(async (folder: string) => {
    const { useLanguage, words } = await import("../report/messages/words.ts");
    await useLanguage(await languageIn(folder));
    const help = [words("magic/purpose"), words("magic/usage"), words("magic/options")].join("\n\n");
    console.log(JSON.stringify({ help, noExercise: words("magic/no-exercise", { folder }) }));
  });
}
