import type { Annotations } from "../annotations";
import { part } from "../dom";
import type { Reader } from "../reader";
import { isPassage } from "../storage";
import { tell } from "./notices";

/** Returns what sets a bookmark on the page, or takes its bookmarks away. */
export function connectBookmarks(annotations: Annotations, reader: Reader): () => void {
  const button = part("bookmark");
  // The ids come from the book's frame, so they count only if they are those of bookmarks.
  const inView = () =>
    annotations.all
      .filter(
        ({ id, kind }) => kind === "bookmark" && reader.spot?.position.bookmarked.includes(id),
      )
      .map(({ id }) => id);

  const add = async () => {
    const item = reader.spot?.item ?? 0;
    const opening = await reader.stage?.frameOf(item)?.call("opening", null);
    if (isPassage(opening)) annotations.put(annotations.draft("bookmark", item, opening));
  };
  const toggle = () => {
    const ids = inView();
    if (ids.length > 0) annotations.remove(ids);
    else add().catch(tell);
  };

  button.onclick = toggle;
  reader.moved.listen(() => (button.ariaPressed = String(inView().length > 0)));
  return toggle;
}
