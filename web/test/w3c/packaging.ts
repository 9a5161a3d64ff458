// The container, the package document and navigation.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../support/program";
import { scratchFolder } from "../support/scratch";
import { Visit } from "../support/visit";
import {
  colourShares,
  each,
  inBook,
  nextDocuments,
  showsImage,
  textOf,
  turnsThrough,
  type Check,
  type Checks,
} from "./checks";

const contents = (...numbers: number[]) => numbers.map((number) => [`content_00${number}.xhtml`]);

const opens: Check = async (visit) => {
  await visit.sees(/Test passes/);
  assert.ok(await visit.page.isHidden("#notice"));
};

const opensPackage =
  (title: string): Check =>
  async (visit) => {
    await visit.sees(/Test passes if you see this/);
    await visit.reads("#title", title);
  };

const parsesUrl =
  (id: string): Check =>
  async (visit) => {
    const frame = await visit.frame();
    const root = await textOf(frame, "#container_root_url");
    assert.equal(
      await textOf(frame, id),
      (await textOf(frame, "#expected")).replace(/\{Container Root URL\}\/?/, root),
    );
  };

/** Whether the "CSS" with which the title starts is drawn at its right end, or at its left. */
const titleRuns =
  (direction: "ltr" | "rtl"): Check =>
  async ({ page }) => {
    assert.match(await page.innerText("#title"), /^CSS/);
    const startsAtLeft = await page.locator("#title bdi").evaluate((title) => {
      const start = new Range();
      start.setStart(title.firstChild as Text, 0);
      start.setEnd(title.firstChild as Text, 3);
      return start.getBoundingClientRect().left - title.getBoundingClientRect().left < 1;
    });
    assert.equal(startsAtLeft, direction === "ltr");
  };

/** The contents have links with these labels, which lead to these files. */
function linksTo(files: string[], ...labels: RegExp[]): Check {
  return async (visit) => {
    await visit.click("Contents");
    const shown = await visit.page.locator("#contents .contents a").allInnerTexts();
    assert.equal(shown.length, labels.length);
    for (const [index, label] of labels.entries()) {
      assert.match(shown[index] ?? "", label);
      await visit.goTo(shown[index] ?? "");
      await visit.shows(files[index] ?? "");
    }
  };
}

const twoLinks = linksTo(contents(1, 2).flat(), /first link/, /second link/);

const hidesOnlyInSpine: Check = async (visit, suite) => {
  await visit.shows("nav.xhtml");
  assert.match(await visit.text(), /The first link/);
  assert.doesNotMatch(await visit.text(), /The second link/);
  await twoLinks(visit, suite);
};

const distinctFrom =
  (own: string, other: string): Check =>
  (visit, suite) =>
    Visit.to(join(suite, other), {}, async (second) => {
      await visit.reads("#title", own);
      await second.reads("#title", other);
      const host = async (one: Visit) => new URL((await one.frame()).url()).hostname;
      assert.notEqual(await host(visit), await host(second));
    });

/** The test comes as a folder, so it is packed here with the fault that it is about. */
function refusedAsZip(name: string, options: string[], complaint: RegExp): Check {
  return async (visit, suite) => {
    await visit.sees(/Test passes if reading system raises error/);
    const file = join(scratchFolder(), "book.zip");
    execFileSync("zip", ["-qrX", ...options, file, "mimetype", "."], { cwd: join(suite, name) });
    await assert.rejects(async () => (await serve(file)).stop(), complaint);
  };
}

