import { makeBook } from "../support/books";
import { impatiently } from "../support/eventually";
import { desktop, Visit } from "../support/visit";
import type { Check } from "./checks";

/** Tries each check once on a book that meets no test's condition, and names those that pass. */
export async function checksThatPassADecoy(checks: [string, Check][], suite: string) {
  const decoy = makeBook({ chapters: [{ body: "<div>Test fails.</div>" }] });
  const passing: string[] = [];
  await Visit.to(decoy, {}, async (visit) => {
    for (const [check, name] of new Map(checks.map(([name, check]) => [check, name]))) {
      visit.page.setDefaultTimeout(300);
      await impatiently(() => check(visit, suite)).then(
        () => passing.push(name),
        () => undefined,
      );
      visit.page.setDefaultTimeout(30_000);
      await visit.page.setViewportSize(desktop);
      await visit.page.evaluate(() => localStorage.clear());
      await visit.open();
    }
  });
  return passing;
}
