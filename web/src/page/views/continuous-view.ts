import type { Position, Step } from "../../protocol";
import type { Place } from "../api";
import { make } from "../dom";
import type { Frame } from "../frame";
import { Strip } from "./strip";
import type { Host, Spot, View } from "./view";

/** Documents are loaded while they are within this many screens of the view. */
const reach = 2;

/** A run of documents as one long scroll. Only those near the view are loaded. */
export class ContinuousView implements View {
  readonly element = make("div", { className: "view continuous" });
  private readonly strips: Strip[];
  private spot?: Spot;
  private settledTop = 0;

  constructor(
    private readonly host: Host,
    readonly items: number[],
  ) {
    this.strips = items.map((item) => new Strip(host, item));
    if (host.rendition.spine[items[0] ?? 0]?.flow === "roll") this.element.classList.add("roll");
    this.element.append(...this.strips.map(({ holder }) => holder));
    this.element.addEventListener("scroll", () => {
      if (!this.isSettled()) host.follow(this, () => (this.isSettled() ? this.spot : this.look()));
    });
  }

  async show({ item, anchor }: Place): Promise<Spot> {
    const strip = this.strips[this.items.indexOf(item)];
    if (!strip) throw new Error("the document is not in this scroll");
    for (const other of this.strips) other.reserve(this.element.clientWidth);
    await this.load(strip);
    const position = await strip.show(anchor);
    await this.loadAround(strip, position.offset);
    this.element.scrollTop = strip.holder.offsetTop + position.offset;
    return this.settle(item, position, this.element.scrollTop);
  }

  async turn(step: Step): Promise<Spot | null> {
    const before = this.element.scrollTop;
    this.element.scrollTop += step * 0.9 * this.element.clientHeight;
    return this.element.scrollTop === before ? null : this.look();
  }

  async rearrange(): Promise<Spot> {
    const { item, position } = this.spot ?? (await this.look());
    for (const strip of this.strips) await this.arrange(strip);
    const { point, progress } = position;
    const rolls = this.host.rendition.spine[item]?.flow === "roll";
    return this.show({ item, anchor: rolls ? { progress } : { point } });
  }

  frameOf(item: number): Frame | undefined {
    return this.strips[this.items.indexOf(item)]?.frame;
  }

  close(): void {
    for (const { frame } of this.strips) frame?.close();
    this.element.remove();
  }

  private isSettled(): boolean {
    return this.element.scrollTop === this.settledTop;
  }

  private settle(item: number, position: Position, top: number): Spot {
    this.settledTop = top;
    this.spot = { item, position };
    return this.spot;
  }

  private async look(): Promise<Spot> {
    const strip = this.strips.findLast(
      ({ holder }) => holder.offsetTop <= this.element.scrollTop + 1,
    );
    if (!strip) throw new Error("the scroll is empty");
    await this.load(strip);
    await this.loadAround(strip, this.element.scrollTop - strip.holder.offsetTop);
    const top = this.element.scrollTop;
    return this.settle(strip.item, await strip.look(top - strip.holder.offsetTop), top);
  }

  private async loadAround(current: Strip, offset: number): Promise<void> {
    const screen = this.element.clientHeight;
    const index = this.strips.indexOf(current);
    for (const side of [this.strips.slice(index + 1), this.strips.slice(0, index).reverse()]) {
      for (const strip of side) {
        const top = strip.holder.offsetTop - current.holder.offsetTop - offset;
        const distance = Math.max(top - screen, -top - strip.holder.offsetHeight);
        if (distance < reach * screen) await this.load(strip);
        else if (distance > 2 * reach * screen) strip.unload();
      }
    }
  }

  private async load(strip: Strip): Promise<void> {
    if (strip.frame) return;
    await strip.load();
    await this.arrange(strip);
  }

  private async arrange(strip: Strip): Promise<void> {
    const { frame, holder } = strip;
    if (!frame) return;
    const extent = await strip.arrange(this.element.clientWidth);
    const isAbove = holder.offsetTop + holder.offsetHeight <= this.element.scrollTop + 1;
    const top = this.element.scrollTop + (isAbove ? extent - holder.offsetHeight : 0);
    holder.style.height = `${extent}px`;
    if (isAbove) this.element.scrollTop = top;
  }
}
