// Looks after the form's fields: their messages, the tabs of a train, and the search for a field.

import { addTable } from "./tables.js";

const design = document.getElementById("design");
const finder = document.getElementById("find");
const all = (selector, within = design) => [...within.querySelectorAll(selector)];
const FIELD = ".field > [name]";
const fields = () => all(FIELD);
export const messageOf = (input) => document.getElementById(input.getAttribute("aria-describedby")?.split(" ")[0]);

let stage = "";

/** Shows one stage of a train: its tab, its fields and its mesh. */
export function showStage(chosen = stage) {
  const panels = all(".panel");
  stage = panels.some((panel) => panel.dataset.stage === chosen) ? chosen : "";
  for (const panel of panels) panel.hidden = panel.dataset.stage !== stage;
  for (const tab of all("[role=tab]")) {
    tab.ariaSelected = String(tab.value === stage);
    tab.tabIndex = tab.value === stage ? 0 : -1;
  }
  const figures = all("#mesh > div", document);
  const shown = figures.find((figure) => figure.dataset.stage === stage) ?? figures[0];
  for (const figure of figures) figure.hidden = figure !== shown;
}

/** Takes the cursor to a field, wherever it is folded away. Returns false if there is no such field. */
export function reveal(name) {
  const input = fields().find((field) => field.name === name);
  if (!input) return false;
  if (input.closest(".row").hidden) find((finder.value = ""));
  showStage(input.closest(".panel").dataset.stage);
  input.closest("details")?.setAttribute("open", "");
  const visible = input.parentNode.querySelector("input");
  visible.focus();
  visible.scrollIntoView({ block: "nearest" });
  return true;
}

/** Goes back to the top of the whole form, for another design. */
export function rewind() {
  find((finder.value = ""));
  showStage("");
  document.getElementById("fields").scrollTop = 0;
}

/** Selects a line of the design's text. */
export function revealLine(number) {
  const text = document.getElementById("text");
  const lines = text.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((length, line) => length + line.length + 1, 0);
  document.getElementById("source").open = true;
  text.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
  text.focus();
  text.scrollTop = ((number - 4) * text.scrollHeight) / lines.length;
}

/** Puts in a form that was drawn anew, with the focus, the cursor and the open groups as they were. */
export function replace(html) {
  const active = design.contains(document.activeElement) ? document.activeElement : null;
  const open = new Set(all("details[open]").map((details) => details.dataset.group));
  const placeholders = new Map(fields().map((input) => [input.name, input.placeholder]));
  design.innerHTML = html;
  for (const details of all("details")) details.open ||= open.has(details.dataset.group);
  for (const input of fields()) input.placeholder = placeholders.get(input.name) ?? "";
  prepare();
  if (!active) return;
  const again = document.getElementById(active.id) ?? all("button").find((button) => button.value === active.value);
  if (again?.type === "text") {
    // The server drops a space at the end, which may be that before a unit.
    if (active.value.trim() === again.value) again.value = active.value;
    again.setSelectionRange(active.selectionStart, active.selectionEnd);
  }
  (again ?? finder).focus({ preventScroll: true });
}

function setMessage(input, html = "") {
  const message = messageOf(input);
  if (message.dataset.html !== html) message.innerHTML = message.dataset.html = html;
}

/** Marks the fields that are refused, and those that still hold an example. */
export function showFaults({ faults, notes, examples }) {
  for (const input of fields()) {
    const fault = faults[input.name];
    if (fault || input.ariaInvalid || notes[input.name]) setMessage(input, fault ?? notes[input.name]);
    if (fault && !input.ariaInvalid) input.closest("details")?.setAttribute("open", "");
    input.ariaInvalid = fault ? "true" : null;
    input.classList.toggle("example", examples.includes(input.name));
  }
  for (const tab of all("[role=tab]")) {
    tab.classList.toggle("faulty", !!document.getElementById(`stage:${tab.value}`).querySelector("[aria-invalid]"));
  }
  for (const group of all("details")) {
    const stated = all(FIELD, group).filter((input) => input.value.trim());
    const inShort = stated.map((input) => `${input.dataset.short} ${input.value.includes("\n") ? "" : input.value}`.trim());
    group.querySelector(".preview").textContent = [...new Set(inShort)].join(" · ");
  }
}

export function showNotes(notes, placeholders) {
  for (const input of fields()) {
    setMessage(input, notes[input.name]);
    input.placeholder = placeholders[input.name] ?? "";
  }
}

/** Shows only the rows whose title, key or help has all of these words. */
function find(typed) {
  const words = typed.toLowerCase().split(/\s+/).filter(Boolean);
  for (const group of all(".group")) {
    for (const row of all(".row:not(.members)", group)) {
      const inputs = all("[name]", row).map((input) => `${input.name} ${input.dataset.words ?? ""}`);
      const text = `${row.querySelector(".title").textContent} ${inputs.join(" ")}`.toLowerCase();
      row.hidden = !words.every((word) => text.includes(word));
    }
    group.hidden = !group.querySelector(".row:not(.members, [hidden])");
    for (const heading of all(".members", group)) heading.hidden = !group.querySelector(".paired:not(.members, [hidden])");
    if (!group.matches("details")) continue;
    if (words.length && !group.open) group.open = group.dataset.isFound = "true";
    if (!words.length && group.dataset.isFound) group.open = !delete group.dataset.isFound;
  }
  document.getElementById("not-found").hidden = !words.length || !!design.querySelector(".group:not([hidden])");
}

function prepare() {
  for (const input of all("[data-choices]")) {
    input.removeAttribute("list");
    Object.assign(input, { role: "combobox", ariaExpanded: "false", ariaAutoComplete: "list" });
  }
  for (const list of all("[data-headings]")) addTable(list);
  showStage();
  if (finder.value) find(finder.value);
  design.dispatchEvent(new Event("drawn"));
}

function showHelp({ target }) {
  const field = target.closest(".field")?.firstElementChild;
  if (!field) return;
  const key = Object.assign(document.createElement("code"), { textContent: field.name });
  document.getElementById("hint").replaceChildren(key, " ", field.dataset.help);
}

function moveAmongTabs(event) {
  const tabs = all("[role=tab]");
  const at = tabs.indexOf(event.target);
  const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
  if (at < 0 || next === undefined) return;
  const tab = tabs.at(next % tabs.length);
  showStage(tab.value);
  tab.focus();
  event.preventDefault();
}

export function start() {
  prepare();
  finder.addEventListener("input", () => find(finder.value));
  design.addEventListener("focusin", showHelp);
  design.addEventListener("keydown", moveAmongTabs);
  // What is typed replaces an example.
  design.addEventListener("mouseup", ({ target }) => target.matches(".example") && setTimeout(() => target.select()));
  design.addEventListener("click", ({ target }) => target.role === "tab" && showStage(target.value));
}
