// Fixed layout, spreads and flow. The tests named lay-pp-* repeat those named lay-fxl-*.

import assert from "node:assert/strict";
import { eventually } from "../support/eventually";
import { desktop, phone, type Visit } from "../support/visit";
import {
  clipsRed,
  colourShares,
  each,
  inBook,
  isFixed,
  isReflowable,
  looksTheSame,
  nextDocuments,
  portrait,
  showsImage,
  turnsThrough,
  type Check,
  type Checks,
} from "./checks";

const middle = desktop.width / 2;
const pages = (...numbers: number[]) => numbers.map((number) => `page_00${number}.xhtml`);
const both = (name: string) => [`lay-fxl-${name}`, `lay-pp-${name}`];
const inPairs = turnsThrough([pages(1, 2), pages(3, 4)]);
const singly = turnsThrough([pages(1), pages(2), pages(3), pages(4)]);

/** Where each open page lies: against the left or the right of the window's middle, or across it. */
async function assertSides(visit: Visit, ...expected: string[]): Promise<void> {
  const near = (x: number) => Math.abs(x - middle) <= 1;
  const sideOf = ({ left, right }: DOMRect) =>
    near(right) ? "left" : near(left) ? "right" : near((left + right) / 2) ? "center" : "astray";
  assert.ok(await visit.page.isVisible(".view.fixed"), "no fixed page is open");
  assert.deepEqual((await visit.boxes()).map(sideOf), expected);
}

async function toPortrait(visit: Visit, ...files: string[]): Promise<void> {
  await visit.page.setViewportSize(portrait);
  await visit.shows(...files);
}

const spreadsOnlyInLandscape: Check = async (visit, suite) => {
  await inPairs(visit, suite);
  await toPortrait(visit, ...pages(3));
};

const gapless: Check = async (visit, suite) => {
  await assertSides(visit, "left", "right");
  await inPairs(visit, suite);
  await assertSides(visit, "left", "right");
};

const secondOnTheLeft: Check = async (visit) => {
  await nextDocuments(visit);
  await visit.shows(...pages(2, 3));
  await assertSides(visit, "left", "right");
};

const redShare = async (visit: Visit, index = 0) => (await colourShares(visit, index)).red;

const fixedThenReflowable: Check = async (visit) => {
  await visit.page.waitForSelector(".sheet:not(.flowing) iframe");
  await nextDocuments(visit);
  await isReflowable(visit);
};

const fixedBetweenReflowable: Check = async (visit) => {
  await isReflowable(visit);
  await nextDocuments(visit);
  await visit.page.waitForSelector(".sheet iframe");
  await assertSides(visit, "center");
  await nextDocuments(visit);
  await isReflowable(visit);
};

/** Chromium latches the wheel to its first target, even one that has gone, until the mouse moves. */
async function turnWheel({ page }: Visit, x: number, distance: number): Promise<void> {
  await page.mouse.move(x, 300);
  await page.mouse.move(x, 400);
  await page.mouse.wheel(0, distance);
}

const scrollsContinuously: Check = async (visit) => {
  await visit.sees(/specified flow\..* Chapter 1\./);
  await eventually(async () => {
    await turnWheel(visit, middle, 300);
    assert.doesNotMatch(await visit.text(), /specified flow|Chapter 1\./);
  });
  await visit.settled();
  const boxes = await visit.boxes();
  assert.ok(
    boxes.slice(1).every(({ top }, index) => Math.abs(top - Number(boxes[index]?.bottom)) < 1),
  );
};

const scrollsByDocument: Check = async (visit) => {
  await visit.page.setViewportSize(phone);
  await eventually(async () => assert.equal(await inBook(visit, () => innerWidth), phone.width));
  await visit.swipe("left");
  await visit.shows("content_002.xhtml");
  await eventually(async () => {
    await turnWheel(visit, 200, 100);
    assert.ok((await inBook(visit, () => scrollY)) > 0);
  });
  await visit.swipe("left");
  await visit.shows("content_003.xhtml");
};

const duplicateIsAnError: Check = async (visit) => {
  await visit.click("Findings");
  await visit.reads("#findings-list", /error RSC-005\s[^]*rendition:layout/i);
};

