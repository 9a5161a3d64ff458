import type { Item, Rendition, Spread } from "../api";
import type { Settings } from "../storage";
import { ContinuousView } from "./continuous-view";
import { DocumentView } from "./document-view";
import { itemsOf, SpreadView } from "./spread-view";
import type { Host, View } from "./view";

/** Which view an item gets. Two plans that are alike as JSON can share one. */
export type Plan =
  | { kind: "spread"; spread: Spread }
  | { kind: "continuous"; items: number[] }
  | { kind: "paginated" | "scrolled"; item: number };

function continuousRun(spine: Item[], item: number): number[] {
  if (!spine[item]?.linear) return [item];
  const breaks = ({ linear, flow }: Item) =>
    linear && flow !== "scrolled-continuous" && flow !== "roll";
  const first = spine.findLastIndex((other, index) => index < item && breaks(other)) + 1;
  const end = spine.findIndex((other, index) => index > item && breaks(other));
  return [...spine.keys()]
    .slice(first, end < 0 ? undefined : end)
    .filter((index) => spine[index]?.linear);
}

/** How the item is shown when it faces no other. */
function kindOf(item: Item | undefined, settings: Settings): Plan["kind"] {
  const flow = item?.flow;
  if (flow === "fixed") return "spread";
  if (flow === "roll") return "continuous";
  if (settings.flow === "paginated") return "paginated";
  if (flow === "scrolled-continuous") return "continuous";
  return settings.flow === "scrolled" || flow === "scrolled-doc" ? "scrolled" : "paginated";
}

export function planFor(
  { spine, spreads }: Rendition,
  item: number,
  settings: Settings,
  isWide: boolean,
): Plan {
  const hasPages = (one: number) => ["spread", "paginated"].includes(kindOf(spine[one], settings));
  const spread = spreads[isWide ? "landscape" : "portrait"].find(
    ({ left, right }) => left === item || right === item,
  );
  if (settings.twoPages && spread && itemsOf(spread).every(hasPages)) {
    return { kind: "spread", spread };
  }
  const kind = kindOf(spine[item], settings);
  if (kind === "spread") return { kind, spread: { center: item } };
  return kind === "continuous" ? { kind, items: continuousRun(spine, item) } : { kind, item };
}

export function makeView(plan: Plan, host: Host): View {
  if (plan.kind === "spread") return new SpreadView(host, plan.spread);
  if (plan.kind === "continuous") return new ContinuousView(host, plan.items);
  return new DocumentView(host, plan.item, plan.kind);
}
