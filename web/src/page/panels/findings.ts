import { api, type Finding, type Report } from "../api";
import { counted, make, messageOf, part } from "../dom";
import type { Reader } from "../reader";
import { tell } from "./notices";
import { showSource } from "./source";

/** The audit's findings say nothing about validity, so they are a class of their own. */
type Severity = Finding["severity"] | "accessibility";

const severities: Severity[] = ["fatal", "error", "warning", "accessibility", "info", "usage"];
/** A rule can have many thousands: they are listed this many at a time. */
const batch = 100;
/** So few of one severity are shown at once. Of more, the groups start closed. */
const few = 10;

// What the person has chosen outlasts a save of the book.
const hiddenSeverities = new Set<Severity>();
const openGroups = new Map<string, boolean>();

const keyOf = ({ severity, id, rule }: Finding) => `${severity} ${id} ${rule}`;
const severityOf = ({ severity, impact }: Finding): Severity =>
  impact ? "accessibility" : severity;
const rank = (finding: Finding) => severities.indexOf(severityOf(finding));
const countOf = (findings: Finding[], ...wanted: Severity[]) =>
  findings.filter((finding) => wanted.includes(severityOf(finding))).length;

function summary({ valid, findings }: Report): string {
  const errors = counted(countOf(findings, "fatal", "error"), "error");
  const counts = `${errors}, ${counted(countOf(findings, "warning"), "warning")}`;
  return `${valid ? "Valid" : "Invalid"}: ${counts}`;
}

function row(finding: Finding, reader: Reader): HTMLElement {
  const { path, line, message } = finding;
  const onclick = () => void showSource(finding, reader).catch(tell);
  return make(
    "li",
    {},
    make(
      "button",
      { type: "button", className: "row", onclick },
      make("span", { className: "message" }, message),
      make("span", { className: "where" }, line === null ? path : `${path}:${line}`),
    ),
  );
}

function group(first: Finding, findings: Finding[], isOpen: boolean, reader: Reader): HTMLElement {
  const list = make("ol", { role: "list" });
  const more = make("button", { type: "button", className: "quiet" }, "Show more");
  const extend = () => {
    const from = list.childElementCount;
    list.append(...findings.slice(from, from + batch).map((finding) => row(finding, reader)));
    more.hidden = list.childElementCount === findings.length;
  };
  const label = first.impact
    ? `accessibility, ${first.impact} ${first.id}`
    : `${first.severity} ${first.id}`;
  const heading = make(
    "summary",
    {},
    make("span", { className: `severity ${severityOf(first)}` }, label),
    make("span", { className: "tally" }, String(findings.length)),
    make("span", { className: "rule" }, first.rule),
  );
  const open = openGroups.get(keyOf(first)) ?? isOpen;
  const details = make("details", { open }, heading, list, more);
  details.dataset.severity = severityOf(first);
  heading.onclick = () => openGroups.set(keyOf(first), !details.open);
  more.onclick = extend;
  extend();
  return details;
}

/** By rule, the gravest first, and otherwise in the order of the book. */
function groups(findings: Finding[], reader: Reader): HTMLElement[] {
  const byRule = new Map<string, [Finding, ...Finding[]]>();
  for (const finding of findings.toSorted((a, b) => rank(a) - rank(b))) {
    const others = byRule.get(keyOf(finding));
    if (others) others.push(finding);
    else byRule.set(keyOf(finding), [finding]);
  }
  return [...byRule.values()].map((all) =>
    group(
      all[0],
      all,
      all[0].severity === "fatal" || countOf(findings, severityOf(all[0])) <= few,
      reader,
    ),
  );
}

function filter(severity: Severity, count: number): HTMLElement {
  const button = make("button", { className: `severity ${severity}` }, `${count} ${severity}`);
  const apply = () => {
    const isHidden = hiddenSeverities.has(severity);
    button.ariaPressed = String(!isHidden);
    for (const one of part("findings-list").querySelectorAll("details")) {
      if (one.dataset.severity === severity) one.hidden = isHidden;
    }
  };
  button.onclick = () => {
    if (!hiddenSeverities.delete(severity)) hiddenSeverities.add(severity);
    apply();
  };
  apply();
  return button;
}

function list(findings: Finding[], reader: Reader): void {
  part("findings-list").replaceChildren(...groups(findings, reader));
  part("findings-filter").replaceChildren(
    ...severities.flatMap((severity) => {
      const count = countOf(findings, severity);
      return count > 0 ? filter(severity, count) : [];
    }),
  );
}

function showVerdict(verdict: "valid" | "warned" | "invalid", text: string, badge: string): void {
  part("findings-button").dataset.verdict = part("findings").dataset.verdict = verdict;
  part("findings-summary").textContent = part("findings-button").title = text;
  part("findings-count").textContent = badge;
}

export async function refreshFindings(reader: Reader): Promise<void> {
  try {
    const report = await api.findings();
    const length = report.findings.length - countOf(report.findings, "accessibility");
    const verdict = !report.valid ? "invalid" : length > 0 ? "warned" : "valid";
    showVerdict(verdict, summary(report), length > 999 ? "999+" : length > 0 ? String(length) : "");
    list(report.findings, reader);
  } catch (error) {
    showVerdict("invalid", `Not checked: ${messageOf(error)}`, "!");
    list([], reader);
  }
}
