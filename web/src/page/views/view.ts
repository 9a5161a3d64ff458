import type { Appearance, Flow, Position, Step } from "../../protocol";
import type { Place, Rendition } from "../api";
import type { Frame } from "../frame";

/** Where the reader is. */
export interface Spot {
  item: number;
  position: Position;
}

/** What a view needs from the reader. */
export interface Host {
  readonly rendition: Rendition;
  readonly stage: HTMLElement;
  /** In percent of the size at which fixed pages fit the stage. */
  zoom(): number;
  appearance(item: number, flow: Flow): Appearance;
  /** A frame for the item, not yet loaded. */
  prepare(item: number): Promise<Frame>;
  /** The view has been scrolled: `look` is called, in its turn, to say where to. */
  follow(view: View, look: () => Promise<Spot> | Spot | undefined): void;
}

/** A way of showing some items of the spine. */
export interface View {
  readonly element: HTMLElement;
  /** In reading order. */
  readonly items: number[];
  /** Loads what it needs. The element has to be on the stage. */
  show(place: Place): Promise<Spot>;
  /** Null at the edge of the view. */
  turn(step: Step): Promise<Spot | null>;
  /** Follows a change of the settings or of the stage. */
  rearrange(): Promise<Spot>;
  frameOf(item: number): Frame | undefined;
  close(): void;
}
