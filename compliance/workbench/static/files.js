// Saves, reloads and opens designs, and takes files that are dropped on the page.

import * as draft from "./draft.js";
import { rewind } from "./form.js";
import { follow } from "./jobs.js";
import { LARGEST_UPLOAD, complain, download, notify, request } from "./server.js";

const upload = document.getElementById("upload");
// One at a time, since each needs the digest that the one before has brought.
let queue = Promise.resolve();
// The file from which the open design was imported.
let lastImported;

function take(answer, sent) {
  if (!answer) return;
  if (answer.download) downloadText(answer.download);
  if (answer.open && !("digest" in answer)) rewind();
  if (answer.open) draft.open(answer.open, answer.digest);
  else if ("digest" in answer) draft.saved(sent.get(":digest"), answer.digest);
}

/** Posts the design to one of the routes for files, and does what the answer says. */
export function ask(path, more = {}) {
  queue = queue.then(async () => {
    const [version, sent] = [draft.version(), draft.body(more)];
    const answer = await request(path, sent);
    // The user has typed meanwhile, so the file must not be read in over that.
    if (":if-changed" in more && answer?.open && version !== draft.version()) notify("");
    else take(answer, sent);
  });
}

function downloadText({ name, text }) {
  const address = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
  download(address, name);
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

export function downloadDraft() {
  ask("save", { ":as-download": "" });
}

async function open(files) {
  const isPrintout = ({ name }) => /\.rtf$/i.test(name);
  const printout = [...files].find(isPrintout);
  // A printout that comes alone belongs to the file before it.
  const chosen = [...files].find((file) => !isPrintout(file)) ?? (printout && lastImported) ?? printout;
  if (chosen) await send(chosen, chosen === printout ? undefined : printout);
}

async function send(file, printout, part = 0) {
  const body = new Blob(printout ? [file, printout] : [file]);
  if (body.size >= LARGEST_UPLOAD) return complain();
  const list = /\.(csv|tsv|xlsx)$/i.test(file.name) && document.querySelector("#design [data-headings]");
  const beside = printout ? { printout: printout.name, "printout-at": file.size } : {};
  const query = new URLSearchParams({ name: file.name, key: list?.name ?? "", part, ...beside });
  const answer = await follow(request(`open?${query}`, body));
  if (answer?.open) lastImported = answer.isImported ? file : undefined;
  if (list && answer?.changes) draft.set(answer.changes, { focus: list.name });
  else take(answer);
}

/** Opens another part of the model that was imported last. */
export const importPart = (part) => send(lastImported, undefined, part);

export function start() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  upload.addEventListener("change", async () => {
    await open(upload.files);
    upload.value = "";
  });
  document.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (!hasFiles(event)) return;
    event.preventDefault();
    open(event.dataTransfer.files);
  });
  addEventListener("focus", () => ask("reload", { ":if-changed": "" }));
}
