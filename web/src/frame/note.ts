import type { Commands } from "../protocol";
import { elementNamed } from "./points";
import { ownSheet } from "./styles";

const keptAttribute = "data-octavo-note";

// Books hide their notes, or set them apart from the text, and the pop-up needs neither.
const noteRules = `
  [${keptAttribute}] { display: block !important; visibility: visible !important;
    position: static !important; float: none !important; columns: auto !important;
    width: auto !important; height: auto !important; min-height: 0 !important;
    margin: 0 !important; padding: 0 !important; border: 0 !important; text-indent: 0 !important;
    background: none !important; opacity: 1 !important; writing-mode: horizontal-tb !important }
  :root { background: none !important }
  [${keptAttribute}] > :first-child { margin-top: 0 !important }
  [${keptAttribute}] > :last-child { margin-bottom: 0 !important }`;

/** The target is often no more than the note's number. */
function noteAround(target: Element): Element {
  let note = target;
  while (note.matches("a, span, sup") && note.parentElement?.matches("body *")) {
    note = note.parentElement;
  }
  return note;
}

/** This copy of the document is the pop-up's own, so the rest of it can go. */
export const isolate: Commands["isolate"] = (fragment) => {
  const target = elementNamed(fragment);
  // Reading Systems 3.3, "Processing structural semantics": those in the head are ignored.
  if (!target?.matches("body *")) return false;
  const note = noteAround(target);
  if (!note.textContent.trim() && !note.querySelector("img, svg")) return false;
  for (let kept = note; kept.parentElement?.closest("body"); kept = kept.parentElement) {
    for (const other of [...kept.parentElement.childNodes]) {
      if (other !== kept && !(other instanceof HTMLStyleElement)) other.remove();
    }
    kept.setAttribute(keptAttribute, "");
    kept.parentElement.setAttribute(keptAttribute, "");
    if (kept.parentElement instanceof HTMLDetailsElement) kept.parentElement.open = true;
  }
  ownSheet()(noteRules);
  return true;
};
