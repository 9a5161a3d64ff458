// Runs the W3C's tests for reading systems (https://github.com/w3c/epub-tests), unpacked in a folder.
// Usage: npm run test:w3c -- [--decoys] FOLDER [NAME-PATTERN]
// It fails if any test fails, or has neither a check nor a reason below. With --decoys, which takes as
// long again, it also fails if a check passes on a book that meets no condition.

import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { closeBrowser } from "../support/browser";
import { Visit } from "../support/visit";
import { inPairs } from "../support/workers";
import type { Checks } from "./checks";
import { contentChecks } from "./content";
import { checksThatPassADecoy } from "./decoy";
import { layoutChecks } from "./layout";
import { overlayChecks } from "./overlays";
import { packagingChecks } from "./packaging";
import { scriptingChecks } from "./scripting";

const checks: Checks = {
  ...contentChecks,
  ...layoutChecks,
  ...overlayChecks,
  ...packagingChecks,
  ...scriptingChecks,
};

const noVoice = "needs a voice for speech synthesis, which a headless browser has not";
const notCounted: Record<string, string> = {
  "css-epub-hyphens": "needs a hyphenation dictionary, which Chromium would download",
  "css-epub-text-transform": "fails: Chromium has no text-transform: full-width",
  "mol-tts_multi": noVoice,
  "mol-tts_single": noVoice,
  "scr-support-fallback": "applies only to reading systems without scripting",
};

const { values, positionals } = parseArgs({
  options: { decoys: { type: "boolean" } },
  allowPositionals: true,
});
const [folder, pattern] = positionals;
if (folder === undefined) throw new Error("usage: npm run test:w3c -- FOLDER [NAME-PATTERN]");
const suite = resolve(process.env.INIT_CWD ?? "", folder);
const names = readdirSync(suite).filter(
  (name) => existsSync(join(suite, name, "mimetype")) && new RegExp(pattern ?? "").test(name),
);

let [passed, failed] = [0, 0];
function fail(name: string, why: unknown): void {
  console.log(`FAILED       ${name}: ${why instanceof Error ? why.stack : String(why)}`);
  failed++;
}

await inPairs(names, async (name) => {
  const [check, reason] = [checks[name], notCounted[name]];
  try {
    if (check)
      await Visit.to(join(suite, name), {}, (visit) => check(visit, suite)).then(() => passed++);
    else if (reason) console.log(`not counted  ${name}: ${reason}`);
    else fail(name, "no script asserts its condition");
  } catch (error) {
    fail(name, error);
  }
});
console.log(`${passed} of ${names.length} pass`);
if (values.decoys) {
  const tried = Object.entries(checks).filter(([name]) => names.includes(name));
  for (const name of await checksThatPassADecoy(tried, suite)) fail(name, "it passes on any book");
}
await closeBrowser();
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
