import type { Step } from "../../protocol";
import type { Place } from "../api";
import { make } from "../dom";
import type { Frame } from "../frame";
import type { Host, Spot, View } from "./view";

/** One reflowable document, in pages or scrolled. */
export class DocumentView implements View {
  readonly element: HTMLElement;
  readonly items: number[];
  private frame?: Frame;

  constructor(
    private readonly host: Host,
    private readonly item: number,
    private readonly flow: "paginated" | "scrolled",
  ) {
    this.element = make("div", { className: `view ${flow}` });
    this.items = [item];
  }

  async show({ anchor }: Place): Promise<Spot> {
    const frame = await this.loaded();
    return { item: this.item, position: await frame.call("show", anchor) };
  }

  async turn(step: Step): Promise<Spot | null> {
    const position = await this.frame?.call("turn", step);
    return position ? { item: this.item, position } : null;
  }

  async rearrange(): Promise<Spot> {
    const frame = await this.loaded();
    const appearance = this.host.appearance(this.item, this.flow);
    return { item: this.item, position: await frame.call("arrange", appearance) };
  }

  frameOf(item: number): Frame | undefined {
    return item === this.item ? this.frame : undefined;
  }

  close(): void {
    this.frame?.close();
    this.element.remove();
  }

  private async loaded(): Promise<Frame> {
    if (this.frame) return this.frame;
    const frame = await this.host.prepare(this.item);
    this.frame = frame;
    this.element.append(frame.element);
    await frame.load();
    await this.rearrange();
    return frame;
  }
}
