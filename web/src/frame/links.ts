import type { FrameEvent } from "../protocol";

const epubNamespace = "http://www.idpf.org/2007/ops";
const xlinkNamespace = "http://www.w3.org/1999/xlink";

function isNoteReference(link: Element): boolean {
  const types = link.getAttributeNS(epubNamespace, "type") ?? "";
  return types.split(/\s+/).includes("noteref") || link.matches("[role~=doc-noteref]");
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
    send({ type: "link", url: url.href, isNote });
  });
}
