// Content documents, styles and publication resources.

import assert from "node:assert/strict";
import { eventually } from "../support/eventually";
import type { Visit } from "../support/visit";
import {
  colourShares,
  each,
  inBook,
  nextDocuments,
  sees,
  showsImage,
  turnsThrough,
  type Check,
  type Checks,
} from "./checks";

const fontIs =
  (status: FontFaceLoadStatus): Check =>
  async (visit) => {
    assert.deepEqual(await inBook(visit, () => [...document.fonts].map((font) => font.status)), [
      status,
    ]);
  };

/** The computed values of a property on the elements that a selector picks, each once. */
async function computed(visit: Visit, selector: string, property: string): Promise<string[]> {
  const elements = (await visit.frame()).locator(selector);
  const values = await elements.evaluateAll(
    (all, name) => all.map((one) => getComputedStyle(one).getPropertyValue(name)),
    property,
  );
  return [...new Set(values)];
}

/** The browser draws the text by the standard property, so its values are what is asserted. */
function styled(selector: string, property: string, ...documents: string[][]): Check {
  return async (visit) => {
    for (const [index, values] of documents.entries()) {
      if (index > 0) await nextDocuments(visit);
      assert.deepEqual(await computed(visit, selector, property), values);
    }
  };
}

/** A document is laid out before it is painted, so the first screenshot may be blank. */
function paintsGreen(visit: Visit, leastShare: number): Promise<void> {
  return eventually(async () => assert.ok((await colourShares(visit)).green > leastShare));
}

const hasStars: Check = async (visit) => {
  assert.deepEqual(await computed(visit, ".fil0", "fill"), ['url("#star")']);
  await paintsGreen(visit, 0.005);
};

const playsAudio: Check = async (visit) => {
  await inBook(visit, () => document.querySelector("audio")?.play());
  await eventually(async () => {
    assert.ok(await inBook(visit, () => Number(document.querySelector("audio")?.currentTime) > 0));
  });
};

const reportsError: Check = (visit) => visit.reads("#notice", /^Error: .*content_001\.xhtml/);

const showsFallback: Check = async (visit) => {
  await visit.sees(/Test passes/i);
  assert.doesNotMatch(await visit.text(), /Test fails/);
};

/** Nothing opens until the person agrees. Returns the address that is then opened. */
async function consentedAddress(visit: Visit): Promise<string> {
  await visit.page.evaluate("window.open = (url, target) => (window.opened = `${target} ${url}`)");
  await visit.clickInBook("a");
  await visit.reads("#consent", /outside the book/);
  assert.equal(await visit.page.evaluate("window.opened"), undefined);
  await visit.click("Open");
  return eventually(async () => {
    const opened = await visit.page.evaluate<string | undefined>("window.opened");
    assert.ok(opened);
    return opened;
  });
}

