// What the page and the script in each document of the book say to each other. They are on
// different origins, so this is all that passes between them.

/** A point in a document, as in the library's Place. */
export interface Point {
  /** From the root: 2, 4, 6… are the child elements, and 1, 3, 5… the text around them. */
  steps: number[];
  /** Into that text. */
  offset: number;
}

export const documentStart: Point = { steps: [], offset: 0 };

/** What lies between two points of a document. */
export interface Passage {
  start: Point;
  end: Point;
  /** Its words, by which it is found again if the document has changed. */
  text: string;
}

export const colours = ["yellow", "green", "blue", "pink"] as const;
export type Colour = (typeof colours)[number];

/** A passage to paint: a person's highlight, or what a search has found. */
export interface Tint extends Passage {
  id: string;
  colour: Colour | "found";
}

/** Scrolled text stays where it is for a fragment that is asked for `gently` and is in view. */
export type Anchor =
  | { progress: number }
  | { fragment: string; gently?: boolean }
  | { point: Point }
  | { passage: Passage };

export type Step = 1 | -1;
export type Theme = "light" | "sepia" | "dark";
export type Font = "book" | "serif" | "sans";
export type Spacing = "book" | "tight" | "loose" | "double";
export type Margins = "narrow" | "normal" | "wide";

/**
 * A strip is as tall as its text, and the page scrolls it along with its neighbours. A note is what
 * `isolate` has left of a document.
 */
export type Flow = "fixed" | "paginated" | "scrolled" | "strip" | "note";

export interface Appearance {
  flow: Flow;
  theme: Theme;
  font: Font;
  /** In percent. */
  textSize: number;
  spacing: Spacing;
  margins: Margins;
  twoColumns: boolean;
  centered: boolean;
  /** The fixed page has the size of its one picture, which is to fill it. */
  lonePicture: boolean;
  /** Of the area in which the book is shown, in pixels. */
  stageHeight: number;
  /** The fragments that the contents and the page list name in this document. */
  marks: string[];
  tints: Tint[];
  bookmarks: { id: string; point: Point }[];
}

export interface Position {
  point: Point;
  /** From 0 to 1. */
  progress: number;
  /** Screens, counted from 0. */
  page: number;
  pages: number;
  /** Pixels from the start of the document to what is in view, and to its end. */
  offset: number;
  extent: number;
  /** The marks that have been reached. */
  passed: string[];
  /** The ids of the bookmarks that are in view. */
  bookmarked: string[];
  /** The colour of the page behind the text, or empty for the theme's. */
  paper: string;
}

export interface Highlight {
  fragment: string;
  activeClass: string;
  playingClass: string;
}

export interface Commands {
  arrange(appearance: Appearance): Position;
  show(anchor: Anchor): Position;
  /** Null at the edge of the document. */
  turn(step: Step): Position | null;
  /** Tells a strip how far the page has scrolled it. */
  look(offset: number): Position;
  /** The index of the first fragment that is not behind the reader, or -1. */
  firstAhead(fragments: string[]): number;
  /** Marks what is being read aloud, and returns its text and language. */
  highlight(highlight: Highlight | null): { text: string; language: string };
  /** The point that is this share of the way through what is being read aloud, if out of view. */
  spokenOutOfView(share: number): Point | null;
  /** The first words in view, and where they start. */
  opening(nothing: null): Passage;
  deselect(nothing: null): null;
  /** Takes away all but the note with this fragment. False if there is no such note. */
  isolate(fragment: string): boolean;
}

export interface Call {
  id: number;
  name: keyof Commands;
  argument: unknown;
}

export type FrameEvent =
  | { type: "moved"; position: Position }
  | { type: "link"; url: string; isNote: boolean }
  | { type: "left"; url: string }
  | { type: "key"; key: string; shift: boolean }
  | { type: "swipe"; towards: "left" | "right" }
  | { type: "wheel"; step: Step }
  | { type: "press" }
  /** `across` is from 0 at the left edge of the frame to 1 at its right. */
  | { type: "tap"; across: number }
  | { type: "selected"; passage: Passage | null }
  | { type: "tint"; id: string };

export type FrameMessage = FrameEvent | { type: "reply"; id: number; value: unknown };

/** Posted to the page, with a port, once a document has loaded. */
export interface Hello {
  octavo: string;
}
