import { api } from "./api";
import { byId, part } from "./dom";
import { tell } from "./panels/notices";
import type { Reader } from "./reader";

const externalSchemes = ["http:", "https:", "mailto:", "tel:"];

/** Shows the dialog, and calls `accepted` if the person takes what it offers. */
function offer(id: string, accepted: () => void): void {
  const dialog = byId(id, HTMLDialogElement);
  if (dialog.open) return;
  dialog.returnValue = "";
  dialog.onclose = () => {
    if (dialog.returnValue === "accept") accepted();
  };
  dialog.showModal();
}

function leaveBook(url: URL): void {
  if (!externalSchemes.includes(url.protocol)) {
    tell(`The reader does not follow ${url.protocol} links.`);
    return;
  }
  // A script must not change the address that the person is being asked about.
  if (byId("consent", HTMLDialogElement).open) return;
  part("consent-url").textContent = url.href;
  offer("consent", () => open(url, "_blank", "noopener,noreferrer"));
}

/** With a `note`, shows that first. `afresh` loads the document even if it is open. */
export async function follow(
  reader: Reader,
  href: string,
  note: string | null = null,
  afresh = false,
) {
  const { rendition } = reader;
  if (!rendition) return;
  const url = new URL(href);
  if (url.origin !== rendition.origin) {
    leaveBook(url);
    return;
  }
  const place = await api.link(rendition.index, url.pathname + url.hash);
  const jump = () => {
    if (place) reader.jump(place, afresh);
    else tell(`The link leads to ${url.pathname.slice(1)}, which is not in the book’s spine.`);
  };
  if (note === null) {
    jump();
    return;
  }
  part("note-text").textContent = note;
  offer("note", jump);
}

export function connectLinks(reader: Reader): void {
  reader.frameEvent.listen((event) => {
    if (event.type === "link") follow(reader, event.url, event.note).catch(tell);
    if (event.type === "left") follow(reader, event.url, null, true).catch(tell);
  });
}
