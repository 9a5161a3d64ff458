import { byId, make, part } from "../dom";
import type { Narrator } from "../narrator";
import type { Preferences } from "../preferences";
import type { Reader } from "../reader";
import { speeds } from "../storage";
import { tell } from "./notices";

/** The controls for reading aloud. Returns what plays and pauses. */
export function connectPlayer(narrator: Narrator, reader: Reader, preferences: Preferences) {
  const [bar, button] = [part("player"), part("player-button")];
  const speed = byId("speed", HTMLSelectElement);
  const skipAsides = byId("skip-asides", HTMLInputElement);

  const reveal = (isShown: boolean) => {
    bar.hidden = !isShown;
    button.ariaExpanded = String(isShown);
  };
  const toggle = () => {
    if (button.hidden) return;
    reveal(true);
    if (narrator.isPlaying) narrator.pause();
    else narrator.play();
  };
  button.onclick = () => {
    reveal(bar.hidden);
    if (bar.hidden) narrator.stop();
    else narrator.play();
  };
  part("play").onclick = toggle;
  part("phrase-before").onclick = () => narrator.skip(-1);
  part("phrase-after").onclick = () => narrator.skip(1);
  part("escape").onclick = () => narrator.escape();

  speed.append(...speeds.map((value) => make("option", { value: String(value) }, `${value}×`)));
  speed.value = String(preferences.settings.speed);
  speed.onchange = () => preferences.change({ speed: Number(speed.value) });
  skipAsides.checked = preferences.settings.skipAsides;
  skipAsides.onchange = () => preferences.change({ skipAsides: skipAsides.checked });

  narrator.failed.listen(tell);
  narrator.changed.listen(() => {
    part("play").ariaLabel = narrator.isPlaying ? "Pause" : "Play";
    part("escape").ariaDisabled = String(!narrator.canEscape);
  });
  reader.opened.listen(({ spine }) => {
    button.hidden = !spine.some(({ narrated }) => narrated);
    if (button.hidden) reveal(false);
  });
  return toggle;
}
