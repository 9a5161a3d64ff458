import assert from "node:assert/strict";
import { test } from "node:test";
import { fixedLayout, fixedPage, makeBook, prose } from "./support/books";
import { eventually } from "./support/eventually";
import { phone, Visit } from "./support/visit";

const rightToLeft = 'page-progression-direction="rtl"';
const writings = [
  { name: "left-to-right", css: "", spine: "", forward: "ArrowRight" },
  { name: "right-to-left", css: "direction: rtl", spine: rightToLeft, forward: "ArrowLeft" },
  {
    name: "vertical",
    css: "-epub-writing-mode: vertical-rl",
    spine: rightToLeft,
    forward: "ArrowLeft",
  },
];

for (const { name, css, spine, forward } of writings) {
  test(`pages of ${name} text show every word once`, () => {
    const head = `<style>body { ${css} }</style>`;
    const book = makeBook({
      spine,
      chapters: [{ head, body: prose("a", 14) }, { body: "<p>End</p>" }],
    });
    return Visit.to(book, {}, async (visit) => {
      const pages = [];
      while ((await visit.files())[0] === "c1.xhtml" && pages.length < 20) {
        pages.push(await visit.text());
        await visit.press(forward);
      }
      assert.ok(pages.length > 1);
      assert.deepEqual(pages.join(" ").split(" "), prose("a", 14).match(/a\d+w\d+/g));
      await visit.press("PageUp");
      await visit.sees(/a14w40$/);
    });
  });
}

test("the place outlasts a larger text, a smaller window, scrolling and a new visit", () =>
  Visit.to(
    makeBook({ chapters: [{ body: "<p>One</p>" }, { body: prose("a") }] }),
    {},
    async (visit) => {
      for (let turn = 0; turn < 3; turn++) await visit.press("PageDown");
      const words = (await visit.text()).split(" ");
      const place = new RegExp(`\\b${words[0] ?? ""}\\b`);
      for (let step = 0; step < 3; step++) await visit.press("+");
      assert.ok((await visit.text()).split(" ").length < words.length);
      await visit.sees(place);
      await visit.page.setViewportSize(phone);
      await eventually(async () =>
        assert.equal(await (await visit.frame()).evaluate("innerWidth"), phone.width),
      );
      await visit.sees(place);
      await visit.choose("Scrolled");
      await visit.page.waitForSelector(".view.scrolled:not(.loading)");
      await visit.sees(place);
      await visit.open();
      await visit.sees(place);
      assert.ok(Number(await (await visit.frame()).evaluate("scrollY")) > 0);
    },
  ));

test("the dark theme recolours the book's text", () =>
  Visit.to(
    makeBook({ chapters: [{ body: '<p style="color: black">One</p>' }] }),
    {},
    async (visit) => {
      const colour = async () =>
        (await visit.frame()).locator("p").evaluate((p) => getComputedStyle(p).color);
      assert.equal(await colour(), "rgb(0, 0, 0)");
      await visit.choose("Dark");
      assert.equal(await colour(), "rgb(217, 214, 207)");
    },
  ));

test("right-to-left fixed pages face each other in a wide window, and not in a narrow one", () => {
  const chapters = [
    fixedPage("1", 'properties="page-spread-left"'),
    fixedPage("2"),
    fixedPage("3"),
  ];
  return Visit.to(
    makeBook({ chapters, metadata: fixedLayout, spine: rightToLeft }),
    {},
    async (visit) => {
      const edges = async (edge: "left" | "right") =>
        (await visit.boxes()).map((box) => Math.abs(box[edge] - 640) <= 1);
      assert.deepEqual(await edges("right"), [true]);
      await visit.press("ArrowLeft");
      await visit.shows("c2.xhtml", "c3.xhtml");
      assert.deepEqual(
        [await edges("left"), await edges("right")],
        [
          [true, false],
          [false, true],
        ],
      );
      await visit.page.setViewportSize(phone);
      await visit.shows("c2.xhtml");
    },
  );
});

test("a continuous scroll runs from one document into the next", () => {
  const metadata = '<meta property="rendition:flow">scrolled-continuous</meta>';
  const chapters = [{ body: prose("a", 1) }, { body: prose("b") }, { body: prose("c") }];
  return Visit.to(makeBook({ chapters, metadata }), {}, async (visit) => {
    await visit.sees(/a1w40 b1w1/);
    await visit.goTo("Chapter 3");
    await visit.sees(/^c1w1/);
    await visit.press("PageUp");
    await visit.sees(/b30w40/);
  });
});
