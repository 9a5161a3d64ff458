// Every line has to come into view. What does not fit the page gets the gentlest remedy that it has
// not had yet, and the document is measured again, until all of it fits.

import type { Appearance } from "../protocol";
import { isVertical, type Writing } from "./axis";
import { Survey, type Fault, type Misfit } from "./misfits";
import { fitAttribute } from "./scroll-boxes";
import { ownSheet, pageBox } from "./styles";

type Remedy = "flow" | "narrow" | "unpad" | "unfold" | "block" | "scroll";

/** Each costs a layout. Real books take three or four. */
const mostRounds = 8;

let setRules: ((css: string) => void) | undefined;

function remedyRules(depth: string, writing: Writing): string {
  // Not the block size: a formula stays horizontal in vertical text.
  const across = isVertical(writing) ? "width" : "height";
  const rule = (selector: string, declarations: string) =>
    `${selector} { ${`${declarations};`.replaceAll(";", " !important;")} }`;
  const having = (remedy: Remedy) => `[${fitAttribute}~=${remedy}]`;
  const [narrow, scroll] = [having("narrow"), having("scroll")];
  return [
    rule(having("flow"), "position: static; transform: none; margin-block: 0"),
    rule(
      narrow,
      `box-sizing: border-box; max-inline-size: 100%; min-inline-size: 0; margin-inline: 0;
       text-indent: 0; flex-wrap: wrap`,
    ),
    rule(`${narrow}:not(table, math), ${narrow}:not(table, math) *`, "text-wrap-mode: wrap"),
    rule(`${narrow}:not(table, math)`, "overflow-wrap: anywhere"),
    rule(having("unpad"), "padding-inline: 0"),
    rule(`table${narrow}`, "inline-size: auto"),
    rule(
      having("unfold"),
      "overflow: visible; block-size: auto; max-block-size: none; contain: none",
    ),
    rule(having("block"), "display: block"),
    rule(scroll, `overflow: auto; box-sizing: border-box; max-${across}: ${depth}; float: none`),
    rule(`${scroll}:not(math)`, "display: block; max-inline-size: 100%"),
    rule(`math${scroll}`, "display: block math; justify-content: start; padding-block: 0.45em"),
    // A bar that is drawn only while it moves, as on a phone, would not tell that there is more.
    `body ::-webkit-scrollbar { width: 8px; height: 8px; background: rgb(128 128 128 / 0.15) }
     body ::-webkit-scrollbar-thumb { border-radius: 4px; background: rgb(128 128 128 / 0.7) }
     body ::-webkit-scrollbar-corner { background: none }
     ${scroll}:not(math) { outline: 1px solid rgb(128 128 128 / 0.35); outline-offset: -1px }`,
  ].join("\n");
}

function isDisplaced(style: CSSStyleDeclaration): boolean {
  return style.position !== "static" || style.transform !== "none";
}

/** In the order in which to try them. */
function remediesFor(element: Element, fault: Fault): Remedy[][] {
  const style = getComputedStyle(element);
  const flow: Remedy[][] = isDisplaced(style) ? [["flow"]] : [];
  if (style.display === "inline" && element instanceof HTMLElement && !element.matches("img")) {
    return fault === "wide" ? [...flow, ["narrow"]] : flow;
  }
  // The parts of a table go where the table puts them.
  if (style.display.startsWith("table-") || element.matches("body")) {
    return [...flow, [fault === "wide" ? "narrow" : "unfold"]];
  }
  if (element.matches("math")) return [["scroll"]];
  const isPadded = parseFloat(style.paddingInlineStart) + parseFloat(style.paddingInlineEnd) >= 32;
  const unpad: Remedy[][] = isPadded ? [["unpad"]] : [];
  if (fault === "wide") return [...flow, ["narrow"], ...unpad, ["scroll"]];
  const unfold: Remedy[] = style.display === "inline-block" ? ["unfold", "block"] : ["unfold"];
  return [...flow, unfold, ["flow"], ["scroll"]];
}

/** Where nothing is left to try on an element, the cause is around it. */
function nextStep({ element, fault }: Misfit): [Element, Remedy[]] | undefined {
  for (let at: Element | null = element; at?.closest("body"); at = at.parentElement) {
    const had = at.getAttribute(fitAttribute)?.split(" ") ?? [];
    const next = remediesFor(at, fault).find((some) => !some.every((one) => had.includes(one)));
    if (next) return [at, next];
  }
  return undefined;
}

export function fitToPage(appearance: Appearance, writing: Writing): void {
  for (const element of document.querySelectorAll(`[${fitAttribute}]`)) {
    element.removeAttribute(fitAttribute);
  }
  if (appearance.flow === "fixed") return;
  const page = pageBox(appearance, writing);
  const isPaginated = appearance.flow === "paginated";
  setRules ??= ownSheet();
  setRules(
    remedyRules(
      isPaginated ? `${Math.floor((page.depth * 100) / appearance.textSize)}px` : "none",
      writing,
    ),
  );
  for (let round = 0; round < mostRounds; round++) {
    // All are chosen before any is applied, or each choice would cost a layout.
    const steps = new Survey(page, writing, isPaginated).misfits.map(nextStep);
    if (!steps.some(Boolean)) return;
    for (const [element, remedies] of steps.filter((step) => step !== undefined)) {
      const had = element.getAttribute(fitAttribute)?.split(" ") ?? [];
      element.setAttribute(fitAttribute, [...new Set([...had, ...remedies])].join(" "));
    }
  }
}
