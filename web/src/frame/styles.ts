import type { Appearance, Flow, Font, Margins, Spacing, Theme } from "../protocol";
import { isVertical, type Writing } from "./axis";

// Rules in a layer lose to the book's own, unless they are !important: then they beat all of them.

const serif = `Charter, "Iowan Old Style", "Sitka Text", Cambria, "Noto Serif", Georgia, serif`;
const fonts: Record<Exclude<Font, "book">, string> = { serif, sans: "system-ui, sans-serif" };

const palettes: Record<Exclude<Theme, "light">, { ink: string; link: string }> = {
  sepia: { ink: "#43341f", link: "#8a4412" },
  dark: { ink: "#d9d6cf", link: "#e9a67c" },
};

const lineHeights: Record<Exclude<Spacing, "book">, number> = {
  tight: 1.3,
  loose: 1.75,
  double: 2,
};

/** The longest line at 100%, and the least space between two pages, in pixels. */
const measures: Record<Margins, { line: number; phoneGap: number; deskGap: number }> = {
  narrow: { line: 900, phoneGap: 20, deskGap: 40 },
  normal: { line: 660, phoneGap: 40, deskGap: 72 },
  wide: { line: 520, phoneGap: 80, deskGap: 160 },
};
const pagePadding = 20;

/** The room for text, in pixels. `along` is the direction of the lines, and `across` the other. */
export interface PageBox {
  along: number;
  across: number;
  columns: number;
  gap: number;
  /** What is left of a column, and of `across`, inside the margins. */
  line: number;
  depth: number;
}

export function pageBox(appearance: Appearance, writing: Writing): PageBox {
  const { flow, centered, textSize, margins } = appearance;
  const { line, phoneGap, deskGap } = measures[margins];
  const height = flow === "strip" ? appearance.stageHeight : innerHeight;
  const [along, across] = isVertical(writing) ? [height, innerWidth] : [innerWidth, height];
  const hasRoom = along > across && along >= (1.3 * measures.normal.line * textSize) / 100;
  const wantsTwo = flow === "paginated" && appearance.twoColumns && !centered;
  const columns = wantsTwo && hasRoom && !isVertical(writing) ? 2 : 1;
  const leastGap = along < 600 || isVertical(writing) ? phoneGap : deskGap;
  const gap = flow === "note" ? 0 : Math.max(leastGap, along / columns - (line * textSize) / 100);
  const depth = flow === "note" ? appearance.stageHeight / 2 : across - 2 * pagePadding;
  return { along, across, columns, gap, line: Math.floor(along / columns - gap), depth };
}

/** A style sheet that is no part of the document's tree. */
export function ownSheet(): (css: string) => void {
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets.push(sheet);
  return (css) => sheet.replaceSync(`@layer octavo { ${css} }`);
}

export const spokenAttribute = "data-octavo-spoken";

function spokenRules(appearance: Appearance): string {
  // The book's own highlight was chosen for the book's own colours.
  const recoloured = appearance.flow !== "fixed" && appearance.theme !== "light";
  return `[${spokenAttribute}${recoloured ? "" : "=plain"}] {
    background-color: rgb(245 190 60 / 0.35) !important; border-radius: 0.15em }`;
}

/** Line art is drawn for white paper. An svg that only wraps a bitmap, as covers do, has none. */
const pictureBacking = `
  img, svg:not(svg *, :has(> image:only-child)) { background-color: #e8e6e1; color: #1f1d1a }
  foreignObject { color: #1f1d1a }`;

function themeRules(theme: Theme): string {
  if (theme === "light") return ":root { color: #1f1d1a } a:any-link { color: #9a3d16 }";
  const { ink, link } = palettes[theme];
  return `
    :root { color: ${ink} !important; background: none !important;
            color-scheme: ${theme === "dark" ? "dark" : "light"} !important }
    :root :where(:not(img, svg, svg *, [${spokenAttribute}])) { background-color: transparent !important }
    :root :where(:not(svg, svg *)) { color: inherit !important }
    :root pre:not([${spokenAttribute}]) { background-color: rgb(128 128 128 / 0.12) !important }
    :root a:any-link { color: ${link} !important }
    ${theme === "dark" ? pictureBacking : ""}`;
}

