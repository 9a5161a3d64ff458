import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Page, Route } from "playwright-core";

export interface Drawing {
  picture: Buffer;
  text: string;
  /** How many of the files that the page asked for were there, and were not. */
  found: number;
  missing: number;
  /** Images that did not load, and show that they did not. */
  brokenSigns: number;
  isNavigation: boolean;
  isXhtml: boolean;
  /** The types that the sources of its audio and video state. */
  sourceTypes: string;
}

const origin = "http://book.localhost";
const size = { width: 700, height: 900 };
/** In pixels. What is below this on a page is not compared. */
const deepest = 6000;

/** Draws a page of an unpacked book as it is written. Undefined if it is not well-formed. */
export async function draw(page: Page, folder: string, path: string): Promise<Drawing | undefined> {
  const files = { found: 0, missing: 0 };
  const answer = (route: Route) => {
    const url = new URL(route.request().url());
    // As file URLs do, this leaves a "%" alone that starts no escape.
    const name = url.pathname.replace(/(%[\da-f]{2})+/gi, (escapes) =>
      Buffer.from(escapes.replaceAll("%", ""), "hex").toString(),
    );
    const file = join(folder, join("/", name));
    const isThere = url.origin === origin && existsSync(file) && statSync(file).isFile();
    files[isThere ? "found" : "missing"]++;
    const contentType = name === `/${path}` ? "application/xhtml+xml" : undefined;
    return isThere ? route.fulfill({ path: file, contentType }) : route.fulfill({ status: 404 });
  };
  await page.route("**/*", answer);
  try {
    await page.setViewportSize(size);
    await page.goto(`${origin}/${path.split("/").map(encodeURIComponent).join("/")}`);
    const { isWellFormed, ...facts } = await page.evaluate(() => ({
      isWellFormed: document.querySelector("parsererror") === null,
      text: document.querySelector("body")?.innerText ?? "",
      brokenSigns: [...document.images].filter(
        (image) => image.naturalWidth === 0 && image.getAttribute("alt") !== "",
      ).length,
      // Chromium shows XML of no known namespace inside an XHTML page of its own.
      isXhtml:
        document.documentElement instanceof HTMLHtmlElement &&
        document.getElementById("webkit-xml-viewer-source-xml") === null,
      sourceTypes: [...document.querySelectorAll("source")].map(({ type }) => type).join(),
      isNavigation: document.querySelector("nav[*|type~=toc]") !== null,
    }));
    if (!isWellFormed) return undefined;
    const clip = { x: 0, y: 0, width: size.width, height: deepest };
    return { picture: await page.screenshot({ fullPage: true, clip }), ...facts, ...files };
  } finally {
    await page.unroute("**/*");
  }
}
