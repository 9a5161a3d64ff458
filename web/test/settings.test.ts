import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { realpathSync } from "node:fs";
import { test } from "node:test";
import { makeBook, prose } from "./support/books";
import { eventually } from "./support/eventually";
import { Visit } from "./support/visit";
import { colourShares } from "./w3c/checks";

const twoChapters = () => makeBook({ chapters: [{ body: "<p>One</p>" }, { body: prose("a") }] });

// These two, and their keys, are as the first release wrote them. Never bring them up to date.
const releasedSettings =
  '{"version":1,"theme":"sepia","font":"sans","textSize":125,"zoom":150,"flow":"scrolled","twoPages":false,"speed":1.5,"skipAsides":true}';
const releasedPlace =
  '{"version":1,"rendition":"package.opf","pinned":false,"item":1,"path":"c2.xhtml","point":{"steps":[4,40,1],"offset":0}}';

async function openWithStored(visit: Visit, folder: string, settings: string, place: string) {
  const id = createHash("sha256")
    .update(`${realpathSync(folder)}\ntest`)
    .digest("hex")
    .slice(0, 20);
  await visit.page.goto(`${visit.server.url}reader.css`);
  await visit.page.evaluate((stored) => void Object.assign(localStorage, stored), {
    "octavo.settings": settings,
    [`octavo.place.${id}`]: place,
  });
  await visit.open();
}

test("the settings and the place that the first release stored still open, and no other version", () => {
  const folder = twoChapters();
  return Visit.to(folder, {}, async (visit) => {
    await openWithStored(visit, folder, releasedSettings, releasedPlace);
    await visit.sees(/^a20w1 /);
    assert.equal(await visit.page.getAttribute("html", "data-theme"), "sepia");
    assert.ok(await visit.page.isVisible(".view.scrolled"));
    const { zoom, fontFamily } = await (
      await visit.frame()
    ).evaluate(() => {
      const { zoom, fontFamily } = getComputedStyle(document.body);
      return { zoom, fontFamily };
    });
    assert.deepEqual([zoom, fontFamily], ["1.25", "system-ui, sans-serif"]);
    await visit.choose("Narrow");
    assert.deepEqual(JSON.parse(await visit.page.evaluate("localStorage['octavo.settings']")), {
      ...JSON.parse(releasedSettings),
      spacing: "book",
      margins: "narrow",
    });

    const later = (json: string) => json.replace('"version":1', '"version":2');
    await openWithStored(visit, folder, later(releasedSettings), later(releasedPlace));
    await visit.sees(/^One$/);
  });
});

test("line spacing and margins change the page, and keep the place", () =>
  Visit.to(twoChapters(), {}, async (visit) => {
    await visit.enter("#epubcfi(/6/4!/4/40/1:0)");
    const measure = async () =>
      (await visit.frame()).locator("#a20").evaluate((one) => {
        const { lineHeight, fontSize, width } = getComputedStyle(one);
        return { spacing: parseFloat(lineHeight) / parseFloat(fontSize), width: parseFloat(width) };
      });
    const before = await measure();
    await visit.choose("Double");
    await visit.choose("Wide");
    const after = await measure();
    assert.equal(after.spacing, 2);
    assert.ok(after.width < before.width - 50);
    await visit.sees(/a20w1 /);
  }));

test("black line art in the page can be seen in the dark theme", () => {
  const body = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" width="500" height="500">
    <path d="M0 50H100" stroke="black"/></svg>`;
  return Visit.to(makeBook({ chapters: [{ body }] }), { colorScheme: "dark" }, (visit) =>
    eventually(async () => assert.ok((await colourShares(visit)).light > 0.2)),
  );
});
