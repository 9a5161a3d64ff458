import type { Passage } from "../protocol";
import { readAnnotations, writeAnnotations, type Annotation } from "./annotation-format";
import type { Book, Rendition } from "./api";
import { messageOf } from "./dom";
import { itemNow } from "./entries";
import { tell } from "./panels/notices";
import type { Reader } from "./reader";
import type { Session } from "./session";
import { Signal } from "./signal";

/** A person's bookmarks and highlights. They go with the book's identifier, and so with any copy. */
export class Annotations {
  readonly changed = new Signal();
  all: Annotation[] = [];
  private book?: Book;

  constructor(
    session: Session,
    private readonly reader: Reader,
  ) {
    session.loading.listen((book) => {
      this.book = book;
      this.reload();
    });
    addEventListener("storage", ({ key }) => {
      if (key === this.key) this.reload();
    });
    this.changed.listen(() => reader.rearrange());
    reader.adders.push((rendition, item) => {
      const own = this.all.filter((one) => this.itemOf(one, rendition) === item);
      return {
        // The book's scripts can see these, so the notes stay here.
        tints: own
          .filter(({ kind }) => kind === "highlight")
          .map(({ id, start, end, text, colour }) => ({ id, start, end, text, colour })),
        bookmarks: own
          .filter(({ kind }) => kind === "bookmark")
          .map(({ id, start }) => ({ id, point: start })),
      };
    });
  }

  /** Its index in the spine of this rendition, or -1. */
  itemOf(annotation: Annotation, rendition: Rendition): number {
    const isIn = annotation.rendition === this.book?.renditions[rendition.index]?.path;
    return isIn ? itemNow(rendition, annotation) : -1;
  }

  /** A new one in the open rendition, which is not kept until it is put. */
  draft(kind: Annotation["kind"], item: number, { start, end, text }: Passage): Annotation {
    const { index = 0, spine = [] } = this.reader.rendition ?? {};
    const rendition = this.book?.renditions[index]?.path ?? "";
    const where = { rendition, item, path: spine[item]?.path ?? "", start, end };
    return {
      id: crypto.randomUUID(),
      kind,
      ...where,
      text,
      colour: "yellow",
      note: "",
      modified: "",
    };
  }

  /** These return false, and tell the person why, if the change could not be kept. */
  put(annotation: Annotation): boolean {
    const changed = { ...annotation, modified: new Date().toISOString() };
    return this.change((all) => all.set(annotation.id, changed));
  }

  remove(ids: string[]): boolean {
    return this.change((all) => {
      for (const id of ids) all.delete(id);
    });
  }

  /** Adds what is new or newer, and returns how much that is. Throws if the file does not fit. */
  import(json: string): number | undefined {
    const { identifier, annotations } = readAnnotations(json);
    if (identifier !== this.identifier) throw new Error(`it is for another book, ${identifier}`);
    let count = 0;
    const isKept = this.change((all) => {
      for (const one of annotations) {
        const own = all.get(one.id);
        if (own && own.modified >= one.modified) continue;
        all.set(one.id, one);
        count++;
      }
    });
    return isKept ? count : undefined;
  }

  export(): string {
    return writeAnnotations({ identifier: this.identifier, annotations: this.all }, 2);
  }

  /** A book without an identifier is known only by where it is. */
  private get identifier(): string {
    return this.book?.identifier || (this.book?.id ?? "");
  }

  private get key(): string {
    return `octavo.annotations.${this.identifier}`;
  }

  private stored(): Annotation[] {
    const json = localStorage.getItem(this.key);
    return json === null ? [] : readAnnotations(json).annotations;
  }

  private reload(): void {
    try {
      this.all = this.stored();
    } catch (error) {
      this.all = [];
      tell(`What is stored of your bookmarks and highlights cannot be read: ${messageOf(error)}.`);
    }
    this.changed.emit();
  }

  /** Starts from what is stored: another tab may have added to it, and nothing may be written over. */
  private change(edit: (all: Map<string, Annotation>) => void): boolean {
    try {
      const all = new Map(this.stored().map((one) => [one.id, one]));
      edit(all);
      const annotations = [...all.values()];
      localStorage.setItem(
        this.key,
        writeAnnotations({ identifier: this.identifier, annotations }),
      );
      this.all = annotations;
    } catch (error) {
      tell(`The browser could not keep that: ${messageOf(error)}`);
      return false;
    }
    this.changed.emit();
    return true;
  }
}
