// Bookmarks and highlights as the browser keeps them, and as they are exported. This is a released
// format (docs/reader.md): add keys, and give a new version to anything else.

import { colours, type Colour, type Passage } from "../protocol";
import { isIndex, isPassage, oneOf, type Fields } from "./storage";

const version = 1;

/** A bookmark ends where it starts, and its text is the words that follow. */
export interface Annotation extends Passage {
  id: string;
  kind: "bookmark" | "highlight";
  /** These are as in a SavedPlace. */
  rendition: string;
  item: number;
  path: string;
  colour: Colour;
  note: string;
  /** When it was last changed, in ISO 8601. */
  modified: string;
}

export interface AnnotationSet {
  identifier: string;
  annotations: Annotation[];
}

function annotationFrom(value: unknown, index: number): Annotation {
  const fields = (value ?? {}) as Fields;
  const { id, kind, rendition, item, path, colour, note, modified } = fields;
  const isWhole =
    isPassage(value) &&
    isIndex(item) &&
    (kind === "bookmark" || kind === "highlight") &&
    [id, rendition, path, note, modified].every((text) => typeof text === "string");
  if (!isWhole) throw new Error(`entry ${index + 1} is not a whole bookmark or highlight`);
  return { ...(value as Annotation), colour: oneOf(colour, colours, "yellow") };
}

function parsed(json: string): Fields {
  try {
    return (JSON.parse(json) ?? {}) as Fields;
  } catch {
    throw new Error("it is not JSON");
  }
}

/** Throws an Error that says what is wrong: a part of a person's work is never dropped. */
export function readAnnotations(json: string): AnnotationSet {
  const { version: stated, identifier, annotations } = parsed(json);
  if (typeof stated === "number" && stated !== version) {
    throw new Error(`it has version ${stated}, which this reader does not know`);
  }
  if (stated !== version || typeof identifier !== "string" || !Array.isArray(annotations)) {
    throw new Error("it holds no bookmarks or highlights");
  }
  return { identifier, annotations: annotations.map(annotationFrom) };
}

export function writeAnnotations(set: AnnotationSet, indent?: number): string {
  return JSON.stringify({ version, ...set }, undefined, indent);
}
