// Boxes inside a page that scroll by themselves: wide tables, listings and formulas.

import { isVertical, type Axis, type Writing } from "./axis";
import { firstBox, type Target } from "./points";

export const fitAttribute = "data-octavo-fit";

export function scrollsItself(style: CSSStyleDeclaration): boolean {
  return style.display !== "inline" && /auto|scroll/.test(style.overflowX + style.overflowY);
}

function* boxesAround(node: EventTarget | null): Generator<Element> {
  const first = node instanceof Element ? node : node instanceof Node ? node.parentElement : null;
  for (let box = first; box?.matches("body *"); box = box.parentElement) {
    if (scrollsItself(getComputedStyle(box))) yield box;
  }
}

function scrollBy(box: Element, left: number, top: number): boolean {
  const [x, y] = [box.scrollLeft, box.scrollTop];
  box.scrollBy({ left, top, behavior: "instant" });
  return Math.abs(box.scrollLeft - x) + Math.abs(box.scrollTop - y) >= 1;
}

/** Whether a box around the target has room to scroll that way. */
export function canScrollWithin(target: EventTarget | null, x: number, y: number): boolean {
  const hasRoom = (offset: number, range: number, step: number) =>
    step !== 0 && range > 1 && (Math.sign(step) * offset < 0 || Math.abs(offset) < range - 1);
  return [...boxesAround(target)].some(
    (box) =>
      hasRoom(box.scrollLeft, box.scrollWidth - box.clientWidth, x) ||
      ((y > 0 || box.scrollTop > 0) &&
        hasRoom(box.scrollTop, box.scrollHeight - box.clientHeight, y)),
  );
}

/** Scrolls the boxes around the target until its start is inside them. */
export function revealInBoxes(target: Target): void {
  for (const box of boxesAround(
    target instanceof Range ? target.startContainer : target.parentNode,
  )) {
    const [inner, outer] = [firstBox(target), box.getBoundingClientRect()];
    if (!inner) return;
    const isAside = inner.left < outer.left - 1 || inner.right > outer.right + 1;
    const isBeyond = inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1;
    scrollBy(box, isAside ? inner.left - outer.left : 0, isBeyond ? inner.top - outer.top : 0);
  }
}

/** A turn goes through a box that is longer than the page, by this share of it, before it leaves. */
export function scrollBoxInView(axis: Axis, writing: Writing, share: number): boolean {
  const boxes = [...document.querySelectorAll(`[${fitAttribute}~=scroll]`)].filter((box) =>
    axis.shows(box.getBoundingClientRect()),
  );
  const onwards = writing.mode.endsWith("rl") ? -share : share;
  return (share > 0 ? boxes : boxes.reverse()).some((box) =>
    isVertical(writing)
      ? scrollBy(box, onwards * box.clientWidth, 0)
      : scrollBy(box, 0, share * box.clientHeight),
  );
}
