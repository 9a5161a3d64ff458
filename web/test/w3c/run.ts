// Runs the W3C's tests for reading systems (https://github.com/w3c/epub-tests), unpacked in a folder.
// Usage: npm run test:w3c -- FOLDER [NAME-PATTERN]

import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { closeBrowser } from "../support/browser";
import { Visit } from "../support/visit";
import type { Checks } from "./checks";
import { contentChecks } from "./content";
import { layoutChecks } from "./layout";
import { overlayChecks } from "./overlays";
import { packagingChecks } from "./packaging";
import { scriptingChecks } from "./scripting";

const leastPasses = 140;
const atOnce = 2;

const checks: Checks = {
  ...contentChecks,
  ...layoutChecks,
  ...overlayChecks,
  ...packagingChecks,
  ...scriptingChecks,
};

const noVoice = "needs a voice for speech synthesis, which a headless browser has not";
const noZip = "is about a ZIP file, and the test comes as a folder";
const notCounted: Record<string, string> = {
  "css-epub-hyphens": "needs a hyphenation dictionary, which Chromium would download",
  "css-epub-text-transform": "fails: Chromium has no text-transform: full-width",
  "lay-page-layout-both-spread":
    "fails: a reflowable document never shares a spread with a fixed page",
  "mol-tts_multi": noVoice,
  "mol-tts_single": noVoice,
  "ocf-zip-comp": noZip,
  "ocf-zip-mult": noZip,
  "scr-support-fallback": "applies only to reading systems without scripting",
};

const [folder, pattern] = process.argv.slice(2);
if (folder === undefined) throw new Error("usage: npm run test:w3c -- FOLDER [NAME-PATTERN]");
const suite = resolve(process.env.INIT_CWD ?? "", folder);
const names = readdirSync(suite).filter(
  (name) => existsSync(join(suite, name, "mimetype")) && new RegExp(pattern ?? "").test(name),
);

async function passes(name: string): Promise<boolean> {
  const check = checks[name];
  if (!check) {
    console.log(`not counted  ${name}: ${notCounted[name] ?? "no script asserts its condition"}`);
    return false;
  }
  try {
    await Visit.to(join(suite, name), {}, (visit) => check(visit, suite));
    return true;
  } catch (error) {
    console.log(`FAILED       ${name}: ${error instanceof Error ? error.stack : String(error)}`);
    return false;
  }
}

let passed = 0;
const waiting = names.values();
await Promise.all(
  Array.from({ length: atOnce }, async () => {
    for (const name of waiting) if (await passes(name)) passed++;
  }),
);
await closeBrowser();
console.log(`${passed} of ${names.length} pass`);
process.exitCode = passed >= (pattern === undefined ? leastPasses : names.length) ? 0 : 1;
