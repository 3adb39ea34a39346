// Talks to the server, and shows its messages.

const STOPPED =
  "The workbench does not answer. Start it again with “compliance serve”: it reopens the draft as it last saw it.";
const TOO_LARGE = "That is too large: the limit is 1 MB for a design, and 30 MB for a report or a file to import.";

export const LARGEST_UPLOAD = 30e6;

/** Shows a message that the server has written, and so escaped. An empty one closes the box. */
export function notify(html) {
  document.getElementById("notice").innerHTML = html.trim();
}

/** Shows a message of the script's own. */
export function complain(text = TOO_LARGE) {
  const paragraph = Object.assign(document.createElement("p"), { className: "fault", textContent: text });
  document.getElementById("notice").replaceChildren(paragraph);
}

/** Sends a request: a POST if it has a body. Gives the answer, if there is one to use. */
export async function request(path, body) {
  try {
    const response = await fetch(path, body === undefined ? {} : { method: "POST", body });
    if (response.status === 413) return complain();
    const answer = await response.json();
    if (document.getElementById("notice").textContent === STOPPED) notify("");
    if ("notice" in answer) notify(answer.notice);
    return response.ok ? answer : undefined;
  } catch {
    return complain(STOPPED);
  }
}

/** Has the browser download a file from an address. */
export function download(href, name = "") {
  Object.assign(document.createElement("a"), { href, download: name }).click();
}
