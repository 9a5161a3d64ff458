import { api, type Finding, type Source } from "../api";
import { byId, make, messageOf, part } from "../dom";
import type { Reader } from "../reader";
import { Drawer } from "./drawer";

function listing({ firstLine, lines }: Source, { line, end_line }: Finding): HTMLElement[] {
  return lines.map((text, index) => {
    const number = firstLine + index;
    const isCulprit = line !== null && number >= line && number <= (end_line ?? line);
    const gutter = make("span", { className: "number" }, String(number));
    return make(isCulprit ? "mark" : "div", {}, gutter, make("code", {}, text));
  });
}

/** Shows a finding with its advice, and the lines of the file around it. */
export async function showSource(finding: Finding, reader: Reader): Promise<void> {
  const { id, path, line, message } = finding;
  const dialog = byId("source", HTMLDialogElement);
  const [rule, lines] = await Promise.all([
    api.advice(finding.rule),
    line === null
      ? []
      : api.source(finding).then(
          (source) => listing(source, finding),
          (error: unknown) => [make("p", {}, messageOf(error))],
        ),
  ]);
  part("source-title").textContent = line === null ? path || "The container" : `${path}:${line}`;
  part("source-message").textContent = message;
  part("source-advice").textContent = rule.advice;
  part("source-rule").textContent = [id, finding.rule, rule.section].filter(Boolean).join(" · ");
  part("source-lines").replaceChildren(...lines);

  const item = reader.rendition?.spine.findIndex((other) => other.path === path) ?? -1;
  part("source-show").hidden = item < 0;
  part("source-show").onclick = () => {
    reader.jump({ item, anchor: { progress: 0 } });
    Drawer.uncover();
  };
  dialog.showModal();
  dialog.querySelector("mark")?.scrollIntoView({ block: "center" });
}
