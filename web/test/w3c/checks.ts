// What the conditions of several tests have in common.

import assert from "node:assert/strict";
import type { Frame } from "playwright-core";
import { eventually } from "../support/eventually";
import { desktop, type Visit } from "../support/visit";

/** Asserts a test's condition. `suite` is the folder that holds all the tests. */
export type Check = (visit: Visit, suite: string) => Promise<void>;
export type Checks = Record<string, Check>;

export const portrait = { width: desktop.height, height: desktop.width };

export function each(names: string[], check: Check): Checks {
  return Object.fromEntries(names.map((name) => [name, check]));
}

export const sees =
  (pattern: RegExp): Check =>
  (visit) =>
    visit.sees(pattern);

export async function inBook<Result>(visit: Visit, read: () => Result): Promise<Awaited<Result>> {
  return await (await visit.frame()).evaluate(read);
}

export async function textOf(frame: Frame, selector: string): Promise<string> {
  return (await frame.locator(selector).textContent()) ?? "";
}

export async function innerFrame(visit: Visit): Promise<Frame> {
  const [inner] = (await visit.frame()).childFrames();
  assert.ok(inner);
  return inner;
}

/** Turns pages until the next documents are open. */
export async function nextDocuments(visit: Visit, key = "PageDown"): Promise<void> {
  const before = await visit.iframes.first().elementHandle();
  for (let turns = 0; await before.evaluate((iframe) => iframe.isConnected); turns++) {
    assert.ok(turns < 50, "the book does not go on");
    await visit.press(key);
  }
}

/** Reads the book to its end, and asserts which files are open together on the way. */
export function turnsThrough(views: string[][], key = "PageDown"): Check {
  return async (visit) => {
    for (const [index, files] of views.entries()) {
      if (index > 0) await nextDocuments(visit, key);
      await visit.shows(...files);
    }
    await visit.press("End");
    assert.equal(await visit.button("Next page").getAttribute("aria-disabled"), "true");
  };
}

/** The share of the pixels of an open document that are red, and that are green. */
export async function colourShares(visit: Visit, index = 0) {
  const png = await visit.iframes.nth(index).screenshot();
  return visit.page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]),
    );
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas?.drawImage(image, 0, 0);
    const data =
      canvas?.getImageData(0, 0, image.width, image.height).data ?? new Uint8ClampedArray();
    const shares = { red: 0, green: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [r = 0, g = 0, b = 0] = [data[at], data[at + 1], data[at + 2]];
      if (r > 60 + Math.max(g, b)) shares.red += 4 / data.length;
      if (g > 40 + Math.max(r, b)) shares.green += 4 / data.length;
    }
    return shares;
  }, png.toString("base64"));
}

export const showsImage: Check = async (visit) => {
  const isDrawn = await inBook(visit, () => {
    const image = document.querySelector("img");
    return image !== null && image.naturalWidth > 0 && image.width > 0 && image.height > 0;
  });
  assert.ok(isDrawn);
};

export async function isFixed(visit: Visit, width: number, height: number, index = 0) {
  await eventually(async () => {
    const frame = (await visit.frames())[index];
    assert.deepEqual(await frame?.evaluate(() => [innerWidth, innerHeight]), [width, height]);
  });
}

/** The lines follow the width of the window, and the text keeps its size. */
export async function isReflowable(visit: Visit): Promise<void> {
  await visit.page.setViewportSize({ width: 420, height: 800 });
  await eventually(async () => {
    const [box] = await visit.boxes();
    const [view, line] = await inBook(visit, () => [
      innerWidth,
      document.querySelector("p")?.getClientRects()[0]?.width,
    ]);
    assert.deepEqual([box?.width, view], [420, 420]);
    assert.ok(Number(line) <= 420, `a line is ${String(line)} wide`);
  });
  await visit.page.setViewportSize(desktop);
  await eventually(async () => assert.ok((await inBook(visit, () => innerWidth)) > 1000));
  await visit.settled();
}
