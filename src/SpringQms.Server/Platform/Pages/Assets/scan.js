// Acts on what scanner.js has read. The server says what it is; then it fills its box, or its page is opened.

const notice = document.querySelector("#scanned");
const { scanUrl, ...phrases } = notice.dataset;
const isStation = document.body.classList.contains("station");

// A box that is not named as usual says in data-scan which kind of record it takes.
const usualBoxes = {
  WIRE_LOT: "[name=wireLot]",
  CHARGE: "[name=charge]",
  EQUIPMENT_ITEM: "[name=equipment], [name=machine]",
  GAUGE: "[data-gauge], [name=gauge], [name$='.gauge'], [name*='.gauge.']",
  PART: "form[method=post] [name=partNumber]",
};

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const addressOf = record => new URL(record.address, new URL(scanUrl, location.href));
const linkTo = record => element("a", { className: "button", href: addressOf(record), textContent: record.name });

function say(tone, ...content) {
  const line = element("p", { className: tone });
  line.append(...content.flatMap(piece => [piece, " "]));
  notice.replaceChildren(line);
}

async function resolve(text) {
  const query = new URLSearchParams({ text, station: isStation });
  const response = await fetch(`${scanUrl}?${query}`, { signal: AbortSignal.timeout(10000) });
  if (response.status === 401) return { records: [], message: phrases.signedOut };
  if (!response.ok) throw new Error(`The scan was answered with ${response.status}.`);
  return response.json();
}

const offers = (box, record) => !box.options || [...box.options].some(option => option.value === record.number);

function boxesFor({ kind }) {
  const marked = [...document.querySelectorAll(`main [data-scan~=${kind}]`)];
  const usual = usualBoxes[kind] ? [...document.querySelectorAll(`main :is(${usualBoxes[kind]})`)] : [];
  const isShown = box =>
    box.type !== "hidden" && (box.closest("[data-scan-unfolds]") || !box.closest("details:not([open])"));
  return [...new Set([...marked, ...usual])].filter(box => isShown(box) && !box.readOnly && !box.disabled);
}

// One gauge may measure several columns. It goes where none is chosen, and replaces another only in the column at hand.
function choose(boxes, record, focused) {
  if (boxes.includes(focused)) return [focused];
  if (record.kind !== "GAUGE") return boxes.slice(0, 1);
  const empty = boxes.filter(box => box.value === "");
  const column = focused.name?.split(".").at(-1);
  const atHand = boxes.filter(box => box.name.split(".").includes(column));
  return [[...atHand, ...empty], boxes].find(some => some.length > 0);
}

function fill(boxes, record) {
  const expected = boxes[0].closest("[data-expected]")?.dataset.expected;
  if (expected && JSON.parse(expected).includes(record.number)) return say("saved", phrases.expected, record.number);
  for (const box of boxes) {
    box.value = record.number;
    box.closest("details")?.setAttribute("open", "");
    box.dispatchEvent(new Event("input", { bubbles: true }));
    box.dispatchEvent(new Event("change", { bubbles: true }));
  }
  if (expected) say("refusal", phrases.unexpected, record.number);
  else say("notice", phrases.filled, record.name);
}

// The boxes of a refused form hold what was sent, so they look untouched although nothing is stored.
function hasUnsentTyping(forms = "form[method=post]") {
  if (document.querySelector(`main ${forms}[data-kept][data-sent]:not([inert])`)) return true;
  const boxes = document.querySelectorAll(`main ${forms}:not([inert]) :is(input:not([type=hidden]), textarea)`);
  return [...boxes].some(box => box.type !== "checkbox" && box.type !== "radio" && box.value !== box.defaultValue);
}

function open(record) {
  if (isStation && !record.address.startsWith("station/")) say("gaps", phrases.noBox, linkTo(record));
  else if (hasUnsentTyping()) say("gaps", phrases.unsent, linkTo(record));
  else location.assign(addressOf(record));
}

function act({ records, message }, text, focused) {
  const fitting = records.filter(record => boxesFor(record).includes(focused));
  const [record, ...others] = fitting.length === 1 ? fitting : records;
  if (!record && focused.type === "search" && focused.form) {
    focused.value = text;
    focused.form.requestSubmit();
  } else if (!record) {
    say("refusal", message);
  } else if (others.length > 0) {
    say("gaps", phrases.several, ...records.map(linkTo));
  } else {
    const boxes = boxesFor(record);
    const offering = boxes.filter(box => offers(box, record));
    const refusal = record.kind === "GAUGE" ? phrases.unfitGauge : phrases.notOffered;
    if (offering.length > 0) fill(choose(offering, record, focused), record);
    else if (boxes.length > 0) say("refusal", refusal, linkTo(record));
    else open(record);
  }
}

document.addEventListener("scanned", async ({ detail: { text, box } }) => {
  notice.replaceChildren();
  const scan = await resolve(text).catch(() => null);
  if (scan) act(scan, text, box);
  else say("refusal", phrases.noNetwork);
});

// A short whole number may be a tester's value or a barcode. It is taken as a value, but not in silence.
document.addEventListener("typedByDevice", async ({ detail: { text } }) => {
  const scan = await resolve(text).catch(() => null);
  if (scan?.records.length > 0) say("gaps", phrases.likeValue, ...scan.records.map(record => record.name));
});

document.addEventListener("typedIntoPassword", () => say("gaps", phrases.inPassword));

let hasWarnedOfLoss = false;

// A change of operator loses what has no draft. Without the server it would end on the browser's own error page, which
// neither lists nor sends the entries that are waiting.
async function changeOperator(form) {
  if (!hasWarnedOfLoss && hasUnsentTyping("form[data-kept]:not([data-draft])")) {
    hasWarnedOfLoss = true;
    return say("refusal", phrases.badgeUnsent);
  }
  if (await resolve("-").catch(() => null)) form.submit();
  else say("refusal", phrases.badgeNoNetwork);
}

document.querySelector("form.operator")?.addEventListener("submit", event => {
  event.preventDefault();
  changeOperator(event.target);
});

document.addEventListener("badge", ({ detail: { code } }) => {
  const box = document.querySelector("form[data-badge] [name=badge]");
  if (!box) return say("refusal", phrases.noBadges);
  box.value = code;
  changeOperator(box.form);
});

notice.addEventListener("click", ({ target }) => target.matches("a") || notice.replaceChildren());
