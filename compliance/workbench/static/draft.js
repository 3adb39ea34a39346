// Sends each change to the server, takes in the newest answer only, and keeps the steps for Undo.
//
// The state of the page is a list of pairs as they are posted: the text that the form was drawn from, and all changes
// since, with the digest that the file had when that text came from it. The form is left alone while the user
// types, since replacing it would take letters and the focus away.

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
let isSaved = "isSaved" in document.body.dataset;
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

function readForm(digest = value(":digest")) {
  const carried = design.querySelectorAll("input[type=hidden], input[type=checkbox]:checked:enabled");
  state = [...[...carried].map((input) => [input.name, input.value]), [":digest", digest]];
}

/** Gives the body of a request about the design as it stands, with further fields. */
export function body(more = {}) {
  return new URLSearchParams([...state, ...Object.entries(more)]);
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

function enableUndoAndRedo() {
  for (const name of ["undo", "redo"]) document.getElementById(name).disabled = !steps[name].length;
}

function changed(pause = 0) {
  const number = ++newest;
  results.markOutOfDate();
  // Until the answer comes, the text lacks what was typed in the fields.
  source.readOnly = editing !== source;
  enableUndoAndRedo();
  clearTimeout(timer);
  timer = setTimeout(() => rate(number), pause);
}

async function rate(number) {
  const asked = body({ ":before": before });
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
  source.readOnly = false;
  isSaved = answer.isSaved;
  safeties = answer.rated ? JSON.stringify(answer.safeties) : safeties;
  results.showMargins(answer);
  if (focusAfter) form.reveal(focusAfter);
  focusAfter = null;
  if (!answer.rated) return;
  const details = await request("details", asked);
  if (number === newest && details?.parts) results.showDetails(details);
}

/** Notes that the page has written the file. Every step that started from the file as it was may now be saved. */
export function saved(before, after) {
  const moved = (pairs) => pairs.map(([name, one]) => [name, name === ":digest" && one === before ? after : one]);
  state = moved(state);
  steps = { undo: steps.undo.map(moved), redo: steps.redo.map(moved) };
  editing = null;
  rate(newest);
}

/** States values for a button. `show` and `hide` name a field that is to appear or to go. */
export function set(changes, { show, hide, focus } = {}) {
  beginStep();
  for (const [name, one] of Object.entries(changes)) put(name, one);
  put(":examples", words(":examples").filter((name) => !(name in changes)).join(" "));
  // A value that moves to another field takes the place of its first.
  hide ??= Object.keys(changes).find((name) => !changes[name] && changes[focus]);
  put(":shown", [...words(":shown").filter((name) => name !== hide), show ?? ""].join(" "));
  focusAfter = focus ?? show ?? null;
  needsForm = true;
  changed();
}

/** Opens another design in place of this one. */
export function open(fields, digest = value(":digest")) {
  beginStep();
  before = "{}";
  restore([...Object.entries(fields), [":digest", digest]]);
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
  notify("");
  beginStep(source);
  const kept = state.filter(([name]) => [":name", ":is-named-file", ":examples", ":digest"].includes(name));
  state = [...kept, [":text", source.value]];
  needsForm = true;
  changed(2 * PAUSE_MS);
}

/** Keeps the steps over a reload, and what was typed too late for the server to see. */
function store() {
  try {
    sessionStorage.setItem(STORED, JSON.stringify({ steps, state, text: answered === newest && source.value, isSaved }));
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
  readForm(document.getElementById("digest").value);
  source.readOnly = false;
  source.addEventListener("input", typedInText);
  design.addEventListener("input", typed);
  design.addEventListener("focusout", () => setTimeout(() => {
    const field = document.activeElement.closest(".field")?.firstElementChild;
    if (field?.name !== editing && editing !== source) editing = null;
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
  // A table that the design names may have been changed in another window.
  addEventListener("focus", () => {
    if ([...design.querySelectorAll("[data-headings]")].some((list) => /^.+$/.test(list.value))) changed();
  });
  const stored = recall();
  steps = stored?.steps ?? steps;
  // The server's latest draft may be another tab's.
  if (stored && (stored.text === false || (stored.text !== source.value && !stored.isSaved))) restore(stored.state);
  enableUndoAndRedo();
}
