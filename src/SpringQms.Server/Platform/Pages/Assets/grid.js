// The table of readings: keyboard, pasting from Excel, and marks on cells. The server judges again whatever is sent.

const mostRows = 1000;
const noise = 1e-10;

function judge(grid, input) {
  const cell = input.parentElement;
  const { lower, upper } = grid.tHead.rows[0].cells[cell.cellIndex].dataset;
  const text = input.value.trim().replace(/(?<=\d)\s(?=\d{3})/g, "").replace(",", ".");
  const value = /^[+-]?\d*\.?\d+$/.test(text) ? Number(text) : NaN;
  const slack = noise * Math.abs(value);
  const mark = text === "" || /[°′']/.test(text) ? null
    : Number.isNaN(value) ? "?"
    : value > Number(upper) + slack ? "▲"
    : value < Number(lower) - slack ? "▼"
    : null;
  cell.dataset.mark = mark ?? "";
  input.title = mark === null ? "" : mark === "?" ? grid.dataset.unreadable : grid.dataset.outside;
  input.setAttribute("aria-invalid", mark !== null);
}

function inputAt(grid, row, column) {
  const rows = grid.tBodies[0].rows;
  while (row >= rows.length && rows.length < mostRows) {
    const added = rows[rows.length - 1].cloneNode(true);
    const number = rows.length + 1;
    grid.tBodies[0].append(added);
    added.cells[0].textContent = number;
    for (const input of added.querySelectorAll("input")) {
      input.name = input.name.replace(/\.\d+\./, `.${number}.`);
      input.setAttribute("aria-label", input.getAttribute("aria-label").replace(/\d+$/, number));
      input.value = "";
      input.parentElement.classList.remove("required");
      judge(grid, input);
    }
  }
  return rows[row]?.cells[column]?.querySelector("input");
}

// Each heading says how many of its column's required cells are still empty.
function countLeft(grid) {
  for (const left of grid.tHead.querySelectorAll(".left b")) {
    const column = left.closest("th").cellIndex;
    left.dataset.needed ??= left.textContent;
    const filled = [...grid.tBodies[0].rows].filter(row => row.cells[column].firstElementChild.value.trim() !== "");
    left.textContent = Math.max(0, left.dataset.needed - filled.length);
  }
}

const placeOf = input => [input.closest("tr").sectionRowIndex, input.parentElement.cellIndex];

for (const grid of document.querySelectorAll("table.grid")) {
  const body = grid.tBodies[0];
  body.querySelectorAll("input").forEach(input => judge(grid, input));
  countLeft(grid);

  // A cell that takes the focus must not be scrolled under the headings, however tall they are.
  new ResizeObserver(() => { grid.parentElement.style.scrollPaddingTop = `${grid.tHead.offsetHeight}px`; }).observe(grid.tHead);

  body.addEventListener("input", ({ target }) => {
    judge(grid, target);
    countLeft(grid);
    inputAt(grid, placeOf(target)[0] + 1, 1);
  });

  // A draft may have more rows than the server gave.
  grid.closest("form").addEventListener("restoring", ({ detail: names }) => {
    const own = body.querySelector("input").name.split(".")[0];
    const rows = names.map(name => name.split(".")).filter(([table]) => table === own).map(([, row]) => Number(row) || 0);
    inputAt(grid, Math.max(0, ...rows), 1);
  });

  body.addEventListener("keydown", event => {
    const [row, column] = placeOf(event.target);
    const { selectionStart, selectionEnd, value } = event.target;
    const step = {
      Enter: [event.shiftKey ? -1 : 1, 0],
      ArrowDown: [1, 0],
      ArrowUp: [-1, 0],
      ArrowLeft: selectionEnd === 0 && [0, -1],
      ArrowRight: selectionStart === value.length && [0, 1],
    }[event.key];
    if (step) {
      event.preventDefault();
      const next = inputAt(grid, row + step[0], column + step[1]);
      next?.focus();
      next?.select();
    }
  });

  body.addEventListener("paste", event => {
    const text = event.clipboardData.getData("text/plain").replace(/\r?\n$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const [row, column] = placeOf(event.target);
    const block = text.split(/\r?\n/).map(line => line.split("\t"));

    // Pasting a part of a block would drop readings unseen.
    const fits = row + block.length <= mostRows && block.every(cells => column + cells.length <= body.rows[0].cells.length);
    event.target.setCustomValidity(fits ? "" : grid.dataset.tooLarge);
    event.target.reportValidity();
    event.target.setCustomValidity("");
    if (!fits) return;
    block.forEach((cells, down) => cells.forEach((value, across) => {
      const input = inputAt(grid, row + down, column + across);
      input.value = value.trim();
      judge(grid, input);
    }));
    event.target.dispatchEvent(new Event("input", { bubbles: true }));
  });
}
