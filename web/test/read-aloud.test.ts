import assert from "node:assert/strict";
import { test } from "node:test";
import { makeBook, prose, silence } from "./support/books";
import { eventually } from "./support/eventually";
import { Visit } from "./support/visit";

/** Each phrase lasts so long that only the test moves on from it. */
const phraseSeconds = 100;

function narratedBook(hasAudio: boolean, body = prose("a")): string {
  let begin = 0;
  const par = (target: string, attributes = "") => {
    const audio = `<audio src="a.wav" clipBegin="${begin}s" clipEnd="${(begin += phraseSeconds)}s"/>`;
    return `<par ${attributes}><text src="${target}"/>${hasAudio ? audio : ""}</par>`;
  };
  const smil = (body: string) =>
    `<smil xmlns="http://www.w3.org/ns/SMIL" xmlns:epub="http://www.idpf.org/2007/ops" version="3.0"><body>${body}</body></smil>`;
  return makeBook({
    chapters: [
      { body, item: 'media-overlay="o1"' },
      { body: prose("b", 1), item: 'media-overlay="o2"' },
    ],
    metadata: '<meta property="media:active-class">spoken</meta>',
    manifest: `<item id="o1" href="o1.smil" media-type="application/smil+xml"/>
      <item id="o2" href="o2.smil" media-type="application/smil+xml"/><item id="a" href="a.wav" media-type="audio/wav"/>`,
    files: {
      "o1.smil": smil(`${par("c1.xhtml#a1")}${par("c1.xhtml#a2", 'epub:type="footnote"')}
        <seq epub:type="table" epub:textref="c1.xhtml#a3">${par("c1.xhtml#a3")}${par("c1.xhtml#a4")}</seq>${par("c1.xhtml#a25")}`),
      "o2.smil": smil(par("c2.xhtml#b1")),
      "a.wav": silence(begin),
    },
  });
}

/** Waits until the element is highlighted and in view, and the recording plays its phrase. */
async function isReading(visit: Visit, id: string, phrase: number): Promise<void> {
  await eventually(async () => {
    const spoken = (await visit.frame()).locator(".spoken");
    assert.deepEqual(await spoken.evaluateAll((all) => all.map((one) => one.id)), [id]);
    const time = await visit.page
      .locator("#audio")
      .evaluate((audio: HTMLAudioElement) => (audio.paused ? NaN : audio.currentTime));
    assert.equal(Math.floor(time / phraseSeconds), phrase);
  });
  await visit.sees(new RegExp(`${id}w1 `));
}

async function endPhrase(visit: Visit, phrase: number): Promise<void> {
  await visit.page.locator("#audio").evaluate(
    (audio: HTMLAudioElement, end) => {
      audio.currentTime = end - 0.05;
    },
    (phrase + 1) * phraseSeconds,
  );
}

test("reading aloud highlights, skips notes, escapes a table and goes on to the next document", () =>
  Visit.to(narratedBook(true), {}, async (visit) => {
    await visit.click("Read aloud");
    await isReading(visit, "a1", 0);
    await visit.click("Next phrase");
    await isReading(visit, "a2", 1);
    await visit.click("Previous phrase");
    await isReading(visit, "a1", 0);
    await visit.page.getByLabel("Skip notes").check();
    await endPhrase(visit, 0);
    await isReading(visit, "a3", 2);
    await visit.click("Leave this table, list or figure");
    await isReading(visit, "a25", 4);
    await endPhrase(visit, 4);
    await isReading(visit, "b1", 5);
    await visit.click("Pause");
    assert.ok(
      await visit.page.locator("#audio").evaluate((audio: HTMLAudioElement) => audio.paused),
    );
  }));

test("phrases without a recording go to speech synthesis", () => {
  const before = () => {
    speechSynthesis.speak = (utterance) => {
      document.body.dataset.said = `${document.body.dataset.said ?? ""}${utterance.text.split(" ")[0] ?? ""} `;
      utterance.dispatchEvent(new Event("end"));
    };
  };
  return Visit.to(narratedBook(false), { before }, async (visit) => {
    await visit.click("Read aloud");
    await visit.page.waitForSelector('body[data-said="a1w1 a2w1 a3w1 a4w1 a25w1 b1w1 "]');
  });
});

test("the page turns in the middle of a phrase that runs over it", () =>
  Visit.to(narratedBook(true, `<div id="a1">${prose("x")}</div>`), {}, async (visit) => {
    await visit.click("Read aloud");
    await visit.page.waitForFunction(() => document.querySelector("audio")?.paused === false);
    await visit.sees(/^x1w1 /);
    await visit.page.evaluate(
      `document.getElementById("audio").currentTime = ${0.68 * phraseSeconds}`,
    );
    await visit.sees(/ x21w30 /);
  }));
