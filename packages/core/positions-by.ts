/** The places of the items that share each key, in order. An item without a key is left out. */
export function positionsBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key | undefined,
): Map<Key, number[]> {
  const positions = new Map<Key, number[]>();
  for (const [position, item] of items.entries()) {
    const key = keyOf(item);
    if (key !== undefined && !positions.get(key)?.push(position)) positions.set(key, [position]);
  }
  return positions;
}
