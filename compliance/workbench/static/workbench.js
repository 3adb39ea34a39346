// Connects the page's controls to the server. All rating is done there.

import { watchChoices } from "./choices.js";
import * as draft from "./draft.js";
import * as files from "./files.js";
import * as form from "./form.js";
import * as jobs from "./jobs.js";
import { notify } from "./server.js";
import { showWorking } from "./working.js";

const element = (id) => document.getElementById(id);

const actions = {
  new: (button) => files.ask("new", { ":kind": button.value }),
  open: () => element("upload").click(),
  "import-part": (button) => files.importPart(button.value),
  save: () => files.ask("save"),
  reload: () => files.ask("reload"),
  back: () => files.ask("back"),
  merge: () => files.ask("merge"),
  download: files.downloadDraft,
  undo: draft.undo,
  redo: draft.redo,
  report: (button) => jobs.report(button.value),
  size: (button) => jobs.size(button.value),
  cancel: jobs.cancel,
  dismiss: () => notify(""),
  instead: (button) => draft.set({ [button.dataset.inPlaceOf]: "" }, { show: button.value, hide: button.dataset.inPlaceOf }),
  "add-stage": () => draft.set({ ":add-stage": "" }),
  "look-up": () => showWorking(element("find").value.trim()),
  "keep-examples": () => draft.keepExamples(),
};

function state(changes, focus) {
  notify("");
  draft.set(changes, { focus });
}

function goToField(name) {
  element("working").close();
  if (!form.reveal(name)) draft.set({}, { show: name });
}

document.addEventListener("click", (event) => {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (!menu.contains(event.target) || event.target.closest("button")) menu.open = false;
  }
  const control = event.target.closest("a, button");
  if (!control) return;
  const { action, working, field, line, focus } = control.dataset;
  if (action) actions[action](control);
  else if (control.name === ":set") state(JSON.parse(control.value), focus);
  else if (working) showWorking(working);
  else if (field) goToField(field);
  else if (line) form.revealLine(Number(line));
  else return;
  event.preventDefault();
});

document.addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  const isOwnText = event.target.matches("#text, #find, #plot-values") || element("working").open;
  if (key === "escape") {
    for (const menu of document.querySelectorAll(".menu[open]")) {
      menu.open = false;
      menu.querySelector("summary").focus();
    }
    return;
  }
  if (key === "enter" && event.target === element("find") && !element("not-found").hidden) actions["look-up"]();
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (key === "s") actions.save();
  else if (key === "z" && !isOwnText) (event.shiftKey ? draft.redo : draft.undo)();
  else if (key === "y" && !isOwnText) draft.redo();
  else return;
  event.preventDefault();
});

document.addEventListener("submit", (event) => event.preventDefault());
document.documentElement.classList.add("scripted");
watchChoices(element("design"));
form.start();
draft.start();
files.start();
jobs.start();
