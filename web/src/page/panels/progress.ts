import type { Place, Rendition } from "../api";
import { byId, part, phrase } from "../dom";
import { currentEntry } from "../entries";
import type { Reader } from "../reader";
import type { Spot } from "../views/view";

function shareBefore({ spine }: Rendition, { item, position }: Spot): number {
  const before = spine.slice(0, item).reduce((sum, { weight }) => sum + weight, 0);
  return before + position.progress * (spine[item]?.weight ?? 0);
}

function placeAt({ spine }: Rendition, share: number): Place {
  let rest = share;
  for (const [item, { weight }] of spine.entries()) {
    if (rest < weight) return { item, anchor: { progress: rest / weight } };
    rest -= weight;
  }
  return {
    item: Math.max(
      0,
      spine.findLastIndex(({ linear }) => linear),
    ),
    anchor: { progress: 1 },
  };
}

function pageCount(reader: Reader, rendition: Rendition, { position }: Spot): string {
  if (reader.stage?.kind === "paginated") return `${position.page + 1} of ${position.pages}`;
  if (reader.stage?.kind !== "spread") return "";
  return `${reader.stage.items.map((item) => item + 1).join("–")} of ${rendition.spine.length}`;
}

function showTitle({ title, creators, rightToLeft }: Rendition): void {
  document.title = title.text;
  part("title").replaceChildren(phrase(title));
  part("creators").replaceChildren(...creators.flatMap((name) => [", ", phrase(name)]).slice(1));
  part("book").dir = rightToLeft ? "rtl" : "ltr";
}

/** The title above the book, and the reader's place below it. */
export function connectProgress(reader: Reader): void {
  const slider = byId("slider", HTMLInputElement);
  const steps = Number(slider.max);
  const fill = () =>
    slider.style.setProperty("--filled", `${(100 * slider.valueAsNumber) / steps}%`);
  slider.oninput = fill;
  slider.onchange = () => {
    if (reader.rendition) reader.jump(placeAt(reader.rendition, slider.valueAsNumber / steps));
  };

  reader.opened.listen(showTitle);
  reader.moved.listen((spot) => {
    const { rendition } = reader;
    if (!rendition) return;
    const { page, pages, offset } = spot.position;
    const isAtStart =
      offset === 0 && reader.neighbour(-1) === undefined && spot.item === reader.stage?.items[0];
    const isAtEnd =
      page === pages - 1 &&
      reader.neighbour(1) === undefined &&
      (reader.stage?.kind !== "continuous" || spot.item === reader.stage.items.at(-1));
    const share = isAtEnd ? 1 : shareBefore(rendition, spot);
    const percent = `${Math.round(share * 100)}%`;
    const printed = currentEntry(rendition.pages, spot);
    const count = printed ? `p. ${printed.label}` : pageCount(reader, rendition, spot);
    const parts = [count, percent];

    slider.valueAsNumber = Math.round(share * steps);
    slider.ariaValueText = percent;
    fill();
    setText("chapter", currentEntry(rendition.contents, spot)?.label ?? "");
    setText("count", parts.filter(Boolean).join(" · "));
    part("previous").ariaDisabled = String(isAtStart);
    part("next").ariaDisabled = String(isAtEnd);
    part("back").hidden = !reader.canGoBack;
    part("book").style.backgroundColor = spot.position.paper;
    part("book").dataset.view = reader.stage?.kind;
  });
}

/** A screen reader announces each change of these, so the same text is not set again. */
function setText(id: string, text: string): void {
  if (part(id).textContent !== text) part(id).textContent = text;
}
