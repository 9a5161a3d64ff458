import type { DocumentFacts, Place, Spread } from "../api";
import { make } from "../dom";
import type { Frame } from "../frame";
import type { Host, Spot, View } from "./view";

interface Page {
  side: keyof Spread;
  item: number;
  frame: Frame;
  sheet: HTMLElement;
  size: DocumentFacts["size"];
}

export function itemsOf({ left, center, right }: Spread): number[] {
  return [left, center, right].filter((item) => item !== undefined).sort((a, b) => a - b);
}

/** One or two fixed-layout pages, scaled to the stage. */
export class SpreadView implements View {
  readonly element = make("div", { className: "view fixed" });
  readonly items: number[];
  private readonly pages: Page[] = [];
  private place: Place;

  constructor(
    private readonly host: Host,
    private readonly spread: Spread,
  ) {
    this.items = itemsOf(spread);
    this.place = { item: this.items[0] ?? 0, anchor: { progress: 0 } };
  }

  async show(place: Place): Promise<Spot> {
    if (this.pages.length === 0) await this.load();
    this.place = place;
    return this.rearrange();
  }

  turn(): Promise<null> {
    return Promise.resolve(null);
  }

  async rearrange(): Promise<Spot> {
    this.fit();
    const arrange = ({ frame, item }: Page) =>
      frame.call("arrange", this.host.appearance(item, "fixed"));
    await Promise.all(this.pages.map(arrange));
    const { item, anchor } = this.place;
    const frame = this.frameOf(item);
    if (!frame) throw new Error("the page is not in this spread");
    return { item, position: await frame.call("show", anchor) };
  }

  frameOf(item: number): Frame | undefined {
    return this.pages.find((page) => page.item === item)?.frame;
  }

  close(): void {
    for (const { frame } of this.pages) frame.close();
    this.element.remove();
  }

  private async load(): Promise<void> {
    // In reading order, for the keyboard and for screen readers; the grid puts each on its side.
    for (const item of this.items) {
      const side =
        this.spread.left === item ? "left" : this.spread.right === item ? "right" : "center";
      const { frame, facts } = await this.host.prepare(item);
      const sheet = make("div", { className: `sheet ${side}` }, frame.element);
      this.pages.push({ side, item, frame, sheet, size: facts.size });
    }
    this.element.append(
      make("div", { className: "spread" }, ...this.pages.map(({ sheet }) => sheet)),
    );
    this.fit();
    await Promise.all(this.pages.map(({ frame }) => frame.load()));
  }

  private fit(): void {
    const { width: roomWidth, height } = this.element.getBoundingClientRect();
    for (const { side, frame, sheet, size } of this.pages) {
      const width = side === "center" ? roomWidth : roomWidth / 2;
      const page = size ?? { width, height };
      const scale = (Math.min(width / page.width, height / page.height) * this.host.zoom()) / 100;
      frame.element.style.width = `${page.width}px`;
      frame.element.style.height = `${page.height}px`;
      frame.element.style.scale = String(scale);
      sheet.style.width = `${Math.floor(page.width * scale)}px`;
      sheet.style.height = `${Math.floor(page.height * scale)}px`;
    }
  }
}
