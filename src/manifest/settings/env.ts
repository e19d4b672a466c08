import { quoted } from "../errors.ts";
import type { Entry } from "../yaml/entry.ts";

/** Python reads these once, as it starts, and it has started before a task's variables are set. */
const READ_AT_START = /^(PYTHON(HASHSEED|UTF8|IOENCODING|HOME|OPTIMIZE|WARNINGS|DEVMODE)|LD_\w+|DYLD_\w+)$/;

export function readEnv(entry: Entry | undefined): Record<string, string> {
  const fields = entry?.fields ?? [];
  for (const [name, field] of fields) {
    if (!/^[A-Za-z_]\w*$/.test(name))
      field.refuse(`${quoted(name)} is not the name of a variable. Use letters, digits and \`_\`.`);
    if (READ_AT_START.test(name))
      field.refuse(
        `Python has already started when \`env\` is set, so ${quoted(name)} would be ignored. Remove it.`,
      );
    if (field.text.includes("\0")) field.refuse("A variable cannot hold a zero byte. Remove it.");
  }
  return Object.fromEntries(fields.map(([name, field]) => [name, field.text]));
}
