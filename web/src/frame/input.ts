import { isReaderKey, watchSwipes } from "../gestures";
import type { FrameEvent } from "../protocol";
import type { Viewport } from "./viewport";

/** A wheel sends a burst of events for one movement, which ends with a pause of this many ms. */
const wheelPause = 120;

/** Hands the page those keys and gestures that the book's own scripts have left alone. */
export function watchInput(send: (event: FrameEvent) => void, viewport: Viewport): void {
  const scrolls = () => viewport.flow === "scrolled" || viewport.flow === "strip";

  addEventListener("keydown", (event) => {
    if (!isReaderKey(event)) return;
    if (scrolls() && (event.key === "ArrowUp" || event.key === "ArrowDown")) return;
    event.preventDefault();
    send({ type: "key", key: event.key, shift: event.shiftKey });
  });

  let lastWheel = -Infinity;
  addEventListener("wheel", (event) => {
    if (viewport.flow !== "paginated" || event.ctrlKey || event.deltaY === 0) return;
    const isNewMovement = event.timeStamp - lastWheel > wheelPause;
    lastWheel = event.timeStamp;
    if (isNewMovement) send({ type: "wheel", step: event.deltaY > 0 ? 1 : -1 });
  });

  addEventListener("pointerdown", () => send({ type: "press" }));
  watchSwipes(document.documentElement, (towards) => {
    if (!viewport.scrollsSideways) send({ type: "swipe", towards });
  });
}
