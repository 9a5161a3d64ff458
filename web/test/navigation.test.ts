import assert from "node:assert/strict";
import { test } from "node:test";
import { makeBook, prose } from "./support/books";
import { eventually } from "./support/eventually";
import { phone, Visit } from "./support/visit";

const book = () =>
  makeBook({
    chapters: [
      {
        body: `<p><a id="aside" href="c2.xhtml">Aside</a> <a id="ref" epub:type="noteref" href="c2.xhtml#note">1</a>
               <a id="cfi" href="package.opf#epubcfi(/6/6!/4/50/1:0)">Far</a></p>`,
      },
      { body: '<p id="note">A note</p>', itemref: 'linear="no"' },
      { body: prose("a") },
    ],
    navigation: `<nav epub:type="page-list"><ol><li><a href="c3.xhtml#a20">xx</a></li></ol></nav>
      <nav epub:type="landmarks"><ol><li><a epub:type="bodymatter" href="c3.xhtml">Start</a></li></ol></nav>`,
  });

test("the contents, the page list and the landmarks lead to their places", () =>
  Visit.to(book(), {}, async (visit) => {
    await visit.goTo("xx", "Pages");
    await visit.sees(/a20w1 /);
    await visit.reads("#count", /^p\. xx/);
    await visit.goTo("Start", "Landmarks");
    await visit.sees(/^a1w1 /);
    await visit.goTo("Chapter 1");
    await visit.reads("#contents .contents [aria-current]", "Chapter 1");
  }));

test("a non-linear item is passed over, but a link reaches it and Back returns", () =>
  Visit.to(book(), {}, async (visit) => {
    await visit.clickInBook("#aside");
    await visit.shows("c2.xhtml");
    await visit.click("Go back");
    await visit.shows("c1.xhtml");
    await visit.click("Next page");
    await visit.shows("c3.xhtml");
  }));

test("a note opens in place, and a link with a CFI is followed", () =>
  Visit.to(book(), {}, async (visit) => {
    await visit.clickInBook("#ref");
    assert.equal(await (await visit.note()).innerText("body"), "A note");
    await visit.click("Close");
    await visit.clickInBook("#cfi");
    await visit.sees(/a25w1 /);
  }));

test("the keyboard works in the book and in the panels, and a screen reader is told the place", () =>
  Visit.to(book(), {}, async (visit) => {
    await (await visit.frame()).locator("#aside").press("ArrowRight");
    await visit.shows("c3.xhtml");
    assert.equal(await visit.iframes.getAttribute("title"), "Chapter 3");
    await visit.reads("#progress [role=status]", /Chapter 3\s+1 of/);
    await visit.press("c");
    await visit.reads(":focus", "Chapter 3");
    await visit.press("Escape");
    assert.ok(await visit.page.isVisible("#contents-button:focus[aria-expanded=false]"));
    assert.doesNotMatch(
      await visit.page.locator("body").ariaSnapshot(),
      /- (button|slider|link):?$/m,
    );
  }));

test("a swipe turns the page", () =>
  Visit.to(book(), { viewport: phone, hasTouch: true }, async (visit) => {
    // A frame takes touches only once it has been drawn.
    await eventually(async () => {
      await visit.swipe("left");
      assert.deepEqual(await visit.files(), ["c3.xhtml"]);
    });
  }));

test("a tap on the edge turns the page, and one in the middle does not", () =>
  Visit.to(book(), { viewport: phone, hasTouch: true }, async (visit) => {
    await eventually(async () => {
      await visit.page.touchscreen.tap(370, 400);
      assert.deepEqual(await visit.files(), ["c3.xhtml"]);
    });
    await visit.goTo("xx", "Pages");
    const page = await visit.text();
    await visit.page.touchscreen.tap(195, 400);
    await visit.page.touchscreen.tap(360, 400);
    await eventually(async () => assert.notEqual(await visit.text(), page));
    await visit.page.touchscreen.tap(30, 400);
    await visit.sees(new RegExp(`^${page}$`));
  }));

test("the address names the place, for a reload and for another browser", () => {
  const folder = book();
  return Visit.to(folder, {}, async (visit) => {
    await visit.goTo("xx", "Pages");
    await visit.page.waitForURL(/#epubcfi\(\/6\/6!\/4\/40\[a20\]\)$/);
    const { hash } = new URL(visit.page.url());
    await visit.page.reload();
    await visit.sees(/a20w1 /);
    await Visit.to(folder, {}, async (other) => {
      await other.page.goto("about:blank");
      await other.open(other.server.url + hash);
      await other.sees(/a20w1 /);
      await other.enter("#epubcfi(/6/6!/4/60/1:0)");
      await other.sees(/a30w1 /);
      await other.enter("#epubcfi(/6/98!/4)");
      await other.reads("#notice", /^The address names no place in this book/);
      await other.sees(/a30w1 /);
    });
  });
});
