// Each shared helper passes on a book that meets its condition, and fails on those that nearly do.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  fixedLayout,
  makeBook,
  picture,
  pictureItem,
  prose,
  type BookPlan,
} from "../support/books";
import { impatiently } from "../support/eventually";
import { Visit } from "../support/visit";
import {
  clipsRed,
  isFixed,
  isReflowable,
  looksTheSame,
  sees,
  showsImage,
  turnsThrough,
  type Check,
} from "./checks";

const text = (...bodies: string[]): BookPlan => ({ chapters: bodies.map((body) => ({ body })) });
const fixed = (viewport: string, ...bodies: string[]): BookPlan => ({
  metadata: `${fixedLayout}<meta property="rendition:spread">none</meta>`,
  chapters: bodies.map((body) => ({ body, head: `<meta name="viewport" content="${viewport}"/>` })),
});
const withImage = (markup: string): BookPlan => ({
  ...text(markup),
  manifest: pictureItem,
  files: { "p.svg": picture(50, 50) },
});
const box = (name: string, width: number, background: string) =>
  `<div class="${name}" style="position: absolute; width: ${width}px; height: 1000px; background: ${background}"></div>`;

const [small, large] = ["width=900, height=600", "width=1000, height=600"];
const red = box("solid", 1000, "red");
const grid = (width: number) =>
  box("pattern", width, "repeating-linear-gradient(white 0 8px, gray 8px 10px)");

const cases: Record<string, [Check, right: BookPlan, ...wrong: BookPlan[]]> = {
  sees: [sees(/Word/), text("Word"), text('<p hidden="">Word</p>')],
  turnsThrough: [turnsThrough([["c1.xhtml"], ["c2.xhtml"]]), text("1", "2"), text("1", "2", "3")],
  isFixed: [(visit) => isFixed(visit, 900, 600), fixed(small, "1"), fixed(large, "1")],
  isReflowable: [
    (visit) => isReflowable(visit),
    text(prose("a", 1)),
    fixed("width=device-width, height=device-height", prose("a", 1)),
    fixed(small, prose("a", 1)),
  ],
  showsImage: [
    showsImage,
    withImage('<img src="p.svg" alt=""/>'),
    withImage('<img src="p.svg" alt="" style="visibility: hidden"/>'),
    withImage('<img src="p.svg" alt="" style="position: absolute; left: -9999px"/>'),
    withImage('<img src="gone.svg" alt="Words"/>'),
  ],
  clipsRed: [
    clipsRed(0),
    fixed(small, red + grid(900)),
    fixed(small, red + grid(850)),
    fixed(small, red + box("pattern", 900, "white")),
  ],
  looksTheSame: [
    looksTheSame,
    fixed(large, red + grid(500), red + grid(500)),
    fixed(large, red + grid(500), red + grid(510)),
    fixed(large, "", ""),
  ],
};

for (const [name, [check, right, ...wrong]] of Object.entries(cases)) {
  test(`the W3C's tests can fail by ${name}`, async () => {
    await Visit.to(makeBook(right), {}, (visit) => check(visit, ""));
    for (const [index, plan] of wrong.entries()) {
      await Visit.to(makeBook(plan), {}, (visit) =>
        assert.rejects(
          impatiently(() => check(visit, "")),
          assert.AssertionError,
          `book ${index + 1}`,
        ),
      );
    }
  });
}
