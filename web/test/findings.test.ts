import assert from "node:assert/strict";
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { makeBook, picture, pictureItem, prose, xhtml } from "./support/books";
import { scratchFolder } from "./support/scratch";
import { Visit } from "./support/visit";

/** As an editor does it: whole or not at all. */
function save(path: string, content: string): void {
  const draft = join(scratchFolder(), "draft");
  writeFileSync(draft, content);
  renameSync(draft, path);
}

test("a finding opens its source line, and saving the file checks and reloads in place", () => {
  const book = makeBook({
    chapters: [{ body: `${prose("a")}\n<p><img src="gone.png" alt=""/></p>` }],
  });
  return Visit.to(book, {}, async (visit) => {
    await visit.click("Findings");
    await visit.reads("#findings-summary", "Invalid: 1 error, 0 warnings");
    await visit.page.click("#findings-list button");
    await visit.reads("#source mark", /^34\s+<p><img src="gone.png"/);
    await visit.click("Close");
    await visit.click("Next page");
    const [first = ""] = (await visit.text()).split(" ");
    save(join(book, "c1.xhtml"), xhtml(prose("a").replaceAll("w40", "new")));
    await visit.reads("#findings-summary", /^Valid/);
    await visit.sees(new RegExp(`^${first.replace("w40", "new")} .*new`));
  });
});

test("findings are grouped by rule, the fatal first, and can be filtered by severity", () => {
  const images = '<p><img src="gone.png" alt=""/><img src="lost.png" alt=""/></p>';
  const book = makeBook({ chapters: [{ body: images }, { body: "<p>One<br>two</p>" }] });
  return Visit.to(book, {}, async (visit) => {
    const groups = () => visit.page.locator("#findings-list summary:visible").allInnerTexts();
    await visit.click("Findings");
    await visit.reads("#findings-summary", /^Invalid/);
    const [first = "", second = ""] = await groups();
    assert.match(first, /^FATAL RSC-016\s+1\s/);
    assert.match(second, /^ERROR RSC-007\s+2\s/);
    await visit.click("1 fatal");
    assert.equal((await groups())[0], second);
    await visit.click("1 fatal");
    assert.equal((await groups())[0], first);
  });
});

test("the audit's findings are listed too, with their source and advice, and leave the book valid", () => {
  const chapters = [{ body: '<p><img src="p.svg"/></p>' }];
  const book = makeBook({ chapters, manifest: pictureItem, files: { "p.svg": picture(9, 9) } });
  return Visit.to(book, {}, async (visit) => {
    await visit.click("Findings");
    await visit.reads("#findings-summary", "Valid: 0 errors, 0 warnings");
    const group = visit.page.locator("#findings-list details", { hasText: "image-alt" });
    assert.match(await group.innerText(), /^ACCESSIBILITY, CRITICAL/);
    await group.evaluate((details: HTMLDetailsElement) => (details.open = true));
    await group.locator(".row").click();
    await visit.reads("#source mark", /<img src="p.svg"\/>/);
    await visit.reads("#source-advice", /alt/);
  });
});

test("titles, labels and findings stay text", () => {
  const [markup, escaped] = ["<b>bold</b>", "&lt;b&gt;bold&lt;/b&gt;"];
  const book = makeBook({
    title: escaped,
    chapters: [{ body: `<p dir="${escaped}">One</p>` }],
    navigation: `<nav epub:type="page-list"><ol><li><a href="c1.xhtml">${escaped}</a></li></ol></nav>`,
  });
  return Visit.to(book, {}, async (visit) => {
    await visit.reads("#title", markup);
    await visit.goTo(markup, "Pages");
    await visit.click("Findings");
    await visit.reads("#findings-list", new RegExp(markup));
    assert.equal(await visit.page.locator("b").count(), 0);
  });
});

test("a document that is not well-formed is shown, with its fault", () =>
  Visit.to(makeBook({ chapters: [{ body: "<p>One<br>two" }] }), {}, async (visit) => {
    await visit.sees(/^One two$/);
    await visit.reads("#notice", /not well-formed/);
  }));
