import type { Point } from "../protocol";

/** Something that has a place on the screen. */
export type Target = Element | Range;

/** The text nodes among the element's children that have this odd step. */
export function textRun(parent: Element, step: number): Text[] {
  const run = [];
  let node = step === 1 ? parent.firstChild : parent.children[(step - 3) / 2]?.nextSibling;
  for (; node && !(node instanceof Element); node = node.nextSibling) {
    if (node instanceof Text) run.push(node);
  }
  return run;
}

export function textRange(text: Text, start: number, end = start + 1): Range {
  const range = new Range();
  range.setStart(text, start);
  range.setEnd(text, Math.min(end, text.length));
  return range;
}

export function pointOfElement(element: Element): Point {
  const steps = [];
  for (let child = element; child.parentElement; child = child.parentElement) {
    steps.unshift(2 * [...child.parentElement.children].indexOf(child) + 2);
  }
  return { steps, offset: 0 };
}

export function pointInText(text: Text, offset: number): Point {
  const { parentElement, previousElementSibling: before } = text;
  const parent = parentElement ?? document.documentElement;
  const step = before ? 2 * [...parent.children].indexOf(before) + 3 : 1;
  const run = textRun(parent, step);
  const skipped = run.slice(0, run.indexOf(text)).reduce((sum, { length }) => sum + length, 0);
  return { steps: [...pointOfElement(parent).steps, step], offset: skipped + offset };
}

function targetInText(parent: Element, step: number, offset: number): Target {
  const run = textRun(parent, step);
  let remaining = offset;
  for (const text of run) {
    if (text.data.slice(remaining).trim()) return textRange(text, remaining, text.length);
    remaining = Math.max(0, remaining - text.length);
  }
  const last = run.findLast(({ data }) => data.trim());
  const next = parent.children[(step - 1) / 2];
  if (next) return next;
  if (!last) return parent.lastElementChild ?? parent;
  return textRange(last, last.data.trimEnd().length - 1);
}

/** What is at the point, or the nearest thing if the document has changed since. */
export function targetOf({ steps, offset }: Point): Target {
  let element: Element = document.documentElement;
  for (const step of steps) {
    if (step % 2 === 1) return targetInText(element, step, offset);
    const child = element.children[step / 2 - 1];
    if (!child) return step === 0 ? element : (element.lastElementChild ?? element);
    element = child;
  }
  return element;
}

export function elementNamed(fragment: string, within = document): Element | undefined {
  return within.getElementById(fragment) ?? within.getElementsByName(fragment)[0];
}

/** The first box of the target. One that is not drawn, as page breaks often are, has the next one's. */
export function firstBox(target: Target): DOMRect | undefined {
  const [own] = target.getClientRects();
  if (own) return own;
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_ELEMENT);
  walker.currentNode = target instanceof Range ? target.startContainer : target;
  const parent = walker.currentNode.parentElement;
  while (walker.nextNode()) {
    const next = walker.currentNode as Element;
    const [box] = next.getClientRects();
    if (box) return parent?.contains(next) ? box : (lastBox(parent) ?? box);
  }
  return lastBox(parent);
}

function lastBox(element: Element | null): DOMRect | undefined {
  return element ? [...element.getClientRects()].at(-1) : undefined;
}
