// Sends each change to the server, takes in the newest answer only, and keeps the steps for Undo.
//
// The state of the page is a list of pairs as they are posted: the text that the form was drawn from, and all changes
// since. The form is left alone while the user types, since replacing it would take letters and the focus away.

import * as form from "./form.js";
import * as results from "./results.js";
import { notify, request } from "./server.js";

const PAUSE_MS = 150;
const MOST_STEPS = 100;
const STORED = `history:${location.pathname}`;

const design = document.getElementById("design");
const source = document.getElementById("text");

let state = [];
let steps = { undo: [], redo: [] };
// What the latest step of Undo is for. Typing on in one field adds no step.
let editing = null;
let newest = 0;
let answered = 0;
let timer;
let needsForm = false;
let focusAfter = null;
// The safeties on the page, and those from before the change that is being made.
let safeties = document.body.dataset.safeties;
let before = safeties;

const value = (name) => state.find(([known]) => known === name)?.[1] ?? "";
const words = (name) => value(name).split(" ").filter(Boolean);

/** Puts values in the state under a name, after all others: the server keeps its work on the earlier ones. */
function put(name, ...values) {
  state = [...state.filter(([known]) => known !== name), ...values.map((one) => [name, one])];
}

function readForm() {
  const carried = design.querySelectorAll("input[type=hidden], input[type=checkbox]:checked:enabled");
  state = [...carried].map((input) => [input.name, input.value]);
}

/** Gives the body of a request about the design as it stands, with further fields. */
export function body(more = {}) {
  return new URLSearchParams([...state, [":digest", document.getElementById("digest").value], ...Object.entries(more)]);
}

/** Gives a number that changes whenever the design does. */
export const version = () => newest;

function beginStep(what = null) {
  if (what === null || what !== editing) {
    steps = { undo: [...steps.undo, state].slice(-MOST_STEPS), redo: [] };
    before = safeties;
  }
  editing = what;
}

function changed(pause = 0) {
  const number = ++newest;
  results.markOutOfDate();
  for (const name of ["undo", "redo"]) document.getElementById(name).disabled = !steps[name].length;
  clearTimeout(timer);
  timer = setTimeout(() => rate(number), pause);
}

async function rate(number) {
  const answer = await request("margins", body({ ":before": before, ...(needsForm && { ":redraw": "" }) }));
  if (number !== newest) return;
  if (!answer?.parts) return results.markUnanswered();
  answered = number;
  if (answer.form) {
    form.replace(answer.form);
    readForm();
    needsForm = false;
  }
  if (document.activeElement !== source || editing !== source) source.value = answer.text;
  safeties = answer.rated ? JSON.stringify(answer.safeties) : safeties;
  results.showMargins(answer);
  if (focusAfter) form.reveal(focusAfter);
  focusAfter = null;
  if (!answer.rated) return;
  const details = await request("details", body());
  if (number === newest && details?.parts) results.showDetails(details);
}

/** Has the server answer again for the same design, as after it is saved. */
export function refresh() {
  editing = null;
  rate(newest);
}

/** States values for a button. `show` and `hide` name a field that is to appear or to go. */
export function set(changes, { show, hide, focus } = {}) {
  beginStep();
  state = [...state, [":set", JSON.stringify(changes)]];
  put(":examples", words(":examples").filter((name) => !(name in changes)).join(" "));
  put(":shown", [...words(":shown").filter((name) => name !== hide), show ?? ""].join(" "));
  focusAfter = focus ?? show ?? null;
  needsForm = true;
  changed();
}

/** Opens another design in place of this one. */
export function open(fields) {
  beginStep();
  before = "{}";
  restore(Object.entries(fields));
}

/** Takes the example values in these fields, or in all, as the user's own. */
export function keepExamples(names = words(":examples")) {
  if (!names.some((name) => words(":examples").includes(name))) return;
  beginStep();
  put(":examples", words(":examples").filter((name) => !names.includes(name)).join(" "));
  changed();
}

function restore(other) {
  state = other;
  editing = null;
  needsForm = true;
  changed();
}

function move(from, to) {
  if (!steps[from].length) return;
  notify("");
  steps[to].push(state);
  before = safeties;
  restore(steps[from].pop());
}

export const undo = () => move("undo", "redo");
export const redo = () => move("redo", "undo");

function typed({ target }) {
  notify("");
  if (target.type === "checkbox") {
    beginStep();
    put("methods", ...[...design.querySelectorAll("[name=methods]:checked:enabled")].map((box) => box.value));
    needsForm = true;
    return changed();
  }
  beginStep(target.name);
  put(":examples", words(":examples").filter((name) => name !== target.name).join(" "));
  put(target.name, target.value);
  changed(PAUSE_MS);
}

function typedInText() {
  beginStep(source);
  const kept = state.filter(([name]) => [":name", ":is-named-file", ":examples"].includes(name));
  state = [...kept, [":text", source.value]];
  needsForm = true;
  changed(2 * PAUSE_MS);
}

/** Keeps the steps over a reload, and what was typed too late for the server to see. */
function store() {
  try {
    sessionStorage.setItem(STORED, JSON.stringify({ steps, state, isAnswered: answered === newest }));
  } catch {
    // The storage is full or switched off. The server has the draft.
  }
}

function recall() {
  try {
    return JSON.parse(sessionStorage.getItem(STORED));
  } catch {
    return null;
  }
}

export function start() {
  readForm();
  source.readOnly = false;
  source.addEventListener("input", typedInText);
  design.addEventListener("input", typed);
  design.addEventListener("focusout", () => setTimeout(() => {
    if (document.activeElement.name !== editing && editing !== source) editing = null;
  }));
  design.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input") || event.defaultPrevented) return;
    // The browser would press the form's first button.
    event.preventDefault();
    keepExamples([event.target.name]);
    if (answered === newest) form.messageOf(event.target)?.querySelector(".units button")?.click();
    editing = null;
  });
  addEventListener("pagehide", store);
  const stored = recall();
  steps = stored?.steps ?? steps;
  if (stored && !stored.isAnswered) restore(stored.state);
  for (const name of ["undo", "redo"]) document.getElementById(name).disabled = !steps[name].length;
}
