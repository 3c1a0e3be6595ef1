// Opens a figure's derivation. Steps are shared, so each level is built only when it is opened.
(() => {
  const { steps, texts } = JSON.parse(document.getElementById("derivations").textContent);
  const dialog = document.getElementById("derivation");

  const make = (tag, className, ...children) => {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...children);
    return element;
  };

  const read = (number) => {
    const [fields, parts, shares] = steps[number];
    const [title, where, value, origin, formula, substituted, about] = fields.map((n) => texts[n]);
    return { title, where, value, origin, formula, substituted, about, parts, shares };
  };

  const sharesTable = ([head, ...rows]) => {
    const row = (tag) => (cells) => make("tr", "", ...cells.map((text, n) => make(tag, n ? "n" : "", text)));
    return make("div", "scroll", make("table", "", make("thead", "", row("th")(head)), make("tbody", "", ...rows.map(row("td")))));
  };

  const branch = (number, open) => {
    const step = read(number);
    const name = [step.title, step.where].filter(Boolean).join(", ");
    const summary = make("summary", "", name, step.value && " = ", make("b", "", step.value), " ");
    if (step.origin) summary.append(make("span", "origin", step.origin));
    const details = make("details", "", summary);
    const fill = () => {
      if (details.children.length > 1) return;
      const lines = [step.formula, step.substituted].filter(Boolean).map((text) => make("code", "", text));
      const shares = step.shares ? [sharesTable(step.shares)] : [];
      const parts = step.parts.map((part) => branch(part, false));
      details.append(make("div", "", ...lines, make("p", "note", step.about), ...shares, ...parts));
    };
    summary.addEventListener("click", fill);
    if (open) fill();
    details.open = open;
    return details;
  };

  document.addEventListener("click", (event) => {
    if (event.target === dialog) dialog.close();
    const number = event.target.closest("button[data-step]")?.dataset.step;
    if (number === undefined) return;
    dialog.querySelector("h2").textContent = read(number).title;
    dialog.lastElementChild.replaceChildren(branch(number, true));
    dialog.showModal();
  });

  // A table is one stop for the Tab key, and the arrow keys move within it.
  const moves = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };
  for (const table of document.querySelectorAll("main table")) {
    table.querySelectorAll("button").forEach((button, n) => (button.tabIndex = n ? -1 : 0));
    table.addEventListener("focusin", (event) => {
      table.querySelector('[tabindex="0"]').tabIndex = -1;
      event.target.tabIndex = 0;
    });
    table.addEventListener("keydown", (event) => {
      if (!moves[event.key] || event.altKey) return;
      const [down, across] = moves[event.key];
      const cell = event.target.closest("td");
      let [row, column] = [cell.parentElement.rowIndex, cell.cellIndex];
      while (table.rows[(row += down)] && (column += across) >= 0 && column < cell.parentElement.cells.length) {
        const button = table.rows[row].cells[column]?.querySelector("button");
        if (button) return event.preventDefault(), button.focus();
      }
    });
  }
})();
