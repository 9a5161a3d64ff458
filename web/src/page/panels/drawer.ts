import { part } from "../dom";

/** Below this width a drawer covers the book, as in layout.css. */
const narrow = matchMedia("(max-width: 899px)");

/** A panel with the button that opens it. */
export class Drawer {
  private static readonly all: Drawer[] = [];
  private readonly panel: HTMLElement;
  private readonly button: HTMLElement;

  constructor(id: string) {
    this.panel = part(id);
    this.button = part(`${id}-button`);
    this.button.onclick = () => this.toggle();
    Drawer.all.push(this);
  }

  /** Closes the drawers that lie over the book. False if there is none. */
  static uncover(): boolean {
    const covering = Drawer.all.filter((drawer) => drawer.covers && !drawer.panel.hidden);
    for (const drawer of covering) drawer.close();
    return covering.length > 0;
  }

  /** Closes the drawer that has the focus, or else any. False if none is open. */
  static closeOne(): boolean {
    const open = Drawer.all.filter(({ panel }) => !panel.hidden);
    const drawer = open.find(({ panel }) => panel.contains(document.activeElement)) ?? open[0];
    drawer?.close();
    return drawer !== undefined;
  }

  toggle(): void {
    if (!this.panel.hidden) {
      this.close();
      return;
    }
    Drawer.uncover();
    for (const other of Drawer.all) if (this.isAtStart && other.isAtStart) other.close();
    this.panel.hidden = false;
    this.button.ariaExpanded = "true";
    const current = this.panel.querySelector<HTMLElement>("section:not([hidden]) [aria-current]");
    current?.scrollIntoView({ block: "center" });
    (current ?? this.panel.querySelector<HTMLElement>("[type=search]") ?? this.panel).focus();
  }

  /** These share one place beside the book. */
  private get isAtStart(): boolean {
    return this.panel.classList.contains("start");
  }

  private get covers(): boolean {
    return narrow.matches || this.panel.classList.contains("menu");
  }

  private close(): void {
    if (this.panel.contains(document.activeElement)) this.button.focus();
    this.panel.hidden = true;
    this.button.ariaExpanded = "false";
  }
}
