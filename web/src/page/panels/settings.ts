import { byId, make, part } from "../dom";
import type { Preferences } from "../preferences";
import type { Reader } from "../reader";
import type { Session } from "../session";
import { forgetPlace, textSizes, zooms } from "../storage";
import { tell } from "./notices";

/** The server answers this address with Clear-Site-Data. */
function clearStorage(origin: string): Promise<void> {
  const frame = make("iframe", { hidden: true, src: `${origin}/META-INF/octavo/forget` });
  document.body.append(frame);
  return new Promise((resolve) => {
    frame.onload = () => {
      frame.remove();
      resolve();
    };
  });
}

async function forget({ book }: Session): Promise<void> {
  if (!book) return;
  await Promise.all(book.origins.map(clearStorage));
  forgetPlace(book.id);
  tell("What this book had stored in the browser is gone. Your bookmarks and highlights stay.");
}

/** Returns what makes the text, or a fixed page, larger or smaller. */
export function connectSettings(preferences: Preferences, reader: Reader, session: Session) {
  const form = byId("settings-form", HTMLFormElement);
  const sizing = () =>
    reader.stage?.isScaled
      ? ({ name: "zoom", label: "Zoom", sizes: zooms } as const)
      : ({ name: "textSize", label: "Text size", sizes: textSizes } as const);

  const resize = (step: 1 | -1) => {
    const { name, sizes } = sizing();
    const size = sizes[sizes.indexOf(preferences.settings[name]) + step];
    if (size) preferences.change({ [name]: size });
  };
  const show = () => {
    const { name, label } = sizing();
    document.documentElement.dataset.theme = preferences.theme;
    part("size-label").textContent = label;
    part("size").textContent = `${preferences.settings[name]}%`;
    for (const [key, value] of Object.entries(preferences.settings)) {
      const control = form.elements.namedItem(key);
      if (control instanceof RadioNodeList) control.value = String(value);
      if (control instanceof HTMLInputElement) control.checked = value === true;
    }
  };

  form.onchange = ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    preferences.change({
      [target.name]: target.type === "checkbox" ? target.checked : target.value,
    });
  };
  part("smaller").onclick = () => resize(-1);
  part("larger").onclick = () => resize(1);
  part("forget").onclick = () => void forget(session).catch(tell);
  preferences.changed.listen(show);
  reader.moved.listen(show);
  show();
  return resize;
}
