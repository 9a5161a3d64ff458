// Shows that safe repairs leave well-formed pages the same to the pixel, or explains the difference.
// Usage: npm run test:repairs -- [--pages N] [--keep FOLDER] BOOK-OR-FOLDER...
// Of each invalid book it takes the N pages that `octavo fix` has changed most. Pages are drawn by
// Chromium alone, since the reader gets round many of the faults that a repair mends.

import { execFile } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { browser, closeBrowser } from "../support/browser";
import { program } from "../support/program";
import { scratchFolder } from "../support/scratch";
import { inPairs } from "../support/workers";
import { booksIn } from "./folders";
import { draw, type Drawing } from "./drawing";

const { values, positionals } = parseArgs({
  options: { pages: { type: "string", default: "2" }, keep: { type: "string" } },
  allowPositionals: true,
});

/** Why a page may look different, and still be what its author meant. */
const explanations: Record<string, (before: Drawing, after: Drawing) => boolean> = {
  "an image, a font or a style sheet that was not found is now": (before, after) =>
    after.missing < before.missing && after.found > before.found,
  "an image that is missing has got an empty alt, and so shows no sign": (before, after) =>
    after.brokenSigns < before.brokenSigns && after.text === before.text,
  "it lacked the XHTML namespace, and was drawn as bare XML": (before, after) =>
    !before.isXhtml && after.isXhtml,
  "a player has been told the right type of its recording": (before, after) =>
    before.sourceTypes !== after.sourceTypes && after.text === before.text,
  "the navigation document has its lists mended": (before, after) =>
    before.isNavigation && after.isNavigation,
};

function run(...args: string[]): Promise<{ failed: boolean; output: string }> {
  return new Promise((resolve) => {
    execFile(program, args, { maxBuffer: 1 << 28 }, (error, output) =>
      resolve({ failed: error !== null, output }),
    );
  });
}

async function unpacked(book: string, folder: string) {
  const [unpacking, info] = [
    await run("unpack", book, "--output", folder),
    await run("info", book, "--format", "json"),
  ];
  if (unpacking.failed || info.failed) return undefined;
  const { spine } = JSON.parse(info.output) as { spine: { path: string }[] };
  const read = (path: string) => {
    const file = join(folder, path);
    return existsSync(file) && statSync(file).isFile() ? readFileSync(file, "latin1") : "";
  };
  return { folder, spine: spine.map(({ path }) => path), read };
}
type Unpacked = NonNullable<Awaited<ReturnType<typeof unpacked>>>;

/** How many tags are in one text and not in the other. */
function distance(a: string, b: string): number {
  if (a === b) return 0;
  const [first, second] = [new Set(a.split("<")), new Set(b.split("<"))];
  return 1 + [...first, ...second].filter((tag) => first.has(tag) !== second.has(tag)).length;
}

/** The pages that have changed, by themselves or through a style sheet; the most changed first. */
function changedPages(before: Unpacked, after: Unpacked) {
  const sheets = readdirSync(before.folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".css") && before.read(path) !== after.read(path))
    .map((path) => basename(path));
  // A page that has been renamed is known by its place among those that have.
  const [gone, come] = [
    before.spine.filter((path) => !after.spine.includes(path)),
    after.spine.filter((path) => !before.spine.includes(path)),
  ];
  return [...new Set(before.spine)]
    .map((from) => {
      const to = gone.length === come.length ? (come[gone.indexOf(from)] ?? from) : from;
      const [old, mended] = [before.read(from), after.read(to)];
      const isPage = /<html/i.test(old) && mended !== "";
      const restyled = sheets.some((name) => old.includes(name));
      return { from, to, change: isPage ? distance(old, mended) + (restyled ? 2 : 0) : 0 };
    })
    .filter(({ change }) => change > 0)
    .sort((a, b) => b.change - a.change);
}

const outcomes = new Map<string, number>();
const count = (outcome: string) => outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
const [same, harmed] = ["pages are the same to the pixel", "pages differ, UNEXPLAINED"];

function judge(name: string, before: Drawing, after: Drawing | undefined): void {
  if (after?.picture.equals(before.picture)) {
    count(same);
    return;
  }
  const [why] =
    Object.entries(explanations).find(([, holds]) => after && holds(before, after)) ?? [];
  console.log(why ? `differs  ${name}: ${why}` : `FAILED   ${name}`);
  count(why ? `pages differ because ${why}` : harmed);
  if (values.keep === undefined) return;
  mkdirSync(values.keep, { recursive: true });
  const stem = join(values.keep, name.replace(/[^\w.-]/g, "_"));
  writeFileSync(`${stem}.before.png`, before.picture);
  if (after) writeFileSync(`${stem}.after.png`, after.picture);
}

async function compare(book: string, scratch: string): Promise<void> {
  if (!(await run("check", book)).failed) return;
  count("books are invalid");
  const output = join(scratch, "mended.epub");
  await run("fix", book, "--output", output);
  const after = existsSync(output) ? await unpacked(output, join(scratch, "after")) : undefined;
  const before = after && (await unpacked(book, join(scratch, "before")));
  if (!before) return;
  const pages = changedPages(before, after).slice(0, Number(values.pages));
  if (pages.length === 0) return;

  count("books have changed pages");
  const context = await (await browser()).newContext({ javaScriptEnabled: false });
  try {
    const page = await context.newPage();
    for (const { from, to } of pages) {
      const old = await draw(page, before.folder, from);
      if (old) judge(`${basename(book)} ${from}`, old, await draw(page, after.folder, to));
      else count("pages were not well-formed");
    }
  } finally {
    await context.close();
  }
}

await inPairs(booksIn(positionals), async (book) => {
  const scratch = scratchFolder();
  await compare(book, scratch);
  rmSync(scratch, { recursive: true });
});
await closeBrowser();
for (const [outcome, number] of outcomes) console.log(`${number} ${outcome}`);
process.exitCode = outcomes.has(same) && !outcomes.has(harmed) ? 0 : 1;
