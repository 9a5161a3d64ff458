// The server's JSON: src/serve/api.cpp and outline.cpp write these shapes.

import type { Anchor, Point } from "../protocol";

export interface Phrase {
  text: string;
  language: string;
  direction: "ltr" | "rtl" | "auto";
}

/** A place in one rendition: `item` is an index into its spine. */
export interface Place {
  item: number;
  anchor: Anchor;
}

export interface Entry {
  label: string;
  url: string | null;
  /** Null unless the URL names a document of the spine. */
  place: Place | null;
  children: Entry[];
}

export interface Item {
  path: string;
  url: string;
  linear: boolean;
  flow: "fixed" | "roll" | "auto" | "paginated" | "scrolled-doc" | "scrolled-continuous";
  /** Of a fixed page. Without one, it has the size of the window. */
  size: { width: number; height: number } | null;
  lonePicture: boolean;
  orientation: "auto" | "landscape" | "portrait";
  centered: boolean;
  narrated: boolean;
  /** Its share of the book's length. */
  weight: number;
}

/** The items that are shown together. */
export interface Spread {
  left?: number;
  center?: number;
  right?: number;
}

export interface Rendition {
  index: number;
  origin: string;
  title: Phrase;
  creators: Phrase[];
  rightToLeft: boolean;
  spine: Item[];
  spreads: { landscape: Spread[]; portrait: Spread[] };
  contents: Entry[];
  pages: Entry[];
  landmarks: Entry[];
  activeClass: string;
  playingClass: string;
}

export interface Book {
  /** Of this copy. `identifier` is what the book calls itself, and may be empty. */
  id: string;
  identifier: string;
  renditions: { path: string; label: string }[];
  /** The rendition that the server was told to open with. */
  asked: number | null;
  /** Where the book's scripts may have stored something. */
  origins: string[];
}

export interface DocumentFacts {
  /** Why the document is not well-formed. */
  fault: string | null;
}

export interface Clip {
  fragment: string;
  audio: string | null;
  begin: number;
  end: number | null;
  skippable: string[];
  escapeTo: number | null;
}

export interface Match {
  item: number;
  start: Point;
  end: Point;
  before: string;
  text: string;
  after: string;
}

export interface Finding {
  id: string;
  rule: string;
  severity: "fatal" | "error" | "warning" | "info" | "usage";
  path: string;
  line: number | null;
  column: number | null;
  end_line: number | null;
  message: string;
  /** Only the findings of the accessibility audit have one. */
  impact?: string | null;
}

export interface Report {
  valid: boolean;
  findings: Finding[];
}

export interface Source {
  firstLine: number;
  lines: string[];
}

async function get<Result>(route: string, query: Record<string, string | number> = {}) {
  const url = new URL(`/api/${route}`, location.href);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, String(value));
  const response = await fetch(url);
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) as Result;
}

export const api = {
  book: () => get<Book>("book"),
  revision: () => get<string>("revision"),
  rendition: (rendition: number) => get<Rendition>("rendition", { rendition }),
  document: (rendition: number, item: number) =>
    get<DocumentFacts>("document", { rendition, item }),
  overlay: (rendition: number, item: number) => get<Clip[]>("overlay", { rendition, item }),
  /** Where a URL in the book leads, or null if it is not in the spine. */
  link: (rendition: number, url: string) => get<Place | null>("link", { rendition, url }),
  select: (width: number, height: number, languages: readonly string[]) =>
    get<number>("select", { width, height, languages: languages.join(",") }),
  map: (rendition: number, item: number, point: Point, to: number) =>
    get<Place | null>("map", {
      rendition,
      item,
      steps: point.steps.join(","),
      offset: point.offset,
      to,
    }),
  cfi: (rendition: number, item: number, { steps, offset }: Point) =>
    get<string>("cfi", { rendition, item, steps: steps.join(","), offset }),
  search: (rendition: number, words: string) =>
    get<{ matches: Match[]; complete: boolean }>("search", { rendition, words }),
  /** Whether a frame could show the file at this path of a URL. */
  isDocument: async (rendition: number, path: string) => {
    const { ok, headers } = await fetch(`/publication/${rendition}${path}`, { method: "HEAD" });
    return ok && /html|svg/.test(headers.get("Content-Type") ?? "");
  },
  findings: () => get<Report>("findings"),
  source: ({ path, line, column }: Finding) =>
    get<Source>("source", { path, line: line ?? 1, column: column ?? 1 }),
  advice: (rule: string) => get<{ advice: string; section: string }>("rule", { rule }),
};
