// Shows the working of a number, and of each number in that, with a way back.

import { body } from "./draft.js";
import { request } from "./server.js";

const dialog = document.getElementById("working");
const back = document.getElementById("working-back");

let trail = [];

export async function showWorking(target) {
  const answer = await request("working", body({ ":target": target }));
  if (!answer?.html) return;
  trail = [...(dialog.open ? trail : []), answer.html];
  showLast();
}

function showLast() {
  document.getElementById("working-content").innerHTML = trail.at(-1);
  back.hidden = trail.length < 2;
  if (!dialog.open) dialog.showModal();
  document.getElementById("working-title").focus();
}

back.addEventListener("click", () => {
  trail.pop();
  showLast();
});
document.getElementById("working-close").addEventListener("click", () => dialog.close());
dialog.addEventListener("click", ({ target, clientX, clientY }) => {
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  const isOutside = clientX < left || clientX > right || clientY < top || clientY > bottom;
  if (target === dialog && isOutside) dialog.close();
});
