import type { FrameEvent } from "../protocol";
import { elementNamed } from "./points";

const epubNamespace = "http://www.idpf.org/2007/ops";
const xlinkNamespace = "http://www.w3.org/1999/xlink";

function isNoteReference(link: Element): boolean {
  const types = link.getAttributeNS(epubNamespace, "type") ?? "";
  return types.split(/\s+/).includes("noteref") || link.matches("[role~=doc-noteref]");
}

async function documentAt(url: URL): Promise<Document> {
  if (url.pathname === location.pathname) return document;
  const response = await fetch(url);
  return new DOMParser().parseFromString(await response.text(), "application/xhtml+xml");
}

async function noteText(url: URL): Promise<string | null> {
  const target = elementNamed(decodeURIComponent(url.hash.slice(1)), await documentAt(url));
  // Reading Systems 3.3, "Processing structural semantics": those in the head are ignored.
  if (target?.closest("head")) return null;
  // The target is often no more than the note's number.
  const note = target?.matches("a, span, sup") ? target.parentElement : target;
  return note?.textContent.replace(/\s+/g, " ").trim() || null;
}

/** The page decides where a link leads: the frame itself goes nowhere. */
export function watchLinks(send: (event: FrameEvent) => void): void {
  addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest(":any-link");
    if (!link || event.defaultPrevented) return;
    const href = link.getAttribute("href") ?? link.getAttributeNS(xlinkNamespace, "href") ?? "";
    const url = URL.parse(href, link.baseURI);
    if (!url || url.protocol === "javascript:") return;
    event.preventDefault();
    const isNote = url.origin === location.origin && isNoteReference(link);
    const note = isNote ? noteText(url).catch(() => null) : Promise.resolve(null);
    void note.then((text) => send({ type: "link", url: url.href, note: text }));
  });
}
