import { isReaderKey, watchSwipes } from "../gestures";
import type { Step } from "../protocol";
import { part } from "./dom";
import type { Reader } from "./reader";

/** What the other parts of the page do for a key. */
export type Shortcuts = Record<string, () => void>;

/** The share of the stage, on each side, where a tap turns the page. */
const edge = 0.2;

/**
 * Turns pages by key, button, wheel, tap and swipe, in the page and in the book's frames. `uncover`
 * is called for a press on the book, and says whether it has closed something.
 */
export function connectControls(
  reader: Reader,
  shortcuts: Shortcuts,
  uncover: () => boolean,
): void {
  const stepTowards = (side: "left" | "right"): Step =>
    (side === "left") === reader.rendition?.rightToLeft ? 1 : -1;
  const toEdge = (progress: number) => {
    if (reader.spot) reader.go({ item: reader.spot.item, anchor: { progress } });
  };
  const keys = new Map<string, (shift: boolean) => void>([
    ["ArrowLeft", () => reader.turn(stepTowards("left"))],
    ["ArrowRight", () => reader.turn(stepTowards("right"))],
    ["ArrowUp", () => reader.turn(-1)],
    ["ArrowDown", () => reader.turn(1)],
    ["PageUp", () => reader.turn(-1)],
    ["PageDown", () => reader.turn(1)],
    [" ", (shift) => reader.turn(shift ? -1 : 1)],
    ["Home", () => toEdge(0)],
    ["End", () => toEdge(1)],
    ["Backspace", () => reader.back()],
    ...Object.entries(shortcuts),
  ]);
  // A finger scrolls such text by itself, so a swipe across it goes to another document.
  const swipe = (side: "left" | "right") => {
    const step = stepTowards(side === "left" ? "right" : "left");
    const item = reader.stage?.kind === "scrolled" ? reader.neighbour(step) : undefined;
    if (item === undefined) reader.turn(step);
    else reader.go({ item, anchor: { progress: 0 } });
  };

  let hasUncovered = false;
  const onPress = () => (hasUncovered = uncover());
  const tap = (x: number) => {
    const kind = reader.stage?.kind;
    if (hasUncovered || (kind !== "paginated" && kind !== "spread")) return;
    const { left, right, width } = part("stage").getBoundingClientRect();
    if (x < left + edge * width) reader.turn(stepTowards("left"));
    if (x > right - edge * width) reader.turn(stepTowards("right"));
  };

  addEventListener("keydown", (event) => {
    if (!isReaderKey(event) || document.querySelector("dialog:modal")) return;
    const scrollsPanel = /^(Arrow(Up|Down)|Page|Home|End| )/.test(event.key);
    if (scrollsPanel && document.activeElement?.closest("aside")) return;
    event.preventDefault();
    keys.get(event.key)?.(event.shiftKey);
  });
  reader.frameEvent.listen((event) => {
    if (event.type === "key") keys.get(event.key)?.(event.shift);
    if (event.type === "swipe") swipe(event.towards);
    if (event.type === "wheel") reader.turn(event.step > 0 ? 1 : -1);
    if (event.type === "press") onPress();
    if (event.type === "tap") {
      const box = reader.stage?.frameOf(event.item)?.element.getBoundingClientRect();
      if (box) tap(box.left + event.across * box.width);
    }
  });
  watchSwipes(part("stage"), swipe);
  part("stage").addEventListener("pointerdown", onPress);
  part("stage").addEventListener("click", ({ clientX }) => tap(clientX));
  part("previous").onclick = () => reader.turn(-1);
  part("next").onclick = () => reader.turn(1);
  part("back").onclick = () => reader.back();
}
