// Finds what a page would cut off, or would print over its neighbour.

import { isVertical, type Writing } from "./axis";
import { scrollsItself } from "./scroll-boxes";
import type { PageBox } from "./styles";

/** Too wide is along the lines, and too long across them. */
export type Fault = "wide" | "long";

export interface Misfit {
  element: Element;
  fault: Fault;
}

/** In pixels: what rounding and the overhang of letters add. */
const slack = 2;
/** Books hide text from the eye, and keep it for screen readers, by moving it this far. */
const farAway = -900;

const pictures =
  "img, svg, video, audio, canvas, iframe, object, embed, math, input, select, textarea";

function isHiddenOnPurpose(element: Element, style: CSSStyleDeclaration): boolean {
  if (style.display === "none" || parseFloat(style.textIndent) < farAway) return true;
  if (style.position !== "absolute" && style.position !== "fixed") return false;
  const { width, height } = element.getBoundingClientRect();
  const isSpeck = Math.max(width, height) <= 4 && style.overflowX !== "visible";
  return isSpeck || Math.min(parseFloat(style.left), parseFloat(style.top)) < farAway;
}

/** Whether it has to stand on one page (CSS Fragmentation §4.1). */
function isMonolithic(style: CSSStyleDeclaration, writing: Writing): boolean {
  if (style.display.startsWith("inline-") || style.writingMode !== writing.mode) return true;
  return style.display !== "inline" && style.overflowY !== "visible";
}

function clipsItsText(element: Element, style: CSSStyleDeclaration): Fault[] {
  if (!/hidden|clip/.test(style.overflowX + style.overflowY)) return [];
  // One that is closed altogether is for a script to open.
  if (Math.min(element.clientWidth, element.clientHeight) <= 4) return [];
  if (!element.textContent.trim()) return [];
  const faults: Fault[] = ["wide", "long"];
  const [x, y] = style.writingMode === "horizontal-tb" ? faults : faults.reverse();
  return [
    !/auto|scroll/.test(style.overflowX) && element.scrollWidth > element.clientWidth + slack && x,
    !/auto|scroll/.test(style.overflowY) &&
      element.scrollHeight > element.clientHeight + slack &&
      y,
  ].filter((fault) => fault === "wide" || fault === "long");
}

/** One look at a document that has been laid out. It changes nothing, so it costs one layout. */
export class Survey {
  readonly misfits: Misfit[] = [];
  private readonly range = new Range();
  private readonly root = document.documentElement.getBoundingClientRect();

  constructor(
    private readonly page: PageBox,
    private readonly writing: Writing,
    private readonly isPaginated: boolean,
  ) {
    const body = document.querySelector("body");
    if (body) this.visit(body);
  }

  private visit(element: Element): void {
    const style = getComputedStyle(element);
    if (isHiddenOnPurpose(element, style)) return;
    const isPicture = element.matches(pictures);
    const isWhole = isPicture || isMonolithic(style, this.writing);
    const isInline = !isPicture && (style.display === "inline" || style.display === "contents");
    // The boxes around what is too long grow with it, and are not to blame.
    const faults = (isInline ? [] : this.faultsOf(element.getClientRects())).filter(
      (fault) => fault === "wide" || isWhole,
    );
    if (style.position === "fixed") faults.push("long");
    // The box of a displayed formula is that of the line, however long the formula is.
    const isFormula = element.matches("math") && !scrollsItself(style);
    if (isFormula && element.scrollWidth > element.clientWidth + slack) faults.push("wide");
    if (!isPicture) faults.push(...clipsItsText(element, style));
    for (const fault of new Set(faults)) this.misfits.push({ element, fault });
    if (faults.length > 0 || isPicture || scrollsItself(style)) return;
    if (element instanceof HTMLDetailsElement && !element.open) return;
    this.visitContent(element);
  }

  private visitContent(element: Element): void {
    for (const child of element.childNodes) {
      if (child instanceof Element) this.visit(child);
      if (!(child instanceof Text) || !child.data.trim()) continue;
      for (const fault of this.faultsOfText(child)) this.misfits.push({ element, fault });
    }
  }

  /** Spaces that are kept may hang over the end of a line, so only its words can be at fault. */
  private faultsOfText(text: Text): Fault[] {
    this.range.selectNodeContents(text);
    if (this.faultsOf(this.range.getClientRects()).length === 0) return [];
    for (const { 0: word, index } of text.data.matchAll(/\S+/g)) {
      this.range.setStart(text, index);
      this.range.setEnd(text, index + word.length);
      const faults = this.faultsOf(this.range.getClientRects());
      if (faults.length > 0) return faults;
    }
    return [];
  }

  private faultsOf(boxes: DOMRectList): Fault[] {
    const faults = new Set<Fault>();
    for (const box of boxes) {
      if (box.width === 0 || box.height === 0) continue;
      if (this.leavesItsColumn(box)) faults.add("wide");
      if (this.passesTheFoot(box)) faults.add("long");
    }
    return [...faults];
  }

  /** A column reaches to the middle of the gap on each side. */
  private leavesItsColumn(box: DOMRect): boolean {
    const { page, root, writing } = this;
    const sideways = writing.direction === "rtl" ? root.right - box.right : box.left - root.left;
    const start = isVertical(writing) ? box.top - root.top : sideways;
    const end = start + (isVertical(writing) ? box.height : box.width);
    const pitch = page.along / page.columns;
    const column = this.isPaginated ? Math.floor((start + slack) / pitch) : 0;
    return start < -slack || end > (column + 1) * pitch + slack;
  }

  private passesTheFoot({ left, right, top, bottom }: DOMRect): boolean {
    const { root } = this;
    if (!this.isPaginated) return false;
    if (isVertical(this.writing)) return left < root.left - slack || right > root.right + slack;
    return top < root.top - slack || bottom > root.bottom + slack;
  }
}
