import type { Theme } from "../protocol";
import { Signal } from "./signal";
import { loadSettings, saveSettings, settingsFrom, type Settings } from "./storage";

/** The settings in force. */
export class Preferences {
  readonly changed = new Signal();
  private values = loadSettings();
  private readonly systemDark = matchMedia("(prefers-color-scheme: dark)");

  constructor() {
    this.systemDark.addEventListener("change", () => this.changed.emit());
  }

  get settings(): Readonly<Settings> {
    return this.values;
  }

  get theme(): Theme {
    if (this.values.theme !== "auto") return this.values.theme;
    return this.systemDark.matches ? "dark" : "light";
  }

  change(changes: Partial<Record<keyof Settings, unknown>>): void {
    this.values = settingsFrom({ ...this.values, ...changes });
    saveSettings(this.values);
    this.changed.emit();
  }
}
