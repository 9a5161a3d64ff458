import { make, part } from "../dom";
import type { Reader } from "../reader";
import type { Session } from "../session";

export function connectRenditions(session: Session, reader: Reader): void {
  const list = part("renditions-list");
  const automatic = make("small");
  let listed: Session["book"];

  const choice = (index: number | undefined, ...label: (Node | string)[]) => {
    const input = make("input", { type: "radio", name: "rendition" });
    input.onchange = () => session.choose(index);
    return make("label", {}, input, make("span", {}, ...label));
  };

  session.changed.listen(() => {
    const renditions = session.book?.renditions ?? [];
    if (listed !== session.book) {
      listed = session.book;
      list.replaceChildren(
        choice(undefined, "Automatic", automatic),
        ...renditions.map(({ label }, index) => choice(index, make("bdi", {}, label))),
      );
    }
    const open = reader.rendition?.index ?? 0;
    const checked = list.querySelectorAll("input")[session.pinned ? open + 1 : 0];
    if (checked) checked.checked = true;
    automatic.textContent = session.pinned
      ? "By window and language"
      : (renditions[open]?.label ?? "");
    part("renditions-button").hidden = renditions.length < 2;
  });
}
