import type { Anchor, Position } from "../../protocol";
import type { Item } from "../api";
import { make } from "../dom";
import type { Frame } from "../frame";
import type { Host } from "./view";

/** One document of a continuous scroll: text, or a fixed page of a roll at the width of the view. */
export class Strip {
  readonly holder = make("div", { className: "strip" });
  frame?: Frame;
  private readonly rolls: boolean;
  private readonly size: Item["size"];

  constructor(
    private readonly host: Host,
    readonly item: number,
  ) {
    const { flow, size = null } = host.rendition.spine[item] ?? {};
    this.rolls = flow === "roll";
    this.size = size;
    this.holder.classList.toggle("scaled", this.rolls);
  }

  async load(): Promise<void> {
    const frame = await this.host.prepare(this.item);
    this.frame = frame;
    this.holder.append(frame.element);
    await frame.load();
  }

  unload(): void {
    this.frame?.close();
    this.frame = undefined;
  }

  /** A fixed page can take its room before it is loaded. */
  reserve(width: number): void {
    if (!this.rolls) return;
    const room = this.roomAt(width);
    this.holder.style.width = `${room.width}px`;
    this.holder.style.height = `${room.height}px`;
  }

  /** Lays the document out in a view of this width, and returns its height. */
  async arrange(width: number): Promise<number> {
    const appearance = this.host.appearance(this.item, this.rolls ? "fixed" : "strip");
    const { extent } = await this.loaded().call("arrange", appearance);
    if (!this.rolls) return extent;
    const room = this.roomAt(width);
    const page = this.size ?? room;
    const { style } = this.loaded().element;
    style.width = `${page.width}px`;
    style.height = `${page.height}px`;
    style.scale = String(room.width / page.width);
    return room.height;
  }

  async show(anchor: Anchor): Promise<Position> {
    const position = await this.loaded().call("show", anchor);
    const progress = "progress" in anchor ? anchor.progress : 0;
    return this.rolls ? this.scrolled(position, progress * this.holder.offsetHeight) : position;
  }

  async look(offset: number): Promise<Position> {
    if (!this.rolls) return this.loaded().call("look", offset);
    return this.scrolled(await this.loaded().call("show", { progress: 0 }), offset);
  }

  /** In whole pixels, and no more than the page covers, so that no gap shows. */
  private roomAt(viewWidth: number) {
    const width = (viewWidth * this.host.zoom()) / 100;
    const { size } = this;
    const height = size ? (width * size.height) / size.width : this.host.stage.clientHeight;
    return { width, height: Math.floor(height) };
  }

  /** A fixed page does not know how far the view has scrolled it. */
  private scrolled(position: Position, offset: number): Position {
    const extent = this.holder.offsetHeight;
    const isAtEnd = offset + this.host.stage.clientHeight >= extent - 2;
    const progress = offset / Math.max(1, extent);
    return { ...position, offset, extent, progress, page: isAtEnd ? 1 : 0, pages: 2 };
  }

  private loaded(): Frame {
    if (!this.frame) throw new Error("the document is not loaded");
    return this.frame;
  }
}
