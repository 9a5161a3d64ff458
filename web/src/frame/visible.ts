import { documentStart, type Point } from "../protocol";
import type { Axis } from "./axis";
import { pointInText, pointOfElement, textRange } from "./points";

const pictures = "img, svg, video, canvas, iframe, object, math";

function firstInText(text: Text, axis: Axis): Point | undefined {
  const reachesView = (end: number) =>
    [...textRange(text, 0, end).getClientRects()].some((box) => axis.end(box) > 1);
  if (!text.data.trim() || !reachesView(text.length)) return undefined;
  let low = 0;
  let high = text.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (reachesView(middle + 1)) high = middle;
    else low = middle + 1;
  }
  return pointInText(text, low);
}

function firstInElement(element: Element, axis: Axis): Point | undefined {
  const box = element.getBoundingClientRect();
  const isDrawn = box.width > 0 && box.height > 0;
  // The root and the body are often given less room than what is in them.
  const isOutermost = element === document.documentElement || element === document.body;
  if (isDrawn && !isOutermost && axis.end(box) <= 1) return undefined;
  if (isDrawn && element.matches(pictures)) return pointOfElement(element);
  for (const child of element.childNodes) {
    const point =
      child instanceof Text
        ? firstInText(child, axis)
        : child instanceof Element && firstInElement(child, axis);
    if (point) return point;
  }
  return undefined;
}

/** The first character or picture that is not behind the reader. */
export function firstVisiblePoint(axis: Axis): Point {
  return firstInElement(document.documentElement, axis) ?? documentStart;
}
