import { messageOf, part } from "../dom";
import type { Reader } from "../reader";

/** Shows a message, or an error's, until the person dismisses it or reads on. */
export function tell(message: unknown): void {
  part("notice-text").textContent = messageOf(message);
  part("notice").hidden = false;
}

export function dismiss(): void {
  part("notice").hidden = true;
}

function remarkOn({ stage, spot }: Reader): string {
  if (!stage || !spot) return "";
  const items = stage.kind === "spread" ? stage.items : [spot.item];
  const fault = items.map((item) => stage.faults.get(item)).find(Boolean);
  if (fault) return `Error: this document is not well-formed. ${fault}.`;
  // Facing pages are each upright already.
  if (items.length > 1 && innerWidth > innerHeight) return "";
  const wanted = stage.rendition.spine[spot.item]?.orientation ?? "auto";
  const actual = innerWidth > innerHeight ? "landscape" : "portrait";
  return wanted === "auto" || wanted === actual
    ? ""
    : `This page is meant to be read in ${wanted}.`;
}

export function connectNotices(reader: Reader): void {
  let remark = "";
  let isFresh = false;
  part("notice-close").onclick = dismiss;
  reader.opened.listen(() => (remark = ""));
  reader.moved.listen(() => {
    const next = remarkOn(reader);
    isFresh = next !== "" && next !== remark;
    if (isFresh) tell(next);
    if (!next && remark) dismiss();
    remark = next;
  });
  reader.navigated.listen(() => {
    if (!isFresh) dismiss();
  });
}