export const contentChecks: Checks = {
  ...each(
    ["ot", "tt", "woff", "woff2"].map((format) => `cnt-css-fonts_${format}`),
    fontIs("loaded"),
  ),
  "ocf-font_obfuscation": fontIs("loaded"),
  "ocf-font_obfuscation_bis": fontIs("error"),
  "cnt-mathml-support": async (visit) => {
    const frame = await visit.frame();
    const [base, power] = [
      await frame.locator("mi").first().boundingBox(),
      await frame.locator("mn").boundingBox(),
    ];
    assert.ok(
      base && power && power.y + power.height < base.y + base.height - 2 && power.x > base.x,
    );
  },
  ...each(["cnt-svg-css", "cnt-svg-css-inclusion"], hasStars),
  "cnt-svg-css-reference": async (visit) => {
    await showsImage(visit, "");
    // Of a solid fill, unlike the star pattern, most pixels are equally opaque.
    const opaqueShare = await inBook(visit, () => {
      const canvas = new OffscreenCanvas(100, 100).getContext("2d");
      canvas?.drawImage(document.images[0] as HTMLImageElement, 0, 0, 100, 100);
      const alphas = [...(canvas?.getImageData(0, 0, 100, 100).data ?? [])].filter(
        (_, at) => at % 4 === 3,
      );
      const most = Math.max(...alphas);
      return alphas.filter((alpha) => alpha === most).length / alphas.filter(Boolean).length;
    });
    assert.ok(opaqueShare > 0.6);
    await paintsGreen(visit, 0.01);
  },
  "cnt-svg-embedded": async (visit) => {
    assert.ok(
      Number((await (await visit.frame()).locator("svg path").first().boundingBox())?.width) > 50,
    );
  },
  "cnt-svg-support": async (visit) => {
    await visit.sees(/Test passes/);
    assert.ok(await (await visit.frame()).locator("path").first().isVisible());
  },
  "cnt-xhtml-support": sees(/Test passes if you see this/),

  "css-epub-line-break": async (visit) => {
    assert.deepEqual(await computed(visit, ".wrapbox", "line-break"), [
      "auto",
      "loose",
      "normal",
      "strict",
    ]);
    await visit.page.setViewportSize({ width: 400, height: 800 });
    await eventually(async () => {
      const widths = await inBook(visit, () =>
        [...document.querySelectorAll(".wrapbox")].map((box) => box.scrollWidth),
      );
      assert.ok(widths.every((width) => width < 400));
    });
  },
  "css-epub-text-align-last": styled("p[style*=last]", "text-align-last", [
    "auto",
    "start",
    "end",
    "left",
    "right",
    "center",
    "justify",
  ]),
  "css-epub-text-combine-horizontal": async (visit) => {
    assert.deepEqual(await computed(visit, "span[class$=none]", "text-combine-upright"), ["none"]);
    assert.deepEqual(
      await computed(visit, "span[class]:not([class$=none])", "text-combine-upright"),
      ["all"],
    );
  },
  "css-epub-text-orientation": styled(
    "p[class]",
    "text-orientation",
    [],
    ["mixed", "upright", "sideways"],
  ),
  "css-epub-text-underline-position": styled(
    ".underline",
    "text-underline-position",
    ["auto"],
    ["under"],
    ["under left"],
    [],
    ["under right"],
  ),
  "css-epub-word-break": styled("p[style*=break]", "word-break", [
    "normal",
    "keep-all",
    "break-all",
  ]),
  "css-epub-writing-mode": styled(
    "p",
    "writing-mode",
    ["horizontal-tb"],
    ["vertical-rl"],
    ["vertical-lr"],
  ),

  "css-epub-text-emphasis": async (visit) => {
    const marks = await computed(visit, "span[class^=emphasis]", "text-emphasis-style");
    assert.deepEqual(marks.sort(), [
      '"a"',
      "circle",
      "dot",
      "double-circle",
      "open dot",
      "sesame",
      "triangle",
    ]);
    assert.deepEqual(await computed(visit, "[class$=blue]", "text-emphasis-color"), [
      "rgb(0, 0, 255)",
    ]);
    assert.deepEqual(await computed(visit, "[class$=under]", "text-emphasis-position"), ["under"]);
    await nextDocuments(visit);
    await styled("span[class]", "text-emphasis-position", ["over left"], [], ["over"])(visit, "");
  },

  ...each(
    ["avif", "gif", "jpeg", "jxl", "png", "svg", "webp"].map((format) => `pub-cmt-${format}`),
    showsImage,
  ),
  ...each(["pub-cmt-mp3", "pub-cmt-mp4", "pub-cmt-opus"], playsAudio),
  ...each(
    ["pub-data-urls_browsing-context", "pub-data-urls_top-level-content", "pub-foreign_image"],
    showsImage,
  ),
  ...each(
    ["json", "xml", "xml-suffix"].map((type) => `pub-foreign_${type}-spine`),
    showsFallback,
  ),
  "pub-external-links": async (visit) =>
    assert.match(await consentedAddress(visit), /^_blank https:\/\/www\.w3\.org\//),
  "pub-external-links_consent": async (visit) =>
    assert.match(await consentedAddress(visit), /^_blank mailto:/),
  "pub-file-urls": async (visit) => {
    const frames = (await visit.frame()).childFrames();
    assert.ok(frames.length > 0 && frames.every((frame) => !frame.url().startsWith("file:")));
  },
  "pub-xml-external-id": async (visit) => {
    assert.match(
      await visit.text(),
      /^Test passes unless a failure statement follows this paragraph\.( &xxe;)?$/,
    );
  },
  ...each(["pub-xml-names", "pub-xml-non-validating_unclosed"], reportsError),
  "pub-xml-non-validating_comment": turnsThrough([["content_001.xhtml"], ["content_002.xhtml"]]),

  "pss-support": async (visit) => {
    await visit.clickInBook("a");
    const note = await (await visit.note()).innerText("body");
    assert.equal(note.trim(), "This text is meant to appear as a footnote.");
  },
  "pss-support_ignore-title": async (visit) => {
    await nextDocuments(visit);
    await visit.clickInBook("a");
    await eventually(async () => assert.ok(await visit.button("Go back").isVisible()));
    assert.ok(await visit.page.isHidden("#note"));
  },
};