export const layoutChecks: Checks = {
  ...each(["fxl-layout-duplication", "lay-pp-layout-duplication"], duplicateIsAnError),
  ...each(["fxl-page-spread-break", ...both("layout-pre-paginated-spreads")], gapless),
  "fxl-page-spread-center": (visit) => assertSides(visit, "center"),
  ...each(
    [
      "fxl-spine-overrides_behave-as-global",
      "fxl-spine-overrides_duplicate",
      "lay-pp-spine-overrides_behave-as-global",
    ],
    fixedThenReflowable,
  ),
  ...each(
    ["lay-pp-spine-overrides_image-only-pp", "lay-pp-spine-overrides_image-spine-pp"],
    async (visit, suite) => {
      await showsImage(visit, suite);
      await fixedThenReflowable(visit, suite);
    },
  ),
  ...each(
    [
      "fxl-spine-overrides_behave-as-global-bis",
      "lay-pp-spine-overrides_behave-as-global-bis",
      "lay-pp-spine-overrides_image-only-reflow",
      "lay-pp-spine-overrides_image-spine-reflow",
    ],
    fixedBetweenReflowable,
  ),
  "lay-page-layout-both": async (visit) => {
    await visit.shows(...pages(1, 2));
    await assertSides(visit, "left", "right");
    await isFixed(visit, 900, 600);
    await isReflowable(visit);
  },
  "lay-page-layout-both-spread": async (visit) => {
    await nextDocuments(visit);
    await visit.shows(...pages(2, 3));
    await assertSides(visit, "left", "right");
    await isFixed(visit, 900, 600, 1);
    await isReflowable(visit, 0);
    await nextDocuments(visit);
    await visit.shows(...pages(4));
    await isReflowable(visit);
    await nextDocuments(visit);
    await visit.shows(...pages(5));
    await assertSides(visit, "left");
  },
  ...each(both("layout-default"), (visit) => isReflowable(visit)),
  ...each(both("layout-pre-paginated"), async (visit, suite) => {
    await isFixed(visit, 900, 600);
    await inPairs(visit, suite);
  }),
  "lay-fxl-orientation-default": async (visit) => {
    await toPortrait(visit, ...pages(1));
    const [box] = await visit.boxes();
    assert.ok(box && box.width > box.height && box.right <= portrait.width);
    assert.ok(await visit.page.isHidden("#notice"));
  },
  "lay-fxl-orientation-landscape": async (visit) => {
    await toPortrait(visit, ...pages(1));
    await visit.reads("#notice", /landscape/);
  },
  ...each([...both("page-spread-combined"), ...both("page-spread-left")], secondOnTheLeft),
  ...each(both("page-spread-right"), (visit) => assertSides(visit, "right")),
  ...each(
    ["auto", "default", "landscape"].map((value) => `lay-fxl-spread-${value}`),
    spreadsOnlyInLandscape,
  ),
  "lay-fxl-spread-both": async (visit, suite) => {
    await visit.shows(...pages(1, 2));
    await visit.page.setViewportSize(portrait);
    await inPairs(visit, suite);
  },
  ...each(both("spread-none"), singly),
  ...each(both("svg-icb_multi"), async (visit) => {
    await nextDocuments(visit);
    await isFixed(visit, 900, 600);
    assert.ok((await redShare(visit)) > 0.97);
    await nextDocuments(visit);
    await isFixed(visit, 1200, 600);
    const red = await redShare(visit);
    assert.ok(red > 0.7 && red < 0.9);
  }),
  ...each(both("xhtml-icb"), clipsRed(0)),
  ...each(
    [...both("xhtml-icb_invalid_meta"), ...both("xhtml-icb_repeated-in-meta")],
    clipsRed(0, 1),
  ),
  ...each(both("xhtml-icb_multi"), async (visit, suite) => {
    await clipsRed(0)(visit, suite);
    assert.ok((await redShare(visit, 1)) > 0.05);
  }),
  "lay-fxl-xhtml-icb_device_sizes": async (visit) => {
    assert.deepEqual(
      await visit.iframes.boundingBox(),
      await visit.page.locator(".view").boundingBox(),
    );
    assert.ok((await redShare(visit)) > 0.05);
  },
  ...each([...both("xhtml-icb_multi_declarations"), ...both("xhtml-icb_units")], looksTheSame),
  "lay-pkg-flow-paginated": async (visit) => {
    await nextDocuments(visit);
    await visit.reads("#count", /^1 of [2-9]/);
    assert.ok(await inBook(visit, () => document.documentElement.scrollHeight <= innerHeight));
    await visit.press("PageDown");
    await visit.reads("#count", /^2 of/);
  },
  ...each(
    ["lay-pkg-flow-scrolled-continuous", "scr-support_scrolled-continuous"],
    scrollsContinuously,
  ),
  ...each(["lay-pkg-flow-scrolled-doc", "scr-support_scrolled-doc"], scrollsByDocument),
  "lay-reflow-align-x-center": async (visit) => {
    await nextDocuments(visit);
    const body = await (await visit.frame()).locator("body").boundingBox();
    // What is centred includes the margins, which differ a little between a heading and a paragraph.
    assert.ok(body && body.width < middle + 50 && Math.abs(body.x + body.width / 2 - middle) < 5);
  },
  "lay-rendition-flow-pre-pag": async (visit) => {
    await visit.shows("content_001.xhtml");
    await nextDocuments(visit);
    await visit.shows("content_002.xhtml", "content_003.xhtml");
    await isFixed(visit, 900, 600, 0);
    await isFixed(visit, 900, 600, 1);
    await nextDocuments(visit);
    await visit.shows("content_004.xhtml");
  },
  "lay-viewport-meta-prop": async (visit) => {
    const widths = async () => (await visit.boxes()).map(({ width }) => Math.round(width));
    const [width = 0] = await widths();
    assert.deepEqual(await widths(), [width, width]);
    await nextDocuments(visit);
    assert.deepEqual(await widths(), [width, width]);
    await visit.press("+");
    assert.deepEqual(await widths(), [width * 1.25, width * 1.25]);
  },
};
