import { documentStart } from "../protocol";
import { addressedPlace, enteredAddress, placeOfThisTab, showAddress } from "./address";
import { api, type Book, type Place, type Rendition } from "./api";
import { itemNow } from "./entries";
import { tell } from "./panels/notices";
import type { Reader } from "./reader";
import { Signal } from "./signal";
import { loadPlace, savePlace, type SavedPlace } from "./storage";
import type { Work } from "./work";

function placeIn(rendition: Rendition, saved: SavedPlace): Place {
  const item = itemNow(rendition, saved);
  if (item >= 0) return { item, anchor: { point: saved.point } };
  return { item: Math.min(saved.item, rendition.spine.length - 1), anchor: { progress: 0 } };
}

/** The book as a whole: which rendition is open, and the place that is kept across them. */
export class Session {
  readonly changed = new Signal();
  /** The book has been read anew, and is about to be shown. */
  readonly loading = new Signal<Book>();
  book?: Book;
  /** The reader has picked a rendition. */
  pinned = false;
  /** The place in each rendition that was left without reading on, so that a return is exact. */
  private readonly left = new Map<number, Place>();
  private arrivedAt = "";

  constructor(
    private readonly reader: Reader,
    private readonly work: Work,
  ) {
    reader.moved.listen(() => this.save());
    addEventListener("hashchange", ({ newURL }) => void this.load(new URL(newURL)));
    for (const type of ["resize", "languagechange"]) {
      addEventListener(type, () => {
        if (!this.pinned && this.book && this.book.renditions.length > 1) this.choose(undefined);
      });
    }
  }

  /** Opens the book as it now is, at the place that its address names or where it was left. */
  load(newAddress?: URL): Promise<void> {
    return this.work.run(async () => {
      const before = newAddress ? undefined : this.place();
      const book = await api.book();
      const address = before ? undefined : (newAddress ?? enteredAddress());
      const addressed = address && (await addressedPlace(book, address).catch(tell));
      const saved = before ?? addressed ?? placeOfThisTab(book) ?? loadPlace(book.id);
      const from = book.renditions.findIndex(({ path }) => path === saved?.rendition);
      const asked = before || addressed ? null : book.asked;
      const pinned = asked ?? (from >= 0 && saved?.pinned ? from : undefined);
      this.pinned = pinned !== undefined;
      const to = pinned ?? (await this.select());
      let place = saved && from >= 0 ? placeIn(await api.rendition(from), saved) : undefined;
      if (place && to !== from) place = await this.map(from, place, to);
      const rendition = await api.rendition(to);
      this.book = book;
      this.loading.emit(book);
      this.left.clear();
      await this.reader.open(rendition, place);
      this.changed.emit();
    });
  }

  /** Switches to a rendition, or to the one that suits the window and the reader's languages. */
  choose(index: number | undefined): void {
    this.pinned = index !== undefined;
    void this.work.run(async () => {
      const to = index ?? (await this.select());
      const { rendition, spot } = this.reader;
      if (rendition && spot && to !== rendition.index) {
        if (this.here() !== this.arrivedAt) this.left.clear();
        const from = { item: spot.item, anchor: { point: spot.position.point } };
        this.left.set(rendition.index, from);
        const place = this.left.get(to) ?? (await this.map(rendition.index, from, to));
        await this.reader.open(await api.rendition(to), place);
        this.arrivedAt = this.here();
      }
      this.save();
      this.changed.emit();
    });
  }

  private select(): Promise<number> {
    return api.select(innerWidth, innerHeight, navigator.languages);
  }

  private async map(from: number, { item, anchor }: Place, to: number) {
    const point = "point" in anchor ? anchor.point : documentStart;
    return (await api.map(from, item, point, to)) ?? undefined;
  }

  private here(): string {
    return JSON.stringify([this.reader.spot?.item, this.reader.spot?.position.point]);
  }

  private place(): SavedPlace | undefined {
    const { rendition, spot } = this.reader;
    if (!rendition || !spot) return undefined;
    return {
      rendition: this.book?.renditions[rendition.index]?.path ?? "",
      pinned: this.pinned,
      item: spot.item,
      path: rendition.spine[spot.item]?.path ?? "",
      point: spot.position.point,
    };
  }

  private save(): void {
    const place = this.place();
    if (!this.book || !place) return;
    savePlace(this.book.id, place);
    showAddress(this.book, place);
  }
}
