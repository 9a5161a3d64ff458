import { colours, type Colour, type Passage } from "../../protocol";
import type { Annotation } from "../annotation-format";
import type { Annotations } from "../annotations";
import { byId, make, part } from "../dom";
import type { Reader } from "../reader";
import { isPassage } from "../storage";

const nameOf = (colour: Colour) => colour.charAt(0).toUpperCase() + colour.slice(1);

/** Every change is kept as it is made, so no way of leaving the dialog loses one. */
export function editHighlight(annotations: Annotations, highlight: Annotation): void {
  const dialog = byId("highlight", HTMLDialogElement);
  const note = byId("highlight-note", HTMLTextAreaElement);
  if (dialog.open) return;
  let edited = highlight;
  const keep = (changes: Partial<Annotation>) => {
    edited = { ...edited, ...changes };
    annotations.put(edited);
    part("highlight-text").className = `quote ${edited.colour}`;
  };
  const swatch = (colour: Colour) =>
    make("input", {
      type: "radio",
      name: "colour",
      className: `swatch ${colour}`,
      ariaLabel: nameOf(colour),
      checked: colour === highlight.colour,
      onchange: () => keep({ colour }),
    });

  part("highlight-text").className = `quote ${highlight.colour}`;
  part("highlight-text").textContent = highlight.text;
  part("highlight-colours").replaceChildren(...colours.map(swatch));
  note.value = highlight.note;
  note.oninput = () => keep({ note: note.value });
  dialog.returnValue = "";
  dialog.onclose = () => {
    if (dialog.returnValue === "delete") annotations.remove([highlight.id]);
  };
  dialog.showModal();
}

/** Offers to highlight what is selected. Returns what does so in the first colour. */
export function connectHighlights(annotations: Annotations, reader: Reader): () => void {
  const bar = part("selection");
  let selected: { item: number; passage: Passage } | undefined;
  const select = (selection: typeof selected) => {
    selected = selection;
    bar.hidden = !selection;
  };

  const highlight = (colour: Colour): Annotation | undefined => {
    if (!selected) return undefined;
    const { item, passage } = selected;
    const made = { ...annotations.draft("highlight", item, passage), colour };
    if (!annotations.put(made)) return undefined;
    // The document may have been closed, and its selection with it.
    reader.stage
      ?.frameOf(item)
      ?.call("deselect", null)
      .catch(() => undefined);
    select(undefined);
    return made;
  };

  bar.prepend(
    ...colours.map((colour) =>
      make("button", {
        type: "button",
        className: `swatch ${colour}`,
        ariaLabel: `Highlight in ${colour}`,
        onclick: () => highlight(colour),
      }),
    ),
  );
  part("selection-note").onclick = () => {
    const made = highlight("yellow");
    if (made) editHighlight(annotations, made);
  };

  reader.frameEvent.listen((event) => {
    if (event.type === "selected") {
      const { item, passage } = event;
      select(isPassage(passage) ? { item, passage } : undefined);
    }
    const touched = event.type === "tint" && annotations.all.find(({ id }) => id === event.id);
    if (touched) editHighlight(annotations, touched);
  });
  reader.navigated.listen(() => select(undefined));
  reader.opened.listen(() => select(undefined));
  return () => highlight("yellow");
}
