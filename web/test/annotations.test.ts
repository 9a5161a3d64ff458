import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeBook, prose, xhtml } from "./support/books";
import { eventually } from "./support/eventually";
import { Visit } from "./support/visit";

const panel = "Bookmarks and highlights";
const key = "octavo.annotations.urn:test:one";
const body = `${prose("a", 12)}<p id="m">The <i>grey</i> sea, and the long black land.</p>${prose("b", 12)}`;
const book = (identifier = "urn:test:one") => makeBook({ identifier, chapters: [{ body }] });

/** Selects "grey sea", across the end of an element. */
async function select(visit: Visit): Promise<void> {
  await visit.enter("#epubcfi(/6/2!/4/26)");
  await (await visit.frame()).locator("#m i").evaluate((word) => {
    getSelection()?.setBaseAndExtent(word, 0, word.nextSibling as Node, 4);
  });
}

async function highlightWithNote(visit: Visit, note: string): Promise<void> {
  await select(visit);
  await visit.click("Add a note");
  await visit.page.getByLabel("Your note").fill(note);
  await visit.page.getByLabel("Green", { exact: true }).check();
  await visit.click("Done");
}

async function importFile(visit: Visit, content: string): Promise<void> {
  const file = { name: "mine.json", mimeType: "application/json", buffer: Buffer.from(content) };
  await visit.page.setInputFiles("#annotations-file", file);
}

const paints = (visit: Visit, colour: string, ...texts: string[]) =>
  eventually(async () => assert.deepEqual(await visit.painted(colour), texts));

test("a highlight and its note outlast a larger text, a new visit and an edit of the book", () => {
  const folder = book();
  return Visit.to(folder, {}, async (visit) => {
    await highlightWithNote(visit, "<b>Browning</b>");
    await paints(visit, "green", "grey sea");
    for (const press of ["+", "+", "Home"]) await visit.press(press);
    await visit.open();
    await visit.click(panel);
    await visit.reads("#annotations", /only in this browser, for 127\.0\.0\.1:\d+/);
    await visit.page.getByRole("button", { name: "grey sea <b>Browning</b>" }).click();
    await visit.sees(/grey sea/);
    await paints(visit, "green", "grey sea");

    writeFileSync(join(folder, "c1.xhtml"), xhtml(`<p>New</p>${body.replace("The", "Now the")}`));
    await eventually(async () => assert.match(await (await visit.frame()).innerText("#m"), /^Now/));
    await visit.page.getByRole("button", { name: "grey sea" }).click();
    await visit.sees(/Now the grey sea/);
    await paints(visit, "green", "grey sea");
    await visit.clickInBook("#m i");
    await visit.reads("#highlight-text", "grey sea");
    assert.equal(await visit.page.inputValue("#highlight-note"), "<b>Browning</b>");
    await visit.click("Delete");
    await paints(visit, "green");
  });
});

test("a bookmark shows on its page, at any text size, and leads back to it", () =>
  Visit.to(book(), {}, async (visit) => {
    const isMarked = (state: boolean) =>
      visit.page.waitForSelector(`#bookmark[aria-pressed=${String(state)}]`);
    await visit.press("PageDown");
    const [word = ""] = (await visit.text()).split(" ");
    await visit.press("b");
    await isMarked(true);
    await visit.press("Home");
    await isMarked(false);
    await visit.press("+");
    await visit.press("m");
    await visit.page.getByRole("button", { name: `Bookmark ${word} ` }).click();
    await visit.sees(new RegExp(`\\b${word} `));
    await isMarked(true);
    await visit.click("Bookmark this page");
    await isMarked(false);
    await visit.reads("#annotations-list", /^Select some text/);
  }));

test("an export is imported into another copy of the book, once, and into no other book", async () => {
  let exported = "";
  await Visit.to(book(), {}, async (visit) => {
    await highlightWithNote(visit, "Mine");
    await visit.click(panel);
    const [download] = await Promise.all([
      visit.page.waitForEvent("download"),
      visit.click("Export"),
    ]);
    exported = readFileSync(await download.path(), "utf8");
  });
  await Visit.to(book(), {}, async (visit) => {
    await importFile(visit, `\uFEFF${exported}`);
    await visit.reads("#notice", "Imported 1 new entry.");
    await paints(visit, "green", "grey sea");
    await importFile(visit, exported);
    await visit.reads("#notice", "Imported 0 new entries.");
    for (const [content, complaint] of [
      [exported.replace("urn:test:one", "urn:test:two"), "it is for another book, urn:test:two"],
      [exported.replace('"steps"', '"stops"'), "entry 1 is not a whole bookmark or highlight"],
      [exported.slice(0, 50), "it is not JSON"],
    ] as const) {
      await importFile(visit, content);
      await visit.reads("#notice", `mine.json was not imported: ${complaint}.`);
    }
    await visit.click("Settings");
    await visit.click("Delete what this book has stored");
    await visit.reads("#notice", /is gone/);
    await visit.open();
    await visit.click(panel);
    await visit.reads("#annotations-list", /grey sea\s+Mine/);
  });
});

test("highlights that a later version has stored are not written over", () =>
  Visit.to(book(), {}, async (visit) => {
    const stored = '{"version":2,"work":"of years"}';
    await visit.page.evaluate(([name, value]) => localStorage.setItem(name, value), [
      key,
      stored,
    ] as const);
    await select(visit);
    await visit.click("Highlight in blue");
    await visit.reads("#notice", /could not keep that: it has version 2/);
    assert.equal(await visit.page.evaluate((name) => localStorage.getItem(name), key), stored);
  }));
