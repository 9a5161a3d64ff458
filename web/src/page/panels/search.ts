import { api, type Match } from "../api";
import { byId, counted, make, messageOf, part } from "../dom";
import { titleOf } from "../entries";
import type { Reader } from "../reader";
import { underHeadings } from "./chapters";
import { Drawer } from "./drawer";

export function connectSearch(reader: Reader): void {
  const input = byId("search-words", HTMLInputElement);
  let chosen: Match | undefined;
  let lastSearch = 0;

  // The library has left out what lies between the words, such as ruby, so its text is no check.
  const passageOf = ({ start, end }: Match) => ({ start, end, text: "" });
  reader.adders.push((_, item) => ({
    tints: chosen?.item === item ? [{ ...passageOf(chosen), id: "", colour: "found" }] : [],
    bookmarks: [],
  }));
  const choose = (match: Match | undefined) => {
    if (match === chosen) return;
    chosen = match;
    reader.rearrange();
  };

  const row = (match: Match) => {
    const words = make(
      "span",
      { dir: "auto" },
      match.before,
      make("mark", {}, match.text),
      match.after,
    );
    const button = make("button", { type: "button", className: "row" }, words);
    button.onclick = () => {
      part("search-results").querySelector("[aria-current]")?.removeAttribute("aria-current");
      button.ariaCurrent = "location";
      choose(match);
      reader.jump({ item: match.item, anchor: { passage: passageOf(match) } });
      Drawer.uncover();
    };
    return make("li", {}, button);
  };
  const show = (status: string, results: HTMLElement[] = []) => {
    part("search-count").textContent = status;
    part("search-results").replaceChildren(...results);
  };

  const search = async () => {
    const { rendition } = reader;
    const own = ++lastSearch;
    const isAsked = input.value.trim() !== "";
    choose(undefined);
    show(isAsked ? "Searching…" : "");
    if (!rendition || !isAsked) return;
    try {
      const { matches, complete } = await api.search(rendition.index, input.value);
      if (own !== lastSearch) return;
      const items = new Set(matches.map(({ item }) => item));
      const titles = new Map([...items].map((item) => [item, titleOf(rendition, item)]));
      const rows = matches.map((match) => ({
        title: titles.get(match.item) ?? "",
        row: row(match),
      }));
      const count = counted(matches.length, "match", "matches");
      show(complete ? count : `The first ${count}`, underHeadings(rows));
    } catch (error) {
      if (own === lastSearch) show(`Not searched: ${messageOf(error)}`);
    }
  };

  part("search-form").onsubmit = (event) => {
    event.preventDefault();
    void search();
  };
  input.oninput = () => {
    if (input.value === "") void search();
  };
  reader.opened.listen(() => void search());
}
