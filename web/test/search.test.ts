import assert from "node:assert/strict";
import { test } from "node:test";
import { makeBook, prose } from "./support/books";
import { phone, Visit } from "./support/visit";

const cells = Array.from({ length: 20 }, (_, index) => `<td>Column_number_${index}</td>`).join("");
const book = () =>
  makeBook({
    chapters: [
      { body: "<p>A &lt;b&gt;café crème&lt;/b&gt;</p>" },
      {
        body: `${prose("a")}<p>Un <i>CAFÉ</i>\n creme.</p>${prose("b", 5)}<table><tr>${cells}</tr></table>`,
      },
    ],
  });

async function search(visit: Visit, words: string, count: string): Promise<void> {
  await visit.page.getByRole("searchbox").fill(words);
  await visit.page.keyboard.press("Enter");
  await visit.reads("#search-count", count);
}

test("a search lists its matches by chapter, and leads to each and marks it", () =>
  Visit.to(book(), {}, async (visit) => {
    await visit.press("/");
    await search(visit, "cafe creme", "2 matches");
    await visit.reads(
      "#search-results",
      /^Chapter 1\s+A <b>café crème<\/b>\s+Chapter 2\s.* Un CAFÉ creme\. b1w1/,
    );
    await visit.page.locator("#search-results button").last().click();
    await visit.sees(/Un CAFÉ creme/);
    assert.deepEqual(await visit.painted("found"), ["CAFÉ\n creme"]);
    await search(visit, "tea", "0 matches");
    await visit.settled();
    assert.deepEqual(await visit.painted("found"), []);
  }));

test("a match at the far side of a wide table is scrolled into view", () =>
  Visit.to(book(), { viewport: phone }, async (visit) => {
    await visit.click("Search");
    await search(visit, "number_17", "1 match");
    await visit.page.click("#search-results button");
    await visit.sees(/Column_number_17/);
  }));