function textRules({ font, textSize, spacing }: Appearance): string {
  const chosenFont =
    font === "book"
      ? ""
      : `body, body :not(pre, pre *, code, code *, kbd, samp, math, math *, svg *) {
           font-family: ${fonts[font]} !important }`;
  const chosenSpacing =
    spacing === "book"
      ? ""
      : `body, body :is(p, div, li, dd, dt, blockquote, td, th, section, figcaption):not(pre *) {
           line-height: ${lineHeights[spacing]} !important }`;
  return `
    :root { font-family: ${serif}; font-size: 112.5%; line-height: 1.55; overflow-wrap: break-word;
            text-size-adjust: none }
    :root:is(:lang(ja), :lang(zh), :lang(ko), :lang(ar), :lang(fa)) { font-family: serif; line-height: 1.75 }
    h1, h2, h3 { line-height: 1.25 }
    pre { white-space: pre-wrap; text-align: start; hyphens: manual }
    body { margin: 0; max-inline-size: 100%; zoom: ${textSize / 100} !important; overflow: visible !important }
    ${chosenFont} ${chosenSpacing}`;
}

function rootBox(writing: Writing, rules: string): string {
  const all = `writing-mode: ${writing.mode}; direction: ${writing.direction}; box-sizing: border-box;
    margin: 0; border: 0; min-width: 0; min-height: 0; max-width: none; max-height: none;
    position: static; ${rules};`;
  return `:root { ${all.replaceAll(";", " !important;")} }`;
}

/** Keeps pictures, and the handlers of objects, within the page. */
function pictureRules({ line, depth }: PageBox, { textSize }: Appearance): string {
  const unzoomed = (pixels: number) => Math.floor((pixels * 100) / textSize);
  return `img, video, svg:not(svg *) {
      max-inline-size: min(100%, ${unzoomed(line)}px); max-block-size: ${unzoomed(depth)}px !important;
      object-fit: contain; break-inside: avoid }
    body > img:only-child, body > :only-child > img:only-child { vertical-align: top }
    object[data-octavo-handler]:not([width], [height]) {
      display: block; inline-size: 100%; block-size: ${unzoomed(0.9 * depth)}px; background: #fff !important }`;
}

function flowRules(appearance: Appearance, writing: Writing): string {
  const { flow, centered, stageHeight } = appearance;
  const page = pageBox(appearance, writing);
  const { along, across, gap, line } = page;
  const padding = `padding-inline: ${gap / 2}px; padding-block: ${pagePadding}px`;
  const centring = centered
    ? isVertical(writing)
      ? ":root { align-content: safe center }"
      : "body { width: fit-content; margin-inline: auto !important }"
    : "";
  const box = {
    paginated: `${padding}; inline-size: ${along}px; block-size: ${across}px; overflow: hidden;
      columns: ${line}px auto; column-gap: ${gap}px; column-fill: auto`,
    scrolled: `${padding}; inline-size: auto; block-size: auto; min-block-size: 100%; overflow: auto`,
    strip: `${padding}; width: auto; height: ${isVertical(writing) ? `${stageHeight}px` : "auto"};
      overflow: auto hidden`,
    note: "padding: 0; width: auto; height: auto; overflow: auto",
  }[flow as Exclude<Flow, "fixed">];
  return rootBox(writing, box) + pictureRules(page, appearance) + centring;
}

const fixedRules = `
  :root { overflow: hidden !important }
  body { margin: 0 }
  svg:root { width: 100% !important; height: 100% !important }`;

const lonePictureRules = `
  img, svg:not(svg *) { position: fixed !important; inset: 0 !important; margin: 0 !important;
    width: 100% !important; height: 100% !important; object-fit: contain }`;

/** What EPUB has, or had, and browsers have not: MathML's fences, and epub:switch. */
const markupRules = `
  mfenced { display: inline-flex; align-items: baseline }
  mfenced::before { content: "(" }
  mfenced::after { content: ")" }
  mfenced[open]::before { content: attr(open) }
  mfenced[close]::after { content: attr(close) }
  mfenced:not([separators=""]) > * + * { display: inline-flex; align-items: baseline }
  mfenced:not([separators=""]) > * + *::before { content: ",\\2009" }
  switch > case { display: none }`;

/** The book's own background, if it is pale enough for the page to go on in the same colour. */
export function paperColour(): string {
  const colours = [document.documentElement, document.querySelector("body")].map((element) =>
    element ? getComputedStyle(element).backgroundColor : "",
  );
  const colour = colours.find((one) => one.startsWith("rgb(")) ?? "";
  return colour.match(/\d+/g)?.every((channel) => Number(channel) >= 200) ? colour : "";
}

export function rulesFor(appearance: Appearance, writing: Writing): string {
  const layout =
    appearance.flow === "fixed"
      ? fixedRules + (appearance.lonePicture ? lonePictureRules : "")
      : textRules(appearance) + themeRules(appearance.theme) + flowRules(appearance, writing);
  return layout + markupRules + spokenRules(appearance);
}
