// Lets an inspection be entered without a hand on the screen: a calliper types its value and Enter, and the focus is
// already where the next value belongs.

// Some gauges end a value with both a carriage return and a line feed, which arrive as two presses of Enter.
const doubledWithin = 100;

function enter(box) {
  box?.focus();
  box?.select?.();
}

// The required cells column by column, since one gauge measures all the springs before the next is picked up.
function requiredBoxesOf(form) {
  const cells = [...form.querySelectorAll(".grid .required input")];
  cells.sort((one, other) => one.parentElement.cellIndex - other.parentElement.cellIndex);
  return [...cells, ...form.querySelectorAll(".counts .required input")];
}

// Nothing for a cell from which the table's own Enter, which goes down, does the right thing.
function boxAfter(box, form) {
  const row = box.closest(".counts tr");
  if (!row && !box.matches(".grid[data-planned] .required input")) return null;
  const [, bad, defect] = row?.querySelectorAll("input[type=text]") ?? [];
  if (row && box !== bad && box !== defect) return bad;
  if (box === bad && Number(bad.value) > 0) return defect;
  const required = requiredBoxesOf(form);
  return required[required.indexOf(bad ?? box) + 1 || required.length] ?? form.querySelector(".submit button");
}

for (const form of document.querySelectorAll("form:has(table.grid)")) {
  let lastEnter = -Infinity;
  form.addEventListener("keydown", event => {
    const isDoubled = event.timeStamp - lastEnter < doubledWithin;
    lastEnter = event.key === "Enter" ? event.timeStamp : -Infinity;
    if (event.key !== "Enter" || event.shiftKey || !event.target.matches(".grid input, .counts input, button")) return;
    const next = isDoubled ? event.target : boxAfter(event.target, form);
    if (next) {
      event.preventDefault();
      event.stopPropagation();
      enter(next);
    }
  }, { capture: true });

  if (form.querySelector(".grid[data-planned]") && !("sent" in form.dataset)) {
    enter(requiredBoxesOf(form).find(box => box.value === ""));
  }
}

// A gauge that is chosen for one column is taken for the other empty columns that have the same gauges to choose from.
const choicesOf = list => [...list.options].map(option => option.value).join("\n");

document.addEventListener("change", ({ target }) => {
  if (!target.matches("select[data-gauge]")) return;
  const alike = [...target.form.querySelectorAll(".grid[data-planned] select[data-gauge]")]
    .filter(list => list.value === "" && choicesOf(list) === choicesOf(target));
  for (const list of [target, ...alike]) {
    list.value = target.value;
    list.nextElementSibling.textContent = list.value && list.selectedOptions[0].text;
  }
  if (alike.length > 0) target.dispatchEvent(new Event("input", { bubbles: true }));
});

// After an inspection, a release or a shipment, the lot's page opens with the keyboard in the form of its next step.
if (location.hash === "#next") enter(document.querySelector(".standing .next input:not([type=hidden])"));

// That form may stand where the last one stood, filled in. The late half of a double tap must not ship more.
addEventListener("click", event => {
  if (event.detail > 1 && event.target.closest(".standing .next button")) event.preventDefault();
}, { capture: true, once: true });
