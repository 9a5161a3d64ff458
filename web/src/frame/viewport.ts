import type { Anchor, Appearance, Passage, Point, Position, Step } from "../protocol";
import { Axis, type Writing } from "./axis";
import { fitToPage } from "./fit";
import { findPassage, passageFrom, passageOf } from "./passages";
import { elementNamed, firstBox, pointOfElement, targetOf, type Target } from "./points";
import { revealInBoxes, scrollBoxInView } from "./scroll-boxes";
import { ownSheet, paperColour, rulesFor } from "./styles";
import { paint } from "./tints";
import { firstVisiblePoint } from "./visible";

/** The share of a screen that a turn scrolls, so that a line or two stay in view. */
const scrolledTurn = 0.9;

/** The body's writing mode is the document's (CSS Writing Modes §8). */
function documentWriting(): Writing {
  const style = getComputedStyle(document.querySelector("body") ?? document.documentElement);
  return { mode: style.writingMode, direction: style.direction };
}

/** Lays the document out, and moves through it. */
export class Viewport {
  private writing = documentWriting();
  private readonly setRules = ownSheet();
  private readonly setFiller = ownSheet();
  private appearance?: Appearance;
  private axis = new Axis("fixed", this.writing, 0);
  /** What the reader last asked to see. A new layout returns to it, so the place never drifts. */
  private anchor: Anchor = { progress: 0 };
  private settledOffset = 0;
  private laidOutFor = "";
  private laidOutWith = "";

  constructor(private readonly report: (position: Position) => void) {
    addEventListener("resize", () => this.rearrange());
    addEventListener("scroll", () => this.followScroll());
    addEventListener("focusin", ({ target }) => {
      if (target instanceof Element) this.followFocus(target);
    });
    document.fonts.addEventListener("loadingdone", () => this.refit());
    document.addEventListener("toggle", () => this.refit(), { capture: true });
  }

  get flow() {
    return this.appearance?.flow;
  }

  get scrollsSideways(): boolean {
    return this.flow === "scrolled" && this.axis.isSideways;
  }

  arrange(appearance: Appearance): Position {
    this.appearance = appearance;
    if (appearance.flow === "note") this.writing = { ...this.writing, mode: "horizontal-tb" };
    this.axis = new Axis(appearance.flow, this.writing, appearance.stageHeight);
    this.laidOutFor = `${innerWidth} ${innerHeight}`;
    paint(appearance.tints);
    const rules = rulesFor(appearance, this.writing);
    if (this.laidOutWith === this.laidOutFor + rules) return this.position();
    this.laidOutWith = this.laidOutFor + rules;
    this.setFiller("");
    this.setRules(rules);
    fitToPage(appearance, this.writing);
    return this.moveToAnchor();
  }

  show(anchor: Anchor): Position {
    this.anchor = anchor;
    const target = this.target();
    const mayStay = this.flow !== "paginated" && "fragment" in anchor && anchor.gently;
    return mayStay && target && this.isInView(target) ? this.position() : this.moveToAnchor();
  }

  turn(step: Step): Position | null {
    const { axis } = this;
    if (this.flow === "fixed") return null;
    if (scrollBoxInView(axis, this.writing, step * scrolledTurn)) return this.position();
    if (step > 0 ? axis.offset >= this.lastOffset() - 2 : axis.offset < 2) return null;
    const share = this.flow === "paginated" ? 1 : scrolledTurn;
    return this.look(axis.offset + step * share * axis.size);
  }

  look(offset: number): Position {
    this.settle(offset);
    this.anchor = { point: firstVisiblePoint(this.axis) };
    return this.position();
  }

  firstAhead(fragments: string[]): number {
    return fragments.findIndex((fragment) => {
      const element = elementNamed(fragment);
      return !element || this.axis.end(element.getBoundingClientRect()) > 1;
    });
  }

  outOfView(letter: Range | undefined): Point | null {
    const box = letter && firstBox(letter);
    if (!letter || !box || this.flow === "fixed" || this.axis.shows(box)) return null;
    return passageOf(letter)?.start ?? null;
  }

  opening(): Passage {
    return passageFrom(firstVisiblePoint(this.axis));
  }

  /** The same rules now give another layout. */
  private refit(): void {
    this.laidOutWith = "";
    this.rearrange();
  }

