// Sends the forms that have data-kept. An entry is written into this browser's storage before it is sent, and leaves it
// only when the server has stored it, when its refusal is on the page, or when a user discards it.

const list = document.querySelector("#outbox");
const phrases = list.dataset;
const { user, fullName } = document.body.dataset;
const prefix = "springqms-entry ";
const shownRefusal = "springqms-refused";

// All in milliseconds.
const patience = 10000;
const retryEvery = 5000;
const loadedAt = Date.now();

// The entries that the browser had no room for. They last as long as this page.
const unsaved = new Map();
const storedNow = [];
let firstAttempt;
let isFlushing = false;

// An entry that is opened again keeps its time, and so takes the place of the refused one.
const keyOf = entry => `${prefix}${entry.madeAt} ${entry.user}`;
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

function read(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

function entries() {
  const saved = Object.keys(localStorage).filter(key => key.startsWith(prefix) && !unsaved.has(key)).map(read);
  return [...saved.filter(Boolean), ...unsaved.values()].sort((one, other) => one.madeAt.localeCompare(other.madeAt));
}

function keep(entry) {
  try {
    localStorage.setItem(keyOf(entry), JSON.stringify(entry));
    unsaved.delete(keyOf(entry));
  } catch {
    unsaved.set(keyOf(entry), entry);
  }
}

function drop(key) {
  localStorage.removeItem(key);
  unsaved.delete(key);
}

function reasonIn(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  const faults = page.querySelectorAll("main .refusal[role=alert] :is(li, .conflict p)");
  const lines = faults.length > 0 ? [...faults] : [page.querySelector("main .empty")];
  return lines.map(line => line?.textContent.replace(/\s+/g, " ").trim()).join(" ");
}

// Gives { next } if the entry is stored, { reason } if it is refused, and nothing if that is not known.
async function send(entry, isResent) {
  const body = new URLSearchParams(entry.fields);
  const headers = { "SpringQms-Ticket": entry.ticket };
  if (isResent) {
    body.set("madeAt", entry.madeAt);
    headers["SpringQms-Resent"] = "true";
  }
  try {
    const request = { method: "POST", body, headers, redirect: "manual", signal: AbortSignal.timeout(patience) };
    const response = await fetch(entry.address, request);
    const next = response.headers.get("SpringQms-Stored");
    if (next) return { next };

    // A resent entry needs no session, so a redirect of that one comes from a proxy or from the network's own sign-in.
    if (response.type === "opaqueredirect") return isResent ? {} : { reason: phrases.signedOut };
    const isRefusal = response.status >= 400 && response.status < 500 && response.status !== 429;
    return isRefusal ? { reason: reasonIn(await response.text()) } : {};
  } catch {
    return {};
  }
}

// Sends the entry as an ordinary form, so that its page shows it with the refusal, ready to be corrected.
function reopen(entry) {
  const fields = new URLSearchParams(entry.fields);
  fields.set("madeAt", entry.madeAt);
  fields.set("_token", document.querySelector("[name=_token]").value);
  const form = element("form", { method: "post", action: entry.address });
  form.append(...[...fields].map(([name, value]) => element("input", { type: "hidden", name, value })));
  document.body.append(form);
  form.submit();
}

// The time is the plant's, as everywhere on the pages, whichever zone the tablet is set to.
function timeOf({ madeAt, utcOffset = 0 }) {
  const local = new Date(Date.parse(madeAt) + utcOffset * 60000);
  return local.toLocaleString(document.documentElement.lang, { timeZone: "UTC" });
}

function describe(entry) {
  const item = element("div", { className: `unstored ${entry.reason ? "refused" : "waiting"}` });
  item.append(
    element("strong", { textContent: `${entry.reason ? phrases.refused : phrases.waiting} · ${entry.title}` }),
    element("p", { textContent: entry.reason ?? (unsaved.has(keyOf(entry)) ? phrases.noRoom : phrases.noNetwork) }),
    element("small", { textContent: [entry.fullName, timeOf(entry), ...entry.values].join(" · ") }),
  );
  if (entry.reason && entry.user === user) {
    item.append(element("button", { textContent: phrases.reopen, onclick: () => reopen(entry) }));
  }
  if (entry.reason && user) {
    const discard = () => {
      if (confirm(`${entry.title}\n${phrases.askToRemove}`)) drop(keyOf(entry));
      show();
    };
    item.append(element("button", { className: "grave", textContent: phrases.remove, onclick: discard }));
  }
  return item;
}

function show() {
  const stored = storedNow.map(title =>
    element("p", { className: "saved", textContent: `${phrases.stored} ${title}` }));
  list.replaceChildren(...entries().filter(entry => keyOf(entry) !== firstAttempt).map(describe), ...stored);
}

// A first attempt, in this tab or in another, may still come back with a question for its user.
const isOnItsWay = entry => Math.abs(Date.now() - entry.firstSentAt) < patience;

async function flush() {
  if (isFlushing) return;
  isFlushing = true;
  for (const entry of entries().filter(one => !one.reason && !isOnItsWay(one))) {
    const { next, reason } = await send(entry, true);
    if (next) {
      drop(keyOf(entry));
      storedNow.push(entry.title);
    } else if (reason) {
      keep({ ...entry, reason });
    }
    if (next || reason) show();
  }
  isFlushing = false;
}

// What was typed, in words, so that a refused entry can be read without its form.
function valuesOf(form) {
  const boxes = [...form.querySelectorAll("input:not([type=hidden], [type=checkbox]), textarea")]
    .filter(box => box.value);
  const labelOf = box => box.labels[0]?.textContent ?? box.getAttribute("aria-label") ?? "";

  // A label's second line holds the limits.
  return boxes.map(box => `${labelOf(box).trim().split("\n")[0]}: ${box.value}`);
}

function entryOf(form, submitter) {
  const fields = new URLSearchParams(new FormData(form, submitter));

  // The tablet's clock may be wrong, so it only says how long the page has been open.
  const now = new Date(Date.parse(form.dataset.shownAt) + Math.max(0, Date.now() - loadedAt));
  return {
    title: form.dataset.kept,
    address: form.getAttribute("action"),
    ticket: form.dataset.ticket,
    requestId: fields.get("requestId"),
    fields: fields.toString(),
    values: valuesOf(form),
    madeAt: fields.get("madeAt") ?? now.toISOString(),
    utcOffset: Number(form.dataset.utcOffset),
    isReopened: fields.has("madeAt"),
    user,
    fullName,
  };
}

document.addEventListener("submit", async event => {
  const { target: form, submitter } = event;
  if (!form.dataset.kept || event.defaultPrevented || form.isRefused) return;
  event.preventDefault();
  const entry = entryOf(form, submitter);
  keep({ ...entry, firstSentAt: Date.now() });
  form.inert = true;
  form.dispatchEvent(new Event("kept"));
  firstAttempt = keyOf(entry);
  const { next, reason } = await send(entry, false);
  if (next) {
    // A draft that was restored after a refusal has the request id of the refused entry.
    entries().filter(one => one.requestId === entry.requestId).forEach(one => drop(keyOf(one)));
    location.assign(next);
  } else if (reason) {
    // The form is sent again in the ordinary way, so that the page shows the refusal beside its boxes.
    keep({ ...entry, reason });
    if (!entry.isReopened) sessionStorage.setItem(shownRefusal, keyOf(entry));
    form.inert = false;
    form.isRefused = true;
    form.dispatchEvent(new Event("refused"));
    form.requestSubmit(submitter);
  } else {
    keep(entry);
    firstAttempt = undefined;
    submitter?.removeAttribute("aria-busy");
    show();
    list.scrollIntoView();
  }
});

function dropSettled() {
  const stored = document.cookie.match(/springqms-stored=([\w-]+)/)?.[1];
  entries().filter(entry => entry.reason && entry.requestId === stored).forEach(entry => drop(keyOf(entry)));
  if (document.querySelector("form[data-kept][data-sent]")) drop(sessionStorage.getItem(shownRefusal));
  sessionStorage.removeItem(shownRefusal);
}

dropSettled();
show();
flush();
setInterval(flush, retryEvery);
addEventListener("online", flush);
addEventListener("storage", show);
addEventListener("beforeunload", event => unsaved.size > 0 && !firstAttempt && event.preventDefault());
