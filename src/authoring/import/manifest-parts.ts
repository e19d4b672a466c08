// What the manifests of all imports have in common.

export const importComment = (heading: string, notes: string[]): string =>
  [` ${heading}`, ...notes.map((note) => ` - ${note}`)].join("\n");

/** `stem`, with a number if it is `taken`. The result is added to `taken`. */
export function idFor(stem: string, taken: Set<string>): string {
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  taken.add(id);
  return id;
}
