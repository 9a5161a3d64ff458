// Highlights are painted over the text (CSS Custom Highlight API), so the tree stays the book's own.

import type { FrameEvent, Tint } from "../protocol";
import { findPassage, passageOf } from "./passages";
import { ownSheet } from "./styles";

const paints: Record<Tint["colour"], string> = {
  yellow: "background-color: rgb(250 204 21 / 0.42)",
  green: "background-color: rgb(74 200 110 / 0.36)",
  blue: "background-color: rgb(80 160 250 / 0.36)",
  pink: "background-color: rgb(244 114 182 / 0.38)",
  found: "background-color: #ffa94d; color: #1f1d1a",
};

/** How long a selection has to rest, in ms, before the page hears of it. */
const selectionRest = 100;

let setRules: ((css: string) => void) | undefined;
let painted: (Tint & { range: Range })[] = [];

export function paint(tints: Tint[]): void {
  if (!("highlights" in CSS) || (tints.length === 0 && painted.length === 0)) return;
  painted = tints.flatMap((tint) => {
    const range = findPassage(tint);
    return range ? { ...tint, range } : [];
  });
  const rules = Object.entries(paints).map(([colour, style]) => {
    const ranges = painted.filter((one) => one.colour === colour).map(({ range }) => range);
    CSS.highlights.set(`octavo-${colour}`, new Highlight(...ranges));
    return `::highlight(octavo-${colour}) { ${style} }`;
  });
  setRules ??= ownSheet();
  setRules(rules.join("\n"));
}

/** The id of the person's highlight at this point of the window. */
export function tintAt(x: number, y: number): string | undefined {
  const isHit = (box: DOMRect) =>
    x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
  return painted.findLast(
    ({ colour, range }) => colour !== "found" && [...range.getClientRects()].some(isHit),
  )?.id;
}

export function watchSelection(send: (event: FrameEvent) => void): void {
  let timer: number | undefined;
  const report = () => {
    const selection = getSelection();
    const isMade = selection !== null && !selection.isCollapsed;
    send({ type: "selected", passage: isMade ? passageOf(selection.getRangeAt(0)) : null });
  };
  document.addEventListener("selectionchange", () => {
    clearTimeout(timer);
    timer = window.setTimeout(report, selectionRest);
  });
}
