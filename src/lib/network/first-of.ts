/** The first `limit` items, and whether any are left. */
export function firstOf<T>(source: Iterable<T>, limit: number): { items: T[]; more: boolean } {
  const items: T[] = [];
  for (const item of source) {
    if (items.length === limit) return { items, more: true };
    items.push(item);
  }
  return { items, more: false };
}
