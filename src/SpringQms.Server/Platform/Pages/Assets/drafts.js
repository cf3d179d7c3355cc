// Keeps what is typed into a form, in this browser and for this user, until the server has stored it.

const { user, restored, discard } = document.body.dataset;
const prefix = "springqms-draft ";
const keptFor = 60 * 24 * 60 * 60 * 1000;

// These parts of an address change how a form is shown, and not which form it is.
const ofView = ["kind", "all", "typedIn", "after"];

// With its request id a form that is sent twice is stored once, and with its version a stale one is refused.
const keptHidden = /^(requestId|version|sheet)$/;

function keyOf(form) {
  const address = new URL(location.href);
  ofView.forEach(name => address.searchParams.delete(name));
  address.searchParams.sort();
  return `${prefix}${JSON.stringify([user, address.pathname + address.search, form.dataset.draft])}`;
}

function read(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

// A size stays when the kind of spring is changed.
const slotOf = box => box.name.replace(/^spring\.\w+\./, "spring.*.") + (box.type === "checkbox" ? `=${box.value}` : "");

function isKept(box) {
  if (box.type === "hidden") return keptHidden.test(box.name);
  return box.name && !box.readOnly && !["password", "file", "submit"].includes(box.type);
}

const boxesOf = form => [...form.elements].filter(isKept);
const unitsOf = form => form.querySelector("input[type=hidden][name$='.units']")?.value;

function save(form) {
  const typed = boxesOf(form).map(box => [slotOf(box), box.type === "checkbox" ? box.checked : box.value]);
  const draft = {
    values: { ...read(keyOf(form))?.values, ...Object.fromEntries(typed) },
    units: unitsOf(form),
    hasAllColumns: new URLSearchParams(location.search).has("all"),
    at: Date.now(),
  };
  try {
    localStorage.setItem(keyOf(form), JSON.stringify(draft));
  } catch {
    // With no room for a draft, the browser at least asks before the page is left.
    addEventListener("beforeunload", event => form.isLeaving || event.preventDefault());
  }
}

// Readings mean nothing under other units, so the page is opened again as it was when they were typed.
function addressFor(form, draft) {
  const address = new URL(location.href);
  if (draft.units !== undefined && draft.units !== unitsOf(form)) address.searchParams.set("typedIn", draft.units || "DRAWN");
  if (draft.hasAllColumns) address.searchParams.set("all", "1");
  return address.href;
}

function put(box, value) {
  if (box.type === "checkbox") {
    box.checked = value;
  } else if (!box.options || [...box.options].some(option => option.value === value)) {
    box.value = value;
  }
  if (box.type === "hidden") return;
  box.dispatchEvent(new Event("input", { bubbles: true }));
  box.dispatchEvent(new Event("change", { bubbles: true }));
  for (let fold = box.closest("details"); fold && box.value; fold = fold.parentElement.closest("details")) fold.open = true;
}

function announce(form, draft) {
  const notice = Object.assign(document.createElement("p"), { className: "notice wide", role: "status" });
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: discard });
  button.addEventListener("click", () => {
    localStorage.removeItem(keyOf(form));
    const address = new URL(location.href);
    address.searchParams.delete("typedIn");
    location.replace(address);
  });
  notice.append(`${restored} ${new Date(draft.at).toLocaleString(document.documentElement.lang)}. `, button);
  form.prepend(notice);
}

function restore(form, draft) {
  const address = addressFor(form, draft);
  if (String(new URL(address).searchParams) !== String(new URLSearchParams(location.search))) {
    location.replace(address);
    return;
  }
  const filled = Object.keys(draft.values).filter(slot => draft.values[slot] !== "");
  form.dispatchEvent(new CustomEvent("restoring", { detail: filled }));
  if (draft.values.sheet) form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "sheet" }));
  boxesOf(form).filter(box => slotOf(box) in draft.values).forEach(box => put(box, draft.values[slotOf(box)]));
  announce(form, draft);
}

function dropFinished() {
  const stored = document.cookie.match(/springqms-stored=([\w-]+)/)?.[1];
  for (const key of Object.keys(localStorage).filter(key => key.startsWith(prefix))) {
    const draft = read(key);
    if (!draft?.values || draft.values.requestId === stored || Date.now() - draft.at > keptFor) localStorage.removeItem(key);
  }
}

function attend(form) {
  const draft = read(keyOf(form));
  const isFromFile = form.querySelector("[name=sheet]");
  if (isFromFile) localStorage.removeItem(keyOf(form));
  if (isFromFile || (draft && "sent" in form.dataset)) {
    save(form);
  } else if (draft) {
    restore(form, draft);
  }
  form.addEventListener("input", () => save(form));
  form.addEventListener("submit", () => { form.isLeaving = true; });
}

const attendAll = () => document.querySelectorAll("form[data-draft]").forEach(attend);

dropFinished();
if (user) {
  attendAll();
  document.addEventListener("refreshed", attendAll);
}
