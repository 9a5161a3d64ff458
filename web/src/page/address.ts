// The page's address names the place: /#epubcfi(…), after ?rendition=N if the book has several.

import { documentStart } from "../protocol";
import { api, type Book } from "./api";
import { messageOf } from "./dom";
import { placeFrom, type Fields, type SavedPlace } from "./storage";

/** How long the reader has to stay, in ms. Browsers ration changes of the address. */
const rest = 250;

let timer: number | undefined;

/** An address that the page wrote has this with it, and may be about a book that was here before. */
const ownState = () => history.state as (Fields & { book: string }) | null;

/** Where this tab was before it was reloaded, which another tab may have moved on from. */
export function placeOfThisTab(book: Book): SavedPlace | undefined {
  const state = ownState();
  return state?.book === book.id ? placeFrom(state) : undefined;
}

/** The address that the page was opened at, unless it wrote that itself. */
export const enteredAddress = () => (ownState() ? undefined : new URL(location.href));

/** The place in an address that a person has entered or followed. */
export async function addressedPlace(book: Book, address: URL): Promise<SavedPlace | undefined> {
  if (!address.hash.startsWith("#epubcfi")) return undefined;
  const index = Number(address.searchParams.get("rendition") ?? 0);
  const rendition = book.renditions[index]?.path;
  try {
    if (rendition === undefined) throw new Error("the book has no such rendition");
    const url = rendition.split("/").map(encodeURIComponent).join("/") + address.hash;
    const place = await api.link(index, url);
    if (!place) throw new Error("it is not in the spine");
    const { item, anchor } = place;
    const path = (await api.rendition(index)).spine[item]?.path ?? "";
    const point = "point" in anchor ? anchor.point : documentStart;
    return { rendition, pinned: book.renditions.length > 1, item, path, point };
  } catch (error) {
    throw new Error(`The address names no place in this book: ${messageOf(error)}`);
  }
}

export function showAddress(book: Book, place: SavedPlace): void {
  const index = book.renditions.findIndex(({ path }) => path === place.rendition);
  const query = book.renditions.length > 1 ? `?rendition=${index}` : "";
  const show = async (own: number | undefined) => {
    const cfi = await api.cfi(index, place.item, place.point);
    const address = `/${query}#${encodeURI(cfi).replaceAll("%5B", "[").replaceAll("%5D", "]")}`;
    if (own === timer) history.replaceState({ ...place, book: book.id }, "", address);
  };
  // Until the address is ready, a reload has to come back to the stored place and not to the old one.
  if (ownState()?.item !== undefined || !ownState()) history.replaceState({ book: book.id }, "");
  clearTimeout(timer);
  // While the server is away, the address stays as it is.
  timer = window.setTimeout(() => void show(timer).catch(() => undefined), rest);
}
