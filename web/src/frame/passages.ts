import type { Passage, Point } from "../protocol";
import { pointInText, targetOf, textRange, textRun } from "./points";

const openingLength = 80;

/** Not the body: an SVG document has none. */
const wholeText = () => document.querySelector("body") ?? document.documentElement;

function* textsIn(root: Node, from = root): Generator<Text> {
  const walker = document.createTreeWalker(
    root,
    NodeFilter.SHOW_TEXT | NodeFilter.SHOW_CDATA_SECTION,
  );
  walker.currentNode = from;
  if (from instanceof Text) yield from;
  while (walker.nextNode()) yield walker.currentNode as Text;
}

/** The text node in which `offset` letters end, counting through all of `texts`. */
function within(texts: Iterable<Text>, offset: number): [Text, number] | undefined {
  let remaining = offset;
  for (const text of texts) {
    if (remaining <= text.length) return [text, remaining];
    remaining -= text.length;
  }
  return undefined;
}

function boundaryAt({ steps, offset }: Point): [Text, number] | undefined {
  let parent: Element | undefined = document.documentElement;
  for (const step of steps.slice(0, -1)) parent = parent?.children[step / 2 - 1];
  const last = steps.at(-1) ?? 0;
  return parent && last % 2 === 1 ? within(textRun(parent, last), offset) : undefined;
}

function rangeBetween(start?: [Text, number], end?: [Text, number]): Range | undefined {
  if (!start || !end) return undefined;
  const range = new Range();
  range.setStart(...start);
  range.setEnd(...end);
  return range;
}

/** From the first letter of the range to its last, or null if it has none. */
export function passageOf(range: Range): Passage | null {
  const parts = [...textsIn(range.commonAncestorContainer)]
    .filter((text) => range.intersectsNode(text))
    .map((text) => ({
      text,
      from: text === range.startContainer ? range.startOffset : 0,
      to: text === range.endContainer ? range.endOffset : text.length,
    }));
  const hasLetters = ({ text, from, to }: (typeof parts)[0]) => text.data.slice(from, to).trim();
  const [first, last] = [parts.find(hasLetters), parts.findLast(hasLetters)];
  if (!first || !last) return null;
  const from = first.from + first.text.data.slice(first.from).search(/\S/);
  const to = last.text.data.slice(0, last.to).trimEnd().length;
  return {
    start: pointInText(first.text, from),
    end: pointInText(last.text, to),
    text: String(rangeBetween([first.text, from], [last.text, to])),
  };
}

/** The first words from a point on, which may be none. */
export function passageFrom(start: Point): Passage {
  const target = targetOf(start);
  const from = target instanceof Range ? target.startContainer : target;
  let words = "";
  for (const text of textsIn(document, from)) {
    if (words.length > openingLength) break;
    if (textRange(text, 0, text.length).getClientRects().length === 0) continue;
    const skipped = text === from && target instanceof Range ? target.startOffset : 0;
    words += text.data.slice(skipped, skipped + 4 * openingLength).replace(/\s+/g, " ");
  }
  return { start, end: start, text: words.trim().slice(0, openingLength) };
}

/**
 * The passage where it was or, if other words are there now, wherever its own are nearest to that.
 * One without words is taken on trust.
 */
export function findPassage({ start, end, text }: Passage): Range | undefined {
  const range = rangeBetween(boundaryAt(start), boundaryAt(end));
  if (!text || range?.toString() === text) return range;

  const root = wholeText();
  const was = targetOf(start);
  const before = new Range();
  before.setStart(root, 0);
  if (was instanceof Range) before.setEnd(was.startContainer, was.startOffset);
  else before.setEnd(was, 0);
  const near = before.toString().length;
  const [at] = [root.textContent.indexOf(text, near), root.textContent.lastIndexOf(text, near)]
    .filter((index) => index >= 0)
    .sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
  if (at === undefined) return undefined;
  // The start stays with its first letter, and not with the end of the text before.
  const first = within(textsIn(root), at + 1);
  return rangeBetween(first && [first[0], first[1] - 1], within(textsIn(root), at + text.length));
}

/** The letter that is this share of the way through the element. */
export function rangeAtShare(element: Element, share: number): Range | undefined {
  const letters = [...textsIn(element)].flatMap((text) =>
    [...text.data.matchAll(/\S/g)].map(({ index }) => ({ text, index })),
  );
  const letter = letters[Math.min(letters.length - 1, Math.floor(share * letters.length))];
  return letter && textRange(letter.text, letter.index);
}