export const packagingChecks: Checks = {
  "ocf-zip-comp": refusedAsZip("ocf-zip-comp", ["-Z", "bzip2"], /compress/),
  "ocf-zip-mult": refusedAsZip("ocf-zip-mult", ["-s", "64k"], /incomplete|split/),
  "nav-access": linksTo(["content_001.xhtml"], /Test passes if you can see this link/),
  "nav-activation": linksTo(contents(1, 2).flat(), /1st/, /2nd/),
  ...each(
    ["nav-non-text_img", "nav-non-text_img_title"],
    linksTo(
      ["content_001.xhtml", "senanque.xhtml"],
      /^Start page$/,
      /^Description of the Abbey of Sénanque$/,
    ),
  ),
  ...each(["nav-spine_in-spine", "nav-spine_not-in-spine"], twoLinks),
  ...each(
    ["nav-spine_in-spine-hidden-toc-css", "nav-spine_in-spine-hidden-toc-html"],
    hidesOnlyInSpine,
  ),
  "nav-spine_in-spine-no-list-style": async (visit, suite) => {
    await twoLinks(visit, suite);
    const styles = await visit.page
      .locator("#contents li")
      .evaluateAll((all) => all.map((item) => getComputedStyle(item).listStyleType));
    assert.deepEqual(styles, ["none", "none"]);
  },

  ...each(["ocf-metainf-inc", "ocf-url_manifest", "ocf-url_relative"], opens),
  "ocf-metainf-manifest": turnsThrough(contents(1)),
  "ocf-package_arbitrary": opensPackage("ocf-package_arbitrary"),
  "ocf-package_multiple": opensPackage("ocf-package_multiple"),
  ...each(
    ["leaking-relative", "path-absolute", "relative"].map((kind) => `ocf-url_link-${kind}`),
    showsImage,
  ),
  "ocf-url_parse-leaking-relative": parsesUrl("#image_url_parent_paths"),
  "ocf-url_parse-path-absolute": parsesUrl("#image_url_path_absolute"),
  "ocf-url_origin": (visit, suite) => {
    const secondUsersCopy = scratchFolder();
    cpSync(join(suite, "ocf-url_origin"), secondUsersCopy, { recursive: true });
    return Visit.to(secondUsersCopy, {}, async (second) => {
      const host = async (one: Visit) =>
        new URL(await textOf(await one.frame(), "#origin")).hostname;
      assert.notEqual(await host(visit), await host(second));
    });
  },

  ...each(
    [
      "collections-unknown",
      "manifest-unknown",
      "meta-unknown",
      "spine-unknown",
      "version-backward",
    ].map((name) => `pkg-${name}`),
    opens,
  ),
  "pkg-creator-order": (visit) =>
    visit.reads("#creators", "Dave Cramer, Wendy Reid, Dan Lazin, Ivan Herman, Brady Duga"),
  ...each(
    ["pkg-dir-auto_root-rtl", "pkg-dir-auto_root-unset", "pkg-dir_unset-root-unset"],
    titleRuns("ltr"),
  ),
  ...each(
    ["pkg-dir_rtl-root-ltr", "pkg-dir_rtl-root-unset", "pkg-dir_unset-root-rtl"],
    titleRuns("rtl"),
  ),
  "pkg-dir_creator-rtl": async ({ page }) => {
    assert.equal(
      await page.locator("#creators bdi").evaluate((name) => getComputedStyle(name).direction),
      "rtl",
    );
  },
  "pkg-dir_but_not_content": async (visit) => {
    const directions = await inBook(visit, () =>
      [...document.querySelectorAll("li")].map((item) => getComputedStyle(item).direction),
    );
    assert.deepEqual([...new Set(directions)], ["ltr"]);
  },
  "pkg-lang_but_not_content": async (visit) => {
    const snapshot = await (
      await visit.frame()
    )
      .locator("q")
      .evaluate((quote) => [quote.matches(":lang(fr)"), getComputedStyle(quote).quotes]);
    assert.deepEqual(snapshot, [false, "auto"]);
  },
  "pkg-linked-records": async (visit) => {
    await visit.reads("#title", "Package metadata title!");
    await visit.reads("#creators", "Matthew Chan");
  },
  "pkg-manifest-unlisted-resource": async (visit) => {
    assert.equal(await inBook(visit, () => document.images[0]?.naturalWidth), 0);
    assert.ok((await colourShares(visit)).red < 0.001);
  },
  "pkg-meta-whitespace": async ({ page }) => {
    assert.equal(await page.textContent("#creators"), "Dave Cramer");
    assert.equal(await page.textContent("#title"), "pkg-meta-whitespace");
  },
  "pkg-spine-duplicate-item-hyperlink": async (visit, suite) => {
    await visit.clickInBook("a");
    await turnsThrough(contents(2, 2, 2))(visit, suite);
  },
  "pkg-spine-duplicate-item-rendering": turnsThrough(contents(1, 2, 2, 2)),
  "pkg-spine-duplicate-item-ui": async (visit) => {
    const places = new Set<string>();
    for (let copy = 0; copy < 3; copy++) {
      await nextDocuments(visit);
      const place = await visit.page.innerText("#count");
      await visit.open();
      await visit.reads("#count", place);
      places.add(place);
    }
    assert.equal(places.size, 3);
  },
  "pkg-spine-nonlinear-activation": async (visit) => {
    await visit.clickInBook("a");
    await visit.shows("content_002.xhtml");
  },
  "pkg-spine-order": turnsThrough(
    ["d", "c", "b", "a"].map((letter, index) => [`${letter}-content_00${index + 1}.xhtml`]),
  ),
  "pkg-spine-order-svg": turnsThrough([["1.svg"], ["2.svg"], ["3.svg"], ["4.svg"]]),
  "pkg-spine-progression_ltr": turnsThrough(contents(1, 2, 3, 4), "ArrowRight"),
  ...each(
    ["pkg-spine-progression_rtl", "pkg-spine-progression-default"],
    turnsThrough(contents(1, 2, 3, 4), "ArrowLeft"),
  ),
  "pkg-spine-progression-pre-paginated": async (visit, suite) => {
    const [first, second] = await visit.boxes();
    assert.ok(first && second && first.left < second.left);
    await turnsThrough(
      [
        ["page_001.xhtml", "page_002.xhtml"],
        ["page_003.xhtml", "page_004.xhtml"],
      ],
      "ArrowRight",
    )(visit, suite);
  },
  "pkg-title-order": (visit) => visit.reads("#title", "pkg-title-order"),
  "pkg-unique-id": distinctFrom("pkg-unique-id", "pkg-unique-id_duplicate"),
  "pkg-unique-id_duplicate": distinctFrom("pkg-unique-id_duplicate", "pkg-unique-id"),
};
