import type { Point } from "../../protocol";
import type { Annotation } from "../annotation-format";
import type { Annotations } from "../annotations";
import { byId, counted, make, messageOf, part } from "../dom";
import { titleOf } from "../entries";
import type { Reader } from "../reader";
import { underHeadings } from "./chapters";
import { Drawer } from "./drawer";
import { editHighlight } from "./highlights";
import { tell } from "./notices";

function comparePoints(a: Point, b: Point): number {
  const differences = a.steps.map((step, depth) => step - (b.steps[depth] ?? 0));
  return differences.find(Boolean) ?? (a.steps.length - b.steps.length || a.offset - b.offset);
}

function download(name: string, json: string): void {
  const href = URL.createObjectURL(new Blob([json], { type: "application/json" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function connectFiles(annotations: Annotations): void {
  const input = byId("annotations-file", HTMLInputElement);
  const take = async (file: File) => {
    try {
      const count = annotations.import(await file.text());
      if (count !== undefined) tell(`Imported ${counted(count, "new entry", "new entries")}.`);
    } catch (error) {
      tell(`${file.name} was not imported: ${messageOf(error)}.`);
    }
  };
  part("annotations-address").textContent = location.host;
  part("annotations-export").onclick = () =>
    download(`${document.title} - highlights.json`, annotations.export());
  part("annotations-import").onclick = () => input.click();
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) void take(file).finally(() => (input.value = ""));
  };
}

export function connectAnnotationList(annotations: Annotations, reader: Reader): void {
  const row = (annotation: Annotation, item: number) => {
    const { id, kind, start, text, colour, note } = annotation;
    const isBookmark = kind === "bookmark";
    const go = make(
      "button",
      { type: "button", className: "row", disabled: item < 0 },
      isBookmark ? make("span", { className: "kind" }, "Bookmark") : "",
      make("span", { className: isBookmark ? "" : `quote ${colour}`, dir: "auto" }, text),
      note && make("span", { className: "note", dir: "auto" }, note),
    );
    go.onclick = () => {
      const passage = { start, end: annotation.end, text };
      reader.jump({ item, anchor: isBookmark ? { point: start } : { passage } });
      Drawer.uncover();
    };
    const act = make(
      "button",
      { type: "button", className: "quiet" },
      isBookmark ? "Remove" : "Edit",
    );
    act.onclick = () => {
      if (isBookmark) annotations.remove([id]);
      else editHighlight(annotations, annotation);
    };
    return make("li", {}, go, act);
  };

  const show = () => {
    const { rendition } = reader;
    if (!rendition) return;
    const rows = annotations.all
      .map((one) => ({ one, item: annotations.itemOf(one, rendition) }))
      .sort((a, b) => a.item - b.item || comparePoints(a.one.start, b.one.start))
      .map(({ one, item }) => ({
        title: item < 0 ? "In another rendition or edition" : titleOf(rendition, item),
        row: row(one, item),
      }));
    const hint = make("p", {}, "Select some text to highlight it, or press B for a bookmark.");
    part("annotations-list").replaceChildren(...(rows.length > 0 ? underHeadings(rows) : [hint]));
  };

  annotations.changed.listen(show);
  reader.opened.listen(show);
  connectFiles(annotations);
}
