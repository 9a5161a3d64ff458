// What the browser keeps between visits. This is a released format (docs/reader.md): add keys, and
// give a new version to anything else.

import type { Font, Margins, Passage, Point, Spacing, Theme } from "../protocol";

const version = 1;

export interface Settings {
  theme: Theme | "auto";
  font: Font;
  textSize: number;
  spacing: Spacing;
  margins: Margins;
  zoom: number;
  flow: "auto" | "paginated" | "scrolled";
  twoPages: boolean;
  speed: number;
  skipAsides: boolean;
}

export interface SavedPlace {
  /** The path of the package document. */
  rendition: string;
  /** The reader picked that rendition, so it is not chosen anew. */
  pinned: boolean;
  item: number;
  path: string;
  point: Point;
}

export type Fields = Partial<Record<string, unknown>>;

export const textSizes = [70, 80, 90, 100, 110, 125, 150, 175, 200, 250];
export const zooms = [100, 125, 150, 200, 300];
export const speeds = [0.75, 1, 1.25, 1.5, 2];

function read(key: string): Fields {
  try {
    const fields = JSON.parse(localStorage.getItem(key) ?? "{}") as Fields;
    return fields.version === version ? fields : {};
  } catch {
    return {};
  }
}

function write(key: string, fields: object): void {
  try {
    localStorage.setItem(key, JSON.stringify({ ...read(key), version, ...fields }));
  } catch {
    // Storage is full or turned off: the book can still be read.
  }
}

export function oneOf<Value>(value: unknown, choices: readonly Value[], otherwise: Value): Value {
  return choices.find((choice) => choice === value) ?? otherwise;
}

export function settingsFrom(fields: Fields): Settings {
  return {
    theme: oneOf(fields.theme, ["light", "sepia", "dark"] as const, "auto" as const),
    font: oneOf(fields.font, ["serif", "sans"] as const, "book" as const),
    textSize: oneOf(fields.textSize, textSizes, 100),
    spacing: oneOf(fields.spacing, ["tight", "loose", "double"] as const, "book" as const),
    margins: oneOf(fields.margins, ["narrow", "wide"] as const, "normal" as const),
    zoom: oneOf(fields.zoom, zooms, 100),
    flow: oneOf(fields.flow, ["paginated", "scrolled"] as const, "auto" as const),
    twoPages: fields.twoPages !== false,
    speed: oneOf(fields.speed, speeds, 1),
    skipAsides: fields.skipAsides === true,
  };
}

export const isIndex = (value: unknown): value is number =>
  Number.isInteger(value) && Number(value) >= 0;

export function isPoint(value: unknown): value is Point {
  const { steps, offset } = (value ?? {}) as Fields;
  return Array.isArray(steps) && steps.length <= 1000 && steps.every(isIndex) && isIndex(offset);
}

export function isPassage(value: unknown): value is Passage {
  const { start, end, text } = (value ?? {}) as Fields;
  return isPoint(start) && isPoint(end) && typeof text === "string";
}

const settingsKey = "octavo.settings";
const placeKey = (book: string) => `octavo.place.${book}`;

export const loadSettings = () => settingsFrom(read(settingsKey));
export const saveSettings = (settings: Settings) => write(settingsKey, settings);
export const savePlace = (book: string, place: SavedPlace) => write(placeKey(book), place);
export const forgetPlace = (book: string) => localStorage.removeItem(placeKey(book));

export const loadPlace = (book: string) => placeFrom(read(placeKey(book)));

export function placeFrom({
  rendition,
  pinned,
  item,
  path,
  point,
}: Fields): SavedPlace | undefined {
  if (typeof rendition !== "string" || typeof path !== "string") return undefined;
  if (!isIndex(item) || !isPoint(point)) return undefined;
  return { rendition, pinned: pinned === true, item, path, point };
}
