import { hasFlag } from "../../project/link-flags";

/** Fixed for the life of the page. */
export const isEmbedded = hasFlag(location.href, "embed");

/**
 * An embed is someone else's page. It must neither show nor change the visitor's drafts and
 * lesson edits, and two embeds in one tab must not take each other's run for a crash. So it gets
 * storage of its own, which also works where the browser gives a frame none.
 */
export function keepOutOfStorage(): void {
  for (const name of ["localStorage", "sessionStorage"])
    Object.defineProperty(window, name, { value: new PassingStorage() });
}

class PassingStorage implements Storage {
  private readonly items = new Map<string, string>();

  get length(): number {
    return this.items.size;
  }
  key(index: number): string | null {
    return [...this.items.keys()][index] ?? null;
  }
  getItem(key: string): string | null {
    return this.items.get(key) ?? null;
  }
  setItem(key: string, value: string): void {
    this.items.set(key, value);
  }
  removeItem(key: string): void {
    this.items.delete(key);
  }
  clear(): void {
    this.items.clear();
  }
}