  private rearrange(): void {
    if (this.appearance) this.report(this.arrange(this.appearance));
  }

  /** The reader, a search or a screen reader has scrolled. */
  private followScroll(): void {
    if (this.flow !== "paginated" && this.flow !== "scrolled") return;
    if (this.laidOutFor !== `${innerWidth} ${innerHeight}`) return;
    if (Math.abs(this.axis.offset - this.settledOffset) < 1) return;
    this.report(this.look(this.axis.offset));
  }

  private followFocus(element: Element): void {
    if (this.flow !== "paginated" || !element.matches(":focus-visible")) return;
    this.report(this.show({ point: pointOfElement(element) }));
  }

  private target(): Target | undefined {
    if ("point" in this.anchor) return targetOf(this.anchor.point);
    if ("passage" in this.anchor) {
      return findPassage(this.anchor.passage) ?? targetOf(this.anchor.passage.start);
    }
    return "fragment" in this.anchor ? elementNamed(this.anchor.fragment) : undefined;
  }

  private isInView(target: Target): boolean {
    const box = target.getBoundingClientRect();
    return this.axis.start(box) >= 0 && this.axis.end(box) <= this.axis.size;
  }

  private moveToAnchor(): Position {
    const { axis, anchor } = this;
    if (this.flow === "fixed") return this.position();
    const last = this.lastOffset();
    const target = this.target();
    if (target) revealInBoxes(target);
    const box = target && firstBox(target);
    let offset = "progress" in anchor ? Math.min(last, anchor.progress * axis.extent) : 0;
    if (box) offset = axis.offset + axis.start(box);
    if (this.flow === "paginated") offset = Math.floor((offset + 1) / axis.size) * axis.size;
    else if (offset < axis.size / 8) offset = 0;
    this.settle(offset);
    return this.position();
  }

  private settle(offset: number): void {
    const { axis } = this;
    const wanted = this.flow === "paginated" ? Math.round(offset / axis.size) * axis.size : offset;
    // Setting the offset that it has would cut short a smooth scroll.
    if (wanted !== axis.offset) axis.offset = wanted;
    this.settledOffset = axis.offset;
  }

  private pageCount(): number {
    return this.flow === "fixed"
      ? 1
      : Math.max(1, Math.ceil((this.axis.extent - 2) / this.axis.size));
  }

  /** How far the document scrolls. Columns that end within a page are filled up to its edge. */
  private lastOffset(): number {
    const { axis } = this;
    if (this.flow !== "paginated") return Math.max(0, axis.extent - axis.size);
    const whole = this.pageCount() * axis.size;
    if (axis.extent < whole) {
      this.setFiller(`:root::after { content: ""; position: absolute; inset-block-start: 0;
        inset-inline-start: 0; block-size: 1px; inline-size: ${whole}px; pointer-events: none }`);
    }
    return whole - axis.size;
  }

  private point(): Point {
    if ("point" in this.anchor) return this.anchor.point;
    const target = this.target();
    if (target instanceof Element) return pointOfElement(target);
    return (target && passageOf(target)?.start) ?? firstVisiblePoint(this.axis);
  }

  private isReached(fragment: string): boolean {
    const element = elementNamed(fragment);
    const box = element && firstBox(element);
    return box !== undefined && this.axis.start(box) < this.axis.size / 2;
  }

  private showsPoint(point: Point): boolean {
    const box = firstBox(targetOf(point));
    return this.flow === "fixed" || (box !== undefined && this.axis.shows(box));
  }

  private position(): Position {
    const { offset, extent, size } = this.axis;
    const pages = this.pageCount();
    const isAtEnd = offset + size >= extent - 2;
    const named = "fragment" in this.anchor ? this.anchor.fragment : undefined;
    const { marks = [], bookmarks = [] } = this.appearance ?? {};
    return {
      point: this.point(),
      progress: Math.min(1, offset / Math.max(1, extent)),
      page: isAtEnd ? pages - 1 : Math.round(offset / size),
      pages,
      offset,
      extent,
      passed: marks.filter((mark) => mark === named || this.isReached(mark)),
      bookmarked: bookmarks.filter(({ point }) => this.showsPoint(point)).map(({ id }) => id),
      paper: this.flow === "fixed" ? "" : paperColour(),
    };
  }
}
