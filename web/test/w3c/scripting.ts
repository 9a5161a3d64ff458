import assert from "node:assert/strict";
import { join } from "node:path";
import { Visit } from "../support/visit";
import { each, innerFrame, sees, textOf, type Check, type Checks } from "./checks";

/** These tests write their own verdict. */
const saysItPasses: Check = async (visit) => {
  await visit.sees(/Test passes/);
  assert.doesNotMatch(await visit.text(), /Test fails/);
};

const iframeSaysItPasses: Check = async (visit) => {
  const shown = await (
    await innerFrame(visit)
  ).evaluate(() =>
    [...document.querySelectorAll("p, text")]
      .filter((one) => one.getClientRects().length > 0)
      .map((one) => one.textContent)
      .join(" "),
  );
  assert.match(shown, /Test passes/);
  assert.doesNotMatch(shown, /Test fails/);
};

async function iframeScriptHasRun(visit: Visit): Promise<void> {
  assert.match(await textOf(await innerFrame(visit), "#scripting_support"), /supports scripting/);
}

const shownOrigin = async (visit: Visit) => new URL(await textOf(await visit.frame(), "#origin"));

export const scriptingChecks: Checks = {
  ...each(
    [
      "scr-support",
      "scr-support_svg",
      "scr-readingsystem-support",
      "scr-readingsystem-support_svg",
    ],
    saysItPasses,
  ),
  ...each(
    [
      "scr-support_iframe",
      "scr-readingsystem-support_iframe",
      "scr-readingsystem-support_iframe_svg",
    ],
    iframeSaysItPasses,
  ),
  "scr-readingsystem-features": sees(/(: (true|false) .*){6}/),
  "scr-not-support_ccscript-modify-host": async (visit) => {
    await iframeScriptHasRun(visit);
    await visit.sees(/If indeed this text is visible, the test passes/);
  },
  "scr-not-support_ccscript-modify-size": async (visit) => {
    await iframeScriptHasRun(visit);
    assert.deepEqual(
      await (await innerFrame(visit)).evaluate(() => [innerWidth, innerHeight]),
      [500, 70],
    );
  },
  "scr-storage-delete": async (visit) => {
    await visit.click("Settings");
    await visit.click("Delete what this book has stored");
    await visit.reads("#notice", /is gone/);
    await visit.open();
    await visit.sees(/If you have opened this EPUB for a second time/);
  },
  "scr-support_origin": async (visit) => {
    const first = await shownOrigin(visit);
    await visit.clickInBook("a");
    await visit.shows("content_002.xhtml");
    assert.equal((await shownOrigin(visit)).origin, first.origin);
  },
  "scr-support_origin_unique": (visit, suite) =>
    Visit.to(join(suite, "scr-support_origin"), {}, async (other) => {
      assert.notEqual((await shownOrigin(visit)).hostname, (await shownOrigin(other)).hostname);
    }),
};
