import { api, type Finding, type Report } from "../api";
import { make, messageOf, part } from "../dom";
import type { Reader } from "../reader";
import { tell } from "./notices";
import { showSource } from "./source";

/** A book can have many thousands: they are listed this many at a time. */
const batch = 200;

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function summary({ valid, findings }: Report): string {
  const errors = findings.filter(({ severity }) => severity === "fatal" || severity === "error");
  const warnings = findings.filter(({ severity }) => severity === "warning");
  const counts = `${counted(errors.length, "error")}, ${counted(warnings.length, "warning")}`;
  return `${valid ? "Valid" : "Invalid"}: ${counts}`;
}

function row(finding: Finding, reader: Reader): HTMLElement {
  const { severity, id, path, line, message } = finding;
  return make(
    "li",
    {},
    make(
      "button",
      { type: "button", onclick: () => void showSource(finding, reader).catch(tell) },
      make("span", { className: `severity ${severity}` }, `${severity} ${id}`),
      make("span", { className: "message" }, message),
      make("span", { className: "where" }, line === null ? path : `${path}:${line}`),
    ),
  );
}

function list(findings: Finding[], reader: Reader): void {
  part("findings-list").append(...findings.slice(0, batch).map((finding) => row(finding, reader)));
  const more = part("findings-more");
  more.hidden = findings.length <= batch;
  more.onclick = () => list(findings.slice(batch), reader);
}

function showVerdict(verdict: "valid" | "warned" | "invalid", text: string, badge: string): void {
  part("findings-button").dataset.verdict = part("findings").dataset.verdict = verdict;
  part("findings-summary").textContent = part("findings-button").title = text;
  part("findings-count").textContent = badge;
  part("findings-list").replaceChildren();
}

export async function refreshFindings(reader: Reader): Promise<void> {
  try {
    const report = await api.findings();
    const { length } = report.findings;
    const verdict = !report.valid ? "invalid" : length > 0 ? "warned" : "valid";
    showVerdict(verdict, summary(report), length > 999 ? "999+" : length > 0 ? String(length) : "");
    list(report.findings, reader);
  } catch (error) {
    showVerdict("invalid", `Not checked: ${messageOf(error)}`, "!");
  }
}
