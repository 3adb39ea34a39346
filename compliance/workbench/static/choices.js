// Offers a field's choices in a list below it, narrowed by what is typed. The field stays a text field.
//
// The browser's own list would show only the choices that match the value, and so none of the others.

const MOST_SHOWN = 60;

const list = Object.assign(document.createElement("ul"), { id: "choices", role: "listbox", ariaLabel: "Choices", tabIndex: -1 });
let field = null;
let isChoosing = false;

const folded = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function choicesOf(input) {
  const { choices } = input.dataset;
  if (choices.startsWith("[")) return JSON.parse(choices).map((value) => ({ value, label: "", words: "" }));
  const options = document.getElementById(choices).options;
  return [...options].map(({ value, label, dataset }) => ({ value, label, words: dataset.words ?? "" }));
}

function matching(input, typed) {
  const words = typed.split(/\s+/).map(folded).filter(Boolean);
  const has = (text) => words.every((word) => folded(text).includes(word));
  const found = choicesOf(input).filter(({ value, label, words: others }) => has(`${value} ${label} ${others}`));
  return typed ? [...found.filter(({ value }) => has(value)), ...found.filter(({ value }) => !has(value))].slice(0, MOST_SHOWN) : found;
}

function show(input, typed) {
  close();
  const found = matching(input, typed);
  // A value that is typed in full needs no list, which would only hide the fields below.
  if (!found.length || (typed && found.some(({ value }) => value === typed.trim()))) return;
  list.replaceChildren(...found.map(({ value, label }, position) => {
    const item = Object.assign(document.createElement("li"), { id: `choice-${position}`, role: "option", textContent: value });
    item.dataset.value = value;
    if (label) item.append(Object.assign(document.createElement("span"), { textContent: label }));
    return item;
  }));
  field = input;
  input.after(list);
  input.ariaExpanded = "true";
  input.setAttribute("aria-controls", list.id);
  list.scrollIntoView({ block: "nearest" });
  if (!typed) highlight([...list.children].find((item) => item.dataset.value === input.value));
}

function close() {
  if (!field) return;
  field.ariaExpanded = "false";
  field.removeAttribute("aria-controls");
  field.removeAttribute("aria-activedescendant");
  field = null;
  list.remove();
}

function highlight(item) {
  if (!item) return;
  for (const other of list.children) other.ariaSelected = String(other === item);
  field.setAttribute("aria-activedescendant", item.id);
  item.scrollIntoView({ block: "nearest" });
}

function choose(item) {
  const input = field;
  close();
  input.value = item.dataset.value;
  isChoosing = true;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  isChoosing = false;
}

function pressed(event) {
  if (!event.target.dataset.choices) return;
  const current = field && list.querySelector("[aria-selected=true]");
  if (event.key === "ArrowDown" && field !== event.target) show(event.target, "");
  else if (!field) return;
  else if (event.key === "ArrowDown") highlight(current?.nextElementSibling ?? list.firstElementChild);
  else if (event.key === "ArrowUp") highlight(current?.previousElementSibling ?? list.lastElementChild);
  else if (event.key === "Enter" && current) choose(current);
  else if (event.key === "Escape" || event.key === "Enter") close();
  else return;
  event.preventDefault();
}

export function watchChoices(form) {
  form.addEventListener("keydown", pressed);
  form.addEventListener("input", ({ target }) => target.dataset.choices && !isChoosing && show(target, target.value));
  form.addEventListener("focusout", close);
  form.addEventListener("click", ({ target }) => {
    const item = target.closest("[role=option]");
    if (item) choose(item);
    else if (field === target) close();
    else if (target.dataset.choices) show(target, "");
  });
  // The field keeps the focus while the list is clicked or scrolled.
  list.addEventListener("mousedown", (event) => event.preventDefault());
}
