import type { Position, Step } from "../../protocol";
import type { Place, Spread } from "../api";
import { make } from "../dom";
import type { Frame } from "../frame";
import type { Host, Spot, View } from "./view";

interface Page {
  side: keyof Spread;
  item: number;
  frame: Frame;
  sheet: HTMLElement;
  /** It is a reflowable document, whose pages turn on its side of the spread. */
  flows: boolean;
}

export function itemsOf({ left, center, right }: Spread): number[] {
  return [left, center, right].filter((item) => item !== undefined).sort((a, b) => a - b);
}

/** One or two fixed-layout pages, scaled to the stage, or one beside a reflowable document. */
export class SpreadView implements View {
  readonly element = make("div", { className: "view fixed" });
  readonly items: number[];
  private readonly pages: Page[] = [];
  private current: number;

  constructor(
    private readonly host: Host,
    private readonly spread: Spread,
  ) {
    this.items = itemsOf(spread);
    this.current = this.items[0] ?? 0;
  }

  async show({ item, anchor }: Place): Promise<Spot> {
    if (this.pages.length === 0) await this.load();
    this.current = item;
    const show = (page: Page) =>
      page.frame.call("show", page.item === item ? anchor : { progress: page.item < item ? 1 : 0 });
    return this.spotAmong(await Promise.all(this.pages.map(show)));
  }

  async turn(step: Step): Promise<Spot | null> {
    const text = this.pages.find(({ flows }) => flows);
    if (!text || !(await text.frame.call("turn", step))) return null;
    this.current = text.item;
    return this.rearrange();
  }

  async rearrange(): Promise<Spot> {
    this.fit();
    const arrange = ({ frame, item, flows }: Page) =>
      frame.call("arrange", {
        ...this.host.appearance(item, flows ? "paginated" : "fixed"),
        twoColumns: false,
      });
    return this.spotAmong(await Promise.all(this.pages.map(arrange)));
  }

  frameOf(item: number): Frame | undefined {
    return this.pages.find((page) => page.item === item)?.frame;
  }

  close(): void {
    for (const { frame } of this.pages) frame.close();
    this.element.remove();
  }

  /** `positions` are those of the pages. The spread is through only when its text is. */
  private spotAmong(positions: Position[]): Spot {
    const own = positions[this.items.indexOf(this.current)];
    if (!own) throw new Error("the page is not in this spread");
    const { page, pages } = positions[this.pages.findIndex(({ flows }) => flows)] ?? own;
    const bookmarked = positions.flatMap((position) => position.bookmarked);
    return { item: this.current, position: { ...own, page, pages, bookmarked } };
  }

  private async load(): Promise<void> {
    // In reading order, for the keyboard and for screen readers; the grid puts each on its side.
    for (const item of this.items) {
      const side =
        this.spread.left === item ? "left" : this.spread.right === item ? "right" : "center";
      const frame = await this.host.prepare(item);
      const flows = this.host.rendition.spine[item]?.flow !== "fixed";
      const sheet = make(
        "div",
        { className: `sheet ${side} ${flows ? "flowing" : ""}` },
        frame.element,
      );
      this.pages.push({ side, item, frame, sheet, flows });
    }
    this.element.append(
      make("div", { className: "spread" }, ...this.pages.map(({ sheet }) => sheet)),
    );
    this.fit();
    await Promise.all(this.pages.map(({ frame }) => frame.load()));
    await this.rearrange();
  }

  private fit(): void {
    const { width: roomWidth, height } = this.element.getBoundingClientRect();
    for (const { side, item, frame, sheet, flows } of this.pages) {
      const width = side === "center" ? roomWidth : roomWidth / 2;
      const page = this.host.rendition.spine[item]?.size ?? { width, height };
      const zoom = flows ? 1 : this.host.zoom() / 100;
      const scale = Math.min(width / page.width, height / page.height) * zoom;
      frame.element.style.width = `${page.width}px`;
      frame.element.style.height = `${page.height}px`;
      frame.element.style.scale = String(scale);
      sheet.style.width = `${Math.floor(page.width * scale)}px`;
      sheet.style.height = `${Math.floor(page.height * scale)}px`;
    }
  }
}
