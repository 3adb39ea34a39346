// Puts the server's results on the page, and dims them while they are out of date.

import * as form from "./form.js";

const element = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// The part in which a button had the focus before it was dimmed.
let focused = null;

function say(text) {
  if (element("verdict").textContent === text) return;
  element("verdict").replaceChildren(Object.assign(document.createElement("strong"), { className: "no-verdict", textContent: text }));
}

export function markOutOfDate() {
  focused = document.activeElement.closest(".result, #plot, #examples")?.id ?? focused;
  say("Calculating");
  element("working").close();
  for (const part of all(".result, #plot")) part.inert = true;
}

export function markUnanswered() {
  say("No verdict");
}

/** Fills the parts of the page. What was unfolded in them stays so. */
function fill(parts) {
  for (const [id, html] of Object.entries(parts)) {
    const part = element(id);
    const open = new Map(all("details[data-group]", part).map((details) => [details.dataset.group, details.open]));
    part.innerHTML = html.trim();
    part.inert = false;
    for (const details of all("details[data-group]", part)) details.open = open.get(details.dataset.group) ?? details.open;
  }
}

function restoreFocus() {
  if (focused && document.activeElement === document.body) {
    (element(focused).querySelector("h2, button") ?? element("find")).focus({ preventScroll: true });
  }
  focused = null;
}

export function showMargins(answer) {
  fill({ ...answer.parts, "file-state": answer.state });
  document.title = `${answer.name} – gear-compliance`;
  if (!answer.isReadable) element("source").open = true;
  form.showFaults(answer);
  // The assumptions of a design that is slow to rate come with the details.
  if (focused !== "assumptions" || !answer.rated || answer.parts.assumptions !== undefined) restoreFocus();
}

export function showDetails(details) {
  // A part that is drawn a second time may have been given the focus meanwhile.
  const part = document.activeElement.closest(".result")?.id;
  if (part in details.parts) focused = part;
  fill(details.parts);
  restoreFocus();
  form.showNotes(details.notes, details.placeholders);
  form.showStage();
}
