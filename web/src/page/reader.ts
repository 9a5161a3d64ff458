import type { Step } from "../protocol";
import type { Place, Rendition } from "./api";
import { isPosition } from "./frame";
import type { Preferences } from "./preferences";
import { Signal } from "./signal";
import { Stage, type Additions, type ItemEvent } from "./stage";
import type { Spot } from "./views/view";
import type { Work } from "./work";

/** Where the reader is in a rendition, and the ways to move from there. */
export class Reader {
  readonly opened = new Signal<Rendition>();
  readonly moved = new Signal<Spot>();
  /** The person has gone somewhere else, which a new layout or reading aloud is not. */
  readonly navigated = new Signal();
  readonly frameEvent = new Signal<ItemEvent>();
  /** Each says what it adds to an item. Call `rearrange` when that changes. */
  readonly adders: ((rendition: Rendition, item: number) => Additions)[] = [];
  stage?: Stage;
  spot?: Spot;
  /** The places that jumps were made from. */
  private trail: Place[] = [];

  constructor(
    private readonly element: HTMLElement,
    private readonly preferences: Preferences,
    private readonly work: Work,
  ) {
    preferences.changed.listen(() => this.rearrange());
    new ResizeObserver(() => this.rearrange()).observe(element);
  }

  get rendition(): Rendition | undefined {
    return this.stage?.rendition;
  }

  get canGoBack(): boolean {
    return this.trail.length > 0;
  }

  /** To be called from a task of the Work. */
  async open(rendition: Rendition, place: Place | undefined): Promise<void> {
    const stage = new Stage(rendition, this.element, this.preferences, {
      additions: (item) => {
        const all = this.adders.map((add) => add(rendition, item));
        return {
          tints: all.flatMap(({ tints }) => tints),
          bookmarks: all.flatMap(({ bookmarks }) => bookmarks),
        };
      },
      moved: (spot) => {
        if (stage === this.stage) this.arrive(spot);
      },
      follow: (look) => void this.work.run(look),
      frameEvent: (event) => this.frameEvent.emit(event),
    });
    const item = Math.max(
      0,
      rendition.spine.findIndex(({ linear }) => linear),
    );
    const spot = await stage.show(place ?? { item, anchor: { progress: 0 } });
    this.stage?.close();
    this.stage = stage;
    this.trail = [];
    this.opened.emit(rendition);
    this.arrive(spot);
  }

  /** Goes to a place, and remembers the way back. */
  jump(place: Place, afresh = false): void {
    this.navigate((stage, { item, position }) => {
      this.trail.push({ item, anchor: { point: position.point } });
      return stage.show(place, afresh);
    });
  }

  back(): void {
    this.navigate((stage) => {
      const place = this.trail.pop();
      return place && stage.show(place);
    });
  }

  go(place: Place): void {
    this.navigate((stage) => stage.show(place));
  }

  turn(step: Step): void {
    this.navigate(async (stage) => {
      const spot = await stage.turn(step);
      const item = this.neighbour(step);
      if (spot || item === undefined) return spot;
      return stage.show({ item, anchor: { progress: step > 0 ? 0 : 1 } });
    });
  }

  /** Keeps what is read aloud in view, unless that is no longer `wanted` when its turn comes. */
  accompany(place: Place, wanted: () => boolean): Promise<void> {
    return this.move((stage) => (wanted() ? stage.show(place) : undefined));
  }

  /** The nearest linear item on that side of the view. */
  neighbour(step: Step): number | undefined {
    const spine = this.rendition?.spine ?? [];
    let item = this.stage?.items.at(step > 0 ? -1 : 0) ?? this.spot?.item ?? 0;
    do item += step;
    while (spine[item]?.linear === false);
    return spine[item] && item;
  }

  rearrange(): void {
    if (this.stage) void this.move((stage, spot) => stage.rearrange(spot));
  }

  private navigate(to: Move): void {
    void this.move(to, () => this.navigated.emit());
  }

  private move(to: Move, then?: () => void): Promise<void> {
    return this.work.run(async () => {
      const spot = this.stage && this.spot && (await to(this.stage, this.spot));
      if (!spot) return;
      this.arrive(spot);
      then?.();
    });
  }

  private arrive(spot: Spot): void {
    if (!isPosition(spot.position)) return;
    this.spot = spot;
    this.moved.emit(spot);
  }
}

type Move = (stage: Stage, from: Spot) => Promise<Spot | null> | undefined;
