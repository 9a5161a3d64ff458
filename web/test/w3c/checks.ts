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

/** The share of the pixels of an open document that are red, green, not white, and light. */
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
    const shares = { red: 0, green: 0, inked: 0, light: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [r = 0, g = 0, b = 0] = [data[at], data[at + 1], data[at + 2]];
      if (r > 60 + Math.max(g, b)) shares.red += 4 / data.length;
      if (g > 40 + Math.max(r, b)) shares.green += 4 / data.length;
      if (Math.min(r, g, b) < 235) shares.inked += 4 / data.length;
      if (Math.min(r, g, b) > 200) shares.light += 4 / data.length;
    }
    return shares;
  }, png.toString("base64"));
}

/** The first image has loaded, and the screen is another without it. */
export const showsImage: Check = async (visit) => {
  const image = (await visit.frame()).locator("img").first();
  assert.ok(await image.evaluate(({ naturalWidth }: HTMLImageElement) => naturalWidth > 0));
  const lookWith = async (opacity: string) => {
    await image.evaluate((one, value) => (one.style.filter = value), opacity);
    return visit.iframes.first().screenshot();
  };
  await eventually(async () => {
    assert.ok(!(await lookWith("opacity(0)")).equals(await lookWith("")), "the image is not drawn");
  });
};

export async function isFixed(visit: Visit, width: number, height: number, index = 0) {
  await eventually(async () => {
    const frame = (await visit.frames())[index];
    assert.deepEqual(await frame?.evaluate(() => [innerWidth, innerHeight]), [width, height]);
  });
}

/** The pages show their grid, and nothing of the red box that reaches beyond it. */
export function clipsRed(...indices: number[]): Check {
  return async (visit) => {
    for (const index of indices) {
      await isFixed(visit, 900, 600, index);
      const solid = (await visit.frames())[index]?.locator(".solid");
      assert.ok(await solid?.evaluate((box) => box.getBoundingClientRect().right > innerWidth));
      await eventually(async () => {
        const { red, inked } = await colourShares(visit, index);
        assert.ok(red < 0.002 && inked > 0.05, `${red} of it is red, and ${inked} not white`);
      });
    }
  };
}

/** The first two pages are alike to the pixel, and not blank. */
export const looksTheSame: Check = async (visit) => {
  const look = async () => {
    await isFixed(visit, 1000, 600);
    await eventually(async () => assert.ok((await colourShares(visit)).red > 0.05));
    return visit.iframes.screenshot();
  };
  const first = await look();
  await nextDocuments(visit);
  await eventually(async () => assert.ok((await look()).equals(first), "the pages differ"));
};

/** An open document, by default the last, is not scaled: larger text breaks its lines anew within the same page. */
export async function isReflowable(visit: Visit, index = -1): Promise<void> {
  const measure = async () => {
    const paragraph = (await visit.frames()).at(index)?.locator("p").first();
    const text = await paragraph?.evaluate((one) => {
      const range = new Range();
      range.selectNodeContents(one);
      const lines = [...range.getClientRects()];
      const fits = lines.every(({ width }) => width <= innerWidth);
      return { height: lines[0]?.height ?? 0, fits, view: innerWidth };
    });
    return { ...text, shown: (await visit.boxes()).at(index)?.width };
  };
  const before = await measure();
  await visit.press("+");
  const after = await measure();
  await visit.press("-");
  assert.ok(before.fits && after.fits, "a line is wider than the page");
  assert.deepEqual([before.shown, after.shown, after.view], Array(3).fill(before.view));
  assert.ok(Number(after.height) > Number(before.height), "the text keeps its size");
}
