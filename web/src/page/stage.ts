import { documentStart, type Appearance, type Flow, type FrameEvent, type Step } from "../protocol";
import { api, type Place, type Rendition } from "./api";
import { make, messageOf } from "./dom";
import { marksIn, titleOf } from "./entries";
import { Frame, isPosition } from "./frame";
import type { Preferences } from "./preferences";
import { makeView, planFor, type Plan } from "./views/plan";
import type { Host, Spot, View } from "./views/view";

/** What a person has added to one item. */
export type Additions = Pick<Appearance, "tints" | "bookmarks">;

export type ItemEvent = FrameEvent & { item: number };

export interface StageListener {
  additions(item: number): Additions;
  moved(spot: Spot): void;
  follow(look: () => Promise<void>): void;
  frameEvent(event: ItemEvent): void;
}

function startOf(item: number): Spot {
  return {
    item,
    position: {
      point: documentStart,
      progress: 0,
      page: 0,
      pages: 1,
      offset: 0,
      extent: 0,
      passed: [],
      bookmarked: [],
      paper: "",
    },
  };
}

/** Shows one rendition, in whichever view each place needs. Its calls must not overlap. */
export class Stage implements Host {
  /** Why an item that has been shown is not well-formed. */
  readonly faults = new Map<number, string>();
  private view?: View;
  private plan?: Plan;

  constructor(
    readonly rendition: Rendition,
    readonly stage: HTMLElement,
    private readonly preferences: Preferences,
    private readonly listener: StageListener,
  ) {}

  /** The items in view, or in the same scroll. */
  get items(): number[] {
    return this.view?.items ?? [];
  }

  get kind(): Plan["kind"] | undefined {
    return this.plan?.kind;
  }

  /** Whether all that is shown is scaled as a whole, so that it has a zoom and no text size. */
  get isScaled(): boolean {
    const flows = this.items.map((item) => this.rendition.spine[item]?.flow);
    return flows.length > 0 && flows.every((flow) => flow === "fixed" || flow === "roll");
  }

  frameOf(item: number): Frame | undefined {
    return this.view?.frameOf(item);
  }

  /** A document that cannot be shown leaves its reason on the stage, and reading can go on. */
  async show(place: Place, afresh = false): Promise<Spot> {
    if (this.view && this.fits(place.item) && !afresh) return this.view.show(place);
    const plan = this.planOf(place.item);
    const view = makeView(plan, this);
    view.element.classList.add("loading");
    this.stage.append(view.element);
    try {
      const spot = await view.show(place);
      this.replaceView(view.element);
      [this.view, this.plan] = [view, plan];
      return spot;
    } catch (error) {
      view.close();
      this.replaceView(make("p", { className: "failure", role: "alert" }, messageOf(error)));
      return startOf(place.item);
    }
  }

  async turn(step: Step): Promise<Spot | null> {
    return (await this.view?.turn(step)) ?? null;
  }

  rearrange({ item, position }: Spot): Promise<Spot> {
    if (this.view && this.fits(item)) return this.view.rearrange();
    return this.show({ item, anchor: { point: position.point } });
  }

  close(): void {
    this.view?.close();
    this.view = this.plan = undefined;
  }

  zoom(): number {
    return this.preferences.settings.zoom;
  }

  appearance(item: number, flow: Flow): Appearance {
    const { font, textSize, spacing, margins, twoPages } = this.preferences.settings;
    return {
      flow,
      font,
      textSize,
      spacing,
      margins,
      theme: this.preferences.theme,
      twoColumns: twoPages,
      centered: this.rendition.spine[item]?.centered ?? false,
      lonePicture: this.rendition.spine[item]?.lonePicture ?? false,
      stageHeight: this.stage.clientHeight,
      marks: marksIn(this.rendition, item),
      ...this.listener.additions(item),
    };
  }

  async prepare(item: number): Promise<Frame> {
    const facts = await api.document(this.rendition.index, item);
    if (facts.fault) this.faults.set(item, facts.fault);
    const url = this.rendition.spine[item]?.url ?? "";
    const frame: Frame = new Frame(url, titleOf(this.rendition, item), (event) => {
      if (this.frameOf(item) !== frame) return;
      if (event.type !== "moved") this.listener.frameEvent({ ...event, item });
      else if (this.view?.items.length === 1 && isPosition(event.position)) {
        this.listener.moved({ item, position: event.position });
      }
    });
    return frame;
  }

  follow(view: View, look: () => Promise<Spot> | Spot | undefined): void {
    this.listener.follow(async () => {
      const spot = view === this.view ? await look() : undefined;
      if (spot) this.listener.moved(spot);
    });
  }

  private planOf(item: number): Plan {
    return planFor(this.rendition, item, this.preferences.settings, innerWidth > innerHeight);
  }

  private fits(item: number): boolean {
    return JSON.stringify(this.planOf(item)) === JSON.stringify(this.plan);
  }

  private replaceView(element: HTMLElement): void {
    const hadFocus = this.stage.contains(document.activeElement);
    this.close();
    for (const other of [...this.stage.children]) if (other !== element) other.remove();
    if (!element.isConnected) this.stage.append(element);
    element.classList.remove("loading");
    if (hadFocus) this.stage.focus();
  }
}
