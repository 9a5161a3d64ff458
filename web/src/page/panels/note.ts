import type { Appearance } from "../../protocol";
import { byId, part } from "../dom";
import { Frame } from "../frame";
import { offer } from "./dialog";

let shown: Frame | undefined;

/**
 * Shows the note at `url` as the book has it, in a frame that is confined like any page. False if
 * there is no such note.
 */
export async function showNote(
  url: URL,
  appearance: Appearance,
  goThere: () => void,
  follow: (link: string) => void,
): Promise<boolean> {
  const dialog = byId("note", HTMLDialogElement);
  if (dialog.open) return true;
  shown?.close();
  // The server then leaves a document outside the spine on the book's own origin.
  const frame = new Frame(`${url.origin}${url.pathname}?octavo-note`, "Note", (event) => {
    if (event.type === "key" || event.type === "link") dialog.close();
    if (event.type === "link") follow(event.url);
    if (event.type === "moved") frame.element.style.height = `${event.position.extent}px`;
  });
  shown = frame;

  // If another note has taken its place meanwhile, there is nothing more to do for this one.
  if (!(await loadNote(frame, url))) return frame !== shown;

  offer("note", goThere);
  dialog.addEventListener("close", () => frame.close(), { once: true });
  const { extent } = await frame.call("arrange", { ...appearance, tints: [], bookmarks: [] });
  frame.element.style.height = `${extent}px`;
  return true;
}

async function loadNote(frame: Frame, url: URL): Promise<boolean> {
  part("note-body").append(frame.element);
  try {
    await frame.load();
    if (await frame.call("isolate", decodeURIComponent(url.hash.slice(1)))) return true;
  } catch {
    // Following the link will say what is wrong with its document.
  }
  frame.close();
  return false;
}
