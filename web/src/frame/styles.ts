import type { Appearance, Font, Theme } from "../protocol";
import { isVertical, type Writing } from "./axis";

// Rules in a layer lose to the book's own, unless they are !important: then they beat all of them.

const serif = `Charter, "Iowan Old Style", "Sitka Text", Cambria, "Noto Serif", Georgia, serif`;
const fonts: Record<Exclude<Font, "book">, string> = { serif, sans: "system-ui, sans-serif" };

const palettes: Record<Exclude<Theme, "light">, { ink: string; link: string }> = {
  sepia: { ink: "#43341f", link: "#8a4412" },
  dark: { ink: "#d9d6cf", link: "#e9a67c" },
};

/** The longest comfortable line at 100%, and the least space beside it, in pixels. */
const measure = 660;
const phoneGap = 40;
const deskGap = 72;
const pagePadding = 20;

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

function themeRules(theme: Theme): string {
  if (theme === "light") return ":root { color: #1f1d1a } a:any-link { color: #9a3d16 }";
  const { ink, link } = palettes[theme];
  return `
    :root { color: ${ink} !important; background: none !important;
            color-scheme: ${theme === "dark" ? "dark" : "light"} !important }
    :root :where(:not(img, svg, svg *, [${spokenAttribute}])) { background-color: transparent !important }
    :root :where(:not(svg, svg *)) { color: inherit !important }
    :root a:any-link { color: ${link} !important }
    ${theme === "dark" ? "img { background-color: #e8e6e1 }" : ""}`;
}

function textRules({ font, textSize }: Appearance): string {
  const chosenFont =
    font === "book"
      ? ""
      : `body, body :not(pre, pre *, code, code *, kbd, samp, math, math *, svg *) {
           font-family: ${fonts[font]} !important }`;
  return `
    :root { font-family: ${serif}; font-size: 112.5%; line-height: 1.55; overflow-wrap: break-word;
            text-size-adjust: none }
    :root:is(:lang(ja), :lang(zh), :lang(ko), :lang(ar), :lang(fa)) { font-family: serif; line-height: 1.75 }
    h1, h2, h3 { line-height: 1.25 }
    pre { white-space: pre-wrap }
    body { margin: 0; max-inline-size: 100%; zoom: ${textSize / 100} !important; overflow: visible !important }
    ${chosenFont}`;
}

function rootBox(writing: Writing, rules: string): string {
  const all = `writing-mode: ${writing.mode}; direction: ${writing.direction}; box-sizing: border-box;
    margin: 0; border: 0; min-width: 0; min-height: 0; max-width: none; max-height: none;
    position: static; ${rules};`;
  return `:root { ${all.replaceAll(";", " !important;")} }`;
}

/** Keeps pictures within `along` the lines and `across` them. */
function pictureRules(along: number, across: number, { textSize }: Appearance): string {
  const unzoomed = (pixels: number) => Math.floor((pixels * 100) / textSize);
  return `img, video, svg:not(svg *) {
      max-inline-size: min(100%, ${unzoomed(along)}px); max-block-size: ${unzoomed(across)}px !important;
      object-fit: contain; break-inside: avoid }
    body > img:only-child, body > :only-child > img:only-child { vertical-align: top }`;
}

function flowRules(appearance: Appearance, writing: Writing): string {
  const { flow, centered, textSize } = appearance;
  const height = flow === "strip" ? appearance.stageHeight : innerHeight;
  const [along, across] = isVertical(writing) ? [height, innerWidth] : [innerWidth, height];
  const longestLine = (measure * textSize) / 100;
  const hasRoom = along > across && along >= 1.3 * longestLine && !isVertical(writing);
  const columns = flow === "paginated" && appearance.twoColumns && hasRoom && !centered ? 2 : 1;
  const leastGap = along < 600 || isVertical(writing) ? phoneGap : deskGap;
  const gap = Math.max(leastGap, along / columns - longestLine);
  const line = Math.floor(along / columns - gap);
  const pictures = pictureRules(line, across - 2 * pagePadding, appearance);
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
    strip: `${padding}; width: auto; height: ${isVertical(writing) ? `${height}px` : "auto"};
      overflow: auto hidden`,
  }[flow as "paginated" | "scrolled" | "strip"];
  return rootBox(writing, box) + pictures + centring;
}

const fixedRules = `
  :root { overflow: hidden !important }
  body { margin: 0 }
  svg:root { width: 100% !important; height: 100% !important }`;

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
      ? fixedRules
      : textRules(appearance) + themeRules(appearance.theme) + flowRules(appearance, writing);
  return layout + markupRules + spokenRules(appearance);
}
