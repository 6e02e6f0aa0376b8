/** A `Storage` that keeps its entries in the given object. */
export function storageOf(entries: Record<string, string>): Storage {
  return {
    get length() {
      return Object.keys(entries).length;
    },
    key: (index) => Object.keys(entries)[index],
    getItem: (key) => entries[key] ?? null,
    setItem: (key, value) => void (entries[key] = value),
    removeItem: (key) => void delete entries[key],
    clear: () => Object.keys(entries).forEach((key) => delete entries[key]),
  };
}
