// Tries the invariant of support/every-line.ts on real books, at the size of a phone and a desktop.
// Usage: npm run test:lines -- [--verbose] [--books N] [--documents N] BOOK-OR-FOLDER...
// It takes the books, and in each the documents, with the most of what tends not to fit a page.

import { basename } from "node:path";
import { parseArgs } from "node:util";
import type { Rendition } from "../../src/page/api";
import { closeBrowser } from "../support/browser";
import { readEveryLine } from "../support/every-line";
import { serve } from "../support/program";
import { desktop, phone, Visit } from "../support/visit";
import { inPairs } from "../support/workers";
import { booksIn } from "./folders";

const { values, positionals } = parseArgs({
  options: {
    verbose: { type: "boolean" },
    books: { type: "string", default: "40" },
    documents: { type: "string", default: "1" },
  },
  allowPositionals: true,
});

/** In letters of markup. A longer document costs more time than it adds kinds of content. */
const longest = 40_000;
const mostCandidates = 150;
const hazards = [
  /<pre\b/g,
  /<table\b/g,
  /<math\b/g,
  /<svg\b/g,
  /nowrap|float|position:|width[:=]/g,
];

/** A second kind of hazard counts for more than many of the first. */
function risk(markup: string): number {
  return hazards.reduce((sum, hazard) => sum + Math.log1p(markup.match(hazard)?.length ?? 0), 0);
}

async function riskiestDocuments(book: string) {
  const server = await serve(book);
  const get = async (path: string) => (await fetch(server.url + path)).text();
  try {
    const { spine } = JSON.parse(await get("api/rendition?rendition=0")) as Rendition;
    const documents = [];
    for (const [item, { flow, url, path }] of spine.slice(0, mostCandidates).entries()) {
      const markup = flow === "auto" ? await get(`publication/0${new URL(url).pathname}`) : "";
      if (!markup.includes("<body") || markup.length > longest) continue;
      documents.push({ item, path, risk: risk(markup) });
    }
    return documents.sort((a, b) => b.risk - a.risk).slice(0, Number(values.documents));
  } finally {
    await server.stop();
  }
}

const candidates: { book: string; documents: Awaited<ReturnType<typeof riskiestDocuments>> }[] = [];
await inPairs(booksIn(positionals), async (book) => {
  // A book that does not open has no lines to show.
  const documents = await riskiestDocuments(book).catch(() => []);
  if (documents.length > 0) candidates.push({ book, documents });
});
const firstRisk = ({ documents }: (typeof candidates)[0]) => documents[0]?.risk ?? 0;
const chosen = candidates
  .sort((a, b) => firstRisk(b) - firstRisk(a) || a.book.localeCompare(b.book))
  .slice(0, Number(values.books));

const total = { documents: 0, pages: 0, lines: 0, failures: 0 };
function fail(where: string, faults: string[]): void {
  console.log(`FAILED ${where}: ${faults.length} lines\n  ${faults.slice(0, 3).join("\n  ")}`);
  total.failures++;
}

await inPairs(chosen, ({ book, documents }) =>
  Visit.to(book, { checks: false }, async (visit) => {
    for (const { item, path } of documents) {
      await visit.openItem(item);
      for (const size of [phone, desktop]) {
        await visit.resize(size);
        const { lines, pages, faults } = await readEveryLine(visit);
        if (faults.length > 0) fail(`${basename(book)} ${path} at ${size.width}`, faults);
        total.lines += lines;
        total.pages += pages;
      }
      total.documents++;
      if (values.verbose) console.log(`read ${basename(book)} ${path}`);
    }
  }).catch((error: unknown) => fail(basename(book), [String(error)])),
);
await closeBrowser();

const { documents, pages, lines, failures } = total;
console.log(
  `${chosen.length} books, ${documents} documents, ${pages} pages, ${lines} lines: ${failures} failed`,
);
process.exitCode = failures === 0 && lines > 0 ? 0 : 1;
