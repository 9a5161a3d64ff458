import assert from "node:assert/strict";
import { eventually } from "../support/eventually";
import type { Visit } from "../support/visit";
import type { Check, Checks } from "./checks";

async function highlights(visit: Visit, selector: string): Promise<void> {
  await eventually(async () => {
    const counts = await Promise.all(
      (await visit.frames()).map((frame) => frame.locator(selector).count()),
    );
    assert.ok(counts.includes(1));
  });
}

const sound = (visit: Visit) =>
  visit.page
    .locator("#audio")
    .evaluate(({ src, paused, ended, currentTime, played }: HTMLAudioElement) => ({
      src,
      paused,
      ended,
      currentTime,
      from: played.length > 0 ? played.start(0) : NaN,
    }));

async function playsFrom(visit: Visit, begin: number): Promise<void> {
  await eventually(async () =>
    assert.equal((await sound(visit)).from.toFixed(1), begin.toFixed(1)),
  );
}

/** Spares the test the wait: moves the recording to a moment before `time`, or before its end. */
async function windTo(visit: Visit, time = Infinity): Promise<void> {
  await visit.page.locator("#audio").evaluate((audio: HTMLAudioElement, to) => {
    audio.currentTime = Math.min(to, audio.duration) - 0.4;
  }, time);
}

const hasStopped = (visit: Visit) => visit.button("Play").waitFor();

/** Each phrase is highlighted while its recording plays, up to the time given for it. */
async function readsThrough(visit: Visit, ends: Record<string, number>): Promise<void> {
  for (const [id, end] of Object.entries(ends)) {
    await highlights(visit, `#${id}.active-item`);
    await eventually(async () => assert.ok(!(await sound(visit)).paused));
    await windTo(visit, end);
  }
}

const threePhrases: Check = async (visit) => {
  await visit.click("Read aloud");
  await playsFrom(visit, 29.268);
  await readsThrough(visit, { first: 44.783, second: 50.45, third: 87.85 });
  await hasStopped(visit);
};

function goesOnInSecondRecording(endOfFirst: number): Check {
  return async (visit) => {
    await visit.click("Read aloud");
    await playsFrom(visit, 29.268);
    await readsThrough(visit, { first: 44.783, second: 50.45, third: endOfFirst });
    await eventually(async () => assert.match((await sound(visit)).src, /mobydick_2\.mp3$/));
    await playsFrom(visit, 0);
    await readsThrough(visit, { fourth: 18.5 });
    await hasStopped(visit);
  };
}

export const overlayChecks: Checks = {
  "mol-audio-exceeding-clipend": goesOnInSecondRecording(Infinity),
  "mol-audio-no-clipbegin": async (visit) => {
    await visit.click("Read aloud");
    await playsFrom(visit, 0);
    await highlights(visit, "#first.active-item");
  },
  "mol-audio": async (visit) => {
    await visit.click("Read aloud");
    await highlights(visit, ".my-document-playing #first.my-active-class");
    await playsFrom(visit, 29.268);
    await windTo(visit, 44.783);
    await hasStopped(visit);
    const { paused, currentTime } = await sound(visit);
    assert.ok(paused && currentTime > 44.7 && currentTime < 45.8);
  },
  "mol-audio-no-clipend": async (visit) => {
    await visit.click("Read aloud");
    await playsFrom(visit, 29.268);
    await windTo(visit, 44.783);
    await highlights(visit, "#second.active-item");
    await windTo(visit);
    await hasStopped(visit);
    assert.ok((await sound(visit)).ended);
  },
  "mol-navigation": async (visit) => {
    await visit.click("Read aloud");
    await playsFrom(visit, 0);
    await visit.goTo("Chapter 2");
    await highlights(visit, ".my-active-item");
    await eventually(async () => {
      const { src, paused } = await sound(visit);
      assert.ok(src.endsWith("ch2.mp3") && !paused);
    });
  },
  "mol-timing-synchronization_fxl": threePhrases,
  "mol-timing-synchronization_multiple_audio": goesOnInSecondRecording(87.85),
  "mol-timing-synchronization_svg": threePhrases,
};
