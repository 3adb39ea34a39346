// Shows a list, such as a load spectrum, as a table to type or paste into.
//
// The field itself is a hidden text: lines of cells with tabs between them, or the name of a file. The server reads it.

const make = (tag, properties = {}, ...children) => {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
};

const cellsOf = (text) => {
  const separator = text.includes("\t") || !text.includes(";") ? "\t" : ";";
  return text.replace(/\s+$/, "").split(/\r?\n/).map((line) => line.split(separator));
};

/** Puts a table beside the field of a list. */
export function addTable(field) {
  const blank = () => [JSON.parse(field.dataset.headings)];
  let rows = field.value.includes("\n") ? cellsOf(field.value) : blank();
  const table = make("table");
  const file = make("input", { type: "text", value: field.value.includes("\n") ? "" : field.value });
  const clear = make("button", { type: "button" }, "Clear");
  const editor = make(
    "div",
    { className: "table-editor" },
    make("div", { className: "rows" }, table),
    make("p", { className: "aside" }, "Paste from a spreadsheet, or drop its file. The headings can be changed, units too."),
    make("div", { className: "controls" }, make("label", {}, "Or a file beside the design", file), clear),
  );

  function addRow(number) {
    const name = number ? `${field.dataset.row} ${number}` : "heading";
    const inputs = Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, column) => {
      const input = make("input", { type: "text", value: rows[number]?.[column] ?? "", ariaLabel: `${name}, column ${column + 1}` });
      Object.assign(input.dataset, { number, column });
      return make("td", {}, input);
    });
    table.append(make("tr", {}, make("th", { scope: "row" }, number ? String(number) : field.dataset.row), ...inputs));
  }

  function draw() {
    table.replaceChildren();
    for (let number = 0; number <= rows.length; number++) addRow(number);
  }

  function send() {
    const filled = rows.slice(1).filter((row) => row.some((cell) => cell?.trim()));
    field.value = filled.length ? [rows[0], ...filled].map((row) => Array.from(row).join("\t")).join("\n") : file.value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  editor.addEventListener("input", (event) => {
    event.stopPropagation();
    const { number, column } = event.target.dataset;
    if (event.target === file) {
      rows = blank();
      draw();
    } else {
      (rows[number] ??= [])[column] = event.target.value;
      file.value = "";
      if (table.children.length === rows.length) addRow(rows.length);
    }
    send();
  });

  table.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const pasted = cellsOf(text);
    const [first, left] = [Math.max(event.target.dataset.number, 1), Number(event.target.dataset.column)];
    // A table that brings its headings is the whole list.
    if (pasted[0].every((cell) => !/^\s*[-+]?[.,]?\d/.test(cell))) rows = pasted;
    else pasted.forEach((cells, down) => cells.forEach((cell, across) => ((rows[first + down] ??= [])[left + across] = cell)));
    file.value = "";
    draw();
    table.querySelector("input").focus();
    send();
  });

  clear.addEventListener("click", () => {
    rows = blank();
    file.value = "";
    draw();
    send();
  });

  draw();
  field.after(editor);
}
