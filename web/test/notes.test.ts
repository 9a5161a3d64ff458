import assert from "node:assert/strict";
import { test } from "node:test";
import { makeBook, picture, pictureItem, xhtml } from "./support/books";
import { Visit } from "./support/visit";

const note = `<aside id="n" epub:type="footnote" hidden="">
  <p>Half is <math xmlns="http://www.w3.org/1998/Math/MathML"><mfrac><mn>1</mn><mn>2</mn></mfrac></math>.</p>
  <p><img src="p.svg" alt=""/> <a href="c2.xhtml">More</a></p></aside>`;

const book = () =>
  makeBook({
    chapters: [
      {
        body: `<p>Text<a id="here" epub:type="noteref" href="#n">1</a>
          <a id="apart" role="doc-noteref" href="notes.xhtml#m">2</a>
          <a id="lost" epub:type="noteref" href="gone.xhtml#m">3</a></p>${note}`,
      },
      { body: "<p>Two</p>" },
    ],
    manifest: `${pictureItem}<item id="n" href="notes.xhtml" media-type="application/xhtml+xml"/>`,
    files: {
      "p.svg": picture(40, 30),
      "notes.xhtml": xhtml('<p>Other</p><p><a id="m">2</a> Apart</p>'),
    },
  });

test("a note keeps its paragraphs, fraction, image and link", () =>
  Visit.to(book(), {}, async (visit) => {
    await visit.clickInBook("#here");
    const frame = await visit.note();
    assert.equal(await frame.locator("p:visible").count(), 2);
    const [above, below] = await Promise.all(
      [0, 1].map((at) => frame.locator("mn").nth(at).boundingBox()),
    );
    assert.ok(above && below && above.y + above.height <= below.y);
    assert.equal((await frame.locator("img").boundingBox())?.width, 40);
    await frame.click("a");
    await visit.shows("c2.xhtml");
    assert.ok(await visit.page.isHidden("#note"));
  }));

test("a note outside the spine opens too, confined like a page", () =>
  Visit.to(book(), {}, async (visit) => {
    await visit.clickInBook("#apart");
    const frame = await visit.note();
    assert.equal(await frame.innerText("body"), "2 Apart");
    assert.equal(
      await visit.page.getAttribute("#note iframe", "sandbox"),
      await visit.iframes.getAttribute("sandbox"),
    );
    await assert.rejects(frame.evaluate("parent.document.title"), /cross-origin/);
  }));

test("a note in a file that is not there says so", () =>
  Visit.to(book(), {}, async (visit) => {
    await visit.clickInBook("#lost");
    await visit.reads("#notice", /leads to gone\.xhtml/);
  }));
