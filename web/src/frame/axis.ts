import type { Flow } from "../protocol";

export interface Writing {
  mode: string;
  direction: string;
}

export const isVertical = (writing: Writing) => writing.mode !== "horizontal-tb";

/** The direction in which a document goes on, so that all else can measure along one line. */
export class Axis {
  private readonly towards: "left" | "right" | "bottom";
  /** A strip does not scroll: the page shows a part of it, which starts here. */
  private stripOffset = 0;

  constructor(
    private readonly flow: Flow,
    writing: Writing,
    private readonly stageHeight: number,
  ) {
    // Columns follow one another along the lines, and scrolled text runs across them.
    if (flow === "paginated") {
      const sideways = writing.direction === "rtl" ? "left" : "right";
      this.towards = isVertical(writing) ? "bottom" : sideways;
    } else if (flow === "scrolled" && isVertical(writing)) {
      this.towards = writing.mode.endsWith("rl") ? "left" : "right";
    } else {
      this.towards = "bottom";
    }
  }

  get isSideways(): boolean {
    return this.towards !== "bottom";
  }

  /** How much is in view. */
  get size(): number {
    if (this.flow === "strip") return this.stageHeight;
    return Math.max(1, this.isSideways ? innerWidth : innerHeight);
  }

  get extent(): number {
    const root = document.scrollingElement ?? document.documentElement;
    if (this.flow === "strip" || this.flow === "note")
      return Math.ceil(root.getBoundingClientRect().height);
    return this.isSideways ? root.scrollWidth : root.scrollHeight;
  }

  get offset(): number {
    if (this.flow === "strip") return this.stripOffset;
    return this.isSideways ? Math.abs(scrollX) : scrollY;
  }

  set offset(offset: number) {
    if (this.flow === "strip") {
      this.stripOffset = offset;
      return;
    }
    const left = { left: -offset, right: offset, bottom: 0 }[this.towards];
    scrollTo({ left, top: this.isSideways ? 0 : offset, behavior: "instant" });
  }

  /** Whether any of the box is in view, as far as this direction goes. */
  shows(box: DOMRect): boolean {
    return this.end(box) > 1 && this.start(box) < this.size - 1;
  }

  /** From the leading edge of the view to where the box starts. */
  start(box: DOMRect): number {
    if (this.towards === "bottom") return box.top - this.stripOffset;
    return this.towards === "right" ? box.left : innerWidth - box.right;
  }

  end(box: DOMRect): number {
    return this.start(box) + (this.isSideways ? box.width : box.height);
  }
}
