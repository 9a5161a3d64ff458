import assert from "node:assert/strict";
import { test } from "node:test";
import { makeBook, prose } from "./support/books";
import { readEveryLine } from "./support/every-line";
import { desktop, phone, Visit } from "./support/visit";

const times = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index + 1)).join("");
const listing = (width = 1) => times(90, (line) => `${`line_${line} `.repeat(width)}\n`);
const table = (rows: number, columns: number) =>
  `<table>${times(rows, (row) => `<tr>${times(columns, (column) => `<td>Cell_number_${row}_${column}</td>`)}</tr>`)}</table>`;

const hazards = {
  "a long listing that scrolls": `<pre style="overflow: auto">${listing()}</pre>`,
  "a long, wide listing": `<div style="overflow-x: auto"><pre style="white-space: pre">${listing(30)}</pre></div>`,
  "a wide table": table(2, 16),
  "a wide, long table": table(50, 16),
  "a long inline block": `<div style="display: inline-block">${prose("b", 8)}</div>`,
  "a long box that hides its overflow": `<div style="overflow: hidden">${prose("b", 8)}</div>`,
  "a line that may not wrap": `<p style="white-space: nowrap">${"word ".repeat(80)}</p>`,
  "a box of a fixed width": `<div style="width: 1500px">${prose("b", 1)}</div>`,
  "a hanging indent past the edge": `<p style="text-indent: -200px">${"word ".repeat(30)}</p>`,
  "a box placed below the page":
    '<p style="position: absolute; top: 0; height: 2000px; overflow: auto; padding-top: 1500px">Low</p>',
  "a fixed header": '<p style="position: fixed; top: 0">Header</p>',
  "a long formula": `<math xmlns="http://www.w3.org/1998/Math/MathML" display="block">${"<mi>x</mi><mo>+</mo>".repeat(70)}</math>`,
};
const chapters = (head = "") =>
  Object.values(hazards).map((body) => ({ head, body: `${prose("a", 1)}${body}${prose("z", 4)}` }));

const writings = {
  "left-to-right": "",
  "right-to-left": "direction: rtl",
  vertical: "writing-mode: vertical-rl",
};
for (const [writing, css] of Object.entries(writings)) {
  test(`every line of ${writing} text comes into view, on a phone and on a desktop`, () =>
    Visit.to(
      makeBook({ chapters: chapters(`<style>html { ${css} }</style>`) }),
      {},
      async (visit) => {
        const failures = [];
        for (const [item, name] of Object.keys(hazards).entries()) {
          await visit.openItem(item);
          for (const size of css ? [phone] : [phone, desktop]) {
            await visit.resize(size);
            const [fault] = (await readEveryLine(visit)).faults;
            if (fault) failures.push(`${name} at ${size.width}: ${fault}`);
          }
        }
        assert.deepEqual(failures, []);
      },
    ));
}

test("without the reader's remedies, each of those hazards loses lines", () =>
  Visit.to(makeBook({ chapters: chapters() }), { viewport: phone }, async (visit) => {
    for (const [item, name] of Object.keys(hazards).entries()) {
      await visit.openItem(item);
      await (
        await visit.frame()
      ).evaluate(() => {
        for (const one of document.querySelectorAll("*")) one.removeAttribute("data-octavo-fit");
      });
      assert.notDeepEqual((await readEveryLine(visit)).faults, [], name);
    }
  }));

test("a turn goes through a long table in its box before it leaves the page", () =>
  Visit.to(
    makeBook({ chapters: [{ body: table(50, 16) }, { body: "End" }] }),
    {},
    async (visit) => {
      const box = (await visit.frame()).locator("table");
      await visit.press("PageDown");
      assert.ok((await box.evaluate((one) => one.scrollTop)) > 300);
      for (let turn = 0; turn < 3; turn++) await visit.press("PageDown");
      await visit.shows("c2.xhtml");
    },
  ));

test("text that is hidden for screen readers stays hidden", () => {
  const body = '<p>Seen</p><p style="position: absolute; left: -9999px">Unseen</p>';
  return Visit.to(makeBook({ chapters: [{ body }] }), {}, (visit) => visit.sees(/^Seen$/));
});
