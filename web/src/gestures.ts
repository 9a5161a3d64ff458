// Input that means the same in the page and in a document of the book.

/** The keys that the page acts on, wherever the focus is. */
const readerKeys = new Set([
  ...["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "PageUp", "PageDown", "Home", "End"],
  ...[" ", "Escape", "Backspace", "+", "=", "-", "/", "b", "c", "f", "h", "m", "p", "s"],
]);

/** True if the key is the reader's: not part of a shortcut, and not meant for a control. */
export function isReaderKey(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return false;
  if (!readerKeys.has(event.key) || (event.shiftKey && event.key.startsWith("Arrow"))) return false;
  if (event.key === "Escape" || !(event.target instanceof Element)) return true;
  const controls = "input, textarea, select, audio, video, [contenteditable]";
  return !event.target.closest(event.key === " " ? `${controls}, button, summary` : controls);
}

const shortestSwipe = 50;

export function watchSwipes(area: HTMLElement, swipe: (towards: "left" | "right") => void): void {
  let start: Touch | undefined;
  area.addEventListener("touchstart", ({ touches }) => {
    start = touches.length === 1 ? touches[0] : undefined;
  });
  area.addEventListener("touchend", ({ changedTouches: [end], defaultPrevented }) => {
    if (!start || !end || defaultPrevented) return;
    const across = end.screenX - start.screenX;
    const down = end.screenY - start.screenY;
    if (Math.abs(across) < Math.max(shortestSwipe, 2 * Math.abs(down))) return;
    swipe(across < 0 ? "left" : "right");
  });
}
