// Keeps what is typed into a form, in this browser and for this user, until the server has stored it.

const { user, ...phrases } = document.body.dataset;
const prefix = "springqms-draft ";
const keptFor = 60 * 24 * 60 * 60 * 1000;

// These parts of an address change how a form is shown, and not which form it is.
const ofView = ["all", "typedIn", "after"];

// The kind of spring is one of them, in a form that has tabs for it.
const kindOf = form => form.querySelector("input[type=hidden][name=kind]")?.value;

// The request id makes a form that is sent twice count once. The versions bind the draft to what it was typed on.
const keptHidden = /^(requestId|version|cardRevision|sheet)$/;
const versions = ["version", "cardRevision"];

function keyOf(form) {
  const address = new URL(location.href);
  ofView.forEach(name => address.searchParams.delete(name));
  if (kindOf(form)) address.searchParams.delete("kind");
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

// In an edit form the server gives the boxes of a table's row a key, which stays the same when rows move.
function fieldOf(box) {
  const position = box.closest(".field")?.querySelector("[name$=':box']");
  return position ? position.name.slice(0, -":box".length) : box.name;
}

// A size stays when the kind of spring is changed.
const slotOf = box => fieldOf(box).replace(/^spring\.\w+\./, "spring.*.") + (box.type === "checkbox" ? `=${box.value}` : "");

const originalOf = (form, field) => form.elements[`${field}:was`]?.value ?? "";

// The draft of an edit form leaves out the boxes that the user has not changed, so it cannot bring old values back.
function draftValueOf(box) {
  const original = originalOf(box.form, fieldOf(box));
  const [value, was] = box.type === "checkbox" ? [box.checked, original.split(",").includes(box.value)] : [box.value, original];
  return "edit" in box.form.dataset && box.type !== "hidden" && value === was ? undefined : value;
}

function isKept(box) {
  if (box.type === "hidden") return keptHidden.test(box.name);
  return box.name && !box.readOnly && !["password", "file", "submit"].includes(box.type);
}

const boxesOf = form => [...form.elements].filter(isKept);
const unitsOf = form => form.querySelector("input[type=hidden][name$='.units']")?.value;
const readingsOf = form => [...form.querySelectorAll("table.grid tbody input")];
const headingOf = box => box.closest("table").rows[0].cells[box.closest("td").cellIndex].firstChild.textContent.trim();
const fieldsOf = form => new Set(boxesOf(form).map(fieldOf));
const hidden = (name, value = "") => Object.assign(document.createElement("input"), { type: "hidden", name, value });

// What the record held at the version that the form is going to send. Only an edit form knows any of it.
function storedValuesOf(form) {
  return [...fieldsOf(form)].map(field => [field, form.elements[`${field}:earlier`]?.value ?? originalOf(form, field)]);
}

function save(form, ofFile) {
  const kept = read(keyOf(form));
  const typed = boxesOf(form).map(box => [slotOf(box), draftValueOf(box)]);
  const draft = {
    values: { ...kept?.values, ...Object.fromEntries(typed) },
    stored: "edit" in form.dataset ? { ...kept?.stored, ...Object.fromEntries(storedValuesOf(form)) } : undefined,
    ofFile: ofFile ?? kept?.ofFile,
    headings: Object.fromEntries(readingsOf(form).filter(box => box.value).map(box => [slotOf(box), headingOf(box)])),
    units: unitsOf(form),
    kind: kindOf(form),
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

// Readings mean nothing under other units, nor sizes under another kind of spring, so the page is opened again as it
// was when they were typed. A kind that the user has just chosen stands in the address, and is kept.
function addressFor(form, draft) {
  const address = new URL(location.href);
  if (draft.units !== undefined && draft.units !== unitsOf(form)) address.searchParams.set("typedIn", draft.units || "DRAWN");
  if (draft.kind && draft.kind !== kindOf(form) && !address.searchParams.has("kind")) address.searchParams.set("kind", draft.kind);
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

const button = (textContent, onclick) => Object.assign(document.createElement("button"), { type: "button", textContent, onclick });

function announce(form, draft, phrase, ...more) {
  const notice = Object.assign(document.createElement("p"), { className: "notice wide draft", role: "status" });
  const discard = button(phrases.discard, () => {
    localStorage.removeItem(keyOf(form));
    const address = new URL(location.href);
    address.searchParams.delete("typedIn");
    location.replace(address);
  });
  notice.append(`${phrase} ${new Date(draft.at).toLocaleString(document.documentElement.lang)}. `, ...more, discard);
  form.querySelector(".draft")?.remove();
  form.prepend(notice);
}

// A draft that names no version was typed before forms had one, so it counts as older.
const isOlder = (form, draft, version) => Number(draft.values[version] ?? 0) < Number(form.elements[version]?.value);

// A draft may come back in the other language, which writes the same number with another decimal sign.
const withPoints = text => text.replace(/(?<=\d),(?=\d)/g, ".");

// The page shows today's values, so the server can name a colleague's changes only if it is sent the earlier ones.
function addEarlierValues(form, stored) {
  for (const field of fieldsOf(form)) {
    const earlier = stored[field] ?? "";
    if (withPoints(earlier) !== withPoints(originalOf(form, field))) form.append(hidden(`${field}:earlier`, earlier));
  }
}

function restore(form, draft) {
  const address = addressFor(form, draft);
  if (String(new URL(address).searchParams) !== String(new URLSearchParams(location.search))) {
    location.replace(address);
    return;
  }
  if (draft.kind !== kindOf(form)) localStorage.setItem(keyOf(form), JSON.stringify({ ...draft, kind: kindOf(form) }));
  const filled = Object.keys(draft.values).filter(slot => draft.values[slot] !== "");
  form.dispatchEvent(new CustomEvent("restoring", { detail: filled }));
  if (draft.values.sheet) form.append(hidden("sheet"));

  // With the draft's own versions, the server refuses the form once and shows what has changed.
  const older = versions.filter(version => isOlder(form, draft, version));
  if (older.length > 0 && draft.stored) addEarlierValues(form, draft.stored);
  const values = { ...draft.values, ...Object.fromEntries(older.map(version => [version, draft.values[version] ?? 0])) };
  const boxes = boxesOf(form).filter(box => slotOf(box) in values);
  boxes.forEach(box => put(box, values[slotOf(box)]));

  const unplaced = filled.filter(slot => !boxes.some(box => slotOf(box) === slot)).map(slot => values[slot]);
  const warning = phrases.outdated + (unplaced.length > 0 ? ` ${phrases.unplaced} ${unplaced.join("; ")}` : "");
  announce(form, draft, phrases.restored, older.length > 0 ? Object.assign(document.createElement("strong"), { textContent: warning }) : "");
}

function dropFinished() {
  const stored = document.cookie.match(/springqms-stored=([\w-]+)/)?.[1];
  for (const key of Object.keys(localStorage).filter(key => key.startsWith(prefix))) {
    const draft = read(key);
    if (!draft?.values || draft.values.requestId === stored || Date.now() - draft.at > keptFor) localStorage.removeItem(key);
  }
}

// Readings that were typed before a file was read go back into the cells that it leaves empty, if the column has kept
// its unit. The others are listed.
function addTyped(form, draft) {
  const typed = Object.keys(draft.headings ?? {}).filter(slot => draft.values[slot] !== draft.ofFile?.[slot]);
  form.dispatchEvent(new CustomEvent("restoring", { detail: typed }));
  const isFree = box => box.value === "" && headingOf(box) === draft.headings[slotOf(box)];
  const free = readingsOf(form).filter(box => typed.includes(slotOf(box)) && isFree(box));
  free.forEach(box => put(box, draft.values[slotOf(box)]));
  const unplaced = typed.filter(slot => !free.some(box => slotOf(box) === slot)).map(slot => draft.values[slot]);
  if (typed.length > 0) announce(form, draft, phrases.restored, unplaced.length > 0 ? `${phrases.unplaced} ${unplaced.join("; ")} ` : "");
}

function attend(form) {
  const draft = read(keyOf(form));
  const isFromFile = form.querySelector("[name=sheet]");
  if (isFromFile) localStorage.removeItem(keyOf(form));
  if (isFromFile && !("sent" in form.dataset)) {
    const ofFile = Object.fromEntries(readingsOf(form).map(box => [slotOf(box), box.value]));
    if (draft) addTyped(form, draft);
    save(form, ofFile);
  } else if (isFromFile || (draft && "sent" in form.dataset)) {
    save(form, draft?.ofFile);
  } else if (draft && isOlder(form, draft, "cardRevision")) {
    // Settings that suited the earlier card may be wrong for this one, so the user decides.
    announce(form, draft, phrases.withheld, button(phrases.putBack, () => restore(form, draft)));
  } else if (draft) {
    restore(form, draft);
  }
  form.addEventListener("input", () => save(form));

  // While outbox.js keeps the entry, a draft beside it would invite a second one.
  form.addEventListener("kept", () => localStorage.removeItem(keyOf(form)));
  form.addEventListener("refused", () => save(form));
  form.addEventListener("submit", () => { form.isLeaving = true; });
}

const attendAll = () => document.querySelectorAll("form[data-draft]").forEach(attend);

dropFinished();
if (user) {
  attendAll();
  document.addEventListener("refreshed", attendAll);
}
