/** Items in order of arrival, in one line for each of their keys. */
export class KeyedQueue<Item> {
  readonly #lines = new Map<unknown, Set<Item>>();

  add(item: Item, keys: readonly unknown[]): void {
    for (const key of keys)
      this.#lines.set(key, (this.#lines.get(key) ?? new Set<Item>()).add(item));
  }

  /** The item that all others with this key wait for. */
  first(key: unknown): Item | undefined {
    return this.#lines.get(key)?.values().next().value;
  }

  itemsOf(key: unknown): Item[] {
    return [...(this.#lines.get(key) ?? [])];
  }

  isFirst(item: Item, keys: readonly unknown[]): boolean {
    return keys.every((key) => this.first(key) === item);
  }

  delete(item: Item, keys: readonly unknown[]): void {
    for (const key of keys) {
      const line = this.#lines.get(key);
      if (line?.delete(item) && line.size === 0) this.#lines.delete(key);
    }
  }
}
