function memoryStorage(): Storage {
  const items = new Map<string, string>();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value: unknown) => void items.set(key, String(value)),
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
  };
}

/**
 * A browser that blocks third-party cookies, as a private window does, denies storage to the book's
 * origin by throwing. The book's scripts then get storage that lasts as long as the document.
 */
export function standInForDeniedStorage(): void {
  for (const name of ["localStorage", "sessionStorage"] as const) {
    try {
      window[name].key(0);
    } catch {
      Object.defineProperty(window, name, { value: memoryStorage() });
    }
  }
}
