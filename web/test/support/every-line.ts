// The invariant: by turning pages, and scrolling inside a box that visibly scrolls, every line of
// visible text comes into view, and none lies over another page. It shares no code with the reader.

import type { Visit } from "./visit";

export interface Reading {
  lines: number;
  pages: number;
  faults: string[];
}

/** Runs in a frame, which is at its first page. */
async function readThrough(): Promise<Reading> {
  interface Box {
    left: number;
    top: number;
    right: number;
    bottom: number;
  }
  const [startX, startY] = [scrollX, scrollY];
  const boxOf = (left: number, top: number, width: number, height: number): Box => ({
    left,
    top,
    right: left + width,
    bottom: top + height,
  });
  // The box of a line has room above and below its letters, which may be cut.
  const inkOf = ({ left, top, width, height }: DOMRect, isVertical: boolean) => {
    const [x, y] = isVertical ? [width / 4, 0] : [0, height / 4];
    return boxOf(left + x, top + y, width - 2 * x, height - 2 * y);
  };
  const holdsX = (outer: Box, inner: Box) =>
    inner.left >= outer.left - 3 && inner.right <= outer.right + 3;
  const holdsY = (outer: Box, inner: Box) =>
    inner.top >= outer.top - 3 && inner.bottom <= outer.bottom + 3;
  const holds = (outer: Box, inner: Box) => holdsX(outer, inner) && holdsY(outer, inner);

  function remembered<Result>(measure: (element: Element) => Result) {
    const known = new Map<Element, Result>();
    return (element: Element) => {
      if (!known.has(element)) known.set(element, measure(element));
      return known.get(element) as Result;
    };
  }
  const styleOf = remembered((element) => {
    const { display, overflow, position, whiteSpace } = getComputedStyle(element);
    return { display, overflow, position, whiteSpace };
  });
  const partsOf = remembered((element) => [...element.getClientRects()]);
  const around = (element: Element | null): Element[] =>
    element?.matches("body *") ? [element, ...around(element.parentElement)] : [];
  const isForScreenReaders = remembered((element) => {
    const { overflowX, left, top, textIndent, display } = getComputedStyle(element);
    const { width, height } = element.getBoundingClientRect();
    const isSpeck = overflowX !== "visible" && display !== "inline" && Math.min(width, height) <= 4;
    return isSpeck || [left, top, textIndent].some((length) => parseFloat(length) < -900);
  });

  /** All that a box shows when it is scrolled as far as it goes, in the directions that have a bar. */
  const sweepOf = remembered((element) => {
    const style = getComputedStyle(element);
    const outer = element.getBoundingClientRect();
    const zoom = element.currentCSSZoom;
    const hasBar = (whole: number, client: number, ...borders: string[]) =>
      borders.reduce((rest, border) => rest - parseFloat(border), whole / zoom - client) >= 3;
    const hasBarX = hasBar(
      outer.height,
      element.clientHeight,
      style.borderTopWidth,
      style.borderBottomWidth,
    );
    const hasBarY = hasBar(
      outer.width,
      element.clientWidth,
      style.borderLeftWidth,
      style.borderRightWidth,
    );
    const was = { left: element.scrollLeft, top: element.scrollTop };
    const reach = (to: number) => {
      element.scrollTo({ left: to, top: to, behavior: "instant" });
      return {
        x: hasBarX ? (element.scrollLeft - was.left) * zoom : 0,
        y: hasBarY ? (element.scrollTop - was.top) * zoom : 0,
      };
    };
    const [back, on] = [reach(-1e7), reach(1e7)];
    element.scrollTo({ ...was, behavior: "instant" });
    return boxOf(
      outer.left + back.x,
      outer.top + back.y,
      outer.width + on.x - back.x,
      outer.height + on.y - back.y,
    );
  });

  /** The line's own box, or that of the box in which it is scrolled to; or why neither shows it. */
  const throughBoxes = (line: Box, ancestors: Element[]): Box | string => {
    let box = line;
    for (const element of ancestors) {
      const { position, display, overflow } = styleOf(element);
      if (position === "fixed") return "lies over every page";
      if (display === "inline" || overflow === "visible") continue;
      const [parts, inner] = [partsOf(element), box];
      if (!parts[0] || parts.some((part) => holds(part, inner))) continue;
      if (!holds(sweepOf(element), box)) return `is cut off by <${element.localName}>`;
      box = parts[0];
    }
    return box;
  };

  const lines: { text: string; box: Box | string; holders: Box[] }[] = [];
  const isVertical = getComputedStyle(document.documentElement).writingMode !== "horizontal-tb";
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = new Range();
  const rectsOf = (text: Text, pattern: RegExp) =>
    [...text.data.matchAll(pattern)].flatMap(({ 0: part, index }) => {
      range.setStart(text, index);
      range.setEnd(text, index + part.length);
      return [...range.getClientRects()];
    });
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    const parent = text.data.trim() ? text.parentElement : null;
    if (!parent?.checkVisibility({ visibilityProperty: true, opacityProperty: true })) continue;
    const ancestors = around(parent);
    if (ancestors.some(isForScreenReaders)) continue;
    // What a drawing crops of its own text is its author's choice.
    const drawing = ancestors.findLast((one) => one instanceof SVGSVGElement);
    const outside = drawing ? around(drawing.parentElement) : ancestors;
    // Spaces that are kept may hang over the end of a line.
    const keepsSpaces = styleOf(parent).whiteSpace.startsWith("pre");
    const rects = drawing?.getClientRects() ?? rectsOf(text, keepsSpaces ? /\S+/g : /\S([^]*\S)?/g);
    const outermostClip = outside.findLastIndex((one) => styleOf(one).overflow !== "visible");
    const blocks = outside
      .slice(Math.max(0, outermostClip))
      .filter((one) => one.matches("table, pre, figure, div"));
    for (const rect of rects) {
      if (rect.width < 1 || rect.height < 1) continue;
      const box = throughBoxes(inkOf(rect, isVertical), outside);
      const holders = blocks.flatMap(
        (one) => partsOf(one).find((part) => typeof box !== "string" && holds(part, box)) ?? [],
      );
      lines.push({ text: text.data.trim().slice(0, 40), box, holders });
    }
  }

  const root = document.documentElement;
  const scrollers = [...document.body.querySelectorAll("*")].filter((one) =>
    /auto|scroll/.test(getComputedStyle(one).overflow),
  );
  const state = () =>
    [scrollX, scrollY, ...scrollers.map((one) => one.scrollTop + one.scrollLeft)].join();
  const view = () => boxOf(scrollX - startX, scrollY - startY, innerWidth, innerHeight);
  const isAtEnd = () =>
    isVertical
      ? scrollY + innerHeight >= root.scrollHeight - 2
      : Math.abs(scrollX) + innerWidth >= root.scrollWidth - 2;
  const views = [view()];
  while (!isAtEnd()) {
    const before = state();
    dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", cancelable: true }));
    for (const deadline = Date.now() + 30_000; state() === before;) {
      if (Date.now() > deadline) throw new Error("the page does not turn");
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
    views.push(view());
  }

  const faults = lines.flatMap(({ text, box, holders }) => {
    if (typeof box === "string") return `“${text}” ${box}`;
    const page = views.find((one) => holds(one, box));
    if (!page) return `“${text}” never comes whole into view`;
    const isAtHome = holders.every((holder) => (isVertical ? holdsY : holdsX)(page, holder));
    return isAtHome ? [] : `“${text}” is in a box that lies over another page`;
  });
  return { lines: lines.length, pages: views.length, faults };
}

/** Turns through the open document, which has to be paginated. */
export async function readEveryLine(visit: Visit): Promise<Reading> {
  await visit.press("Home");
  const reading = await (await visit.frame()).evaluate(readThrough);
  await visit.settled();
  return reading;
}
