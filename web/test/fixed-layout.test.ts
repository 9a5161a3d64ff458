import assert from "node:assert/strict";
import { test } from "node:test";
import {
  fixedLayout,
  fixedPage,
  makeBook,
  picture,
  pictureItem,
  prose,
  xhtml,
} from "./support/books";
import { eventually } from "./support/eventually";
import { phone, Visit } from "./support/visit";
import { colourShares, isFixed } from "./w3c/checks";

test("a fixed page without a size takes that of its one picture, or else reflows", () => {
  const book = makeBook({
    metadata: fixedLayout,
    chapters: [
      { head: "<style>body { margin: 3em }</style>", body: '<p><img src="p.svg" alt=""/></p>' },
      { body: prose("a") },
    ],
    manifest: pictureItem,
    files: { "p.svg": picture(1200, 1600) },
  });
  return Visit.to(book, {}, async (visit) => {
    await isFixed(visit, 1200, 1600);
    await eventually(async () => assert.ok((await colourShares(visit)).green > 0.99));
    await visit.press("PageDown");
    await visit.press("End");
    await visit.sees(/a30w40$/);
  });
});

test("rendition:viewport gives a size to the pages that state none", () => {
  const metadata = `${fixedLayout}<meta property="rendition:viewport">width=500, height=700</meta>
    <meta property="rendition:viewport" refines="#second">height=300, width=400</meta>`;
  const chapters = [{ body: "1" }, { body: "2", itemref: 'id="second"' }, fixedPage("3")];
  return Visit.to(makeBook({ metadata, chapters }), {}, async (visit) => {
    await isFixed(visit, 500, 700, 0);
    await isFixed(visit, 400, 300, 1);
    await visit.press("PageDown");
    await isFixed(visit, 600, 800);
  });
});

test("a roll fills the width, scrolls from page to page without a gap, and keeps its place", () => {
  const metadata = '<meta property="rendition:layout">roll</meta>';
  const chapters = Array.from({ length: 12 }, (_, index) => fixedPage(`Page${index + 1}`));
  return Visit.to(makeBook({ metadata, chapters }), { viewport: phone }, async (visit) => {
    const width = await visit.page.locator(".view").evaluate((view) => view.clientWidth);
    const [first, second] = await visit.boxes();
    assert.ok(first && second && Math.abs(first.width - width) < 1 && second.top <= first.bottom);
    assert.ok(Math.abs(first.height - (width * 4) / 3) < 1 && second.top > first.bottom - 1);
    await visit.goTo("Chapter 9");
    await visit.reads("#chapter", "Chapter 9");
    await visit.press("PageDown");
    await visit.reads("#chapter", "Chapter 10");
    await visit.page.setViewportSize({ width: 600, height: 760 });
    await eventually(async () => assert.ok(Number((await visit.boxes())[0]?.width) > 550));
    await visit.settled();
    await visit.reads("#chapter", "Chapter 10");
    await visit.open();
    await visit.reads("#chapter", "Chapter 10");
  });
});

test("a reflowable document beside a fixed page turns through all its words, both ways", () => {
  const text = { body: prose("a", 8), itemref: 'properties="rendition:layout-reflowable"' };
  const chapters = [text, fixedPage("Plate"), fixedPage("End")];
  return Visit.to(makeBook({ metadata: fixedLayout, chapters }), {}, async (visit) => {
    await visit.shows("c1.xhtml", "c2.xhtml");
    const pages = [];
    while ((await visit.files()).length === 2 && pages.length < 20) {
      pages.push((await visit.text()).replace(/ Plate$/, ""));
      await visit.press("PageDown");
    }
    assert.ok(pages.length > 1);
    assert.deepEqual(pages.join(" ").split(" "), text.body.match(/a\d+w\d+/g));
    await visit.press("PageUp");
    await visit.sees(/a8w40 Plate$/);
  });
});

test("an object of a foreign type is shown by its handler, which cannot touch the page around it", () => {
  const script = `onload = async () => {
    const query = new URLSearchParams(location.search);
    const data = await (await fetch(query.get("src"))).text();
    const host = await (async () => parent.document.title)().catch(() => "apart");
    document.body.textContent = [data, query.get("type"), query.get("a&b"), host].join(" ");
  }`;
  const book = makeBook({
    chapters: [
      {
        body: '<object data="my quiz.txt" type="application/x-quiz"><param name="a&amp;b" value="c=d"/>Fallback</object>',
      },
    ],
    manifest: `<item id="q" href="my%20quiz.txt" media-type="application/x-quiz"/>
      <item id="h" href="quiz/handler.xhtml" media-type="application/xhtml+xml" properties="scripted"/>`,
    afterSpine: '<bindings><mediaType handler="h" media-type="application/x-quiz"/></bindings>',
    files: {
      "my quiz.txt": "Why?",
      "quiz/handler.xhtml": xhtml("", `<script><![CDATA[${script}]]></script>`),
    },
  });
  return Visit.to(book, {}, (visit) =>
    eventually(async () => {
      const [handler] = (await visit.frame()).childFrames();
      assert.equal(await handler?.innerText("body"), "Why? application/x-quiz c=d apart");
      assert.doesNotMatch(await visit.text(), /Fallback/);
    }),
  );
});
