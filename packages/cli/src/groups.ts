/** Adds an item to the list of its group. */
export function addTo<Item>(groups: Map<string, Item[]>, group: string, item: Item): void {
  const items = groups.get(group);
  if (items) items.push(item);
  else groups.set(group, [item]);
}

/** The groups in the order of their names, with numbers in names counted as numbers. */
export function sortedGroups<V>(groups: ReadonlyMap<string, V>): [string, V][] {
  const collator = new Intl.Collator('en', { numeric: true });
  return [...groups].sort(([a], [b]) => collator.compare(a, b));
}
