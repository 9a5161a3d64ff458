import type { Item, Rendition, Spread } from "../api";
import type { Settings } from "../storage";
import { ContinuousView } from "./continuous-view";
import { DocumentView } from "./document-view";
import { SpreadView } from "./spread-view";
import type { Host, View } from "./view";

/** Which view an item gets. Two plans that are alike as JSON can share one. */
export type Plan =
  | { kind: "spread"; spread: Spread }
  | { kind: "continuous"; items: number[] }
  | { kind: "paginated" | "scrolled"; item: number };

function continuousRun(spine: Item[], item: number): number[] {
  if (!spine[item]?.linear) return [item];
  const breaks = (other: Item) => other.linear && other.flow !== "scrolled-continuous";
  const first = spine.findLastIndex((other, index) => index < item && breaks(other)) + 1;
  const end = spine.findIndex((other, index) => index > item && breaks(other));
  return [...spine.keys()]
    .slice(first, end < 0 ? undefined : end)
    .filter((index) => spine[index]?.linear);
}

export function planFor(
  rendition: Rendition,
  item: number,
  settings: Settings,
  isWide: boolean,
): Plan {
  const flow = rendition.spine[item]?.flow;
  if (flow === "fixed") {
    const spreads = settings.twoPages ? rendition.spreads[isWide ? "landscape" : "portrait"] : [];
    const spread = spreads.find(({ left, right }) => left === item || right === item);
    return { kind: "spread", spread: spread ?? { center: item } };
  }
  if (settings.flow === "paginated") return { kind: "paginated", item };
  if (flow === "scrolled-continuous") {
    return { kind: "continuous", items: continuousRun(rendition.spine, item) };
  }
  const scrolls = settings.flow === "scrolled" || flow === "scrolled-doc";
  return { kind: scrolls ? "scrolled" : "paginated", item };
}

export function makeView(plan: Plan, host: Host): View {
  if (plan.kind === "spread") return new SpreadView(host, plan.spread);
  if (plan.kind === "continuous") return new ContinuousView(host, plan.items);
  return new DocumentView(host, plan.item, plan.kind);
}
