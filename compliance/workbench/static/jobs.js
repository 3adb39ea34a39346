// Starts the slow jobs, shows their progress, and takes in what they make.

import * as draft from "./draft.js";
import { complain, download, notify, request } from "./server.js";

const element = (id) => document.getElementById(id);
const plotted = element("plot-key");

/** Waits for the end of a job, if the answer has started one. Gives the last answer. */
export async function follow(asked) {
  let answer = await asked;
  if (!answer?.job) return answer;
  notify("");
  element("job").hidden = false;
  while (answer?.job) {
    element("job-progress").textContent = answer.progress;
    answer = await request(`jobs/${answer.job}`);
  }
  element("job").hidden = true;
  return answer;
}

const run = (kind, more) => follow(request(`jobs/${kind}`, draft.body(more)));

export const cancel = () => request("jobs/cancel", "");

export async function report(kind) {
  const options = [...element("report-options").querySelectorAll("select")].map(({ name, value }) => [name, value]);
  const version = draft.version();
  const answer = await run(kind, Object.fromEntries(options));
  if (!answer?.file) return;
  download(answer.file);
  if (version !== draft.version()) complain("The report is of the design as it was when you asked for it, before your latest changes.");
}

export async function size(name) {
  const version = draft.version();
  const answer = await run("size", { ":key": name });
  if (!Object.keys(answer?.changes ?? {}).length) return;
  if (version === draft.version()) draft.set(answer.changes);
  else complain("The design was changed during the search, so its result was not used. Press Size again.");
}

async function plot() {
  const version = draft.version();
  const now = element(`field:${plotted.value}`)?.placeholder ?? "";
  const answer = await run("plot", { ":key": plotted.value, ":values": element("plot-values").value, ":now": now });
  if (!answer?.plot) return;
  element("plot").innerHTML = answer.plot;
  element("plot").inert = version !== draft.version();
  element("plot").scrollIntoView({ block: "nearest" });
}

/** Lists the form's fields as what the margins can be plotted against. */
function listFields() {
  const chosen = plotted.value;
  plotted.replaceChildren();
  for (const group of element("design").querySelectorAll(".group")) {
    const { stage } = group.closest(".panel").dataset;
    const heading = group.querySelector("h2, .heading").textContent;
    const listed = Object.assign(document.createElement("optgroup"), { label: stage ? `${stage}: ${heading}` : heading });
    for (const input of group.querySelectorAll("[data-can-plot]")) {
      listed.append(new Option(input.ariaLabel + (stage ? ` (${stage})` : ""), input.name, false, input.name === chosen));
    }
    if (listed.children.length) plotted.append(listed);
  }
}

export function start() {
  listFields();
  element("plotting").addEventListener("submit", plot);
  plotted.addEventListener("change", () => (element("plot-values").value = ""));
  element("design").addEventListener("drawn", listFields);
  element("design").addEventListener("input", ({ target }) => {
    if ("canPlot" in target.dataset && !element("plot").children.length) plotted.value = target.name;
  });
}
