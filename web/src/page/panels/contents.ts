import type { Entry, Rendition } from "../api";
import { make, part } from "../dom";
import { currentEntry, titleOf } from "../entries";
import { follow } from "../links";
import type { Reader } from "../reader";
import { Drawer } from "./drawer";
import { tell } from "./notices";

/** The items that turning pages passes over. */
function extras(rendition: Rendition): Entry[] {
  return rendition.spine.flatMap(({ linear, url }, item) =>
    linear
      ? []
      : {
          label: titleOf(rendition, item),
          url,
          place: { item, anchor: { progress: 0 } },
          children: [],
        },
  );
}

/** The table of contents, the page list and the landmarks, a tab each. */
export function connectContents(reader: Reader): void {
  const links = new Map<Entry, HTMLElement>();

  const label = (entry: Entry): HTMLElement => {
    const { place, url } = entry;
    if (url === null) return make("span", { dir: "auto" }, entry.label);
    const link = make("a", { href: "#stage", dir: "auto" }, entry.label);
    link.onclick = (event) => {
      event.preventDefault();
      if (place) reader.jump(place);
      else follow(reader, url).catch(tell);
      Drawer.uncover();
      part("stage").focus();
    };
    links.set(entry, link);
    return link;
  };
  const list = (entries: Entry[]): HTMLElement =>
    make(
      "ol",
      { role: "list" },
      ...entries.map((entry) =>
        make("li", {}, label(entry), ...(entry.children.length > 0 ? [list(entry.children)] : [])),
      ),
    );

  reader.opened.listen((rendition) => {
    links.clear();
    const lists = Object.entries({
      Contents: rendition.contents,
      Pages: rendition.pages,
      Landmarks: rendition.landmarks,
      Extras: extras(rendition),
    }).filter(([name, entries]) => name === "Contents" || entries.length > 0);
    const tabs = lists.map(([name, entries]) => ({
      button: make("button", { type: "button" }, name),
      section: make("section", { ariaLabel: name, className: name.toLowerCase() }, list(entries)),
    }));
    const choose = (chosen: unknown) => {
      for (const tab of tabs) {
        tab.section.hidden = tab !== chosen;
        tab.button.ariaPressed = String(tab === chosen);
      }
    };
    for (const tab of tabs) tab.button.onclick = () => choose(tab);
    choose(tabs[0]);
    part("contents-tabs").replaceChildren(...tabs.map(({ button }) => button));
    part("contents-lists").replaceChildren(...tabs.map(({ section }) => section));
    part("contents-lists").dir = rendition.rightToLeft ? "auto" : "ltr";
  });

  reader.moved.listen((spot) => {
    for (const link of part("contents-lists").querySelectorAll("[aria-current]"))
      link.ariaCurrent = null;
    for (const entries of [reader.rendition?.contents, reader.rendition?.pages]) {
      const entry = currentEntry(entries ?? [], spot);
      const link = entry && links.get(entry);
      if (link) link.ariaCurrent = "location";
    }
  });
}
