import { make } from "../dom";

/** Rows in reading order, as a list under a heading for each run that has the same title. */
export function underHeadings(rows: { title: string; row: HTMLElement }[]): HTMLElement[] {
  const parts: HTMLElement[] = [];
  for (const [index, { title, row }] of rows.entries()) {
    if (title !== rows[index - 1]?.title) {
      parts.push(make("h3", { dir: "auto" }, title), make("ol", { role: "list" }));
    }
    parts.at(-1)?.append(row);
  }
  return parts;
}
