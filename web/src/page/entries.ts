import type { Entry, Rendition } from "./api";
import type { Spot } from "./views/view";

export function flatten(entries: Entry[]): Entry[] {
  return entries.flatMap((entry) => [entry, ...flatten(entry.children)]);
}

function fragmentOf({ place }: Entry): string | undefined {
  return place && "fragment" in place.anchor ? place.anchor.fragment : undefined;
}

/** The fragments of the item that the contents and the page list lead to. */
export function marksIn(rendition: Rendition, item: number): string[] {
  return flatten([...rendition.contents, ...rendition.pages])
    .filter(({ place }) => place?.item === item)
    .flatMap((entry) => fragmentOf(entry) ?? []);
}

/** The last of the entries that the reader has reached. */
export function currentEntry(entries: Entry[], { item, position }: Spot): Entry | undefined {
  const passed = new Set(position.passed);
  let current: Entry | undefined;
  for (const entry of flatten(entries)) {
    const { place } = entry;
    if (!place || place.item > item || place.item < (current?.place?.item ?? 0)) continue;
    const isReached = "progress" in place.anchor || passed.has(fragmentOf(entry) ?? "");
    if (place.item < item || isReached) current = entry;
  }
  return current;
}

/** The index of an item that was stored, found by its path if the spine has changed; or -1. */
export function itemNow({ spine }: Rendition, stored: { item: number; path: string }): number {
  if (spine[stored.item]?.path === stored.path) return stored.item;
  return spine.findIndex(({ path }) => path === stored.path);
}

export function titleOf(rendition: Rendition, item: number): string {
  const entry = flatten(rendition.contents).find(({ place }) => place?.item === item);
  return entry?.label ?? rendition.spine[item]?.path ?? "";
}
