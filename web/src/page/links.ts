import { api } from "./api";
import { byId, part } from "./dom";
import { offer } from "./panels/dialog";
import { showNote } from "./panels/note";
import { tell } from "./panels/notices";
import type { Reader } from "./reader";

const externalSchemes = ["http:", "https:", "mailto:", "tel:"];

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

/** With `isNote`, shows the note first. `afresh` loads the document even if it is open. */
export async function follow(
  reader: Reader,
  href: string,
  { isNote = false, afresh = false } = {},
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
  const followFromNote = (link: string) => void follow(reader, link).catch(tell);
  const item = place?.item ?? reader.spot?.item ?? 0;
  const hasNote = isNote && (await api.isDocument(rendition.index, url.pathname));
  const appearance = hasNote ? reader.stage?.appearance(item, "note") : undefined;
  if (!appearance || !(await showNote(url, appearance, jump, followFromNote))) jump();
}

export function connectLinks(reader: Reader): void {
  reader.frameEvent.listen((event) => {
    if (event.type === "link") follow(reader, event.url, { isNote: event.isNote }).catch(tell);
    if (event.type === "left") follow(reader, event.url, { afresh: true }).catch(tell);
  });
}
