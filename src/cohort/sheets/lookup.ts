import { nearMiss } from "../../base/near-miss.ts";
import { code } from "../../base/prose.ts";

/** The same for all the ways in which people and spreadsheets write a name: `Ann`, `ann`; `007`, `7`. */
export function looseKey(name: string): string {
  const plain = name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
  return plain.replace(/^0+(?=\d+$)/, "");
}

/** Finds things by name. An exact name wins; a loose one or an alias counts only if it fits one thing. */
export class Lookup<Item> {
  readonly #exact = new Map<string, Item[]>();
  readonly #loose = new Map<string, Item[]>();

  /** `namesOf` gives an item's name, then its aliases. With an empty name, it has only aliases. */
  constructor(items: Iterable<Item>, namesOf: (item: Item) => (string | undefined)[]) {
    const add = (map: Map<string, Item[]>, key: string, item: Item): void => {
      map.set(key, [...(map.get(key) ?? []), item]);
    };
    for (const item of items) {
      const names = namesOf(item);
      if (names[0]) add(this.#exact, names[0], item);
      for (const key of new Set(names.flatMap((name) => (name ? looseKey(name) : []))))
        add(this.#loose, key, item);
    }
  }

  all(name: string): Item[] {
    return (name && (this.#exact.get(name) ?? this.#loose.get(looseKey(name)))) || [];
  }

  one(name: string): Item | undefined {
    const [only, ...others] = this.all(name);
    return others.length === 0 ? only : undefined;
  }

  /** A sentence with a space before it, or nothing. */
  suggestion(name: string): string {
    const near = nearMiss(name, this.#exact.keys());
    return near ? ` Did you mean ${code(near)}?` : "";
  }
}
