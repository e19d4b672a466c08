/** As `Map.groupBy`, which Node 20 lacks. An item whose key is `undefined` is in no group. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key | undefined) {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const groupsBy = <Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown) => [
  ...groupBy(items, keyOf).values(),
];
