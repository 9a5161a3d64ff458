import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { makeBook, prose } from "./support/books";
import { octavo } from "./support/program";
import { scratchFolder } from "./support/scratch";
import { desktop, phone, Visit } from "./support/visit";

/** The same ids in each, by which `merge` maps them, and words that start with e, f or n. */
function mergedBook(): string {
  const edition = (letter: string, language: string) =>
    makeBook({
      language,
      chapters: [{ body: "<p>Title</p>" }, { body: prose("p").replace(/p(?=\d+w)/g, letter) }],
    });
  const output = join(scratchFolder(), "merged.epub");
  const settings = [
    "1:label=English",
    "2:label=Français",
    "3:label=Narrow",
    "3:media=(max-width: 500px)",
  ];
  octavo(
    "renditions",
    "merge",
    edition("e", "en"),
    edition("f", "fr"),
    edition("n", "en"),
    "--output",
    output,
    ...settings.flatMap((setting) => ["--set", setting]),
  );
  return output;
}

test("the rendition is chosen by the browser's language", () =>
  Visit.to(mergedBook(), { locale: "fr-FR" }, async (visit) => {
    await visit.press("PageDown");
    await visit.sees(/^f1w1 /);
  }));

test("a resize or a label changes the rendition and keeps the place", () =>
  Visit.to(mergedBook(), {}, async (visit) => {
    for (let turn = 0; turn < 3; turn++) await visit.press("PageDown");
    const page = await visit.text();
    const paragraph = /^e(\d+)w/.exec(page)?.[1] ?? "";
    assert.ok(Number(paragraph) > 5);
    await visit.page.setViewportSize(phone);
    await visit.sees(new RegExp(`n${paragraph}w`));
    await visit.page.setViewportSize(desktop);
    await visit.sees(new RegExp(`^${page}$`));
    await visit.choose("Français", "Renditions");
    await visit.sees(new RegExp(`f${paragraph}w`));
    await visit.page.setViewportSize(phone);
    await visit.open();
    await visit.sees(new RegExp(`f${paragraph}w`));
  }));
