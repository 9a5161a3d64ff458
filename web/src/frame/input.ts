import { isReaderKey, watchSwipes } from "../gestures";
import type { FrameEvent } from "../protocol";
import { canScrollWithin } from "./scroll-boxes";
import { tintAt } from "./tints";
import type { Viewport } from "./viewport";

/** A wheel sends a burst of events for one movement, which ends with a pause of this many ms. */
const wheelPause = 120;

const arrows: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const controls = `:any-link, button, input, label, select, summary, textarea, audio, video, canvas,
  [contenteditable], [onclick]`;

function isControl(element: Element): boolean {
  return element.closest(controls) !== null || getComputedStyle(element).cursor === "pointer";
}

/** A mouse is for selecting text too, so it taps only beside it. */
function watchTaps(send: (event: FrameEvent) => void): void {
  let pointer = "";
  let hadSelection = false;
  const hasSelection = () => getSelection()?.isCollapsed === false;
  addEventListener("pointerdown", ({ pointerType }) => {
    pointer = pointerType;
    hadSelection = hasSelection();
    send({ type: "press" });
  });
  addEventListener("click", ({ target, clientX, clientY, defaultPrevented, detail }) => {
    if (!(target instanceof Element) || isControl(target) || defaultPrevented) return;
    if (detail === 0 || hadSelection || hasSelection()) return;
    const id = tintAt(clientX, clientY);
    if (id !== undefined) send({ type: "tint", id });
    else if (pointer !== "mouse" || target.matches(":root, body, img, svg, image")) {
      send({ type: "tap", across: clientX / innerWidth });
    }
  });
}

/** Hands the page those keys and gestures that the book's own scripts have left alone. */
export function watchInput(send: (event: FrameEvent) => void, viewport: Viewport): void {
  const scrolls = () => viewport.flow !== "paginated" && viewport.flow !== "fixed";

  addEventListener("keydown", (event) => {
    if (!isReaderKey(event)) return;
    if (viewport.flow === "note" && event.key !== "Escape") return;
    if (scrolls() && (event.key === "ArrowUp" || event.key === "ArrowDown")) return;
    const arrow = arrows[event.key];
    if (arrow && canScrollWithin(event.target, ...arrow)) return;
    event.preventDefault();
    send({ type: "key", key: event.key, shift: event.shiftKey });
  });

  let lastWheel = -Infinity;
  addEventListener("wheel", (event) => {
    if (viewport.flow !== "paginated" || event.ctrlKey || event.deltaY === 0) return;
    const isNewMovement = event.timeStamp - lastWheel > wheelPause;
    lastWheel = event.timeStamp;
    if (!isNewMovement || canScrollWithin(event.target, event.deltaX, event.deltaY)) return;
    send({ type: "wheel", step: event.deltaY > 0 ? 1 : -1 });
  });

  watchTaps(send);
  let isInSidewaysBox = false;
  addEventListener("touchstart", ({ target }) => {
    isInSidewaysBox = canScrollWithin(target, 1, 0) || canScrollWithin(target, -1, 0);
  });
  watchSwipes(document.documentElement, (towards) => {
    if (!viewport.scrollsSideways && !isInSidewaysBox) send({ type: "swipe", towards });
  });
}
